"""What an answer means: evidence, an outage, or a request to come back later."""

import re
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

from fairlib.model.visit import Reach
from fairlib.web.hop import Answer, Failure

BOT_WALL = "blocked by a bot challenge"
REDIRECTS = frozenset({301, 302, 303, 307, 308})

_BRIEF_PAUSE = 0.25
_WALL_TITLE = re.compile(
    rb"<title[^>]{0,200}>\s{0,200}(?:just a moment\W{0,3}<|attention required! \||making sure you.{1,6}re not a bot"
    rb"|checking your browser|ddos-guard|human verification\s?<|pardon our interruption|request rejected\s?<"
    rb"|are you a (?:robot|human)\??<|(?:bot|browser|security) (?:check|verification)\W{0,3}<|verifying connection"
    rb"|one moment, please|radware (?:bot manager|captcha)|client challenge\s?<|vercel security checkpoint)"
)
# Ordinary pages load some of these scripts too, so they count only in a refusal or a nearly empty page.
_WALL_SCRIPTS = (b"cf_chl_opt", b"cf-browser-verification", b"_incapsula_resource", b"captcha-delivery.com",
                 b"anubis_challenge", b"awswafintegration", b"px-captcha")  # fmt: skip
_WALL_WORDS = (b"captcha", b"edgesuite", b"unusual traffic", b"automated access", b"automated requests",
               b"you have been blocked", b"are human", b"not a robot", b"enable javascript")  # fmt: skip


def judge(answer: Answer) -> tuple[Reach, str | None]:
    status = answer.status
    if is_bot_wall(answer):
        return Reach.UNREACHABLE, f"{BOT_WALL} (HTTP {status})"
    if 200 <= status < 300:
        return Reach.OK, None
    if status >= 500 or status in (408, 425, 429, 407):
        return Reach.UNREACHABLE, f"HTTP {status}"
    return Reach.DENIED if status in (401, 403, 451) else Reach.MISSING, f"HTTP {status}"


def is_bot_wall(answer: Answer) -> bool:
    if answer.header("cf-mitigated") == "challenge" or answer.header("x-amzn-waf-action"):
        return True
    if "html" not in (answer.header("content-type") or "html"):
        return False
    start = answer.body[:32768].lower()
    refused = answer.status in (403, 405, 418, 429, 503)
    if _WALL_TITLE.search(start):
        return True
    if (refused or len(answer.body) < 2048) and any(script in start for script in _WALL_SCRIPTS):
        return True
    return refused and any(word in start for word in _WALL_WORDS)


def retry_delay(result: Answer | Failure) -> float | None:
    """How long to wait before asking again, or None when that would not help."""
    if isinstance(result, Failure):
        return 0.0 if result.transient else None
    if result.status not in (429, 502, 503, 504) or is_bot_wall(result):
        return None
    asked = _retry_after((result.header("retry-after") or "").strip())
    return asked if asked is not None else 1.0 if result.status == 429 else _BRIEF_PAUSE


def _retry_after(value: str) -> float | None:
    if re.fullmatch(r"[0-9]{1,9}(\.[0-9]+)?", value):
        return float(value)
    try:
        moment = parsedate_to_datetime(value)
        return max(0.0, (moment.replace(tzinfo=moment.tzinfo or UTC) - datetime.now(UTC)).total_seconds())
    except (ValueError, OverflowError):
        return None
