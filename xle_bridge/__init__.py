"""Finite-state morphology for ParGram-style LFG grammars. Only the names in `__all__` are public."""

import importlib
from typing import TYPE_CHECKING

from xle_bridge.errors import InputError

if TYPE_CHECKING:
    from xle_bridge.lfg.parser import Parser
    from xle_bridge.morphology.analyser import Analyser
    from xle_bridge.morphology.analysis import Analysis
    from xle_bridge.shallow.entities import Entity, find_entities
    from xle_bridge.shallow.number_reading import Number
    from xle_bridge.shallow.numbers import Numbers
    from xle_bridge.shallow.spelling import Misspelling, Speller
    from xle_bridge.shallow.tagger import TaggedWord, Tagger

__all__ = [
    "Analyser",
    "Analysis",
    "Entity",
    "InputError",
    "Misspelling",
    "Number",
    "Numbers",
    "Parser",
    "Speller",
    "TaggedWord",
    "Tagger",
    "__version__",
    "find_entities",
]
__version__ = "0.1.0"

# Each is imported when it is first used, so that a command starts fast.
_MODULES = {
    "Analyser": "morphology.analyser",
    "Analysis": "morphology.analysis",
    "Entity": "shallow.entities",
    "Misspelling": "shallow.spelling",
    "Number": "shallow.number_reading",
    "Numbers": "shallow.numbers",
    "Parser": "lfg.parser",
    "Speller": "shallow.spelling",
    "TaggedWord": "shallow.tagger",
    "Tagger": "shallow.tagger",
    "find_entities": "shallow.entities",
}

if not TYPE_CHECKING:

    def __getattr__(name):
        if name not in _MODULES:
            raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
        globals()[name] = getattr(importlib.import_module(f"{__name__}.{_MODULES[name]}"), name)
        return globals()[name]

    def __dir__():
        return sorted({*globals(), *__all__})
