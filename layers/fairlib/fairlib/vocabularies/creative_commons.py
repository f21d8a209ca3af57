"""Creative Commons licences, parsed into their elements, version and port."""

import re
from typing import NamedTuple

from fairlib.vocabularies.license_words import STOPS, Words, table

ADDRESS = re.compile(
    r"(?:(?:\w+\.)?creativecommons\.org|licensebuttons\.net)/+(?:share-your-work/)?"
    r"(?:licen[cs]es?|public-?domain|about|l|p)/+(?P<code>cc0|[a-z+-]+)"
    r"(?:/*(?P<version>\d(?:\.\d)?)(?!\d)(?:/+(?P<port>[a-z]{2,3})(?![a-z]))?)?"
)
_ELEMENTS = ("BY", "NC", "ND", "SA")
_TOOLS = {"zero": "CC0", "cc0": "CC0", "mark": "CC-PDM"}  # each has only ever had one version
_MOST_PARTS = 12


class Deed(NamedTuple):
    family: str
    version: str  # empty where none is given, or the text contradicts itself
    port: str


def read_address(key: str) -> Deed | None:
    """Deeds, legal code and buttons, in any language."""
    if (found := ADDRESS.match(key)) is None:
        return None
    parts = {_TOOLS.get(code, code.upper()) for code in found["code"].split("-")}
    return _deed(parts, found["version"] or "", found["port"] or "")


def read_name(words: Words, start: int) -> tuple[Deed, int] | None:
    """The licence whose name begins at `start`, and where the name ends."""
    anchor = table("cc").match(words.tokens, start)
    position = anchor[1] if anchor else start
    parts: set[str] = set()
    version = port = ""
    edition = named = doubtful = False
    for _ in range(_MOST_PARTS):
        if found := table("element").match(words.tokens, position):
            doubtful |= named and found[0] not in parts  # "CC BY 4.0, no commercial limits"
            parts.add(found[0])
        elif not anchor and not parts:
            return None
        elif found := _read_port(words, position):
            port = found[0]
        elif found := table("edition").match(words.tokens, position):
            edition = True
        elif not version and (version := words.version_at(position)):
            found, named = (version, position + 1), bool(parts)
            doubtful |= words.has_second_version(position + 1)
        else:
            break
        position = found[1]
    # Other licences use the word "Attribution" too, so without "CC" the rest must be unmistakable.
    if not anchor and not ("BY" in parts and version and (start == 0 or edition or len(parts) > 1)):
        return None
    deed = _deed(parts, "" if doubtful else version, port)
    return (deed, position) if deed else None


def _read_port(words: Words, position: int) -> tuple[str, int] | None:
    """Codes such as "at" and "de" are also words, so they count only at the end of a name."""
    after = position + 1
    ends_name = words.at(after) in {"", "cc", *STOPS} or after in words.marks or words.version_at(after)
    return table("port").match(words.tokens, position) if len(words.at(position)) > 2 or ends_name else None


def _deed(parts: set[str], version: str, port: str) -> Deed | None:
    if tool := next((name for name in _TOOLS.values() if name in parts), None):
        return Deed(tool, version or "1", "")
    elements = [element for element in _ELEMENTS if element in parts]
    return Deed("-".join(["CC", *elements]), version, port) if elements else None
