"""The first files of a project for someone's own transducers."""

from __future__ import annotations

import itertools
import json
import os
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.analyser import TABLE_FILE, Analyser
from xle_bridge.morphology.tag_usage import tag_usage
from xle_bridge.project.settings import DEFAULT_OUTPUT, PROJECT_FILE, VERSION, Project
from xle_bridge.tags.drafting import Usage, draft_table

SUITES_FOLDER = "testsuites"
_EXAMPLES = 10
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


def starting_files(project: Project) -> tuple[dict[Path, str], str]:
    """The text of each file that the project's folder lacks, and a word of its morphology."""
    folder = project.path.parent
    analyser = project.analyser(progress=True)
    examples = _examples(analyser)
    if not examples:
        raise InputError("found no word with a tag; say what a tag is with --tags", project.transducers[0])
    files = {Path(PROJECT_FILE): _project_text(project)}
    if not os.path.lexists(folder / TABLE_FILE):
        # The export marks a guesser's analyses with this tag, where the guesser has none of its own.
        mark = {GUESS_TAG: Usage("", "", 0, False)} if analyser.raw_networks(True) else {}
        usage = mark | tag_usage(analyser)
        files[Path(TABLE_FILE)] = draft_table(usage, usage).dumps()
    if not os.path.lexists(folder / SUITES_FOLDER):
        lines = (
            f"      {_quoted(word)}: {_quoted(_escaped(analysis))}\n" for word, analysis in examples.items()
        )
        files[Path(SUITES_FOLDER, "words.yaml")] = _SUITE + "".join(lines)
    return files, next(iter(examples))


def _project_text(project: Project) -> str:
    names = [_name_from(project.path.parent.resolve(), path) for path in project.transducers]
    morphology = [f"fst = {_quoted(names)}"]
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


def _name_from(folder: Path, path: Path) -> str:
    """A file outside the project that was named by its whole path, such as an installed one, stays so."""
    real = path.parent.resolve() / path.name
    if path.is_absolute() and not real.is_relative_to(folder):
        return path.as_posix()
    return Path(os.path.relpath(real, folder)).as_posix()


def _examples(analyser: Analyser) -> dict[str, str]:
    """The examples of the commonest tags, each word with one analysis."""
    commonest = sorted(tag_usage(analyser).values(), key=lambda usage: (-usage.paths, usage.word))
    words = {
        usage.word: usage.analysis for usage in commonest if analyser.tokenise(usage.word) == [usage.word]
    }
    return dict(itertools.islice(words.items(), _EXAMPLES))


def _escaped(analysis: str) -> str:
    """In a suite, a first `~` would deny the analysis."""
    return f"\\{analysis}" if analysis.startswith(("~", "\\")) else analysis


def _quoted(value: str | list[str]) -> str:
    """JSON's strings and lists are also YAML's and TOML's."""
    return json.dumps(value, ensure_ascii=False)
