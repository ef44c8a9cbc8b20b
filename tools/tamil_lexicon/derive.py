"""Runs the derivation from the source packages to the three derived files."""

from pathlib import Path

from .entries import Entry, read_entries, write_entries
from .evidence import Web
from .nouns import NounDerivation
from .paradigms import VERB_CLASSES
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


def _other_lexicons(folder: Path) -> tuple[list[Entry], set[str]]:
    """The verbs of the pack's remaining lexicon files, and the lemmas of its function words."""
    verbs: list[Entry] = []
    function_words: set[str] = set()
    for path in sorted(folder.glob("*.tsv")):
        if path.stem.removeprefix("derived-") in _OPEN_CLASSES:
            continue
        if path.stem.endswith("-verbs"):
            verbs += read_entries(path)
        else:
            function_words |= {entry.lemma for entry in read_entries(path)}
    return verbs, function_words


def derive(folder: Path, cache: Path) -> dict[str, list[Entry]]:
    """The derived entries of each open class, given the written lexicons in `folder`."""
    verbs, nouns, names = (read_entries(folder / f"{kind}.tsv") for kind in _OPEN_CLASSES)
    other_verbs, closed = _other_lexicons(folder)
    verbs += [entry for entry in other_verbs if entry.word_class in VERB_CLASSES]
    sources = Sources(cache)
    web = Web(sources.web_forms())
    new_verbs = derive_verbs(
        sources.tamilmorph_verbs(),
        sources.headwords(),
        verbs,
        nouns,
        {entry.lemma for entry in other_verbs} | closed | _rejected("verbs"),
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
