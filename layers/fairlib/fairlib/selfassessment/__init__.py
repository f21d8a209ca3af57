"""The questionnaire that researchers answer before deposit. Nothing here touches the network or the terminal."""

from fairlib.selfassessment.answers import parse_answers
from fairlib.selfassessment.evaluation import evaluate
from fairlib.selfassessment.model import Answers, Questionnaire, Result
from fairlib.selfassessment.prefill import prefill
from fairlib.selfassessment.questionnaire import bundled_questionnaire, parse_questionnaire
from fairlib.selfassessment.rendering import render_result

__all__ = [
    "Answers",
    "Questionnaire",
    "Result",
    "bundled_questionnaire",
    "evaluate",
    "parse_answers",
    "parse_questionnaire",
    "prefill",
    "render_result",
]
