"""A node as a Record, by the tables."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from fairlib.formats.rdf import labels
from fairlib.formats.rdf.agents import read_agents
from fairlib.formats.rdf.downloads import format_of, is_file, read_links, size_of
from fairlib.formats.rdf.graph import Graph, Literal, Node, Value
from fairlib.formats.rdf.namespaces import PREFIXES, bare
from fairlib.formats.rdf.tables import tables_for
from fairlib.formats.values import is_url, iso_date, split_keywords, unique
from fairlib.model.merge import merge_records
from fairlib.model.record import Agent, Record, Relation

_TERM_FIELDS = ("keywords", "variables", "lineage", "spatial", "resource_type", "language", "access", "terms")
_TERM_PATHS = (
    "schema:propertyID schema:unitCode schema:inDefinedTermSet schema:termCode schema:url schema:sameAs "
    "schema:identifier skos:inScheme skos:exactMatch dvcitation:keywordTermURI dvcitation:keywordVocabularyURI"
)
_GEOMETRIES = (
    "schema:geo/schema:box schema:geo/schema:polygon schema:geo/schema:line schema:geo/schema:circle schema:box "
    "dcat:bbox locn:geometry dcat:centroid geosparql:asWKT schema:geo/geosparql:asWKT schema:address schema:geo"
)
_STARTS = "dcat:startDate schema:startDate time:hasBeginning/time:inXSDDate time:hasBeginning/time:inXSDDateTime"
_ENDS = "dcat:endDate schema:endDate time:hasEnd/time:inXSDDate time:hasEnd/time:inXSDDateTime"
_INVERSES = {"schema:isBasedOn": "IsSourceOf", "schema:citation": "IsReferencedBy", "prov:wasDerivedFrom": "IsSourceOf"}
_BOOLEANS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def _last_word(value: Value) -> str:
    return (labels.written(value) or "").rstrip("/").rpartition("/")[2]


def _language(value: Value) -> str | None:
    text = labels.literal(value, "schema:alternateName") or labels.label(value)
    return text.rstrip("/").rpartition("/")[2].lower() if text and is_url(text) else text


def _place(value: Value) -> str | None:
    points = (
        f"{latitude} {longitude}"
        for point in (value, *labels.values_of(value, "schema:geo"))
        if (latitude := labels.literal(point, "schema:latitude"))
        and (longitude := labels.literal(point, "schema:longitude"))
    )
    return labels.name(value) or labels.literal(value, _GEOMETRIES) or labels.first(points) or labels.label(value)


def _period(value: Value) -> str | None:
    start, end = labels.literal(value, _STARTS), labels.literal(value, _ENDS)
    return f"{start or '..'}/{end or '..'}" if start or end else labels.label(value)


def _date(value: Value) -> str | None:
    return iso_date(labels.name(value))


def _publisher(value: Value) -> str | None:
    return labels.first(agent.name or agent.identifier for agent in read_agents([value]))


def _license(value: Value) -> str | None:
    """A licence node's url is the licence; its IRI and identifier may be the repository's own."""
    return labels.first(map(labels.written, labels.values_of(value, "schema:url"))) or labels.reference(value)


def _variable(value: Value) -> str | None:
    """Croissant names a field "record_set/column"; the column is what a file's header has."""
    return (
        labels.literal(value, "cr:source/cr:extract/cr:column")
        or labels.name(value)
        or (_last_word(value) if isinstance(value, Node) and "cr:Field" in value.types else None)
        or labels.literal(value, "schema:value schema:propertyID")
        or labels.label(value)
    )


_Reader = Callable[[Value], str | None]
_SINGLE: dict[str, _Reader] = {
    "title": labels.name,
    "publisher": _publisher,
    "publication_date": _date,
    "created": _date,
    "modified": _date,
    "embargo_end": _date,
    "version": labels.name,
    "summary": lambda value: labels.description(value) or labels.name(value),
    "resource_type": labels.label,
    "language": _language,
}
_MANY: dict[str, _Reader] = {
    "identifiers": labels.identifier,
    "licenses": _license,
    "access": labels.reference,
    "rights": labels.reference,
    "formats": format_of,
    "sizes": size_of,
    "variables": _variable,
    "lineage": labels.label,
    "spatial": _place,
    "temporal": _period,
}


