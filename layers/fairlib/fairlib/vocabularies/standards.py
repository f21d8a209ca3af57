"""Metadata standards: the project's table, extended by the RDA Metadata Standards Catalog."""

import re
from collections.abc import Iterable

from msgspec import Struct, structs

from fairlib.vocabularies.keys import is_address, name_key, url_key, url_prefixes
from fairlib.vocabularies.snapshot import CatalogEntry
from fairlib.vocabularies.tables import read_table, split_cell

_CATALOG_PAGE = re.compile(
    r"(?:dcc\.ac\.uk/resources/metadata-standards|rd-alliance\.github\.io/metadata-directory/standards"
    r"|rdamsc\.bath\.ac\.uk/(?:msc|api2?))/([\w-]+)"
)
_NAME_PARTS = re.compile(r"[()]| - ")
_VERSION = re.compile(r"(?<!\S)v(?:ersion|\.)? ?\d[\d.]*$|(?<!\S)\d\d?(?:\.\d+)*$", re.IGNORECASE)


class MetadataStandard(Struct, frozen=True):
    id: str
    name: str
    disciplines: tuple[str, ...] = ()  # empty for a multidisciplinary standard
    endorsed: bool = False  # listed by the RDA Metadata Standards Catalog or FAIRsharing


class StandardIndex:
    def __init__(self, catalog: Iterable[CatalogEntry]) -> None:
        self._standards: dict[str, MetadataStandard] = {}
        self._by_name: dict[str, str] = {}  # also by catalogue number and page name
        self._by_namespace: dict[str, str] = {}
        self._schemas: set[str] = set()
        for row in read_table("standards"):
            self._add_row(row)
        for entry in catalog:
            self._add_catalog_entry(entry)

    def find(self, text: str) -> MetadataStandard | None:
        found = self._find_address(text) if is_address(text) else self._find_name(text)
        return self._standards[found] if found else None

    def is_schema(self, iri: str) -> bool:
        """Whether `iri` belongs to a standard that lays out records, rather than one that is an ontology too."""
        return self._find_address(iri) in self._schemas

    def _find_address(self, url: str) -> str | None:
        if page := _CATALOG_PAGE.match(url_key(url)):
            return self._by_name.get(name_key(page[1]))
        return next((self._by_namespace[key] for key in url_prefixes(url) if key in self._by_namespace), None)

    def _find_name(self, text: str) -> str | None:
        """Catalogues write both "EML (Ecological Metadata Language)" and "EML - Ecological Metadata Language"."""
        parts = (text, *_NAME_PARTS.split(text))
        keys = (name_key(spelling) for part in parts for spelling in (part, _VERSION.sub("", part.strip())))
        return next((self._by_name[key] for key in keys if key in self._by_name), None)

    def _add_row(self, row: dict[str, str]) -> None:
        flags = row["flags"].split()
        standard = MetadataStandard(row["id"], row["name"], split_cell(row["disciplines"]), "endorsed" in flags)
        self._add(standard, (*split_cell(row["aliases"]), *row["catalogue"].split()), row["namespaces"].split())
        if "ontology" not in flags:
            self._schemas.add(standard.id)

    def _add_catalog_entry(self, entry: CatalogEntry) -> None:
        """The table's disciplines stand; the catalogue adds endorsement, names and namespaces."""
        known = self._by_name.get(name_key(entry.slug or entry.name)) or self._by_name.get(name_key(entry.name))
        if known:
            standard = structs.replace(self._standards[known], endorsed=True)
        else:
            standard = MetadataStandard(f"msc-{entry.id}", entry.name, entry.disciplines, endorsed=True)
        self._add(standard, (entry.id, entry.name, entry.slug or entry.id), entry.namespaces)

    def _add(self, standard: MetadataStandard, aliases: Iterable[str], namespaces: Iterable[str]) -> None:
        self._standards[standard.id] = standard
        for key in filter(None, map(name_key, (standard.id, standard.name, *aliases))):
            self._by_name.setdefault(key, standard.id)
        for namespace in namespaces:
            self._by_namespace.setdefault(url_key(namespace), standard.id)
