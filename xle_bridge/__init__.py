"""Finite-state morphology for ParGram-style LFG grammars. Only the names in `__all__` are public."""

import importlib

from xle_bridge.errors import InputError

__version__ = "0.1.0"

# Each is imported when it is first used, so that a command starts fast. `__init__.pyi` gives their types.
_MODULES = {
    "Analyser": "morphology.analyser",
    "Analysis": "morphology.analysis",
    "BuildResult": "api.building",
    "CaseResult": "regression.results",
    "CheckResult": "api.checking",
    "Diff": "morphology.diff.results",
    "Entity": "apps.entities.finding",
    "ExportResult": "api.exporting",
    "FStructure": "lfg.structures",
    "Finding": "xle.check.findings",
    "GenerationResult": "lfg.generation.generator",
    "Generator": "lfg.generation.generator",
    "Misspelling": "apps.spelling.speller",
    "Number": "apps.numbers.reading",
    "Numbers": "apps.numbers.words",
    "ParseResult": "lfg.results",
    "Parser": "lfg.parser",
    "RunResult": "regression.results",
    "Solution": "lfg.results",
    "Speller": "apps.spelling.speller",
    "SuiteResult": "regression.results",
    "TaggedWord": "apps.tagging.tagger",
    "Tagger": "apps.tagging.tagger",
    "Transducer": "transducer.public",
    "build_transducers": "api.building",
    "check_grammar": "api.checking",
    "diff_morphologies": "morphology.diff.comparing",
    "export_bundle": "api.exporting",
    "find_entities": "apps.entities.finding",
    "run_suites": "api.suites",
}
__all__ = ["InputError", "__version__"]
__all__ += _MODULES


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module '{__name__}' has no attribute '{name}'")
    globals()[name] = getattr(importlib.import_module(f"{__name__}.{_MODULES[name]}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
