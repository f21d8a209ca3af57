"""Licences named in words. A name is read as a family and a version, so that neighbours cannot be confused."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from fairlib.vocabularies import creative_commons
from fairlib.vocabularies.keys import word_set
from fairlib.vocabularies.license_words import (
    SHORTEST_MENDED,
    STOPS,
    Words,
    mend,
    significant,
    split_words,
    table,
    table_words,
    tokens,
)
from fairlib.vocabularies.phrases import Phrases

_FROM_VERSION = re.compile(r"-\d+\.\d")
_BEFORE_VERSION = word_set("public as published by free software foundation either agreement ; ,")
_BEFORE_NAME = word_set("licensed released available distributed published covered under by a an")
_ONE_WORD_NAMES = word_set("MIT ISC Zlib Unlicense WTFPL PostgreSQL")  # the rest are words such as "Fair" and "JSON"
_LONGEST_MENDED_TEXT = 40


class Mention(NamedTuple):
    family: str  # such as CC-BY-NC or LGPL
    id: str | None  # None without a version that SPDX lists


_Reading = tuple[Mention, int]  # and the position after it


def mention_of(spdx_id: str) -> Mention:
    return Mention(_FROM_VERSION.split(spdx_id)[0], spdx_id)


def index_spellings(names: Mapping[str, str]) -> dict[str, str]:
    """The significant words of every id and name, for the snapshot. Creative Commons names are parsed instead."""
    spellings: dict[str, str] = {}
    for spdx_id, name in names.items():
        for spelling in () if spdx_id.startswith(("CC-BY", "CC0")) else (spdx_id, name):
            spellings.setdefault(" ".join(tokens(spelling)), spdx_id)
    return spellings


class NameReader:
    def __init__(self, names: Mapping[str, str], spellings: Mapping[str, str]) -> None:
        self._ids = {spdx_id.lower(): spdx_id for spdx_id in names}
        self._spellings = spellings

    def spdx_id(self, text: str) -> str | None:
        """An id in any case. SPDX has replaced GPL-3.0 by GPL-3.0-only, and GPL-3.0+ by GPL-3.0-or-later."""
        key = text.strip().lower()
        successor = f"{key[:-1]}-or-later" if key.endswith("+") else f"{key}-only"
        return self._ids.get(successor) or self._ids.get(key)

    def mentions(self, text: str) -> list[Mention]:
        if found := self.spdx_id(text):
            return [mention_of(found)]
        written = split_words(text)
        if STOPS.issuperset(written):
            return []
        words = significant(self._mended(written))
        if found := self.spdx_id(self._by_sorted_words.get(_sorted_key(words.tokens), "")):
            return [mention_of(found)]
        return list(self._scan(words))

    def mention_of_deed(self, deed: creative_commons.Deed) -> Mention:
        """A port that SPDX does not list counts as the licence that it was ported from."""
        ported = self._versioned(deed.family, deed.version, f"-{deed.port}")
        return Mention(deed.family, ported or self._versioned(deed.family, deed.version))

    def _scan(self, words: Words) -> Iterator[Mention]:
        position = 0
        while position < len(words.tokens):
            readers = (self._read_deed, self._read_family, self._read_spdx_name)
            readings = filter(None, (read(words, position) for read in readers))
            mention, end = max(readings, key=lambda reading: reading[1], default=(None, position + 1))
            if mention and not _is_denied(words, position):
                yield mention
            position = end

    def _read_deed(self, words: Words, start: int) -> _Reading | None:
        found = creative_commons.read_name(words, start)
        return (self.mention_of_deed(found[0]), found[1]) if found else None

    def _read_family(self, words: Words, start: int) -> _Reading | None:
        distinctive, ordinary = table("family").match(words.tokens, start), table("ordinary").match(words.tokens, start)
        if not (found := max(filter(None, (distinctive, ordinary)), key=lambda match: match[1], default=None)):
            return None
        name, end = found
        family = mention_of(name).family
        place = end + len(list(takewhile(_BEFORE_VERSION.__contains__, words.tokens[end : end + 10])))
        if version := words.version_at(place):
            if words.has_second_version(place + 1):
                return Mention(family, None), place + 1
            later = "later" in words.tokens[place : place + 9] or words.at(place + 1) == "+"
            open_ended = self._versioned(family, version, "+") if later else None
            return Mention(family, open_ended or self._versioned(family, version)), place + 1
        if found is ordinary and not words.is_called_license(start, end):  # "an open database", "the general public"
            return None
        return Mention(family, self.spdx_id(name)), end  # the table gives an id where there is only one version

    def _read_spdx_name(self, words: Words, start: int) -> _Reading | None:
        found = self._phrases.match(words.tokens, start)
        if found is None or not (spdx_id := self.spdx_id(found[0])):
            return None
        end = found[1]
        called = words.is_called_license(start, end) or words.at(start - 1) in ("under", "or") or words.at(end) == "or"
        if end - start == 1:
            return (mention_of(spdx_id), end) if called and spdx_id in _ONE_WORD_NAMES else None
        return (mention_of(spdx_id), end) if called or end - start > 2 else None

    def _versioned(self, family: str, version: str, suffix: str = "") -> str | None:
        return self.spdx_id(f"{family}-{version if '.' in version else version + '.0'}{suffix}")

    def _mended(self, words: list[str]) -> list[str]:
        """Only a short text with a version or a word like "licence" is worth loading the fuzzy matcher for."""
        promising = any(word.startswith(("lic", "lis")) or (word[0].isdigit() and len(word) < 4) for word in words)
        if len(words) > _LONGEST_MENDED_TEXT or not promising:
            return words
        doubtful = {word for word in words if len(word) >= SHORTEST_MENDED and word not in self._dictionary}
        return mend(words, doubtful, list(self._dictionary)) if doubtful else words

    @cached_property
    def _phrases(self) -> Phrases[str]:
        return Phrases((spelling.split(), spdx_id) for spelling, spdx_id in self._spellings.items())

    @cached_property
    def _by_sorted_words(self) -> dict[tuple[str, ...], str]:
        return {_sorted_key(key.split()): spdx_id for key, spdx_id in reversed(list(self._spellings.items())) if key}

    @cached_property
    def _dictionary(self) -> dict[str, None]:
        """Ordered, since the first of two equally near words wins."""
        words = (*sorted(table_words() | _BEFORE_NAME), *" ".join(self._spellings).split())
        return dict.fromkeys(word for word in words if len(word) >= SHORTEST_MENDED and word.isalpha())


def _sorted_key(words: Sequence[str]) -> tuple[str, ...]:
    return tuple(sorted(word for word in words if word not in STOPS))


def _is_denied(words: Words, start: int) -> bool:
    """As in "not released under CC BY 4.0"."""
    before = reversed(words.tokens[max(start - 5, 0) : start])
    return next((word for word in before if word not in _BEFORE_NAME), "") == "not"
