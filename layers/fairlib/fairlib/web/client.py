"""The client that every request goes through."""

import re
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Future
from pathlib import Path
from typing import Any, Self, TypeVar
from urllib.parse import urljoin

from fairlib.model.limits import Limits
from fairlib.model.visit import Reach, Visit
from fairlib.web.credentials import Credentials, origin_of
from fairlib.web.har import Recorder, Replayer
from fairlib.web.hop import Answer, Ask, Failure, Transport
from fairlib.web.journal import Journal
from fairlib.web.network import Network
from fairlib.web.pacing import Pacer
from fairlib.web.redaction import Redactor
from fairlib.web.reply import Reply
from fairlib.web.sender import Sender
from fairlib.web.status import REDIRECTS, judge
from fairlib.web.tasks import run_all, start

ANYTHING = "*/*"
PAGE = "text/html, application/xhtml+xml;q=0.9, */*;q=0.5"

_ROBOTS_BYTES = 500_000
_COOKIE = re.compile(r"\s*([!#-'*+\-.0-9A-Z^-z|~]+)=([ -:<-~]*)")

Item = TypeVar("Item")
Result = TypeVar("Result")
_Sent = tuple[Answer | Failure, float]


class Client:
    """Thread-safe. A network fault is never an exception: it is a reply whose visit names the cause.

    With `remember`, nothing is asked twice. Switch it off to page through long listings in constant memory.
    """

    def __init__(
        self,
        limits: Limits | None = None,
        *,
        allow_private: bool = False,
        credentials: Credentials | None = None,
        contact: str | None = None,
        pacer: Pacer | None = None,
        record: Path | None = None,
        replay: Path | None = None,
        remember: bool = True,
        journal: Journal | None = None,
    ) -> None:
        self.limits = limits or Limits()
        transport: Transport = Replayer(replay) if replay else Network(allow_private)
        if credentials:
            transport = Redactor(transport, credentials)
        self._recorder = Recorder(transport, record) if record else None
        self._transport, self._contact = self._recorder or transport, contact
        self._sender = Sender(
            self._transport, self.limits, credentials, contact, None if replay else pacer, self._fetch_robots, journal
        )
        self._remember = remember
        self._lock = threading.Lock()
        self._sent: dict[Ask, Future[_Sent]] = {}
        self._visits: set[Visit] = set()
        self._tasks: list[Future[Any]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, *details: object) -> None:
        if kind is not KeyboardInterrupt:
            for task in self._tasks:  # the list may grow meanwhile
                task.exception()
        if self._recorder:
            self._recorder.save()

    def get(
        self, url: str, accept: str = ANYTHING, *, max_bytes: int | None = None, byte_range: str | None = None
    ) -> Reply:
        """A whole document; or, with `max_bytes` or a `byte_range` ("0-999", "-4096"), a sample of a file."""
        sample = max_bytes is not None or byte_range is not None
        limit = self.limits.document_bytes if max_bytes is None else max_bytes
        reply = self._follow(Ask(url, accept, limit, sample, byte_range), self._send_once)
        if self._remember:
            with self._lock:
                self._visits.add(reply.visit)
        return reply

    def map(self, function: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
        """Concurrently, with the results in the order of the items."""
        return run_all(function, items)

    def start(self, function: Callable[..., Result], *arguments: object) -> Future[Result]:
        """In the background. Leaving the client waits for it, so that no request outlives the harvest."""
        task = start(function, *arguments)
        self._tasks.append(task)
        return task

    def visits(self) -> tuple[Visit, ...]:
        """Every request so far, in an order that does not depend on timing."""
        with self._lock:
            return tuple(sorted(self._visits, key=repr))

    def _follow(self, first: Ask, send: Callable[[Ask, float], _Sent]) -> Reply:
        url, seconds, cookies = first.url, self.limits.reply_seconds, _Cookies()
        for redirects in range(self.limits.redirects + 1):
            if failure := _unfetchable(url):
                return _reply(first, url, redirects, failure)
            address = url.partition("#")[0]
            ask = Ask(address, first.accept, first.max_bytes, first.sample, first.byte_range, cookies.header(url))
            result, took = send(ask, seconds)
            if isinstance(result, Failure) or not (target := _redirect_target(url, result)):
                return _reply(first, url, redirects, result)
            if redirects < self.limits.redirects:
                cookies.keep(url, result)
                url, seconds = target, seconds - took
        endless = Failure(Reach.UNREACHABLE, f"more than {self.limits.redirects} redirects")
        return _reply(first, url, self.limits.redirects, endless)

    def _send_once(self, ask: Ask, seconds: float) -> _Sent:
        if not self._remember:
            return self._sender.send(ask, seconds)
        mine: Future[_Sent] = Future()
        with self._lock:
            shared = self._as_page(ask) or self._sent.setdefault(ask, mine)
        if shared is mine:
            try:
                mine.set_result(self._sender.send(ask, seconds))
            except BaseException as error:
                mine.set_exception(error)
        result, took = shared.result()
        if isinstance(result, Answer) and len(result.body) > ask.max_bytes:
            result = Answer(result.status, result.headers, result.body[: ask.max_bytes], truncated=True)
        return result, took

    def _as_page(self, ask: Ask) -> Future[_Sent] | None:
        """What was fetched whole as a page also answers a request for anything at that address."""
        if ask.accept != ANYTHING or not (ask.byte_range or "0-").startswith("0-"):
            return None
        page = self._sent.get(Ask(ask.url, PAGE, self.limits.document_bytes, cookie=ask.cookie))
        if page is None or not page.done() or page.exception():
            return None
        result = page.result()[0]
        return page if isinstance(result, Answer) and not result.truncated else None

    def _fetch_robots(self, url: str) -> bytes | None:
        """For the pacer, so outside its turns and outside the assessment's budget."""
        unpaced = Sender(self._transport, self.limits, None, self._contact)
        reply = self._follow(Ask(url, "text/plain", _ROBOTS_BYTES, sample=True), unpaced.send)
        return reply.body if reply.ok else None


class _Cookies:
    """Some repositories redirect for ever unless their cookie comes back. It lasts for one chain of redirects."""

    def __init__(self) -> None:
        self._by_origin: dict[object, dict[str, str]] = {}

    def keep(self, url: str, answer: Answer) -> None:
        for name, value in answer.headers:
            if name.lower() == "set-cookie" and (cookie := _COOKIE.match(value)):
                self._by_origin.setdefault(origin_of(url), {})[cookie[1]] = cookie[2]

    def header(self, url: str) -> str | None:
        return "; ".join(f"{name}={value}" for name, value in self._by_origin.get(origin_of(url), {}).items()) or None


def _unfetchable(url: str) -> Failure | None:
    if origin_of(url) or (url.lower().startswith("ftp://") and origin_of(f"http{url[3:]}")):
        return None
    if url.lower().startswith(("ftps://", "sftp://")):
        return Failure(Reach.UNREACHABLE, "only http(s) and ftp addresses are fetched")
    return Failure(Reach.MISSING, "not an http(s) address")


def _redirect_target(url: str, answer: Answer) -> str | None:
    location = answer.header("location") if answer.status in REDIRECTS else None
    try:
        return urljoin(url, location.strip()) if location else None
    except ValueError:
        return location


def _reply(first: Ask, final_url: str, redirects: int, result: Answer | Failure) -> Reply:
    if isinstance(result, Failure):
        return Reply(Visit(first.url, result.reach, final_url, None, None, redirects, first.accept, result.cause))
    headers: dict[str, str] = {}
    for name, value in result.headers:
        key = name.lower()
        headers[key] = f"{headers[key]}, {value}" if key in headers and key == "link" else headers.get(key, value)
    media_type = headers.get("content-type", "").partition(";")[0].strip().lower() or None
    reach, cause = judge(result)
    visit = Visit(first.url, reach, final_url, result.status, media_type, redirects, first.accept, cause)
    return Reply(visit, headers, result.body, result.truncated)
