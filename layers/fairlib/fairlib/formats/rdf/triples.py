"""The one place that calls the RDF parser, which fetches nothing and is imported only when needed."""

from typing import TYPE_CHECKING, Literal

from fairlib.formats.rdf import graph as graphs
from fairlib.model.source import Notice

if TYPE_CHECKING:
    from pyoxigraph import Quad

MAX_TRIPLES = 300_000
MAX_ERRORS = 100


def parse_triples(
    content: bytes, syntax: Literal["json-ld", "rdf-xml", "trig", "n-quads", "n3"], base: str
) -> tuple[list["Quad"], list[str]]:
    """All that can be read, and the errors met on the way: the parser resumes after a bad statement."""
    from pyoxigraph import RdfFormat, parse

    rdf_format = {
        "json-ld": RdfFormat.JSON_LD,
        "rdf-xml": RdfFormat.RDF_XML,
        "trig": RdfFormat.TRIG,
        "n-quads": RdfFormat.N_QUADS,
        "n3": RdfFormat.N3,
    }[syntax]
    parser = parse(content, rdf_format, base_iri=base, lenient=True, rename_blank_nodes=True)
    triples: list[Quad] = []
    errors: list[str] = []
    while len(errors) < MAX_ERRORS:
        try:
            for triple in parser:
                if len(triples) == MAX_TRIPLES:
                    return triples, [f"it exceeds the limit of {MAX_TRIPLES:,} triples", *errors]
                triples.append(triple)
            break
        except (SyntaxError, ValueError, MemoryError) as error:
            errors.append(" ".join(str(error.args[0] if error.args else error)[:300].split()).rstrip("."))
    return triples, errors


def invalid(subject: str, errors: list[str], url: str) -> list[Notice]:
    """One warning for the errors of a document."""
    if not errors:
        return []
    return [Notice("rdf_invalid", f"{subject} was read only as far as possible: {errors[0]}.", url)]


def add_triples(graph: graphs.Graph, triples: list["Quad"]) -> None:
    from pyoxigraph import BlankNode, Literal, NamedNode

    def node(term: NamedNode | BlankNode) -> graphs.Node:
        return graph.node(term.value if isinstance(term, NamedNode) else f"_:{term.value}")

    for triple in triples:
        subject, value = triple.subject, triple.object
        if not isinstance(subject, NamedNode | BlankNode):
            continue
        if isinstance(value, Literal):
            graph.add(node(subject), triple.predicate.value, graphs.Literal(value.value, value.language))
        elif isinstance(value, NamedNode | BlankNode):
            graph.add(node(subject), triple.predicate.value, node(value))
