"""Parsing a sentence."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from xle_bridge.errors import InputError, raise_any
from xle_bridge.lfg.optimality import Ranking
from xle_bridge.lfg.output.formats import Formatter
from xle_bridge.lfg.output.layout import is_sublexical
from xle_bridge.lfg.output.view import WHOLE, View
from xle_bridge.lfg.parser import Parser
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.structures import Content, SemanticForm, reachable
from xle_bridge.lfg.trees import Fault, Tree
from xle_bridge.regression import baseline
from xle_bridge.web import limits
from xle_bridge.web.http_errors import HttpError
from xle_bridge.web.jobs import suites
from xle_bridge.web.jobs.banking import selection_of
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas import grammar

_MOST_COMPARED = 200


def parse(question: grammar.ParseQuestion, context: JobContext) -> grammar.Parsed:
    result, solutions, total = _solved(question, context, question.suboptimal, question.fragments)
    missing = context.parser.missing_analysers if result.unknown_words else []
    return grammar.Parsed(
        sentence=result.sentence,
        category=result.category,
        optimal=result.optimal.total,
        suboptimal=result.suboptimal.total,
        count=str(result.count),
        ungrammatical=result.ungrammatical,
        seconds=round(result.seconds, 3),
        unknown_words=result.unknown_words,
        reasons=[context.shown(reason) for reason in (*result.reasons, *missing)],
        solutions=[_solution(each, _is_as_good(each, result, context)) for each in solutions],
        fragments=result.fragments,
        pruned=result.pruned,
        more=total > len(solutions),
    )


def _parsed(parser: Parser, question: grammar.TimedSentence, fragments: bool) -> ParseResult:
    if not question.sentence.strip():
        raise InputError("the sentence is empty")
    result = parser.parse(question.sentence, timeout=question.seconds, fragments=fragments)
    raise_any(result.errors)
    if result.timed_out:
        raise HttpError("time-limit", f"The parse was stopped: {'; '.join(result.reasons)}.")
    return result


def _solved(
    question: grammar.SentenceQuestion, context: JobContext, suboptimal: bool, fragments: bool
) -> tuple[ParseResult, list[Solution], int]:
    """The sentence's plain result, the first solutions that the choices leave, and how many they leave."""
    result = _parsed(context.parser, question, fragments)
    if question.choices:
        selection = selection_of(question, context)
        return result, [each.solution for each in selection.candidates[: limits.SOLUTIONS]], selection.total
    solutions = result.optimal[: limits.SOLUTIONS]
    solutions += result.suboptimal[: (limits.SOLUTIONS - len(solutions)) * suboptimal]
    return result, solutions, result.optimal.total + result.suboptimal.total * suboptimal


def _is_as_good(solution: Solution, result: ParseResult, context: JobContext) -> bool:
    """The best of those that the choices leave need not be optimal."""
    price = Ranking(context.parser.grammar.config).price
    return solution.is_optimal and price(solution.marks)[:2] <= price(result.optimal[0].marks)[:2]


def _chosen(
    question: grammar.SolutionQuestion, context: JobContext, fragments: bool
) -> tuple[ParseResult, Solution]:
    result, solutions, _ = _solved(question, context, True, fragments)
    if question.solution > len(solutions):
        raise InputError(f"there is no solution {question.solution}")
    return result, solutions[question.solution - 1]


def write(question: grammar.WritingQuestion, context: JobContext) -> grammar.Written:
    result, solution = _chosen(question, context, question.fragments)
    hidden, only = ["CHECK"] * (not question.check), ["tree", "preds", "glosses"] * question.preds
    view = View(frozenset(hidden), frozenset(only)) if question.format in ("latex", "svg") else WHOLE
    formatter = Formatter(context.parser, view, sublexical=question.sublexical)
    return grammar.Written(text=formatter.file(question.format, result, [solution]))


def regenerate(question: grammar.RegenerationQuestion, context: JobContext) -> grammar.Regenerated:
    result, solution = _chosen(question, context, fragments=False)
    if result.fragments:
        raise InputError("the sentence has no complete parse to generate from")
    try:
        generator = context.generator(question.ignore)
    except InputError as error:
        # It names the grammar's file, though the fault is in the question.
        raise InputError(error.message) if question.ignore else error from None
    generated = generator.from_solution(result, solution, question.seconds)
    return grammar.Regenerated(
        sentences=generated.sentences,
        category=None if result.category == context.parser.grammar.root_category else result.category,
        packed=generated.packed,
        comes_back=bool(generated.comes_back),
        remarks=[*map(context.shown, [*generated.remarks, *generator.warnings])],
    )


def changes(question: grammar.TimedSentence, context: JobContext) -> grammar.ParseChanges:
    def record(parser: Parser) -> baseline.Record:
        result = _parsed(parser, question, fragments=False)
        listed = result.optimal if result.optimal.total <= _MOST_COMPARED else ()
        return baseline.record_of(result.count, (each.fstructure for each in listed))

    earlier, parser = context.parsers
    new = record(parser)
    old = record(earlier) if earlier else new
    return grammar.ParseChanges(
        before=str(old.solutions) if earlier else None,
        now=str(new.solutions),
        compared=not (old.is_count_only or new.is_count_only),
        lost=[*map(suites.change, baseline.only_in(old, new))],
        gained=[*map(suites.change, baseline.only_in(new, old))],
    )


def failed_trees(question: grammar.TimedSentence, context: JobContext) -> grammar.FailedTrees:
    found = context.parser.failed_trees(question.sentence, timeout=question.seconds, most=limits.FAILED_TREES)
    trees = [
        grammar.FailedTree(
            tree=_node(tree, lambda _: None, faults), faults=[context.shown(each.message) for each in faults]
        )
        for tree, faults in found
    ]
    return grammar.FailedTrees(trees=trees, more=found.has_more, cut_short=found.cut_short)


def _node(
    tree: Tree,
    structure_of: Callable[[Tree], int | None],
    faults: Sequence[Fault] = (),
    in_word: bool = False,
) -> grammar.Node:
    starts_word = not in_word and (tree.word is not None or is_sublexical(tree))
    return grammar.Node(
        category=tree.category,
        fstructure=structure_of(tree),
        word=tree.words()[0].token if starts_word else None,
        text=tree.word.text if tree.word else None,
        daughters=[_node(each, structure_of, faults, in_word or starts_word) for each in tree.daughters],
        faults=[index for index, fault in enumerate(faults) if fault.node == tree.node],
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

    structures = [
        grammar.FStructure(
            name=each.name,
            attributes={name: value(content) for name, content in each.attributes.items()},
            members=[value(member) for member in each.members],
        )
        for each in numbers
    ]
    tree = _node(solution.tree, lambda each: numbers.get(solution.fstructure_of(each)))
    return grammar.Solution(optimal=is_optimal, marks=list(solution.marks), tree=tree, fstructures=structures)
