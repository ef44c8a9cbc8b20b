"""Readers for a recipe's source lists: the pack's written entries, and the words inside packages."""

import ast
import re
import sys
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from xle_bridge.metamorph.pack.lexicon import read_entries
from xle_bridge.metamorph.pack.settings import read_settings

from .entries import Entries, Entry, entry
from .packages import run, unpack
from .recipe import Recipe, pattern

Part = dict[str, Any]
_CLDR = {
    "places": "[*locale.territories.values(), *(z.get('city', '') for z in locale.time_zones.values())]",
    "languages": "locale.languages.values()",
}
_EPSILONS = ("<>", "@0@")


class Sources:
    """A source is a list of parts. Each names its `reader`, which is a method below, and what that needs."""

    def __init__(self, recipe: Recipe, pack: Path, cache: Path) -> None:
        self._recipe, self._pack, self._cache = recipe, pack, cache
        spelling = recipe.tables["spelling"]
        self._normalise = _composed if "repair" in spelling else read_settings(pack).normalise
        self._is_impossible = pattern(recipe.text(spelling.get("impossible", "(?!)"))).search

    def read(self, *, unfiltered: bool = False) -> dict[str, Entries]:
        """All the sources by name. With `unfiltered`, the lists of rejected words are empty."""
        return {
            name: Entries() if unfiltered and name.startswith("rejected") else self.source(name)
            for name in self._recipe.tables["source"]
        }

    def source(self, name: str) -> Entries:
        parts = self._recipe.tables["source"][name]
        return Entries(each for part in parts for each in getattr(self, f"_read_{part['reader']}")(part))

    def word(self, text: str) -> str | None:
        """The text in the steps' form, or None unless it is one well-formed word."""
        text = self._normalise(self._recipe.repair(text))
        word = self._recipe.to_sounds(text) if self._recipe.is_word(text) else ""
        return word if word and not self._is_impossible(word) else None

    def _entries(self, part: Part, lines: Iterable[str], **facts: str) -> Iterator[str]:
        """A line is one word, or holds those that `find` matches as `lemma`; its other groups are facts."""
        find = re.compile(part["find"]) if "find" in part else None
        for line in lines:
            line = re.sub(part["delete"], "", line) if "delete" in part else line
            for found in [each.groupdict("") for each in find.finditer(line)] if find else [{"lemma": line}]:
                text = found.pop("lemma")
                if word := text if part.get("latin") else self.word(text):
                    known = found | facts | part.get("facts", {})
                    yield entry(word, **known) if known else word

    def _files(self, part: Part) -> list[Path]:
        folder = unpack(part["package"], self._cache)
        return [path for name in part["files"].split() for path in sorted(folder.glob(name))]

    def _read_lexicon(self, part: Part) -> Iterator[Entry]:
        """The entries of the pack's written word lists whose names, without `.tsv`, match `files`."""
        for path in sorted(self._pack.glob("lexicon/*.tsv")):
            if not path.name.startswith("derived-") and pattern(part["files"]).fullmatch(path.stem):
                for row in read_entries(path, self._normalise):
                    yield entry(
                        self._recipe.to_sounds(row.lemma),
                        word_class=row.class_name,
                        labels=" ".join(label.tag for label in row.labels),
                        frequency=row.frequency,
                        irregular=bool(row.stems),
                    )

    def _read_rejected(self, part: Part) -> list[str]:
        lines = _lines(self._recipe.folder / part["file"])
        return [self._recipe.to_sounds(word) for line in lines if line[:1] != "#" for word in line.split()]

    def _read_text(self, part: Part) -> Iterator[str]:
        """With `section`, only the lines between that heading, counted from 1, and the next."""
        for path in self._files(part):
            text = path.read_text(encoding="utf-8")
            text = text.split(part["heading"])[part["section"]] if "section" in part else text
            yield from self._entries(part, text.splitlines())

    def _read_tesseract(self, part: Part) -> Iterator[str]:
        """The word list inside a Tesseract language package: web text, with its misspellings."""
        folder = unpack(part["package"], self._cache)
        run("combine_tessdata", "-u", next(folder.rglob("*.traineddata")), folder / "t.")
        run("dawg2wordlist", "t.lstm-unicharset", "t.lstm-word-dawg", "out", folder=folder)
        return self._entries(part, _lines(folder / "out"))

    def _read_cldr(self, part: Part) -> Iterator[str]:
        # Run in the unpacked Babel, so that an installed version cannot stand in.
        program = f"import babel; locale = babel.Locale('{self._recipe.folder.name}')"
        program += f"; print(*{_CLDR[part['names']]}, sep='\\n')"
        printed = run(sys.executable, "-X", "utf8", "-c", program, folder=unpack("babel", self._cache))
        return self._entries(part, printed.splitlines())

    def _read_faker(self, part: Part) -> Iterator[str]:
        """The strings in the `tables` of a provider's `locales`, with their facts. No code is run."""
        providers = unpack("faker", self._cache) / "faker/providers"
        for locale in part["locales"].split():
            module = (providers / part["provider"] / locale / "__init__.py").read_text(encoding="utf-8")
            tables = {
                node.targets[0].id: node.value
                for node in ast.walk(ast.parse(module))
                if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name)
            }
            for name in filter(tables.__contains__, part["tables"]):
                values = [node.value for node in ast.walk(tables[name]) if isinstance(node, ast.Constant)]
                strings = [value for value in values if isinstance(value, str)]
                yield from self._entries(part, strings, **part["tables"][name])

    def _read_network(self, part: Part) -> Iterator[str]:
        """The stems of a Foma or SFST network, each with its first tag. With `suffix`, those that take it."""
        for path in self._files(part):
            foma = ("foma", "-q", "-e", f"load stack {path.name}", "-e", "write att", "-s")
            att = run(*(foma if path.suffix == ".fst" else ("fst-print", path.name)), folder=path.parent)
            found = stems_before_tags(att, part.get("letters", ".*"), part.get("longest", 100))
            if suffix := part.get("suffix"):
                queries = "".join({f"{stem}{suffix}\n" for _, stem in found})
                answers = run("flookup", "-i", path, text=queries).splitlines()
                taking = {line.partition(suffix)[0] for line in answers if not line.endswith("+?")}
                found = {(tag, stem) for tag, stem in found if stem in taking}
            for tag, stem in sorted(found):
                yield from self._entries(part, [stem], file=path.stem, tag=tag)


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text.strip())


def _lines(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").splitlines()


def stems_before_tags(att: str, letters: str, longest: int) -> set[tuple[str, str]]:
    """Each first tag on the analysis side of a network in AT&T format, with what is spelled before it.

    A stem has at most `longest` symbols that match `letters`, for stems that may repeat make cycles.
    """
    arcs = defaultdict(list)
    for line in att.splitlines():
        if len(cells := line.split("\t")) == 4:
            arcs[cells[0]].append(("" if cells[2] in _EPSILONS else cells[2], cells[1]))
    is_letter = cache(re.compile(f"(?:{letters})?").fullmatch)
    found, waiting = set(), [("0", "")]
    seen = set(waiting)
    while waiting:
        state, stem = waiting.pop()
        for symbol, target in arcs[state]:
            if symbol.startswith(("<", "+", "|")):
                found.add((symbol, stem))
            elif is_letter(symbol) and len(stem) < longest and (target, stem + symbol) not in seen:
                waiting.append((target, stem + symbol))
                seen.add(waiting[-1])
    return found
