"""Networks in the shape that XLE wants: only stems and tags on the analysis side."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.errors import InputError
from xle_bridge.files.sections import join_sections, split_sections
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.foreign.recutting import always_guesses
from xle_bridge.transducer import packed
from xle_bridge.transducer.combining import union
from xle_bridge.transducer.network import EPSILON, Network
from xle_bridge.transducer.operations import minimise, transduce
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

    def convert(name: str) -> Network:
        if name == LEXICON:
            return union([*map(analyser.stems_and_tags, analyser.lexicon_networks)])
        return union([_with_guess_tag(analyser.stems_and_tags(each)) for each in analyser.guesser_networks])

    guessers = analyser.raw_networks(guessed=True)
    # A new lemma leaves the guesser as it is.
    keys: dict[str, Sequence[bytes | str]] = {
        LEXICON: [analyser.key] if analyser.raw_networks(guessed=False) else [],
        GUESSER: [
            str(analyser.shows_morphs).encode() + packed.dumps(each, for_lookup=False) for each in guessers
        ],
    }
    networks = [prepare(name, key, partial(convert, name)) for name, key in keys.items() if key]
    if not (networks := [each for each in networks if each.orders.finals]):
        raise InputError("the morphology has no words to export")
    return networks


def prepare(name: str, content: Sequence[bytes | str], convert: Callable[[], Network]) -> PlainNetwork:
    """The network that `convert` gives, unless one with this `content` is cached."""
    key = content_key([source_key(__name__), name, *content])

    def make() -> bytes:
        network = minimise(convert())
        return join_sections([packed.dumps(network), packed.dumps(tag_orders(network), for_lookup=False)])

    network, orders = map(packed.loads, split_sections(cached("xle-networks", key, make)))
    return PlainNetwork(name, network, orders, key)


def _with_guess_tag(network: Network) -> Network:
    if always_guesses(network):
        return network
    return transduce(
        network,
        0,
        lambda _, upper, lower: [([(upper, lower)], 0)],
        lambda _: [[(GUESS_TAG, EPSILON)]],
        network.alphabet,
    )
