"""An assessment in every form. Each renderer reads the assessment alone, and is imported when it is first used."""

from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from fairlib.errors import InputError

if TYPE_CHECKING:
    from fairlib.model.assessment import Assessment


class Format(NamedTuple):
    media_type: str
    extension: str
    renderer: str  # module.function in this package


FORMATS = {
    "text": Format("text/plain", "txt", "text.render_text"),
    "json": Format("application/json", "json", "schema.render_json"),
    "html": Format("text/html", "html", "html.render_html"),
    "badge": Format("image/svg+xml", "svg", "badge.render_badge"),
    "csv": Format("text/csv", "csv", "spreadsheet.render_csv"),
    "fuji": Format("application/json", "json", "fuji.render_fuji"),
    "ftr": Format("application/ld+json", "jsonld", "ftr.render_ftr"),
    "dqv": Format("text/turtle", "ttl", "dqv.render_turtle"),
    "dqv-jsonld": Format("application/ld+json", "jsonld", "dqv.render_json_ld"),
}


def render(assessment: "Assessment", format: str = "text") -> str:
    """`format` is one of text, json, html, badge, csv, fuji, ftr, dqv and dqv-jsonld."""
    if format not in FORMATS:
        raise InputError(f"there is no format {format!r}; choose from {', '.join(FORMATS)}")
    module, _, function = FORMATS[format].renderer.partition(".")
    return str(getattr(import_module(f"{__name__}.{module}"), function)(assessment))
