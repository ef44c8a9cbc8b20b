"""The results of suites as HTML: one file for `test --html`, and the same parts for the workbench."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from html import escape
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.regression.results import (
    NOTHING_RAN,
    CaseResult,
    Change,
    RunResult,
    Status,
    SuiteResult,
    summary,
)

STYLE_SHEETS = [Path(__file__).parent / "static" / name for name in ("base.css", "report.css")]
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'"
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")


def is_report(content: bytes) -> bool:
    """Whether a file is one that `dumps` wrote, in any release."""
    return content.startswith(
        b"<!doctype html>"
    ) and f'{_POLICY}">\n<title>Suites: '.encode() in content.replace(b"\r", b"")


def dumps(run: RunResult) -> str:
    """Return one page that needs no other file, with the failing suites first."""
    style = "".join(path.read_text("utf-8") for path in STYLE_SHEETS)
    total, unread = summary(run.cases), len(run.errors)
    total += f"; {unread} of {unread + len(run.suites)} suites could not be run" if unread else ""
    total += f"; {NOTHING_RAN}" * run.ran_nothing
    status = "passed" if run.passed else "failed"
    parts = [f'<p class="note">{_text(warning)}</p>' for warning in run.warnings]
    parts += [_unread(path, error) for path, error in run.errors.items()]
    failing_first = sorted(run.suites, key=lambda suite: not suite.failures)
    parts += [suite_html(suite) for suite in failing_first]
    return (
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        f"<title>Suites: {total}</title>\n<style>\n{style}</style>\n</head>\n"
        f'<body>\n<main class="report">\n<h1>Suites</h1>\n<p class="total {status}">{total}</p>\n'
        + "\n".join(parts)
        + "\n</main>\n</body>\n</html>\n"
    )


def suite_html(suite: SuiteResult) -> str:
    by_status = {status: [case for case in suite.cases if case.status is status] for status in Status}
    body = "".join(f'<p class="note">{_text(note)}</p>' for note in suite.warnings + suite.notes)
    body += "".join(map(_failure, by_status[Status.FAILED]))
    for status in (Status.SKIPPED, Status.PASSED):
        if cases := by_status[status]:
            heading = f'<summary lang="en">{len(cases)} {status.value}</summary>'
            body += f'<details class="cases">{heading}<ul>{"".join(map(_line, cases))}</ul></details>'
    counts = Counter(case.status for case in suite.cases)
    tally = "".join(
        f'<span class="badge {status.value}">{counts[status]} {status.value}</span> '
        for status in (Status.FAILED, Status.SKIPPED, Status.PASSED)
        if counts[status]
    )
    return _suite(
        suite.path, tally, f'<div lang="{_text(suite.language)}">{body}</div>', failed=bool(suite.failures)
    )


def _unread(path: str, error: InputError) -> str:
    tally = '<span class="badge failed">could not be run</span>'
    return _suite(path, tally, f'<div><pre class="message">{_text(str(error))}</pre></div>', failed=True)


def _suite(path: str, tally: str, body: str, *, failed: bool) -> str:
    opening = '<details class="suite failed" open>' if failed else '<details class="suite passed">'
    name = _text(path).replace("/", "/<wbr>")
    heading = f'<span class="file">{name}</span> <span class="tally">{tally}</span>'
    return f"{opening}<summary>{heading}</summary>{body}</details>"


def _line(case: CaseResult) -> str:
    message = f'<pre class="message">{_text(case.message)}</pre>' if case.message else ""
    return f'<li><span class="place">{case.place.line}</span> <div>{_text(case.name)}{message}</div></li>'


def _failure(case: CaseResult) -> str:
    heading = f'<h2>{_text(case.name)} <span class="place" lang="en">line {case.place.line}</span></h2>'
    body = f'<pre class="message">{_text(case.message)}</pre>'
    if case.lost or case.gained:
        sides = f'<div class="changes">{_side("Lost", case.lost)}{_side("Gained", case.gained)}</div>'
        first, _, rest = case.message.partition("\n")
        # A first line that only opens a list of readings says no more than the two sides do.
        lead = (
            "" if first.endswith(":") or first.startswith(("lost:", "gained:")) else f"<p>{_text(first)}</p>"
        )
        whole = f'<details><summary lang="en">The whole message</summary>{body}</details>'
        body = lead + sides + whole * bool(rest or not lead)
    return f'<section class="failure">{heading}{body}</section>'


def _side(title: str, changes: Sequence[Change]) -> str:
    items = "".join(
        f"<li>{_text(change.reading)}{''.join(f'<code>{_text(fact)}</code>' for fact in change.facts)}</li>"
        for change in changes
    )
    listing = f"<ul>{items}</ul>" if items else '<p class="muted" lang="en">Nothing</p>'
    return f'<div class="{title.lower()}"><h3 lang="en">{title}</h3>{listing}</div>'


def _text(text: str) -> str:
    return escape(_UNPRINTABLE.sub("\ufffd", text))
