"""What a check concludes, and the words for it."""

from collections.abc import Callable, Iterable
from itertools import islice

from msgspec import Struct

from fairlib.model.assessment import Fact, Outcome
from fairlib.model.visit import Visit

MAX_FACTS = 8
MAX_FACT_LENGTH = 300
_MAX_QUOTE_LENGTH = 120
_MAX_LISTED = 4


class Verdict(Struct, frozen=True):
    outcome: Outcome
    reason: str
    facts: tuple[Fact, ...] = ()
    advice: str | None = None  # in place of the check's general advice
    certain: bool = False  # a failure that nothing out of reach could reverse


def passed(reason: str, facts: Iterable[Fact] = ()) -> Verdict:
    return Verdict(Outcome.PASS, reason, _bounded(facts))


def failed(reason: str, facts: Iterable[Fact] = (), advice: str | None = None, *, certain: bool = False) -> Verdict:
    return Verdict(Outcome.FAIL, reason, _bounded(facts), advice, certain)


def undecided(reason: str, facts: Iterable[Fact] = (), advice: str | None = None) -> Verdict:
    return Verdict(Outcome.INDETERMINATE, reason, _bounded(facts), advice)


def inapplicable(reason: str, facts: Iterable[Fact] = ()) -> Verdict:
    return Verdict(Outcome.NOT_APPLICABLE, reason, _bounded(facts))


def either(*verdicts: Verdict) -> Verdict:
    """Passes when one of the alternatives does, and fails only when none could."""
    return _joined(verdicts, (Outcome.PASS, Outcome.INDETERMINATE, Outcome.FAIL), all)


def both(*verdicts: Verdict) -> Verdict:
    """Fails when one of the conditions does, and passes only when all that apply do."""
    return _joined(verdicts, (Outcome.FAIL, Outcome.INDETERMINATE, Outcome.PASS), any)


def _joined(
    verdicts: tuple[Verdict, ...], ranked: tuple[Outcome, ...], is_certain: Callable[[Iterable[bool]], bool]
) -> Verdict:
    for outcome in ranked:
        if chosen := [verdict for verdict in verdicts if verdict.outcome is outcome]:
            return Verdict(
                outcome,
                " ".join(dict.fromkeys(verdict.reason for verdict in chosen[:_MAX_LISTED])),
                _bounded(fact for verdict in chosen for fact in verdict.facts),
                " ".join(dict.fromkeys(verdict.advice for verdict in chosen if verdict.advice)) or None,
                is_certain(verdict.certain for verdict in chosen),
            )
    return verdicts[0]


def shorten(text: str, length: int = _MAX_QUOTE_LENGTH) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def listing(values: Iterable[str], word: str = "and", limit: int = _MAX_LISTED) -> str:
    """Distinct values as "a, b and c", cut short when there are many."""
    distinct = list(dict.fromkeys(values))
    shown = [shorten(value) for value in distinct[:limit]]
    if len(distinct) > limit:
        shown.append(f"{len(distinct) - limit:,} more")
    return f"{', '.join(shown[:-1])} {word} {shown[-1]}" if len(shown) > 1 else "".join(shown)


def values_of(facts: Iterable[Fact]) -> str:
    return listing(fact.value for fact in facts)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def answer(visit: Visit) -> str:
    """What became of a request, as a phrase."""
    return visit.cause or (f"HTTP {visit.status}" if visit.status else visit.reach.value)


def visit_fact(visit: Visit, source: str = "request") -> Fact:
    moved = f" at {visit.final_url}" if visit.final_url != visit.url else ""
    return Fact(answer(visit) + moved, source, visit.url)


def _bounded(facts: Iterable[Fact]) -> tuple[Fact, ...]:
    return tuple(
        fact
        if len(fact.value) <= MAX_FACT_LENGTH
        else Fact(shorten(fact.value, MAX_FACT_LENGTH), fact.source, fact.url)
        for fact in dict.fromkeys(islice(facts, MAX_FACTS))
    )
