"""Finding the header among the first rows of a table, whatever format they came from."""

import re
from collections.abc import Sequence
from itertools import pairwise

Row = Sequence[str]

NUMBER = re.compile(r"[-+−]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?")
VALUE = re.compile(r"[-+−<>]?[.,]?\d[\d.,:/ TZ+-]*([eE][-+]?\d+|%)?")  # a number, date or time
YEAR = re.compile(r"(1[89]|2[01])\d\d")
MAX_VALUE_LENGTH = 40


def find_header(rows: Sequence[Row]) -> tuple[str, ...] | None:
    """The names of the columns, past any title and notes; None when the table starts with its data."""
    cells = [[cell.strip() for cell in row] for row in rows]
    filled = [sum(map(bool, row)) for row in cells]
    counts = sorted(filter(None, filled))
    if not counts:
        return None
    width = counts[len(counts) * 3 // 4]
    for index, row in enumerate(cells):
        if filled[index] * 2 <= width and not _has_unnamed_index(row, width):
            continue
        if not _is_heading(row):
            if filled[index] * 4 <= width * 3 and _heading_follows(cells, filled, index):
                continue
            return None
        if not _is_preamble(cells, filled, index, width):
            return tuple(filter(None, row))
    return None


def is_value(cell: str) -> bool:
    return len(cell) <= MAX_VALUE_LENGTH and VALUE.fullmatch(cell) is not None


def _is_heading(row: Row) -> bool:
    """Text, or text followed by a series such as years or wavelengths."""
    values = [cell for cell in row if is_value(cell)]
    if not values:
        return True
    if is_value(row[0]):
        return False
    if len(values) > 1 and all(YEAR.fullmatch(value) for value in values):
        return len(set(values)) == len(values)
    if len(values) < 4 or not all(NUMBER.fullmatch(value) for value in values):
        return False
    numbers = [float(value.replace(",", ".").replace("−", "-")) for value in values]
    steps = {round(after - before, 6) for before, after in pairwise(numbers)}
    return len(steps) == 1 and steps != {0}


def _has_unnamed_index(row: Row, width: int) -> bool:
    """Data frames are written with no name over their row numbers."""
    return len(row) == width > 1 and not row[0] and all(row[1:])


def _heading_follows(cells: Sequence[Row], filled: Sequence[int], index: int) -> bool:
    """Whether the first fuller row is a heading."""
    fuller = next(
        (row for row, count in zip(cells[index:], filled[index:], strict=True) if count > filled[index]), None
    )
    return fuller is not None and _is_heading(fuller)


def _is_preamble(cells: Sequence[Row], filled: Sequence[int], index: int, width: int) -> bool:
    """A wordy title can fill most of a row too, but a fuller heading follows it, or a blank row and a heading."""
    if filled[index] < width and not _has_unnamed_index(cells[index], width) and _heading_follows(cells, filled, index):
        return True
    following = next((later for later in range(index + 1, len(cells) - 1) if filled[later]), index)
    return (
        following > index + 1
        and filled[following] >= width
        and filled[following + 1] > 0
        and _is_heading(cells[following])
        and not _is_heading(cells[following + 1])
    )
