"""A pack's `tagging` folder, and its `tagging.toml`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from xle_bridge.apps.tagging.words import UD_TAGS
from xle_bridge.files.folders import visible_files
from xle_bridge.files.settings_file import read_settings_file
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.text.abbreviations import FILE, VERSION

_KEYS = (
    "version",
    "sentence_ends",
    "abbreviations",
    "initials",
    "not_initials",
    "quotatives",
    "lemma_endings",
    "closed",
    "pieces",
)


@dataclass(frozen=True)
class TaggingSettings:
    """Words are normalised. The analyser's tokeniser reads the abbreviations and initials for itself."""

    folder: Path | None = None
    sentence_ends: str = ".?!"
    quotatives: frozenset[str] = frozenset()
    lemma_endings: tuple[str, ...] = ()
    closed: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    pieces: tuple[tuple[str, str], ...] = ()

    @property
    def sentence_files(self) -> list[Path]:
        return visible_files(self.folder / "sentences", "*") if self.folder else []


def read_tagging_settings(analyser: Analyser) -> TaggingSettings:
    if analyser.settings is None:
        return TaggingSettings()
    folder = analyser.settings.folder / FILE.parent
    if not (folder / FILE.name).is_file():
        return TaggingSettings(folder)
    data = read_settings_file(folder / FILE.name, VERSION, analyser.normalise).only(*_KEYS)
    data.pattern("initials")  # a fault in it is reported before any text is read
    classes, pieces = data.section("closed").only(*UD_TAGS), data.section("pieces")
    closed: dict[str, tuple[str, ...]] = {}
    for tag in classes:
        for word in classes.words(tag):
            closed[word] = (*closed.get(word, ()), tag)
    return TaggingSettings(
        folder,
        "".join(data.words("sentence_ends")) or TaggingSettings.sentence_ends,
        frozenset(data.words("quotatives")),
        tuple(data.words("lemma_endings")),
        closed,
        tuple((end, new) for end in pieces for new in pieces.text(end).split("|")),
    )
