"""Compare the f-structures that two grammars give to the same constructions.

python -m tools.evaluation.parallel REFERENCE.lfg OTHER.lfg [--only ID ...] [--grammars ONE OTHER]
"""

from __future__ import annotations

import argparse
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from xle_bridge.errors import InputError, Place
from xle_bridge.lfg.parser import Parser
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.regression import sentence_suite
from xle_bridge.xle.export.bundle import export

Steps = tuple[str, ...]
Fact = tuple[Steps, str]

_BOOKKEEPING = "CHECK"
_LEMMA_VALUED = {"COMP-FORM", "COORD-FORM", "CONNECTIVE"}
_ABSTRACT_PREDICATES = {"pro", "CAUSE"}
_DISCOURSE_FUNCTIONS = {"TOPIC-REL", "PRON-REL", "FOCUS-INT", "FOCUS-CLEFT"}
_FUNCTION = re.compile(r"SUBJ|OB[JL](-\w+)?|X?COMP|PREDLINK|ADJUNCT|(NAME-)?MOD|APP|SPEC|POSS|QUANT")
# Without these there would be nothing left to compare.
_ALWAYS_COMPARED = {"PRED", "CLAUSE-TYPE", "TNS-ASP", "TENSE", "NEG", "CAUSATIVE", "DEGREE", "CASE", "NUM"}
_DIRECTIVE = re.compile(r"(construction|gloss|differs|differs everywhere)\s*:\s*(.*)")
_PATH = re.compile(r"[A-Z][A-Z-]*( [A-Z][A-Z-]*)*")


@dataclass
class Construction:
    """One sentence, with the paths under which it is said to differ from the reference."""

    sentence: str
    place: Place
    gloss: str = ""
    differences: list[Steps] = field(default_factory=list)


@dataclass
class ParallelSuite:
    """`everywhere` are the attributes that only one of the two languages has, or uses in its own way."""

    path: Path
    language: str | Path | None
    constructions: dict[str, Construction] = field(default_factory=dict)
    everywhere: dict[str, Place] = field(default_factory=dict)


def read_suite(path: Path) -> ParallelSuite:
    """Read a sentence suite whose comments name its constructions and list its differences."""
    loaded = sentence_suite.load(path)
    suite = ParallelSuite(path, loaded.language)
    for comment in loaded.testfile.comments:
        found = _DIRECTIVE.fullmatch(comment.text)
        if found is None and re.match(r"(?i)differ\w*( \w+)?\s*:", comment.text):
            raise comment.place.error("write 'differs:' or 'differs everywhere:'")
        if found and found[1] == "differs everywhere":
            for name, *rest in _paths(found[2], comment.place):
                if rest or name in _ALWAYS_COMPARED | _DISCOURSE_FUNCTIONS or _FUNCTION.fullmatch(name):
                    raise comment.place.error(f"list {' '.join([name, *rest])} at each construction instead")
                suite.everywhere[name] = comment.place
    for item in loaded.testfile.items:
        construction, names = Construction(item.text, item.place), []
        for comment in item.comments:
            match (found := _DIRECTIVE.fullmatch(comment.text)) and found.groups():
                case ("construction", name):
                    names.append(name)
                case ("gloss", gloss):
                    construction.gloss = gloss
                case ("differs", text):
                    construction.differences += _paths(text, comment.place)
        if len(names) != 1 or names[0] in suite.constructions:
            raise item.place.error("each sentence needs one '# construction: ID' of its own")
        suite.constructions[names[0]] = construction
    return suite


def _paths(text: str, place: Place) -> list[Steps]:
    listed, _, reason = text.partition(" because ")
    paths = [" ".join(path.split()) for path in listed.split(",")]
    if not reason.strip() or not all(map(_PATH.fullmatch, paths)):
        raise place.error("a difference is written as 'SUBJ CASE, OBJ CASE because REASON'")
    return [tuple(path.split()) for path in paths]


