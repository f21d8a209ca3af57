"""The columns of CSV, TSV and other delimited text."""

import csv
import io
import re
from collections import Counter
from itertools import islice
from typing import NamedTuple

from fairlib.content.excerpt import UninspectableError
from fairlib.content.header import Row, find_header, is_value
from fairlib.content.listing import Listing

SEPARATORS = ("\t", ";", "|", ",", " ")  # on a tie the earlier wins: commas and spaces also occur inside values
COMMENT_MARKS = ("#", "%", "//", "!")
ROWS = 120
LONG_PREAMBLE = 4
EXCEL_HINT = re.compile(r'"?sep=([^\n"])"?\n', re.IGNORECASE)
PANGAEA_PARAMETERS = re.compile(r"^Parameter\(s\):(\t.*(?:\n\t.*)*)", re.MULTILINE)


class Table(NamedTuple):
    separator: str | None  # None for a single column
    rows: list[list[str]]
    comments: list[str]  # the comment lines above the rows
    description: str  # a leading /* ... */ block


def split_table(text: str) -> Table:
    text = text.replace("\0", "").replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff\n")
    separators: tuple[str, ...] = SEPARATORS
    if hint := EXCEL_HINT.match(text):
        text, separators = text[hint.end() :], (hint[1],)
    description = ""
    if text.startswith("/*"):
        description, _, text = text.partition("*/\n") if "*/\n" in text else text.partition("*/")
    comments, lines = _leading_comments(text.split("\n"))
    text = "\n".join(_past_long_preamble(lines))
    candidates = [(separator, _rows(text, separator)) for separator in separators]
    separator, rows = max(candidates, key=lambda candidate: _regularity(*candidate))
    if _regularity(separator, rows) < 0.5:
        return Table(None, _rows(text, "\t"), comments, description)
    return Table(separator, rows, comments, description)


def table_variables(table: Table) -> Listing:
    header = find_header(table.rows) or _commented_header(table)
    if not header:
        raise UninspectableError("the table has no header row" if table.rows else "no table starts in the bytes read")
    return Listing(header, _pangaea_parameters(table.description))


def _leading_comments(lines: list[str]) -> tuple[list[str], list[str]]:
    body = (
        index for index, line in enumerate(lines) if line.strip() and not line.lstrip('" ').startswith(COMMENT_MARKS)
    )
    start = next(body, len(lines))
    return [line for line in lines[:start] if line.strip()], lines[start:]


def _past_long_preamble(lines: list[str]) -> list[str]:
    """Instruments can write hundreds of unmarked lines, all narrower than the table that follows."""
    last = [line for line in lines[-4:] if line and '"' not in line]
    count, separator = max((min((line.count(mark) for line in last), default=0), mark) for mark in SEPARATORS[:-1])
    start = next((index for index, line in enumerate(lines) if line.count(separator) >= count), 0)
    return lines[start - 2 :] if start > LONG_PREAMBLE and len(last) > 2 else lines


def _rows(text: str, separator: str) -> list[list[str]]:
    lines = (line.strip() + "\n" for line in io.StringIO(text)) if separator == " " else io.StringIO(text)
    rows: list[list[str]] = []
    try:
        for row in islice(csv.reader(lines, delimiter=separator, skipinitialspace=True), ROWS):
            rows.append(row)
    except csv.Error:
        pass  # a stray quote ran past the limit on a field; the rows before it stand
    return rows


def _regularity(separator: str, rows: list[list[str]]) -> float:
    """The share of rows, later ones counting more, that have the commonest number of several columns."""
    rows = [row for row in rows if row and not row[0].startswith("#")]
    weights: Counter[int] = Counter()
    for position, row in enumerate(rows, 1):
        weights[len(row)] += position
    width = max((width for width in weights if width > 1), key=weights.__getitem__, default=None)
    if width is None:
        return 0
    share = weights[width] / weights.total()
    if separator == " ":  # only aligned numbers make a table; words make prose
        cells = [cell for row in rows[1:] if len(row) == width for cell in row]
        return share * 0.8 if cells and sum(map(is_value, cells)) * 2 >= len(cells) else 0
    if separator == "\t" and len(rows[0]) >= width:  # rows may leave out their trailing empty cells
        return max(share, 1 - weights[1] / weights.total())
    return share if separator == "," else min(1.0, share * 1.1)


def _commented_header(table: Table) -> tuple[str, ...] | None:
    """NumPy and many instruments write the header as one of the last comment lines."""
    first: Row = next(filter(None, table.rows), ())
    for comment in table.comments[-2:]:
        for row in _rows(comment.lstrip("#%/! "), table.separator or "\t"):
            if len(row) == len(first) > 1 and (header := find_header([row])):
                return header
    return None


def _pangaea_parameters(description: str) -> tuple[str, ...]:
    """The header holds short names; the description has lines like `Temperature, water [°C] (Temp) * PI: ...`."""
    block = PANGAEA_PARAMETERS.search(description)
    lines = block[1].split("\n") if block else ()
    return tuple(line.partition(" * ")[0].rsplit(" (", 1)[0].strip() for line in lines)
