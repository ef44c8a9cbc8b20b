"""The MORPHOLOGY section."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import Place, did_you_mean
from xle_bridge.xle.syntax.forms import unescape
from xle_bridge.xle.syntax.sections import Section, blank


class TransducerFile(NamedTuple):
    path: Path
    place: Place
    encoding: str | None = None  # the grammar's


# The transducers of one line. They apply in turn, the first to the written text.
Cascade = tuple[TransducerFile, ...]

_LABELS = (
    *("TOKENIZE", "ANALYZE", "ANALYZE USEFIRST", "ANALYZE USEALL", "MULTIWORD"),
    *("BuildMultiwordsFromLexicon", "BuildMultiwordsFromMorphology"),
)
_LABEL = re.compile(r"\s*([A-Za-z][A-Za-z \t]+):(?=\s|$)")


@dataclass
class MorphConfig:
    """The transducers used in parsing. Those marked `G!` stand apart, in `for_generation`."""

    tokenizers: list[TransducerFile] = field(default_factory=list)
    use_first: list[Cascade] = field(default_factory=list)
    use_all: list[Cascade] = field(default_factory=list)
    multiword: list[Cascade] = field(default_factory=list)
    for_generation: list[TransducerFile] = field(default_factory=list)
    multiwords_from_morphology: bool = False


def read_morph_config(
    section: Section, folder: Path, encoding: str | None, *, generating: bool = False
) -> MorphConfig:
    """File names count from `folder`, or failing that from the section's own file.

    With `generating`, the transducers marked `G!` are taken in place of those marked `P!`.
    """
    config, label = MorphConfig(), None
    text = re.sub(r'`.|#.*|"[^"]*"', lambda m: m[0] if m[0][0] == "`" else blank(m[0]), section.body.text)
    for number, line in enumerate(text.split("\n"), section.body.place.line):
        place = Place(section.place.path, number)
        if heading := _LABEL.match(line):
            label, line = _label(heading[1], place), line[heading.end() :]
            config.multiwords_from_morphology |= label == "BuildMultiwordsFromMorphology"
        written = list(map(unescape, re.findall(r"(?:`.|\S)+", line)))
        names = [
            name.removeprefix("G!") for name in written if not name.startswith("P!" if generating else "G!")
        ]
        marked = (name[2:] for name in written if name.startswith("G!"))
        config.for_generation += (TransducerFile(_file(n, folder, place), place, encoding) for n in marked)
        cascade = tuple(
            TransducerFile(_file(name, folder, place), place, encoding) for name in names if name != "."
        )
        if not cascade or (label or "").startswith("Build"):
            continue
        if label is None:
            raise place.error("a transducer must stand under a label such as ANALYZE:")
        if label == "TOKENIZE":
            config.tokenizers += cascade
        else:
            lists = {"ANALYZE USEALL": config.use_all, "MULTIWORD": config.multiword}
            lists.get(label, config.use_first).append(cascade)
    return config


def _label(written: str, place: Place) -> str:
    spelled = " ".join(written.upper().split())
    for label in _LABELS:
        if label.upper() == spelled:
            return label
    raise place.error(f"the label '{written}:' is not supported{did_you_mean(written, _LABELS)}")


def _file(name: str, folder: Path, place: Place) -> Path:
    name = name.removeprefix("P!").removesuffix(".")
    beside = Path(place.path).parent / name
    return beside if beside.exists() and not (folder / name).exists() else folder / name
