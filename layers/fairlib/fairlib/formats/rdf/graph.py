"""A small graph that keeps the order of its document. Every RDF syntax and microdata are read into it."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import quote

from fairlib.formats.rdf.namespaces import shorten
from fairlib.formats.values import absolute_url

# Parsers need an absolute base. A local file has none, so it gets this one, which never reaches a record.
_NO_BASE = "https://draft.invalid/"
_WEB_ADDRESS = re.compile(r"(https?://(?:[\w.-]+|\[[0-9a-f:]+\])(?::[0-9]*)?)([/?].*)?", re.IGNORECASE)
_CONTAINERS = frozenset({"rdf:Seq", "rdf:Bag", "rdf:Alt"})
_ROLES = frozenset({"schema:Role", "schema:OrganizationRole", "schema:LinkRole"})


class Literal(NamedTuple):
    text: str
    language: str | None = None


class Node:
    __slots__ = ("iri", "local", "properties", "types")

    def __init__(self, iri: str | None = None, *, local: bool = True) -> None:
        self.iri = iri  # None for a blank node
        self.local = local  # blank, or named only within its document or crate
        self.types: list[str] = []
        self.properties: dict[str, list[Value]] = {}


Value = Node | Literal


class Graph:
    def __init__(self, url: str, base: str | None = None) -> None:
        self.url = url
        self.base = _valid_base(base or url)
        self.subjects: dict[Node, None] = {}  # in the order in which they are first described
        self.namespaces: dict[str, None] = {}
        self._nodes: dict[str, Node] = {}

    def node(self, name: str) -> Node:
        """The node with this IRI, or with this blank node label ("_:b1")."""
        node = self._nodes.get(name)
        if node is None:
            local = name.startswith((_NO_BASE, f"{self.base}#"))
            node = Node() if name.startswith("_:") else Node(name.removeprefix(_NO_BASE), local=local)
            self._nodes[name] = node
        return node

    def add(self, subject: Node, predicate: str, value: Value) -> None:
        name = self._name(predicate)
        if name == "rdf:type":
            if iri := value.iri if isinstance(value, Node) else value.text:
                self.add_type(subject, iri)
        else:
            self.subjects[subject] = None
            subject.properties.setdefault(name, []).append(value)

    def add_type(self, subject: Node, iri: str) -> None:
        self.subjects[subject] = None
        subject.types.append(self._name(iri))

    def address(self, reference: str) -> str | None:
        """A reference made absolute; it stays relative in a local file."""
        found = absolute_url(reference, self.base)
        return found and found.removeprefix(_NO_BASE)

    def described(self, value: Value) -> Value:
        """The node that a text names, as references are often written as plain strings; else the value itself."""
        if isinstance(value, Node):
            return value
        name = self.address(value.text) if value.text.startswith(("#", "./")) else value.text
        node = self._nodes.get(name or "") or self._nodes.get(_NO_BASE + (name or ""))
        return node if node is not None and node.properties else value

    def _name(self, iri: str) -> str:
        name, namespace = shorten(iri)
        if namespace:
            self.namespaces[namespace] = None
        return name


def _valid_base(url: str) -> str:
    """The address as an IRI, which the parser insists on: servers accept "|", "[" and a lone "%" too."""
    parts = _WEB_ADDRESS.fullmatch(url.partition("#")[0])
    if not parts:
        return _NO_BASE
    rest = quote(re.sub("%(?![0-9A-Fa-f]{2})", "%25", parts[2] or ""), safe="%/?:@!$&'()*+,;=", errors="replace")
    return parts[1] + rest


def follow(start: Value, path: str) -> list[Value]:
    """The distinct values at the end of a path such as "dcat:distribution/dct:license", with lists laid flat."""
    found = [start]
    for name in path.split("/"):
        values = [value for node in found if isinstance(node, Node) for value in node.properties.get(name, ())]
        if not values:
            return []
        found = list(_flatten(values, name))
    return found


def _flatten(values: list[Value], name: str) -> Iterator[Value]:
    pending, seen = values[::-1], set()
    while pending:
        value = pending.pop()
        if value not in seen:
            seen.add(value)
            members = _members(value, name) if isinstance(value, Node) else None
            if members is None:
                yield value
            else:
                pending.extend(reversed(members))


def _members(node: Node, name: str) -> list[Value] | None:
    """What a list, container or role stands for; None for any other node."""
    own = node.properties
    if "rdf:first" in own or node.iri == "http://www.w3.org/1999/02/22-rdf-syntax-ns#nil":
        return own.get("rdf:first", []) + own.get("rdf:rest", [])
    if "rdf:_1" in own or not _CONTAINERS.isdisjoint(node.types):
        numbered = sorted((key for key in own if key.startswith("rdf:_")), key=lambda key: (len(key), key))
        return [value for key in numbered for value in own[key]]
    if "schema:ListItem" in node.types:
        return own.get("schema:item")
    if not _ROLES.isdisjoint(node.types):
        return own.get(name)
    return own.get("schema:itemListElement")
