"""All the checks of one grammar."""

from __future__ import annotations

import contextlib
import os
from collections import Counter
from collections.abc import Iterable, Iterator

from xle_bridge.errors import InputError, Place, did_you_mean
from xle_bridge.memory import collector_paused
from xle_bridge.xle.check.ambiguity import check_ambiguity
from xle_bridge.xle.check.analysers import read_analysers
from xle_bridge.xle.check.categories import check_categories
from xle_bridge.xle.check.clashes import check_clashes
from xle_bridge.xle.check.contents import Contents, read_contents, read_rules, unreadable
from xle_bridge.xle.check.features import annotations_of, check_features
from xle_bridge.xle.check.findings import Finding, error, place_of, warning
from xle_bridge.xle.check.orders import Morphemes, check_orders, check_tags, check_unlisted_stems
from xle_bridge.xle.check.screening import Screen
from xle_bridge.xle.check.shuffles import check_shuffles
from xle_bridge.xle.check.words import WordRules
from xle_bridge.xle.export.categories import ANY_WORD
from xle_bridge.xle.export.config import GENERATED_FILES
from xle_bridge.xle.export.retagging import NO_CATEGORY
from xle_bridge.xle.syntax.expansion import BUILT_IN_TEMPLATES
from xle_bridge.xle.syntax.forms import Call, walk
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.text_transducer import OUT_OF_DATE
from xle_bridge.xle.syntax.tree import Schemata

_MOST_CONSEQUENCES = 3
_FIELDS_THAT_RULES_NEED = ("ROOTCAT", "EPSILON", "GOVERNABLERELATIONS", "SEMANTICFUNCTIONS")


def check(path: str | os.PathLike[str]) -> list[Finding]:
    """Faults in loading, then the rest, by file and line. Raises InputError if `path` is no grammar."""
    return Checker().check(path)


class _Shared:
    """What follows from the rules, templates and declarations alone."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.rules = read_rules(grammar)
        self.word_rules: WordRules | None = None
        self.findings = list(check_shuffles(grammar))
        self.faults = grammar.faults
        self.declaring: Grammar | None = grammar
        try:
            self.findings += check_features(grammar, annotations_of(self.rules.by_category.values()))
        except InputError as fault:
            self.rules.findings.append(unreadable(fault, grammar.config.place))
            self.declaring = None
        self.screen = Screen(grammar, lambda schemata: any(self.undeclared([schemata], made_up=True)))

    def undeclared(self, constraints: Iterable[Schemata], *, made_up: bool = False) -> Iterable[Finding]:
        return check_features(self.declaring, constraints, made_up=made_up) if self.declaring else ()


class Checker:
    """Checks several grammars. What they have in common, as the routes of a bundle do, is read once."""

    def __init__(self) -> None:
        self._shared: dict[object, _Shared] = {}

    def check(self, path: str | os.PathLike[str]) -> list[Finding]:
        with collector_paused():
            return self._check(Grammar(path))

    def _check(self, grammar: Grammar) -> list[Finding]:
        fields = [grammar.config.words(name) for name in _FIELDS_THAT_RULES_NEED]
        key = (
            *(
                section.body
                for kind in ("RULES", "TEMPLATES", "FEATURES")
                for section in grammar.in_force(kind)
            ),
            *(tuple(word for word, _ in words) for words in fields),
        )
        shared = self._shared.get(key) or self._shared.setdefault(key, _Shared(grammar))
        contents = read_contents(grammar, shared.rules, shared.screen)
        findings = {*shared.findings, *shared.undeclared(contents.doubtful)}
        for part in (check_categories(contents), _check_morphology(contents, shared)):
            try:
                findings.update(part)
            except InputError as fault:
                contents.findings.append(unreadable(fault, grammar.config.place))
        findings.update(_check_templates(shared.grammar, [*shared.faults, *grammar.faults]))
        missing = tuple(f"'{file}'" for file in grammar.files if not file.is_file())
        loading = set(contents.findings)
        for failure in grammar.errors:
            code = "missing-file" if any(name in failure.message for name in missing) else "notation"
            loading.add(error(code, place_of(failure, grammar.config.place), failure.message))
        for remark in grammar.warnings:
            place, is_stale = place_of(remark, grammar.config.place), remark.message.startswith(OUT_OF_DATE)
            findings.add(
                error("stale", place, remark.message)
                if is_stale
                else warning("notation", place, remark.message)
            )
        # All that a missing file defines is undefined too, and would bury the cause.
        return [*sorted(loading), *(_a_few_of_each(sorted(findings)) if grammar.errors else sorted(findings))]


def _a_few_of_each(findings: Iterable[Finding]) -> Iterator[Finding]:
    counts: Counter[str] = Counter()
    for finding in findings:
        counts[finding.code] += 1
        if counts[finding.code] <= _MOST_CONSEQUENCES:
            yield finding


def _check_templates(grammar: Grammar, faults: list[InputError]) -> Iterator[Finding]:
    """Expansion has met the faulty calls, except in templates that nothing calls."""
    for fault in faults:
        code = "template" if fault.message.startswith(("the template", "the macro")) else "notation"
        yield error(code, place_of(fault, grammar.config.place), fault.message)
    reported = {place_of(fault, grammar.config.place) for fault in faults}
    known = {*grammar.templates, *grammar.rules, *BUILT_IN_TEMPLATES}
    for template in grammar.templates.values():
        with contextlib.suppress(InputError):  # `read_rules` has reported it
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


def _tagless_lexicon(contents: Contents) -> Place | None:
    """The generated tag lexicon, if it has no tag but the one that the export gives a bare stem."""
    path = next((str(file) for file in contents.grammar.files if file.name == GENERATED_FILES["tags"]), None)
    lexicon = contents.grammar.lexicon
    tags = (word for word in lexicon.headwords if lexicon.places(word)[0].path == path)
    has_tags = any(tag != f"+cat-{NO_CATEGORY}" for tag in tags)
    return Place(path, 1) if path and not has_tags and not contents.grammar.errors else None


def _check_morphology(contents: Contents, shared: _Shared) -> Iterator[Finding]:
    findings: list[Finding] = []
    analysers = read_analysers(contents.grammar.morphology, findings)
    yield from findings
    morphemes = Morphemes(contents, analysers)
    if ANY_WORD in contents.rules and (place := _tagless_lexicon(contents)):
        message = "the morphology gives no tags, so no word has features; `analyse` shows what it gives"
        yield error("no-tags", place, message)
    yield from check_tags(contents, morphemes, analysers)
    if analysers and not contents.unreadable_rules:
        rules = shared.word_rules = shared.word_rules or WordRules(contents)
        rejected = list(check_orders(rules, morphemes, analysers))
        yield from rejected or check_unlisted_stems(contents, rules, morphemes, analysers)
        yield from check_clashes(rules, morphemes, analysers)
        # Rules written by hand may mean to give a word several structures.
        if rules.derivations and ANY_WORD in contents.rules:
            yield from check_ambiguity(rules.derivations, morphemes, analysers)
