"""Networks in the shape that XLE wants: only stems and tags on the analysis side."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.errors import InputError
from xle_bridge.files.sections import join_sections, split_sections
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.analysis import MORPH_SIGN, SEPARATOR
from xle_bridge.morphology.foreign.recutting import always_guesses
from xle_bridge.transducer import packed
from xle_bridge.transducer.combining import union
from xle_bridge.transducer.network import EPSILON, Network
from xle_bridge.transducer.operations import minimise
from xle_bridge.xle.rewriting import Symbols, is_tag, rewrite_analyses, rewrite_labels
from xle_bridge.xle.tag_orders import tag_orders

LEXICON, GUESSER = "lexicon", "guesser"


@dataclass(frozen=True)
class PlainNetwork:
    """The lexicon or the guesser, before the export adds its tags. `key` stands for its content."""

    name: str
    network: Network
    orders: Network
    key: str

    @property
    def guesses(self) -> bool:
        return self.name == GUESSER


def plain_networks(analyser: Analyser) -> list[PlainNetwork]:
    """One network of each kind, since how XLE combines a list of them is not documented."""
    groups = {LEXICON: analyser.lexicon_networks, GUESSER: analyser.guesser_networks}
    identity = analyser.built.key if analyser.built else ""
    networks = [prepare(name, group, identity) for name, group in groups.items() if group]
    if not (networks := [each for each in networks if each.orders.finals]):
        raise InputError("the morphology has no words to export")
    return networks


def prepare(name: str, networks: Sequence[Network], identity: str = "") -> PlainNetwork:
    """`identity` stands for the content of the networks, and saves reading them."""
    content = (
        [identity] if identity and name == LEXICON else [packed.dumps(n, for_lookup=False) for n in networks]
    )
    key = content_key([source_key(__name__), name, *content])

    def convert() -> bytes:
        parts = [_with_guess_tag(network) if name == GUESSER else network for network in networks]
        network = minimise(rewrite_analyses(union(parts), _MorphDropper()))
        return join_sections([packed.dumps(network), packed.dumps(tag_orders(network), for_lookup=False)])

    network, orders = map(packed.loads, split_sections(cached("xle-networks", key, convert)))
    return PlainNetwork(name, network, orders, key)


def _with_guess_tag(network: Network) -> Network:
    if always_guesses(network):
        return network
    return rewrite_labels(network, 0, lambda _, label: [([label], 0)], lambda _: [[(GUESS_TAG, EPSILON)]])


class _Reading(IntEnum):
    """What the analysis side is in the middle of."""

    TEXT = 0
    TAG = 1
    MORPH = 2
    # A bar in a stem separates just if a tag comes next. Both guesses are made, and the wrong one dies.
    SEPARATING_BAR = 3
    LITERAL_BAR = 4


class _MorphDropper:
    """Takes the separating bars and each tag's `=morph` off the analysis side."""

    start = _Reading.TEXT

    def step(self, reading: _Reading, symbol: str) -> list[tuple[Symbols, _Reading]]:
        if is_tag(symbol):
            return [] if reading is _Reading.LITERAL_BAR else [((symbol,), _Reading.TAG)]
        if reading is _Reading.MORPH or (reading is _Reading.TAG and symbol in (SEPARATOR, MORPH_SIGN)):
            return [((), _Reading.TEXT if symbol == SEPARATOR else _Reading.MORPH)]
        if reading is _Reading.SEPARATING_BAR:
            return []
        if symbol == SEPARATOR:
            return [((), _Reading.SEPARATING_BAR), ((symbol,), _Reading.LITERAL_BAR)]
        return [((symbol,), _Reading.TEXT)]

    def finish(self, reading: _Reading) -> list[Symbols]:
        return [] if reading is _Reading.SEPARATING_BAR else [()]
