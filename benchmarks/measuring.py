"""Measuring a process, and printing what was measured."""

import os
import subprocess
import sys
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rich.box import MARKDOWN
from rich.console import Console
from rich.table import Table

Row = Sequence[str | float]

# A child's peak memory starts from its parent's, so a small go-between starts it and reports.
_GO_BETWEEN = """
import os, sys
child = os.posix_spawn(sys.executable, [sys.executable, *sys.argv[1:]], os.environ)
_, status, usage = os.wait4(child, 0)
print(os.waitstatus_to_exitcode(status), usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


class Usage(NamedTuple):
    cpu_seconds: float
    megabytes: float


def usage_of(*arguments: str | os.PathLike[str]) -> Usage:
    """Of a fresh Python process with these arguments."""
    done = subprocess.run(
        [sys.executable, "-S", "-c", _GO_BETWEEN, *arguments], capture_output=True, text=True, check=True
    )
    status, seconds, peak = done.stdout.splitlines()[-1].split()
    if status not in ("0", "3"):
        raise RuntimeError(f"the process ended with status {status}: {done.stderr[-2000:]}")
    return Usage(float(seconds), int(peak) / (1e6 if sys.platform == "darwin" else 1e3))


def print_table(title: str, headings: Sequence[str], rows: Iterable[Row]) -> None:
    table = Table(*headings, box=MARKDOWN)
    for row in rows:
        table.add_row(
            *(
                cell if isinstance(cell, str) else f"{cell:,.{0 if cell >= 100 else 3}f}".removesuffix(".000")
                for cell in row
            )
        )
    print(f"\n{title}", flush=True)
    Console(width=160, markup=False, highlight=False).print(table)
