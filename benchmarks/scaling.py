"""CPU time and memory as a record grows tenfold, and tenfold again. Each size runs in a process of its own."""

import json
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.measuring import Row, print_table, usage_of
from tests.support.records import dataset, landing_page

_FACTORS = (1, 10, 100)
_RUNS = 3  # in one process
_ASSESS = """
import pathlib, sys, fairlib
options = fairlib.Options(limits=fairlib.Limits(data_files=0))
for path in sys.argv[1:]:
    fairlib.render(fairlib.assess(pathlib.Path(path), options=options), "html")
"""


def _page(factor: int) -> str:
    rows = "".join(
        f'<div class="row"><a href="/set/{n}">Lake {n}</a><p>A profile.</p></div>\n' for n in range(1000 * factor)
    )
    return str(landing_page(dataset()).replace("<body>", f"<body>{rows}"))


def _graph(factor: int) -> str:
    head = "@prefix : <http://schema.org/> . <https://example.org/set> a :Dataset ; :name 'Lakes' .\n"
    line = "<https://example.org/set> :variableMeasured [ a :PropertyValue ; :name 'v{}' ; :unitText 'm' ] .\n"
    return head + "".join(map(line.format, range(250 * factor)))


def _files(factor: int) -> str:
    files = [{"contentUrl": f"https://example.org/{n}.csv", "encodingFormat": "text/csv"} for n in range(100 * factor)]
    return json.dumps(dataset(distribution=files))


_SHAPES: dict[str, Callable[[int], str]] = {"A page of 70 kB": _page, "1,000 triples": _graph, "100 files": _files}


def run() -> None:
    with tempfile.TemporaryDirectory() as folder:
        rows: list[Row] = [(name, *_growth(Path(folder), make)) for name, make in _SHAPES.items()]
    headings = (f"{what} ×{factor}" for factor in _FACTORS for what in ("ms", "MB"))
    print_table("CPU time and memory beyond those of a small record", ("", *headings), rows)


def _growth(folder: Path, make: Callable[[int], str]) -> Iterator[float]:
    small, large = folder / "small", folder / "large"
    small.write_text(make(0))
    floor = min(usage_of("-c", _ASSESS, *[small] * _RUNS) for _ in range(3))
    for factor in _FACTORS:
        large.write_text(make(factor))
        used = min(usage_of("-c", _ASSESS, *[large] * _RUNS) for _ in range(3))
        yield max(0, round(1000 * (used.cpu_seconds - floor.cpu_seconds) / _RUNS))
        yield max(0, round(used.megabytes - floor.megabytes))
