"""The stored form of the vocabularies that come from outside registries."""

import hashlib
from collections.abc import Mapping

import msgspec
from msgspec import Struct

from fairlib.errors import InputError

SNAPSHOT_VERSION = 1


class Scheme(Struct, frozen=True, array_like=True):
    """An identifiers.org prefix."""

    pattern: str | None  # None accepts any identifier
    embedded: bool  # the pattern includes the prefix, as in CHEBI:36927


class CatalogEntry(Struct, frozen=True, omit_defaults=True):
    """A standard in the RDA Metadata Standards Catalog."""

    id: str
    name: str
    slug: str | None = None
    disciplines: tuple[str, ...] = ()
    namespaces: tuple[str, ...] = ()


class Entries(Struct, frozen=True, omit_defaults=True):
    """What one registry contributes."""

    licenses: dict[str, str] = {}  # SPDX id to name
    license_spellings: dict[str, str] = {}  # the significant words of an id or a name, to SPDX id
    license_urls: dict[str, str] = {}  # `license_url_key` to SPDX id
    namespaces: tuple[str, ...] = ()
    schemes: dict[str, Scheme] = {}
    standards: tuple[CatalogEntry, ...] = ()

    @property
    def count(self) -> int:
        return len(self.licenses or self.license_urls or self.namespaces or self.schemes or self.standards)


class Section(Struct, frozen=True, kw_only=True):
    """A registry's entries, with their credit."""

    title: str
    homepage: str
    terms: str
    edition: str  # the package that carried the entries, or the day they were fetched
    entries: Entries


class Snapshot(Struct, frozen=True, kw_only=True):
    snapshot_version: int = SNAPSHOT_VERSION
    version: str
    sections: dict[str, Section]


class _Header(Struct):
    snapshot_version: int


def seal(sections: Mapping[str, Section], label: str) -> Snapshot:
    """A snapshot whose version is `label` and a digest of its entries."""
    content = msgspec.json.encode({name: section.entries for name, section in sections.items()}, order="sorted")
    return Snapshot(version=f"{label}-{hashlib.sha256(content).hexdigest()[:8]}", sections=dict(sections))


def encode(snapshot: Snapshot) -> bytes:
    """One entry a line, so that a new snapshot makes a readable diff."""
    lines = msgspec.json.format(msgspec.json.encode(snapshot), indent=1).splitlines()
    return b"\n".join(line.strip() for line in lines) + b"\n"


def decode(data: bytes) -> Snapshot:
    try:
        found = msgspec.json.decode(data, type=_Header).snapshot_version
        if found != SNAPSHOT_VERSION:
            raise InputError(f"the vocabulary snapshot has format {found}; this fairgauge reads {SNAPSHOT_VERSION}")
        snapshot = msgspec.json.decode(data, type=Snapshot)
    except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
        raise InputError(f"the vocabulary snapshot is unreadable: {error}") from error
    if not any(section.entries.licenses for section in snapshot.sections.values()):
        raise InputError("the vocabulary snapshot is incomplete: it lists no licences")
    return snapshot
