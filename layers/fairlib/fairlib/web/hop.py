"""One request and its answer, with no redirect followed."""

from typing import Protocol

from msgspec import Struct

from fairlib.model.visit import Reach


class Ask(Struct, frozen=True):
    url: str
    accept: str
    max_bytes: int
    sample: bool = False  # the first bytes are of use; a document is wanted whole or not at all
    byte_range: str | None = None
    cookie: str | None = None


class Answer(Struct, frozen=True):
    status: int
    headers: tuple[tuple[str, str], ...] = ()
    body: bytes = b""
    truncated: bool = False

    def header(self, name: str) -> str | None:
        return next((value for key, value in self.headers if key.lower() == name), None)


class Failure(Struct, frozen=True):
    """No answer."""

    reach: Reach
    cause: str
    transient: bool = False  # worth one more try


TIMED_OUT = Failure(Reach.UNREACHABLE, "timed out")


class Transport(Protocol):
    def send(self, ask: Ask, headers: dict[str, str], seconds: float) -> Answer | Failure:
        """Answer within `seconds` in all."""

    def pause(self, seconds: float) -> None:
        """Wait before a retry."""
