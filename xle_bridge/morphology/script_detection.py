"""Telling whether a text is meant for a morphology."""

from __future__ import annotations

from xle_bridge.morphology.analyser import Analyser
from xle_bridge.text.script_detection import ScriptDetector


def script_detector(analyser: Analyser) -> ScriptDetector:
    settings = analyser.settings
    return ScriptDetector(
        f"the {settings.name} pack" if settings else "the transducer",
        analyser.alphabet,
        analyser.knows,
        settings.folder if settings else None,
    )
