"""Concurrency for requests. Tasks may start tasks, so there is no fixed pool for them to exhaust."""

import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Future, wait
from typing import ParamSpec, TypeVar

_WIDTH = 12

Arguments = ParamSpec("Arguments")
Item = TypeVar("Item")
Result = TypeVar("Result")


def start(function: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs) -> Future[Result]:
    """In a daemon thread, so that Ctrl-C does not wait for a slow server."""
    future: Future[Result] = Future()

    def run() -> None:
        try:
            future.set_result(function(*args, **kwargs))
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    return future


def run_all(function: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """Every task has ended by the time that this returns or raises."""
    listed = list(items)
    if len(listed) < 2:
        return [function(item) for item in listed]
    slots = threading.Semaphore(_WIDTH)
    futures = []
    for item in listed:
        slots.acquire()
        futures.append(start(function, item))
        futures[-1].add_done_callback(lambda _: slots.release())
    wait(futures)
    return [future.result() for future in futures]
