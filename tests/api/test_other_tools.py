"""F-UJI's routes and the FTR test API."""

import pytest
import rdflib

from functions.api import work
from tests.support.records import publish

EVALUATE = "/fuji/api/v1/evaluate"


@pytest.mark.parametrize(
    ("version", "expected"),
    [(None, "0.8"), ("", "0.8"), ("metrics_v0.5", "0.5"), ("0.5", "0.5"), (0.4, "0.4"), ("metrics_v0.5.yaml", "0.5")],
)
def test_spellings_of_the_metric_version(api, site, version, expected):
    body = {
        "object_identifier": publish(site),
        "metric_version": version,
        "metadata_service_endpoint": "",
        "auth_token": "",
    }
    assert api.post(EVALUATE, json=body).json()["metric_version"] == expected


def test_the_request_fields_are_honoured_and_echoed_without_the_token(api, site):
    fields = {
        "use_datacite": False,
        "test_debug": True,
        "metadata_service_type": "ogc_csw",
        "auth_token_type": "Bearer",
    }
    body = {
        "object_identifier": publish(site),
        "metadata_service_endpoint": site.url("/csw"),
        "auth_token": "secret",
        **fields,
    }
    answer = api.post(EVALUATE, json=body)
    assert fields.items() <= answer.json()["request"].items()
    assert answer.json()["harvested_metadata"][0]["metadata"]["title"] == "Lake temperatures"
    assert "secret" not in answer.text
    assert any(request.url.startswith("/csw?") for request in site.requests)
    assert site.requests[0].headers["authorization"] == "Bearer secret"


def test_rdf_by_negotiation(api, site):
    answer = api.post(EVALUATE, json={"object_identifier": publish(site)}, headers={"Accept": "application/x-turtle"})
    assert len(rdflib.Graph().parse(data=answer.text, format="turtle")) > 100


def test_an_assessment_that_outlasts_the_gateway_still_gets_an_answer(api, site, monkeypatch):
    monkeypatch.setattr(work, "MAX_WAIT_SECONDS", 0.1)
    api.hold = True
    answer = api.post(EVALUATE, json={"object_identifier": publish(site)})
    assert (answer.status_code, api.held[0]["seconds"]) == (503, work.HURRIED_HARVEST_SECONDS)
    api.release()
    assert api.get(answer.headers["Location"]).json()["state"] == "complete"


def test_metrics_by_identifier_number_and_profile(api):
    api.request("PUT", "/metric-sets/metrics_v0.5ss", data=b"id: social\nextends: fsf-0.5")
    assert api.get("/fuji/api/v1/metrics/0.5_ss", token=False).json()["total"] == 16
    assert api.get("/fuji/api/v1/metrics/0.8/5").json()["metric_identifier"] == "FsF-F2-01M"
    assert [api.get(f"/fuji/api/v1/metrics/{path}").status_code for path in ("9.9", "0.8/3")] == [404, 404]


def test_ftr_tests_of_one_resource_share_a_harvest(api, site):
    body = {"resource_identifier": publish(site)}
    results = [api.post(f"/ftr/assess/test/{test}", json=body).json() for test in ("FsF-F3-01M-2", "FsF-R1.1-01M-1")]
    assert [(result["@type"], result["prov:value"]) for result in results] == [
        ("ftr:TestResult", v) for v in ("pass", "fail")
    ]
    assert len(api.inputs) == 1


def test_an_ftr_test_describes_where_it_runs(api, site):
    described = api.get("/ftr/tests", params={"testid": "urn:fairgauge:test:fsf-0.5:FsF-F1-01D-1"}, token=False).json()
    result = api.post(described["dcat:endpointURL"]["@id"], json={"resource_identifier": publish(site)}).json()
    assert result["ftr:outputFromTest"]["@id"] == described["@id"]
    assert api.get("/ftr/metrics", params={"metricid": "nothing"}).status_code == 404
