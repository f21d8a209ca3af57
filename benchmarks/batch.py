"""A batch over five loopback repositories, killed halfway and resumed, with the repositories counting."""

import csv
import subprocess
import sys
import tempfile
import threading
import time
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from benchmarks.measuring import print_table, usage_of
from tests.support.records import dataset, landing_page
from tests.support.site import Page, Site

RATE, AT_ONCE = 30, 2


class Repository:
    def __init__(self, site: Any) -> None:
        self.site, self.starts, self.pages = site, list[float](), Counter[str]()
        self.most_at_once = self._under_way = 0
        self._lock = threading.Lock()
        site.intercept = self._answer

    def _answer(self, request: Any) -> Any:
        with self._lock:
            self.starts.append(time.monotonic())
            self._under_way += 1
            self.most_at_once = max(self.most_at_once, self._under_way)
            self.pages[request.url] += request.headers["accept"].startswith("text/html")
        time.sleep(0.005)
        with self._lock:
            self._under_way -= 1
        if request.url.endswith(".csv"):
            return Page(b"depth,temperature\n1,12\n", headers=[("Content-Type", "text/csv")])
        record = dataset(f"Lake {request.url}", distribution={"contentUrl": self.site.url(f"{request.url}.csv")})
        return Page(landing_page(record).encode(), headers=[("Content-Type", "text/html")])

    def busiest_rate(self) -> float:
        """Requests a second, over the busiest ten seconds."""
        return max(bisect_left(self.starts, start + 10) - index for index, start in enumerate(self.starts)) / 10


def run(sizes: Sequence[int]) -> None:
    headings = (
        "Datasets", "Once in the report", "Fetched again after the kill", "Most a second", "Most at once",
        "CPU ms a dataset", "MB", "Seconds",
    )  # fmt: skip
    print_table(f"Limits for each host: {RATE} a second, {AT_ONCE} at once", headings, map(_killed_and_resumed, sizes))


def _killed_and_resumed(size: int) -> tuple[float, ...]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        repositories = [Repository(stack.enter_context(Site())) for _ in range(5)]
        urls = [repositories[number % 5].site.url(f"/set/{number}") for number in range(size)]
        (folder / "list.txt").write_text("\n".join(urls))
        limits = ("--allow-private", "--rate", str(RATE), "--per-host", str(AT_ONCE))
        command, started = (
            ("-m", "fairlib", "batch", f"{folder}/list.txt", "-o", f"{folder}/out", *limits),
            time.monotonic(),
        )
        with subprocess.Popen([sys.executable, *command], stderr=subprocess.DEVNULL) as first:
            while (
                first.poll() is None and sum(len(each.pages) for each in repositories) < size
            ):  # a page and a file each
                time.sleep(0.05)
            first.kill()
        used = usage_of(*command)
        with (folder / "out/report.csv").open(encoding="utf-8-sig") as table:
            reported = Counter(row["identifier"] for row in csv.DictReader(table) if row["state"] == "assessed")
    return (
        size,
        sum(reported[url] == 1 for url in urls),
        sum(count > 1 for each in repositories for count in each.pages.values()),
        max(each.busiest_rate() for each in repositories),
        max(each.most_at_once for each in repositories),
        round(2000 * used.cpu_seconds / size),
        round(used.megabytes),
        round(time.monotonic() - started),
    )
