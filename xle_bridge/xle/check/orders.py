"""Tags with no entry, and analyses that no sublexical rule accepts."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from difflib import get_close_matches

from xle_bridge.errors import Place, did_you_mean
from xle_bridge.transducer.network import Network
from xle_bridge.transducer.operations import trim
from xle_bridge.xle.check.analysers import Analyser
from xle_bridge.xle.check.contents import Contents
from xle_bridge.xle.check.findings import Finding, error, warning
from xle_bridge.xle.check.words import WordRules
from xle_bridge.xle.export.categories import ANY_WORD, stem_category
from xle_bridge.xle.syntax.lexicon import UNKNOWN
from xle_bridge.xle.syntax.tree import Subentry
from xle_bridge.xle.tag_orders import STEM, shortest_completions, shortest_prefixes

# Finding a word means searching the whole network.
MOST_EXAMPLES = 12

Order = tuple[str, ...]


class Morphemes:
    """The subentries of each tag that has some. `STEM` has one bare subentry for each category of stem."""

    def __init__(self, contents: Contents, analysers: Iterable[Analyser]) -> None:
        tags = {tag for analyser in analysers for tag in analyser.orders.alphabet} - {STEM}
        self.subentries: dict[str, list[Subentry]] = defaultdict(list)
        # In a bundle, stems are known by name. Elsewhere a tag that is never emitted may pass for one.
        stem_prefix = stem_category("") if ANY_WORD in contents.rules else ""
        stems = {}
        for headword, entry in contents.entries.items():
            is_tag = headword in tags and any(each.morphcode != "*" for each in entry)
            own = {each.place for each in entry} if is_tag else ()
            for each in contents.grammar.lexicon.subentries(headword) if is_tag else entry:
                if each.morphcode == "*" or (is_tag and each.place not in own):
                    continue
                if is_tag:
                    self.subentries[headword].append(each)
                elif not (headword.startswith("+") and len(headword) > 1) and each.category.startswith(
                    stem_prefix
                ):
                    stems[each.rule_category] = Subentry(each.category, each.morphcode, (), place=each.place)
        self.subentries[STEM] = list(stems.values())
        self.categories = {
            symbol: {each.rule_category for each in entry} for symbol, entry in self.subentries.items()
        }

    def covered(self, orders: Network) -> Network:
        """The orders in which every tag has an entry."""
        if orders.alphabet <= self.categories.keys():
            return orders
        arcs = [[arc for arc in outgoing if arc[0] in self.categories] for outgoing in orders.arcs]
        return trim(Network.of(arcs, orders.finals))


def check_tags(contents: Contents, morphemes: Morphemes, analysers: Sequence[Analyser]) -> Iterator[Finding]:
    reported = set(contents.unreadable_entries)
    examples = 0
    for analyser in analysers:
        prefixes, completions = shortest_prefixes(analyser.orders), shortest_completions(analyser.orders)
        orders = defaultdict(list)
        for source, tag, _, target in analyser.orders.all_arcs():
            if tag not in morphemes.subentries and tag not in reported:
                orders[tag].append((*prefixes[source], tag, *completions[target]))
        for tag in sorted(orders):
            reported.add(tag)
            examples += 1
            shortest = min(orders[tag], key=len)
            example = f", as in {analyser.example(shortest)}" if examples <= MOST_EXAMPLES else ""
            if places := contents.grammar.lexicon.places(tag):
                message = (
                    f"{analyser.name} emits the tag {tag}{example}, so its entry needs the morphcode XLE"
                )
                yield error("missing-tag", places[-1], message)
            else:
                unused = [word for word in contents.entries if word not in morphemes.subentries]
                alike = [word for word in unused if word.lower().strip("+") == tag.lower().strip("+")]
                hint = did_you_mean(tag, alike or get_close_matches(tag, unused, cutoff=0.75))
                message = f"{analyser.name} emits the tag {tag}{example}, but the lexicon has no entry for it"
                yield error("missing-tag", analyser.place, message + hint)


def check_orders(rules: WordRules, morphemes: Morphemes, analysers: Sequence[Analyser]) -> Iterator[Finding]:
    """One finding for each pair of neighbours at which the rules give up."""
    reported: set[Order] = set()
    for analyser in analysers:
        for order, accepted in _rejected(morphemes.covered(analyser.orders), rules, morphemes.categories):
            neighbours = ("", *order, "")[accepted : accepted + 2]
            if neighbours in reported:
                continue
            reported.add(neighbours)
            place = _place(neighbours, rules, morphemes) or analyser.place
            if len(reported) > MOST_EXAMPLES:
                yield error(
                    "rejected-analysis", place, "the sublexical rules reject more analyses than these"
                )
                return
            message = f"no sublexical rule accepts {analyser.example(order)}: {_reason(*neighbours)}"
            yield error("rejected-analysis", place, message)


def check_unlisted_stems(
    contents: Contents, rules: WordRules, morphemes: Morphemes, analysers: Sequence[Analyser]
) -> Iterator[Finding]:
    """Analyses that parse only if the stem has an entry, in a grammar whose -unknown covers others."""
    subentries = [each for each in contents.entries.get(UNKNOWN, ()) if each.morphcode != "*"]
    unlisted = morphemes.categories | {STEM: {each.rule_category for each in subentries}}
    orders: dict[Order, None] = {}
    for analyser in analysers if subentries else ():
        for order, accepted in _rejected(morphemes.covered(analyser.orders), rules, unlisted):
            orders[order[: accepted + 1]] = None
    if orders:
        shown = ", ".join(f"'{' '.join(order)}'" for order in list(orders)[:3])
        message = (
            f"-unknown has no category for analyses that start {shown}, so only listed stems parse there"
        )
        yield warning("unlisted-stem", subentries[0].place, message)


def _rejected(
    orders: Network, rules: WordRules, categories: Mapping[str, set[str]]
) -> Iterator[tuple[Order, int]]:
    """Orders that the rules reject, shortest first, each with the number of symbols that they do accept."""
    automaton, completions = rules.automaton, shortest_completions(orders)

    def past_notes(states: Iterable[int]) -> frozenset[int]:
        reached = list(states)
        for state in reached:
            reached += {to for _, to in rules.notes.get(state, ()) if to not in reached}
        return frozenset(reached)

    @functools.cache
    def after(states: frozenset[int], symbol: str) -> frozenset[int]:
        names = categories[symbol]
        return past_notes(
            to for state in states for name in names for to in rules.targets.get((state, name), ())
        )

    waiting: list[tuple[int, frozenset[int], Order]] = [(0, past_notes([0]), ())]
    seen = set()
    for here, states, prefix in waiting:
        if prefix and here in orders.finals and states.isdisjoint(automaton.finals):
            yield prefix, len(prefix)
        for symbol, _, target in orders.arcs[here]:
            following = after(states, symbol)
            if not following:
                yield (*prefix, symbol, *completions[target]), len(prefix)
            elif (target, following) not in seen:
                seen.add((target, following))
                waiting.append((target, following, (*prefix, symbol)))


def _reason(previous: str, following: str) -> str:
    first, second = ("a stem" if symbol == STEM else symbol for symbol in (previous, following))
    if not previous:
        return f"no word may start with {second}"
    return f"{second} may not follow {first} here" if following else f"the word may not end with {first}"


def _place(neighbours: Order, rules: WordRules, morphemes: Morphemes) -> Place | None:
    """The entry of a tag that no rule has a place for, or else a rule that has a place for a neighbour."""
    for symbol in filter(None, reversed(neighbours)):
        if symbol != STEM:
            places = [rules.places[name] for name in morphemes.categories[symbol] if name in rules.places]
            return min(places, default=morphemes.subentries[symbol][0].place)
    return None
