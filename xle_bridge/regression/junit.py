"""Results as the JUnit XML that CI services show."""

from __future__ import annotations

import re
from collections.abc import Sequence
from xml.etree import ElementTree

from xle_bridge.regression.results import CaseResult, RunResult, Status

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ELEMENTS = {Status.FAILED: "failure", Status.SKIPPED: "skipped"}


def dumps(run: RunResult) -> str:
    """Return the XML. A suite that could not be run shows as an error, so that CI cannot miss it."""
    root = ElementTree.Element("testsuites", _totals(run.cases, len(run.errors)), name="xle-bridge")
    for suite in run.suites:
        parent = _add(root, "testsuite", name=suite.name, file=str(suite.path), **_totals(suite.cases))
        for case in suite.cases:
            place = {"file": case.place.path, "line": str(case.place.line)}
            child = _add(
                parent, "testcase", name=case.name, classname=suite.name, time=f"{case.seconds:.3f}", **place
            )
            if case.status in _ELEMENTS:
                detail = f"{case.place}: {case.message}"
                _add(child, _ELEMENTS[case.status], detail, message=case.message.partition("\n")[0])
        if suite.notes:
            _add(parent, "system-out", "\n".join(suite.notes))
    for path, error in run.errors.items():
        parent = _add(root, "testsuite", name=path, file=path, **_totals((), 1))
        child = _add(parent, "testcase", name="the suite can be run", classname=path, file=path)
        _add(child, "error", str(error), message=error.message)
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'


def _totals(cases: Sequence[CaseResult], errors: int = 0) -> dict[str, str]:
    return {
        "tests": str(len(cases) + errors),
        "failures": str(sum(case.status is Status.FAILED for case in cases)),
        "errors": str(errors),
        "skipped": str(sum(case.status is Status.SKIPPED for case in cases)),
        "time": f"{sum(case.seconds for case in cases):.3f}",
    }


def _add(parent: ElementTree.Element, tag: str, text: str = "", /, **attributes: str) -> ElementTree.Element:
    child = ElementTree.SubElement(parent, tag, {name: _legal(value) for name, value in attributes.items()})
    child.text = _legal(text)
    return child


def _legal(text: str) -> str:
    return _NOT_IN_XML.sub(lambda match: f"\\u{ord(match[0]):04x}", text)
