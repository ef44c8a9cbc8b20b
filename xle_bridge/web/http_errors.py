"""HTTP errors, each with a code that the API promises."""

from __future__ import annotations

from collections.abc import Sequence

from xle_bridge.web.schemas.service import ErrorCode, Fault, Refusal

STATUSES: dict[ErrorCode, int] = {
    "forbidden": 403,
    "not-found": 404,
    "no-build": 409,
    "too-large": 413,
    "bad-request": 422,
    "bad-input": 422,
    # Not 408, which browsers send again by themselves.
    "time-limit": 422,
    "busy": 429,
    "internal": 500,
}


class HttpError(Exception):
    def __init__(self, code: ErrorCode, message: str, faults: Sequence[Fault] = ()) -> None:
        super().__init__(code, message, faults)
        self.body = Refusal(code=code, message=message, faults=list(faults))


def too_slow(seconds: float) -> HttpError:
    return HttpError(
        "time-limit", f"This took longer than the limit of {seconds:g} seconds, and was stopped."
    )
