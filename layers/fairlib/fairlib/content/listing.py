"""What the reader of one format found."""

from collections.abc import Iterable
from typing import NamedTuple

MAX_NAMES = 5000
MAX_NAME_LENGTH = 200


class Listing(NamedTuple):
    variables: tuple[str, ...]
    labels: tuple[str, ...] = ()  # other names for the same variables
    note: str | None = None  # why the list may be incomplete


def tidy(names: Iterable[str]) -> tuple[str, ...]:
    """Distinct, printable, one-line names, bounded in length and number."""
    lines = (" ".join(name[:MAX_NAME_LENGTH].split()) for name in names)
    printable = (line if line.isprintable() else "".join(filter(str.isprintable, line)) for line in lines)
    return tuple(dict.fromkeys(filter(None, printable)))[:MAX_NAMES]


def unite(listings: list[Listing], note: str | None = None) -> Listing:
    return Listing(
        tuple(name for listing in listings for name in listing.variables),
        tuple(label for listing in listings for label in listing.labels),
        note or next((listing.note for listing in listings if listing.note), None),
    )
