from xle_bridge.apps.entities.finding import Entity, find_entities
from xle_bridge.apps.numbers.reading import Number
from xle_bridge.apps.numbers.words import Numbers
from xle_bridge.apps.spelling.speller import Misspelling, Speller
from xle_bridge.apps.tagging.tagger import TaggedWord, Tagger
from xle_bridge.errors import InputError
from xle_bridge.lfg.parser import Parser
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import Analysis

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
__version__: str
