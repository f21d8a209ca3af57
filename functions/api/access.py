"""Who may do what. A route's `security` both documents and enforces its need for the token."""

import base64
import hmac
import os
from contextlib import suppress
from functools import cache
from typing import Any

from aws_lambda_powertools.event_handler import APIGatewayRestResolver, Response
from aws_lambda_powertools.event_handler.middlewares import NextMiddleware
from aws_lambda_powertools.utilities.parameters import SecretsProvider
from aws_lambda_powertools.utilities.parameters.exceptions import GetParameterError

from fairlib.store import aws

from .call import current_call
from .problems import ApiError

ANONYMOUS_EXTENSION = "x-open-when-anonymous"
SECRET_SECONDS = 60  # how long a rotated token may still be accepted

_SCHEMES: list[dict[str, list[str]]] = [{"bearer": []}, {"basic": []}]

# Keyword arguments for a route
WITH_TOKEN: dict[str, Any] = {"security": _SCHEMES}
STARTS_ASSESSMENT: dict[str, Any] = {"security": _SCHEMES, "openapi_extensions": {ANONYMOUS_EXTENSION: True}}


def anonymous_allowed() -> bool:
    return os.environ["ALLOW_ANONYMOUS"] == "true"


def authenticated() -> bool:
    """False when no token was sent. A wrong one is refused, so that a mistake does not pass unnoticed."""
    header = current_call().headers.get("authorization")
    if not header:
        return False
    if not hmac.compare_digest(_presented(header), _token()):
        raise _unauthorized("The token is not this service's.")
    return True


def require_token(purpose: str = "This") -> None:
    if not authenticated():
        raise _unauthorized(f"{purpose} needs the service's token: send `Authorization: Bearer TOKEN`.")


def authorize(app: APIGatewayRestResolver) -> None:
    route = app.context["_route"]
    if route.security and not (ANONYMOUS_EXTENSION in (route.openapi_extensions or {}) and anonymous_allowed()):
        require_token()
    elif route.include_in_schema:  # the page and its files are served whatever a browser or a proxy sends along
        authenticated()


def middleware(app: APIGatewayRestResolver, next_middleware: NextMiddleware) -> Response[Any]:
    authorize(app)
    return next_middleware(app)


def _presented(header: str) -> bytes:
    scheme, _, value = header.strip().partition(" ")
    if scheme.lower() == "basic":
        with suppress(ValueError):
            return base64.b64decode(value).partition(b":")[2]
    return value.strip().encode(errors="replace") if scheme.lower() == "bearer" else b""


def _token() -> bytes:
    secret = os.environ["TOKEN_SECRET"]
    try:
        token = str(_secrets(secret).get(secret, max_age=SECRET_SECONDS)).strip()
    except GetParameterError as error:
        raise ApiError(503, "The token cannot be checked just now. Try again.", {"Retry-After": "5"}) from error
    if not token:
        raise ApiError(503, "The service has no token: its secret is empty.")
    return token.encode()


@cache
def _secrets(secret: str) -> SecretsProvider:
    return SecretsProvider(boto3_client=aws.client("secretsmanager"))


def _unauthorized(detail: str) -> ApiError:
    """Some of F-UJI's clients wait for a Basic challenge. Elsewhere it would make a browser ask for a password."""
    scheme = "Basic" if current_call().path.startswith("/fuji/") else "Bearer"
    return ApiError(401, detail, {"WWW-Authenticate": f'{scheme} realm="fairgauge"'})
