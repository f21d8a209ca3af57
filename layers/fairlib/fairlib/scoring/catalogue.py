"""A metric set described for people: the data behind `fairgauge metrics` and the docs."""

from typing import Any

from fairlib.scoring.metric_set import Metric, MetricSet, MetricTest


def describe(metric_set: MetricSet) -> dict[str, Any]:
    return {
        "id": metric_set.id,
        "name": metric_set.name,
        "specification": metric_set.specification,
        "description": metric_set.description,
        "total": metric_set.points,
        "probes": list(metric_set.probes),
        "metrics": [_metric(metric) for metric in metric_set.metrics],
    }


def rule(test: MetricTest) -> str:
    """When the test passes, with the values of its parameters."""
    if test.check is None:
        return f"fairgauge cannot run this test: {test.unsupported}."
    values = "; ".join(f"`{name}`: {written(value)}" for name, value in test.parameters.items())
    return f"{test.check.description} Here, {values}." if values else test.check.description


def written(value: object) -> str:
    """A parameter's value as a profile would give it."""
    if isinstance(value, tuple):
        return ", ".join(value)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _metric(metric: Metric) -> dict[str, Any]:
    return {
        "id": metric.id,
        "name": metric.name,
        "principle": metric.principle,
        "total": metric.points,
        "core_trust_seal": list(metric.core_trust_seal),
        "tests": [_test(test) for test in metric.tests],
    }


def _test(test: MetricTest) -> dict[str, Any]:
    return {
        "id": test.id,
        "name": test.name,
        "total": test.points,
        "maturity": test.maturity,
        "check": test.check.name if test.check else None,
        "parameters": dict(test.parameters),
        "description": rule(test),
    }
