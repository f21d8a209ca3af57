"""What one step of a harvest found. Steps run concurrently and are added up in a fixed order."""

import logging
from collections.abc import Callable, Iterable

from msgspec import Struct

from fairlib.errors import FairgaugeError
from fairlib.model.placeholders import without_placeholders
from fairlib.model.source import Link, Notice, Reading, Source
from fairlib.model.visit import Area, Gap, Reach, Visit
from fairlib.web.guard import NOT_PUBLIC
from fairlib.web.status import BOT_WALL

_log = logging.getLogger(__name__)


class Findings(Struct, frozen=True):
    sources: tuple[Source, ...] = ()
    links: tuple[Link, ...] = ()
    warnings: tuple[Notice, ...] = ()
    gaps: tuple[Gap, ...] = ()

    def __add__(self, other: "Findings") -> "Findings":
        return Findings(
            self.sources + other.sources,
            self.links + other.links,
            self.warnings + other.warnings,
            self.gaps + other.gaps,
        )


def total(parts: Iterable[Findings]) -> Findings:
    return sum(parts, Findings())


def from_reading(reading: Reading) -> Findings:
    filled = without_placeholders(reading)
    return Findings(filled.sources, filled.links, filled.warnings)


def warning(code: str, message: str, url: str | None = None) -> Findings:
    return Findings(warnings=(Notice(code, message, url),))


def outage(visit: Visit, area: Area, what: str) -> Findings:
    """A gap and a warning when the visit hides something; nothing when its answer is definite."""
    if not visit.reach.conceals:
        return Findings()
    cause, url = visit.cause or "no reply", visit.final_url
    if visit.reach is Reach.INSECURE:
        code, advice = "bad-certificate", "Install a valid certificate with its full chain."
    elif cause.startswith(BOT_WALL):
        code, advice = "bot-wall", "Metadata behind a challenge is closed to harvesters; exempt these addresses."
    else:
        code, advice = "unreachable", "Tests that depend on it are indeterminate."
    notice = Notice(code, f"{what} at {url} could not be read: {cause}. {advice}", url)
    return Findings(warnings=(notice,), gaps=(Gap(area, url, cause),))


def trouble(visit: Visit, area: Area, what: str, code: str = "broken-link") -> Findings:
    """For an address that was promised to work: an outage, or else a warning that it is broken."""
    if visit.reach is Reach.OK or visit.reach.conceals:
        return outage(visit, area, what)
    if (visit.cause or "").endswith(NOT_PUBLIC):
        code = "private-address"
    return warning(code, f"{what} at {visit.final_url} does not work: {visit.cause}.", visit.url)


def oversized(url: str, area: Area, limit: int) -> Findings:
    cause = f"larger than the limit of {limit:,} bytes"
    return Findings(
        warnings=(Notice("document-too-large", f"The document at {url} was skipped: it is {cause}.", url),),
        gaps=(Gap(area, url, cause),),
    )


def isolated(read: Callable[[], Findings], url: str, area: Area) -> Findings:
    """A fault of ours in reading one source costs neither the others nor any points."""
    try:
        return read()
    except FairgaugeError:
        raise
    except Exception as error:
        _log.debug("reading %s crashed", url, exc_info=True)
        cause = f"fairgauge failed to read it ({type(error).__name__})"
        return Findings(warnings=(Notice("internal-error", f"{url}: {cause}.", url),), gaps=(Gap(area, url, cause),))
