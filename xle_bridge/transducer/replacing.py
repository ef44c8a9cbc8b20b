"""The transducer of a replace rule, with the meaning of Foma's `A -> B || L _ R` or `A -> B // L _ R`.

It reads from left to right. What a left context says is known by then. What a right context will say is
guessed, and the guess is carried along until the input bears it out or refutes it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from xle_bridge.transducer.acceptors import FAILED, concatenation, moves, one_of, repetition
from xle_bridge.transducer.network import EPSILON, Network
from xle_bridge.transducer.operations import explore

# Stands before and after the word, for contexts to match.
EDGE = "@_EDGE_@"
_FINISHED = -2

# A context's number, and a state of the acceptor of its right side.
_Guess = tuple[int, int]


class _State(NamedTuple):
    lefts: tuple[int, ...]
    # Right contexts that have to follow, and those that must not.
    promised: frozenset[_Guess] = frozenset()
    denied: frozenset[_Guess] = frozenset()
    # Matches that began in the stretch now being copied: a context, a change and the state of its old side.
    passed_over: frozenset[tuple[int, int, int]] = frozenset()
    # The replacement under way: its context, its change, and the states of that change's two sides.
    match: tuple[int, int, int, int] | None = None
    has_inserted: bool = False


def replacer(
    symbols: Sequence[str],
    changes: Sequence[tuple[Network, Network]],
    contexts: Sequence[tuple[Network, Network]],
    *,
    optional: bool,
    left_on_output: bool = False,
) -> Network:
    """All are deterministic acceptors. An old side that is the empty string makes an insertion."""
    rule = _Rule(symbols, changes, contexts, optional, left_on_output)
    start = _State(tuple(left[0].get(EDGE, FAILED) for left in rule.lefts))
    return explore(start, rule.arcs_of, rule.may_end)


class _Rule:
    def __init__(
        self,
        symbols: Sequence[str],
        changes: Sequence[tuple[Network, Network]],
        contexts: Sequence[tuple[Network, Network]],
        optional: bool,
        left_on_output: bool,
    ) -> None:
        self._left_on_output = left_on_output
        self._symbols, self._changes, self._optional = symbols, changes, optional
        anything = repetition(one_of([*symbols, EDGE]))
        self._contexts = [(concatenation([anything, left]), right) for left, right in contexts]
        self.lefts = [moves(left) for left, _ in self._contexts]
        self._rights = [moves(right) for _, right in contexts]
        self._olds = [moves(old) for old, _ in changes]
        self._news = [moves(new) for _, new in changes]
        self._inserts = [0 in old.finals for old, _ in changes]

    def may_end(self, state: _State) -> bool:
        ended = None if state.match else self._read(self._leaving(state), EDGE)
        return ended is not None and not ended.promised

    def arcs_of(self, state: _State) -> Iterator[tuple[str, str, _State]]:
        arcs = self._replacing(state, *state.match) if state.match else self._between(state)
        return ((upper, lower, target) for upper, lower, target in arcs if target)

    def _between(self, state: _State) -> Iterator[tuple[str, str, _State | None]]:
        left, open_contexts = self._leaving(state), self._open_contexts(state)
        starts = [(context, change, 0) for context in open_contexts for change in range(len(self._changes))]
        for context, change, _ in starts:
            before = state if self._inserts[change] else left
            if before and not before.has_inserted:
                yield (
                    EPSILON,
                    EPSILON,
                    before._replace(match=(context, change, 0, 0), passed_over=frozenset()),
                )
        watched = [] if self._optional else [*state.passed_over, *starts]
        for symbol in self._symbols:
            going = {
                (context, change, self._olds[change][old][symbol])
                for context, change, old in watched
                if symbol in self._olds[change][old]
            }
            # A whole match may be copied only where its right context fails.
            whole = (context for context, change, old in going if old in self._changes[change][0].finals)
            after = self._denying(self._read(left, symbol), whole)
            yield symbol, symbol, after and after._replace(passed_over=frozenset(going))

    def _replacing(
        self, state: _State, context: int, change: int, old: int, new: int
    ) -> Iterator[tuple[str, str, _State | None]]:
        """The two sides are paired from the left."""
        reads = _steps(self._changes[change][0], self._olds[change], old)
        writes = _steps(self._changes[change][1], self._news[change], new)
        for upper, old_after in reads:
            after = self._read(state, upper) if upper else state
            for lower, new_after in writes if after else ():
                assert after is not None
                if upper or lower:
                    lefts = self._lefts_after(state, lower if self._left_on_output else upper)
                    yield (
                        upper,
                        lower,
                        after._replace(lefts=lefts, match=(context, change, old_after, new_after)),
                    )
                else:
                    promised = after.promised | self._unsettled([(context, 0)])
                    done = after._replace(match=None, promised=promised, has_inserted=self._inserts[change])
                    yield EPSILON, EPSILON, done

    def _open_contexts(self, state: _State) -> list[int]:
        return [number for number, at in enumerate(state.lefts) if at in self._contexts[number][0].finals]

    def _leaving(self, state: _State) -> _State | None:
        """The state on moving on from a place, which must have had any insertion that it calls for."""
        is_owed = any(self._inserts) and not self._optional and not state.has_inserted
        return self._denying(
            state._replace(has_inserted=False), self._open_contexts(state) if is_owed else ()
        )

    def _denying(self, state: _State | None, contexts: Iterable[int]) -> _State | None:
        guesses = {(context, 0) for context in contexts}
        if state is None or self._unsettled(guesses) != guesses:
            return None
        return state._replace(denied=state.denied | guesses)

    def _read(self, state: _State | None, symbol: str) -> _State | None:
        if state is None:
            return None
        promised, denied = (
            {(context, self._rights[context][at].get(symbol, FAILED)) for context, at in guesses}
            for guesses in (state.promised, state.denied)
        )
        if any(at == FAILED for _, at in promised) or self._unsettled(denied) != denied:
            return None
        return state._replace(
            lefts=self._lefts_after(state, symbol),
            promised=self._unsettled(promised),
            denied=frozenset(guess for guess in denied if guess[1] != FAILED),
        )

    def _lefts_after(self, state: _State, symbol: str) -> tuple[int, ...]:
        pairs = zip(self.lefts, state.lefts, strict=True)
        return tuple(left[at].get(symbol, FAILED) for left, at in pairs) if symbol else state.lefts

    def _unsettled(self, guesses: Iterable[_Guess]) -> frozenset[_Guess]:
        """Those whose right context has not been matched yet."""
        return frozenset(guess for guess in guesses if guess[1] not in self._contexts[guess[0]][1].finals)


def _steps(side: Network, side_moves: list[dict[str, int]], state: int) -> list[tuple[str, int]]:
    """Once one side of a change is finished, it waits for the other."""
    waiting = [(EPSILON, _FINISHED)] if state == _FINISHED or state in side.finals else []
    return waiting if state == _FINISHED else [*side_moves[state].items(), *waiting]
