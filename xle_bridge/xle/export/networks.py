"""Networks in the shape that XLE wants: only stems and tags on the analysis side."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.files.sections import join_sections, split_sections
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.analysis import MORPH_SIGN, SEPARATOR
from xle_bridge.morphology.foreign.recutting import always_guesses
from xle_bridge.transducer import packed
from xle_bridge.transducer.combining import union
from xle_bridge.transducer.formats import prolog
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN, Network
from xle_bridge.transducer.operations import explore, minimise
from xle_bridge.xle.export.initials import Initials
from xle_bridge.xle.export.rarity import Rarity
from xle_bridge.xle.tag_orders import tag_orders


@dataclass(frozen=True)
class XleNetwork:
    name: str
    network: Network
    orders: Network
    guesses: bool
    _key: str

    @property
    def has_spaces(self) -> bool:
        return " " in self.network.alphabet

    def prolog_text(self, initials: Initials, rarity: Rarity) -> bytes:
        def write() -> bytes:
            network = self.network if self.guesses else rarity.added_to(self.network)
            return prolog.dumps(initials.added_to(network), self.name)

        # A pack's frequencies are part of its identity, and so of `_key`.
        added = sorted(initials.tags_by_letter.items()), sorted(rarity.tags_by_limit.items())
        return cached("xle-prolog", content_key([self._key, repr(added)]), write)


class _Reading(IntEnum):
    """What the analysis side is in the middle of."""

    TEXT = 0
    TAG = 1
    MORPH = 2
    # A bar in a stem separates just if a tag comes next. Both guesses are made, and the wrong one dies.
    SEPARATING_BAR = 3
    LITERAL_BAR = 4


def prepare(name: str, networks: Sequence[Network], *, guesses: bool, identity: str = "") -> XleNetwork:
    """One network in place of several, since how XLE combines a list of them is not documented.

    `identity` stands for the content of the networks, and saves reading them.
    """
    key = content_key(
        [
            source_key(__name__),
            name,
            str(guesses),
            *([identity] if identity else (packed.dumps(each, for_lookup=False) for each in networks)),
        ]
    )

    def convert() -> bytes:
        parts = [_with_guess_tag(network) if guesses else network for network in networks]
        network = minimise(drop_morphs(union(parts)))
        return join_sections([packed.dumps(network), packed.dumps(tag_orders(network), for_lookup=False)])

    network, orders = map(packed.loads, split_sections(cached("xle-networks", key, convert)))
    return XleNetwork(name, network, orders, guesses, key)


def _with_guess_tag(network: Network) -> Network:
    if always_guesses(network):
        return network
    end = len(network.arcs)
    arcs = [
        [*outgoing, (GUESS_TAG, EPSILON, end)] if state in network.finals else outgoing
        for state, outgoing in enumerate(network.arcs)
    ]
    return Network.of([*arcs, []], [end], network.alphabet)


def drop_morphs(network: Network) -> Network:
    """Take the separating bars and each tag's `=morph` off the analysis side."""
    tags = {symbol for symbol in network.alphabet if len(symbol) > 1}
    all_arcs = list(network.arcs)

    def arcs_of(state: tuple[int, _Reading]) -> Iterator[tuple[str, str, tuple[int, _Reading]]]:
        source, reading = state
        for upper, lower, target in all_arcs[source]:
            if not upper:
                yield upper, lower, (target, reading)
            elif upper in tags:
                if reading is not _Reading.LITERAL_BAR:
                    yield upper, lower, (target, _Reading.TAG)
            elif reading is _Reading.MORPH or (reading is _Reading.TAG and upper in (SEPARATOR, MORPH_SIGN)):
                following = _Reading.TEXT if upper == SEPARATOR else _Reading.MORPH
                yield EPSILON, UNKNOWN if lower == IDENTITY else lower, (target, following)
            elif reading is _Reading.SEPARATING_BAR:
                continue
            elif upper == SEPARATOR:
                yield EPSILON, lower, (target, _Reading.SEPARATING_BAR)
                yield upper, lower, (target, _Reading.LITERAL_BAR)
            else:
                yield upper, lower, (target, _Reading.TEXT)

    start: tuple[int, _Reading] = (0, _Reading.TEXT)
    return explore(
        start,
        arcs_of,
        lambda state: state[0] in network.finals and state[1] is not _Reading.SEPARATING_BAR,
        network.alphabet - tags,
    )
