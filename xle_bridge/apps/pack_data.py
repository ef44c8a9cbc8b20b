"""The files from which the applications take what they know of a language."""

from __future__ import annotations

from xle_bridge.files.settings_file import Section, read_settings_file
from xle_bridge.morphology.analyser import Analyser


def read_pack_data(analyser: Analyser, name: str, version: int) -> Section | None:
    """The settings file of this name in the analyser's pack, or None if there is none."""
    if analyser.settings is None or not (path := analyser.settings.folder / name).is_file():
        return None
    return read_settings_file(path, version, analyser.normalise)
