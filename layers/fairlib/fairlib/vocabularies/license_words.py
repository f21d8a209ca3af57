"""The words of a licence's name, however they are spaced, spelt or mistyped."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from fairlib.vocabularies.keys import fold, word_set
from fairlib.vocabularies.phrases import Phrases
from fairlib.vocabularies.tables import read_table, split_cell

STOPS = word_set(". ; ,")
SHORTEST_MENDED = 5
_SHORTEST_WITH_TWO_SLIPS = 12

_TOKEN = re.compile(r"\d+(?:\.\d+)*|[^\W\d_]+|\+|(?<!\bv)(?<!\bver)[.;](?!\S)|,(?= \d(?!\.\d))")
_LOOSE_VERSION = re.compile(r"(?<![\d.])(\d)[-_,](\d)(?![\d.]|[- _]?clause)")
_RUN_TOGETHER = re.compile(r"(?:cc)?(?:by)?(?:nc|nd|sa){0,2}v?|[al]?gplv")
_CODE = re.compile(r"cc|by|nc|nd|sa|[al]?gpl")
_LICENSE = word_set("license licence licenses licences")
_FILLER = _LICENSE | word_set("the lizenz licencia licenza licentie version ver v")


class Words(NamedTuple):
    """A text without the words that any licence's name may have or lack."""

    tokens: list[str]
    marks: frozenset[int]  # the positions before which the word "licence" stood

    def at(self, position: int) -> str:
        return self.tokens[position] if 0 <= position < len(self.tokens) else ""

    def is_called_license(self, start: int, end: int) -> bool:
        return end - start == len(self.tokens) or not self.marks.isdisjoint(range(start, end + 1))

    def version_at(self, position: int) -> str:
        word = self.at(position)
        return word if word[:1].isdigit() and word[1:2] in ("", ".") else ""

    def has_second_version(self, position: int) -> bool:
        """As after the 2 of "GPL 2 or 3"."""
        return bool(self.version_at(position + (self.at(position) in ("or", "and"))))


def split_words(text: str) -> list[str]:
    """Words, version numbers and sentence ends. "CCBYNC4_0" gives cc, by, nc and 4."""
    words = []
    for word in _TOKEN.findall(_LOOSE_VERSION.sub(r"\1.\2", fold(text))):
        words += _CODE.findall(word) if _RUN_TOGETHER.fullmatch(word) else [word.removesuffix(".0")]
    return words


def significant(words: Iterable[str]) -> Words:
    tokens: list[str] = []
    marks = set()
    for word in words:
        if word in _LICENSE:
            marks.add(len(tokens))
        elif word not in _FILLER:
            tokens.append(word)
    return Words(tokens, frozenset(marks))


def tokens(name: str) -> list[str]:
    return significant(split_words(name)).tokens


def mend(words: Sequence[str], doubtful: Iterable[str], dictionary: Sequence[str]) -> list[str]:
    """Mends slips in long words. Numbers and short codes, which tell neighbours apart, are never touched."""
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extractOne

    mended = {}
    for word in doubtful:
        slips = 2 if len(word) >= _SHORTEST_WITH_TWO_SLIPS else 1
        if nearest := extractOne(word, dictionary, scorer=OSA.distance, score_cutoff=slips):
            mended[word] = nearest[0]
    return [mended.get(word, word) for word in words]


@cache
def table(kind: str) -> Phrases[str]:
    """The phrases of one kind in license_names.csv."""
    rows = (row for row in _rows() if row["kind"] == kind)
    return Phrases((tokens(name), row["meaning"]) for row in rows for name in split_cell(row["names"]))


@cache
def table_words() -> frozenset[str]:
    return _FILLER.union(*(table(kind).words() for kind in {row["kind"] for row in _rows()}))


@cache
def _rows() -> list[dict[str, str]]:
    return read_table("license_names")
