"""What an interrupted harvest has been told so far.

A harvest that meets a long wait is started again later. With its journal it asks only for what it still lacks, so
every start makes progress.
"""

import threading
from collections import Counter
from typing import Self

import msgspec

from fairlib.web.hop import Answer, Ask, Failure

JOURNAL_VERSION = 1


class _Saved(msgspec.Struct):
    version: int
    answers: list[tuple[Ask, Answer]]
    failures: list[tuple[Ask, Failure]]
    tries: list[tuple[Ask, int]]


class Journal:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._results: dict[Ask, Answer | Failure] = {}
        self._tries: Counter[Ask] = Counter()

    def result(self, ask: Ask) -> Answer | Failure | None:
        return self._results.get(ask)

    def keep(self, ask: Ask, result: Answer | Failure) -> None:
        with self._lock:
            self._results[ask] = result

    def tries(self, ask: Ask) -> int:
        return self._tries[ask]

    def note_try(self, ask: Ask) -> None:
        with self._lock:
            self._tries[ask] += 1

    def dump(self) -> bytes:
        with self._lock:
            results, tries = list(self._results.items()), list(self._tries.items())
        answers = [(ask, result) for ask, result in results if isinstance(result, Answer)]
        failures = [(ask, result) for ask, result in results if isinstance(result, Failure)]
        return msgspec.msgpack.encode(_Saved(JOURNAL_VERSION, answers, failures, tries))

    @classmethod
    def load(cls, data: bytes | None) -> Self:
        """What cannot be read is an empty journal: the harvest just asks again."""
        journal = cls()
        try:
            saved = msgspec.msgpack.decode(data or b"", type=_Saved)
        except msgspec.MsgspecError:
            return journal
        if saved.version == JOURNAL_VERSION:
            journal._results = {**dict(saved.answers), **dict(saved.failures)}
            journal._tries.update(dict(saved.tries))
        return journal
