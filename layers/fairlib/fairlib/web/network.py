"""The transport that really goes to the web."""

import http.client
import os
import socket
import ssl
import time
from collections.abc import Iterator
from urllib.request import proxy_bypass_environment  # type: ignore[attr-defined]

from urllib3 import BaseHTTPResponse, exceptions
from urllib3.util import Url, parse_url

from fairlib.model.visit import Reach
from fairlib.web import connections
from fairlib.web.guard import PrivateAddressError, check_literal
from fairlib.web.hop import TIMED_OUT, Answer, Ask, Failure

_CHUNK = 65536


class Network:
    def __init__(self, allow_private: bool) -> None:
        self._allow_private = allow_private
        self._proxies = _proxies()
        self._bundle = connections.ca_bundle()

    def send(self, ask: Ask, headers: dict[str, str], seconds: float) -> Answer | Failure:
        connections.current.deadline = time.monotonic() + seconds
        connections.current.allow_private = self._allow_private
        try:
            url = parse_url(ask.url)
            if not self._allow_private:
                check_literal(url.host or "")
            if url.scheme == "ftp":
                return self._ftp(url, ask, seconds)
            response = self._open(url, headers, seconds)
            try:
                return _read(response, ask)
            finally:
                response.close()  # a connection that was read to its end is already back in the pool
                response.release_conn()
        except (PrivateAddressError, exceptions.HTTPError, http.client.HTTPException, OSError, UnicodeError) as error:
            return _explain(error)

    def pause(self, seconds: float) -> None:
        time.sleep(seconds)

    def _proxy(self, url: Url, scheme: str) -> str | None:
        proxy = self._proxies.get(scheme) or self._proxies.get("all")
        return None if proxy and proxy_bypass_environment(url.netloc, self._proxies) else proxy

    def _ftp(self, url: Url, ask: Ask, seconds: float) -> Answer | Failure:
        from fairlib.web import ftp

        if any(self._proxy(url, scheme) for scheme in ("ftp", "http", "https")):
            return Failure(Reach.UNREACHABLE, "FTP is not fetched from behind a proxy")
        return ftp.fetch(url, ask, seconds, allow_private=self._allow_private)

    def _open(self, url: Url, headers: dict[str, str], seconds: float) -> BaseHTTPResponse:
        proxy = self._proxy(url, url.scheme or "")
        secure = url.scheme == "https" or (proxy or "").startswith("https:")
        manager = connections.pools(proxy, self._bundle if secure else None, self._allow_private)
        target = url._replace(auth=None, fragment=None).url
        return manager.urlopen(
            "GET", target, headers=headers, redirect=False, retries=False, timeout=seconds, preload_content=False
        )


def _proxies() -> dict[str, str]:
    """By scheme, with the exceptions under "no". The lower-case variable wins, as it does for curl."""
    given = {
        name: os.environ.get(f"{name}_proxy", os.environ.get(f"{name.upper()}_PROXY"))
        for name in ("http", "https", "ftp", "all", "no")
    }
    return {name: value for name, value in given.items() if value}


def _read(response: BaseHTTPResponse, ask: Ask) -> Answer:
    headers = tuple((name, _header_text(value)) for name, value in response.headers.items())
    if not ask.sample and (response.length_remaining or 0) > ask.max_bytes:
        return Answer(response.status, headers, truncated=True)
    body = bytearray()
    while len(body) <= ask.max_bytes and (chunk := response.read(min(_CHUNK, ask.max_bytes + 1 - len(body)))):
        body += chunk
    truncated = len(body) > ask.max_bytes
    del body[ask.max_bytes :]
    return Answer(response.status, headers, bytes(body), truncated)


def _header_text(value: str) -> str:
    """Headers arrive as Latin-1, but servers write UTF-8."""
    try:
        return value.encode("latin-1").decode()
    except UnicodeError:
        return value


def _explain(error: BaseException) -> Failure:
    causes = list(_causes(error))
    for cause in causes:
        if isinstance(cause, PrivateAddressError):
            return Failure(Reach.MISSING, str(cause))
        if isinstance(cause, ssl.SSLCertVerificationError):
            return Failure(Reach.INSECURE, f"bad certificate: {getattr(cause, 'verify_message', cause)}")
        if isinstance(cause, TimeoutError | exceptions.TimeoutError):
            return TIMED_OUT
    known: tuple[tuple[type[BaseException], Failure], ...] = (
        (exceptions.LocationValueError, Failure(Reach.MISSING, "not a valid address")),
        (exceptions.ProxyError, Failure(Reach.UNREACHABLE, "the proxy did not connect")),
        (socket.gaierror, Failure(Reach.UNREACHABLE, "the host name did not resolve")),
        (ConnectionRefusedError, Failure(Reach.UNREACHABLE, "the connection was refused")),
        (exceptions.DecodeError, Failure(Reach.UNREACHABLE, "the compressed reply is corrupt")),
        (ConnectionError, Failure(Reach.UNREACHABLE, "the connection was reset", transient=True)),
        (http.client.IncompleteRead, Failure(Reach.UNREACHABLE, "the connection closed mid-reply", transient=True)),
        (ssl.SSLError, Failure(Reach.UNREACHABLE, "the TLS connection failed", transient=True)),
        (http.client.HTTPException, Failure(Reach.UNREACHABLE, "the reply is not valid HTTP")),
    )
    other = Failure(Reach.UNREACHABLE, f"the connection failed ({causes[-1]})")
    return next((failure for kind, failure in known if any(isinstance(cause, kind) for cause in causes)), other)


def _causes(error: BaseException) -> Iterator[BaseException]:
    """urllib3 keeps the original error in the arguments of its own."""
    yield error
    inner = next((argument for argument in error.args if isinstance(argument, BaseException)), error.__cause__)
    if inner:
        yield from _causes(inner)
