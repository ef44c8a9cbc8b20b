"""All the checks of one grammar."""

from __future__ import annotations

import contextlib
import os
from collections import Counter
from collections.abc import Iterable, Iterator

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.xle.check.analysers import read_analysers
from xle_bridge.xle.check.categories import check_categories
from xle_bridge.xle.check.clashes import check_clashes
from xle_bridge.xle.check.contents import Contents, read_contents
from xle_bridge.xle.check.features import check_features
from xle_bridge.xle.check.findings import Finding, error, place_of, warning
from xle_bridge.xle.check.orders import Morphemes, check_orders, check_tags, check_unlisted_stems
from xle_bridge.xle.check.words import WordRules
from xle_bridge.xle.syntax.expansion import BUILT_IN_TEMPLATES
from xle_bridge.xle.syntax.forms import Call, walk
from xle_bridge.xle.syntax.grammar import Grammar

_MOST_CONSEQUENCES = 3


def check(path: str | os.PathLike[str]) -> list[Finding]:
    """Faults in loading, then the rest, by file and line. Raises InputError if `path` is no grammar."""
    grammar = Grammar(path)
    contents = read_contents(grammar)
    findings: set[Finding] = set()
    for part in (check_categories, _check_templates, check_features, _check_morphology):
        try:
            findings.update(part(contents))
        except InputError as unreadable:
            contents.note(unreadable, grammar.config.place)
    missing = tuple(f"'{file}'" for file in grammar.files if not file.is_file())
    loading = set(contents.findings)
    for fault in grammar.errors:
        code = "missing-file" if any(name in fault.message for name in missing) else "notation"
        loading.add(error(code, place_of(fault, grammar.config.place), fault.message))
    for fault in grammar.warnings:
        findings.add(warning("notation", place_of(fault, grammar.config.place), fault.message))
    # All that a missing file defines is undefined too, and would bury the cause.
    return [*sorted(loading), *(_a_few_of_each(sorted(findings)) if missing else sorted(findings))]


def _a_few_of_each(findings: Iterable[Finding]) -> Iterator[Finding]:
    counts: Counter[str] = Counter()
    for finding in findings:
        counts[finding.code] += 1
        if counts[finding.code] <= _MOST_CONSEQUENCES:
            yield finding


def _check_templates(contents: Contents) -> Iterator[Finding]:
    """Expansion has met the faulty calls, except in templates that nothing calls."""
    grammar = contents.grammar
    for fault in grammar.faults:
        code = "template" if fault.message.startswith(("the template", "the macro")) else "notation"
        yield error(code, place_of(fault, grammar.config.place), fault.message)
    reported = {place_of(fault, grammar.config.place) for fault in grammar.faults}
    known = {*grammar.templates, *grammar.rules, *BUILT_IN_TEMPLATES}
    for template in grammar.templates.values():
        with contextlib.suppress(InputError):  # `read_contents` has reported it
            for form in walk(template.body):
                name = form.name.text if isinstance(form, Call) else None
                if (
                    name
                    and name not in known
                    and name not in template.parameters
                    and form.place not in reported
                ):
                    message = f"the template '{name}' is not defined{did_you_mean(name, grammar.templates)}"
                    yield error("template", form.place, message)


def _check_morphology(contents: Contents) -> Iterator[Finding]:
    findings: list[Finding] = []
    analysers = read_analysers(contents.grammar.morphology, findings)
    yield from findings
    morphemes = Morphemes(contents, analysers)
    yield from check_tags(contents, morphemes, analysers)
    if analysers and not contents.unreadable_rules:
        rules = WordRules(contents)
        rejected = list(check_orders(rules, morphemes, analysers))
        yield from rejected or check_unlisted_stems(contents, rules, morphemes, analysers)
        yield from check_clashes(rules, morphemes, analysers)
