"""The web page, the documentation page, and what they need to know about the deployment."""

import html
import re
from importlib.resources import files
from pathlib import Path
from urllib.parse import urlsplit

from aws_lambda_powertools.event_handler import Response
from aws_lambda_powertools.event_handler.api_gateway import Router
from pydantic import BaseModel

from fairlib.report import FORMATS
from fairlib.version import __version__

from .. import access, replies, work
from ..call import MAX_UPLOAD_BYTES, current_call
from ..problems import ApiError

HOME = Path(__file__).parent.parent
REPORT_STYLE = "style.css"  # the page shows reports in place
SWAGGER_UI = ("swagger-ui-bundle.min.js", "swagger-ui.min.css")  # Powertools ships these

TEXT_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".json": "application/json",
    ".svg": "image/svg+xml",
}
PAGE_HEADERS = {
    "Cache-Control": "no-cache",
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; connect-src 'self'; "
        "base-uri 'self'; form-action 'self'; frame-ancestors 'none'"
    ),
}

router = Router()


class Service(BaseModel):
    name: str
    version: str
    default_metric_set: str
    anonymous: bool
    authenticated: bool
    reuse_seconds: int
    max_upload_bytes: int
    formats: list[str]


@router.get("/service", summary="See this deployment's settings, and check a token")
def get_service() -> Service:
    return Service(
        name="fairgauge",
        version=__version__,
        default_metric_set=work.default_metric_set(),
        anonymous=access.anonymous_allowed(),
        authenticated=access.authenticated(),
        reuse_seconds=work.reuse_seconds(),
        max_upload_bytes=MAX_UPLOAD_BYTES,
        formats=list(FORMATS),
    )


@router.get("/", include_in_schema=False)
def get_page() -> Response[str]:
    return page(HOME / "static/index.html")


@router.get("/static/<name>", include_in_schema=False)
def get_static_file(name: str) -> Response[str]:
    return asset(Path(str(files("fairlib.report"))) / "templates" if name == REPORT_STYLE else HOME / "static", name)


@router.get("/docs", include_in_schema=False)
def get_docs() -> Response[str]:
    return page(HOME / "docs/index.html")


@router.get("/docs/<name>", include_in_schema=False)
def get_docs_file(name: str) -> Response[str]:
    shipped = Path(str(files("aws_lambda_powertools"))) / "event_handler/openapi/swagger_ui"
    return asset(shipped if name in SWAGGER_UI else HOME / "docs", name)


def page(file: Path) -> Response[str]:
    """With a base, relative addresses work under any stage prefix, with or without a final slash."""
    base = f'<base href="{html.escape(urlsplit(current_call().base_url).path)}/">'
    text = re.sub(r"<head>", lambda head: head[0] + base, file.read_text("utf-8"), count=1)
    return replies.document(text, "text/html", PAGE_HEADERS)


def asset(folder: Path, name: str) -> Response[str]:
    file = next((file for file in folder.iterdir() if file.name == name and file.suffix in TEXT_TYPES), None)
    if file is None:
        raise ApiError(404, "There is no such file.")
    return replies.document(file.read_text("utf-8"), TEXT_TYPES[file.suffix], PAGE_HEADERS)
