import json

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from fairlib.errors import InputError
from fairlib.scoring import load_metric_set
from fairlib.selfassessment import (
    Answers,
    Questionnaire,
    Result,
    bundled_questionnaire,
    evaluate,
    parse_answers,
    render_result,
)
from fairlib.selfassessment.answers import write_answers
from fairlib.selfassessment.model import Prefill

QUESTIONS = bundled_questionnaire()
BEST = {question.id: (question.choices[0].id,) for question in QUESTIONS.questions} | {
    "searchable": ("registry", "page")
}
ANY_ANSWERS = st.fixed_dictionaries(
    {}, optional={q.id: st.sampled_from([(), *((choice.id,) for choice in q.choices)]) for q in QUESTIONS.questions}
)


def result(**changes):
    return evaluate(QUESTIONS, Answers(answers=BEST | {name: tuple(text.split()) for name, text in changes.items()}))


def item(name, **changes):
    return next(each for each in result(**changes).items if each.id == name)


def suggested(answers):
    return Prefill(assessment="1", identifier="x", metric_set="fsf-0.8", assessed_on="2026-03-01", answers=answers)


def test_the_best_answers_earn_a_point_for_each_metric_of_the_specification():
    best = result()
    assert (best.status, best.score.earned, best.score.total) == ("complete", 13, 13)
    assert [each.metric for each in best.items] == [metric.id for metric in load_metric_set("fsf-draft-2020").metrics]
    assert {key: score.total for key, score in best.principles.items()} == {"F": 5, "A": 2, "I": 2, "R": 4}
    assert not any(each.advice for each in best.items)


@pytest.mark.parametrize(
    ("changes", "questions", "earned", "undetermined"),
    [
        ({"access_stated": "no", "access_level": "embargoed"}, ["access_stated"], 0, 0),
        ({"access_level": "closed", "embargo_date": "no"}, ["access_stated", "access_level"], 1, 0),
        (
            {"access_level": "embargoed", "embargo_date": "no"},
            ["access_stated", "access_level", "embargo_date"],
            0.5,
            0,
        ),
        ({"access_level": "restricted"}, ["access_stated", "access_level", "access_conditions"], 1, 0),
        ({"access_level": ""}, ["access_stated", "access_level"], 0, 1),
    ],
)
def test_follow_ups_are_asked_on_their_condition_and_scale_the_point(changes, questions, earned, undetermined):
    access = item("access_stated", **changes)
    assert [response.question for response in access.responses] == questions
    assert (access.earned, access.undetermined) == (earned, undetermined)


def test_several_choices_add_up_to_at_most_the_point():
    assert item("searchable", searchable="page").outcome == "partly_met"
    assert item("vocabularies", vocabularies="terms linked_data").earned == 1


def test_an_inapplicable_point_stays_in_the_total():
    score = result(community_standard="unavailable").score
    assert (score.earned, score.not_applicable, score.total) == (12, 1, 13)


def test_own_answers_stand_over_prefilled_ones():
    prefill = suggested({"license": ("yes",), "data_link": ("yes",), "references": ("yes",)})
    scored = evaluate(QUESTIONS, Answers(answers={"license": ("no",), "references": ()}, prefill=prefill))
    responses = {each.id: (each.responses[0].choices, each.responses[0].prefilled) for each in scored.items}
    assert [responses[name] for name in prefill.answers] == [(("no",), False), (("yes",), True), ((), False)]


@given(ANY_ANSWERS)
def test_any_answers_keep_the_total_and_explain_every_lost_point(chosen):
    scored = evaluate(QUESTIONS, Answers(answers=chosen))
    score = scored.score
    assert score.earned + score.undetermined + score.not_applicable <= score.total == 13
    assert (scored.status == "incomplete") == (score.undetermined > 0)
    assert all(each.advice for each in scored.items if each.outcome not in ("met", "not_applicable"))


@given(ANY_ANSWERS, ANY_ANSWERS, st.sampled_from([None, 'Seen: "Tiefe" #1 \\ ü 🌊', "null"]))
def test_saved_answers_read_back_the_same(own, prefilled, dataset):
    answers = Answers(dataset=dataset, answers=own, prefill=suggested(prefilled))
    assert parse_answers(write_answers(QUESTIONS, answers).encode(), "a.yaml", QUESTIONS) == answers
    assert parse_answers(msgspec.json.encode(answers), "a.json", QUESTIONS) == answers


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_answers_as_people_write_them(encoding):
    answers = "  license: TRUE\r\n  data_link: No\r\n  core_metadata: Some of it\r\n  references:"
    text = f"dataset: Müritz\r\nanswers:\r\n{answers}"
    assert parse_answers(text.encode(encoding), "a.yaml", QUESTIONS) == Answers(
        dataset="Müritz", answers={"license": ("yes",), "data_link": ("no",), "core_metadata": ("some",)}
    )


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("licence: yes", "there is no question 'licence'; did you mean 'license'"),
        ("license: maybe", "'maybe' is not an answer to license; choose from yes, no"),
        ("license: [yes, no]", "license takes one answer"),
        ("searchable: [none, page]", "'none' to searchable cannot go with another"),
    ],
)
def test_a_wrong_answer_is_named_with_its_place(line, message):
    with pytest.raises(InputError, match=f"a.yaml, line 2, .*{message}"):
        parse_answers(f"answers:\n  {line}".encode(), "a.yaml", QUESTIONS)


def test_answers_that_came_from_no_file_are_checked_too():
    with pytest.raises(InputError, match="not an answer to license"):
        evaluate(QUESTIONS, Answers(prefill=suggested({"license": ("maybe",)})))


def test_the_questionnaire_and_the_result_survive_json():
    assert msgspec.json.decode(msgspec.json.encode(QUESTIONS), type=Questionnaire) == QUESTIONS
    text = render_result(result(), "json")
    assert msgspec.json.decode(text, type=Result) == result()
    assert json.loads(text)["self_assessment_version"] == 1


@pytest.mark.parametrize("format", ["text", "json", "html"])
def test_every_format_is_labelled_and_gives_the_advice(format):
    text = " ".join(render_result(result(file_format="no"), format).split())
    assert "Self-declared" in text
    assert "Export a copy in an open, documented format" in text


def test_the_respondents_text_stays_text():
    scored = evaluate(QUESTIONS, Answers(dataset="<script>alert(1)</script>\x1b[2J"))
    assert "<script" not in render_result(scored, "html")
    assert "\x1b" not in render_result(scored, "text")
