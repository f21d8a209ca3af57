"""Metadata in RDF, in any syntax. Nothing here fetches anything: remote contexts come through `load_context`."""

from collections.abc import Sequence

from fairlib.formats.rdf.contexts import LoadContext
from fairlib.formats.rdf.graph import Graph
from fairlib.formats.rdf.jsonld import add_json_ld
from fairlib.formats.rdf.rdfxml import add_rdf_xml
from fairlib.formats.rdf.sources import read_graph
from fairlib.formats.rdf.turtle import add_turtle
from fairlib.model.limits import Limits
from fairlib.model.source import Method, Reading, Syntax

__all__ = ["read_json_ld", "read_rdf"]


def read_json_ld(
    document: object, *, url: str, method: Method, about: Sequence[str] = (), load_context: LoadContext | None = None
) -> Reading:
    """`about` holds the addresses and identifiers of the dataset being assessed, to help pick its node."""
    graph = Graph(url)
    return read_graph(graph, Syntax.JSON_LD, method, about, add_json_ld(graph, [document], load_context))


def read_rdf(
    text: str, syntax: Syntax, *, url: str, method: Method, about: Sequence[str] = (), limits: Limits = Limits()
) -> Reading:
    """RDF/XML, or Turtle and its relatives."""
    graph = Graph(url)
    add = add_rdf_xml if syntax is Syntax.RDF_XML else add_turtle
    return read_graph(graph, syntax, method, about, add(graph, text, limits))
