import json
import time

import pytest
from botocore.exceptions import ClientError

import fairlib
from fairlib.store import aws
from functions.api import work
from tests.support.records import dataset, landing_page, publish

CC_BY = "https://creativecommons.org/licenses/by/4.0/"


def test_start_poll_and_read(api, site):
    api.hold = True
    started = api.post("/assessments", json={"identifier": publish(site)})
    job = started.json()
    assert (started.status_code, job["state"], job["stage"], job["score"]) == (202, "running", "queued", None)
    assert started.headers["Location"] == f"{api.url}/assessments/{job['id']}"
    assert api.get(job["links"]["report"]).status_code == 409
    api.release()
    done = api.get(job["links"]["self"], token=False).json()
    report = api.get(done["links"]["report"], token=False).json()
    assert (done["state"], done["title"], done["score"]) == ("complete", "Lake temperatures", report["score"])
    assert report["id"] == job["id"]


def test_a_wait_that_would_outlast_the_gateway_answers_202_and_where_to_look(api, site, monkeypatch):
    api.hold = True
    monkeypatch.setattr(work, "MAX_WAIT_SECONDS", 0.2)
    answer = api.post("/assessments", json={"identifier": publish(site), "wait": 600})
    assert answer.status_code == 202
    assert api.get(answer.headers["Location"]).status_code == 200
    assert api.get(answer.headers["Location"] + "?wait=600").status_code == 202


def test_every_format_by_name_and_by_accept(api, site):
    job = api.assess(publish(site))
    path = job["links"]["self"] + "/report"
    assessment = fairlib.load_assessment(api.get(path).content)
    for name in api.get("/service").json()["formats"]:
        assert api.get(path, params={"format": name}).text == fairlib.render(assessment, name)
    for accept, expected in [
        ("text/html,application/xhtml+xml,*/*;q=0.8", "text/html"),
        ("text/html;q=0.5, text/turtle", "text/turtle"),
        ("text/csv", "text/csv"),
        ("application/pdf", "application/json"),
    ]:
        assert api.get(path, headers={"Accept": accept}).headers["Content-Type"].startswith(expected)
    assert "script-src" not in api.get(job["links"]["html"]).headers["Content-Security-Policy"]


def test_spellings_share_one_history_and_a_recent_result_is_reused(api, web):
    web.redirect("https://doi.org/10.5072/lake", web.serve("https://data.example.org/lake", landing_page(dataset())))
    first = api.assess("doi:10.5072/lake")
    again = api.assess(" https://dx.doi.org/10.5072/LAKE ")
    assert (first["reused"], again["reused"], again["id"]) == (False, True, first["id"])
    assert again["age_seconds"] >= 0
    fresh = api.assess("10.5072/lake", refresh=True)
    history = api.get("/history", params={"id": "DOI: 10.5072/Lake"}, token=False).json()
    assert [job["id"] for job in history["items"]] == [fresh["id"], first["id"]]


def test_what_is_not_reused(api, site, monkeypatch):
    url = publish(site)
    assert not api.assess(url, datacite=False)["reused"]
    assert not api.assess(url)["reused"]
    assert not api.assess(url, datacite=False)["reused"]
    assert not api.assess(url, metric_set="fsf-0.5")["reused"]
    assert api.assess(url)["reused"]
    site.replace("/dataset", status=503)
    assert api.assess(url, refresh=True)["state"] == "incomplete"
    publish(site)
    assert not api.assess(url)["reused"]
    monkeypatch.setenv("REUSE_HOURS", "0")
    assert not api.assess(url)["reused"]


def test_history_is_paged_and_filtered(api, site):
    url = publish(site)
    ids = [
        api.assess(url, refresh=True, metric_set=name)["id"] for name in ("fsf-0.8", "fsf-0.5", "fsf-0.8", "fsf-0.8")
    ]
    query = {"id": url, "metric_set": "fsf-0.8", "limit": 2}
    first = api.get("/history", params=query).json()
    second = api.get("/history", params=query | {"cursor": first["next"]}).json()
    assert [job["id"] for job in first["items"] + second["items"]] == [ids[3], ids[2], ids[0]]
    assert second["next"] is None


def test_rescoring_asks_the_site_nothing_and_matches_the_library(api, site):
    job = api.assess(publish(site))
    site.requests.clear()
    rescored = api.post(job["links"]["self"] + "/rescore", json={"metric_set": "fsf-0.4", "wait": True}).json()
    evidence = fairlib.load_evidence(api.get(job["links"]["evidence"], token=False).content)
    assert rescored["score"]["earned"] == fairlib.score(evidence, "fsf-0.4").score.earned
    assert (rescored["rescored_from"], rescored["finished_at"], rescored["standard"]) == (
        job["id"],
        job["finished_at"],
        False,
    )
    assert site.requests == []


