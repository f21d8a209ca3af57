import io
import json

import pytest

from fairlib.model.storage import dump
from tests.support import lake
from tests.support.command import run
from tests.support.evidence import assessment


@pytest.fixture
def typed(monkeypatch):
    return lambda *lines: monkeypatch.setattr("sys.stdin", io.StringIO("".join(f"{line}\n" for line in lines)))


@pytest.fixture
def report(tmp_path):
    path = tmp_path / "report.json"
    path.write_bytes(dump(assessment()).decode().encode("utf-16"))
    return path


def responses(out):
    items = json.loads(out)["items"]
    return {each["question"]: (each["choices"], each["prefilled"]) for item in items for each in item["responses"]}


def test_a_whole_interview_asks_follow_ups_and_asks_again_after_a_slip(capsys, typed):
    typed("y", "7", "1", "2", "yes", "1, 2", "1", "2", "no", *["1"] * 7)
    done = run(capsys, "self-assess", "--interactive", "--format", "json")
    assert (done.status, json.loads(done.out)["score"]["earned"]) == (0, 12)
    assert "'7' is not an answer" in done.err
    assert "embargo ends" in done.err
    assert "how to get access" not in done.err


def test_an_interview_cut_short_can_be_taken_up_again(capsys, typed, tmp_path):
    saved = tmp_path / "answers.yaml"
    typed("1", "q")
    assert run(capsys, "self-assess", "--interactive", "--save-answers", saved).status == 3
    typed("", "2")
    found = responses(run(capsys, "self-assess", "--interactive", "--answers", saved, "-f", "json").out)
    assert (found["unique_identifier"][0], found["persistent_identifier"][0]) == (["yes"], ["no"])


def test_prefilled_answers_can_be_kept_changed_or_cleared(capsys, typed, report):
    typed("", "2", "-")
    done = run(capsys, "self-assess", "--interactive", "--from", report, "-f", "json")
    assert "Yes  <- pre-filled" in done.err
    assert list(responses(done.out).values())[:3] == [(["yes"], True), (["no"], False), ([], False)]


def test_prefill_from_an_identifier_into_a_template_and_on_to_a_page(capsys, web, tmp_path):
    lake.publish(web)
    answers, page = tmp_path / "answers.yaml", tmp_path / "result.html"
    assert run(capsys, "self-assess", "--from", lake.DOI, "--template", "-o", answers).status == 0
    assert run(capsys, "self-assess", "--answers", answers, "-o", page).status == 3
    html = page.read_text(encoding="utf-8")
    assert lake.TITLE in html
    assert "pre-filled" in html


def test_typed_answers_are_not_lost_when_the_result_cannot_be_written(capsys, typed, tmp_path):
    typed("2", "q")
    done = run(capsys, "self-assess", "--interactive", "-o", tmp_path)
    assert done.status == 2
    assert 'unique_identifier: ["no"]' in done.out


def test_a_damaged_report_is_refused_rather_than_assessed_as_a_draft(capsys, report):
    report.write_bytes(dump(assessment())[:-40])
    done = run(capsys, "self-assess", "--from", report)
    assert (done.status, done.out) == (2, "")
    assert "not a readable assessment" in done.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [([], "no terminal"), (["--answers", "missing.yaml"], "cannot read"), (["--template", "-f", "pdf"], "no format")],
)
def test_bad_input_is_one_line(capsys, typed, arguments, message):
    typed()
    done = run(capsys, "self-assess", *arguments)
    assert (done.status, done.err.count("\n")) == (2, 1)
    assert message in done.err
