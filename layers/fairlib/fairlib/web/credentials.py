"""A repository token, bound to the one origin that may see it."""

import base64
import re
from dataclasses import dataclass, field
from typing import Literal
from urllib.parse import urlsplit

from fairlib.errors import InputError

DEFAULT_PORTS = {"http": 80, "https": 443}


def origin_of(url: str) -> tuple[str, str, int] | None:
    try:
        parts = urlsplit(url)
        if parts.scheme not in DEFAULT_PORTS or not parts.hostname:
            return None
        return parts.scheme, parts.hostname, parts.port or DEFAULT_PORTS[parts.scheme]
    except ValueError:
        return None


@dataclass(frozen=True)
class Credentials:
    """`origin` defaults to that of the identifier, which must then be the repository's own URL."""

    token: str = field(repr=False)
    kind: Literal["bearer", "basic"] = "bearer"
    origin: str | None = None

    def __post_init__(self) -> None:
        if self.kind not in ("bearer", "basic"):
            raise InputError("the token type must be bearer or basic")
        if not self.token.strip() or not re.fullmatch(r"[!-~]+( [!-~]+)?", self.header.split(" ", 1)[1]):
            raise InputError("the token is empty, or holds characters that cannot go into an HTTP header")
        if self.origin is not None and origin_of(self.origin) is None:
            raise InputError("the token's origin must be an http(s) address, such as https://data.example.org")

    @property
    def secret(self) -> str:
        """The token as it is sent. A Basic token may be `user:password`, or that already in Base64."""
        token = self.token.strip()
        return base64.b64encode(token.encode()).decode() if self.kind == "basic" and ":" in token else token

    @property
    def header(self) -> str:
        return f"{self.kind.title()} {self.secret}"

    def covers(self, url: str) -> bool:
        return self.origin is not None and origin_of(url) == origin_of(self.origin)
