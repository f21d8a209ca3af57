"""Questions, answers and the result, all serialisable with msgspec."""

from datetime import date
from typing import Literal

from msgspec import Struct

from fairlib.model.assessment import Score

Principle = Literal["F", "A", "I", "R"]
ItemOutcome = Literal["met", "partly_met", "not_met", "unanswered", "not_applicable"]
Chosen = dict[str, tuple[str, ...]]  # the ids of choices, by the id of their question

SELF_DECLARED = "Self-declared: this result rests on the respondent's own answers, which nobody has verified."


class Choice(Struct, frozen=True, kw_only=True):
    id: str
    label: str
    credit: float = 0  # the share of the points that it earns, from 0 to 1
    applicable: bool = True  # if not, the question's points are set aside
    exclusive: bool = False  # in a multiple-choice question, it goes with no other
    advice: str | None = None


class Condition(Struct, frozen=True):
    """An earlier question was asked, and one of these choices was made."""

    question: str
    choices: tuple[str, ...]


class Question(Struct, frozen=True, kw_only=True):
    id: str
    principle: Principle
    metric: str | None = None
    text: str
    help: str
    points: float = 1  # 0 for a follow-up, whose credit scales the points of the question that it follows
    multiple: bool = False
    when: Condition | None = None
    choices: tuple[Choice, ...]
    advice: str | None = None  # for an answer that loses points and has no advice of its own


class Questionnaire(Struct, frozen=True, kw_only=True):
    schema_version: Literal[1] = 1
    id: str
    version: str
    title: str
    introduction: str | None = None
    specification: str | None = None
    questions: tuple[Question, ...]


class Prefill(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """What an automated assessment suggests."""

    assessment: str
    identifier: str
    metric_set: str
    assessed_on: str
    answers: Chosen = {}


class Answers(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """The respondent's own answers stand over pre-filled ones. An empty one withdraws a pre-filled answer."""

    format: Literal[1] = 1
    dataset: str | None = None
    answers: Chosen = {}
    prefill: Prefill | None = None


class Response(Struct, frozen=True, kw_only=True):
    question: str
    text: str
    choices: tuple[str, ...]  # empty if unanswered
    labels: tuple[str, ...]
    prefilled: bool


class Item(Struct, frozen=True, kw_only=True):
    """A question with the follow-ups that were asked."""

    id: str
    principle: Principle
    metric: str | None
    outcome: ItemOutcome
    earned: float
    total: float
    undetermined: float
    not_applicable: float
    responses: tuple[Response, ...]
    advice: tuple[str, ...]


class QuestionnaireRef(Struct, frozen=True):
    id: str
    version: str
    title: str
    specification: str | None


class Result(Struct, frozen=True, kw_only=True):
    self_assessment_version: Literal[1] = 1  # not `schema_version`, so that nothing takes it for an assessment
    self_declared: Literal[True] = True
    notice: str = SELF_DECLARED
    status: Literal["complete", "incomplete"]
    answered_on: date
    software: str
    dataset: str | None
    questionnaire: QuestionnaireRef
    prefill: Prefill | None
    score: Score
    principles: dict[str, Score]
    items: tuple[Item, ...]
