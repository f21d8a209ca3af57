"""Every lookup behind the checks, on one snapshot."""

from functools import cached_property, lru_cache

from fairlib.vocabularies.access import AccessTerm, find_access
from fairlib.vocabularies.file_formats import FileFormat, find_file_format
from fairlib.vocabularies.licenses import LicenseIndex
from fairlib.vocabularies.namespaces import NamespaceIndex
from fairlib.vocabularies.protocols import Protocol, find_protocol
from fairlib.vocabularies.resource_types import find_resource_type
from fairlib.vocabularies.schemes import find_compact_identifier
from fairlib.vocabularies.snapshot import Scheme, Snapshot
from fairlib.vocabularies.standards import MetadataStandard, StandardIndex

MAX_TEXT = 2000  # characters read of a value: a pasted legal text names its licence first, and others later
_REMEMBERED = 1024


class Vocabularies:
    """Immutable and safe to share between threads. Each index is built when it is first needed."""

    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        self.version = snapshot.version
        self._entries = [section.entries for section in snapshot.sections.values()]
        self._license = lru_cache(_REMEMBERED)(lambda text: self._licenses.find(text))
        self._reads_as_license = lru_cache(_REMEMBERED)(lambda text: self._licenses.reads_as_license(text))
        self._access = lru_cache(_REMEMBERED)(find_access)
        self._standard = lru_cache(_REMEMBERED)(lambda text: self._standards.find(text))
        self._namespace = lru_cache(_REMEMBERED)(self._find_namespace)

    def license(self, text: str) -> str | None:
        """The SPDX id of the one licence that `text` names. None if it names none, several, or no version."""
        return self._license(text[:MAX_TEXT])

    def license_name(self, spdx_id: str) -> str | None:
        return self._licenses.names.get(spdx_id)

    def reads_as_license(self, text: str) -> bool:
        """Whether a rights statement gives a licence or terms of use, rather than only an owner or an access level."""
        return self.license(text) is not None or self._reads_as_license(text[:MAX_TEXT])

    def access(self, text: str) -> AccessTerm | None:
        return self._access(text[:MAX_TEXT])

    def semantic_resource(self, iri: str) -> str | None:
        """The registered namespace of an ontology or thesaurus term. None for generic ones and metadata schemas."""
        return self._namespace(iri[:MAX_TEXT])

    def standard(self, text: str) -> MetadataStandard | None:
        """By id, namespace, schema location, catalogue address or name."""
        return self._standard(text[:MAX_TEXT])

    def file_format(self, media_type: str | None, name: str | None = None) -> FileFormat | None:
        """By media type, alias or label; by the extension of `name` (a file name or URL) where that says more."""
        return find_file_format((media_type or "")[:MAX_TEXT], (name or "")[:MAX_TEXT])

    def protocol(self, url: str) -> Protocol | None:
        return find_protocol(url[:MAX_TEXT])

    def resource_type(self, text: str) -> str | None:
        """The type's usual name, if DCMI, DataCite, schema.org, DCAT, COAR or OpenAIRE defines it."""
        return find_resource_type(text[:MAX_TEXT])

    def compact_identifier(self, text: str) -> str | None:
        """The normalised "prefix:id", if identifiers.org registers the prefix and the id fits its pattern."""
        return find_compact_identifier(text, self._schemes)

    def _find_namespace(self, iri: str) -> str | None:
        return None if self._standards.is_schema(iri) else self._namespaces.find(iri)

    @cached_property
    def _licenses(self) -> LicenseIndex:
        return LicenseIndex(self._entries)

    @cached_property
    def _namespaces(self) -> NamespaceIndex:
        return NamespaceIndex(namespace for entries in self._entries for namespace in entries.namespaces)

    @cached_property
    def _standards(self) -> StandardIndex:
        return StandardIndex(standard for entries in self._entries for standard in entries.standards)

    @cached_property
    def _schemes(self) -> dict[str, Scheme]:
        return {prefix: scheme for entries in self._entries for prefix, scheme in entries.schemes.items()}
