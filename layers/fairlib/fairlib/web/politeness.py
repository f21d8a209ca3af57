"""Keeps all the workers of a batch within each host's limits.

A request first reserves a start, which makes waiting fair. When that time comes it passes a gate, which makes the
limits strict however late a worker wakes.
"""

import math
import threading
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from urllib.parse import urlsplit

from msgspec import structs

from fairlib.errors import InputError
from fairlib.web.ledger import HostState, Ledger, MemoryLedger
from fairlib.web.pacing import LongWaitError, RobotsFetcher

DEFAULT_RATE = 4.0
DEFAULT_CONCURRENCY = 3

# Requests a second, a tenth under what each operator documents.
_DOCUMENTED_RATES = {
    "api.datacite.org": 1.5,  # 500 in 5 minutes
    "api.test.datacite.org": 1.5,
    "data.crosscite.org": 3.0,  # DOI negotiation: 1,000 in 5 minutes
    "data.datacite.org": 3.0,
    "zenodo.org": 0.45,  # 30 a minute for search and OAI-PMH; 2,000 an hour in all
    "sandbox.zenodo.org": 0.45,
}
_RATES_WITH_EMAIL = {"api.datacite.org": 3.0}  # 1,000 in 5 minutes
# These document no limit, but a rate chosen for one's own repository should not reach them.
_SHARED_RATES = dict.fromkeys(("doi.org", "hdl.handle.net", "n2t.net", "identifiers.org", "re3data.org"), 10.0)

_LEASE_SECONDS = 180.0
_ROBOTS_SECONDS = 3600.0
_LONGEST_CRAWL_DELAY = 3600.0
_SLOT_POLL_SECONDS = 0.2  # how soon a slot freed by another process is noticed


@dataclass(frozen=True)
class Politeness:
    """The limits for each host. A host's documented limit, or its robots.txt, can only lower the rate."""

    rate: float = DEFAULT_RATE  # requests a second
    concurrency: int = DEFAULT_CONCURRENCY
    contact: str | None = None

    def __post_init__(self) -> None:
        if not self.rate > 0:
            raise InputError("the rate must be more than 0 requests a second")
        if self.concurrency < 1:
            raise InputError("at least 1 request at a time must be allowed for each host")

    def interval(self, host: str) -> float:
        known = _SHARED_RATES | _DOCUMENTED_RATES | (_RATES_WITH_EMAIL if "@" in (self.contact or "") else {})
        return 1 / min(self.rate, known.get(host, math.inf))


@dataclass(frozen=True)
class Patience:
    """How long a process may wait before it gives the wait back to its caller, as a LongWaitError."""

    turn: float = math.inf  # seconds, for one turn
    until: float = math.inf  # no turn starts after this time


class Clock:
    def now(self) -> float:
        return time.time()

    def wait(self, seconds: float, wake: threading.Event | None = None) -> None:
        (wake or threading.Event()).wait(seconds)


