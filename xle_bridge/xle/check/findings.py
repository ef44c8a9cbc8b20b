"""What a check reports."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple

from xle_bridge.errors import InputError, Place

Severity = Literal["error", "warning"]


class Finding(NamedTuple):
    file: str
    line: int
    severity: Severity
    code: str
    message: str

    @property
    def is_error(self) -> bool:
        return self.severity == "error"

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.severity}: {self.message} [{self.code}]"


def error(code: str, place: Place, message: str) -> Finding:
    return Finding(*place, "error", code, message)


def warning(code: str, place: Place, message: str) -> Finding:
    return Finding(*place, "warning", code, message)


def place_of(fault: InputError, otherwise: Place) -> Place:
    return otherwise if fault.path is None else Place(fault.path, fault.line or 1)


def summary(findings: Sequence[Finding]) -> str:
    errors = sum(finding.is_error for finding in findings)
    warnings = len(findings) - errors
    return f"{errors} error{'s' * (errors != 1)}, {warnings} warning{'s' * (warnings != 1)}"
