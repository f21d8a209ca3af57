"""Which node of a graph is the dataset, and which standard describes it."""

import re
from collections import Counter
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple
from urllib.parse import unquote

from fairlib.formats.rdf import labels
from fairlib.formats.rdf.graph import Graph, Node
from fairlib.formats.rdf.namespaces import bare


class Rank(IntEnum):
    FURNITURE = 0  # about the site, or a person, place or other detail of a description
    OTHER = 1
    FILE = 2
    WORK = 3
    DATASET = 4


def _classes(rank: Rank, prefix: str, names: str) -> dict[str, Rank]:
    return {f"{prefix}:{name}".lower(): rank for name in names.split()}


_RANKS = (
    _classes(Rank.DATASET, "schema", "Dataset DataFeed")
    | _classes(Rank.DATASET, "dcat", "Dataset DatasetSeries")
    | _classes(Rank.DATASET, "dcmitype", "Dataset")
    | _classes(Rank.DATASET, "void", "Dataset")
    | _classes(Rank.DATASET, "qb", "DataSet")
    | _classes(Rank.DATASET, "bioschemas", "Dataset")
    | _classes(Rank.DATASET, "ore", "Aggregation")
    | _classes(
        Rank.WORK,
        "schema",
        """CreativeWork Article ScholarlyArticle MedicalScholarlyArticle TechArticle Report Thesis Book Chapter Poster
        Manuscript Collection ArchiveComponent DigitalDocument TextDigitalDocument PresentationDigitalDocument
        SpreadsheetDigitalDocument SoftwareSourceCode SoftwareApplication Code Map Photograph Drawing 3DModel Movie
        LearningResource Course DefinedTermSet DataRecord Sample BioSample BioChemEntity ChemicalSubstance Gene
        MolecularEntity Protein Taxon Study MedicalStudy ComputationalWorkflow ComputationalTool LabProtocol""",
    )
    | _classes(Rank.WORK, "dcmitype", "Collection Software Text Image StillImage MovingImage Sound PhysicalObject")
    | _classes(Rank.WORK, "dcat", "DataService Resource")
    | _classes(Rank.WORK, "owl", "Ontology")
    | _classes(Rank.FILE, "schema", "DataDownload MediaObject ImageObject VideoObject AudioObject")
    | _classes(Rank.FILE, "dcat", "Distribution")
    | _classes(Rank.OTHER, "schema", "Thing WebPage ItemPage CollectionPage DataCatalog")
    | _classes(Rank.OTHER, "dcat", "Catalog")
    | _classes(Rank.OTHER, "foaf", "Document")
    | _classes(Rank.OTHER, "sioc", "Item")
    | _classes(Rank.FURNITURE, "ore", "ResourceMap Proxy")
    | _classes(Rank.FURNITURE, "dcat", "CatalogRecord")
    | _classes(Rank.FURNITURE, "prov", "Agent Person Organization Activity")
)
_RANKS_BY_PREFIX = {"bioschemas": Rank.WORK, "bibo": Rank.WORK} | dict.fromkeys(
    ("schema", "foaf", "vcard", "sioc", "skos", "cr", "locn", "time", "spdx"), Rank.FURNITURE
)
_CATALOGUES = frozenset({"schema:DataCatalog", "dcat:Catalog"})
# Properties that lead from a page, record or map to its subject. Any other, from a work, leads to a lesser node.
_LEADS_TO_SUBJECT = frozenset({"schema:mainEntity", "foaf:primaryTopic", "ore:describes"})
_NEUTRAL = _LEADS_TO_SUBJECT | {"schema:sameAs", "owl:sameAs", "schema:url", "dcat:dataset", "schema:dataset"}
_OWN_ADDRESSES = "schema:url schema:sameAs owl:sameAs dcat:landingPage schema:mainEntityOfPage foaf:homepage"
_TITLES = frozenset({"schema:name", "schema:headline", "dct:title", "dc:title", "rdfs:label"})
# A title and a date are on any web page. These show that something is being described.
_SUBSTANCE = frozenset(
    {"schema:distribution", "schema:contentUrl", "schema:identifier", "schema:license", "schema:creator"}
    | {"dcat:distribution", "dcat:keyword", "ore:aggregates", "cc:license", "xhv:license"}
    | {f"{dc}:{name}" for dc in ("dc", "dct") for name in ("identifier", "creator", "publisher", "license", "rights")}
)
_RESOLVER = re.compile(r"^(?:(?:dx\.)?doi\.org/|doi:|hdl\.handle\.net/|hdl:|n2t\.net/|identifiers\.org/)")
MAX_DESCRIPTIONS = 4


class Choice(NamedTuple):
    node: Node
    standard: str
    kind: str | None  # its most telling class


class _Standing(NamedTuple):
    """Compared in this order; the greatest is the dataset."""

    crate_root: bool
    principal: bool  # not merely a part of, or cited by, another work
    rank: Rank
    named: bool  # has an address or identifier of the dataset being assessed
    main: bool


