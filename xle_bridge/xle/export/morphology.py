"""The morphology as XLE gets it: the networks and the tag table, with the tags that the export adds."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.files.sections import join_sections, split_sections
from xle_bridge.metamorph.pack.frequencies import Frequencies
from xle_bridge.tags.table import TagTable
from xle_bridge.transducer import packed
from xle_bridge.transducer.combining import union
from xle_bridge.transducer.formats import prolog
from xle_bridge.transducer.network import Network
from xle_bridge.transducer.operations import minimise
from xle_bridge.xle.export import lexicon
from xle_bridge.xle.export.categories import Categories
from xle_bridge.xle.export.examples import Example, find_examples
from xle_bridge.xle.export.initials import Initials
from xle_bridge.xle.export.networks import PlainNetwork
from xle_bridge.xle.export.rarity import Rarity
from xle_bridge.xle.export.retagging import Retagger
from xle_bridge.xle.export.sublexical import WordShapes
from xle_bridge.xle.rewriting import Symbols, rewrite, rewrite_analyses
from xle_bridge.xle.tag_orders import STEM


class TaggedNetwork(NamedTuple):
    """A network as route A has it. `orders` has every order of its tags, and some more."""

    name: str
    prolog: bytes
    orders: Network
    examples: dict[str, list[Example]]


def united_orders(networks: Iterable[PlainNetwork], more: Iterable[Symbols] = ()) -> Network:
    """The orders of stems and tags that the networks emit, and `more`."""
    others = Network.from_pairs((order, order) for order in sorted(set(more)))
    return minimise(union([*(each.orders for each in networks), others]))


class XleMorphology:
    """Whatever can fail for a fault in the table does so on construction."""

    def __init__(
        self,
        networks: Sequence[PlainNetwork],
        table: TagTable,
        frequencies: Frequencies | None,
        other_orders: Iterable[Symbols] = (),
    ) -> None:
        """`table` has no patterns. `other_orders` are those of analyses that no network gives."""
        self.networks = networks
        self.table = table
        own_tags = {tag for network in networks for tag in network.orders.alphabet}
        for row in table.rows:
            if row.is_added and row.tag in own_tags:
                message = f"the networks already emit {row.tag}; give this row another name"
                raise table.error(row, f"{'below' if row.below else 'initial'}: {message}")
        orders = united_orders(networks, other_orders)
        self.retagger = Retagger(table, orders)
        self.categories = Categories(self.retagger)
        self._initials = Initials(table.initials)
        self._rarity = Rarity(table.rarities, frequencies, self.retagger.sources)
        retagged = self._retagged(orders, may_be_rare=True)
        self.shapes = WordShapes(retagged, self.categories)
        self.rows = [
            row for tag, row in self.retagger.rows.items() if tag in retagged.alphabet or row.is_added
        ]
        self.stems = lexicon.stem_constraints(table, self.shapes.stems)

    @property
    def table_tags(self) -> set[str]:
        """The tags of the table that the bundle uses."""
        return {self.retagger.sources[row.tag] for row in self.rows if row.tag in self.retagger.sources}

    def tagged(self, word: str, analysis: Symbols, *, guessed: bool) -> list[Symbols]:
        """An analysis of a plain network as route A gives it. The list is empty if the analysis is."""
        found = [self._initials.added_to_analysis(word, each) for each in rewrite(self.retagger, analysis)]
        return found if guessed else list(map(self._rarity.added_to_analysis, found))

    def _retagged(self, orders: Network, *, may_be_rare: bool) -> Network:
        """The orders with the export's tags. Those for a first letter or a rare stem may be there or not."""
        rarities = self.table.rarities.values() if may_be_rare else ()
        optional = _OptionalTags(self.table.initials.values(), rarities)
        retagged = rewrite_analyses(rewrite_analyses(orders, self.retagger), optional)
        return minimise(retagged.relabelled(lambda upper, _: (upper, upper))).compacted()

    @cached_property
    def tagged_networks(self) -> list[TaggedNetwork]:
        return list(map(self._tagged_network, self.networks))

    def _tagged_network(self, plain: PlainNetwork) -> TaggedNetwork:
        def make() -> bytes:
            network = minimise(self._initials.added_to(rewrite_analyses(plain.network, self.retagger)))
            network = network if plain.guesses else self._rarity.added_to(network)
            examples = json.dumps(find_examples(network, self.retagger, guesses=plain.guesses)).encode()
            orders = packed.dumps(
                self._retagged(plain.orders, may_be_rare=not plain.guesses), for_lookup=False
            )
            return join_sections([prolog.dumps(network, plain.name), orders, examples])

        # A pack's frequencies are part of the network's key.
        table = [self.table.dumps(), *sorted(self.table.omitted), self.retagger.key]
        data = cached("xle-prolog", content_key([source_key(__name__), plain.key, *table]), make)
        text, orders, stored = split_sections(data)
        examples = {
            name: [Example(word, tuple(analysis)) for word, analysis in found]
            for name, found in json.loads(bytes(stored)).items()
        }
        return TaggedNetwork(plain.name, bytes(text), packed.loads(orders), examples)


class _OptionalTags:
    """A rewriter of orders, which may add a first letter's tag at the start and a rarity tag after a stem."""

    start = True

    def __init__(self, initials: Iterable[str], rarities: Iterable[str]) -> None:
        self._initials = [(), *((tag,) for tag in sorted(set(initials)))]
        self._rarities = [(), *((tag,) for tag in rarities)]

    def step(self, at_start: bool, symbol: str) -> list[tuple[Symbols, bool]]:
        befores, afters = self._initials if at_start else [()], self._rarities if symbol == STEM else [()]
        return [((*before, symbol, *after), False) for before in befores for after in afters]

    def finish(self, at_start: bool) -> list[Symbols]:
        return [()]
