"""What the workers of a batch share about each host."""

import threading
import time
from collections.abc import Callable
from typing import Protocol, TypeVar

from msgspec import Struct

Result = TypeVar("Result")

_PRUNE_ABOVE = 1024


class HostState(Struct, frozen=True, kw_only=True):
    """Times are seconds since the epoch."""

    queue_end: float = 0.0  # the first start that nobody has reserved
    last_start: float = 0.0
    quiet_until: float = 0.0  # by Retry-After
    leases: tuple[tuple[str, float], ...] = ()  # requests under way, each with an expiry in case its worker dies
    crawl_delay: float = 0.0
    robots_until: float = 0.0  # when robots.txt is to be read again

    @property
    def matters_until(self) -> float:
        return max(self.queue_end, self.quiet_until, self.robots_until, *(expiry for _, expiry in self.leases))


Change = Callable[[HostState], tuple[HostState, Result]]


class Ledger(Protocol):
    def update(self, host: str, change: Change[Result]) -> Result:
        """Replace the host's state in one step. `change` may be called again if another worker came first."""


class MemoryLedger:
    """For the threads of one process."""

    def __init__(self, clock: Callable[[], float] = time.time) -> None:
        self._clock = clock
        self._lock = threading.Lock()
        self._hosts: dict[str, HostState] = {}
        self._prune_above = _PRUNE_ABOVE

    def update(self, host: str, change: Change[Result]) -> Result:
        with self._lock:
            if len(self._hosts) > self._prune_above:
                now = self._clock()
                self._hosts = {name: state for name, state in self._hosts.items() if state.matters_until > now}
                self._prune_above = max(_PRUNE_ABOVE, 2 * len(self._hosts))
            self._hosts[host], result = change(self._hosts.get(host, HostState()))
            return result