def test_comparison_names_what_improved(api, site):
    before = api.assess(publish(site))
    after = api.assess(publish(site, license=CC_BY), refresh=True)
    answer = api.get("/compare", params={"before": before["id"], "after": after["id"]}, token=False)
    assert answer.status_code == 200
    assert "FsF-R1.1-01M-1" in answer.text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_draft_is_read_in_any_encoding_and_stays_private(api, encoding):
    content = json.dumps(dataset("Températures"), ensure_ascii=False).encode(encoding)
    job = api.post("/drafts?name=draft.json&wait=5", data=content).json()
    assert (job["title"], job["private"], job["links"]["badge"]) == ("Températures", True, None)
    rescored = api.post(job["links"]["self"] + "/rescore", json={"metric_set": "fsf-0.5", "wait": 5}).json()
    for links in (job["links"], rescored["links"]):
        for name in ("self", "report", "evidence"):
            assert (api.get(links[name]).status_code, api.get(links[name], token=False).status_code) == (200, 404)
    assert api.get("/compare", params={"before": job["id"], "after": job["id"]}, token=False).status_code == 404
    assert api.cloud.items("history#") == []


def test_a_draft_without_metadata_fails_with_its_reason(api):
    job = api.post("/drafts?name=notes.txt&wait=5", data=b"shopping list").json()
    assert job["state"] == "failed"
    assert "notes.txt holds no metadata" in job["error"]
    assert api.get(job["links"]["report"]).status_code == 409


def test_a_repository_token_reaches_its_site_and_nothing_else(api, site, capfd):
    secret = "repository-secret-0123456789"
    api.hold = True
    job = api.post("/assessments", json={"identifier": publish(site), "repository_token": {"token": secret}}).json()
    waiting = repr(api.cloud.items())
    api.release()
    assert site.requests[0].headers["authorization"] == f"Bearer {secret}"
    bucket = api.cloud.store.bucket
    objects = [bucket.read(key).decode() for key in bucket.keys("")]
    assert not any(secret in text for text in [waiting, *api.inputs, *objects, *capfd.readouterr()])
    assert "sealed_token" not in repr(api.cloud.items())
    assert api.get(job["links"]["self"], token=False).status_code == 404
    assert api.get("/history", params={"id": job["identifier"]}).json()["items"] == []


def test_declarations_as_an_object_or_as_text_reach_the_checks(api, site):
    url, policy = publish(site), site.serve("/policy", "<p>We keep metadata for ever.</p>")
    plain = api.assess(url, metric_set="fm-gen1")
    as_object = api.assess(url, metric_set="fm-gen1", declarations={"preservation_policy": policy})
    as_text = api.assess(url, metric_set="fm-gen1", declarations=f"preservation_policy: {policy}\n")
    assert as_object["score"] == as_text["score"]
    assert as_object["score"]["earned"] == plain["score"]["earned"] + 1


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"", "required"),
        (b"{", "cannot be read"),
        (b"[" * 100_000, "cannot be read"),
        (b"\xff\xfe\xfd", "cannot be read"),
        (b'{"identifier": "\\ud800"}', "cannot be read"),
        (b'{"identifier": ""}', "empty"),
        (b'{"identifier": "10.5072/x", "metricset": "fsf-0.5"}', "metricset"),
        (b'{"identifier": "10.5072/x", "metric_set": "../config/authorities"}', "no metric set"),
        (b'{"identifier": "10.5072/x", "oai_pmh": "file:///etc/hosts"}', "oai_pmh: must be an http(s) address"),
        (b'{"identifier": "10.5072/x", "declarations": {"colour": 1}}', "colour"),
        (b'{"identifier": "10.5072/x", "repository_token": {"token": "abc"}}', "origin"),
        (b'{"identifier": "10.5072/x", "wait": -1}', "wait"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_is_a_problem_document_and_starts_nothing(api, body, cause):
    answer = api.post("/assessments", data=body)
    assert (answer.status_code, answer.headers["Content-Type"]) == (400, "application/problem+json")
    assert cause in answer.json()["detail"]
    assert api.cloud.items() == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_json_is_read_however_a_shell_sends_it(api, site, encoding):
    body = json.dumps({"identifier": publish(site), "wait": 5}).encode(encoding)
    answer = api.post("/assessments", data=body, headers={"Content-Type": "application/x-www-form-urlencoded"})
    assert answer.json()["state"] == "complete"


def test_a_start_that_aws_refuses_is_a_503_and_leaves_nothing_running(api, monkeypatch):
    def refuse(**parameters):
        raise ClientError({"Error": {"Code": "ThrottlingException"}}, "StartExecution")

    monkeypatch.setattr(aws.client("stepfunctions"), "start_execution", refuse)
    answer = api.post("/assessments", json={"identifier": "10.5072/x"})
    assert (answer.status_code, answer.headers["Retry-After"]) == (503, "5")
    assert [item["state"] for item in api.cloud.items()] == ["failed"]


def test_an_execution_that_vanished_is_reported_as_failed(api):
    api.hold = True
    job = api.post("/assessments", json={"identifier": "10.5072/x"}).json()
    api.cloud.store.table.update(f"assessment#{job['id']}", "job", {"deadline": int(time.time()) - 1})
    assert api.get(job["links"]["self"]).json()["state"] == "failed"
