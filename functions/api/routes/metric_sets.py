"""Browse the metric sets, and add a community profile."""

from typing import Literal

import msgspec
from aws_lambda_powertools.event_handler import Response
from aws_lambda_powertools.event_handler.api_gateway import Router
from pydantic import BaseModel, Field

from fairlib import scoring
from fairlib.errors import InputError
from fairlib.model.declarations import Declarations
from fairlib.scoring.catalogue import rule
from fairlib.store import metric_sets, open_store

from .. import replies, work
from ..access import WITH_TOKEN
from ..call import current_call
from ..openapi import UPLOAD, returns
from ..shapes import Cursor, Limit

router = Router()


class MetricSetEntry(BaseModel):
    id: str
    name: str | None = None
    specification: str | None = None
    source: Literal["bundled", "bucket"]
    default: bool
    error: str | None = Field(default=None, description="Why a profile in the bucket cannot be used.")


class MetricSetPage(BaseModel):
    items: list[MetricSetEntry]
    next: str | None


class MetricTest(BaseModel):
    id: str
    name: str
    total: float
    maturity: int | None
    description: str = Field(description="When it passes, or why it cannot be run.")


class Metric(BaseModel):
    id: str
    name: str
    principle: str
    total: float
    core_trust_seal: list[str]
    tests: list[MetricTest]


class MetricSet(BaseModel):
    id: str
    name: str
    description: str | None
    specification: str | None
    total: float
    probes: list[str]
    warnings: list[str]
    metrics: list[Metric]


@router.get("/metric-sets", summary="List the metric sets")
def list_metric_sets(limit: Limit = 100, cursor: Cursor = None) -> MetricSetPage:
    names = metric_sets.names(open_store().bucket)
    if cursor and cursor not in names:
        raise InputError("the cursor is not one that this list gave")
    rest = names[names.index(cursor) + 1 :] if cursor else names
    return MetricSetPage(items=[entry(name) for name in rest[:limit]], next=rest[limit - 1] if rest[limit:] else None)


@router.get("/metric-sets/<id>", summary="Read a metric set")
def get_metric_set(id: str) -> MetricSet:
    return show(id, work.find_metric_set(id))


@router.put("/metric-sets/<id>", summary="Add or replace a YAML profile", openapi_extensions=UPLOAD, **WITH_TOKEN)
def put_metric_set(id: str) -> MetricSet:
    return show(id, metric_sets.save(open_store().bucket, id, current_call().upload()))


@router.get("/declarations", summary="Read the JSON Schema of declarations", responses=returns("application/json"))
def get_declarations_schema() -> Response[str]:
    return replies.json_document(msgspec.json.schema(Declarations))


def entry(name: str) -> MetricSetEntry:
    source: Literal["bundled", "bucket"] = "bundled" if name in scoring.metric_set_ids() else "bucket"
    listed = MetricSetEntry(id=name, source=source, default=name == work.default_metric_set())
    try:
        metric_set = metric_sets.load(open_store().bucket, name)
    except InputError as error:
        return listed.model_copy(update={"error": str(error)})
    return listed.model_copy(update={"name": metric_set.name, "specification": metric_set.specification})


def show(name: str, metric_set: scoring.MetricSet) -> MetricSet:
    return MetricSet(
        id=name,
        name=metric_set.name,
        description=metric_set.description,
        specification=metric_set.specification,
        total=metric_set.points,
        probes=list(metric_set.probes),
        warnings=[notice.message for notice in metric_set.warnings],
        metrics=[show_metric(metric) for metric in metric_set.metrics],
    )


def show_metric(metric: scoring.Metric) -> Metric:
    return Metric(
        id=metric.id,
        name=metric.name,
        principle=metric.principle,
        total=metric.points,
        core_trust_seal=list(metric.core_trust_seal),
        tests=[
            MetricTest(id=test.id, name=test.name, total=test.points, maturity=test.maturity, description=rule(test))
            for test in metric.tests
        ],
    )
