"""Saying what is wrong with an analysis, in terms of the sentence's words and the grammar's lines."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator

from xle_bridge.errors import Place
from xle_bridge.lfg.failures.examining import Constituent, Examination, Origin
from xle_bridge.lfg.solver import flags as f
from xle_bridge.lfg.solver.checking import Checker
from xle_bridge.lfg.solver.extracting import show
from xle_bridge.lfg.solver.graph import Graph
from xle_bridge.lfg.solver.reading import Reader
from xle_bridge.lfg.trees import Fault
from xle_bridge.xle.syntax.tree import Mark, Path, Relation, SemanticForm


def faults(examination: Examination, forbidden_marks: Collection[str]) -> list[Fault]:
    if examination.clash:
        return [_clash(examination, *examination.clash)]
    distributed, graph = examination.machine.distributed_nodes(), examination.graph
    nodes = [node for node in range(graph.size) if graph.parent[node] == node]
    found = [
        *_incoherent(examination, [node for node in nodes if node not in distributed]),
        *_unmet(examination, forbidden_marks),
        *_incomplete(examination, nodes, distributed),
    ]
    return list(dict.fromkeys(found))


def _who(origin: Origin) -> str:
    return f"'{origin.node.word.token}'" if origin.node.word else f"the rule for {origin.node.category}"


def _marked(origin: Origin) -> int:
    return (origin.daughter or origin.node).number


def _in(origin: Origin) -> str:
    """A daughter is named by its words, unless they are many."""
    if not origin.daughter:
        return f"in {_who(origin)}"
    tokens, waiting = dict[int, str](), [origin.daughter]
    while waiting:
        node = waiting.pop()
        waiting += reversed(node.daughters)
        if node.word:
            tokens[node.word.position] = node.word.token
    texts = list(tokens.values())
    words = " ".join(texts if len(texts) <= 4 else [texts[0], "…", texts[-1]])
    return f"on {origin.daughter.category}" + f" '{words}'" * bool(words) + f" in {_who(origin)}"


def _lines(place: Place, origin: Origin) -> str:
    """Many entries may share a template's line, so then the entry's is given too."""
    entry = origin.node.entry
    return f"{place}, for the entry at {entry}" if entry and entry != place else str(place)


def _provenance(examination: Examination, source: int) -> str | None:
    written = examination.sources[source]
    if written is None:
        return None
    origin = examination.origins[source]
    return f"{_who(origin)} ({_lines(written.place, origin)})"


def _source(graph: Graph, value: int) -> int:
    """An f-structure is known by its PRED, or else by any value that it has."""
    if source := graph.source_of(value):
        return source
    arcs = graph.arcs_of(graph.find(value))
    inside = [target for _, target, state in arcs if state & f.DEFINED]
    inside += [graph.get(member, f.PRED) for member in graph.members_of(graph.find(value))]
    return next(filter(None, map(graph.source_of, inside)), 0)


def _clash(examination: Examination, node: Constituent, path: tuple[str, ...]) -> Fault:
    graph = examination.graph
    entry, steps = graph.clash, list[str]()
    first, second = graph.queue[4 * entry], graph.queue[4 * entry + 1]
    while graph.queue[4 * entry + 2] != f.NONE:
        steps.insert(0, graph.symbols.names[graph.queue[4 * entry + 2]])
        entry = graph.queue[4 * entry + 3]
    schema = examination.sources[graph.place]
    if isinstance(schema, Relation):
        sides = (side for side in (schema.left, schema.right) if isinstance(side, Path))
        path = next((side.attributes or () for side in sides), ())
    values = [show(graph, first), "an f-structure" if second == f.NONE else show(graph, second)]
    sources = [_source(graph, side) or graph.place for side in (first, second)]
    origins = [examination.origins.get(source) for source in sources]
    # Words come in their order, and before rules.
    ranks = [origin.node.number if origin and origin.node.word else math.inf for origin in origins]
    both = list(zip(values, sources, strict=True))[:: -1 if ranks[1] < ranks[0] else 1]
    if second != f.NONE and graph.flags_of(first) & f.CLOSED and not graph.flags_of(second) & f.SET:
        text = f"{values[1]} is not in the closed set {values[0]}"
    else:
        text = " and ".join(value for value, _ in both)
    if known := [f"{value} from {_provenance(examination, source)}" for value, source in both if source]:
        text += "; " + ", ".join(known)
    where = " ".join([*path, *steps])
    return Fault(f"clash in {where}: {text}" if where else f"clash: {text}", node.number)


def _unmet(examination: Examination, forbidden_marks: Collection[str]) -> Iterator[Fault]:
    graph, checker = examination.graph, Checker(Reader(examination.machine))
    unmet = list(examination.unmet)
    # A deferred schema is laid to its last use, as nothing says which it was.
    for (plan, _), origin in reversed(list(zip(examination.applied, examination.users, strict=True))):
        for definition in plan.postponed:
            if any(each is definition for each in unmet):
                unmet = [each for each in unmet if each is not definition]
                where = _lines(definition.place, origin)
                yield Fault(f"no path satisfies {definition} ({where}), {_in(origin)}", _marked(origin))
    for (plan, scope), origin in zip(examination.applied, examination.users, strict=True):
        for schema, slot, _, _ in plan.tests:
            if (slot is None and schema not in unmet) or checker.count(schema, scope):
                continue
            target = scope[slot.variable] if slot else f.NONE
            for name in slot.attributes if slot else ():
                arcs = graph.arcs_of(graph.find(target))
                attribute = graph.symbols.attribute(name)
                target = next((value for each, value, _ in arcs if each == attribute), f.NONE)
            found = show(graph, target) if graph.flags_of(target) & f.EXISTS else None
            source = found and _provenance(examination, _source(graph, target))
            text = f"the constraint {schema} fails" + f" (found {found})" * bool(found)
            text += f" ({_lines(schema.place, origin)}), {_in(origin)}"
            yield Fault(text + f"; {found} is from {source}" * bool(source), _marked(origin))
        texts = [
            f"the optimality mark {each.name} rules it out ({_lines(each.place, origin)})"
            for each in plan.schemata
            if isinstance(each, Mark) and each.name in forbidden_marks
        ]
        texts += [
            f"a condition on constants is false ({_lines(schema.place, origin)})"
            for alternatives, schema in plan.choices
            if not alternatives
        ]
        yield from (Fault(f"{text}, {_in(origin)}", _marked(origin)) for text in texts)


def _about(examination: Examination, value: int, text: str) -> Fault:
    """A fault of a predicate, or of the structure that has it."""
    source = _source(examination.graph, value)
    if (written := examination.sources[source]) is None:
        return Fault(text, 0)
    origin = examination.origins[source]
    return Fault(f"{text} ({_lines(written.place, origin)}), {_in(origin)}", _marked(origin))


def _incoherent(examination: Examination, nodes: list[int]) -> Iterator[Fault]:
    graph, machine = examination.graph, examination.machine
    for node in nodes:
        form, arc = graph.get(node, f.PRED), graph.first[node]
        while arc != f.NONE:
            name, value = graph.symbols.names[graph.attribute[arc]], graph.find(graph.target[arc])
            if machine.is_ungoverned(node, arc) and graph.flags_of(value) & f.EXISTS:
                if not graph.flags_of(form) & f.FORM:
                    text = f"incoherent: no PRED governs the {name} {show(graph, value)}"
                    yield _about(examination, value, text)
                elif not (graph.flags[node] & f.RESHAPED and machine.is_argument(value, form, set())):
                    fault = _about(examination, form, f"incoherent: {show(graph, form)} takes no {name}")
                    origin = examination.origins.get(_source(graph, value))
                    extra = f"; the {name} is from {_who(origin)}" if origin else ""
                    yield fault._replace(message=fault.message + extra)
            arc = graph.next[arc]


def _incomplete(examination: Examination, nodes: list[int], distributed: set[int]) -> Iterator[Fault]:
    graph = examination.graph
    symbols = graph.symbols
    for node in nodes:
        form = examination.sources[graph.source[node]]
        if isinstance(form, SemanticForm):
            for prefix, listed in (("ARG", form.thematic), ("NOTARG", form.nonthematic)):
                for number, argument in enumerate(listed, 1):
                    value = graph.get(node, symbols.attribute(f"{prefix}{number}"))
                    if not (_has_pred(graph, value) if prefix == "ARG" else graph.flags_of(value) & f.EXISTS):
                        name = " ".join(argument.attributes or ()) if isinstance(argument, Path) else argument
                        yield _about(examination, node, f"incomplete: {show(graph, node)} lacks its {name}")
        elif not graph.flags[node] & f.SET and node not in distributed:
            for attribute, value, _ in graph.arcs_of(node):
                is_there = symbols.classes[attribute] & f.SEMANTIC and graph.flags_of(value) & f.EXISTS
                if is_there and not _has_pred(graph, graph.find(value)):
                    text = f"incomplete: the {symbols.names[attribute]} of {show(graph, node)} has no PRED"
                    yield _about(examination, node, text)


def _has_pred(graph: Graph, value: int, above: tuple[int, ...] = ()) -> bool:
    if graph.has_pred(value):
        return True
    members = graph.members_of(value)
    return bool(members) and all(each in above or _has_pred(graph, each, (*above, value)) for each in members)
