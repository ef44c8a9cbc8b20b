"""Choosing the morphology or grammar that each suite runs against."""

from __future__ import annotations

import functools
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from xle_bridge.errors import InputError
from xle_bridge.metamorph.pack.settings import find_pack, read_settings
from xle_bridge.morphology.analyser import TABLE_FILE, Analyser
from xle_bridge.project.building import refresh_if_loaded
from xle_bridge.project.settings import Project
from xle_bridge.project.suites import covers_words, sentence_grammars
from xle_bridge.regression import sentence_suite, word_suite
from xle_bridge.regression.bundles import Work, run_on_bundle, run_on_fresh_bundle
from xle_bridge.regression.discovery import default_pack
from xle_bridge.regression.results import SuiteResult
from xle_bridge.regression.sentence_suite import SentenceSuite
from xle_bridge.regression.word_suite import ANALYSE, DIRECTIONS, GENERATE, WordSuite
from xle_bridge.regression.words import run_word_suite
from xle_bridge.xle.export.provenance import stale_warnings

# A generator is the analyser turned round, so a side that the user names is the other one there.
_OTHER_SIDE = {None: None, "upper": "lower", "lower": "upper"}


@dataclass
class SuiteRunner:
    """What the caller names outranks what a suite names. The project serves the suites that are its own."""

    language: str | Path | None = None
    transducers: tuple[Path, ...] = ()
    lexicons: tuple[Path, ...] = ()
    table: Path | None = None
    written_side: str | None = None
    tags: tuple[str, ...] = ()
    grammar: Path | None = None
    project: Project | None = None
    has_word_suites: bool = False
    progress: bool = False

    def __post_init__(self) -> None:
        if self.language and (self.transducers or self.written_side or self.tags):
            raise InputError("--fst stands in place of -l, and --written-side and --tags go with --fst")
        self._pack = functools.cache(
            functools.partial(Analyser.load, table=self.table, progress=self.progress)
        )
        reading: dict[str, Any] = {
            "table": self.table,
            "written_side": self.written_side,
            "tags": self.tags,
            "lexicons": self.lexicons,
        }
        self._foreign = functools.cache(
            functools.partial(Analyser.from_transducers, progress=self.progress, **reading)
        )
        self._of_project = functools.cache(functools.partial(Project.analyser, progress=self.progress))

    def run_words(self, path: Path, direction: str | None, strict: bool) -> SuiteResult:
        suite = word_suite.load(path)
        directions = {direction} if direction else set(DIRECTIONS)
        run = functools.partial(run_word_suite, suite, strict=strict, progress=self.progress)
        if analyser := self._analyser_for(suite):
            return run(analyser, directions=directions)
        generates, analyses = (
            each in directions and each in suite.directions for each in (GENERATE, ANALYSE)
        )
        if suite.generator and generates and (suite.generator.exists() or not suite.transducers):
            generator = self._foreign(
                (suite.generator,), written_side=_OTHER_SIDE[self.written_side], progress=False
            )
            if not (suite.transducers and analyses):
                return run(generator, directions=[GENERATE])
            analyser = self._foreign(tuple(suite.transducers), lexicons=(*suite.lexicons, *self.lexicons))
            return run(analyser, generator=generator, directions=directions)
        if not suite.transducers:
            message = "this suite names no pack and no built analyser; give one with -l LANG or --fst FILE"
            raise InputError(message, path)
        result = run(
            self._foreign(tuple(suite.transducers), lexicons=(*suite.lexicons, *self.lexicons)),
            directions=directions,
        )
        if suite.generator and generates:
            result.warnings.append(f"{path}: there is no {suite.generator}, so 'Morph' generates too")
        return result

    def _analyser_for(self, suite: WordSuite) -> Analyser | None:
        """None for a suite that runs against the transducers that it names."""
        lexicons = (*suite.lexicons, *self.lexicons)
        if self.transducers:
            return self._foreign(self.transducers)
        if self.project and not self.language and covers_words(self.project, suite):
            return self._of_project(self._amended(self.project, lexicons))
        if pack := self.language or suite.language:
            return self._pack(pack, lexicons=lexicons)
        return None

    def _amended(self, project: Project, lexicons: tuple[Path, ...]) -> Project:
        both = tuple(dict.fromkeys((*project.lexicons, *lexicons)))
        return replace(project, lexicons=both, table=self.table or project.table)

    def on_sentences(self, path: Path, work: Work) -> SuiteResult:
        """Read a sentence suite, and do the work on it with its grammars."""
        suite = sentence_suite.load(path)
        if grammar := self.grammar or (None if self.language else suite.grammar):
            return self._run_on_grammar(suite, grammar, work)
        project = None if self.language else self.project
        if project and (grammars := sentence_grammars(project, path, progress=self.progress)):
            return self._run_on_project(suite, project, grammars, work)
        pack = self._pack_of(suite)
        if self.transducers:
            return self._run_on_transducers(suite, read_settings(find_pack(pack)).rules_folder, None, work)
        analyser = self._pack(pack, lexicons=self.lexicons)
        return run_on_fresh_bundle(suite, analyser, analyser.rules_folder, work)

    def _run_on_grammar(self, suite: SentenceSuite, grammar: Path, work: Work) -> SuiteResult:
        warnings = self._unused_morphology(suite, grammar)
        if self.project:
            refresh_if_loaded(self.project, grammar, progress=self.progress)
        result = work(suite, {"": grammar}, None)
        result.warnings += [*warnings, *map(str, stale_warnings(grammar))]
        return result

    def _run_on_project(
        self, suite: SentenceSuite, project: Project, grammars: dict[str, Path], work: Work
    ) -> SuiteResult:
        analyser = self._of_project(self._amended(project, self.lexicons))
        rules = project.grammar or analyser.rules_folder
        warnings = self._unused_morphology(suite, project.check_with) if project.check_with else []
        # An option for one run must not change the project's own bundle.
        if self.transducers:
            return self._run_on_transducers(suite, rules, project, work)
        if (self.lexicons or self.table) and not project.check_with:
            return run_on_fresh_bundle(suite, analyser, rules, work, project.overlays)
        result = run_on_bundle(suite, project.output, grammars, analyser, rules, work)
        result.warnings += warnings
        return result

    def _run_on_transducers(
        self, suite: SentenceSuite, rules: Path | None, project: Project | None, work: Work
    ) -> SuiteResult:
        """The transducers stand in for the morphology. The tag table and the grammar stay."""
        table, overlays = (project.table, project.overlays) if project else (None, ())
        beside_rules = rules / TABLE_FILE if rules and (rules / TABLE_FILE).is_file() else None
        analyser = self._foreign(self.transducers, table=self.table or table or beside_rules)
        return run_on_fresh_bundle(suite, analyser, rules, work, overlays)

    def _pack_of(self, suite: SentenceSuite) -> str | Path:
        pack = self.language or suite.language or default_pack(suite.testfile.path)
        try:
            find_pack(pack)
        except InputError as error:
            if self.language:
                raise
            ways = "-g GRAMMAR, -l LANG, '# grammar: FILE' or '# language: LANG'"
            message = str(error) if suite.language else f"say which grammar to run, with {ways}"
            raise InputError(message, suite.testfile.path) from None
        return pack

    def _unused_morphology(self, suite: SentenceSuite, grammar: Path) -> list[str]:
        """A grammar brings its own morphology, so another can only be meant for the run's word suites."""
        given = (self.transducers, self.language, self.lexicons, self.table)
        options = zip(("--fst", "-l", "--lexicon", "--table"), given, strict=True)
        if not (names := " and ".join(name for name, value in options if value)):
            return []
        cause = f"{names} cannot apply to this suite: its grammar {grammar} loads its own morphology"
        if self.transducers or not self.has_word_suites:
            advice = f"export a bundle for the grammar, and run the suite without {names}"
            raise InputError(f"{cause}; {advice}", suite.testfile.path)
        return [f"{suite.testfile.path}: {cause}"]
