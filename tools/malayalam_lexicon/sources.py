"""Readers for the word lists inside the source packages."""

import csv
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from tools import source_packages as packages
from tools.source_packages import Package
from xle_bridge.files.writing import write_atomically

from .paradigms import is_word

MLMORPH = Package(
    "pypi",
    "mlmorph==1.4.3",
    "mlmorph-1.4.3-*.whl",
    "362940f23b2072f242802606829e2427a45df5ade260ee3dd85e15db7422a6ef",
)
TESSERACT = Package(
    "debian",
    "tesseract-ocr-mal=1:4.1.0-2",
    "tesseract-ocr-mal_*4.1.0-2_all.deb",
    "392b8909244a7a0f95f3335cc7605082dec8e4d503e5abb29c3b601171a4b257",
)
POCKETSPHINX = Package(
    "debian",
    "pocketsphinx-en-us=0.8+5prealpha+1-15",
    "pocketsphinx-en-us_0.8+5prealpha+1-15_all.deb",
    "6bf9ef84f7dd96f497ff29a725e2a15500e9b8f73869f6854293aab7310ee28c",
)
SCOWL = Package(
    "debian",
    "wamerican=2020.12.07-2",
    "wamerican_2020.12.07-2_all.deb",
    "c8f8e2b2ad0d37bfdd41f0e40f1e4c8e5f907467d768a1d3698b164e9617f0b4",
)

_NAME_LOCALES = "en en_GB en_IE en_IN en_US de_DE es_ES fr_FR it_IT"
_GENDERS = {"first_names_male": "+masc", "first_names_female": "+fem"}
# Stems that may repeat make the automaton cyclic before its first tag.
_LONGEST_STEM = 32


def stems_by_tag(printed: str) -> dict[str, set[str]]:
    """What the analysis side of an automaton, as `fst-print` writes it, spells before each first tag."""
    arcs = defaultdict(list)
    for line in printed.splitlines():
        if len(cells := line.split("\t")) == 4:
            arcs[cells[0]].append(("" if cells[2] == "<>" else cells[2], cells[1]))
    found = defaultdict(set)
    waiting = [("0", "")]
    seen = set(waiting)
    while waiting:
        state, stem = waiting.pop()
        for symbol, target in arcs[state]:
            if symbol.startswith("<"):
                found[symbol.strip("<>")].add(stem)
            elif _in_words(symbol) and len(stem) < _LONGEST_STEM and (target, stem + symbol) not in seen:
                waiting.append((target, stem + symbol))
                seen.add(waiting[-1])
    return found


def _in_words(symbol: str) -> bool:
    return symbol in "\u200c\u200d" or "\u0d00" <= symbol <= "\u0d65" or "\u0d7a" <= symbol <= "\u0d7f"


def _lines(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").splitlines()


class Sources:
    def __init__(self, cache: Path, normalise: Callable[[str], str]) -> None:
        self.normalise = normalise
        self._mlmorph = packages.unpack(MLMORPH, cache) / "mlmorph"
        self._tesseract = packages.unpack(TESSERACT, cache)
        self._babel = packages.unpack(packages.BABEL, cache)
        self._faker = packages.unpack(packages.FAKER, cache) / "faker/providers"
        self._sphinx = packages.unpack(POCKETSPHINX, cache) / "usr/share/pocketsphinx/model/en-us"
        self._scowl = packages.unpack(SCOWL, cache) / "usr/share/dict/american-english"

    def _words(self, lines: Iterable[str]) -> set[str]:
        """The lines that are one well-formed word, in the pack's normal spelling."""
        return set(filter(is_word, map(self.normalise, lines)))

    def web_forms(self) -> set[str]:
        return self._words(packages.tesseract_words(self._tesseract, "mal"))

    def stems(self, tag: str) -> set[str]:
        """mlmorph's stems of one kind: n, v, np, eng or sanskrit."""
        listing = self._mlmorph / "stems.tsv"
        if not listing.exists():
            found = stems_by_tag(packages.run("fst-print", self._mlmorph / "data/malayalam.a"))
            write_atomically(listing, "".join(f"{kind}\t{stem}\n" for kind in found for stem in found[kind]))
        rows = (line.split("\t") for line in _lines(listing))
        return self._words(stem for kind, stem in rows if kind == tag)

    def misspellings(self) -> set[str]:
        rows = list(csv.reader(_lines(self._mlmorph / "spellchecker/resources/common_mistakes.csv")))
        return self._words(row[0] for row in rows if row) - self._words(row[-1] for row in rows if row)

    def places(self) -> set[str]:
        return self._words(packages.cldr_places(self._babel, "ml"))

    def languages(self) -> set[str]:
        return self._words(packages.cldr_languages(self._babel, "ml"))

    def pronunciations(self) -> Iterator[tuple[str, list[str]]]:
        """English words and names in lower case, each with its ARPAbet phones."""
        for line in _lines(self._sphinx / "cmudict-en-us.dict"):
            word, *phones = line.split()
            yield word.partition("(")[0], phones

    def english_words(self) -> set[str]:
        """Names are capitalised."""
        return set(_lines(self._scowl))

    def latin_names(self) -> Iterator[tuple[str, str]]:
        """Personal names in Latin script, each with its gender label or an empty string."""
        for locale in _NAME_LOCALES.split():
            tables = packages.string_tables(self._faker / "person" / locale / "__init__.py")
            for table in (*_GENDERS, "first_names", "last_names"):
                yield from ((name, _GENDERS.get(table, "")) for name in tables.get(table, ()))
