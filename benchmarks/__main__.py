"""make bench [ARGS="sites FOLDER" | scaling | cost | "batch N"]. docs/figures.md explains each figure."""

import argparse
from pathlib import Path

from benchmarks import batch, cost, scaling, sites

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parts = parser.add_subparsers(dest="part")
    recorded = parts.add_parser("sites", help="speed and memory on HAR files, beside the baseline")
    recorded.add_argument("paths", nargs="*", type=Path, help="HAR files, or folders of them")
    parts.add_parser("scaling", help="growth with the size of a page, a graph and a list of files")
    parts.add_parser("cost", help="what a batch would cost on AWS")
    parts.add_parser("batch", help="a batch that is killed and resumed").add_argument("datasets", type=int, nargs="+")
    arguments = parser.parse_args()
    if arguments.part in (None, "sites"):
        paths = getattr(arguments, "paths", None) or [EXAMPLES]
        sites.run([har for path in paths for har in (sorted(path.glob("*.har")) if path.is_dir() else [path])])
    if arguments.part in (None, "scaling"):
        scaling.run()
    if arguments.part in (None, "cost"):
        cost.run()
    if arguments.part in (None, "batch"):
        batch.run(getattr(arguments, "datasets", [100, 1000]))


if __name__ == "__main__":
    main()
