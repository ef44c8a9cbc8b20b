"""Reading a word suite, in our own YAML format or in GiellaLT's."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path

from xle_bridge.errors import InputError, Place, did_you_mean
from xle_bridge.morphology.matching import GAP
from xle_bridge.regression import yaml_nodes
from xle_bridge.regression.discovery import pack_named
from xle_bridge.regression.yaml_nodes import Node, Text

VERSION = 1
ANALYSE, GENERATE = DIRECTIONS = ("analyse", "generate")

_WHAT_A_SUITE_IS = "a word suite: 'version' and 'tests', or GiellaLT's 'Config' and 'Tests'"
_NOT = "~"
_ESCAPE = "\\"
_NO_REASON = ("false", "no", "n", "off", "0", "none", "null", "~", "not", "done", "fixed")
_GIELLALT_DIRECTIONS = {".ana": (ANALYSE,), ".gen": (GENERATE,)}


class Kind(Enum):
    """What a case's subject is, and what is expected of it."""

    FORMS = "forms"  # an analysis, and its forms
    READINGS = "readings"  # a word, and readings that it has or lacks
    BEST = "best"  # a word, and its likeliest reading
    REJECT = "reject"  # a word that the lexicon must not know


@dataclass
class Case:
    """`is_open` allows forms beyond the wanted ones. `pending` is why the case is known to fail.

    `meant_unknown` are the lemmas and words that the lexicon is known to lack. `quoted` and `escaped` are the
    words that the suite writes in quotation marks, and after a backslash.
    """

    kind: Kind
    group: str
    subject: str
    place: Place
    wanted: list[str] = field(default_factory=list)
    unwanted: list[str] = field(default_factory=list)
    is_open: bool = False
    allows_others: bool = True  # where the case only rules forms out
    pending: str = ""
    meant_unknown: list[str] = field(default_factory=list)
    quoted: list[str] = field(default_factory=list)
    escaped: list[str] = field(default_factory=list)

    def word(self, written: str, item: Text) -> str:
        """Return a word without its backslash, and note how it was written."""
        word = written.removeprefix(_ESCAPE)
        if not word:
            raise item.place.error(f"nothing follows the {_ESCAPE}; write the sign itself as {_ESCAPE * 2}")
        self.quoted += [word] * item.quoted
        self.escaped += [word] * (word != written)
        return word


@dataclass
class WordSuite:
    """`language`, `lexicons` and `transducers` are the morphology that the suite names, if it names one.

    `generator` is GiellaLT's separate transducer for generation.
    """

    path: Path
    cases: list[Case] = field(default_factory=list)
    language: str | Path | None = None
    lexicons: list[Path] = field(default_factory=list)
    transducers: list[Path] = field(default_factory=list)
    generator: Path | None = None
    directions: tuple[str, ...] = DIRECTIONS
    is_giellalt: bool = False


def load(path: str | os.PathLike[str]) -> WordSuite:
    """Read a suite, and tell its format by its keys."""
    root = yaml_nodes.load(path)
    pairs = list(root.pairs(_WHAT_A_SUITE_IS, single=("version", "language", "Config")))
    keys = {key.value for key, _ in pairs}
    suite = WordSuite(Path(path), is_giellalt="Tests" in keys and "version" not in keys)
    (_read_giellalt if suite.is_giellalt else _read_own)(suite, pairs)
    if not suite.cases:
        raise InputError("this suite has no cases", path)
    return suite


def _read_own(suite: WordSuite, pairs: Sequence[tuple[Text, Node]]) -> None:
    _check_version(suite, pairs)
    folder = suite.path.parent
    for key, value in pairs:
        _check_key(key, ("version", "language", "lexicons", "fst", "tests"))
        if key.value == "language":
            suite.language = pack_named(value.text("a language code or a pack's folder").value, suite.path)
        elif key.value in ("lexicons", "fst"):
            paths = suite.lexicons if key.value == "lexicons" else suite.transducers
            paths += (folder / name.value for name in value.texts("a file's name"))
        elif key.value == "tests":
            for title, group in value.pairs("groups of cases, each under a title"):
                suite.cases += _read_group(title.value, group)
    if suite.transducers and suite.language:
        raise InputError("'fst' stands in place of 'language'", suite.path)


def _check_version(suite: WordSuite, pairs: Sequence[tuple[Text, Node]]) -> None:
    version = next((value.text("a version") for key, value in pairs if key.value == "version"), None)
    if version is None:
        message = f"a word suite starts with 'version: {VERSION}', unless it is GiellaLT's and has 'Tests:'"
        raise InputError(message, suite.path, 1)
    if version.value != str(VERSION):
        message = f"this suite has format version {version.value}, and this xle-bridge reads {VERSION}"
        raise version.place.error(f"{message}; a newer suite needs a newer xle-bridge")


def _check_key(key: Text, known: Sequence[str]) -> None:
    if key.value not in known:
        hint = did_you_mean(key.value, known) or f"; expected one of {', '.join(known)}"
        raise key.place.error(f"unknown key '{key.value}'{hint}")


