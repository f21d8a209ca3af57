"""What a caller states about the dataset where a harvest cannot find it out."""

from typing import Literal

from msgspec import Struct


class Certification(Struct, frozen=True, omit_defaults=True, kw_only=True, forbid_unknown_fields=True):
    """An authority's signed statement that a dataset meets a community standard."""

    dataset: str
    standard: str
    expires: str | None = None  # ISO 8601: the last day on which it holds
    signature: str  # Base64

    @property
    def statement(self) -> bytes:
        """The bytes that are signed."""
        lines = ("fairgauge-certification-1", self.dataset, self.standard, self.expires or "")
        return "".join(f"{line}\n" for line in lines).encode(errors="replace")


class Declarations(Struct, frozen=True, omit_defaults=True, kw_only=True, forbid_unknown_fields=True):
    """Every text but the media type is an http(s) address. docs/declarations.md says what each must lead to."""

    format: Literal[1] = 1
    identifier_scheme: str | None = None
    identifier_policy: str | None = None
    metadata: str | None = None
    metadata_format: str | None = None
    search_results: tuple[str, ...] = ()
    protocol: str | None = None
    protocol_open: bool | None = None
    protocol_free: bool | None = None
    authorization_required: bool | None = None
    authorization_process: str | None = None
    preservation_policy: str | None = None
    language: str | None = None
    language_media_type: str | None = None
    vocabularies: tuple[str, ...] = ()
    linksets: tuple[str, ...] = ()
    data_license: str | None = None
    metadata_license: str | None = None
    citation_vocabulary: str | None = None
    context_vocabulary: str | None = None
    certification: Certification | None = None
