"""Spelling-blind keys for names and addresses."""

import re
import unicodedata
from collections.abc import Iterator

_WORD = re.compile(r"[^\W_]+")
_URL = re.compile(r"(?:https?://|info:eu-repo/|\bwww\.|\bcreativecommons\.org/)[^\s<>\"'|()\[\]{}]+", re.IGNORECASE)
_URL_HEAD = re.compile(r"(?:https?://)?(?:www\.)?")
_BOUNDARY = re.compile(r"[/#_:=?]")
_LONGEST_NAMESPACE = 200


def fold(text: str) -> str:
    """Lower case, without accents."""
    if text.isascii():
        return text.lower()
    return "".join(char for char in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(char))


def words(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


def name_key(text: str) -> str:
    """Letters and digits alone: "Open Access", "open-access" and "openAccess" share a key."""
    return "".join(words(text))


def url_key(url: str) -> str:
    """An address without its scheme, "www." and closing separator, in lower case."""
    url = url.strip().lower()
    head = _URL_HEAD.match(url)
    return url[head.end() if head else 0 :].rstrip("/#_:=?")


def url_prefixes(url: str) -> Iterator[str]:
    """The keys of an address and of every namespace that it may lie in, longest first."""
    key = url_key(url)
    yield key
    for boundary in reversed(list(_BOUNDARY.finditer(key, 0, _LONGEST_NAMESPACE))):
        yield key[: boundary.start()]


def split_urls(text: str) -> tuple[list[str], str]:
    """The addresses in a text, and the text with a full stop in the place of each."""
    return [url.rstrip(".,;:!") for url in _URL.findall(text)], _URL.sub(" . ", text)


def is_address(text: str) -> bool:
    return text.lstrip().lower().startswith(("http://", "https://", "urn:", "info:", "ddi:", "eml:", "www."))
