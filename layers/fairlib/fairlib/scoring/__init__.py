"""Metric sets and their arithmetic. Nothing here touches the network."""

from fairlib.scoring.assessment import assemble, score_metric, score_metrics
from fairlib.scoring.loading import DEFAULT_METRIC_SET, load_metric_set, metric_set_ids, parse_metric_set
from fairlib.scoring.metric_set import Metric, MetricSet, MetricTest

__all__ = [
    "DEFAULT_METRIC_SET",
    "Metric",
    "MetricSet",
    "MetricTest",
    "assemble",
    "load_metric_set",
    "metric_set_ids",
    "parse_metric_set",
    "score_metric",
    "score_metrics",
]
