"""What running a suite gives, whether it is a suite of words or of sentences."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from xle_bridge.errors import InputError, Place

NOTHING_RAN = "every case was skipped, so nothing was tested"


class Status(Enum):
    PASSED = "passed"
    FAILED = "failed"
    SKIPPED = "skipped"


class Change(NamedTuple):
    """A reading or form lost or gained, and what sets it apart from the nearest on the other side."""

    reading: str
    facts: tuple[str, ...] = ()


@dataclass(frozen=True)
class CaseResult:
    """`message` says why the case failed or was skipped, and may have several lines.

    `lost` and `gained` repeat what it says of readings, for reports that set them side by side.
    """

    name: str
    place: Place
    status: Status
    message: str = ""
    seconds: float = 0.0
    lost: tuple[Change, ...] = ()
    gained: tuple[Change, ...] = ()


@dataclass
class SuiteResult:
    """`notes` and `warnings` are for the user, and fail nothing. `language` is a tested pack's code."""

    name: str
    path: str
    cases: list[CaseResult] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    language: str = ""
    warnings: list[str] = field(default_factory=list)

    @property
    def failures(self) -> list[CaseResult]:
        return [case for case in self.cases if case.status is Status.FAILED]


@dataclass
class RunResult:
    """The results of several suites. `errors` has, by path, why a suite could not be run.

    `warnings` are about the run as a whole, such as a file that looks like a suite and was not run.
    """

    suites: list[SuiteResult] = field(default_factory=list)
    errors: dict[str, InputError] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    @property
    def cases(self) -> list[CaseResult]:
        return [case for suite in self.suites for case in suite.cases]

    @property
    def ran_nothing(self) -> bool:
        """True if every case was skipped."""
        return not self.errors and all(case.status is Status.SKIPPED for case in self.cases)

    @property
    def passed(self) -> bool:
        """True if every suite could be run, some case passed and none failed."""
        return not (self.errors or self.ran_nothing or any(suite.failures for suite in self.suites))


def summary(cases: Iterable[CaseResult]) -> str:
    """Count the cases by status, as in `12 passed, 1 failed`."""
    counts = Counter(case.status for case in cases)
    return ", ".join(f"{counts[each]} {each.value}" for each in Status if counts[each]) or "no cases"
