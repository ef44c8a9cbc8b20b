"""A pack's files, read and joined."""

from __future__ import annotations

import contextlib
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from xle_bridge.characters import hidden_cause
from xle_bridge.errors import InputError, Place
from xle_bridge.files.decoding import read_text
from xle_bridge.limits import require_shallow
from xle_bridge.memory import collector_paused
from xle_bridge.metamorph.pack import lexicon
from xle_bridge.metamorph.pack.classes import Classes
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.metamorph.pack.markers import marker_cleaner, unmatchable_letters
from xle_bridge.metamorph.pack.paradigms import Paradigms
from xle_bridge.metamorph.pack.settings import Settings
from xle_bridge.metamorph.syntax.foma import (
    EMPTY,
    Language,
    Orthography,
    Replacement,
    SpellingRule,
    map_symbols,
    read_orthography,
)
from xle_bridge.metamorph.syntax.morphs import Morph, MorphTables, read_morphs
from xle_bridge.metamorph.syntax.rules import (
    ROOT,
    Condition,
    Expression,
    Lead,
    Name,
    Only,
    Optional,
    Rule,
    RuleSet,
    Sequence,
    read_rules,
    walk,
)
from xle_bridge.metamorph.syntax.symbols import BOUNDARY, COPY, ROOT_COPY, Label, class_boundary


@dataclass(frozen=True, eq=False)
class WordRule:
    """A rule with `root` in it, cut at the root."""

    rule: Rule
    prefixes: tuple[Expression, ...]
    condition: Condition
    suffixes: tuple[Expression, ...]

    @property
    def needs_prefix(self) -> bool:
        return not all(isinstance(prefix, Optional) for prefix in self.prefixes)


