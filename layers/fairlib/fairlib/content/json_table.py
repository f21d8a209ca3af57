"""The variables of JSON and JSON Lines, of which only the start may be in hand."""

import json
import re
from collections import deque
from collections.abc import Iterator

from fairlib.content.excerpt import UninspectableError
from fairlib.content.header import find_header
from fairlib.content.listing import Listing

TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"?|[\[\]{},]', re.DOTALL)
CLOSERS = {"[": "]", "{": "}"}
COLUMN_KEYS = ("columns", "columnNames", "fields", "variables", "vars")
NAME_KEYS = ("name", "id", "fieldName")
ENVELOPE_KEYS = ("properties", "attributes")  # GeoJSON; ArcGIS and JSON:API
MAX_DEPTH = 200
RECORDS = 200


def parse_start(text: str) -> list[object]:
    """The values that the text starts with: one for JSON, several for JSON Lines, none if it is neither."""
    decoder = json.JSONDecoder(strict=False)
    values: list[object] = []
    for value in _closed_values(text):
        try:
            values.append(decoder.decode(value))
        except ValueError:
            break
        if len(values) >= RECORDS:
            break
    return values


def json_variables(values: list[object]) -> Listing:
    document = values[0] if len(values) == 1 else values
    names = _declared_columns(document) or _largest_table(document) or _keys([document])
    if not names:
        raise UninspectableError("the JSON holds no records with named fields")
    return Listing(names)


def _closed_values(text: str) -> Iterator[str]:
    """Each top-level array or object; an unfinished one is cut after its last whole member and closed."""
    stack: list[str] = []
    start = cut = 0
    for token in TOKEN.finditer(text):
        mark = token[0]
        if mark in CLOSERS and len(stack) < MAX_DEPTH:
            stack.append(CLOSERS[mark])
            cut = token.end()
        elif mark in CLOSERS or not stack:
            return
        elif mark == ",":
            cut = token.start()
        elif mark in ("]", "}"):
            stack.pop()
            cut = token.end()
            if not stack:
                yield text[start:cut]
                start = cut
    if stack:
        yield text[start:cut] + "".join(reversed(stack))


def _members(document: object) -> Iterator[tuple[str, object]]:
    """The document and the members of its nested objects, outermost first."""
    queue: deque[tuple[str, object]] = deque([("", document)])
    while queue:
        key, value = queue.popleft()
        yield key, value
        if isinstance(value, dict):
            queue.extend(value.items())


def _declared_columns(document: object) -> tuple[str, ...]:
    for key, value in _members(document):
        if key in COLUMN_KEYS and isinstance(value, list):
            names = [
                next(filter(None, map(item.get, NAME_KEYS)), None) if isinstance(item, dict) else item for item in value
            ]
            if found := tuple(name for name in names if isinstance(name, str)):
                return found
    return ()


def _largest_table(document: object) -> tuple[str, ...]:
    tables = (_as_table(value) for _, value in _members(document))
    return max((table for table in tables if table[1]), key=lambda table: table[0], default=(0, ()))[1]


def _as_table(value: object) -> tuple[int, tuple[str, ...]]:
    """The number of cells and the column names, if the value is laid out by rows or by columns."""
    if isinstance(value, list) and value:
        rows = [[str(cell) for cell in row] for row in value[:RECORDS] if isinstance(row, list)]
        names = (find_header(rows) or ()) if rows else _keys(value[:RECORDS])
        return len(value) * len(names), names
    if isinstance(value, dict):
        columns = {key: cells for key, cells in value.items() if isinstance(cells, list) and cells}
        if len(columns) * 2 > len(value) and not any(isinstance(cells[0], dict | list) for cells in columns.values()):
            return sum(map(len, columns.values())), tuple(value)
    return 0, ()


def _keys(records: list[object]) -> tuple[str, ...]:
    names: dict[str, None] = {}
    for record in records:
        if isinstance(record, dict):
            inner = next((record[key] for key in ENVELOPE_KEYS if isinstance(record.get(key), dict)), None)
            wrapped = inner is not None and ("type" in record or "geometry" in record)
            names.update(dict.fromkeys(inner if inner is not None and wrapped else record))
    return tuple(names)
