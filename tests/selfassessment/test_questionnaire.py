import re
from pathlib import Path

import pytest

from fairlib.errors import InputError
from fairlib.selfassessment import bundled_questionnaire, evaluate, parse_answers, parse_questionnaire

MANUAL = (Path(__file__).parents[2] / "docs" / "self-assessment.md").read_text(encoding="utf-8")
ANSWERS, ADAPTATION = (block.encode() for block in re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL))
HEAD = "id: ours\nextends: fsf-self-2020\n"
NEW = "text: T, help: H, choices: [{id: a, label: A, credit: 1}, {id: b, label: B}]"


def test_the_manuals_adaptation_changes_only_what_it_names():
    adapted = parse_questionnaire(ADAPTATION, "ours.yaml")
    questions = {question.id: question for question in adapted.questions}
    original = bundled_questionnaire().questions[-1]
    assert (adapted.id, adapted.version) == ("example-archive", "2")
    assert "persistent_identifier" not in questions
    assert (questions["file_format"].text, questions["file_format"].help) == (
        original.text,
        "We prefer CSV and NetCDF.",
    )
    result = evaluate(adapted, parse_answers(b"answers: {readme: yes, file_format: no}", "a.yaml", adapted))
    assert (result.score.earned, result.score.total) == (2, 13)
    assert result.items[-2].advice == ("Our curators can help you to convert your files.",)


def test_the_manuals_answers_are_valid():
    questionnaire = bundled_questionnaire()
    assert evaluate(questionnaire, parse_answers(ANSWERS, "a.yaml", questionnaire)).score.earned == 2.5


def test_a_questionnaire_of_ones_own_with_a_follow_up():
    text = (
        f"id: own\nquestions:\n- {{id: q, principle: I, {NEW}}}\n- {{id: f, when: {{question: q, choices: a}}, {NEW}}}"
    )
    own = parse_questionnaire(text.encode(), "own.yaml")
    result = evaluate(own, parse_answers(b"answers: {q: a, f: b}", "a.yaml", own))
    assert (result.principles["I"].total, result.score.earned, result.items[0].advice) == (1, 0, ("H",))


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("questions: [{id: license, halp: x}]", "unknown key 'halp'; did you mean 'help'"),
        ("questions: [{id: licence, help: x}]", "'licence' is new, so it needs 'text'; or did you mean 'license'"),
        ("questions: [{id: license}, {id: license}]", "listed twice"),
        ("questions: [{id: license, points: -1}]", "points must be between"),
        ("questions: [{id: license, choices: [{id: no, credit: 2}]}]", "from 0 to 1"),
        ("questions: [{id: license, choices: [{id: maybe}]}]", "needs 'label'"),
        ("questions: [{id: license, without: yes}]", "no answer earns all the points"),
        ("questions: [{id: references, without: no}]", "at least two choices"),
        ("questions: [{id: embargo_date, points: 2}]", "a follow-up has the points"),
        ("questions: [{id: data_link, when: {question: license, choices: yes}}]", "not an earlier question"),
        ("questions: [{id: license, when: {question: data_link, choices: yess}}]", "did you mean 'yes'"),
        ("questions: [{id: access_level, without: embargoed}]", "which 'access_level' lacks"),
        (f"questions: [{{id: Read me, principle: R, {NEW}}}]", "cannot be an id"),
        (f"questions: [{{id: readme, {NEW}}}]", "needs 'principle'"),
        ("without: access_stated", "'access_level' follows 'access_stated'"),
        ("without: nothing", "no 'nothing' to leave out"),
    ],
)
def test_a_mistake_is_named_with_its_place(body, message):
    with pytest.raises(InputError, match=f"ours.yaml, line 3, column .*{message}"):
        parse_questionnaire((HEAD + body).encode(), "ours.yaml")


@pytest.mark.parametrize(
    ("text", "message"), [("id: ours", "no questions"), ("id: fsf-self-2020\nextends: fsf-self-2020", "its own")]
)
def test_a_file_needs_questions_and_its_own_id(text, message):
    with pytest.raises(InputError, match=message):
        parse_questionnaire(text.encode(), "ours.yaml")
