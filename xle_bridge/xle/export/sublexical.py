"""The sublexical rules. They say where a word takes a category and where a part of it is embedded.

Which suffix may follow which is left to the networks, since the rules only ever see what those emit.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from xle_bridge.transducer.network import Network
from xle_bridge.xle.export.categories import (
    BEFORE_STEM,
    INITIAL,
    PREFIXED,
    SUFFIX,
    WORD_PART,
    WORD_START,
    Categories,
    stem_category,
)
from xle_bridge.xle.syntax import writer
from xle_bridge.xle.tag_orders import STEM

_INDENT = "    "
# The kinds of place in a word, in the order in which a rule lists what may precede a tag.
_AT_START, _IN_STEM, _BEFORE_HEAD, _AFTER_CATEGORY = range(4)


class _Place(NamedTuple):
    """A stretch of plain suffixes, by what opened it."""

    kind: int
    category: str = ""
    # A stem has something before it, or a part has no head so far.
    is_prefixed: bool = False


class WordShapes:
    """What the rules must allow for, read off the orders of stems and tags that the networks emit."""

    def __init__(self, orders: Network, categories: Categories) -> None:
        self.categories = categories
        self.words: set[str] = set()
        self.parts: set[str] = set()
        self.stems: set[str] = set()
        self.prefixed_stems: set[str] = set()
        self.initials: set[str] = set()
        # The first tags of parts that have no head yet.
        self.openers: set[str] = set()
        self.prefix_categories: set[str] = set()
        self.has_stemless_parts = False
        # The tags that give a category, by that category and the kind of place before them.
        self.givers: dict[str, dict[int, set[str]]] = defaultdict(lambda: defaultdict(set))
        # Each plain category with the last slot before it, or with "" at the start of a stretch.
        self.neighbours: dict[_Place, set[tuple[str, str]]] = defaultdict(set)
        moves: dict[tuple[_Place, str, str], tuple[_Place, str]] = {}
        nodes = [(0, _Place(_AT_START), "")]
        seen = set(nodes)
        for state, place, previous in nodes:
            if orders.is_final[state]:
                self.words.add(place.category)
                self.has_stemless_parts |= place.is_prefixed
            for symbol, _, target in orders.arcs[state]:
                if (move := (place, previous, symbol)) not in moves:
                    moves[move] = self._note(*move)
                if (node := (target, *moves[move])) not in seen:
                    seen.add(node)
                    nodes.append(node)

    def _note(self, place: _Place, previous: str, symbol: str) -> tuple[_Place, str]:
        """Record that the symbol may come here, and give the place after it."""
        if symbol == STEM:
            if place.kind == _AFTER_CATEGORY:
                self.prefix_categories.add(place.category)
            return _Place(_IN_STEM, is_prefixed=place.kind != _AT_START), ""
        row, name = self.categories.rows[symbol], self.categories.of[symbol]
        if row.initials:
            self.initials.add(name)
            return place, previous
        if place.kind == _AFTER_CATEGORY and (row.category or row.embedding):
            self.parts.add(place.category)
            self.has_stemless_parts |= place.is_prefixed and bool(row.embedding)
        if name == PREFIXED or (row.embedding and not row.category):
            self.openers.add(symbol)
            return _Place(_BEFORE_HEAD, is_prefixed=True), ""
        if not row.category:
            self.neighbours[_Place(place.kind, place.category)].add((previous, name))
            return place, previous if name == SUFFIX else name
        self.givers[row.category][place.kind].add(symbol)
        if place.kind == _IN_STEM:
            self.stems.add(row.category)
            self.prefixed_stems.update([row.category] * place.is_prefixed)
        is_headless = place.is_prefixed and place.kind != _IN_STEM and not row.embedding
        return _Place(_AFTER_CATEGORY, row.category, is_headless), ""


def sublexical_rules(shapes: WordShapes, examples: Mapping[str, str]) -> list[str]:
    """The rules and macros. `examples` has a word of each category, and under `WORD_PART` one with a part."""
    rules = _RuleWriter(shapes)

    def note(name: str, text: str = "") -> str:
        return " ".join(filter(None, [text, f"As in {examples[name]}" if name in examples else ""]))

    written = [
        _definition(f"{name} -->", note(name), rules.initial(), rules.ways([name]), rules.suffixes([name]))
        for name in sorted(shapes.words)
    ]
    if parts := sorted(shapes.parts):
        purpose = note(
            WORD_PART, "The beginning of a word, before a tag that gives a new category or embeds it."
        )
        written.append(_definition(f"{WORD_PART} -->", purpose, [], rules.ways(parts), rules.suffixes(parts)))
    if shapes.prefixed_stems:
        purpose = note(BEFORE_STEM, "Prefixes, or the earlier members of a compound.")
        written.append(_definition(f"{BEFORE_STEM} =", purpose, [], rules.openings(), rules.prefixes()))
    if shapes.has_stemless_parts:
        purpose = "What precedes the category tag of a part that has no stem."
        written.append(_definition(f"{WORD_START} =", purpose, [], rules.openings(), rules.run(_BEFORE_HEAD)))
    return written


class _RuleWriter:
    """A piece of a rule is a list of words, between which a line may break."""

    def __init__(self, shapes: WordShapes) -> None:
        self._shapes = shapes
        self._categories = shapes.categories

    def initial(self) -> list[str]:
        # Optional, since a line of overrides.txt need not have one.
        names = sorted(self._shapes.initials, key=lambda name: name != INITIAL)
        return [f"({' '.join(_choice(names))})"] if names else []

    def ways(self, names: Sequence[str]) -> list[list[str]]:
        """The alternatives up to and including a tag that gives one of these categories."""
        shapes, ways = self._shapes, []
        for name in names:
            if tags := shapes.givers[name][_IN_STEM]:
                before = [f"(@{BEFORE_STEM})"] * (name in shapes.prefixed_stems)
                ways.append(
                    [*before, f"{stem_category(name)}_BASE", *self.run(_IN_STEM), *self._one_of(tags)]
                )
        stemless, later = (
            {t for n in names for t in shapes.givers[n][k]} for k in (_BEFORE_HEAD, _AFTER_CATEGORY)
        )
        if stemless and shapes.has_stemless_parts:
            ways.append([f"@{WORD_START}", *self._one_of(stemless)])
        return ways + self._after_parts(later)

    def openings(self) -> list[list[str]]:
        embedding = {tag for tag in self._shapes.openers if self._categories.rows[tag].embedding}
        return [[f"{PREFIXED}_BASE"]] * (embedding != self._shapes.openers) + self._after_parts(embedding)

    def prefixes(self) -> list[str]:
        """Where tags before a stem give a category, they change nothing in the rule."""
        shapes = self._shapes
        if not shapes.prefix_categories:
            return self.run(_BEFORE_HEAD)
        rows, names = self._categories.rows, self._categories.of
        tags = (tag for kinds in shapes.givers.values() for each in kinds.values() for tag in each)
        givers = {names[tag] for tag in tags if not rows[tag].embedding}
        return _repeated(sorted(givers | {name for pairs in shapes.neighbours.values() for _, name in pairs}))

    def suffixes(self, names: Iterable[str]) -> list[str]:
        pairs = {pair for name in names for pair in self._shapes.neighbours[_Place(_AFTER_CATEGORY, name)]}
        return _slots(pairs)

    def run(self, kind: int) -> list[str]:
        return _slots(self._shapes.neighbours[_Place(kind)])

    def _one_of(self, tags: Iterable[str]) -> list[str]:
        return _choice(sorted({self._categories.of[tag] for tag in tags}))

    def _after_parts(self, tags: Iterable[str]) -> list[list[str]]:
        by_template = defaultdict(list)
        for tag in tags:
            embedding = self._categories.rows[tag].embedding
            by_template[f": @{self._categories.template(embedding)};" if embedding else ""].append(tag)
        return [[WORD_PART + call, *self._one_of(by_template[call])] for call in sorted(by_template)]


def _slots(neighbours: set[tuple[str, str]]) -> list[str]:
    """Each slot once, in the order of the morphology. Slots that come in either order share a place."""
    later = {name: {b for a, b in neighbours if a == name} for _, name in neighbours}
    pattern = _repeated([SUFFIX]) if ("", SUFFIX) in neighbours else []
    if later.keys() <= {SUFFIX}:
        return pattern
    before_suffix = {a for a, b in neighbours if b == SUFFIX}
    later.pop(SUFFIX, None)
    for names in later.values():
        names.discard(SUFFIX)
    for middle in later:
        for names in later.values():
            names |= later[middle] if middle in names else set()
    groups = {tuple(sorted({a, *(b for b in later[a] if a in later[b])})) for a in later}
    for group in sorted(groups, key=lambda group: (-len(later[group[0]] | set(group)), group)):
        has_suffixes = not before_suffix.isdisjoint(group)
        if group[0] in later[group[0]]:
            pattern += _repeated([*group, *[SUFFIX] * has_suffixes])
        else:
            pattern += [f"({group[0]}_BASE)", *(_repeated([SUFFIX]) if has_suffixes else [])]
    return pattern


def _choice(names: Sequence[str]) -> list[str]:
    words = [f"{name}_BASE" for name in names]
    return (
        words
        if len(words) == 1
        else [f"{{ {words[0]}", *(f"| {w}" for w in words[1:-1]), f"| {words[-1]} }}"]
    )


def _repeated(names: Sequence[str]) -> list[str]:
    *others, last = _choice(names)
    return [*others, f"{last}*"]


def _definition(head: str, note: str, before: list[str], ways: list[list[str]], after: list[str]) -> str:
    """On one line if it fits, and otherwise with a line for each alternative."""
    if len(ways) > 1:
        ways = [[f"{'|' if n else '{'} {way[0]}", *way[1:]] for n, way in enumerate(ways)]
        ways[-1][-1] += " }"
    lines = [" ".join([head, *before, *(word for way in ways for word in way), *after])]
    if len(lines[0]) >= writer.WIDTH:
        ways[-1] += after
        lines = [" ".join([head, *before]), *(line for way in ways for line in filled(way))]
    return "\n".join([*([writer.comment(note)] if note else []), *lines]) + "."


def filled(words: Sequence[str], hanging: str = _INDENT) -> list[str]:
    """The words on indented lines of the usual width. Each after the first is indented by `hanging` more."""
    lines = [_INDENT + words[0]]
    for word in words[1:]:
        if len(lines[-1]) + len(word) + 1 < writer.WIDTH:
            lines[-1] += f" {word}"
        else:
            lines.append(_INDENT + hanging + word)
    return lines
