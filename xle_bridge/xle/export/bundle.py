"""Exporting a morphology as a folder that XLE loads."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import EncodingError, read_bytes
from xle_bridge.files.folders import data_folder
from xle_bridge.files.writing import locked
from xle_bridge.limits import LimitError
from xle_bridge.memory import collector_paused
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.script_detection import script_detector
from xle_bridge.morphology.tag_usage import draft_for
from xle_bridge.tags.drafting import GUESS
from xle_bridge.tags.overlay import with_overlay
from xle_bridge.tags.rows import GAP
from xle_bridge.tags.table import TagTable
from xle_bridge.transducer.network import Network
from xle_bridge.xle import ranking_file
from xle_bridge.xle.export import config, tables, vocabulary
from xle_bridge.xle.export.companions import companions
from xle_bridge.xle.export.config import ROOT_FILE, ROUTES
from xle_bridge.xle.export.handwritten import OVERRIDES_FILE, read_handwritten, read_referenced
from xle_bridge.xle.export.manifest import BundleFolder
from xle_bridge.xle.export.morphology import XleMorphology, united_orders
from xle_bridge.xle.export.networks import PlainNetwork, plain_networks
from xle_bridge.xle.export.overrides import Overrides
from xle_bridge.xle.export.provenance import record_sources
from xle_bridge.xle.export.retagging import Retagger
from xle_bridge.xle.export.selftest import Counter
from xle_bridge.xle.export.vocabulary import WordCounts, WordFinder
from xle_bridge.xle.export.writing import BundleWriter
from xle_bridge.xle.tag_orders import STEM, order_of

DRAFT_FILE = "tags-draft.tsv"
OVERLAYS_FOLDER = "overlays"
_FOLDERS_OF_A_PACK = ("lexicon", "rules", "morphs", "paradigms", "testsuites")

_Result = TypeVar("_Result")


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
    overlays: Sequence[Path] = (),
    check_with: Path | None = None,
    fragments: Sequence[str] | None = None,
    counter: Counter | None = None,
    progress: Callable[[str], None] = lambda message: None,
) -> Report:
    """Write the bundle. By default it has every route that the vocabulary allows; the first is the root's.

    `check_with` is a grammar that stands in place of the pack's, and is named, not copied. `fragments` are
    the categories of the FRAGMENTS rule, or empty for the usual ones. Only with a `counter` of solutions
    does the bundle get its README, its self-test and examples in its comments.
    """
    rules = rules_folder or analyser.rules_folder
    _require_apart(folder, analyser, rules)
    report = Report(folder / ROOT_FILE, [])
    lines = _read_vocabulary(analyser, vocabulary_files, report)
    report.routes = list(dict.fromkeys(routes or (ROUTES if lines else ["a"])))
    if not lines and (vocabulary_files or report.routes != ["a"]):
        where = vocabulary_files[0] if vocabulary_files else None
        raise InputError("routes B and C need a --vocabulary with some words in it", where)
    if not lines and not routes:
        report.warnings.append("routes B and C are left out, since they need a --vocabulary")
    overlays = [find_overlay(name, rules) for name in overlays]
    with locked(folder), collector_paused():
        copies_grammar = with_grammar and not check_with
        hand = read_handwritten(rules, folder, with_grammar=copies_grammar)
        if check_with:
            read_referenced(hand, check_with, folder)
        report.warnings += map(str, hand.warnings)
        inputs = [*analyser.source_files, *vocabulary_files, *overlays]
        bundle = BundleFolder(folder, [*inputs, *hand.paths])
        pack, grammar = analyser.settings and analyser.settings.folder, rules if copies_grammar else None
        sources = record_sources(folder, [*inputs, *hand.paths], pack=pack, grammar=grammar)
        progress("preparing the networks")
        edited = folder / OVERRIDES_FILE if bundle.is_users(OVERRIDES_FILE) else None

        def prepared(
            networks: list[PlainNetwork], are_whole: bool
        ) -> tuple[XleMorphology, Overrides, TagTable | None]:
            orders = united_orders(networks)
            overrides = Overrides(edited or hand.overrides_path, orders, None if edited else hand.encoding)
            draft = None if analyser.table else draft_for(analyser)
            # What no word of a vocabulary overrides, another word may.
            draft = tables.with_firm_features(draft, orders) if draft and are_whole else draft
            table = _table(analyser, draft, bundle, overlays, orders, overrides)
            more_orders = (order_of(each) for analyses in overrides.analyses.values() for each in analyses)
            frequencies = analyser.built.frequencies if analyser.built else None
            return XleMorphology(networks, table, frequencies, more_orders), overrides, draft

        may_drop_a = not routes or "a" not in routes
        (morphology, overrides, draft), finder = _with_networks(prepared, analyser, lines, report, may_drop_a)
        writer = BundleWriter(bundle, analyser.code, morphology, hand, report.routes, fragments, counter)
        # Whatever can fail for a fault in the sources has done so by now, before a file is written.
        if draft:
            bundle.write(DRAFT_FILE, draft.dumps())
        bundle.retain(DRAFT_FILE)
        for name, path in companions(pack, grammar).items():
            bundle.write(name, read_bytes(path))
        if analyser.settings and analyser.built and report.routes != ["c"]:
            ranking = analyser.settings.ranking, analyser.built.frequencies, morphology.retagger.sources
            bundle.write(ranking_file.RANKING_FILE, ranking_file.dumps(*ranking))
        if report.routes != ["a"]:
            progress("analysing the vocabulary")
        report.words = writer.write(finder, lines, overrides, analyser)
        bundle.finish(sources)
    report.tags = len(morphology.table_tags)
    report.warnings += [*_gap_warnings(morphology, folder), *writer.warnings]
    if ROOT_FILE in bundle.kept:
        report.root = folder / config.root_file(report.routes[0])
    for name, new_version in bundle.kept.items():
        if new_version:
            report.warnings.append(f"kept your {folder / name}; the exported version is {new_version}")
    return report


def _require_apart(folder: Path, analyser: Analyser, rules: Path | None) -> None:
    """The files of a bundle would be taken for sources."""
    target, pack = folder.resolve(), analyser.settings and analyser.settings.folder.resolve()
    if rules and target == rules.resolve():
        raise InputError("this folder holds the sources of the bundle; export to another", folder)
    if pack and (target == pack or any(target.is_relative_to(pack / name) for name in _FOLDERS_OF_A_PACK)):
        raise InputError(
            "this folder holds the pack's sources; export to one of its own, as with -o bundle", folder
        )


def _read_vocabulary(analyser: Analyser, files: Sequence[Path], report: Report) -> set[vocabulary.Line]:
    detector = script_detector(analyser)
    try:
        lines = vocabulary.read_lines(files or _own_sentences(analyser))
    except EncodingError as error:
        raise detector.explain(error) from None
    if files and (mismatch := detector.find("\n".join(map(" ".join, sorted(lines))))):
        report.warnings.append(f"{', '.join(map(str, files))}: {mismatch.cause}")
    return lines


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


def find_overlay(name: Path, rules: Path | None) -> Path:
    """A file, or else the overlay of this name among the grammar files."""
    known = {path.stem: path for path in sorted((rules / OVERLAYS_FOLDER).glob("*.tsv"))} if rules else {}
    if name.is_file() or str(name) in known:
        return name if name.is_file() else known[str(name)]
    hint = f"; this language has the overlays: {' '.join(known)}" if known else ""
    raise InputError(f"there is no such overlay file{hint}", name)


def _with_networks(
    prepared: Callable[[list[PlainNetwork], bool], _Result],
    analyser: Analyser,
    lines: set[vocabulary.Line],
    report: Report,
    may_drop_a: bool,
) -> tuple[_Result, WordFinder]:
    """Routes B and C need only lookup. The vocabulary stands in for a network with flags or of great size."""
    if "a" in report.routes or not analyser.has_flags:
        try:
            networks = plain_networks(analyser)
            return prepared(networks, True), WordFinder(analyser, networks)
        except LimitError as error:
            if not (lines and may_drop_a):
                raise
            if "a" in report.routes:
                report.routes.remove("a")
                report.warnings.append(f"route A is left out: {error}")
    finder = WordFinder(analyser, [])
    return prepared(vocabulary.as_networks(finder.look_up(lines)), False), finder


def _table(
    analyser: Analyser,
    draft: TagTable | None,
    bundle: BundleFolder,
    overlays: Sequence[Path],
    orders: Network,
    overrides: Overrides,
) -> TagTable:
    """The table in force, with a row for each tag in use in place of its patterns."""
    is_filled_in = draft and bundle.is_users(DRAFT_FILE)
    table = TagTable.load(bundle.folder / DRAFT_FILE) if is_filled_in else analyser.table or draft
    assert table
    for path in overlays:
        table = with_overlay(table, path)
    tags = orders.alphabet - {STEM}
    table.require(tags)
    own = Retagger(table.spelled_out(tags)).untagged(overrides.tags)
    table = table.spelled_out(tags.union(own))
    overrides.read_with(table)
    tables.require_valid_xle(table)
    return table


def _gap_warnings(morphology: XleMorphology, folder: Path) -> list[str]:
    table, used = morphology.table, morphology.table_tags
    gaps = " ".join(sorted({row.tag for row in table.rows if row.is_gap} & used))
    path = table.path or folder / DRAFT_FILE
    warnings = [f"{path}: fill in the rows marked {GAP} and export again: {gaps}"] if gaps else []
    if guesses := sum(row.cells["note"].startswith(GUESS) for row in table.rows if row.tag in used):
        rows = "1 row is a guess" if guesses == 1 else f"{guesses} rows are guesses"
        warnings.append(
            f"{path}: {rows} from the name of the tag; read them, and remove '{GUESS}' from the notes"
        )
    return warnings
