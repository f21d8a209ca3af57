"""Access levels, from a vocabulary's URI or term, or from plain words."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from msgspec import Struct

from fairlib.model.assessment import AccessLevel
from fairlib.vocabularies.keys import fold, name_key, split_urls, url_key, word_set
from fairlib.vocabularies.phrases import Phrases
from fairlib.vocabularies.tables import read_table, split_cell

# Where a text gives several levels, the first here stands: "restricted until the embargo ends" is an embargo.
_LEVELS: tuple[AccessLevel, ...] = ("embargoed", "closed", "restricted", "public")
_NEGATED: dict[AccessLevel, AccessLevel] = {"public": "restricted", "restricted": "public"}
_NEGATIONS = word_set(
    "no not non never without cannot t neither nor nicht kein keine keinen ohne pas sans aucun aucune sin nao sem "
    "senza nessun nessuna niet geen zonder nie bez brak inte ikke"
)
# What may stand between a negation and its phrase: "not yet made publicly available".
_LINKS = word_set(
    "a an the any be been yet longer currently made under subject to as in known further special or fully "
    "d de en un une es esta hay e sont est mehr"
)
_DENIALS = word_set("none keine aucune ninguna nessuna geen lifted expired ended")
_AUXILIARIES = word_set("has have been is was period")
_FIELD_NAME = re.compile(r"access(?:[ _]?(?:level|rights?|status|type))?\s*[:=]", re.IGNORECASE)
_TOKEN = re.compile(r"[^\W_]+|[.,;!?]")
_REACH = 5


class AccessTerm(Struct, frozen=True):
    level: AccessLevel
    machine_readable: bool = False  # a vocabulary's URI
    standard: bool = False  # a vocabulary's URI, term or label, rather than free text that implies the level


def find_access(text: str) -> AccessTerm | None:
    urls, prose = split_urls(text)
    terms = _terms()
    if coded := [terms[key] for key in map(url_key, urls) if key in terms]:
        return min(coded, key=lambda term: _LEVELS.index(term.level))
    if term := terms.get(name_key(_FIELD_NAME.sub("", prose, count=1))):
        return term
    implied = set(_implied_levels(_TOKEN.findall(fold(prose))))
    return next((AccessTerm(level) for level in _LEVELS if level in implied), None)


def _implied_levels(words: Sequence[str]) -> Iterator[AccessLevel]:
    position = 0
    while position < len(words):
        found = _phrases().match(words, position)
        if found is None:
            position += 1
            continue
        level, end = found
        if level and _is_denied(words, position, end):
            level = _NEGATED.get(level)
        if level:
            yield level
        position = end


def _is_denied(words: Sequence[str], start: int, end: int) -> bool:
    """As in "not publicly available", "access restrictions: none" and "the embargo has expired"."""
    before = next((word for word in reversed(words[max(start - _REACH, 0) : start]) if word not in _LINKS), "")
    after = [word for word in words[end : end + _REACH] if word not in _AUXILIARIES]
    return before in _NEGATIONS or after[:2] in (["no"], ["no", "."]) or not _DENIALS.isdisjoint(after[:1])


def _rows(*kinds: str) -> Iterator[tuple[str, AccessLevel | None, str]]:
    levels: dict[str, AccessLevel] = {level: level for level in _LEVELS}
    for row in read_table("access"):
        if row["kind"] in kinds:
            yield from ((row["kind"], levels.get(row["level"]), value) for value in split_cell(row["values"]))


@cache
def _terms() -> dict[str, AccessTerm]:
    """What gives a level when it is the whole value."""
    return {
        url_key(value) if kind == "uri" else name_key(value): AccessTerm(level, kind == "uri", kind != "word")
        for kind, level, value in _rows("uri", "term", "word")
        if level
    }


@cache
def _phrases() -> Phrases[AccessLevel | None]:
    """What gives a level inside a sentence. A phrase without a level hides a shorter one that would mislead."""
    return Phrases((_TOKEN.findall(fold(value)), level) for _, level, value in _rows("phrase"))
