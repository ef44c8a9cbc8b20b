"""Choosing, from the many ways in which analyses fail, a few that explain a sentence.

The packed graphs have lost their words and places, so each chosen failure is built again in full.
"""

from __future__ import annotations

import contextlib
from collections import Counter
from collections.abc import Iterator

from xle_bridge.lfg.optimality import NEVER
from xle_bridge.lfg.packing import FailedJoin, Packer
from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.budget import LimitReached
from xle_bridge.lfg.solver.checking import Checker
from xle_bridge.lfg.solver.extracting import show
from xle_bridge.lfg.solver.graph import Graph
from xle_bridge.lfg.solver.kbest import witness
from xle_bridge.lfg.solver.reading import Reader
from xle_bridge.lfg.solver.steps import Node
from xle_bridge.lfg.unpacking import Clash, Replay
from xle_bridge.xle.syntax.tree import Builtin, Path, Relation, SemanticForm

_MOST_REASONS = 5
_MOST_REPLAYS = 12
# A sentence's fault is as a rule in its clause, which is narrower by a full stop.
_NEARLY_WIDEST = 0.75


def reasons(packer: Packer, sentence: Node) -> list[str]:
    """Why a `Forest.sentence` has no solution, the likeliest cause first."""
    found: list[tuple[int, str]] = []
    with contextlib.suppress(LimitReached):
        for group in sentence.groups:
            replay = Replay(packer)
            replay.build(sentence, witness(packer.store, group))
            replay.machine.propagate(False)
            weight = packer.store.field(group, f.WEIGHT)
            found += [(weight, reason) for reason in dict.fromkeys(faults(replay, is_whole=True))][:2]
        for failed in failed_joins(packer, sentence.width if found else 0)[:_MOST_REPLAYS]:
            if reason := explain(packer, failed)[1]:
                found.append((failed.weight, reason))
    specific = list(dict.fromkeys(reason for _, reason in sorted(found, key=lambda each: each[0])))[
        :_MOST_REASONS
    ]
    general = [reason for reason in dict.fromkeys(_general_reasons(packer)) if reason not in specific]
    return specific + general[: max(2, _MOST_REASONS - len(specific))]


def failed_joins(packer: Packer, widest: int = 0) -> list[FailedJoin]:
    """Those in the widest constituents: first where nothing else succeeded, and with the best marks."""
    widest = max([widest, *(node.width for node in packer.failures)])
    wide = [node for node in packer.failures if node.width >= _NEARLY_WIDEST * widest]
    survives = {node: any(map(packer.is_well_formed, node.groups)) for node in wide}
    joins = [failed for node in wide for failed in packer.failures[node]]
    return sorted(joins, key=lambda failed: (survives[failed.step.node], failed.weight))


def explain(packer: Packer, failed: FailedJoin) -> tuple[Replay, str | None]:
    """Build both sides of a failed join, and say what goes wrong between them."""
    replay, step = Replay(packer), failed.step
    left, right = (
        replay.build(operand, witness(packer.store, group)) if operand else None
        for operand, group in ((step.left, failed.left), (step.right, failed.right))
    )
    replay.machine.propagate(False)
    try:
        replay.join(step, left, right, 0, None)
    except Clash:
        return replay, _clash(replay.graph, ())
    if not replay.machine.propagate(False):
        handed = replay.machine.failed_attribute
        return replay, _clash(replay.graph, (replay.graph.symbols.names[handed],) * (handed != f.NONE))
    return replay, next(faults(replay, is_whole=False), None)


def _general_reasons(packer: Packer) -> Iterator[str]:
    """What can hold nowhere in the sentence. One alternative of a disjunction is the least likely cause."""
    forest = packer.forest
    whole, alternatives = forest.filter.rejected()
    yield from _commonest(next(forest.filter.reasons(plan)) for plan in whole)
    for step in packer.steps:
        if step.level == NEVER:
            for mark in sorted(forest.ranking.passes[-1].intersection(step.marks)):
                yield f"the optimality mark {mark} rules it out"
    yield from _commonest(next(forest.filter.reasons(plan)) for plan in alternatives)


def _commonest(texts: Iterator[str]) -> list[str]:
    return [text for text, _ in Counter(sorted(texts)).most_common()]


