"""Keeps a repository token out of everything that comes back."""

from fairlib.web.credentials import Credentials
from fairlib.web.hop import Answer, Ask, Failure, Transport

_SHORTEST_SECRET = 8  # blanking out anything shorter would garble ordinary text


class Redactor:
    """A server may echo the token back. It is blanked out before a recording or the evidence can hold it."""

    def __init__(self, inner: Transport, credentials: Credentials) -> None:
        self._inner = inner
        self._secrets = [text for text in {credentials.secret, credentials.token} if len(text) >= _SHORTEST_SECRET]

    def send(self, ask: Ask, headers: dict[str, str], seconds: float) -> Answer | Failure:
        result = self._inner.send(ask, headers, seconds)
        if isinstance(result, Failure):
            return result
        body, fields = result.body, result.headers
        for secret in self._secrets:
            blank = "x" * len(secret)
            body = body.replace(secret.encode(), blank.encode())
            fields = tuple((name, value.replace(secret, blank)) for name, value in fields)
        return Answer(result.status, fields, body, result.truncated)

    def pause(self, seconds: float) -> None:
        self._inner.pause(seconds)
