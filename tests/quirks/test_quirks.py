"""Tiny sites, each with a kind of fault that real repositories have. The expected values are model-labelled."""

import base64
import json
import re
from pathlib import Path

import pytest

import fairlib
from fairlib.web.network import Network

FOLDER = Path(__file__).parent / "cases"
CASES = json.loads((FOLDER / "cases.json").read_text(encoding="utf-8"))

HOLDS = {
    "status": lambda report, wanted: report.status == wanted,
    "scheme": lambda report, wanted: report.identifier.scheme == wanted,
    "persistent": lambda report, wanted: report.identifier.persistent == wanted,
    "title": lambda report, wanted: report.metadata.title == wanted,
    "creator": lambda report, wanted: wanted in [creator.name for creator in report.metadata.creators],
    "license": lambda report, wanted: wanted in [license.spdx for license in report.metadata.licenses],
    "access_level": lambda report, wanted: report.metadata.access_level == wanted,
    "data_link": lambda report, wanted: wanted in [link.url for link in report.metadata.data_links],
    "warning": lambda report, wanted: any(re.search(wanted, notice.message, re.I) for notice in report.warnings),
    "tests": lambda report, wanted: (
        wanted.items() <= {t.id: t.outcome for m in report.metrics for t in m.tests}.items()
    ),
}


def publish(web, har):
    for entry in json.loads(har.read_text(encoding="utf-8"))["log"]["entries"]:
        request, response = entry["request"], entry["response"]
        content = response["content"]
        web.serve(
            request["url"],
            base64.b64decode(content["text"]) if content.get("encoding") else content["text"],
            content.get("mimeType"),
            status=response["status"],
            headers={header["name"]: header["value"] for header in response["headers"]},
            accept=next((header["value"] for header in request["headers"] if header["name"] == "Accept"), None),
            times=entry.get("_times"),
        )


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_quirk(case, web, monkeypatch):
    monkeypatch.setattr(Network, "pause", lambda self, seconds: None)
    publish(web, FOLDER / case["file"])
    report = fairlib.assess(case["identifier"], "fsf-0.5")
    assert {name: wanted for name, wanted in case["expect"].items() if not HOLDS[name](report, wanted)} == {}
