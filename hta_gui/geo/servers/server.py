"""Asking a web server for JSON: with a time limit, a few retries, and a way to cancel."""

import json
import threading
import time
from collections.abc import Callable, Mapping
from concurrent.futures import Future, wait
from dataclasses import dataclass
from http import HTTPStatus
from http.client import HTTPException
from typing import Any, NamedTuple
from urllib import request
from urllib.error import HTTPError
from urllib.parse import SplitResult, quote, urlencode, urlsplit

from hta_gui.geo.servers.identity import user_agent
from solvers import Message, Refusal

OnWait = Callable[[], None]  # called often during a wait; it may raise to cancel

_POLL_SECONDS = 0.05
_MOST_BYTES = 50_000_000
_LONGEST_PAUSE_SECONDS = 30
_PASSING_FAULTS = (429, 500, 502, 503, 504)
_LOOPBACK = ("localhost", "127.0.0.1", "::1")


@dataclass(frozen=True)
class Patience:
    seconds: float = 20.0  # for one whole answer
    pauses: tuple[float, ...] = (0.5, 2.0)  # before each retry


PATIENCE = Patience()


class Answer(NamedTuple):
    status: int
    value: Any  # None if the body is not JSON
    retry_after: float = 0.0


class Server:
    def __init__(self, url: str, before_asking: Callable[[OnWait], None] | None = None) -> None:
        self.address = _address(url)
        self.name = self.address.netloc  # without the query, which may hold a key
        self._before_asking = before_asking

    def get(self, path: str, query: Mapping[str, str], on_wait: OnWait) -> Answer:
        """Any answer but a passing fault. A query in the server's own address is sent too."""
        texts = filter(None, [self.address.query, urlencode(query, safe=",;")])
        url = self.address._replace(path=path, query="&".join(texts), fragment="").geturl()
        for pause in (*PATIENCE.pauses, None):
            outcome = self._attempt(quote(url, safe="%/:?&=,;+[]@"), on_wait)
            if isinstance(outcome, Answer) and outcome.status not in _PASSING_FAULTS:
                return outcome
            asked = outcome.retry_after if isinstance(outcome, Answer) else 0.0
            if pause is None or asked > _LONGEST_PAUSE_SECONDS:
                break
            sleep(max(pause, asked), on_wait)
        raise self.refusal_of(outcome.status) if isinstance(outcome, Answer) else Refusal(outcome)

    def refusal_of(self, status: int) -> Refusal:
        template = "The server {server} answered “{status}”. Check its address, and that you may use it."
        if status in _PASSING_FAULTS:
            template = "The server {server} is busy or out of order: it answered “{status}”. Try again later."
        phrase = next((known.phrase for known in HTTPStatus if known == status), "")
        answer = f"{status} {phrase}".strip()
        return Refusal(Message("server-error", template, server=self.name, status=answer))

    def _attempt(self, url: str, on_wait: OnWait) -> Answer | Message:
        if self._before_asking:
            self._before_asking(on_wait)
        try:
            return _awaited(lambda: _fetch(url), on_wait)
        except _NoAnswer as failure:
            cause = failure.__cause__
        reason = getattr(cause, "reason", cause)
        if reason is None or isinstance(reason, TimeoutError):
            template = "The server {server} did not answer in {seconds} seconds. Try again later."
            return Message("server-slow", template, server=self.name, seconds=PATIENCE.seconds)
        template = "The server {server} cannot be reached ({cause}). Check its address and your connection."
        words = getattr(reason, "strerror", None) or str(reason).strip()[:100]
        return Message("server-down", template, server=self.name, cause=words)


def sleep(seconds: float, on_wait: OnWait) -> None:
    end = time.monotonic() + seconds
    while (left := end - time.monotonic()) > 0:
        on_wait()
        time.sleep(min(left, _POLL_SECONDS))


class _NoAnswer(Exception):
    """Its cause is the network's error, or None if time ran out."""


class _SameHostRedirects(request.HTTPRedirectHandler):
    """Positions and addresses go only to the server that the user named."""

    def redirect_request(self, *arguments: Any, **named: Any) -> request.Request | None:
        old, new = urlsplit(arguments[0].full_url), urlsplit(arguments[-1])
        allowed = new.hostname == old.hostname and new.scheme in (old.scheme, "https")
        return super().redirect_request(*arguments, **named) if allowed else None


def _address(url: str) -> SplitResult:
    try:
        address = urlsplit(url.strip())
        if address.scheme in ("http", "https") and address.hostname and address.port != 0:
            if address.username is None:
                return address
            template = "A server's address cannot hold a user name or a password. Leave them out."
            raise Refusal(Message("bad-server", template))
    except ValueError:
        pass
    template = "“{url}” is not a server's address. Give one such as http://localhost:5000."
    raise Refusal(Message("bad-server", template, url=url[:100]))


def _awaited(fetch: Callable[[], Answer], on_wait: OnWait) -> Answer:
    """On a thread of its own, since a socket cannot be cancelled, and its time-out is for each packet."""
    future: Future[Answer] = Future()

    def run() -> None:
        try:
            future.set_result(fetch())
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    end = time.monotonic() + PATIENCE.seconds
    while not wait([future], _POLL_SECONDS).done:
        on_wait()
        if time.monotonic() > end:
            raise _NoAnswer
    try:
        return future.result()
    except (OSError, HTTPException, ValueError) as error:
        raise _NoAnswer from error


def _fetch(url: str) -> Answer:
    proxies = request.ProxyHandler({} if urlsplit(url).hostname in _LOOPBACK else None)
    asking = request.Request(url, headers={"User-Agent": user_agent(), "Accept": "application/json"})
    try:
        response = request.build_opener(proxies, _SameHostRedirects).open(asking, timeout=PATIENCE.seconds)
    except HTTPError as error:
        response = error
    with response:
        body, retry_after = response.read(_MOST_BYTES), response.headers.get("Retry-After", "")
    try:
        value = json.loads(body)
    except (ValueError, RecursionError):
        value = None
    return Answer(response.status, value, float(retry_after) if retry_after.isdecimal() else 0.0)
