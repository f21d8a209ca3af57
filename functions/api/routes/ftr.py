"""The test API of FAIR Test Results."""

from collections.abc import Sequence
from urllib.parse import quote

from aws_lambda_powertools.event_handler import Response
from aws_lambda_powertools.event_handler.api_gateway import Router
from pydantic import BaseModel, Field

from fairlib.report import ftr
from fairlib.report.graph import Node, json_ld, outside_iri
from fairlib.scoring import MetricSet, metric_set_ids
from fairlib.scoring.catalogue import rule
from fairlib.version import __version__

from .. import replies, work
from ..access import STARTS_ASSESSMENT
from ..call import current_call
from ..openapi import returns
from ..problems import ApiError

MEDIA_TYPE = "application/ld+json"
SHARED_SECONDS = 300  # a client runs test after test on one resource, which should not be harvested for each

router = Router()


class Resource(BaseModel):
    resource_identifier: str = Field(examples=["https://doi.org/10.1594/PANGAEA.902845"])


@router.post(
    "/ftr/assess/test/<test_identifier>", summary="Run one test", responses=returns(MEDIA_TYPE), **STARTS_ASSESSMENT
)
def run_test(test_identifier: str, body: Resource, metric_set: str | None = None) -> Response[str]:
    for name, found in searched(metric_set):
        if any(test.id == test_identifier for metric in found.metrics for test in metric.tests):
            request = work.new_request(body.resource_identifier, name)
            job = work.assess_now(request, max_age=min(SHARED_SECONDS, work.reuse_seconds()))
            return replies.json_document(ftr.one_result(work.assessment_of(job), test_identifier), MEDIA_TYPE)
    raise ApiError(404, f"There is no such test. {current_call().url('/ftr/tests')} lists them.")


@router.get("/ftr/tests", summary="Describe the tests", responses=returns(MEDIA_TYPE))
def list_tests(testid: str | None = None, metric_set: str | None = None) -> Response[str]:
    call = current_call()
    nodes = [
        ftr.test_node(
            *(found.id, metric.id, test.id, test.name, rule(test), __version__),
            endpointURL=outside_iri(call.url(f"/ftr/assess/test/{quote(test.id, safe='')}", metric_set=name)),
            endpointDescription=outside_iri(call.url("/openapi.json")),
        )
        for name, found in searched(metric_set)
        for metric in found.metrics
        for test in metric.tests
    ]
    return described(nodes, testid)


@router.get("/ftr/metrics", summary="Describe the metrics", responses=returns(MEDIA_TYPE))
def list_ftr_metrics(metricid: str | None = None, metric_set: str | None = None) -> Response[str]:
    sets = (found for _, found in searched(metric_set))
    return described([ftr.metric_node(found, metric) for found in sets for metric in found.metrics], metricid)


@router.get("/ftr/benchmarks", summary="Describe the metric sets", responses=returns(MEDIA_TYPE))
def list_benchmarks(benchmarkid: str | None = None) -> Response[str]:
    return described([ftr.benchmark_node(found) for _, found in searched(None)], benchmarkid)


def searched(name: str | None) -> list[tuple[str, MetricSet]]:
    """Sets share identifiers, so the deployment's default comes first."""
    names = [name] if name else dict.fromkeys((work.default_metric_set(), *metric_set_ids()))
    return [(each, work.find_metric_set(each)) for each in names]


def described(nodes: Sequence[Node], wanted: str | None) -> Response[str]:
    if not wanted:
        return replies.json_document(json_ld([*nodes, ftr.CONTACT]), MEDIA_TYPE)
    for node in nodes:
        if wanted in (node.iri.value, node.properties["dcterms:identifier"]):
            return replies.json_document(json_ld([node, ftr.CONTACT], rooted=True), MEDIA_TYPE)
    raise ApiError(404, "Nothing has this identifier.")
