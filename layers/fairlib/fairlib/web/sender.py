"""Sends one hop: within the budget, in its turn, with the token where it belongs, and again if that may help."""

import time
from contextlib import ExitStack

from fairlib.model.limits import Limits
from fairlib.model.visit import Reach
from fairlib.version import __version__
from fairlib.web.budget import Budget
from fairlib.web.credentials import Credentials
from fairlib.web.hop import TIMED_OUT, Answer, Ask, Failure, Transport
from fairlib.web.journal import Journal
from fairlib.web.pacing import Pacer, RobotsFetcher
from fairlib.web.status import retry_delay

_TRIES, _PACED_TRIES = 2, 4
_LONGEST_PAUSE, _LONGEST_PACED_PAUSE = 5.0, 3600.0


class Sender:
    def __init__(
        self,
        transport: Transport,
        limits: Limits,
        credentials: Credentials | None,
        contact: str | None,
        pacer: Pacer | None = None,
        fetch_robots: RobotsFetcher = lambda url: None,
        journal: Journal | None = None,
    ) -> None:
        self._transport, self._limits, self._credentials = transport, limits, credentials
        self._pacer, self._fetch_robots, self._journal = pacer, fetch_robots, journal
        self._budget = Budget(limits)
        self._agent = user_agent(contact)

    def send(self, ask: Ask, seconds: float) -> tuple[Answer | Failure, float]:
        """The result, and how many of the reply's `seconds` it used."""
        journal = self._journal or Journal()
        if (earlier := journal.result(ask)) is not None:
            self._budget.take_request()
            return earlier, 0.0
        result, used = self._persist(ask, seconds, journal)
        journal.keep(ask, result)
        return result, used

    def _persist(self, ask: Ask, seconds: float, journal: Journal) -> tuple[Answer | Failure, float]:
        used = 0.0
        while True:
            result, took = self._try(ask, seconds - used)
            journal.note_try(ask)
            used, tries = used + took, journal.tries(ask)
            delay = retry_delay(result)
            if delay is None:
                return result, used
            if self._pacer and isinstance(result, Answer) and _asks_for_quiet(result):
                self._pacer.back_off(ask.url, min(delay * tries, _LONGEST_PACED_PAUSE))
                if tries >= _PACED_TRIES or delay > _LONGEST_PACED_PAUSE:
                    return result, used
            elif tries >= _TRIES or delay > min(_LONGEST_PAUSE, self._budget.seconds_left() - 1):
                return result, used
            else:
                self._transport.pause(delay)

    def _try(self, ask: Ask, seconds: float) -> tuple[Answer | Failure, float]:
        out_of_time = Failure(Reach.UNREACHABLE, f"the assessment's limit of {self._limits.seconds:g} s was reached")
        too_slow = Failure(Reach.UNREACHABLE, f"timed out: no complete reply within {self._limits.reply_seconds:g} s")
        if self._budget.seconds_left() <= 0:
            return out_of_time, 0.0
        if not self._budget.take_request():
            return Failure(Reach.UNREACHABLE, f"the limit of {self._limits.requests} requests was reached"), 0.0
        with ExitStack() as turn:
            if self._pacer:
                with self._budget.paused():
                    turn.enter_context(self._pacer.turn(ask.url, self._fetch_robots))
            started, allowed = time.monotonic(), min(seconds, self._budget.seconds_left())
            result = self._transport.send(ask, self._headers(ask), allowed) if allowed > 0 else TIMED_OUT
        if result == TIMED_OUT:
            result = out_of_time if allowed < seconds else too_slow
        return result, time.monotonic() - started

    def _headers(self, ask: Ask) -> dict[str, str]:
        # Sizes and ranges of data files are those of the bytes as stored.
        encoding = "identity" if ask.sample else "gzip, deflate"
        headers = {"User-Agent": self._agent, "Accept": ask.accept, "Accept-Encoding": encoding}
        if ask.byte_range:
            headers["Range"] = f"bytes={ask.byte_range}"
        if ask.cookie:
            headers["Cookie"] = ask.cookie
        if self._credentials and self._credentials.covers(ask.url):
            headers["Authorization"] = self._credentials.header
        return headers


def _asks_for_quiet(answer: Answer) -> bool:
    return answer.status == 429 or (answer.status == 503 and answer.header("retry-after") is not None)


def user_agent(contact: str | None) -> str:
    reach_us = "".join(char for char in contact or "" if " " <= char <= "~" and char not in "()\\").strip()
    if "@" in reach_us and ":" not in reach_us:
        reach_us = f"mailto:{reach_us}"
    return f"fairgauge/{__version__} (FAIR assessment{'; ' + reach_us if reach_us else ''})"
