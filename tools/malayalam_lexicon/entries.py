"""Lexicon entries, their files, and trial builds of the pack with them."""

import re
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from xle_bridge import Analyser
from xle_bridge.files.writing import write_atomically
from xle_bridge.morphology.analysis import Morpheme, morphemes_of
from xle_bridge.transducer.lookup import Lookup

_HEADER = """\
# Written by tools/derive_malayalam_lexicon.py from the packages credited in NOTICE. Do not edit:
# an entry in another file of this folder replaces the one here.
lemma\tclass\tlabels\tfrequency
"""
# Endings that are so rare, or so often part of a noun, that they say nothing of what a word is.
_SELDOM = re.compile(
    r"\+(imp|voc|attr=[ൻആ]|only=ഊ|vn=അൽ|simul=എ|archaic|colloquial|pnpl=ഓർ|ord|lacking|misspelt)(=|$)"
)
_MOST_READINGS = 100


class Entry(NamedTuple):
    lemma: str
    word_class: str
    labels: tuple[str, ...] = ()
    frequency: int = 0


def write_derived(folder: Path, derived: Mapping[str, Iterable[Entry]]) -> None:
    for kind, entries in derived.items():
        rows = (
            f"{each.lemma}\t{each.word_class}\t{' '.join(each.labels)}\t{each.frequency}\n"
            for each in entries
        )
        write_atomically(folder / f"derived-{kind}.tsv", _HEADER + "".join(sorted(rows)))


class Reading(NamedTuple):
    stems: tuple[str, ...]
    tags: tuple[str, ...]


class Trial:
    """The pack, with these entries in place of its derived ones."""

    def __init__(self, pack: Path, entries: Iterable[Entry]) -> None:
        with TemporaryDirectory() as scratch:
            copy = Path(scratch, pack.name)
            shutil.copytree(pack, copy, ignore=shutil.ignore_patterns("derived-*", "guesser.tsv"))
            write_derived(copy / "lexicon", {"trial": entries})
            analyser = Analyser.load(copy)
        self._walker = Lookup(analyser.lexicon_networks[0]).walker

    def readings(self, word: str) -> list[Reading]:
        paths = map(morphemes_of, self._walker.paths(word, _MOST_READINGS))
        return [_reading(path) for path in paths if not any(map(_SELDOM.match, map(str, path)))]


def _reading(path: tuple[Morpheme, ...]) -> Reading:
    stems = tuple(each.text for each in path if not each.is_tag)
    return Reading(stems, tuple(each.text for each in path if each.is_tag))
