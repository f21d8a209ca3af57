"""A place to keep repository-level answers between assessments."""

from typing import Protocol


class Cache(Protocol):
    def get(self, key: str) -> bytes | None:
        """The value, unless it is absent or has expired."""

    def put(self, key: str, value: bytes, seconds: int) -> None:
        """Keep the value for this long."""
