"""A pack's `examples.toml`: what the workbench opens with."""

from __future__ import annotations

import contextlib
import heapq
import itertools
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.files.settings_file import read_settings_file
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.paradigms.shortest import simplest_pairs
from xle_bridge.morphology.tag_usage import tag_usage
from xle_bridge.web.schemas.service import Example
from xle_bridge.xle.syntax.testfile import read_testfile

FILE_NAME = "examples.toml"
VERSION = 1
_VIEWS = ("analyse", "spelling", "names", "generate", "parse")
_LEMMAS_DRAWN = 4
_FORMS_DRAWN = 3
_SENTENCES_DRAWN = 3


class Examples(NamedTuple):
    lang: str
    by_view: dict[str, list[Example]]


def read_examples(analyser: Analyser | None, sentence_suites: Sequence[Path] = ()) -> Examples:
    """What the file does not give is drawn from the lexicon and the suites."""
    by_view: dict[str, list[Example]] = {view: [] for view in _VIEWS}
    if analyser is None or analyser.settings is None:
        by_view["parse"] = list(itertools.islice(_sentences(sentence_suites), _SENTENCES_DRAWN))
        return Examples("und", by_view | (_of_transducers(analyser) if analyser else {}))
    lang = analyser.code
    if (path := analyser.settings.folder / FILE_NAME).is_file():
        data = read_settings_file(path, VERSION)
        data.only("version", "lang", *_VIEWS)
        lang = "".join(data.words("lang")) or lang
        for view, examples in by_view.items():
            section = data.section(view)
            examples += (Example(caption=key, text=" ".join(section.words(key))) for key in section)
    if not by_view["generate"]:
        by_view["generate"] = [Example(caption="", text=lemma) for lemma in _common_lemmas(analyser)]
    if not by_view["analyse"]:
        forms = [form for each in by_view["generate"] for form in _some_forms(analyser, each.text)]
        by_view["analyse"] = [Example(caption="From the lexicon", text=" ".join(forms))] * bool(forms)
    by_view["parse"] = by_view["parse"] or list(
        itertools.islice(_sentences(sentence_suites), _SENTENCES_DRAWN)
    )
    return Examples(lang, by_view)


def _of_transducers(analyser: Analyser) -> dict[str, list[Example]]:
    """The examples of the commonest tags."""
    usages = sorted(tag_usage(analyser).values(), key=lambda usage: (-usage.paths, usage.word))
    words = [*dict.fromkeys(usage.word for usage in usages if usage.word)][: _LEMMAS_DRAWN * _FORMS_DRAWN]
    lemmas = dict.fromkeys(reading.lemma for word in words for reading in analyser.analyse(word)[:1])
    return {
        "analyse": [Example(caption="From the transducer", text=" ".join(words))] * bool(words),
        "generate": [Example(caption="", text=lemma) for lemma in lemmas][:_LEMMAS_DRAWN],
    }


def _sentences(suites: Sequence[Path]) -> Iterator[Example]:
    """Those that are meant to parse. A suite that cannot be read says so when it is run."""
    for path in suites:
        with contextlib.suppress(InputError):
            items = (
                item for item in read_testfile(path).items if item.expected is None or item.expected.optimal
            )
            yield from (Example(caption=item.text, text=item.text) for item in items)


def _common_lemmas(analyser: Analyser) -> list[str]:
    assert analyser.built
    bands = analyser.built.frequencies
    lemmas = (name.partition("+")[0] for name in heapq.nlargest(200, bands, key=bands.__getitem__))
    inflecting = (lemma for lemma in dict.fromkeys(lemmas) if len(_some_forms(analyser, lemma)) > 1)
    return list(itertools.islice(inflecting, _LEMMAS_DRAWN))


def _some_forms(analyser: Analyser, lemma: str) -> list[str]:
    pairs = itertools.islice(simplest_pairs(analyser.lexicon_networks[0], lemma), _FORMS_DRAWN)
    return list(dict.fromkeys(form for _, form in pairs))
