"""Parsing a sentence."""

from __future__ import annotations

from xle_bridge.errors import InputError, raise_any
from xle_bridge.lfg.output.layout import is_sublexical
from xle_bridge.lfg.results import Solution
from xle_bridge.lfg.structures import Content, SemanticForm, reachable
from xle_bridge.lfg.trees import Tree
from xle_bridge.web import limits
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas import grammar


def parse(question: grammar.ParseQuestion, context: JobContext) -> grammar.Parsed:
    if not question.sentence.strip():
        raise InputError("the sentence is empty")
    result = context.parser.parse(question.sentence, timeout=question.seconds)
    raise_any(result.errors)
    if result.timed_out:
        raise HttpError("time-limit", f"The parse was stopped: {'; '.join(result.reasons)}.")
    solutions = [(each, True) for each in result.optimal[: limits.SOLUTIONS]]
    room = (limits.SOLUTIONS - len(solutions)) * question.suboptimal
    solutions += [(each, False) for each in result.suboptimal[:room]]
    return grammar.Parsed(
        sentence=result.sentence,
        category=result.category,
        optimal=result.optimal.total,
        suboptimal=result.suboptimal.total,
        ungrammatical=result.ungrammatical,
        seconds=round(result.seconds, 3),
        unknown_words=result.unknown_words,
        reasons=[context.shown(reason) for reason in result.reasons],
        solutions=[_solution(*each) for each in solutions],
    )


def _solution(solution: Solution, is_optimal: bool) -> grammar.Solution:
    numbers = {structure: number for number, structure in enumerate(reachable(solution.fstructure))}

    def value(content: Content, above: tuple[SemanticForm, ...] = ()) -> grammar.Value:
        if isinstance(content, str):
            return content
        if not isinstance(content, SemanticForm):
            return grammar.Reference(fstructure=numbers[content])
        if content in above:
            return "…"
        arguments, nonthematic = (
            [value(each, (*above, content)) for each in part]
            for part in (content.thematic, content.nonthematic)
        )
        return grammar.SemanticForm(name=content.name, arguments=arguments, nonthematic=nonthematic)

    def node(tree: Tree, in_word: bool) -> grammar.Node:
        starts_word = not in_word and (tree.word is not None or is_sublexical(tree))
        return grammar.Node(
            category=tree.category,
            fstructure=numbers.get(solution.fstructure_of(tree)),
            word=tree.words()[0].token if starts_word else None,
            text=tree.word.text if tree.word else None,
            daughters=[node(daughter, in_word or starts_word) for daughter in tree.daughters],
        )

    structures = [
        grammar.FStructure(
            name=each.name,
            attributes={name: value(content) for name, content in each.attributes.items()},
            members=[value(member) for member in each.members],
        )
        for each in numbers
    ]
    tree = node(solution.tree, False)
    return grammar.Solution(optimal=is_optimal, marks=list(solution.marks), tree=tree, fstructures=structures)
