"""The questionnaire. Answers are scored and returned, never stored."""

from typing import Any, Literal

import msgspec
from aws_lambda_powertools.event_handler import Response
from aws_lambda_powertools.event_handler.api_gateway import Router
from pydantic import Field

from fairlib import selfassessment
from fairlib.errors import InputError
from fairlib.report import FORMATS
from fairlib.store import open_store

from .. import replies, work
from ..openapi import returns
from ..problems import ApiError
from ..shapes import Strict

OWN_QUESTIONS = "config/questionnaire.yaml"

router = Router()


class GivenAnswers(Strict):
    dataset: str | None = Field(None, max_length=500)
    answers: dict[str, list[str]] = Field(default={}, description="The ids of choices, by the id of their question.")
    assessment: str | None = Field(None, description="Take what is left unanswered from this assessment.")


@router.get("/self-assessment", summary="Read the questionnaire", responses=returns("application/json"))
def get_questionnaire(assessment: str | None = None) -> Response[str]:
    questions = questionnaire()
    reply: dict[str, Any] = {"questionnaire": questions, "answers": prefilled(questions, assessment)}
    return replies.json_document(msgspec.to_builtins(reply))


@router.post("/self-assessment", summary="Score answers", responses=returns("application/json", "text/html"))
def score_answers(body: GivenAnswers, format: Literal["json", "html", "text"] = "json") -> Response[str]:
    questions = questionnaire()
    suggested = prefilled(questions, body.assessment)
    answers = selfassessment.Answers(
        dataset=body.dataset or suggested.dataset,
        answers={question: tuple(choices) for question, choices in body.answers.items()},
        prefill=suggested.prefill,
    )
    result = selfassessment.evaluate(questions, answers)
    return replies.document(selfassessment.render_result(result, format), FORMATS[format].media_type)


def questionnaire() -> selfassessment.Questionnaire:
    own = open_store().bucket.get(OWN_QUESTIONS)
    try:
        return selfassessment.parse_questionnaire(own, OWN_QUESTIONS) if own else selfassessment.bundled_questionnaire()
    except InputError as error:
        raise ApiError(503, f"The operator's questionnaire has a mistake: {error}") from error


def prefilled(questions: selfassessment.Questionnaire, job_id: str | None) -> selfassessment.Answers:
    if not job_id:
        return selfassessment.Answers()
    return selfassessment.prefill(questions, work.assessment_of(work.scored_job(job_id)))
