"""F-UJI's routes, for its existing clients."""

import re
from typing import Any

from aws_lambda_powertools.event_handler import Response
from aws_lambda_powertools.event_handler.api_gateway import Router
from pydantic import BaseModel, Field

from fairlib.errors import InputError
from fairlib.report import FORMATS, render
from fairlib.report.fuji import fuji_reply, metric_numbers
from fairlib.report.fuji_metadata import harvested_source
from fairlib.scoring import MetricSet, metric_set_ids
from fairlib.scoring.catalogue import rule
from fairlib.store import documents, metric_sets, open_store
from fairlib.store.jobs import Job
from fairlib.web.credentials import Credentials

from .. import replies, work
from ..access import STARTS_ASSESSMENT
from ..openapi import returns
from ..problems import ApiError
from ..shapes import web_address

ROOT = "/fuji/api/v1"
SERVICES = {"oai_pmh": "oai_pmh", "oaipmh": "oai_pmh", "ogc_csw": "csw", "csw": "csw", "sparql": "sparql"}
BY_MEDIA_TYPE = {
    "application/json": "fuji",
    "application/ld+json": "dqv-jsonld",
    "text/turtle": "dqv",
    "application/x-turtle": "dqv",
    "text/n3": "dqv",
}

router = Router()


class Harvest(BaseModel):
    """Clients send empty texts and nulls for what they do not use, and fields that mean nothing here."""

    object_identifier: str = Field(examples=["https://doi.org/10.1594/PANGAEA.902845"])
    use_datacite: bool | None = True
    auth_token: str | None = Field(None, max_length=8192, repr=False)
    auth_token_type: str | None = Field(None, description="Basic or Bearer.")
    auth_token_origin: str | None = Field(None, description="Needed with a token for a persistent identifier.")


class Evaluation(Harvest):
    test_debug: bool | None = False
    metric_version: str | float | None = Field(None, examples=["metrics_v0.8"])
    metadata_service_endpoint: str | None = None
    metadata_service_type: str | None = Field(None, description="oai_pmh, ogc_csw or sparql.")
    oaipmh_endpoint: str | None = None
    use_github: bool | None = Field(None, description="Ignored.")


@router.post(f"{ROOT}/evaluate", summary="Assess, as F-UJI", responses=returns(*BY_MEDIA_TYPE), **STARTS_ASSESSMENT)
def evaluate(body: Evaluation) -> Response[str]:
    job = assess(body, metric_set_name(str(body.metric_version)) if body.metric_version else None, endpoints(body))
    assessment, format = work.assessment_of(job), replies.negotiate(BY_MEDIA_TYPE, "fuji")
    if format != "fuji":
        return replies.document(render(assessment, format), FORMATS[format].media_type)
    reply = fuji_reply(assessment, bool(body.test_debug))
    reply["request"] |= body.model_dump(exclude_unset=True, exclude={"auth_token"})
    return replies.json_document(reply | {"harvested_metadata": harvested(job)})


@router.post(f"{ROOT}/harvest", summary="Harvest, as F-UJI", responses=returns("application/json"), **STARTS_ASSESSMENT)
def harvest(body: Harvest) -> Response[str]:
    job = assess(body, None, {})
    return replies.json_document(
        {"target_uri": body.object_identifier, "metadata": harvested(job), "status": job.state}
    )


@router.get(f"{ROOT}/metrics/<version>", summary="List metrics, as F-UJI", responses=returns("application/json"))
def list_metrics(version: str) -> Response[str]:
    metrics = described(find_metric_set(version))
    return replies.json_document({"total": len(metrics), "metrics": metrics})


@router.get(
    f"{ROOT}/metrics/<version>/<metric>", summary="Read a metric, as F-UJI", responses=returns("application/json")
)
def get_metric(version: str, metric: str) -> Response[str]:
    for each in described(find_metric_set(version)):
        if metric.lower() in (each["metric_identifier"].lower(), str(each["metric_number"])):
            return replies.json_document(each)
    raise ApiError(404, "This version has no such metric.")


def assess(body: Harvest, metric_set: str | None, services: dict[str, str]) -> Job:
    """Always afresh: these clients cannot ask for a refresh."""
    request = work.new_request(body.object_identifier, metric_set, datacite=body.use_datacite is not False, **services)
    if not body.auth_token:
        return work.assess_now(request)
    is_bearer = (body.auth_token_type or "").lower() == "bearer"
    credentials = Credentials(body.auth_token, "bearer" if is_bearer else "basic", body.auth_token_origin or None)
    return work.assess_now(request, credentials)


def harvested(job: Job) -> list[dict[str, Any]]:
    return [harvested_source(source) for source in documents.read_evidence(open_store().bucket, job.id).sources]


def endpoints(body: Evaluation) -> dict[str, str]:
    given = {"oai_pmh": body.oaipmh_endpoint}
    if body.metadata_service_endpoint:
        kind = (body.metadata_service_type or "oai_pmh").lower().replace("-", "_")
        if kind not in SERVICES:
            raise InputError("metadata_service_type is oai_pmh, ogc_csw or sparql")
        given[SERVICES[kind]] = body.metadata_service_endpoint
    try:
        return {kind: web_address(address) for kind, address in given.items() if address and address.strip()}
    except InputError as error:
        raise InputError(f"the endpoint {error}") from error


def metric_set_name(version: str) -> str:
    """0.5, v0.5, metrics_v0.5 and metrics_v0.5.yaml are one set. A profile in the bucket goes by its file's name."""
    name = re.sub(r"\.ya?ml$", "", version.strip())
    number = re.sub(r"^(?:metrics_)?v?", "", name)
    if f"fsf-{number}" in metric_set_ids():
        return f"fsf-{number}"
    known = metric_sets.names(open_store().bucket)
    spellings = (name, f"metrics_v{number}", f"metrics_v{number.replace('_', '')}")
    return next((spelling for spelling in spellings if spelling in known), name)


def find_metric_set(version: str) -> MetricSet:
    return work.find_metric_set(metric_set_name(version))


def described(metric_set: MetricSet) -> list[dict[str, Any]]:
    return [
        {
            "metric_identifier": metric.id,
            "metric_number": number,
            "metric_name": metric.name,
            "description": " ".join(f"{test.name}." for test in metric.tests),
            "fair_principle": metric.principle,
            "evaluation_mechanism": " ".join(map(rule, metric.tests)),
            "total_score": int(metric.points) if metric.points == int(metric.points) else metric.points,
            "metric_tests": [
                {
                    "metric_test_identifier": test.id,
                    "metric_test_name": test.name,
                    "metric_test_score": test.points,
                    "metric_test_maturity": test.maturity,
                }
                for test in metric.tests
            ],
        }
        for metric, number in zip(metric_set.metrics, metric_numbers(metric_set.id), strict=False)
    ]
