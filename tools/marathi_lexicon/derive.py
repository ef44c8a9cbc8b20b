"""From attested forms and lists of names to the derived lexicons."""

import functools
import re
import shutil
import tempfile
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from pathlib import Path

from xle_bridge import Analyser
from xle_bridge.files.tables import format_row
from xle_bridge.files.writing import write_atomically
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.pack.settings import read_settings
from xle_bridge.transducer.lookup import Lookup

from .choosing import Root, choose
from .evidence import WELL_FORMED, Evidence

_FILES = {"noun": "derived-nouns.tsv", "verb": "derived-verbs.tsv", "adj": "derived-adjectives.tsv"}
_NAMES_FILE = "derived-names.tsv"
_NOTICE = "# Made by tools/derive_marathi_lexicon.py; do not edit. The sources are credited in NOTICE.\n"
_REJECTED = Path(__file__).with_name("rejected.txt")
_CONFUSED = str.maketrans("ीूईऊषण", "िुइउशन")
_NAME_FREQUENCY = 2


def rejected_roots() -> set[str]:
    return {line for line in _REJECTED.read_text("utf-8").splitlines() if not line.startswith("#")}


def derive(
    folder: Path,
    web_forms: Iterable[str],
    names: Iterable[tuple[str, str, str]],
    rejected: Container[str] = (),
) -> list[Root]:
    with tempfile.TemporaryDirectory() as scratch:
        written = Path(shutil.copytree(folder, f"{scratch}/mr", ignore=shutil.ignore_patterns("derived-*")))
        pack = Pack(read_settings(written), PackFiles.of(written))
        analyser = Analyser.load(written)
    forms = set(filter(WELL_FORMED.fullmatch, map(analyser.normalise, web_forms)))
    look_up = Lookup(analyser.lexicon_networks[0])
    is_new = functools.cache(lambda word: not look_up(word, 1))
    heads = {
        entry.lemma: Root(entry.lemma, entry.class_name, "noun", "+rat" * ("+rat" in entry.marks), 0)
        for entry in pack.entries
        if "+noun" in entry.marks and "+name" not in entry.marks and not entry.stems
    }
    lemmas = {entry.lemma for entry in pack.entries}
    listed = {
        Root(name, paradigm, "noun", f"+name {labels}".strip(), _NAME_FREQUENCY)
        for typed, paradigm, labels in names
        if WELL_FORMED.fullmatch(name := analyser.normalise(typed)) and len(name) > 2 and name not in lemmas
    }
    listed = {name for name in listed if is_new(name.root) and name.root not in rejected}
    named = {name.root for name in listed}
    induced = choose(Evidence(pack, forms), is_new, heads)
    kept = [
        each
        for each in _well_spelled(list(induced), lemmas)
        if each.root not in rejected and each.root not in named
    ]
    return sorted({*kept, *listed})


def _well_spelled(roots: list[Root], lemmas: set[str]) -> Iterator[Root]:
    """Leaves out a root that differs from a written or a better attested one only as misspellings do."""
    taken = {_folded(lemma): lemma for lemma in lemmas}
    for each in roots:
        if taken.setdefault(_folded(each.root), each.root) == each.root and each.root not in lemmas:
            yield each


def _folded(word: str) -> str:
    word = re.sub("[ङञणनम]्(?=[क-भ])", "ं", word).replace("ध्द", "द्ध").replace("त्त्व", "त्व")
    return word.translate(_CONFUSED)


def write_derived(folder: Path, roots: Iterable[Root]) -> dict[str, int]:
    """Gives the number of entries in each file."""
    rows: dict[str, list[str]] = defaultdict(list)
    for each in roots:
        name = _NAMES_FILE if "+name" in each.labels else _FILES[each.category]
        # A suffix after a word of one or two letters would let too many misspellings pass.
        labels = f"{each.labels} tiny".strip() if len(each.root) < 4 else each.labels
        rows[name].append(format_row([*each[:3], labels, str(each.frequency)]))
    for name in (*_FILES.values(), _NAMES_FILE):
        write_atomically(folder / name, "".join([_NOTICE, format_row(Root._fields), *rows[name]]))
    return {name: len(lines) for name, lines in sorted(rows.items())}