@cache
def _paths(standard: str) -> dict[str, tuple[str, ...]]:
    found: dict[str, tuple[str, ...]] = {}
    for table in tables_for(standard):
        for field, paths in table.fields.items():
            found[field] = found.get(field, ()) + tuple(paths.split())
    return found


def read_record(graph: Graph, node: Node, standard: str, kind: str | None) -> Record:
    """`kind` is the class that made the node a candidate, such as "schema:Dataset"."""
    paths = _paths(standard)
    by_path = {field: [found for path in paths[field] if (found := labels.values_of(node, path))] for field in paths}
    values = {field: [value for found in lists for value in found] for field, lists in by_path.items()}
    fields: dict[str, Any] = {
        field: labels.first(read(value) for found in by_path[field] for value in labels.english_first(found))
        for field, read in _SINGLE.items()
    }
    fields |= {field: unique(map(read, values[field])) for field, read in _MANY.items()}
    fields["identifiers"] = unique([labels.global_iri(node), *fields["identifiers"]])
    fields["resource_type"] = _class_name(kind) or fields["resource_type"]
    creators = (read_agents(map(graph.described, found)) for found in by_path["creators"])
    record = Record(
        **fields,
        creators=next(filter(None, creators), ()),
        contributors=read_agents(map(graph.described, values["contributors"])) + _in_roles(graph, node, standard),
        keywords=unique(word for found in by_path["keywords"] for word in _keywords(found)),
        free_access=_BOOLEANS.get((labels.first(map(_last_word, values["free_access"])) or "").lower()),
        data_links=tuple(link for path in paths["data_links"] for link in read_links(graph, node, path)),
        related=tuple(_relations(graph, node, standard, fields["identifiers"])),
        terms=unique(term for field in _TERM_FIELDS for value in values[field] for term in _terms(value)),
    )
    return merge_records([record])  # joins what is said twice


def _class_name(kind: str | None) -> str | None:
    prefix, _, local = (kind or "").partition(":")
    return local if prefix in PREFIXES and prefix != "ore" else None


def _keywords(values: list[Value]) -> Iterator[str | None]:
    """A lone text is a list of keywords; in a list, "Medicine, Health and Life Sciences" is one."""
    for value in labels.english_first(values):
        if isinstance(value, Literal) and (len(values) == 1 or ";" in value.text):
            yield from split_keywords(value.text)
        else:
            yield labels.name(value) or labels.global_iri(value)


def _terms(value: Value) -> Iterator[str]:
    texts = [labels.written(value) if isinstance(value, Literal) else labels.global_iri(value)]
    texts += map(labels.reference, labels.values_of(value, _TERM_PATHS))
    return (text for text in texts if text and is_url(text))


def _in_roles(graph: Graph, node: Node, standard: str) -> tuple[Agent, ...]:
    return tuple(
        agent
        for table in tables_for(standard)
        for role, paths in table.roles.items()
        for agent in read_agents(map(graph.described, labels.values_of(node, paths)), role)
    )


def _relations(graph: Graph, node: Node, standard: str, identifiers: tuple[str, ...]) -> Iterator[Relation]:
    """References to other resources: neither the dataset's own files nor its own addresses."""
    own = {bare(text) for text in (*identifiers, graph.url)}
    for table in tables_for(standard):
        for relation, paths in table.relations.items():
            for value in labels.values_of(node, paths):
                if relation == "HasPart" and (
                    is_file(value) or (standard == "ro-crate" and not labels.global_iri(value))
                ):
                    continue
                if (target := labels.reference(value)) and bare(target) not in own:
                    yield Relation(relation, target)
    for citing in graph.subjects:  # stated from the other side, as with @reverse
        for name, relation in _INVERSES.items():
            stated = citing is not node and node in citing.properties.get(name, ())
            if stated and "schema:WebPage" not in citing.types and (target := labels.reference(citing)):
                yield Relation(relation, target)
