"""The terms in which a standard's table says where each Record field is found.

A path is XPath on local names, without namespaces. Paths joined by " | " are tried one by one, in that order.
A quoted path, such as "'IsPartOf'", is a constant.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeAlias

from msgspec import Struct

from fairlib.formats.xml import Element


class Agents(Struct, frozen=True):
    """An agent for each node at `path`. The other paths start from that node."""

    path: str
    name: str = "."
    family: str = ""  # with `given`, used where `name` finds nothing
    given: str = ""
    organization: str = ""  # used where there is no person
    identifier: str = ""
    role: str = ""
    separator: str = ""  # where one name may list several people


class Links(Struct, frozen=True):
    """A data link for each node at `path`."""

    path: str
    url: str = "."
    name: str = ""
    media_type: str = ""
    size: str = ""
    unit: str = ""
    protocol: str = ""
    # Where the field also holds other links: what says which kind this one is. With nothing to say so, the form of
    # the address decides; "'distribution'" takes every address but that of a web page.
    purpose: str = "'download'"


class Relations(Struct, frozen=True):
    """A relation for each node at `path`."""

    path: str
    relation: str = "local-name()"
    target: str = "."


class Joined(Struct, frozen=True):
    """One text for each node at `path`, made of the first value of each part."""

    path: str
    parts: tuple[str, ...]
    separator: str = " "


class Split(Struct, frozen=True):
    """Keywords that may be written as one list."""

    path: str


class Fallback:
    """The values of the first rule that finds any."""

    def __init__(self, *rules: "Rule") -> None:
        self.rules = rules


Rule: TypeAlias = "str | Agents | Links | Relations | Joined | Split | Fallback | tuple[Rule, ...]"


class Table(Struct, frozen=True):
    fields: Mapping[str, Rule]  # by Record field. A single value is the first one found; a list takes them all.
    prepare: Callable[[Element], None] | None = None  # reshapes the tree before the paths are followed
    wrapped: Callable[[Element], Iterable[Element]] | None = None  # where a record in another standard may be


def alternatives(paths: str) -> list[str]:
    return paths.split(" | ") if paths else []


def under(parents: str, paths: str) -> str:
    """Each of the paths below each of the parents."""
    return " | ".join(f"{parent}/{path}" for parent in alternatives(parents) for path in alternatives(paths))


def one_of(path: str, values: str) -> str:
    """A condition: the text at the path is one of these words, in any case."""
    return f"one-of({path}, '{values}')"


def period(path: str, start: str, end: str) -> Joined:
    return Joined(path, (start, end), "/")


def box(path: str, west: str, south: str, east: str, north: str) -> Joined:
    """A bounding box in the order of schema.org's GeoShape."""
    return Joined(path, (south, west, north, east))
