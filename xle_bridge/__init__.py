"""Finite-state morphology for ParGram-style LFG grammars. Only the names in `__all__` are public."""

from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis

__all__ = ["Analyser", "Analysis", "InputError", "__version__"]
__version__ = "0.1.0"