class Pack:
    @collector_paused()
    def __init__(self, settings: Settings, files: PackFiles) -> None:
        self.settings = settings
        self.warnings: list[str] = []
        normalise, warn = settings.normalise, self.warnings.append
        self.rule_set = RuleSet()
        for path in files.rules:
            with _source(path) as text:
                read_rules(text, str(path), self.rule_set)
        self.paradigms = Paradigms()
        for path in files.paradigms:
            self.paradigms.read(path, normalise, warn)
        self.rule_set.class_lists += self.paradigms.class_lists()
        self.classes = Classes(self.rule_set)
        self.word_rules: list[WordRule] = []
        self.sub_rules: dict[str, list[Rule]] = defaultdict(list)
        for rule in self.rule_set.rules:
            if any(map(_is_root, walk(rule.body))):
                self.word_rules.append(_word_rule(rule))
            else:
                self.sub_rules[rule.name].append(rule)
        self.orthography = Orthography()
        for path in files.orthography:
            with _source(path) as text:
                self.orthography = read_orthography(text, str(path))
        self.tables = MorphTables(clean=marker_cleaner(normalise, self.orthography), warnings=self.warnings)
        for path in files.morphs:
            with _source(path) as text:
                read_morphs(text, str(path), self.tables)
        self.paradigms.add_morphs(self.tables)
        self._slots: dict[str, list[Morph]] = {}
        # Only a class that a spelling rule names needs a boundary of its own.
        named = (name[1:] for name in self.orthography.quoted if name.startswith("^"))
        self._marked_classes = frozenset().union(*map(self.classes.members, named))
        lexicons = [
            *files.lexicons,
            *(
                path
                for path in files.other_lexicons
                if lexicon.is_word_list(path, self.classes.declared, warn)
            ),
        ]
        self.entries = lexicon.merged(
            entry for path in lexicons for entry in lexicon.read_entries(path, normalise, warn)
        )
        self.entries = lexicon.marked_by_frequency(self.entries, settings.frequency_marks)
        self.entries += (entry for path in files.patterns for entry in lexicon.read_patterns(path, warn))
        self.guesses = [entry for path in files.guesser for entry in lexicon.read_patterns(path, warn)]
        self.irregularities = [
            each for path in files.exceptions for each in lexicon.read_irregularities(path, normalise, warn)
        ]
        patterns = [entry for entry in (*self.entries, *self.guesses) if entry.is_pattern]
        self.warnings += unmatchable_letters(normalise, self.orthography, self.tables.morphs, patterns)

    def slot(self, name: str) -> list[Morph]:
        """The morphs at or under a level, for all classes."""
        if name not in self._slots:
            self._slots[name] = [
                morph for path in self.level_paths(name) for morph in self.tables.under(path)
            ]
        return self._slots[name]

    def level_paths(self, name: str) -> list[tuple[str, ...]]:
        """The outermost levels of that name. More than one means that the name is ambiguous."""
        paths = self.tables.levels.get(name, {})
        depth = min(map(len, paths), default=0)
        return [path for path in paths if len(path) == depth]

    def labels(self, entry: lexicon.Entry) -> tuple[Label, ...]:
        """The labels that follow the entry's stem: those of its class, and its own."""
        return self.classes.root_labels.get(entry.class_name, ()) + entry.labels

    def names_in_conditions(self) -> frozenset[str]:
        """The classes, groups and marks that some rule asks for."""
        parts = (part for rule in self.rule_set.rules for part in walk(rule.body))
        conditions = (part.condition for part in parts if isinstance(part, Only | Lead))
        return frozenset(name for condition in conditions for tests in condition for name, _ in tests)

    def boundary(self, class_name: str) -> str:
        return class_boundary(class_name) if class_name in self._marked_classes else BOUNDARY

    def triggers(self) -> set[str]:
        symbols = {symbol for morph in self.tables.morphs for symbol in morph.marker or ()}
        return {symbol for symbol in symbols if len(symbol) > 1 and not COPY.fullmatch(symbol)}

    def spelling_rules(self) -> Iterator[SpellingRule]:
        """The paradigms' rules, the pack's own over the real boundaries, and one that erases the rest."""
        boundaries = frozenset({BOUNDARY, *map(class_boundary, self._marked_classes)})

        def read(symbol: str) -> frozenset[str]:
            if not symbol.startswith("^"):
                return frozenset({symbol})
            return frozenset(map(class_boundary, self.classes.members(symbol[1:]))) or boundaries

        def written(symbol: str) -> frozenset[str]:
            return frozenset({BOUNDARY}) if symbol == "^" else read(symbol)

        yield from self.paradigms.spelling_rules(boundaries)
        for rule in self.orthography.rules:
            body = rule.body
            if isinstance(body, Language):
                yield replace(rule, body=map_symbols(body, read))
                continue
            changes = tuple(
                (old and map_symbols(old, read), map_symbols(new, written)) for old, new in body.changes
            )
            contexts = tuple(
                (map_symbols(left, read), map_symbols(right, read)) for left, right in body.contexts
            )
            yield replace(rule, body=replace(body, changes=changes, contexts=contexts))
        named = {symbol for symbol in self.orthography.quoted if not symbol.startswith("^")}
        leftovers = Language("symbols", symbols=boundaries | self.triggers() | named)
        yield SpellingRule("Erase boundaries", Replacement(((leftovers, EMPTY),), (), False), Place("", 0))


@contextlib.contextmanager
def _source(path: Path) -> Iterator[str]:
    """A file's text. An error in reading it also names a character of its line that only looks right."""
    text = unicodedata.normalize("NFC", read_text(path))
    require_shallow(text, path)
    try:
        yield text
    except InputError as error:
        line = "".join(text.split("\n")[(error.line or 1) - 1 : error.line or 0])
        error.message += "" if (cause := hidden_cause(line)) in error.message else cause
        raise


def _is_root(expression: Expression) -> bool:
    return isinstance(expression, Name) and expression.name == ROOT


def _word_rule(rule: Rule) -> WordRule:
    parts = rule.body.parts if isinstance(rule.body, Sequence) else (rule.body,)
    roots = [
        index for index, part in enumerate(parts) if _is_root(part.part if isinstance(part, Only) else part)
    ]
    if len(roots) != 1 or sum(map(_is_root, walk(rule.body))) != 1:
        hint = f'. To repeat the root, give a morph the marker "{ROOT_COPY}"' * (len(roots) > 1)
        raise rule.place.error(
            f"'root' must stand once in '{rule.name}', outside brackets, as in root + {{a | b}}{hint}"
        )
    root = parts[roots[0]]
    return WordRule(
        rule, parts[: roots[0]], root.condition if isinstance(root, Only) else (), parts[roots[0] + 1 :]
    )
