import json
import subprocess
import sys
from pathlib import Path

import pytest

from fairlib.report import FORMATS
from tests.support import lake
from tests.support.command import run

EXAMPLE = ("assess", "10.5072/lake-profiles", "--replay", Path(__file__).parents[2] / "examples" / "lake.har")


def test_the_bundled_example_needs_no_network(capsys):
    result = run(capsys, *EXAMPLE)
    assert (result.status, result.err) == (0, "")
    assert "Temperature profiles of Example Lake" in result.out


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_can_be_written_to_a_file(capsys, tmp_path, format):
    result = run(capsys, *EXAMPLE, "--format", format, "--output", tmp_path / "new" / "report")
    assert (result.status, result.out) == (0, "")
    assert len((tmp_path / "new" / "report").read_text(encoding="utf-8")) > 300


def test_the_extension_chooses_the_format(capsys, tmp_path):
    run(capsys, *EXAMPLE, "-o", tmp_path / "report.json")
    assert json.loads((tmp_path / "report.json").read_bytes())["schema_version"] == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_saved_evidence_scores_the_same(capsys, tmp_path, encoding):
    saved = tmp_path / "evidence.json"
    first = run(capsys, *EXAMPLE, "--format", "json", "--save-evidence", saved)
    saved.write_text(saved.read_text(encoding="utf-8"), encoding=encoding)
    assert run(capsys, "score", saved, "--format", "json").out == first.out
    assert json.loads(run(capsys, "score", saved, "-f", "json", "-m", "fsf-0.4").out)["score"]["total"] == 25


def test_a_replay_repeats_the_recorded_run(capsys, web, tmp_path):
    lake.publish(web)
    live = json.loads(run(capsys, "assess", lake.DOI, "-f", "json", "--record", tmp_path / "run.har").out)
    web.requests.clear()
    again = json.loads(run(capsys, "assess", lake.DOI, "-f", "json", "--replay", tmp_path / "run.har").out)
    assert {key for key in live if live[key] != again[key]} <= {"id", "started_at", "finished_at"}
    assert web.requests == []


@pytest.mark.parametrize(("threshold", "status"), [(10, 0), (99, 1)])
def test_fail_under(capsys, threshold, status):
    assert run(capsys, *EXAMPLE, "--fail-under", threshold).status == status


def test_an_outage_is_status_3_with_the_report_written(capsys, web):
    result = run(capsys, "assess", web.serve(lake.PAGE, status=500), "-f", "json", "--fail-under", 50)
    assert (result.status, json.loads(result.out)["status"]) == (3, "incomplete")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["assess", ""], "empty"),
        (["assess", "lake data"], "is not a DOI"),
        (["assess", "\x1b[2J"], "control character"),
        (["assess", "x" * 3000], "2,048"),
        (["assess", "absent.xml"], "cannot read absent.xml"),
        (["assess", lake.DOI, "--metric-set", "fsf-9"], "fsf-0.8"),
        (["assess", lake.DOI, "--metric-set", "absent.yaml"], "absent.yaml"),
        (["assess", lake.DOI, "--format", "pdf"], "no format 'pdf'"),
        (["assess", lake.DOI, "--fail-under", "120"], "0 to 100"),
        (["assess", lake.DOI, "--limit", "speed=1"], "no limit 'speed'"),
        (["assess", lake.DOI, "--limit", "seconds=-1"], "0 or more"),
        (["assess", lake.DOI, "--replay", "absent.har"], "cannot read absent.har"),
        (["score", __file__], "not a readable evidence file"),
    ],
)
def test_bad_input_is_one_line_and_status_2(capsys, arguments, cause):
    result = run(capsys, *arguments)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert cause in result.err


def test_scoring_loads_no_parser_and_no_network_code(capsys, tmp_path):
    run(capsys, *EXAMPLE, "--save-evidence", tmp_path / "evidence.json")
    program = (
        "import sys, fairlib; fairlib.render(fairlib.score(fairlib.load_evidence(sys.stdin.buffer.read())), 'html');"
        "print(sorted({'lxml', 'pyoxigraph', 'urllib3', 'numpy'} & set(sys.modules)))"
    )
    evidence = (tmp_path / "evidence.json").read_bytes()
    assert subprocess.run([sys.executable, "-c", program], input=evidence, capture_output=True).stdout == b"[]\n"
