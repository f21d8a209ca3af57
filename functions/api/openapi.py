"""The OpenAPI document, generated from the routes, and what they use to describe themselves."""

from typing import Any

from aws_lambda_powertools.event_handler import APIGatewayRestResolver
from aws_lambda_powertools.event_handler.openapi.types import OpenAPIResponse
from pydantic import BaseModel

from fairlib.version import __version__

from . import problems
from .access import ANONYMOUS_EXTENSION, anonymous_allowed

UPLOAD_EXTENSION = "x-upload"
UPLOAD = {UPLOAD_EXTENSION: True}  # the body is a file's bytes, which Powertools cannot declare

DESCRIPTION = (
    "Automated FAIR assessment of research data. Starting work needs the deployment's token, as a Bearer token or as "
    "the password of Basic authentication. Public reports and badges need none. Errors are RFC 9457 problem documents. "
    "A reply of more than 5.5 MB is compressed, or else redirects to a temporary address."
)
SCHEMAS = "#/components/schemas/"


def answers(model: type[BaseModel], descriptions: dict[int, str]) -> dict[int, OpenAPIResponse]:
    return {
        status: {"description": description, "content": {"application/json": {"model": model}}}
        for status, description in descriptions.items()
    }


def returns(*media_types: str) -> dict[int, OpenAPIResponse]:
    return {200: {"description": "The document.", "content": {name: {"schema": {}} for name in media_types}}}


def describe(app: APIGatewayRestResolver, base_url: str) -> dict[str, Any]:
    from aws_lambda_powertools.event_handler.openapi.models import HTTPBase, HTTPBearer, SecuritySchemeType, Server

    document = app.get_openapi_schema(
        title="fairgauge",
        version=__version__,
        description=DESCRIPTION,
        servers=[Server(url=base_url)],
        security_schemes={
            "bearer": HTTPBearer(type=SecuritySchemeType.http),
            "basic": HTTPBase(type=SecuritySchemeType.http, scheme="basic"),
        },
    ).model_dump(mode="json", by_alias=True, exclude_none=True)
    schemas = document["components"]["schemas"]
    for unused in ("HTTPValidationError", "ResponseValidationError", "ValidationError"):
        schemas.pop(unused, None)
    problem = problems.Problem.model_json_schema(ref_template=SCHEMAS + "{model}")
    schemas |= problem.pop("$defs") | {"Problem": problem}
    for path, operations in document["paths"].items():
        for operation in operations.values():
            _complete(operation, path)
    return document


def _complete(operation: dict[str, Any], path: str) -> None:
    operation.setdefault("tags", [path.split("/")[1].partition(".")[0]])
    operation["responses"].pop("422", None)
    operation["responses"]["default"] = {
        "description": "An error, or a redirect to a large document.",
        "content": {problems.MEDIA_TYPE: {"schema": {"$ref": SCHEMAS + "Problem"}}},
    }
    if operation.pop(UPLOAD_EXTENSION, False):
        content = {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}}
        operation["requestBody"] = {"required": True, "content": content}
    if operation.pop(ANONYMOUS_EXTENSION, False) and anonymous_allowed():
        operation["security"] = [*operation["security"], {}]
