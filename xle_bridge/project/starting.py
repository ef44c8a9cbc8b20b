"""The first files of a project for someone's own transducers."""

from __future__ import annotations

import itertools
import json
import os
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.morphology.analyser import TABLE_FILE, Analyser
from xle_bridge.morphology.diff.grouping import Grouping, PairSet
from xle_bridge.morphology.diff.results import Pair
from xle_bridge.project.settings import DEFAULT_OUTPUT, PROJECT_FILE, VERSION, Project
from xle_bridge.transducer.comparing import Difference
from xle_bridge.transducer.operations import minimise
from xle_bridge.xle.export.bundle import DRAFT_FILE, export

SUITES_FOLDER = "testsuites"
_EXAMPLES, _MOST_TRIED = 10, 50
_PROJECT = """\
# With this file, `xle-bridge export`, `check`, `test` and `parse` need no arguments in this folder, and
# rebuild whatever is stale. Names are counted from here.
version = {version}
{morphology}
table = "{table}"
suites = ["{suites}"]
output = "{output}"

# A folder of your own .lfg files, which the bundle is to carry:
# grammar = "grammar"
"""
_SUITE = """\
# These readings were copied from the transducer to show the format, so they prove nothing yet. Check each,
# and add others from what you know of the language.
version: 1

tests:
  Examples:
    readings:
"""


def starting_files(project: Project) -> tuple[dict[Path, str], list[Pair]]:
    """The text of each file that the project's folder lacks, and some words of its morphology."""
    folder = project.path.parent
    analyser = project.analyser(progress=True)
    examples = [*itertools.islice(_examples(analyser), _EXAMPLES)]
    if not examples:
        raise InputError("found no word that this morphology analyses", project.transducers[0])
    files = {Path(PROJECT_FILE): _project_text(project)}
    if not os.path.lexists(folder / TABLE_FILE):
        files[Path(TABLE_FILE)] = _draft_table(analyser, examples)
    if not os.path.lexists(folder / SUITES_FOLDER):
        lines = (f"      {_quoted(word)}: {_quoted(_escaped(analysis))}\n" for word, analysis in examples)
        files[Path(SUITES_FOLDER, "words.yaml")] = _SUITE + "".join(lines)
    return files, examples


def _project_text(project: Project) -> str:
    folder = project.path.parent.resolve()
    names = [Path(os.path.relpath(path.parent.resolve(), folder), path.name) for path in project.transducers]
    morphology = [f"fst = {_quoted([name.as_posix() for name in names])}"]
    if project.written_side:
        morphology.append(f"written_side = {_quoted(project.written_side)}")
    if project.tags:
        morphology.append(f"tags = {_quoted(list(project.tags))}")
    return _PROJECT.format(
        version=VERSION,
        morphology="\n".join(morphology),
        table=TABLE_FILE,
        suites=SUITES_FOLDER,
        output=DEFAULT_OUTPUT,
    )


def _examples(analyser: Analyser) -> Iterator[Pair]:
    """A word for each of the shortest tag sequences, none of them twice. One without tags comes last."""
    seen = set()
    for network in analyser.loose_networks(False) or analyser.loose_networks(True):
        pairs = PairSet.of(Difference(minimise(network), True, frozenset()), (0, 1, 2), analyser.shows_morphs)
        grouping = Grouping(pairs, by_lemma=False)
        for key in sorted(itertools.islice(grouping, _MOST_TRIED), key=lambda tags: not tags):
            for pair in itertools.islice(grouping.group(key), _MOST_TRIED):
                is_new_word = pair.word not in seen and analyser.tokenise(pair.word) == [pair.word]
                if is_new_word and pair.analysis in map(str, analyser.analyse(pair.word)):
                    seen.add(pair.word)
                    yield pair
                    break


def _draft_table(analyser: Analyser, examples: Sequence[Pair]) -> str:
    """The draft that an export makes. Route B is the one that any network allows."""
    with tempfile.TemporaryDirectory(prefix="xle-bridge-") as folder:
        words, bundle = Path(folder, "words.txt"), Path(folder, "bundle")
        words.write_text("".join(f"{pair.word}\n" for pair in examples), encoding="utf-8")
        export(analyser, bundle, routes=["b"], vocabulary_files=[words])
        return read_text(bundle / DRAFT_FILE)


def _escaped(analysis: str) -> str:
    """In a suite, a first `~` would deny the analysis."""
    return f"\\{analysis}" if analysis.startswith(("~", "\\")) else analysis


def _quoted(value: str | list[str]) -> str:
    """JSON's strings and lists are also YAML's and TOML's."""
    return json.dumps(value, ensure_ascii=False)
