"""What every request must pass, and the headers of every answer.

The server has no login, so it must not be usable by a page from elsewhere that the linguist has open.
"""

from __future__ import annotations

import asyncio
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from xle_bridge.web import limits
from xle_bridge.web.http_errors import STATUSES, HttpError, too_slow

# Any port, since a tunnel may give the server another.
_LOCAL_HOST = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?", re.IGNORECASE)
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


def error_response(error: HttpError, status: int | None = None) -> JSONResponse:
    headers = {"Retry-After": "1"} if error.body.code == "busy" else None
    return JSONResponse(error.body.model_dump(), status or STATUSES[error.body.code], headers)


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return

        is_answering = False

        async def send_with_headers(message: Message) -> None:
            nonlocal is_answering
            is_answering = True
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        async def receive_again() -> Message:
            return unread.pop() if unread else await receive()

        headers = Headers(scope=scope)
        try:
            _check_sender(headers, scope["path"])
            unread = [{"type": "http.request", "body": await _body(headers, receive)}]
            await self._app(scope, receive_again, send_with_headers)
        except HttpError as error:
            await error_response(error)(scope, receive, send_with_headers)
        except asyncio.CancelledError:
            if not is_answering:
                stopping = HttpError("busy", "The workbench is stopping.")
                await error_response(stopping)(scope, receive, send_with_headers)


def _check_sender(headers: Headers, path: str) -> None:
    host = headers.get("host", "")
    if not _LOCAL_HOST.fullmatch(host):
        raise HttpError("forbidden", "The workbench answers only to 127.0.0.1 and localhost.")
    other_origin = headers.get("origin", f"http://{host}").lower() != f"http://{host}".lower()
    # A link from elsewhere may open the page, which then asks the API as itself.
    other_site = path.startswith("/api/") and headers.get("sec-fetch-site") in ("cross-site", "same-site")
    if other_origin or other_site:
        raise HttpError("forbidden", "The workbench does not answer pages of other sites.")


def require_own_page(headers: Headers) -> None:
    """Only a browser's request from the served page has both these headers, which no script can set."""
    if "origin" not in headers or headers.get("sec-fetch-site") != "same-origin":
        raise HttpError("forbidden", "Only the workbench's own page writes a bank; use `xle-bridge bank`.")


async def _body(headers: Headers, receive: Receive) -> bytes:
    """A body that is too large is still read to its end, or the client would get a reset and no answer."""
    too_large = HttpError("too-large", f"A request may have at most {limits.BODY_BYTES:,} bytes.")
    is_too_large = int(headers.get("content-length", 0)) > limits.BODY_BYTES
    if is_too_large and headers.get("expect", "").lower() == "100-continue":
        raise too_large
    body, more = b"", True
    try:
        async with asyncio.timeout(limits.BODY_SECONDS):
            while more:
                message = await receive()
                body += b"" if is_too_large else message.get("body", b"")
                more = message.get("more_body", False)
                is_too_large |= len(body) > limits.BODY_BYTES
    except TimeoutError:
        raise (too_large if is_too_large else too_slow(limits.BODY_SECONDS)) from None
    if is_too_large:
        raise too_large
    if body and not headers.get("content-type", "").lower().startswith("application/json"):
        raise HttpError("bad-request", "Send the body as JSON, with 'Content-Type: application/json'.")
    return body
