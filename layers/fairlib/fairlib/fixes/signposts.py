"""Writes FAIR Signposting links."""

import re
from collections.abc import Iterable
from html import escape
from urllib.parse import quote

from fairlib.model.record import Record
from fairlib.model.source import Link

FIELDS = {"identifiers": "cite-as", "licenses": "license"}

_TYPE = re.compile(r"[\w.+-]+/[\w.+-]+|__FILL_IN_\w+", re.ASCII)


def write(record: Record) -> str:
    return header(Link(rel, value) for field, rel in FIELDS.items() for value in getattr(record, field))


def header(links: Iterable[Link]) -> str:
    """A line for each link."""
    return "\n".join(f"Link: {field_value(link)}" for link in links)


def field_value(link: Link) -> str:
    return "; ".join([f"<{_address(link)}>", *_attributes(link)])


def element(link: Link) -> str:
    return f'<link {" ".join(_attributes(link))} href="{escape(_address(link))}">'


def _address(link: Link) -> str:
    """Whatever could end an address or a header is percent-encoded."""
    return quote(link.href, "%/:?#[]@!$&'()*+,;=", errors="replace")


def _attributes(link: Link) -> list[str]:
    return [f'rel="{link.rel}"', *([f'type="{link.type}"'] if link.type and _TYPE.fullmatch(link.type) else [])]
