"""Finite-state morphology for ParGram-style LFG grammars. Only the names in `__all__` are public."""

import importlib

from xle_bridge.errors import InputError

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

# Each is imported when it is first used, so that a command starts fast. `__init__.pyi` gives their types.
_MODULES = {
    "Analyser": "morphology.analyser",
    "Analysis": "morphology.analysis",
    "Entity": "apps.entities.finding",
    "Misspelling": "apps.spelling.speller",
    "Number": "apps.numbers.reading",
    "Numbers": "apps.numbers.words",
    "Parser": "lfg.parser",
    "Speller": "apps.spelling.speller",
    "TaggedWord": "apps.tagging.tagger",
    "Tagger": "apps.tagging.tagger",
    "find_entities": "apps.entities.finding",
}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
    globals()[name] = getattr(importlib.import_module(f"{__name__}.{_MODULES[name]}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
