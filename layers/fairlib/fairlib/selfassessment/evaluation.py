"""From answers to a scored result."""

from collections.abc import Sequence
from datetime import UTC, date, datetime
from math import fsum, prod

from fairlib.model.assessment import Score
from fairlib.selfassessment.answers import asked, in_force, is_prefilled
from fairlib.selfassessment.model import (
    Answers,
    Choice,
    Item,
    ItemOutcome,
    Question,
    Questionnaire,
    QuestionnaireRef,
    Response,
    Result,
)
from fairlib.version import __version__

_Answered = tuple[Question, list[Choice]]


def evaluate(questionnaire: Questionnaire, answers: Answers, today: date | None = None) -> Result:
    """Raises InputError for an unknown question or choice. An answer to a question that is not asked is ignored."""
    chosen = in_force(questionnaire, answers)
    threads: dict[str, list[_Answered]] = {}  # each question shares its list with its follow-ups
    for question in asked(questionnaire, chosen):
        thread = threads[question.id] = threads[question.when.question] if question.when else []
        thread.append((question, [choice for choice in question.choices if choice.id in chosen.get(question.id, ())]))
    items = tuple(_item(thread, answers) for name, thread in threads.items() if thread[0][0].id == name)
    return Result(
        status="incomplete" if any(item.outcome == "unanswered" for item in items) else "complete",
        answered_on=today or datetime.now(UTC).date(),
        software=__version__,
        dataset=answers.dataset,
        questionnaire=QuestionnaireRef(
            questionnaire.id, questionnaire.version, questionnaire.title, questionnaire.specification
        ),
        prefill=answers.prefill,
        score=_score(items),
        principles={key: _score([item for item in items if item.principle == key]) for key in "FAIR"},
        items=items,
    )


def _score(items: Sequence[Item]) -> Score:
    earned, total, undetermined, not_applicable = (
        round(fsum(getattr(item, part) for item in items), 6)
        for part in ("earned", "total", "undetermined", "not_applicable")
    )
    return Score(earned, total, round(100 * earned / total, 2) if total else 0.0, undetermined, not_applicable)


def _item(thread: Sequence[_Answered], answers: Answers) -> Item:
    """While a question or one of its follow-ups is open, the points that it could still earn are undetermined."""
    first, first_choices = thread[0]
    set_aside = any(not choice.applicable for choice in first_choices)
    best = 0 if set_aside else prod(_credit(choices) for _, choices in thread if choices)
    is_open = not set_aside and any(not choices for _, choices in thread)
    sure = 0 if is_open else best
    return Item(
        id=first.id,
        principle=first.principle,
        metric=first.metric,
        outcome="not_applicable" if set_aside else "unanswered" if is_open else _outcome(best),
        earned=round(first.points * sure, 6),
        total=first.points,
        undetermined=round(first.points * (best - sure), 6),
        not_applicable=first.points if set_aside else 0,
        responses=tuple(_response(question, choices, answers) for question, choices in thread),
        advice=tuple(dict.fromkeys(advice for answered in thread for advice in _advice(*answered))),
    )


def _credit(choices: Sequence[Choice]) -> float:
    """A follow-up that does not apply takes nothing away."""
    return min(1, round(sum(choice.credit if choice.applicable else 1 for choice in choices), 6))


def _outcome(credit: float) -> ItemOutcome:
    return "met" if credit == 1 else "partly_met" if credit else "not_met"


def _response(question: Question, choices: Sequence[Choice], answers: Answers) -> Response:
    return Response(
        question=question.id,
        text=question.text,
        choices=tuple(choice.id for choice in choices),
        labels=tuple(choice.label for choice in choices),
        prefilled=is_prefilled(answers, question.id),
    )


def _advice(question: Question, choices: Sequence[Choice]) -> list[str]:
    """Every lost or open point comes with something to read, if only the question's help."""
    if not choices:
        return [question.help]
    own = [choice.advice for choice in choices if choice.advice]
    return own if own or _credit(choices) == 1 else [question.advice or question.help]