def _clash(graph: Graph, path: tuple[str, ...]) -> str:
    symbols, entry, steps = graph.symbols, graph.clash, list[str]()
    first, second = graph.queue[4 * entry], graph.queue[4 * entry + 1]
    while graph.queue[4 * entry + 2] != f.NONE:
        steps.insert(0, symbols.names[graph.queue[4 * entry + 2]])
        entry = graph.queue[4 * entry + 3]
    schema = symbols.sources[graph.place]
    if isinstance(schema, Relation):
        path = next(
            (side.attributes or () for side in (schema.left, schema.right) if isinstance(side, Path)), ()
        )
    if second == f.NONE:
        text = f"{show(graph, first)} and an f-structure"
    elif graph.flags_of(first) & f.CLOSED and not graph.flags_of(second) & f.SET:
        text = f"{show(graph, second)} is not in the closed set {show(graph, first)}"
    else:
        text = f"{show(graph, first)} and {show(graph, second)}"
    sources = (symbols.sources[graph.source_of(side)] or schema for side in (first, second))
    places = " and ".join(dict.fromkeys(str(source.place) for source in sources if source))
    where = " ".join([*path, *steps])
    return (f"clash in {where}: " if where else "") + text + (f" ({places})" if places else "")


def faults(replay: Replay, *, is_whole: bool) -> Iterator[str]:
    """What is wrong with an analysis. Unless it `is_whole`, only what nothing could mend."""
    graph = replay.graph
    for schema in replay.unmet:
        defines = isinstance(schema, Builtin) and schema.name == "CONCAT"
        defines |= isinstance(schema, Relation) and schema.operator in ("=", "$", "<<")
        yield (
            f"no path satisfies {schema} ({schema.place})"
            if defines
            else f"the constraint {schema} fails ({schema.place})"
        )
    distributed = replay.machine.distributed_nodes()
    nodes = [node for node in range(graph.size) if graph.parent[node] == node]
    if is_whole:
        yield from _incoherent(replay, [node for node in nodes if node not in distributed], is_whole)
        yield from _incomplete(graph, nodes, distributed)
    checker = Checker(Reader(replay.machine))
    for plan, scope in replay.applied:
        for schema, slot, _, wanted in plan.tests:
            if slot is None:
                continue
            value = graph.find(scope[slot.variable])
            for name in slot.attributes:
                value = graph.get(value, graph.symbols.attribute(name))
            is_there = bool(graph.flags_of(value) & f.EXISTS)
            is_in_set = bool(graph.flags_of(scope[slot.variable]) & f.SET)
            if (is_whole or is_there or is_in_set or not wanted) and not checker.count(schema, scope):
                found = f" (found {show(graph, value)})" * is_there
                yield f"the constraint {schema} fails{found} ({schema.place})"
    if not is_whole:
        yield from _incoherent(replay, nodes, is_whole)


def _incoherent(replay: Replay, nodes: list[int], is_whole: bool) -> Iterator[str]:
    graph, machine = replay.graph, replay.machine
    for node in nodes:
        form, arc = graph.get(node, f.PRED), graph.first[node]
        source = graph.symbols.sources[graph.source_of(form)] if graph.flags_of(form) & f.FORM else None
        while arc != f.NONE:
            name, value = graph.symbols.names[graph.attribute[arc]], graph.find(graph.target[arc])
            if machine.is_ungoverned(node, arc) and graph.flags_of(value) & f.EXISTS:
                if source and not (
                    graph.flags[node] & f.RESHAPED and machine.is_argument(value, form, set())
                ):
                    yield f"incoherent: {show(graph, form)} takes no {name} ({source.place})"
                elif is_whole and not source:
                    yield f"incoherent: no PRED governs the {name} {show(graph, value)}"
            arc = graph.next[arc]


def _incomplete(graph: Graph, nodes: list[int], distributed: set[int]) -> Iterator[str]:
    symbols = graph.symbols
    for node in nodes:
        form = symbols.sources[graph.source[node]]
        if isinstance(form, SemanticForm):
            for prefix, listed in (("ARG", form.thematic), ("NOTARG", form.nonthematic)):
                for number, argument in enumerate(listed, 1):
                    value = graph.get(node, symbols.attribute(f"{prefix}{number}"))
                    if not (_has_pred(graph, value) if prefix == "ARG" else graph.flags_of(value) & f.EXISTS):
                        name = " ".join(argument.attributes or ()) if isinstance(argument, Path) else argument
                        yield f"incomplete: {show(graph, node)} lacks its {name} ({form.place})"
        elif not graph.flags[node] & f.SET and node not in distributed:
            for attribute, value, _ in graph.arcs_of(node):
                is_there = symbols.classes[attribute] & f.SEMANTIC and graph.flags_of(value) & f.EXISTS
                if is_there and not _has_pred(graph, graph.find(value)):
                    yield f"incomplete: the {symbols.names[attribute]} of {show(graph, node)} has no PRED"


def _has_pred(graph: Graph, value: int, above: tuple[int, ...] = ()) -> bool:
    if graph.has_pred(value):
        return True
    members = graph.members_of(value)
    return bool(members) and all(each in above or _has_pred(graph, each, (*above, value)) for each in members)
