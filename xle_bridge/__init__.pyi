from xle_bridge.api.building import BuildResult as BuildResult
from xle_bridge.api.building import build_transducers as build_transducers
from xle_bridge.api.checking import CheckResult as CheckResult
from xle_bridge.api.checking import check_grammar as check_grammar
from xle_bridge.api.exporting import ExportResult as ExportResult
from xle_bridge.api.exporting import export_bundle as export_bundle
from xle_bridge.api.suites import run_suites as run_suites
from xle_bridge.apps.entities.finding import Entity as Entity
from xle_bridge.apps.entities.finding import find_entities as find_entities
from xle_bridge.apps.numbers.reading import Number as Number
from xle_bridge.apps.numbers.words import Numbers as Numbers
from xle_bridge.apps.spelling.speller import Misspelling as Misspelling
from xle_bridge.apps.spelling.speller import Speller as Speller
from xle_bridge.apps.tagging.tagger import TaggedWord as TaggedWord
from xle_bridge.apps.tagging.tagger import Tagger as Tagger
from xle_bridge.errors import InputError as InputError
from xle_bridge.lfg.generation.generator import GenerationResult as GenerationResult
from xle_bridge.lfg.generation.generator import Generator as Generator
from xle_bridge.lfg.parser import Parser as Parser
from xle_bridge.lfg.results import ParseResult as ParseResult
from xle_bridge.lfg.results import Solution as Solution
from xle_bridge.lfg.structures import FStructure as FStructure
from xle_bridge.morphology.analyser import Analyser as Analyser
from xle_bridge.morphology.analysis import Analysis as Analysis
from xle_bridge.morphology.diff.comparing import diff_morphologies as diff_morphologies
from xle_bridge.morphology.diff.results import Diff as Diff
from xle_bridge.regression.results import CaseResult as CaseResult
from xle_bridge.regression.results import RunResult as RunResult
from xle_bridge.regression.results import SuiteResult as SuiteResult
from xle_bridge.transducer.public import Transducer as Transducer
from xle_bridge.xle.check.findings import Finding as Finding

__version__: str
__all__: list[str]
