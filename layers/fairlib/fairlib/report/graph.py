"""A flat RDF graph, written as JSON-LD with an inline context or as Turtle."""

import json
import re
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple
from urllib.parse import quote

PREFIXES = {
    "dcat": "http://www.w3.org/ns/dcat#",
    "dcterms": "http://purl.org/dc/terms/",
    "dqv": "http://www.w3.org/ns/dqv#",
    "ftr": "https://w3id.org/ftr#",
    "oa": "http://www.w3.org/ns/oa#",
    "prov": "http://www.w3.org/ns/prov#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "sio": "http://semanticscience.org/resource/",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "vcard": "http://www.w3.org/2006/vcard/ns#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
}

_ABSOLUTE = re.compile(r"(?:https?://|urn:|file:///|ftps?://)", re.IGNORECASE)
_STRAY_PERCENT = re.compile(r"%(?![0-9A-Fa-f]{2})")


class Iri(NamedTuple):
    value: str


Value = str | float | datetime | Iri


Properties = Mapping[str, Value | list[Iri] | None]


class Node(NamedTuple):
    iri: Iri
    type: str
    properties: Properties


def own_iri(*parts: str) -> Iri:
    """For what has no address: an assessment, a metric set's test."""
    return Iri("urn:fairgauge:" + ":".join(quote(part, safe="", errors="replace") for part in parts))


def outside_iri(address: str) -> Iri:
    if not _ABSOLUTE.match(address):
        return own_iri("resource", address)
    base, mark, fragment = _STRAY_PERCENT.sub("%25", address).partition("#")
    return Iri(
        mark.join(quote(part, "%/:?@!$&'()*+,;=", errors="replace") for part in (base, fragment)[: 1 + len(mark)])
    )


def json_ld(nodes: Sequence[Node], *, rooted: bool = False) -> dict[str, Any]:
    """`rooted` nests every node where it is first mentioned, for clients that read the result as plain JSON."""
    pending = {node.iri: node for node in nodes} if rooted else {}

    def describe(node: Node) -> dict[str, Any]:
        pending.pop(node.iri, None)
        stated = {name: value for name, value in node.properties.items() if value is not None}
        return {"@id": node.iri.value, "@type": node.type, **{name: term(value) for name, value in stated.items()}}

    def term(value: Value | list[Iri]) -> Any:
        match value:
            case list():
                return [term(each) for each in value]
            case Iri():
                return describe(pending[value]) if value in pending else {"@id": value.value}
            case str():
                return value
        text, datatype = _typed(value)
        return {"@value": text, "@type": datatype}

    return {"@context": PREFIXES, **(describe(nodes[0]) if rooted else {"@graph": [describe(n) for n in nodes]})}


def turtle(nodes: Sequence[Node]) -> str:
    blocks = [
        " ;\n    ".join(
            [
                f"<{node.iri.value}> a {node.type}",
                *(f"{name} {_turtle(value)}" for name, value in node.properties.items() if value not in (None, [])),
            ]
        )
        + " .\n"
        for node in nodes
    ]
    return "\n".join(["".join(f"@prefix {name}: <{iri}> .\n" for name, iri in PREFIXES.items()), *blocks])


def _turtle(value: Value | list[Iri] | None) -> str:
    match value:
        case list():
            return ",\n        ".join(map(_turtle, value))
        case Iri():
            return f"<{value.value}>"
        case str() | None:
            return json.dumps(value, ensure_ascii=False)  # JSON's escapes are Turtle's too
    text, datatype = _typed(value)
    return f'"{text}"^^{datatype}'


def _typed(value: float | datetime) -> tuple[str, str]:
    if isinstance(value, datetime):
        return f"{value.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}", "xsd:dateTime"
    return f"{value:.6f}".rstrip("0").rstrip("."), "xsd:decimal"
