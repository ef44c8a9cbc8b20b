"""Results as JUnit XML, by the schema of Jenkins's xUnit plugin (junit-10), which is the strictest."""

from __future__ import annotations

import re
from collections.abc import Sequence
from xml.etree import ElementTree

from xle_bridge.errors import InputError
from xle_bridge.regression.results import NOTHING_RAN, CaseResult, RunResult, Status

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ELEMENTS = {Status.FAILED: "failure", Status.SKIPPED: "skipped"}


def is_report(content: bytes) -> bool:
    """Whether a file is one that `dumps` wrote, in any release."""
    return bool(re.match(rb'<\?xml [^>]*>\s*<testsuites [^>]*name="xle-bridge"', content))


def dumps(run: RunResult) -> str:
    """Return the XML. A suite that could not be run shows as an error, so that CI cannot miss it."""
    errors = run.errors | ({"xle-bridge": InputError(NOTHING_RAN)} if run.ran_nothing else {})
    totals = _totals(run.cases, len(errors))
    del totals["skipped"]
    root = ElementTree.Element("testsuites", totals, name="xle-bridge")
    for suite in run.suites:
        # Two suites may have one name, and a CI service would merge their cases.
        is_unique = sum(other.name == suite.name for other in run.suites) == 1
        name = suite.name if is_unique else suite.path
        parent = _add(root, "testsuite", name=name, file=suite.path, **_totals(suite.cases))
        for case in suite.cases:
            child = _add(parent, "testcase", name=case.name, classname=name, time=f"{case.seconds:.3f}")
            if case.status in _ELEMENTS:
                detail = f"{case.place}: {case.message}"
                _add(child, _ELEMENTS[case.status], detail, message=case.message.partition("\n")[0])
        for tag, lines in (("system-out", suite.notes), ("system-err", suite.warnings)):
            if lines:
                _add(parent, tag, "\n".join(lines))
    for path, error in errors.items():
        parent = _add(root, "testsuite", name=path, file=path, **_totals((), 1))
        child = _add(parent, "testcase", name="the suite can be run", classname=path)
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
