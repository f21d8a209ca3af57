"""Turtle, TriG, N-Triples, N-Quads and N3 into a graph."""

import re

from fairlib.formats.rdf.graph import Graph
from fairlib.formats.rdf.namespaces import CUSTOMARY_PREFIXES
from fairlib.formats.rdf.triples import MAX_TRIPLES, add_triples, invalid, parse_triples
from fairlib.model.limits import Limits
from fairlib.model.source import Notice

_CUSTOMARY = "".join(f"@prefix {prefix}: <{iri}> . " for prefix, iri in CUSTOMARY_PREFIXES.items()).encode()
_BRACKET = re.compile(
    r'''(?P<open><<|[\[({]) | (?P<close>>>|[\])}])
      | """(?:[^"\\]++|\\.|"(?!""))*+ (?:""")? | "(?:[^"\\\n]++|\\.)*+"? | '(?:[^'\\\n]++|\\.)*+'?
      | <[^<>\n]*+>? | \#[^\n]*+''',
    re.VERBOSE | re.DOTALL,
)


def add_turtle(graph: Graph, text: str, limits: Limits) -> list[Notice]:
    if _deeper_than(text, limits.document_depth):
        message = f"The RDF was skipped: its nesting depth is over the limit of {limits.document_depth} levels."
        return [Notice("document_too_deep", message, graph.url)]
    content = text.lstrip("\ufeff").encode(errors="replace")
    triples, errors = parse_triples(content, "trig", graph.base)
    if errors and len(triples) < MAX_TRIPLES:
        for syntax in ("n-quads", "n3"):
            other, other_errors = parse_triples(content, syntax, graph.base)
            if not other_errors:
                triples, errors = other, []
                break
    if any("has not been declared" in error for error in errors):
        triples, _ = parse_triples(_CUSTOMARY + content, "trig", graph.base)
    add_triples(graph, triples)
    return invalid("The Turtle", errors, graph.url)


def _deeper_than(text: str, limit: int) -> bool:
    if sum(map(text.count, ("[", "(", "{", "<<"))) <= limit:
        return False
    depth = 0
    for token in _BRACKET.finditer(text):
        depth = max(0, depth + {"open": 1, "close": -1}.get(token.lastgroup or "", 0))
        if depth > limit:
            return True
    return False
