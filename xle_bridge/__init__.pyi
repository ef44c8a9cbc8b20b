from xle_bridge.errors import InputError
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
__version__: str
