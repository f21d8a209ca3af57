"""Dublin Core, Highwire, EPrints and Open Graph tags. Their names become properties, read like those of any graph."""

import html
import re
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from msgspec import structs

from fairlib.formats.page.tree import Page
from fairlib.formats.rdf.graph import Graph, Literal, Node
from fairlib.formats.rdf.namespaces import PREFIXES
from fairlib.formats.rdf.record import read_record
from fairlib.formats.rdf.tables import DUBLIN_CORE, paths_by_field, tables_for
from fairlib.formats.values import is_url, unique
from fairlib.model.record import Record
from fairlib.model.source import Method, Notice, Reading, Source, Syntax

MAX_TAGS = 20_000


class Tag(NamedTuple):
    name: str  # in lower case, with "_" for any separator
    content: str
    language: str | None


# Each tag and the property that it means. Where two mean one single-valued property, the earlier wins.
_HIGHWIRE = {
    "citation_title": "dct:title",
    "citation_author": "dct:creator",
    "citation_authors": "dct:creator",
    "citation_editor": "schema:editor",
    "citation_publisher": "dct:publisher",
    "citation_dissertation_institution": "dct:publisher",
    "citation_technical_report_institution": "dct:publisher",
    "citation_publication_date": "dct:issued",
    "citation_date": "dct:issued",
    "citation_online_date": "dct:issued",
    "citation_cover_date": "dct:issued",
    "citation_year": "dct:issued",
    "citation_doi": "dct:identifier",
    "citation_handle": "dct:identifier",
    "citation_arxiv_id": "dct:identifier",
    "citation_abstract_html_url": "dct:identifier",
    "citation_public_url": "dct:identifier",
    "citation_abstract": "dct:abstract",
    "citation_keywords": "dct:subject",
    "citation_keyword": "dct:subject",
    "citation_language": "dct:language",
    "citation_article_type": "dct:type",
    "citation_pdf_url": "schema:distribution",
    "citation_reference": "dct:references",
}
_EPRINTS = {
    "eprints_title": "dct:title",
    "eprints_creators_name": "dct:creator",
    "eprints_corp_creators": "dct:creator",
    "eprints_contributors_name": "dct:contributor",
    "eprints_funders": "schema:funder",
    "eprints_copyright_holders": "dct:rightsHolder",
    "eprints_publisher": "dct:publisher",
    "eprints_date": "dct:issued",
    "eprints_datestamp": "dct:issued",
    "eprints_lastmod": "dct:modified",
    "eprints_collection_date_date_from": "dct:created",
    "eprints_version": "schema:version",
    "eprints_doi": "dct:identifier",
    "eprints_id_number": "dct:identifier",
    "eprints_abstract": "dct:abstract",
    "eprints_keywords": "dct:subject",
    "eprints_type": "dct:type",
    "eprints_language": "dct:language",
    "eprints_full_text_status": "dct:accessRights",
    "eprints_document_url": "schema:distribution",
    "eprints_related_url_url": "dct:relation",
    "eprints_related_resources_url": "dct:relation",
    "eprints_collection_method": "dct:provenance",
    "eprints_provenance": "dct:provenance",
    "eprints_geographic_cover": "dct:spatial",
}
_OPEN_GRAPH = {
    "og_title": "dct:title",
    "og_description": "dct:description",
    "og_url": "dct:identifier",
    "og_site_name": "dct:publisher",
    "article_author": "dct:creator",
    "article_published_time": "dct:issued",
    "article_modified_time": "dct:modified",
    "article_tag": "dct:subject",
}
_DUBLIN_CORE_TERMS = {
    path.removeprefix("dct:").lower(): path
    for paths in paths_by_field((DUBLIN_CORE,)).values()
    for path in paths
    if path.startswith("dct:")
}
# Refinements such as DC.date.issued name a term themselves; these are the exceptions, and None is left out.
_REFINEMENTS: Mapping[str, str | None] = {
    "contributor_author": "dct:creator",
    "date_accessioned": None,
    "date_datesubmitted": None,
    "date_embargo": "codemeta:embargoEndDate",
    "date_embargoend": "codemeta:embargoEndDate",
    "date_updated": "dct:modified",
    "description_provenance": None,  # DSpace's deposit log
    "description_sponsorship": "schema:funder",
    "description_version": "schema:version",
    "identifier_citation": None,
    "identifier_issn": None,
    "identifier_orcid": None,
    "identifier_pagenumber": None,
    "relation_isbasedon": "dct:source",
    "rights_accesslevel": "dct:accessRights",
    "rights_holder": "dct:rightsHolder",
    "source_issn": None,
    "source_issue": None,
    "source_uri": "dct:source",
    "source_volume": None,
    "title_alternative": None,
}
_DUBLIN_CORE_PREFIXES = {"dc": PREFIXES["dc"], "dcterms": PREFIXES["dct"], "dct": PREFIXES["dct"]}
# Content management systems put these on every page.
_SITE_WIDE = frozenset({"publisher", "language", "formats", "resource_type", "modified"})


