"""Finding known phrases in a run of words, in time linear in its length."""

from collections.abc import Iterable, Sequence
from typing import Generic, TypeVar

Meaning = TypeVar("Meaning")


class Phrases(Generic[Meaning]):
    """Phrases and their meanings. Where two are spelt alike, the first stands."""

    def __init__(self, entries: Iterable[tuple[Sequence[str], Meaning]]) -> None:
        self._meanings: dict[tuple[str, ...], Meaning] = {}
        self._longest: dict[str, int] = {}
        for phrase, meaning in entries:
            if phrase:
                self._meanings.setdefault(tuple(phrase), meaning)
                self._longest[phrase[0]] = max(len(phrase), self._longest.get(phrase[0], 0))

    def match(self, words: Sequence[str], start: int) -> tuple[Meaning, int] | None:
        """The meaning and the end of the longest phrase that begins at `start`."""
        longest = self._longest.get(words[start], 0) if start < len(words) else 0
        for end in range(min(start + longest, len(words)), start, -1):
            if (phrase := tuple(words[start:end])) in self._meanings:
                return self._meanings[phrase], end
        return None

    def words(self) -> set[str]:
        return {word for phrase in self._meanings for word in phrase}
