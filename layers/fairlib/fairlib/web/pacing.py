"""How the client asks for its turn at a host."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import Protocol

from fairlib.errors import FairgaugeError

RobotsFetcher = Callable[[str], bytes | None]


class LongWaitError(FairgaugeError):
    """A turn is too far off to wait for in this process. Start the harvest again after `seconds`."""

    def __init__(self, seconds: float) -> None:
        super().__init__(f"the next turn is {seconds:.0f} s away")
        self.seconds = seconds


class Pacer(Protocol):
    """Shared by every client of a batch. Time spent waiting for a turn does not count against a deadline."""

    def turn(self, url: str, fetch_robots: RobotsFetcher) -> AbstractContextManager[None]:
        """Entering blocks until a request to `url` may start, or raises LongWaitError; leaving frees its slot."""

    def back_off(self, url: str, seconds: float) -> None:
        """The host of `url` asked to be left alone for this long."""
