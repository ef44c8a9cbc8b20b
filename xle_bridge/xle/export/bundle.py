"""Exporting a morphology as a folder that XLE loads."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import EncodingError
from xle_bridge.files.folders import data_folder
from xle_bridge.files.writing import locked
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.script_detection import script_detector
from xle_bridge.tags.rows import GAP
from xle_bridge.tags.table import TagTable
from xle_bridge.transducer.combining import union
from xle_bridge.transducer.formats import prolog
from xle_bridge.transducer.operations import minimise
from xle_bridge.xle.export import config, lexicon, sublexical, tables, vocabulary
from xle_bridge.xle.export.config import GENERATED_FILES, ROOT_FILE, ROUTES, Configuration
from xle_bridge.xle.export.declarations import declarations
from xle_bridge.xle.export.fullforms import full_form_entries
from xle_bridge.xle.export.handwritten import OVERRIDES_FILE, read_handwritten
from xle_bridge.xle.export.initials import Initials
from xle_bridge.xle.export.manifest import BundleFolder
from xle_bridge.xle.export.morphotactics import Morphotactics
from xle_bridge.xle.export.networks import XleNetwork, prepare
from xle_bridge.xle.export.rarity import Rarity
from xle_bridge.xle.export.tokenizer import tokenizer
from xle_bridge.xle.syntax import writer
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.text_transducer import read_text_transducer

DRAFT_FILE = "tags-draft.tsv"
UNKNOWN_WORDS_FILE = "unknown-words.txt"
_GENERATED = "Generated from the tag table; to change it, change the table and export again."


class WordCounts(NamedTuple):
    known: int
    guessed: int
    unknown: int


@dataclass
class Report:
    """`root` is grammar.lfg, or the first route's own root where the user has taken that file over."""

    root: Path
    routes: list[str]
    tags: int = 0
    words: WordCounts | None = None
    warnings: list[str] = field(default_factory=list)


def export(
    analyser: Analyser,
    folder: Path,
    *,
    routes: Sequence[str] = (),
    vocabulary_files: Sequence[Path] = (),
    rules_folder: Path | None = None,
    with_grammar: bool = True,
    progress: Callable[[str], None] = lambda message: None,
) -> Report:
    """Write the bundle. By default it has every route that the vocabulary allows; the first is the root's."""
    detector = script_detector(analyser)
    try:
        lines = vocabulary.read_lines(vocabulary_files or _own_sentences(analyser))
    except EncodingError as error:
        raise detector.explain(error) from None
    report = Report(folder / ROOT_FILE, list(dict.fromkeys(routes or (ROUTES if lines else ["a"]))))
    if not lines and (vocabulary_files or report.routes != ["a"]):
        where = vocabulary_files[0] if vocabulary_files else None
        raise InputError("routes B and C need a --vocabulary with some words in it", where)
    if not lines and not routes:
        report.warnings.append("routes B and C are left out, since they need a --vocabulary")
    if vocabulary_files and (mismatch := detector.find("\n".join(map(" ".join, sorted(lines))))):
        report.warnings.append(f"{', '.join(map(str, vocabulary_files))}: {mismatch.cause}")
    with locked(folder):
        bundle = BundleFolder(folder)
        progress("preparing the networks")
        exporter = _Exporter(analyser, bundle, report, rules_folder or analyser.rules_folder, with_grammar)
        exporter.write_grammar()
        if "a" in report.routes:
            exporter.write_networks()
        if report.routes != ["a"]:
            progress("analysing the vocabulary")
            exporter.write_vocabulary(lines)
        bundle.finish()
    if ROOT_FILE in bundle.kept:
        report.root = folder / config.root_file(report.routes[0])
    for name, new_version in bundle.kept.items():
        if new_version:
            report.warnings.append(f"kept your {folder / name}; the exported version is {new_version}")
    return report


def _own_sentences(analyser: Analyser) -> list[Path]:
    if analyser.settings is None:
        return []
    places = (analyser.settings.folder.resolve().parent.parent, data_folder())
    folders = [
        analyser.settings.folder / "testsuites",
        *(place / "testsuites" / analyser.code for place in places),
    ]
    suites = (sorted(folder.glob("*.lfg")) for folder in folders)
    return next(filter(None, suites), [])


