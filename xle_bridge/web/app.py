"""The application: the API, the page's files, and what lives as long as the server."""

from __future__ import annotations

import contextlib
import mimetypes
import tempfile
from collections.abc import AsyncIterator, Sequence
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, RedirectResponse
from starlette.exceptions import HTTPException

from xle_bridge import __version__
from xle_bridge.errors import InputError
from xle_bridge.regression.html_report import STYLE_SHEETS
from xle_bridge.web import routes
from xle_bridge.web.guards import Guard, error_response
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.languages import Language
from xle_bridge.web.pool import Pool
from xle_bridge.web.sources import Source, shipped_codes

_STATIC = Path(__file__).parent / "static"
_SUMMARY = (
    "The JSON API of the xle-bridge workbench. Within `/api/v1`, routes and fields are added but never "
    "changed or removed. A language's first request waits until it is built."
)
# Windows may have any type registered for these, and a browser runs a module only with the right one.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def create_app(own: Sequence[Source] = ()) -> FastAPI:
    """Serve these sources, and after them the shipped packs that they do not stand in for."""
    sources: dict[str, Source] = {}
    for source in own:
        first = sources.setdefault(source.code, source)
        if (first.folder, first.kind) != (source.folder, source.kind):
            raise InputError(f"{first.folder} has the code '{source.code}' too", source.folder)
    started = len(sources) or 1
    sources |= {code: Source.of_pack(code) for code in shipped_codes() if code not in sources}

    @contextlib.asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with tempfile.TemporaryDirectory(prefix="xle-bridge-", ignore_cleanup_errors=True) as scratch:
            pool = app.state.pool = Pool()
            served = app.state.languages = {
                code: Language(source, pool, Path(scratch).resolve()) for code, source in sources.items()
            }
            for language in list(served.values())[:started]:
                language.start()
            try:
                yield
            finally:
                for language in served.values():
                    await language.stop()
                await pool.close()

    # FastAPI's own documentation pages load their scripts from the internet.
    app = FastAPI(
        title="xle-bridge",
        version=__version__,
        description=_SUMMARY,
        docs_url=None,
        redoc_url=None,
        lifespan=lifespan,
        generate_unique_id_function=lambda route: route.name,
    )
    app.add_middleware(Guard)
    app.include_router(routes.router)
    _add_page(app)
    for kind in (HttpError, InputError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _answer_error)
    return app


def _add_page(app: FastAPI) -> None:
    """Each file is a route of its own, so no part of a request ever becomes a path."""

    def add(url: str, path: Path) -> None:
        media_type = _MEDIA_TYPES.get(path.suffix) or mimetypes.guess_type(path)[0]

        async def send(request: Request) -> Response:
            return FileResponse(path, media_type=media_type)

        app.add_route(url, send, include_in_schema=False)

    async def docs(request: Request) -> Response:
        return RedirectResponse("/#view=api")

    add("/", _STATIC / "index.html")
    for path in _STATIC.rglob("*"):
        if path.suffix in _MEDIA_TYPES:
            add(f"/static/{path.relative_to(_STATIC).as_posix()}", path)
    for path in STYLE_SHEETS:
        add(f"/static/css/{path.name}", path)
    app.add_route("/docs", docs, include_in_schema=False)


async def _answer_error(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        if error.status_code == 404:
            return error_response(HttpError("not-found", "There is no such route; see /docs."))
        if error.status_code == 400:
            return error_response(HttpError("bad-request", "The body is not JSON in UTF-8."))
        response = error_response(HttpError("bad-request", f"{error.detail}."), error.status_code)
        response.headers.update(error.headers or {})
        return response
    if isinstance(error, RequestValidationError):
        return error_response(_invalid(error))
    if isinstance(error, InputError):
        return error_response(HttpError("bad-input", str(error)))
    assert isinstance(error, HttpError)
    return error_response(error)


def _invalid(error: RequestValidationError) -> HttpError:
    first = error.errors()[0]
    field = ascii(".".join(map(str, first["loc"][1:])) or "body")
    if first["type"] == "json_invalid":
        return HttpError("bad-request", f"The body is not JSON: {first['ctx']['error']}.")
    if first["type"] in ("string_too_long", "too_long"):
        unit = "characters" if first["type"] == "string_too_long" else "items"
        size, most = len(first["input"]), first["ctx"]["max_length"]
        return HttpError("too-large", f"The {field[1:-1]} has {size:,} {unit}; the limit is {most:,}.")
    return HttpError("bad-request", f"{field}: {first['msg']}.")
