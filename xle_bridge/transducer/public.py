"""The transducer as users of the Python API hold it."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from xle_bridge.errors import InputError
from xle_bridge.transducer.combining import union
from xle_bridge.transducer.formats import att, foma, prolog, pyfoma_networks, sources
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import Network
from xle_bridge.transducer.weights import unweighted

_MOST_STATES_DRAWN = 200
_MOST_ARCS_DRAWN = 3000


class Transducer:
    """A transducer just as its file or its maker has it. Make one with `load` or `from_pyfoma`."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._plain = unweighted(network)

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Transducer:
        """Read any file that `--fst` takes. A Foma script is run, and several networks are united."""
        return cls(union(sources.read_networks(path)))

    @classmethod
    def from_pyfoma(cls, fst: Any) -> Transducer:
        """Copy a pyfoma `FST`, with its weights and flags."""
        return cls(pyfoma_networks.from_pyfoma(fst))

    def to_pyfoma(self) -> Any:
        """Give a pyfoma `FST` with the same pairs, weights and flags."""
        return pyfoma_networks.to_pyfoma(self.network)

    def up(self, text: str) -> list[str]:
        """The upper strings of a lower one, sorted."""
        return sorted(set(Lookup(self._plain, "up").strings(text)))

    def down(self, text: str) -> list[str]:
        """The lower strings of an upper one, sorted."""
        return sorted(set(Lookup(self._plain, "down").strings(text)))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write AT&T text to `.att`, Prolog to `.pl`, and else a Foma binary. Only AT&T keeps weights."""
        if Path(path).suffix == ".att":
            att.dump(self.network, path)
        else:
            (prolog if Path(path).suffix == ".pl" else foma).dump(self._plain, path)

    def draw(self) -> Any:
        """Give pyfoma's picture of a small network, a `graphviz.Digraph`, which a notebook shows."""
        states, arcs = len(self.network.arcs), self.network.arc_count
        if states > _MOST_STATES_DRAWN or arcs > _MOST_ARCS_DRAWN:
            raise InputError(
                f"a network of {states:,} states and {arcs:,} arcs is too large to draw; "
                f"the limit is {_MOST_STATES_DRAWN} states and {_MOST_ARCS_DRAWN:,} arcs"
            )
        try:
            return self.to_pyfoma().view(show_alphabet=False)
        except OSError:
            raise InputError(
                "drawing needs Graphviz; on Debian or Ubuntu: sudo apt install graphviz"
            ) from None

    def __repr__(self) -> str:
        return f"<Transducer: {len(self.network.arcs):,} states, {self.network.arc_count:,} arcs>"