def _read_group(title: str, group: Node) -> list[Case]:
    cases: list[Case] = []
    start = pending = ""
    unknown: list[str] = []
    for key, value in group.pairs("'forms', 'readings', 'best' or 'reject'", single=("pending",)):
        _check_key(key, ("start", "pending", "unknown", *(kind.value for kind in Kind)))
        if key.value == "start":
            start = value.text("the start of an analysis").value
        elif key.value == "pending":
            pending = value.text("the reason why these cases fail").value
            if pending.lower().rstrip(".") in _NO_REASON:
                raise key.place.error(f"'pending: {pending}' would still skip these cases; remove the line")
        elif key.value == "unknown":
            unknown += (word.value for word in value.texts("a lemma or word that the lexicon lacks"))
        elif key.value == Kind.REJECT.value:
            for item in value.texts("a word"):
                cases.append(Case(Kind.REJECT, title, item.value, item.place))
                cases[-1].subject = cases[-1].word(item.value, item)
        else:
            cases += _read_cases(Kind(key.value), title, start, value)
    for case in cases:
        case.pending, case.meant_unknown = pending, unknown
    return _merged(cases)


def _read_cases(kind: Kind, title: str, start: str, node: Node) -> Iterator[Case]:
    is_forms = kind is Kind.FORMS
    for key, value in node.pairs("lines of 'analysis: forms'" if is_forms else "lines of 'word: analyses'"):
        case = Case(kind, title, start + key.value, key.place)
        if not is_forms:
            case.subject = case.word(key.value, key)
        for item in value.texts("a form, or [] for none" if is_forms else "an analysis"):
            if is_forms and item.value == GAP and not item.quoted:
                case.is_open = True
            elif item.value.startswith(_NOT):
                case.unwanted.append(case.word(_unnegated(item), item))
            else:
                case.wanted.append(case.word(item.value, item))
        if not (case.wanted or case.unwanted) and (case.is_open or not is_forms):
            raise key.place.error("this case expects nothing, so it cannot fail")
        if kind is Kind.BEST and GAP in case.wanted and len(case.wanted) > 1:
            raise key.place.error(f"{GAP} fits any first reading, so the others check nothing; remove it")
        yield case


def _unnegated(item: Text) -> str:
    if not (text := item.value.lstrip(_NOT).strip()):
        raise item.place.error(f"nothing follows the {_NOT}; write [] where there must be no form")
    return text


def _read_giellalt(suite: WordSuite, pairs: Sequence[tuple[Text, Node]]) -> None:
    suite.directions = _GIELLALT_DIRECTIONS.get(Path(suite.path.stem).suffix, DIRECTIONS)
    for key, value in pairs:
        if key.value == "Config":
            _read_config(suite, value)
        elif key.value == "Tests":
            for title, group in value.pairs("groups of cases, each under a title"):
                lines = group.pairs("lines of 'analysis: forms'")
                suite.cases += _merged(_giellalt_case(title.value, *line) for line in lines)
        elif value.is_mapping:
            raise key.place.error(f"'{key.value}' is neither 'Config' nor 'Tests'; indent a group of cases")


def _giellalt_case(title: str, analysis: Text, forms: Node) -> Case:
    negated = analysis.value.startswith(_NOT)
    # As in morph-test, a line of only ~ forms allows no other form. A negated line says nothing of others.
    case = Case(Kind.FORMS, title, _unnegated(analysis), analysis.place, allows_others=negated)
    for form in forms.texts("a form, or [] for none"):
        words = case.wanted if form.value.startswith(_NOT) == negated else case.unwanted
        words.append(_unnegated(form) if form.value == _ESCAPE else case.word(_unnegated(form), form))
    return case


def _read_config(suite: WordSuite, config: Node) -> None:
    """Take the first system that has a built file, Foma's before the others. `App` is never run."""
    systems: list[dict[str, Path]] = []
    for system, settings in config.pairs("the settings of each system"):
        files = {
            key.value: suite.path.parent / value.text("a file's name").value
            for key, value in settings.pairs("'Gen' and 'Morph'")
            if key.value in ("Gen", "Morph")
        }
        if system.value == "foma" or any(map(Path.exists, files.values())):
            systems.insert(0 if system.value == "foma" else len(systems), files)
    built = (files for files in systems if any(map(Path.exists, files.values())))
    files = next(built, systems[0] if systems else {})
    suite.generator = files.get("Gen")
    suite.transducers = [files["Morph"]] if "Morph" in files else []


def _merged(cases: Iterable[Case]) -> list[Case]:
    """A subject that stands twice in a group is one case, with the expectations of both lines."""
    merged: dict[tuple[Kind, str], Case] = {}
    for case in cases:
        first = merged.setdefault((case.kind, case.subject), case)
        if first is not case:
            first.wanted += case.wanted
            first.unwanted += case.unwanted
            first.quoted += case.quoted
            first.escaped += case.escaped
            first.is_open |= case.is_open
            first.allows_others &= case.allows_others
    return list(merged.values())
