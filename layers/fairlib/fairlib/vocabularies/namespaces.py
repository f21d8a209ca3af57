"""Namespaces of semantic resources: ontologies, thesauri, code lists and gazetteers."""

import re
from collections.abc import Iterable

from fairlib.vocabularies.keys import url_key, url_prefixes
from fairlib.vocabularies.tables import read_table

# A whole host is a namespace only if its name says that it serves terms.
_TERM_HOST = re.compile(r"voc|onto|thesau|terminolog|taxonom|skos|^(?:id|lod|rdf|sws|terms)\.")
_WEB_NAMESPACE = re.compile(r"https?://[\w.-]+\.[a-z]{2,}(?::\d+)?(?:[/#][^\s?]*)?", re.ASCII | re.IGNORECASE)
_SHARED_ROOTS = frozenset({"purl.org/net", "w3.org/ns", "w3.org/tr", "data.europa.eu/data"})


def usable_namespaces(candidates: Iterable[str]) -> tuple[str, ...]:
    """A registry's namespaces, sorted, without those that would claim the pages of an ordinary site."""
    by_key = {url_key(namespace): namespace for namespace in sorted(map(str.strip, candidates))}
    return tuple(
        namespace
        for key, namespace in sorted(by_key.items())
        if _WEB_NAMESPACE.fullmatch(namespace) and key not in _SHARED_ROOTS and ("/" in key or _TERM_HOST.search(key))
    )


class NamespaceIndex:
    def __init__(self, registered: Iterable[str]) -> None:
        rows = read_table("namespaces")
        self._excluded = {url_key(row["namespace"]) for row in rows if row["kind"] != "semantic"}
        own = [row["namespace"] for row in rows if row["kind"] == "semantic"]
        self._by_key = {url_key(namespace): namespace for namespace in (*registered, *own)}

    def find(self, iri: str) -> str | None:
        prefixes = list(url_prefixes(iri))
        if not self._excluded.isdisjoint(prefixes):
            return None
        return next((self._by_key[prefix] for prefix in prefixes if prefix in self._by_key), None)