class PolitePacer:
    def __init__(
        self,
        politeness: Politeness = Politeness(),
        ledger: Ledger | None = None,
        *,
        patience: Patience = Patience(),
        on_delay: Callable[[str, str, float], None] = lambda host, cause, seconds: None,
        clock: Clock = Clock(),
    ) -> None:
        """`on_delay` hears of each delay that a host asks for."""
        self._politeness, self._ledger = politeness, ledger or MemoryLedger(clock.now)
        self._patience, self._on_delay, self._clock = patience, on_delay, clock
        self._freed = threading.Event()

    @contextmanager
    def turn(self, url: str, fetch_robots: RobotsFetcher) -> Iterator[None]:
        host = host_of(url)
        while True:
            with self._slot(host) as robots_due:
                if not robots_due:
                    yield
                    return
                parts = urlsplit(url)
                self._note_robots(host, fetch_robots(f"{parts.scheme}://{parts.netloc}/robots.txt"))

    def back_off(self, url: str, seconds: float) -> None:
        host, until = host_of(url), self._clock.now() + seconds
        self._amend(host, lambda state: structs.replace(state, quiet_until=max(state.quiet_until, until)))
        self._on_delay(host, "Retry-After", seconds)

    @contextmanager
    def _slot(self, host: str) -> Iterator[bool]:
        """Gives whether robots.txt is due, in which case this is the host's only request under way."""
        latest = min(self._clock.now() + self._patience.turn, self._patience.until)
        request = _Request(self._politeness.interval(host), self._politeness.concurrency, latest, self._clock)
        freed, step = self._freed, self._ledger.update(host, request.reserve)
        while not step.granted:
            if self._clock.now() + step.wait > latest:
                raise LongWaitError(max(step.wait, 1.0))
            self._clock.wait(step.wait, freed if step.for_slot else None)
            freed, step = self._freed, self._ledger.update(host, request.enter)
        try:
            yield step.robots_due
        finally:
            self._amend(host, request.leave)
            freed, self._freed = self._freed, threading.Event()
            freed.set()

    def _note_robots(self, host: str, robots: bytes | None) -> None:
        """A robots.txt that cannot be read leaves the delay as it was."""
        until = self._clock.now() + _ROBOTS_SECONDS
        delay = None if robots is None else crawl_delay(robots)

        def note(state: HostState) -> HostState:
            kept = state.crawl_delay if delay is None else delay
            return structs.replace(state, crawl_delay=kept, robots_until=until + 20 * kept)

        self._amend(host, note)
        if delay:
            self._on_delay(host, "robots.txt", delay)

    def _amend(self, host: str, amend: Callable[[HostState], HostState]) -> None:
        self._ledger.update(host, lambda state: (amend(state), None))


@dataclass(frozen=True)
class _Step:
    granted: bool = False
    robots_due: bool = False
    wait: float = 0.0
    for_slot: bool = False


class _Request:
    """The changes that one request makes to its host's state."""

    def __init__(self, interval: float, concurrency: int, latest: float, clock: Clock) -> None:
        self._interval, self._concurrency, self._latest, self._clock = interval, concurrency, latest, clock
        self._lease = uuid.uuid4().hex[:12]

    def reserve(self, state: HostState) -> tuple[HostState, _Step]:
        now = self._clock.now()
        start = max(now, state.queue_end, self._opens(state))
        if start > self._latest:
            return state, _Step(wait=start - now)
        state = structs.replace(state, queue_end=start + self._gap(state))
        return (state, _Step(wait=start - now)) if start > now else self.enter(state)

    def enter(self, state: HostState) -> tuple[HostState, _Step]:
        now = self._clock.now()
        if now < self._opens(state):
            return state, _Step(wait=self._opens(state) - now)
        robots_due = state.robots_until <= now
        leases = tuple(lease for lease in state.leases if lease[1] > now)
        if len(leases) >= (1 if robots_due else self._concurrency):
            return state, _Step(wait=_SLOT_POLL_SECONDS, for_slot=True)
        leases += ((self._lease, now + _LEASE_SECONDS),)
        return structs.replace(state, last_start=now, leases=leases), _Step(granted=True, robots_due=robots_due)

    def leave(self, state: HostState) -> HostState:
        return structs.replace(state, leases=tuple(lease for lease in state.leases if lease[0] != self._lease))

    def _gap(self, state: HostState) -> float:
        return max(self._interval, state.crawl_delay)

    def _opens(self, state: HostState) -> float:
        return max(state.last_start + self._gap(state), state.quiet_until)


def host_of(url: str) -> str:
    """One name for each server: `www.` and the default ports make no difference."""
    parts = urlsplit(url)
    name = (parts.hostname or "").rstrip(".").removeprefix("www.")
    return name if parts.port in (None, 80, 443) else f"{name}:{parts.port}"


def crawl_delay(robots: bytes) -> float:
    """The seconds between requests that a robots.txt asks of fairgauge, by Crawl-delay or Request-rate."""
    from protego import Protego

    rules = Protego.parse(robots.decode("utf-8-sig", "replace"))
    rate = rules.request_rate("fairgauge")
    delays = (rules.crawl_delay("fairgauge") or 0, rate.seconds / rate.requests if rate and rate.requests else 0)
    return min(max((float(delay) for delay in delays if delay > 0), default=0.0), _LONGEST_CRAWL_DELAY)
