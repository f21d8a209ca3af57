"""Changes that would raise a score, and disagreements between sources."""

from typing import Literal

from msgspec import Struct

Owner = Literal["depositor", "repository"]
SnippetForm = Literal["json-ld", "meta-tags", "link-header", "datacite-xml"]


class Snippet(Struct, frozen=True):
    """Text to paste, in a form that the record already uses."""

    form: SnippetForm
    text: str
    placeholders: tuple[str, ...] = ()  # as they stand in the text: values that only the owner can know


class Fix(Struct, frozen=True, kw_only=True):
    id: str  # the same for every dataset, so that fixes add up across a repository
    title: str
    found: str
    missing: str
    owner: Owner
    gain: float  # measured by applying the fix to the evidence and scoring again
    tests: tuple[str, ...]  # the failures that it settles
    snippet: Snippet | None = None


class Claim(Struct, frozen=True):
    value: str
    source: str
    url: str


class Conflict(Struct, frozen=True):
    """Sources that contradict each other."""

    field: str
    message: str
    claims: tuple[Claim, ...]
