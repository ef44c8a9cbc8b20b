"""The one spelling rule that deletes what paradigm tables take from the end of a stem."""

from __future__ import annotations

from xle_bridge.metamorph.foma_syntax import Language, Replacement, SpellingRule
from xle_bridge.transducer.cascade import OTHER
from xle_bridge.transducer.network import EPSILON, Network, NetworkBuilder
from xle_bridge.transducer.operations import minimise


class EndDeletion(SpellingRule):
    """Each change turns some letters, a boundary and a trigger of its own into that boundary."""

    def network(self) -> Network:
        """Built directly, since pyfoma needs 20 s for thirty changes.

        Only a deletion reads a trigger, which makes it obligatory. Foma's rule would pass a stem that
        lacks the letters on to the next rule, which drops it.
        """
        assert isinstance(self.body, Replacement)
        paths = [_symbols(old) for old, _ in self.body.changes if old]
        builder = NetworkBuilder()
        builder.finals.add(0)
        for *letters, boundary, trigger in paths:
            builder.add_path(0, [*letters, boundary, trigger], [*(EPSILON for _ in letters), boundary], 0)
        copied = {OTHER, *(symbol for path in paths for symbol in path[:-1])}
        builder.arcs[0] += [(symbol, symbol, 0) for symbol in sorted(copied)]
        return minimise(builder.network())


def _symbols(string: Language) -> list[str]:
    return [symbol for part in string.walk() for symbol in part.symbols]
