"""Compact identifiers, checked against the identifiers.org registry."""

import re
import warnings
from collections.abc import Mapping

from fairlib.vocabularies.snapshot import Scheme

_REPEATED_GROUP = re.compile(r"(?<!\\)\)(?:[*+]|\{\d*,\}|\{\d*,?\d\d+\})")
_CHARACTER_OR_CLASS = re.compile(r"\\.|\[[^\]]*\]")
_OWN_PREFIX = re.compile(r"\^?\(?([\w.]+):")
_MOST_REPEATS = 3
_LONGEST_CHECKED = 150


def make_scheme(pattern: str, embedded: bool) -> Scheme:
    """Drops a pattern that Python cannot compile or that could backtrack for long."""
    outline = _CHARACTER_OR_CLASS.sub("x", pattern)
    repeats = outline.count("*") + outline.count("+") + outline.count(",}")
    if not pattern or _REPEATED_GROUP.search(outline) or repeats > _MOST_REPEATS:
        return Scheme(None, embedded)
    try:
        with warnings.catch_warnings(action="error"):
            re.compile(pattern, re.ASCII)
    except (re.error, Warning, ValueError, OverflowError, RecursionError):
        return Scheme(None, embedded)
    return Scheme(pattern, embedded)


def find_compact_identifier(text: str, schemes: Mapping[str, Scheme]) -> str | None:
    written, _, local = text.strip().partition(":")
    prefix = written.lower()
    scheme = schemes.get(prefix)
    if scheme is None or len(local.split()) != 1:
        return None
    local = local.strip()
    if not scheme.embedded:
        return f"{prefix}:{local}" if _fits(local, scheme) else None
    if local.lower().startswith(f"{prefix}:"):  # the older form, chebi:CHEBI:36927
        local = local[len(prefix) + 1 :]
    own = _OWN_PREFIX.match(scheme.pattern or "")
    spellings = (own[1], written) if own and own[1].lower() == prefix else (written, prefix.upper(), prefix)
    return next((f"{spelling}:{local}" for spelling in spellings if _fits(f"{spelling}:{local}", scheme)), None)


def _fits(identifier: str, scheme: Scheme) -> bool:
    if scheme.pattern is None:
        return True
    try:
        return len(identifier) <= _LONGEST_CHECKED and re.fullmatch(scheme.pattern, identifier, re.ASCII) is not None
    except re.error:  # a snapshot edited by hand
        return False
