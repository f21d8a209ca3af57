"""The project's own tables, kept as CSV in `data/`."""

import csv
from pathlib import Path

DATA = Path(__file__).with_name("data")


def read_table(name: str) -> list[dict[str, str]]:
    with (DATA / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, restval=""))


def split_cell(cell: str) -> tuple[str, ...]:
    """The values of a cell that holds several, between semicolons."""
    return tuple(value.strip() for value in cell.split(";") if value.strip())
