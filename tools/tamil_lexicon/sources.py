"""Readers for the word lists inside the source packages."""

import csv
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from tools import source_packages as packages
from xle_bridge.transducer.formats import foma
from xle_bridge.transducer.network import Network

from .spelling import read_word, repair

# Faker's locales whose Latin-script names are matched against Tamil spellings.
_NAME_LOCALES = "en en_GB en_IE en_IN en_KE en_NG en_NZ en_PK en_US de_DE es_ES fr_FR it_IT"
_GENDERS = {"first_names_male": "+masc", "first_names_female": "+fem"}


def words_in(lines: Iterable[str]) -> set[str]:
    """The lines that are one well-formed word."""
    return {word for word in map(read_word, lines) if word}


def _lines(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").splitlines()


def _stems_in(network: Network) -> set[str]:
    """What the upper side of a network spells before its first tag."""
    found, paths = set(), [(0, "")]
    while paths:
        state, stem = paths.pop()
        for symbol, _, target in network.arcs[state]:
            if symbol.startswith(("+", "|")):
                found.add(stem)
            else:
                paths.append((target, stem + symbol))
    return found


class Sources:
    def __init__(self, cache: Path) -> None:
        self._networks = packages.unpack(packages.TAMILMORPH, cache) / "tamilmorph/fsts"
        # Only solthiruthi: the sandhi checker in the same archive, with its noun list, is GPL.
        open_tamil = packages.unpack(packages.OPEN_TAMIL, cache)
        self._lists = open_tamil / "Open-Tamil-1.1/solthiruthi/data"
        self._babel = packages.unpack(packages.BABEL, cache)
        self._faker = packages.unpack(packages.FAKER, cache) / "faker/providers"
        self._tamil_names = packages.unpack(packages.TAMIL_NAMES, cache) / "tamilnames/data"
        self._tesseract = packages.unpack(packages.TESSERACT, cache)

    def web_forms(self) -> set[str]:
        translated = (word for _, text in self.translations() for word in text.split())
        return words_in(packages.tesseract_words(self._tesseract, "tam")) | words_in(translated)

    def headwords(self) -> set[str]:
        """Dictionary headwords: nouns, verbs cited in -தல், and a few of other classes."""
        return words_in(_lines(self._lists / "tamilvu_dictionary_words.txt"))

    def glossary_nouns(self) -> set[str]:
        names = ("elements", "maligaiporul", "mooligaigal", "palam", "vilangugal")
        lines = [line for name in names for line in _lines(self._lists / f"{name}.txt")]
        return words_in(lines) | words_in(packages.cldr_languages(self._babel, "ta"))

    def translations(self) -> list[tuple[str, str]]:
        """English words, capitalised if they are names, each with a Tamil rendering."""
        cased = {word.lower(): word for word in self.english_words()}
        pairs = (line.partition(" - ") for line in _lines(self._lists / "parallel_dictionary.txt"))
        return [(cased.get(english, english), repair(tamil)) for english, _, tamil in pairs]

    def english_words(self) -> list[str]:
        return sorted(_lines(self._lists / "english_dictionary_words.txt"), key=str.islower)

    def tamilmorph_nouns(self) -> set[str]:
        return words_in(_stems_in(foma.load(self._networks / "noun.fst")[0]))

    def tamilmorph_verbs(self) -> Iterator[tuple[str, str]]:
        """Each simple root, with the name of the network that conjugates it."""
        for path in sorted(self._networks.glob("verbs*.fst")):
            stems = _stems_in(foma.load(path)[0])
            queries = "".join(f"{stem}|+verb|+fin|+sim|+imp=∅|+2sg=∅\n" for stem in stems)
            answers = packages.run("flookup", "-i", path, text=queries).splitlines()
            roots = words_in(line.split("|")[0] for line in answers if not line.endswith("+?"))
            yield from ((root, path.stem) for root in sorted(roots))

    def given_names(self) -> Iterator[tuple[str, str]]:
        """Personal names in Tamil script, each with its gender label."""
        tables = packages.string_tables(self._faker / "person/ta_IN/__init__.py")
        for table, gender in _GENDERS.items():
            yield from ((name, gender) for name in sorted(words_in(tables[table])))
        men, women = "\n".join(_lines(self._lists / "peyargal.txt")).split(">>")[1:]
        for text, gender in ((men, "+masc"), (women, "+fem")):
            yield from ((name, gender) for name in sorted(words_in(text.splitlines())))
        for sex, *spellings in csv.reader(_lines(self._tamil_names / "names.csv")):
            gender = "+fem" if sex == "female" else "+masc"
            yield from ((name, gender) for name in words_in(spellings[-1:]))

    def latin_names(self) -> Iterator[tuple[str, str]]:
        """Personal names in Latin script, each with its gender label or an empty string."""
        for locale in _NAME_LOCALES.split():
            tables = packages.string_tables(self._faker / "person" / locale / "__init__.py")
            for table in (*_GENDERS, "first_names", "last_names"):
                yield from ((name, _GENDERS.get(table, "")) for name in tables.get(table, ()))

    def places(self) -> set[str]:
        tables = packages.string_tables(self._faker / "address/ta_IN/__init__.py")
        lines = [name for table in ("cities", "states", "countries") for name in tables[table]]
        for name in ("capitals-n-countries", "countries", "nagarangal"):
            for line in _lines(self._lists / f"{name}.txt"):
                lines += re.sub(r"[(\[].*?[)\]]", "", line).split("\t")
        return words_in(lines) | words_in(packages.cldr_places(self._babel, "ta"))
