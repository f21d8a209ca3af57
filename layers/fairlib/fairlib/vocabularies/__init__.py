"""Controlled vocabularies: a versioned snapshot of public registries, and the project's own tables."""

from fairlib.vocabularies.access import AccessTerm
from fairlib.vocabularies.file_formats import FileFormat
from fairlib.vocabularies.loading import bundled, bundled_snapshot, current, from_snapshot
from fairlib.vocabularies.lookups import Vocabularies
from fairlib.vocabularies.protocols import Protocol
from fairlib.vocabularies.standards import MetadataStandard

__all__ = [
    "AccessTerm",
    "FileFormat",
    "MetadataStandard",
    "Protocol",
    "Vocabularies",
    "bundled",
    "bundled_snapshot",
    "current",
    "from_snapshot",
]
