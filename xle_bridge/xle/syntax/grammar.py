"""A whole grammar: its files, and the sections that its CONFIG puts in force."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from pathlib import Path

from xle_bridge.errors import InputError, InputErrors, Place, did_you_mean
from xle_bridge.xle.syntax.config import SECTION_FIELDS, Config, read_config
from xle_bridge.xle.syntax.definitions import Definition, combinations, join_category, read_definition
from xle_bridge.xle.syntax.expansion import METARULE, Expander
from xle_bridge.xle.syntax.features import Feature, read_features
from xle_bridge.xle.syntax.forms import Source, unescape
from xle_bridge.xle.syntax.lexicon import Lexicon
from xle_bridge.xle.syntax.morph_config import MorphConfig, read_morph_config
from xle_bridge.xle.syntax.sections import Section, read_sections, statements
from xle_bridge.xle.syntax.text_transducer import out_of_date
from xle_bridge.xle.syntax.tree import Rule


@lru_cache(maxsize=2)
def _expanded_rules(
    sections: tuple[Source, ...], epsilon: str
) -> dict[tuple[str, bool], tuple[Rule | None, dict[str, InputError]]]:
    """Grammars with the same rules and templates, as the routes of a bundle are, expand each rule once."""
    return {}


class Grammar:
    """Rules, templates and entries are parsed on first use, as in XLE, so a big lexicon loads fast.

    `errors` holds what kept a file or a definition from loading, and `warnings` what XLE passes over.
    """

    def __init__(self, path: str | os.PathLike[str], skips: Callable[[Path], bool] | None = None) -> None:
        """`skips` tells which of the CONFIG's files are not to be loaded."""
        self.path = Path(path)
        self.errors: list[InputError] = []
        self.warnings: list[InputError] = []
        self._in_force: dict[str, list[Section]] = {}
        self._read: dict[Path, list[Section]] = {}
        self.config, listed = self._configure(self.path, ())
        listed = {file: place for file, place in listed.items() if not (skips and skips(file))}
        self.files = list(listed)
        self._sections = [section for file, place in listed.items() for section in self._load(file, place)]
        self.rules = self._definitions("RULES")
        self.templates = self._definitions("TEMPLATES")
        self._expander = self.expander()
        self.lexicon = Lexicon(self._statements("LEXICON"), self._expander)
        self._rule_expander = self.expander()
        bodies = (section.body for kind in ("RULES", "TEMPLATES") for section in self.in_force(kind))
        self._expanded = _expanded_rules(tuple(bodies), self._expander.epsilon)

    @property
    def root_category(self) -> str:
        return self.config.value("ROOTCAT") or "S"

    @property
    def encoding(self) -> str | None:
        return self.config.value("CHARACTERENCODING")

    @property
    def faults(self) -> list[InputError]:
        """What XLE passes over, as far as met: undefined templates, wrong arguments and stray names."""
        return list(self._expander.faults.values())

    @cached_property
    def features(self) -> dict[str, Feature]:
        return read_features(self._statements("FEATURES"))

    @cached_property
    def morphology(self) -> MorphConfig:
        sections = self.in_force("MORPHOLOGY")
        config = (
            read_morph_config(sections[-1], self.path.parent, self.encoding) if sections else MorphConfig()
        )
        self.warnings += filter(None, (out_of_date(file.path) for line in config.use_first for file in line))
        return config

    @cached_property
    def generating_morphology(self) -> MorphConfig:
        sections = self.in_force("MORPHOLOGY")
        folder = self.path.parent
        return (
            read_morph_config(sections[-1], folder, self.encoding, generating=True)
            if sections
            else MorphConfig()
        )

    def mentions(self, name: str) -> bool:
        """Whether a rule, a template or an entry has this name in it."""
        word = re.compile(rf"(?<![\w-]){re.escape(name)}(?![\w-])")
        kinds = ("RULES", "TEMPLATES", "LEXICON")
        return any(word.search(section.body.text) for kind in kinds for section in self.in_force(kind))

    @cached_property
    def template_words(self) -> frozenset[str]:
        """The names and values that the templates hold. A template can treat no other stem specially."""
        text = " ".join(each.source.text for each in (*self.templates.values(), *self.rules.values()))
        return frozenset(map(unescape, re.findall(r"(?:`.|[^\s`()\[\]{}<>|;:,=~$^!@'])+", text)))

    def expander(self) -> Expander:
        """A new expander of the grammar's templates and macros, which keeps its own list of faults."""
        return Expander(self.rules, self.templates, self.config.value("EPSILON") or "e")

    def rule(self, category: str, *, metarule: bool = True) -> Rule | None:
        """The expanded rule for a category such as `NP` or `VP[fin]`; None if it has none."""
        key = (category, metarule and METARULE in self.rules)
        if key not in self._expanded:
            # The faults that a rule has are kept with it, since another grammar may be given it too.
            expander = self._rule_expander
            expander.faults = {}
            try:
                self._expanded[key] = expander.rule(category, metarule=metarule), expander.faults
            finally:
                self._expander.faults |= expander.faults
        rule, faults = self._expanded[key]
        if faults:
            self._expander.faults |= faults
        return rule

    def categories(self) -> Iterator[str]:
        """The categories that have rules, but for those with a parameter that may be anything."""
        for rule in self.rules.values():
            if rule.is_rule:
                values = [
                    sorted(allowed or ()) if name.startswith("_") else [name]
                    for name, allowed in zip(rule.parameters, rule.ranges, strict=False)
                ]
                yield from (join_category(rule.name, chosen) for chosen in combinations(values, rule.place))

    def require_loaded(self) -> None:
        if self.errors:
            raise InputErrors(self.errors)

    def _configure(self, path: Path, derived: tuple[Path, ...]) -> tuple[Config, dict[Path, Place]]:
        """A file's CONFIG with what it inherits, and the files that it names."""
        sections = self._read[path] = read_sections(path, self.warnings)
        section = next((section for section in sections if section.kind == "CONFIG"), None)
        if section is None:
            raise InputError("no CONFIG section; name the grammar's main file", path)
        config = read_config(section, self.warnings)
        names = config.words("FILES")
        files: dict[Path, Place] = {}
        for name, place in config.words("BASECONFIGFILE")[:1]:
            base_path = path.parent / name
            if not base_path.is_file():
                raise place.error(f"the base configuration '{name}' is missing")
            if base_path.resolve() in (*derived, path.resolve()):
                raise place.error(f"the base configuration '{name}' inherits from itself")
            base, files = self._configure(base_path, (*derived, path.resolve()))
            config = Config({**base.fields, **config.fields}, config.place)
            if names and not any(name[0] in "+-" for name, _ in names):
                files = {base_path: place}
            for dropped in (name[1:] for name, _ in names if name[0] == "-"):
                files.pop(base_path.parent / dropped, None)
                files.pop(path.parent / dropped, None)
        files[path] = config.place
        for name, place in names:
            if name[0] != "-":
                files[path.parent / name.removeprefix("+")] = place
        return config, files

    def _load(self, path: Path, named_at: Place) -> list[Section]:
        if path in self._read:
            return self._read[path]
        try:
            if not path.is_file():
                raise named_at.error(f"the file '{path}' is missing")
            return read_sections(path, self.warnings, self.encoding)
        except InputError as error:
            self.errors.append(error)
            return []

    def in_force(self, kind: str) -> list[Section]:
        """The sections of a kind, lowest priority first. One named twice counts where it is most exact."""
        if kind not in self._in_force:
            self._in_force[kind] = self._ranked(kind)
        return self._in_force[kind]

    def _ranked(self, kind: str) -> list[Section]:
        sections = [section for section in self._sections if section.kind == kind]
        ranks: dict[int, tuple[int, int]] = {}
        for rank, (name, place) in enumerate(self.config.section_names(kind)):
            exactness = sum(part != "all" for part in name)
            matching = [
                index
                for index, section in enumerate(sections)
                if all(part in ("all", own) for part, own in zip(name, section.name, strict=True))
            ]
            for index in matching:
                ranks[index] = max(ranks.get(index, (0, 0)), (exactness, rank))
            if not matching and exactness and not self.errors:
                hint = did_you_mean(" ".join(name), (" ".join(section.name) for section in sections))
                message = f"{SECTION_FIELDS[kind]} lists ({' '.join(name)}), but no file has that section"
                self.warnings.append(place.error(message + hint))
        return [sections[index] for index in sorted(ranks, key=lambda index: (ranks[index][1], index))]

    def _statements(self, kind: str) -> Iterator[Source]:
        for section in self.in_force(kind):
            yield from statements(section, self.warnings)

    def _definitions(self, kind: str) -> dict[str, Definition]:
        definitions: dict[str, Definition] = {}
        for statement in self._statements(kind):
            try:
                definition = read_definition(statement)
            except InputError as error:
                self.errors.append(error)
            else:
                definitions.pop(definition.key, None)
                definitions[definition.key] = definition
        return definitions
