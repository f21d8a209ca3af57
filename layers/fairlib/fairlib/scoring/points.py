"""Points, maturity and outcome, all derived from the results of the tests."""

from collections.abc import Sequence

from fairlib.model.assessment import MetricResult, Outcome, Score, TestResult
from fairlib.scoring.metric_set import Metric

_DIGITS = 6  # so that weights such as 0.1 add up


def metric_result(metric: Metric, tests: tuple[TestResult, ...]) -> MetricResult:
    """Tests may be worth more than their metric, so a point is undetermined or inapplicable only under the cap."""
    worth = dict.fromkeys(Outcome, 0.0)
    for test in tests:
        worth[test.outcome] += test.total

    def capped(points: float) -> float:
        return round(min(metric.points, points), _DIGITS)

    earned = capped(worth[Outcome.PASS])
    possible = capped(worth[Outcome.PASS] + worth[Outcome.INDETERMINATE])
    applicable = capped(worth[Outcome.PASS] + worth[Outcome.INDETERMINATE] + worth[Outcome.FAIL])
    return MetricResult(
        id=metric.id,
        name=metric.name,
        principle=metric.principle,
        outcome=_outcome(tests, earned, possible, applicable),
        earned=earned,
        total=metric.points,
        undetermined=round(possible - earned, _DIGITS),
        not_applicable=round(capped(sum(worth.values())) - applicable, _DIGITS),
        maturity=max((test.maturity or 0 for test in tests if test.outcome is Outcome.PASS), default=0),
        core_trust_seal=metric.core_trust_seal,
        tests=tests,
    )


def _outcome(tests: Sequence[TestResult], earned: float, possible: float, applicable: float) -> Outcome:
    """A metric passes when it has every point that applies."""
    if applicable:
        return Outcome.PASS if earned == applicable else Outcome.INDETERMINATE if possible > earned else Outcome.FAIL
    outcomes = {test.outcome for test in tests if test.total} or {test.outcome for test in tests}
    ranked = (Outcome.PASS, Outcome.INDETERMINATE, Outcome.FAIL)
    return next((outcome for outcome in ranked if outcome in outcomes), Outcome.NOT_APPLICABLE)


def total_score(metrics: Sequence[MetricResult]) -> Score:
    earned = round(sum((metric.earned for metric in metrics), 0.0), _DIGITS)
    total = round(sum((metric.total for metric in metrics), 0.0), _DIGITS)
    return Score(
        earned=earned,
        total=total,
        percent=round(100 * earned / total, 2) if total else 0.0,
        undetermined=round(sum((metric.undetermined for metric in metrics), 0.0), _DIGITS),
        not_applicable=round(sum((metric.not_applicable for metric in metrics), 0.0), _DIGITS),
    )
