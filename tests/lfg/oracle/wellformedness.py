"""Completeness and coherence."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from .graph import HIDDEN, MEMBERS, PREDICATE, RESTRICTED, Failure, Value
from .links import distributed_nodes
from .state import Attributes, State


def check_coherence(state: State, attributes: Attributes) -> None:
    skipped = distributed_nodes(state, attributes)
    governed = None
    for node, content in state.structures():
        if MEMBERS in content or PREDICATE in content or node in skipped:
            continue
        for name, value in content.items():
            if not attributes.is_governable(name) or not state.exists(value):
                continue
            predicate = state.content(content.get("PRED")).get(PREDICATE)
            if predicate and RESTRICTED not in content and name in predicate.functions:
                continue
            governed = governed or _governed(state)
            if (node, name) not in governed and not (
                RESTRICTED in content and state.find(value) in _arguments(state, content.get("PRED"), ())
            ):
                raise _incoherent(state, content, name)


def _incoherent(state: State, content: Mapping[str, Any], function: str) -> Failure:
    predicate = state.content(content.get("PRED")).get(PREDICATE)
    if predicate is None:
        return Failure(f"incoherent: no PRED governs the {function} {state.show(content[function])}")
    return Failure(f"incoherent: {state.show(content['PRED'])} takes no {function}", predicate.place)


def _governed(state: State) -> set[tuple[Value, str]]:
    """What is governed on one side of a restriction is governed on the other."""
    governed = {
        (state.find(node), name)
        for _, content in state.structures()
        if PREDICATE in content
        for node, name in content[PREDICATE].governed
    }
    links = [
        (state.find(a), state.find(b), excluded) for a, b, excluded in state.links if excluded is not None
    ]
    waiting = list(governed) if links else []
    while waiting:
        node, name = waiting.pop()
        for first, second, excluded in links:
            other = (second if node == first else first, name)
            if node in (first, second) and name not in excluded and other not in governed:
                governed.add(other)
                waiting.append(other)
    return governed


def _arguments(state: State, form: Value | None, above: tuple[Value, ...]) -> Iterator[Value]:
    """The arguments of a semantic form, and of those that a complex predicate has inside it."""
    for name, value in state.content(form).items():
        if name.startswith(("ARG", "NOTARG")) and (argument := state.find(value)) not in above:
            yield argument
            yield from _arguments(state, argument, (*above, argument))


def gaps(state: State, attributes: Attributes) -> Iterator[tuple[Value, Failure]]:
    """Each argument or semantic function that is missing or lacks a PRED."""
    skipped = distributed_nodes(state, attributes)
    for node, content in state.structures():
        if predicate := content.get(PREDICATE):
            for key, written in predicate.arguments:
                value, thematic = content[key], key[0] == "A"
                if not (_has_pred(state, value) if thematic else state.exists(value)):
                    reason = f"incomplete: {state.show(node)} lacks its {written}"
                    yield value, Failure(reason, predicate.place)
        elif MEMBERS not in content and node not in skipped:
            for name, value in content.items():
                is_semantic = name[0] != HIDDEN and attributes.is_semantic(name)
                if is_semantic and state.exists(value) and not _has_pred(state, value):
                    yield value, Failure(f"incomplete: the {name} of {state.show(node)} has no PRED")


def _has_pred(state: State, value: Value, above: tuple[Value, ...] = ()) -> bool:
    value = state.find(value)
    content = state.content(value)
    if type(value) is not int or "FN" in content or state.exists(content.get("PRED")):
        return True
    members = state.members(value)
    return bool(members) and all(
        member in above or _has_pred(state, member, (*above, value)) for member in members
    )
