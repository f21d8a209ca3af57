"""Connection pools that go only to checked addresses and keep to a deadline, shared by the whole process."""

import http.client
import io
import os
import socket
import ssl
import threading
import time
from functools import lru_cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import urllib3
from urllib3.connection import HTTPConnection, HTTPSConnection
from urllib3.util import create_urllib3_context, parse_url

from fairlib.errors import InputError
from fairlib.web.guard import checked_addresses

_POOLS, _CONNECTIONS_PER_HOST = 64, 16
_CONNECT_SECONDS = 3.0  # before the host's next address is tried


class _Exchange(threading.local):
    """The terms of the request that this thread is making. urllib3 has no way to hand them to a connection."""

    deadline = 0.0
    allow_private = False

    def seconds_left(self) -> float:
        left = self.deadline - time.monotonic()
        if left <= 0:
            raise TimeoutError
        return left


current = _Exchange()


class _DeadlineReader(io.RawIOBase):
    """A socket timeout starts afresh with every byte, so by itself it never ends a slow drip."""

    def __init__(self, raw: Any, sock: socket.socket) -> None:
        self._raw, self._socket = raw, sock

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int | None:
        self._socket.settimeout(current.seconds_left())
        count: int | None = self._raw.readinto(buffer)
        return count

    def close(self) -> None:
        self._raw.close()
        super().close()


class _Response(http.client.HTTPResponse):
    def __init__(self, sock: socket.socket, *args: Any, **kwargs: Any) -> None:
        super().__init__(sock, *args, **kwargs)
        self.fp = io.BufferedReader(_DeadlineReader(self.fp.detach(), sock), 65536)


class _Connection(HTTPConnection):
    response_class = _Response

    def _new_conn(self) -> socket.socket:
        trusted = current.allow_private or self.proxy is not None
        *others, last = checked_addresses(self.host, self.port, current.seconds_left(), allow_private=trusted)
        for address in others:
            try:
                return self._connect(address, min(_CONNECT_SECONDS, current.seconds_left()))
            except OSError:
                continue
        return self._connect(last, current.seconds_left())

    def _connect(self, address: str, seconds: float) -> socket.socket:
        sock = socket.create_connection((address, self.port), seconds)
        sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        sock.settimeout(max(current.deadline - time.monotonic(), 0.001))
        return sock


class _SecureConnection(_Connection, HTTPSConnection):
    default_port = HTTPSConnection.default_port  # type: ignore[misc]


class _Pool(urllib3.HTTPConnectionPool):
    ConnectionCls = _Connection


class _SecurePool(urllib3.HTTPSConnectionPool):
    ConnectionCls = _SecureConnection


def ca_bundle() -> str:
    for variable in ("REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE", "SSL_CERT_FILE"):
        if path := os.environ.get(variable):
            if not Path(path).exists():
                raise InputError(f"{variable} names {path}, which does not exist")
            return path
    import certifi

    return certifi.where()


_making = threading.Lock()


def pools(proxy: str | None, bundle: str | None, allow_private: bool) -> urllib3.PoolManager:
    """`allow_private` is part of the key so that a guarded client never inherits an unchecked connection."""
    with _making:
        return _pools(proxy, bundle, allow_private)


@lru_cache(maxsize=16)
def _pools(proxy: str | None, bundle: str | None, allow_private: bool) -> urllib3.PoolManager:
    settings: dict[str, Any] = {"num_pools": _POOLS, "maxsize": _CONNECTIONS_PER_HOST}
    if bundle:
        settings["ssl_context"] = _tls_context(bundle)
    manager = _proxy_manager(proxy, settings) if proxy else urllib3.PoolManager(**settings)
    manager.pool_classes_by_scheme = {"http": _Pool, "https": _SecurePool}
    return manager


def _proxy_manager(proxy: str, settings: dict[str, Any]) -> urllib3.ProxyManager:
    try:
        address = parse_url(proxy if "://" in proxy else f"http://{proxy}")
        login = urllib3.make_headers(proxy_basic_auth=unquote(address.auth)) if address.auth else None
        return urllib3.ProxyManager(address._replace(auth=None).url, proxy_headers=login, **settings)
    except (ValueError, urllib3.exceptions.HTTPError) as error:
        raise InputError("the proxy in the environment is not an http(s) address") from error


@lru_cache(maxsize=4)
def _tls_context(bundle: str) -> ssl.SSLContext:
    context = create_urllib3_context()
    # Python 3.13 refuses chains that browsers and 3.11 accept; the verdict must not depend on the runtime.
    context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    try:
        if Path(bundle).is_dir():
            context.load_verify_locations(capath=bundle)
        else:
            context.load_verify_locations(cafile=bundle)
    except OSError as error:
        raise InputError(f"{bundle} holds no readable CA certificates") from error
    return context
