"""The header rows of an xlsx workbook.

The parts are streamed, and left as soon as the first rows are known: a spreadsheet library would load the whole
table of strings first, which in a large workbook is far more than may be read of one file.
"""

import re
from collections.abc import Iterator
from itertools import islice

from lxml import etree

from fairlib.content.archive import Member, Zip
from fairlib.content.excerpt import BeyondReachError, UninspectableError
from fairlib.content.header import find_header
from fairlib.content.listing import Listing

SHEET = re.compile(r"xl/worksheets/[^/]+\.xml")
STRINGS = "xl/sharedStrings.xml"
SHEETS = 12
ROWS = 30
SHEET_BYTES = 32_768
STRINGS_BYTES = 262_144
INFLATED_STRINGS_BYTES = 4_000_000
CHUNK = 16_384

Cell = str | int  # text, or a place in the table of strings


def workbook_variables(workbook: Zip) -> Listing:
    members = [member for name, member in workbook.members.items() if SHEET.fullmatch(name)]
    if not workbook.complete and not (members and STRINGS in workbook.members):
        raise BeyondReachError("the workbook's directory is damaged, or lies beyond the bytes that could be read")
    strings = workbook.members.get(STRINGS)
    shared = workbook.open(strings, STRINGS_BYTES, INFLATED_STRINGS_BYTES).head if strings else b""
    sheets = list(_sheets(workbook, members))
    needed = max((cell for rows in sheets for row in rows for cell in row if isinstance(cell, int)), default=-1)
    texts = [_text(item) for item in islice(_elements(shared, "si"), needed + 1)]
    readable = [spelt for rows in sheets if (spelt := _spell(rows, texts)) is not None]
    names = tuple(name for rows in readable for name in find_header(rows) or ())
    note = f"{len(readable)} of {len(members)} sheets were read" if len(readable) < len(members) else None
    if not names:
        raise UninspectableError(note or "no sheet has a header row")
    return Listing(names, note=note)


def _sheets(workbook: Zip, members: list[Member]) -> Iterator[list[list[Cell]]]:
    for member in members[:SHEETS]:
        try:
            yield _first_rows(workbook.open(member, SHEET_BYTES).head)
        except BeyondReachError:
            continue


def _first_rows(sheet: bytes) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    previous = 0
    for row in islice(_elements(sheet, "row"), ROWS):
        number = int(row.get("r") or previous + 1)
        if number > previous + 1:
            rows.append([])
        rows.append([_cell(cell) for cell in row.iterchildren("{*}c")])
        previous = number
    return rows


def _cell(cell: etree._Element) -> Cell:
    if cell.get("t") == "inlineStr":
        return "".join(map(_text, cell.iterchildren("{*}is")))
    value = cell.findtext("{*}v") or ""
    return int(value) if cell.get("t") == "s" and value.isdecimal() else value


def _spell(rows: list[list[Cell]], texts: list[str]) -> list[list[str]] | None:
    """The rows as text; None if their strings lie beyond those read."""
    try:
        return [[texts[cell] if isinstance(cell, int) else cell for cell in row] for row in rows]
    except IndexError:
        return None


def _text(item: etree._Element) -> str:
    """Plain or in formatted runs; phonetic hints are left out."""
    return item.findtext("{*}t") or "".join(run.findtext("{*}t") or "" for run in item.iterchildren("{*}r"))


def _elements(xml: bytes, name: str) -> Iterator[etree._Element]:
    parser = etree.XMLPullParser(["end"], tag=f"{{*}}{name}", resolve_entities=False, no_network=True)
    for start in range(0, len(xml), CHUNK):
        try:
            parser.feed(xml[start : start + CHUNK])
        except etree.XMLSyntaxError as error:
            raise ValueError("a part of the workbook is not well-formed XML") from error
        for _, element in parser.read_events():
            yield element
            element.clear()
