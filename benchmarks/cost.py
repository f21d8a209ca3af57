"""What a batch would cost on AWS: the real handlers run under moto, and their calls and CPU time are priced."""

import io
import math
import time
from collections import Counter, defaultdict
from collections.abc import Callable
from contextlib import redirect_stdout
from typing import Any

import pytest

from benchmarks.measuring import print_table
from tests.support import lake
from tests.support.cloud import CONTEXT, mocked_cloud
from tests.support.site import Site

# US dollars in us-east-1, without the free tier.
LAMBDA_REQUEST, GB_SECOND = 0.2e-6, 0.0000166667
EXPRESS_REQUEST, TRANSITION = 1e-6, 25e-6
CALLS = {"s3 write": 5e-6, "s3 read": 0.4e-6, "dynamodb write": 0.625e-6, "dynamodb read": 0.125e-6}

# Assumed, since only AWS could tell.
CALL_SECONDS = {"s3": 0.03, "dynamodb": 0.006}
INVOKE_SECONDS = 0.03
HARVEST_WAIT_SECONDS = 6.0  # for replies, and for turns while eight rows share one host

FUNCTION_GB, MACHINE_GB, CPU_SHARE = 0.5, 0.064, 512 / 1769  # a function has a whole core at 1,769 MB
SCORE_CONCURRENCY = 4


def run() -> None:
    calls, seconds, invocations = _one_row()
    seconds["harvest"] += HARVEST_WAIT_SECONDS
    elapsed = sum(
        (seconds[name] + count * INVOKE_SECONDS) / (SCORE_CONCURRENCY if name == "score" else 1)
        for name, count in invocations.items()
    )
    express = math.ceil(elapsed * 10) / 10 * MACHINE_GB * GB_SECOND + EXPRESS_REQUEST
    parts = [
        *(
            (
                f"{name} function",
                f"{count} calls, {seconds[name]:.2f} s",
                count * LAMBDA_REQUEST + seconds[name] * FUNCTION_GB * GB_SECOND,
            )
            for name, count in invocations.items()
        ),
        ("Express: assess machine and Map child", f"2 runs of {elapsed:.1f} s", 2 * express),
        ("Standard: Map iteration", "1 transition", TRANSITION),
        *((name, str(calls[name]), calls[name] * price) for name, price in CALLS.items()),
    ]
    parts.append(("In all", "", sum(cost for _, _, cost in parts)))
    rows = ((name, amount, 1e3 * cost, round(1e6 * cost)) for name, amount, cost in parts)
    print_table("Estimated cost of a batch in US dollars", ("", "For each dataset", "1,000", "1,000,000"), rows)


def _one_row() -> tuple[Counter[str], dict[str, float], Counter[str]]:
    """Warm. The time that moto itself takes is replaced by the assumed time of each call."""
    calls, seconds, running = Counter[str](), defaultdict[str, float](float), [""]

    def count(service: str, operation: str, parameters: object) -> None:
        calls[f"{service} {'write' if operation.startswith(('Put', 'Update')) else 'read'}"] += 1
        seconds[running[0]] += CALL_SECONDS[service]

    def timed(name: str, handler: Callable[..., Any]) -> Callable[..., Any]:
        def call(event: object, context: object) -> Any:
            running[0], started, mocking = name, time.process_time(), cloud.mock_seconds
            result = handler(event, context)
            seconds[name] += max(0, time.process_time() - started - (cloud.mock_seconds - mocking)) / CPU_SHARE
            return result

        return call

    with (
        pytest.MonkeyPatch.context() as patch,
        Site() as web,
        redirect_stdout(io.StringIO()),
        mocked_cloud(patch) as cloud,
    ):
        from functions.batch import row

        for name, value in web.proxy_environment().items():
            patch.setenv(name, value)
        lake.publish(web)
        cloud.run_directly({"id": "warm", "identifier": lake.DOI, "paced": True})
        cloud.calls.clear()
        cloud.before_aws, cloud.handlers = count, {name: timed(name, each) for name, each in cloud.handlers.items()}
        request = {"id": "row", "identifier": lake.DOI, "paced": True}
        cloud.run_directly(request)
        pending = {"number": 1, "place": "line 1", "input": lake.DOI, "state": "pending"}
        timed("row", row.handler)(
            {"batch": "b", "attempt": 1, "row": pending, "request": request, "patient": False}, CONTEXT
        )
        calls.update(("s3 read", "dynamodb read"))  # when the page is settled
        return calls, seconds, cloud.calls + Counter(row=1)
