"""Runs the derivation from the source packages to the three derived files."""

from pathlib import Path

from .entries import Entry, read_entries, write_entries
from .evidence import Web
from .nouns import NounDerivation
from .sources import Sources
from .spelling import sounds
from .verbs import derive_verbs

_OPEN_CLASSES = ("verbs", "nouns", "names")
_COMMENT = """\
Written by tools/derive_tamil_lexicon.py from the packages credited in NOTICE. Do not edit:
an entry in {kind}.tsv replaces the one here."""


def _rejected(kind: str) -> set[str]:
    lines = Path(__file__).with_name(f"rejected-{kind}.txt").read_text("utf-8").splitlines()
    return {sounds(word) for line in lines if not line.startswith("#") for word in line.split()}


def _closed_class_lemmas(folder: Path) -> set[str]:
    paths = (p for p in folder.glob("*.tsv") if p.stem.removeprefix("derived-") not in _OPEN_CLASSES)
    return {entry.lemma for path in paths for entry in read_entries(path)}


def derive(folder: Path, cache: Path) -> dict[str, list[Entry]]:
    """The derived entries of each open class, given the written lexicons in `folder`."""
    verbs, nouns, names = (read_entries(folder / f"{kind}.tsv") for kind in _OPEN_CLASSES)
    closed = _closed_class_lemmas(folder)
    sources = Sources(cache)
    web = Web(sources.web_forms())
    new_verbs = derive_verbs(
        sources.tamilmorph_verbs(),
        sources.headwords(),
        verbs,
        nouns,
        closed | _rejected("verbs"),
        web,
    )
    excluded = closed | _rejected("nouns")
    new_nouns = NounDerivation(sources, web, nouns + names, verbs + new_verbs, excluded).entries()
    return {
        "verbs": new_verbs,
        "nouns": [entry for entry in new_nouns if "+name" not in entry.labels],
        "names": [entry for entry in new_nouns if "+name" in entry.labels],
    }


def write_derived(folder: Path, derived: dict[str, list[Entry]]) -> None:
    for kind, entries in derived.items():
        write_entries(folder / f"derived-{kind}.tsv", _COMMENT.format(kind=kind), entries)
