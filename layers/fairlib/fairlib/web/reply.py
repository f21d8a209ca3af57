"""What the client hands back for every request, answered or not."""

from collections.abc import Mapping

from msgspec import Struct

from fairlib.model.visit import Reach, Visit


class Reply(Struct, frozen=True):
    visit: Visit
    headers: Mapping[str, str] = {}  # names in lower case; Link headers joined with ", ", else the first of a name
    body: bytes = b""  # decompressed
    truncated: bool = False  # there was more than the byte limit

    @property
    def ok(self) -> bool:
        return self.visit.reach is Reach.OK

    @property
    def url(self) -> str:
        return self.visit.final_url

    @property
    def content_type(self) -> str | None:
        return self.headers.get("content-type")
