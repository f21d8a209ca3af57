"""Writes the generated pages: `make docs`."""

import json
from pathlib import Path

from fairlib.report.schema import report_schema
from scripts import metrics_doc, standards_doc

SCHEMA = Path(__file__).resolve().parents[1] / "docs" / "report.schema.json"

if __name__ == "__main__":
    for generator in (metrics_doc, standards_doc):
        generator.PAGE.write_text(generator.page(), encoding="utf-8")
    SCHEMA.write_text(json.dumps(report_schema(), indent=1) + "\n", encoding="utf-8")