def facts(root: FStructure, ignored: Iterable[str] = ()) -> Counter[Fact]:
    """List each path with its value, without lemmas. A second path to a structure has the first as value."""
    left_out = {_BOOKKEEPING, *ignored}
    found: Counter[Fact] = Counter()
    homes: dict[FStructure, Steps] = {}
    waiting: list[tuple[Steps, Content]] = [((), root)]
    while waiting:
        # A structure is at home where it has a grammatical function, as near the root as may be.
        waiting.sort(key=lambda each: (bool(_DISCOURSE_FUNCTIONS & {*each[0]}), len(each[0]), each[0]))
        path, content = waiting.pop(0)
        if isinstance(content, SemanticForm):
            found[path, content.name if content.name in _ABSTRACT_PREDICATES else "a lemma"] += 1
        elif isinstance(content, str):
            found[path, "a lemma" if path[-1] in _LEMMA_VALUED else content] += 1
        elif content in homes:
            found[path, f"({' '.join(homes[content])})"] += 1
        else:
            homes[content] = path
            waiting += [
                ((*path, name), each) for name, each in content.attributes.items() if name not in left_out
            ]
            waiting += [(path, member) for member in content.members]
    return found


def first_structures(suite: ParallelSuite, parser: Parser) -> dict[str, FStructure]:
    """Parse each construction, and keep its first solution if it has one."""
    results = {name: parser.parse(each.sentence) for name, each in suite.constructions.items()}
    return {
        name: result.optimal[0].fstructure for name, result in results.items() if result.count.optimal > 0
    }


def disagreements(
    reference: ParallelSuite,
    other: ParallelSuite,
    expected: Mapping[str, FStructure],
    found: Mapping[str, FStructure],
) -> Iterator[str]:
    """Name each difference that `other` does not list, and each that it lists in vain."""
    for name in reference.constructions.keys() ^ other.constructions.keys():
        yield f"{other.path}: the construction '{name}' is in only one of the two files"
    for name, construction in other.constructions.items():
        where = f"{construction.place}: {name}:"
        if name not in reference.constructions:
            continue
        if name not in expected or name not in found:
            yield f"{where} {'the reference' if name in found else 'the sentence'} has no solution"
            continue
        theirs, ours = (facts(each[name], other.everywhere) for each in (expected, found))
        unused = set(construction.differences)
        for side, only in (("the reference has", theirs - ours), ("this has", ours - theirs)):
            for path, value in sorted(only):
                covering = {each for each in construction.differences if path[: len(each)] == each}
                unused -= covering
                if not covering:
                    yield f"{where} only {side} {' '.join(path)} = {value}"
        yield from (f"{where} {' '.join(path)} is listed, but does not differ" for path in sorted(unused))


def parser_for(suite: ParallelSuite, folder: Path) -> Parser:
    """Export the suite's language for its words into the empty `folder`."""
    if suite.language is None:
        raise InputError("this suite needs a '# language:' comment", suite.path)
    analyser = Analyser.load(suite.language)
    return Parser(export(analyser, folder, vocabulary_files=[suite.path], routes=["b"]).root)


def main(arguments: Sequence[str] | None = None) -> int:
    """Print the disagreements, and return 1 if there are any."""
    command = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    command.add_argument("suites", nargs=2, type=Path, metavar="SUITE", help="the reference, then the other")
    command.add_argument("--only", nargs="+", metavar="ID", help="just these constructions")
    command.add_argument("--grammars", nargs=2, type=Path, help="exported grammars, to save the exports")
    options = command.parse_args(arguments)
    try:
        suites = list(map(read_suite, options.suites))
        for name in options.only or ():
            if name not in suites[0].constructions:
                raise InputError(f"there is no construction '{name}'", suites[0].path)
        structures = []
        for suite, grammar in zip(suites, options.grammars or (None, None), strict=True):
            chosen = options.only or suite.constructions
            suite.constructions = {name: each for name, each in suite.constructions.items() if name in chosen}
            with tempfile.TemporaryDirectory() as folder:
                parser = Parser(grammar) if grammar else parser_for(suite, Path(folder))
                structures.append(first_structures(suite, parser))
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    lines = list(disagreements(suites[0], suites[1], structures[0], structures[1]))
    listed = sum(bool(each.differences) for each in suites[1].constructions.values())
    total = len(suites[1].constructions)
    print(*lines, f"{total} constructions, {listed} with listed differences; {len(lines)} faults", sep="\n")
    return int(bool(lines))


if __name__ == "__main__":
    sys.exit(main())
