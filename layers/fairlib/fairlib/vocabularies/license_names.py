"""Licences named in words. A name is read as a family and a version, so that neighbours cannot be confused."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import takewhile
from typing import NamedTuple

from fairlib.vocabularies.keys import fold
from fairlib.vocabularies.phrases import Phrases
from fairlib.vocabularies.tables import read_table, split_cell

_TOKEN = re.compile(r"\d+(?:\.\d+)*|[^\W\d_]+|\+|[.;](?!\S)")
_LOOSE_VERSION = re.compile(r"(?<![\d.])(\d)[-_,](\d)(?![\d.]|[- _]?clause)")
_RUN_TOGETHER = re.compile(r"\b(?:cc)?(?:by)?(?:nc|nd|sa){0,2}\b|\b[al]?gplv\b")
_FILLER = frozenset(
    [
        "the",
        "license",
        "licence",
        "licenses",
        "licences",
        "lizenz",
        "licencia",
        "licenza",
        "licentie",
        "version",
        "ver",
        "v",
    ]
)
_LICENSING = re.compile(r"li[cs]en[csz]|lizenz")
_CC_ELEMENTS = ("BY", "NC", "ND", "SA")
_CC_EDITIONS = frozenset(
    ["international", "internacional", "internationale", "internazionale", "unported", "generic", "universal"]
)
_BEFORE_VERSION = frozenset(
    ["public", "as", "published", "by", "free", "software", "foundation", "either", "agreement", ";", "."]
)
_BEFORE_NAME = frozenset(
    ["licensed", "released", "available", "distributed", "published", "covered", "under", "by", "a", "an"]
)
_ONE_WORD_NAMES = frozenset({"MIT", "ISC", "Zlib", "Unlicense", "WTFPL", "PostgreSQL"})
_SHORTEST_CORRECTED = 6
_LONGEST_CORRECTED_TEXT = 40


class Mention(NamedTuple):
    family: str  # such as CC-BY-NC or LGPL
    id: str | None  # None without a version that SPDX lists


def tokens(text: str) -> list[str]:
    """Words, version numbers and sentence ends, without the words that any licence's name may have."""
    text = _LOOSE_VERSION.sub(r"\1.\2", fold(text)).replace("_", " ")
    text = _RUN_TOGETHER.sub(lambda run: " ".join(re.findall(r"cc|by|nc|nd|sa|[al]?gpl", run[0])), _spaced(text))
    return [word.removesuffix(".0") for word in _TOKEN.findall(text) if word not in _FILLER]


def _spaced(text: str) -> str:
    return re.sub(r"(?<=[a-z])(?=\d)", " ", text)


@cache
def _table(kind: str) -> Phrases[str]:
    rows = (row for row in read_table("license_names") if row["kind"] == kind)
    return Phrases((tokens(name), row["meaning"]) for row in rows for name in split_cell(row["names"]))