class _Exporter:
    """Whatever can fail for a fault in the sources does so on construction, before a file is written."""

    def __init__(
        self, analyser: Analyser, bundle: BundleFolder, report: Report, rules: Path | None, with_grammar: bool
    ) -> None:
        self._bundle = bundle
        self._report = report
        self._normalise = analyser.normalise
        self._hand = read_handwritten(rules, bundle.folder, with_grammar=with_grammar)
        report.warnings += map(str, self._hand.warnings)
        self._networks = _networks(analyser)
        orders = minimise(union([network.orders for network in self._networks]))
        self._draft = None if analyser.table else tables.draft_for(orders)
        table = analyser.table or self._draft
        if self._draft and bundle.is_users(DRAFT_FILE):
            table = TagTable.load(bundle.folder / DRAFT_FILE)
        assert table
        tables.require_valid_xle(table)
        self._table = table
        self._initials = Initials(table.initials)
        frequencies = analyser.built.frequencies if analyser.built else {}
        self._rarity = Rarity(table.rarities, frequencies, orders.alphabet)
        self._morphotactics = Morphotactics(orders, table)
        self._config = Configuration(
            re.sub(r"[^A-Z0-9]+", "-", analyser.code.upper()).strip("-") or "LANGUAGE",
            self._hand,
            lexicon.marks(self._morphotactics, table),
            [network.name for network in self._networks],
            any(network.has_spaces for network in self._networks),
        )

    def write_grammar(self) -> None:
        write, routes = self._bundle.write, self._report.routes
        for name, text in self._generated_sections().items():
            write(GENERATED_FILES[name], text)
        for name, content in self._hand.files.items():
            write(name, content)
        write(OVERRIDES_FILE, self._hand.overrides or vocabulary.example_overrides(self._networks[0].orders))
        write(ROOT_FILE, self._config.root(routes[0]))
        write("xlerc", self._config.xlerc(routes))
        for route in routes:
            write(config.root_file(route), self._config.root(route))
            if route != "c":
                write(config.morph_config_file(route), self._config.morphology(route))
        self._write_tables()

    def _generated_sections(self) -> dict[str, str]:
        morphotactics, table, name = self._morphotactics, self._table, self._config.section()
        rules = [
            sublexical.legend(morphotactics),
            *sublexical.sublexical_rules(morphotactics),
            lexicon.word_rule(morphotactics, table),
        ]
        sections = {
            "tags": ("LEXICON", "An entry for each tag.", lexicon.tag_entries(morphotactics)),
            "stems": (
                "LEXICON",
                "The entry of any stem that has none of its own.",
                [lexicon.unknown_entry(morphotactics, table)],
            ),
            "rules": (
                "RULES",
                "These admit just the orders of stems and tags that the networks emit.",
                rules,
            ),
            "templates": (
                "TEMPLATES",
                "What a stem without an entry contributes. A later section can redefine these.",
                lexicon.stem_templates(morphotactics, table),
            ),
            "features": (
                "FEATURES",
                "The morphology's features.",
                declarations(table, self._config.is_function),
            ),
        }
        return {
            key: writer.section(name, kind, f"{purpose} {_GENERATED}", items, "\n" * (1 + (key == "rules")))
            for key, (kind, purpose, items) in sections.items()
        }

    def _write_tables(self) -> None:
        bundle, table = self._bundle, self._table
        if self._draft:
            bundle.write(DRAFT_FILE, self._draft.dumps())
        bundle.retain(DRAFT_FILE)
        bundle.write("tags.tsv", table.dumps(plus_signs=True))
        bundle.write("tags.json", tables.as_json(table))
        emitted = {use.row.tag for use in self._morphotactics.tag_uses}
        self._report.tags = len(emitted)
        if gaps := sorted({row.tag for row in table.rows if row.is_gap} & emitted):
            path = table.path or bundle.folder / DRAFT_FILE
            self._report.warnings.append(
                f"{path}: fill in the rows marked {GAP} and export again: {' '.join(gaps)}"
            )

    def _write_network(self, name: str, text: bytes) -> None:
        source, binary = (
            self._bundle.folder / file(name) for file in (config.prolog_file, config.binary_file)
        )
        self._bundle.write(config.prolog_file(name), text)
        if binary.is_file() and binary.stat().st_mtime < source.stat().st_mtime:
            self._report.warnings.append(f"{binary} is out of date; run xfst -f {config.XFST_SCRIPT} again")

    def _replacements(self) -> dict[str, str]:
        """What `normalise` does to the letters of this morphology."""
        letters = {symbol for each in self._networks for symbol in each.network.alphabet if len(symbol) == 1}
        return self._normalise.spellings_of(letters)

    def write_networks(self) -> None:
        self._write_network(config.TOKENIZER, prolog.dumps(tokenizer(self._replacements()), config.TOKENIZER))
        for network in self._networks:
            self._write_network(network.name, network.prolog_text(self._initials, self._rarity))
        self._bundle.write(config.XFST_SCRIPT, self._config.xfst_script())

    def write_vocabulary(self, lines: set[vocabulary.Line]) -> None:
        bundle = self._bundle
        words = vocabulary.look_up(lines, self._networks, self._normalise, self._initials, self._rarity)
        overrides = vocabulary.readings_of(read_text_transducer(bundle.folder / OVERRIDES_FILE))
        analysed = {word: readings for word, readings in words.readings.items() if word not in overrides}
        unknown = [word for word in words.unknown if word not in overrides]
        guessed = len(words.guessed - overrides.keys())
        known = len(words.readings) + len(words.unknown) - guessed - len(unknown)
        self._report.words = WordCounts(known, guessed, len(unknown))
        if unknown:
            bundle.write(UNKNOWN_WORDS_FILE, "".join(f"{word}\n" for word in unknown))
        if "b" in self._report.routes:
            purpose = f"The analyses of the vocabulary. Corrections belong in {OVERRIDES_FILE}."
            bundle.write(config.WORDS_FILE, vocabulary.text_transducer(purpose, analysed))
        if "c" in self._report.routes:
            grammar = Grammar(bundle.folder / config.root_file("c"))
            entries = full_form_entries(analysed | overrides, self._morphotactics, grammar)
            purpose = "Each word of the vocabulary. Export again after any change to a stem, tag or template."
            name = self._config.section("FULLFORMS")
            bundle.write(config.FULL_FORMS_FILE, writer.section(name, "LEXICON", purpose, entries, "\n"))


def _networks(analyser: Analyser) -> list[XleNetwork]:
    groups = {"lexicon": analyser.lexicon_networks, "guesser": analyser.guesser_networks}
    identity = analyser.built.key if analyser.built else ""
    networks = [
        prepare(name, group, guesses=name == "guesser", identity=identity)
        for name, group in groups.items()
        if group
    ]
    if not (networks := [each for each in networks if each.network.finals]):
        raise InputError("the morphology has no words to export")
    return networks
