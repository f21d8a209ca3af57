"""Every error as an RFC 9457 problem document."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from aws_lambda_powertools import Logger
from aws_lambda_powertools.event_handler import Response
from aws_lambda_powertools.event_handler.openapi.exceptions import RequestValidationError
from botocore.exceptions import BotoCoreError, ClientError
from pydantic import BaseModel

from fairlib.errors import InputError
from fairlib.store.batches import BatchStateError

MEDIA_TYPE = "application/problem+json"
MAX_FIELD_ERRORS = 10

logger = Logger()


class FieldError(BaseModel):
    field: str
    message: str


class Problem(BaseModel):
    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: list[FieldError] | None = None


class ApiError(Exception):
    def __init__(self, status: int, detail: str, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(detail)
        self.status, self.headers = status, headers


def problem_for(error: Exception) -> Response[str]:
    match error:
        case ApiError():
            return _problem(error.status, str(error), error.headers)
        case BatchStateError():
            return _problem(409, str(error))
        case InputError():
            return _problem(400, str(error))
        case RequestValidationError():
            errors = [_field_error(entry) for entry in error.errors()[:MAX_FIELD_ERRORS]]
            return _problem(400, "; ".join(f"{entry.field}: {entry.message}" for entry in errors), errors=errors)
        case BotoCoreError() | ClientError():
            logger.error("AWS did not answer", exc_info=error)
            return _problem(503, "The service's storage is busy or out of reach. Try again.", {"Retry-After": "5"})
    logger.error("the request failed", exc_info=error)
    return _problem(500, "The service failed. Its log has the cause.")


def _field_error(entry: dict[str, Any]) -> FieldError:
    """Never repeats the value, which may be a token."""
    place = entry["loc"][1:] or entry["loc"]
    return FieldError(field=".".join(map(str, place))[:200], message=entry["msg"].removeprefix("Value error, "))


def _problem(
    status: int, detail: str, headers: Mapping[str, str] | None = None, errors: list[FieldError] | None = None
) -> Response[str]:
    problem = Problem(title=HTTPStatus(status).phrase, status=status, detail=detail, errors=errors)
    return Response(status, MEDIA_TYPE, problem.model_dump_json(exclude_none=True), dict(headers or {}))