class NameReader:
    def __init__(self, names: Mapping[str, str]) -> None:
        self._names = names
        self._ids = {spdx_id.lower(): spdx_id for spdx_id in names}

    def spdx_id(self, text: str) -> str | None:
        """An id in any case. SPDX has replaced GPL-3.0 by GPL-3.0-only, and GPL-3.0+ by GPL-3.0-or-later."""
        key = text.strip().lower()
        successor = f"{key[:-1]}-or-later" if key.endswith("+") else f"{key}-only"
        return self._ids.get(successor) or self._ids.get(key)

    def mentions(self, text: str) -> list[Mention]:
        if found := self.spdx_id(text):
            return [mention_of(found)]
        words = tokens(text)
        licensing = bool(_LICENSING.search(fold(text)))
        if len(words) <= _LONGEST_CORRECTED_TEXT and (licensing or any(word[0].isdigit() for word in words)):
            words = self._corrected(words)
        if found := self._whole_name(words):
            return [mention_of(found)]
        return list(self._scan(words, text, licensing))

    def _whole_name(self, words: Sequence[str]) -> str | None:
        """SPDX's name or id in any word order. Creative Commons names are parsed, which needs no index."""
        return None if not words or _table("cc").match(words, 0) else self._by_sorted_words.get(_sorted_key(words))

    def _scan(self, words: Sequence[str], text: str, licensing: bool) -> Iterator[Mention]:
        position = 0
        while position < len(words):
            readings = [self._read_creative_commons(words, position), self._read_family(words, position)]
            if licensing and not readings[0]:
                readings.append(self._read_spdx_name(words, position, text))
            mention, end = max(filter(None, readings), key=lambda reading: reading[1], default=(None, position + 1))
            if mention and not _is_denied(words, position):
                yield mention
            position = end

    def _read_creative_commons(self, words: Sequence[str], start: int) -> tuple[Mention, int] | None:
        anchor = _table("cc").match(words, start)
        position = anchor[1] if anchor else start
        if not anchor and not _table("element").match(words, start):
            return None
        parts: set[str] = set()
        version = port = ""
        for _ in range(12):
            word = words[position] if position < len(words) else ""
            if element := _table("element").match(words, position):
                parts.add(element[0])
                position = element[1]
            elif (parts or version) and (place := _table("port").match(words, position)):
                port, position = place
            elif word in _CC_EDITIONS or word == "public":
                position += 1
            elif not version and _is_version(word):
                version, position = word, position + 1
            else:
                break
        # "Attribution 4.0" is Creative Commons' only at the start or with an edition: other licences use the word.
        if not anchor and not ("BY" in parts and version and (start == 0 or _CC_EDITIONS & {*words[start:position]})):
            return None
        mention = self.creative_commons(parts, version, port)
        return (mention, position) if mention else None

    def creative_commons(self, parts: set[str], version: str, port: str) -> Mention | None:
        """A port that SPDX does not list counts as the licence that it was ported from."""
        if family := next((name for name in ("CC0", "CC-PDM") if name in parts), None):
            return Mention(family, self._versioned(family, version or "1"))  # each has only ever had one version
        if parts.isdisjoint(_CC_ELEMENTS):
            return None
        family = "-".join(["CC", *(element for element in _CC_ELEMENTS if element in parts)])
        general = self._versioned(family, version)
        return Mention(family, self.spdx_id(f"{general}-{port}") or general)

    def _read_family(self, words: Sequence[str], start: int) -> tuple[Mention, int] | None:
        found = _table("family").match(words, start)
        if found is None:
            return None
        name, end = found
        family = mention_of(name).family
        skipped = sum(1 for _ in takewhile(_BEFORE_VERSION.__contains__, words[end : end + 10]))
        version = words[end + skipped] if end + skipped < len(words) else ""
        if not _is_version(version) or "." in words[end : end + skipped]:
            return Mention(family, self.spdx_id(name)), end  # the table gives an id where there is only one version
        end += skipped + 1
        later = "later" in words[end : end + 8] or "+" in words[end : end + 1]
        return Mention(
            family, (later and self._versioned(family, version, "+")) or self._versioned(family, version)
        ), end

    def _read_spdx_name(self, words: Sequence[str], start: int, text: str) -> tuple[Mention, int] | None:
        """Many SPDX names are ordinary words ("Fair", "JSON"), so a short one must be called a licence."""
        found = self._spdx_phrases.match(words, start)
        if found is None:
            return None
        spdx_id, end = found
        if end - start == 1:
            called = rf"\b{spdx_id}\)?[ -](?i:licen[cs]e|lizenz)|(?i:licen[cs]e:?|under(?: the)?) {spdx_id}(?![\w-])"
            if spdx_id not in _ONE_WORD_NAMES or not re.search(called, text):
                return None
        return mention_of(spdx_id), end

    def _versioned(self, family: str, version: str, suffix: str = "") -> str | None:
        return self.spdx_id(f"{family}-{version if '.' in version else version + '.0'}{suffix}")

    def _corrected(self, words: list[str]) -> list[str]:
        """Mends typing slips in long words. Numbers and short codes, which tell neighbours apart, are never touched."""
        doubtful = {word for word in words if len(word) >= _SHORTEST_CORRECTED and word.isalpha()} - _table_words()
        if not doubtful or not (doubtful := doubtful - self._known_words):
            return words
        from rapidfuzz.distance import OSA
        from rapidfuzz.process import extractOne

        mended = {}
        for word in doubtful:
            slips = 2 if len(word) >= 2 * _SHORTEST_CORRECTED else 1
            if nearest := extractOne(word, self._long_words, scorer=OSA.distance, score_cutoff=slips):
                mended[word] = nearest[0]
        return [word for word in (mended.get(word, word) for word in words) if word not in _FILLER]

    @cached_property
    def _spellings(self) -> list[tuple[list[str], str]]:
        return [
            (tokens(spelling), self.spdx_id(spdx_id) or spdx_id)
            for spdx_id, name in self._names.items()
            for spelling in (spdx_id, name)
        ]

    @cached_property
    def _spdx_phrases(self) -> Phrases[str]:
        return Phrases(self._spellings)

    @cached_property
    def _by_sorted_words(self) -> dict[tuple[str, ...], str]:
        return {_sorted_key(words): spdx_id for words, spdx_id in reversed(self._spellings) if words}

    @cached_property
    def _known_words(self) -> set[str]:
        return _table_words() | self._spdx_phrases.words()

    @cached_property
    def _long_words(self) -> list[str]:
        ranked = (*sorted(_table_words()), *sorted(self._spdx_phrases.words()))
        return [word for word in ranked if len(word) >= _SHORTEST_CORRECTED]


def mention_of(spdx_id: str) -> Mention:
    family = re.split(r"-\d+\.\d", spdx_id)[0]
    return Mention(family, spdx_id)


@cache
def _table_words() -> frozenset[str]:
    tables = (_table(kind).words() for kind in ("cc", "element", "port", "family"))
    return _FILLER.union(_CC_EDITIONS, _BEFORE_NAME, *tables)


def _sorted_key(words: Sequence[str]) -> tuple[str, ...]:
    return tuple(sorted(word for word in words if word not in ".;"))


def _is_version(word: str) -> bool:
    return word[:1].isdigit() and word[1:2] in ("", ".")


def _is_denied(words: Sequence[str], start: int) -> bool:
    """As in "not released under CC BY 4.0"."""
    return next((word for word in reversed(words[max(start - 5, 0) : start]) if word not in _BEFORE_NAME), "") == "not"
