"""The time and the requests that one assessment may spend."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from fairlib.model.limits import Limits


class Budget:
    def __init__(self, limits: Limits) -> None:
        self._lock = threading.Lock()
        self._requests_left = limits.requests
        self._deadline = time.monotonic() + limits.seconds
        self._waiters = 0
        self._paused_at = 0.0

    def seconds_left(self) -> float:
        with self._lock:
            return self._deadline - (self._paused_at if self._waiters else time.monotonic())

    def take_request(self) -> bool:
        with self._lock:
            self._requests_left -= 1
            return self._requests_left >= 0

    @contextmanager
    def paused(self) -> Iterator[None]:
        """Stop the clock for as long as any request waits for its turn."""
        with self._lock:
            if not self._waiters:
                self._paused_at = time.monotonic()
            self._waiters += 1
        try:
            yield
        finally:
            with self._lock:
                self._waiters -= 1
                if not self._waiters:
                    self._deadline += time.monotonic() - self._paused_at
