"""All the checks of one grammar."""

from __future__ import annotations

import os
from collections.abc import Iterator

from xle_bridge.errors import InputError
from xle_bridge.xle.checks.analysers import read_analysers
from xle_bridge.xle.checks.categories import check_categories
from xle_bridge.xle.checks.clashes import check_clashes
from xle_bridge.xle.checks.contents import Contents, read_contents
from xle_bridge.xle.checks.features import check_features
from xle_bridge.xle.checks.findings import Finding, error, place_of, warning
from xle_bridge.xle.checks.orders import Morphemes, check_orders, check_tags
from xle_bridge.xle.checks.words import WordRules
from xle_bridge.xle.reading.grammar import Grammar


def check(path: str | os.PathLike[str]) -> list[Finding]:
    """The findings, by file and line. Raises InputError only if the main file cannot be read as a grammar."""
    grammar = Grammar(path)
    contents = read_contents(grammar)
    findings = contents.findings
    # With a file missing, all that it defines would be reported too.
    is_whole = all(file.is_file() for file in grammar.files)
    for part in (check_categories, check_features, _check_morphology) if is_whole else ():
        try:
            findings += part(contents)
        except InputError as unreadable:
            contents.note(unreadable, grammar.config.place)
    for fault in grammar.errors:
        code = "missing-file" if fault.message.endswith("is missing") and not is_whole else "notation"
        findings.append(error(code, place_of(fault, grammar.config.place), fault.message))
    for fault in grammar.faults if is_whole else ():
        findings.append(error("template", place_of(fault, grammar.config.place), fault.message))
    for fault in grammar.warnings:
        findings.append(warning("notation", place_of(fault, grammar.config.place), fault.message))
    return sorted(set(findings))


def _check_morphology(contents: Contents) -> Iterator[Finding]:
    findings: list[Finding] = []
    analysers = read_analysers(contents.grammar.morphology, findings)
    yield from findings
    morphemes = Morphemes(contents, analysers)
    yield from check_tags(contents, morphemes, analysers)
    if analysers and not contents.unreadable_rules:
        rules = WordRules(contents)
        yield from check_orders(rules, morphemes, analysers)
        yield from check_clashes(rules, morphemes, analysers)