def read_tags(page: Page) -> Reading:
    tags = list(islice(_tags(page), MAX_TAGS))
    prefixes = unique(_DUBLIN_CORE_PREFIXES.get(tag.name.partition("_")[0]) for tag in tags)
    dublin_core = _record(page, [(name, tag) for tag in tags if (name := _dublin_core_property(tag.name))])
    found = (
        (Method.META_TAGS, "dublin-core", dublin_core, prefixes),
        (Method.META_TAGS, "highwire", _record(page, _by_table(tags, _HIGHWIRE)), ()),
        (Method.META_TAGS, "eprints", _record(page, _by_table(tags, _EPRINTS)), ()),
        (Method.OPEN_GRAPH, "open-graph", _open_graph(page, tags), ()),
    )
    sources = tuple(
        Source(method, page.url, standard, Syntax.HTML, record, namespaces)
        for method, standard, record, namespaces in found
        if not _SITE_WIDE.issuperset(record.stated_fields())
    )
    message = f"Meta tags past the limit of {MAX_TAGS:,} were skipped."
    return Reading(
        sources, warnings=(Notice("document_too_large", message, page.url),) if len(tags) == MAX_TAGS else ()
    )


def _tags(page: Page) -> Iterator[Tag]:
    for element in page.root.iter("meta", "link"):
        if element.tag == "link":
            names = element.get("rel", "")
            content = page.address(element.get("href")) if names.lower().startswith("dc") else None
        else:
            names = f"{element.get('name', '')} {element.get('property', '')}"
            content = element.get("content", element.get("value"))
        if content and content.strip():
            for name in dict.fromkeys(names.lower().split()[:4]):
                name = re.sub(r"[.:-]", "_", name.removeprefix("bepress_"))
                yield Tag(name, content, element.get("lang", element.get("xml:lang")))


def _dublin_core_property(name: str) -> str | None:
    prefix, _, term = name.partition("_")
    if prefix not in _DUBLIN_CORE_PREFIXES:
        return None
    if term in _REFINEMENTS:
        return _REFINEMENTS[term]
    element, _, refinement = term.partition("_")
    return _DUBLIN_CORE_TERMS.get(refinement) or _DUBLIN_CORE_TERMS.get(element)


def _by_table(tags: list[Tag], table: Mapping[str, str]) -> list[tuple[str, Tag]]:
    order = {name: place for place, name in enumerate(table)}
    return [
        (table[tag.name], tag)
        for tag in sorted((tag for tag in tags if tag.name in table), key=lambda tag: order[tag.name])
    ]


def _record(page: Page, statements: list[tuple[str, Tag]]) -> Record:
    if not statements:
        return Record()
    graph, node = Graph(page.url, page.base), Node()
    for name, tag in statements:
        for text in _values(name, tag):
            graph.add(node, name, Literal(text, tag.language))
    return read_record(graph, node, "dublin-core", None)


def _values(name: str, tag: Tag) -> list[str]:
    if tag.name == "citation_arxiv_id" and ":" not in tag.content:
        return [f"arXiv:{tag.content.strip()}"]
    if name == "dct:creator" and not is_url(tag.content):
        return html.unescape(tag.content).split(";")  # several authors in one tag
    return [tag.content]


def _open_graph(page: Page, tags: list[Tag]) -> Record:
    """Nothing where the tags are the same on every page of the site."""
    record = _record(page, _by_table(tags, _OPEN_GRAPH))
    if record.title is None or record.title == record.publisher:
        return Record()
    kind = next((tag.content.strip() for tag in tags if tag.name == "og_type"), "")
    return structs.replace(record, resource_type=kind if kind.lower() == "dataset" else None)


def documented_fields() -> dict[str, dict[str, tuple[str, ...]]]:
    """The tags behind each Record field, by standard. Dublin Core's are those of its RDF table."""
    fields = {path: field for field, paths in paths_by_field(tables_for("dublin-core")).items() for path in paths}
    found: dict[str, dict[str, tuple[str, ...]]] = {}
    for standard, table, separator in (
        ("highwire", _HIGHWIRE, "_"),
        ("eprints", _EPRINTS, "."),
        ("open-graph", _OPEN_GRAPH, ":"),
    ):
        names = found[standard] = {}
        for tag, path in table.items():
            names[fields[path]] = (*names.get(fields[path], ()), tag.replace("_", separator, 1))
    return found