def choose(graph: Graph, about: Sequence[str], *, embedded: bool) -> tuple[list[Choice], int]:
    """The descriptions of the dataset, best first, and the number of other datasets that were as likely."""
    standings = _standings(graph, {_key(text) for text in (*about, graph.url)} - {""}, embedded)
    if not standings:
        return [], 0
    best = max(standings, key=lambda node: (standings[node], "schema:mainEntityOfPage" in node.properties))
    top, title = standings[best], labels.name(best)
    peers = [node for node, standing in standings.items() if standing[:3] == top[:3] and node is not best]
    same = [node for node in peers if _is_same(standings[node].named, labels.name(node), title)]
    rivals = sum(standings[node] == top for node in peers) - sum(standings[node] == top for node in same)
    chosen = sorted(
        [best, *same[: MAX_DESCRIPTIONS - 1]], key=lambda node: (standings[node], len(node.properties)), reverse=True
    )
    choices = [Choice(node, _standard(node, standings[node].crate_root), _kind(node)) for node in chosen]
    return choices, rivals if top.rank == Rank.DATASET else 0


def _is_same(named: bool, title: str | None, best_title: str | None) -> bool:
    """Another description of the same thing. Versions often share a title, and are lesser nodes or unnamed."""
    return title == best_title if title and best_title else named


def _standings(graph: Graph, keys: set[str], embedded: bool) -> dict[Node, _Standing]:
    ranks = {node: _rank(node) for node in graph.subjects if node.properties}
    roots = _crate_roots(graph)
    main, lesser = _linked(ranks)
    standings = {}
    for node, rank in ranks.items():
        if node in roots:
            rank = Rank.DATASET
        if rank == Rank.FURNITURE or (node in lesser and rank < Rank.WORK):
            continue
        named = not keys.isdisjoint(_keys(node))
        if rank >= Rank.WORK or _is_substantial(node, named or node in main, embedded):
            standings[node] = _Standing(node in roots, named or node not in lesser, rank, named, node in main)
    return standings


def _is_substantial(node: Node, named: bool, embedded: bool) -> bool:
    """Whether a node of no telling class describes something, rather than decorating a page."""
    if not _CATALOGUES.isdisjoint(node.types):
        return not embedded or (named and "schema:identifier" in node.properties)
    if _TITLES.isdisjoint(node.properties):
        return not embedded and len(_SUBSTANCE.intersection(node.properties)) > 1
    if not embedded:
        return True
    if "schema:ImageObject" in node.types and not named:
        return "schema:identifier" in node.properties  # logos and thumbnails have a name and an address too
    return not _SUBSTANCE.isdisjoint(node.properties)


def _linked(ranks: dict[Node, Rank]) -> tuple[set[Node], set[Node]]:
    """The nodes that are named as a main subject, and those that only serve the description of another."""
    main: set[Node] = set()
    lesser: set[Node] = set()
    for node, rank in ranks.items():
        for name, values in node.properties.items():
            targets = [value for value in values if isinstance(value, Node) and value is not node]
            if name in _LEADS_TO_SUBJECT:
                main.update(targets)
            elif targets and name not in _NEUTRAL:
                members = (value for value in labels.values_of(node, name) if isinstance(value, Node))
                for target in (*targets, *members):
                    if target is not node and (rank >= Rank.WORK or ranks.get(target, Rank.WORK) < Rank.WORK):
                        lesser.add(target)
    return main, lesser - main


def _crate_roots(graph: Graph) -> set[Node]:
    return {
        root
        for node in graph.subjects
        if node.iri and node.iri.endswith(("ro-crate-metadata.json", "ro-crate-metadata.jsonld"))
        for value in labels.values_of(node, "schema:about")
        if isinstance(root := graph.described(value), Node)
    }


def _class_rank(name: str) -> Rank:
    return _RANKS.get(name.lower(), _RANKS_BY_PREFIX.get(name.partition(":")[0], Rank.OTHER))


def _rank(node: Node) -> Rank:
    if not node.types:
        untyped_dataset = "dcat:distribution" in node.properties or "ore:aggregates" in node.properties
        return Rank.DATASET if untyped_dataset else Rank.OTHER
    ranks = set(map(_class_rank, node.types))
    return Rank.FURNITURE if ranks == {Rank.FURNITURE, Rank.OTHER} else max(ranks)


def _kind(node: Node) -> str | None:
    telling = [name for name in node.types if _class_rank(name) >= Rank.FILE and name != "ore:Aggregation"]
    return max(telling, key=lambda name: (_class_rank(name), name != "schema:CreativeWork"), default=None)


def _key(address: str) -> str:
    return _RESOLVER.sub("", bare(unquote(address.partition("#")[0])))


def _keys(node: Node) -> set[str]:
    texts = (*labels.identifiers(node), *map(labels.written, labels.values_of(node, _OWN_ADDRESSES)))
    own = node.iri if node.iri and "#" not in node.iri else None
    return {_key(text) for text in (own, *texts) if text}


def _standard(node: Node, crate_root: bool) -> str:
    if crate_root:
        return "ro-crate"
    profiles = " ".join(filter(None, map(labels.written, labels.values_of(node, "dct:conformsTo schema:conformsTo"))))
    if "cr:recordSet" in node.properties or "mlcommons.org/croissant" in profiles:
        return "croissant"
    if "ore:Aggregation" in node.types or "ore:aggregates" in node.properties:
        return "oai-ore"
    used = Counter(name.partition(":")[0] for name in node.properties)
    classes = {name.partition(":")[0] for name in node.types}
    dublin_core = used["dc"] + used["dct"]
    if ("dcat" in classes or used["dcat"]) and dublin_core + used["dcat"] >= used["schema"]:
        return "dcat"
    if used["schema"] and (used["schema"] >= dublin_core or "schema" in classes):
        return "schema-org"
    return "dublin-core" if dublin_core else "unknown"
