"""Checking an XLE grammar against its morphology."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from xle_bridge.files.paths import StrPath
from xle_bridge.xle.check.bundle import check_all
from xle_bridge.xle.check.findings import Finding, summary


@dataclass(frozen=True)
class CheckResult:
    """The errors and warnings of a grammar. Printed, it is their counts."""

    findings: list[Finding]

    @property
    def passed(self) -> bool:
        """True if no finding is an error."""
        return not any(finding.is_error for finding in self.findings)

    def __str__(self) -> str:
        return summary(self.findings)


def check_grammar(grammar: StrPath) -> CheckResult:
    """Check a grammar, given as its main file or as a bundle's folder. Of a bundle, check every route."""
    return CheckResult(check_all(Path(grammar)))
