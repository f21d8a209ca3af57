"""An identifier, after it has been recognised."""

from msgspec import Struct


class Identifier(Struct, frozen=True):
    input: str
    normalized: str  # the same for every spelling
    scheme: str  # doi, handle, ark, urn, purl, w3id, identifiers.org, uuid, hash, url or file
    persistent: bool
    url: str | None = None  # where to resolve it; None when it has no resolver
