"""The checks of an exported bundle: every route, and whether its analysers are of any use."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from pathlib import Path

from xle_bridge.errors import InputError, Place
from xle_bridge.files.decoding import read_text
from xle_bridge.xle.check.findings import Finding, error, place_of
from xle_bridge.xle.check.grammar import Checker
from xle_bridge.xle.export.config import FULL_FORMS_FILE, ROOT_FILE, ROUTES, WORDS_FILE, root_file
from xle_bridge.xle.export.manifest import BundleFolder, read_bundle
from xle_bridge.xle.export.overrides import COMPILED_FILE
from xle_bridge.xle.export.vocabulary import UNKNOWN_WORDS_FILE
from xle_bridge.xle.syntax.forms import unescape
from xle_bridge.xle.syntax.text_transducer import read_text_transducer

_LEAST_SHARE_KNOWN = 0.1
_HEADWORD = re.compile(r"^((?:`.|[^\s`])+) +\+", re.MULTILINE)
_WORDS_SHOWN = 3


def check_all(path: Path, *others: Path, with_root: bool = True) -> list[Finding]:
    """The findings of a grammar, and of the `others`. For a bundle or its grammar.lfg, those of every route.

    `with_root` false leaves out a grammar.lfg that the user has taken over.
    """
    main = path / ROOT_FILE if path.is_dir() else path
    bundle = read_bundle(main.parent) if main.name == ROOT_FILE else None
    checker = Checker()
    findings = checker.check(main) if with_root or bundle is None else []
    routes = [name for name in map(root_file, ROUTES) if bundle and name in bundle.listed]
    for root in (*(main.parent / name for name in routes), *others):
        try:
            # grammar.lfg is a copy of one of them.
            if not (with_root and root.parent == main.parent and read_text(root) == read_text(main)):
                findings += checker.check(root)
        except InputError as fault:
            code = "notation" if root.is_file() else "missing-file"
            findings.append(error(code, place_of(fault, Place(str(root), 1)), fault.message))
    if bundle:
        findings += [*_check_networks(bundle), *_check_vocabulary(bundle)]
    return list(dict.fromkeys(findings))


def _check_networks(bundle: BundleFolder) -> Iterator[Finding]:
    """A network that was cut short may still know some words."""
    for name in bundle.listed:
        path = bundle.folder / name
        if path.suffix == ".pl" and path.is_file() and not bundle.is_intact(name):
            message = "this network is not as it was exported; delete it and export again"
            yield error("damaged-file", Place(str(path), 1), message)


def _check_vocabulary(bundle: BundleFolder) -> Iterator[Finding]:
    folder, words = bundle.folder, {}
    # A file that cannot be read has been reported.
    with contextlib.suppress(InputError):
        if WORDS_FILE in bundle.listed:
            words[WORDS_FILE] = set(read_text_transducer(folder / WORDS_FILE))
        if FULL_FORMS_FILE in bundle.listed:
            text = read_text(folder / FULL_FORMS_FILE)
            words[FULL_FORMS_FILE] = set(map(unescape, _HEADWORD.findall(text)))
            if not text.rstrip().endswith("----"):
                place = Place(str(folder / FULL_FORMS_FILE), text.rstrip().count("\n") + 1)
                yield error("damaged-file", place, "this file is cut short: its section does not end in ----")
        for name in (COMPILED_FILE, "overrides.txt"):
            corrected = read_text_transducer(folder / name) if (folder / name).is_file() else {}
            words = {file: known - corrected.keys() for file, known in words.items()}
        everywhere = set[str]().union(*words.values())
        for name, known in words.items():
            if (lacking := sorted(everywhere - known)) and not bundle.is_intact(name):
                shown = " ".join(lacking[:_WORDS_SHOWN]) + " …" * (len(lacking) > _WORDS_SHOWN)
                message = f"this file lacks {len(lacking)} of the words that the other route has: {shown}"
                yield error("damaged-file", Place(str(folder / name), 1), message)
        if UNKNOWN_WORDS_FILE in bundle.listed and (path := folder / UNKNOWN_WORDS_FILE).is_file():
            count, unknown = (sum(map(_is_word, each)) for each in (everywhere, read_text(path).split()))
            if count < _LEAST_SHARE_KNOWN * (count + unknown):
                message = (
                    f"the morphology knows only {count} of the vocabulary's {count + unknown} words; is the "
                    "text in its language and script, and is the written word the network's lower side?"
                )
                yield error("unknown-vocabulary", Place(str(path), 1), message)


def _is_word(token: str) -> bool:
    return any(map(str.isalpha, token))
