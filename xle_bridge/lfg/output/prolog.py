"""A result in XLE's Prolog format. Several solutions are the alternatives of one choice."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from xle_bridge.lfg.output.text import headline
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm
from xle_bridge.lfg.trees import Tree


def dumps(
    result: ParseResult, solutions: Sequence[Solution] | None = None, *, suboptimal: bool = False
) -> str:
    if solutions is None:
        solutions = (result.optimal[:100] + result.suboptimal[: 100 * suboptimal])[:100]
    contexts = ["1"] if len(solutions) == 1 else [f"A{number}" for number in range(1, len(solutions) + 1)]
    writers = [_Writer(solution, result.sentence) for solution in solutions]
    properties = {
        "xle_version": "xle-bridge",
        "word_count": str(len(result.sentence.split())),
        "statistics": headline(result),
        "rootcategory": result.category,
    }
    parts = {
        "Properties": [f"{_quoted(name)}({_quoted(value)})" for name, value in properties.items()],
        "Choices": [f"choice([{','.join(contexts)}], 1)"] * (len(contexts) > 1),
        "Equivalences": [],
        "Constraints": _in_context(contexts, [writer.constraints for writer in writers]),
        "C-Structure": _in_context(contexts, [writer.tree_facts for writer in writers]),
    }
    lists = ",\n".join(
        f"\t% {title}:\n\t[\n\t" + ",\n\t".join(facts) + "\n\t]" for title, facts in parts.items()
    )
    return f"% -*- coding: utf-8 -*-\n\nfstructure({_quoted(result.sentence)},\n{lists}).\n"


def _in_context(contexts: list[str], facts: list[list[str]]) -> list[str]:
    holding: dict[str, list[str]] = {}
    for context, listed in zip(contexts, facts, strict=True):
        for fact in dict.fromkeys(listed):
            holding.setdefault(fact, []).append(context)

    def joined(some: list[str]) -> str:
        return "1" if len(some) == len(contexts) else some[0] if len(some) == 1 else f"or({','.join(some)})"

    return [f"cf({joined(some)},{fact})" for fact, some in holding.items()]


def _quoted(text: str) -> str:
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"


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
            self.constraints += [f"in_set({_quoted(mark)},{marks})" for mark in solution.marks]

    def _variable(self, key: object) -> str:
        return self._variables.setdefault(key, f"var({len(self._variables)})")

    def _value(self, content: Content, above: tuple[SemanticForm, ...] = ()) -> str:
        if isinstance(content, str):
            return _quoted(content)
        if isinstance(content, SemanticForm):
            number = self._forms.setdefault(content, len(self._forms) + 1)
            thematic, nonthematic = (
                ",".join(self._value(each, (*above, content)) for each in arguments if content not in above)
                for arguments in (content.thematic, content.nonthematic)
            )
            return f"semform({_quoted(content.name)},{number},[{thematic}],[{nonthematic}])"
        if content not in self._variables:
            self._unwritten.append(content)
        return self._variable(content)

    def _write_structures(self) -> None:
        while self._unwritten:
            structure = self._unwritten.pop(0)
            own = self._variable(structure)
            for name, value in structure.attributes.items():
                functor = "proj" if name.endswith("::") else "attr"
                self.constraints.append(f"eq({functor}({own},{_quoted(name)}),{self._value(value)})")
            self.constraints += [f"in_set({self._value(member)},{own})" for member in structure.members]

    def _tree(self, tree: Tree) -> int:
        structure = self._value(self._solution.fstructure_of(tree))
        daughters = [self._tree(daughter) for daughter in tree.daughters]
        if tree.word:
            daughters.append(terminal := self._next_id())
            token = self._token(tree.word.position, tree.word.token)
            self.tree_facts.append(f"terminal({terminal},{_quoted(tree.word.text)},[{token}])")
        # A node is built up daughter by daughter; each stage has its own number.
        node = 0
        for daughter in [*map(str, daughters)] or ["-"]:
            node, left = self._next_id(), node or "-"
            self.tree_facts.append(f"subtree({node},{_quoted(tree.category)},{left},{daughter})")
            self.tree_facts.append(f"phi({node},{structure})")
        return node

    def _token(self, position: int, text: str) -> int:
        if position not in self._tokens:
            self._tokens[position] = number = self._next_id()
            rest = self._sentence[self._offset :]
            found = rest.find(text) if rest.lstrip().startswith(text) else rest.lower().find(text.lower())
            # A token that the tokenizer made up takes no room.
            start = self._offset + max(found, 0)
            self._offset = start + len(text) * (found >= 0)
            first, last = (len(self._sentence[:offset].encode()) + 1 for offset in (start, self._offset))
            self.tree_facts.append(f"surfaceform({number},{_quoted(text)},{first},{last})")
        return self._tokens[position]
