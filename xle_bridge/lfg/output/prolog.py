"""A result in XLE's Prolog format: all solutions packed, or some as the alternatives of one choice."""

from __future__ import annotations

import contextlib
import itertools
import sys
from collections.abc import Sequence

from xle_bridge.lfg.facts import Unsupported
from xle_bridge.lfg.output.prolog_packing import PackedWriter
from xle_bridge.lfg.output.prolog_terms import attribute, quoted, surface_form
from xle_bridge.lfg.results import MOST_STORED, ParseResult, Solution
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm
from xle_bridge.lfg.tokens import locate
from xle_bridge.lfg.trees import Tree

_LISTS = ("Properties", "Choices", "Equivalences", "Constraints", "C-Structure")


def dumps(
    result: ParseResult, solutions: Sequence[Solution] | None = None, *, suboptimal: bool = False
) -> str:
    """Without `solutions` it has all of them, packed; where they cannot be packed, the first hundred."""
    note = ""
    if solutions is None:
        if written := packed(result, suboptimal=suboptimal):
            return written
        total = result.optimal.total + result.suboptimal.total * suboptimal
        solutions = list(
            itertools.islice(itertools.chain(result.optimal, result.suboptimal), min(total, MOST_STORED))
        )
        note = f"% Only the first {MOST_STORED} of {total} solutions are here.\n" * (total > MOST_STORED)
    contexts = ["1"] if len(solutions) == 1 else [f"A{number}" for number in range(1, len(solutions) + 1)]
    writers = [_Writer(solution, result.sentence) for solution in solutions]
    lists = [
        [f"choice([{','.join(contexts)}], 1)"] * (len(contexts) > 1),
        [],
        _in_context(contexts, [writer.constraints for writer in writers]),
        _in_context(contexts, [writer.tree_facts for writer in writers]),
    ]
    return _term(result, lists, note)


def packed(result: ParseResult, *, suboptimal: bool = False) -> str | None:
    """None for less than two solutions, a pruned or unpickled result, and PREDs that paths put together."""
    total = result.optimal.total + result.suboptimal.total * suboptimal
    if total > 1 and result._packed_facts and (facts := result._packed_facts(suboptimal)):
        with contextlib.suppress(Unsupported):
            return _term(result, PackedWriter(facts, result.sentence).lists())
    return None


def _term(result: ParseResult, lists: list[list[str]], note: str = "") -> str:
    properties = {
        "xle_version": "xle-bridge",
        "word_count": str(len(result.sentence.split())),
        "statistics": f"{result.count} solutions, {result.seconds:.3f} CPU seconds, "
        f"{_peak_megabytes():.3f}MB max mem, {result.subtrees} subtrees unified",
        "rootcategory": result.category,
    }
    properties |= {name: "true" for name in ("fragments", "pruned") if getattr(result, name)}
    lists = [[f"{quoted(name)}({quoted(value)})" for name, value in properties.items()], *lists]
    bodies = ["".join(f"\t{fact},\n" for fact in facts)[:-2] + "\n" * bool(facts) for facts in lists]
    written = ",\n".join(f"\t% {title}:\n\t[\n{body}\t]" for title, body in zip(_LISTS, bodies, strict=True))
    return f"% -*- coding: utf-8 -*-\n{note}\nfstructure({quoted(result.sentence)},\n{written}).\n"


def _peak_megabytes() -> float:
    if sys.platform == "win32":
        return 0
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def _in_context(contexts: list[str], facts: list[list[str]]) -> list[str]:
    holding: dict[str, list[str]] = {}
    for context, listed in zip(contexts, facts, strict=True):
        for fact in dict.fromkeys(listed):
            holding.setdefault(fact, []).append(context)

    def joined(some: list[str]) -> str:
        return "1" if len(some) == len(contexts) else some[0] if len(some) == 1 else f"or({','.join(some)})"

    return [f"cf({joined(some)},{fact})" for fact, some in holding.items()]


class _Writer:
    def __init__(self, solution: Solution, sentence: str) -> None:
        self.constraints: list[str] = []
        self.tree_facts: list[str] = []
        self._solution = solution
        self._sentence = sentence
        self._variables: dict[object, str] = {}
        self._forms: dict[SemanticForm, int] = {}
        self._unwritten: list[FStructure] = []
        self._next_id = itertools.count(1).__next__
        self._tokens: dict[int, int] = {}
        self._offset = 0
        root = self._value(solution.fstructure)
        self._write_structures()
        self._tree(solution.tree)
        self._write_structures()
        if solution.marks:
            marks = self._variable("marks")
            self.constraints.append(f"eq(proj({root},'o::'),{marks})")
            self.constraints += [f"in_set({quoted(mark)},{marks})" for mark in solution.marks]

    def _variable(self, key: object) -> str:
        return self._variables.setdefault(key, f"var({len(self._variables)})")

    def _value(self, content: Content, above: tuple[SemanticForm, ...] = ()) -> str:
        if isinstance(content, str):
            return quoted(content)
        if isinstance(content, SemanticForm):
            number = self._forms.setdefault(content, len(self._forms) + 1)
            thematic, nonthematic = (
                ",".join(self._value(each, (*above, content)) for each in arguments if content not in above)
                for arguments in (content.thematic, content.nonthematic)
            )
            return f"semform({quoted(content.name)},{number},[{thematic}],[{nonthematic}])"
        if content not in self._variables:
            self._unwritten.append(content)
        return self._variable(content)

    def _write_structures(self) -> None:
        while self._unwritten:
            structure = self._unwritten.pop(0)
            own = self._variable(structure)
            for name, value in structure.attributes.items():
                self.constraints.append(attribute(own, name, self._value(value)))
            self.constraints += [f"in_set({self._value(member)},{own})" for member in structure.members]

    def _tree(self, tree: Tree) -> int:
        structure = self._value(self._solution.fstructure_of(tree))
        daughters = [self._tree(daughter) for daughter in tree.daughters]
        if tree.word:
            daughters.append(terminal := self._next_id())
            token = self._token(tree.word.position, tree.word.token)
            self.tree_facts.append(f"terminal({terminal},{quoted(tree.word.text)},[{token}])")
        # A node is built up daughter by daughter; each stage has its own number.
        node = 0
        for daughter in [*map(str, daughters)] or ["-"]:
            node, left = self._next_id(), node or "-"
            self.tree_facts.append(f"subtree({node},{quoted(tree.category)},{left},{daughter})")
            self.tree_facts.append(f"phi({node},{structure})")
        return node

    def _token(self, position: int, text: str) -> int:
        if position not in self._tokens:
            self._tokens[position] = number = self._next_id()
            span = locate(text, self._sentence, self._offset)
            self._offset = span[1]
            self.tree_facts.append(surface_form(number, text, self._sentence, span))
        return self._tokens[position]
