"""Comparing two morphologies from their networks."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Sequence

from xle_bridge.errors import InputError
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.diff.corpus import Occurrence, compare_corpus
from xle_bridge.morphology.diff.grouping import Grouping, Key, PairSet
from xle_bridge.morphology.diff.results import Change, Diff, Group, Kind, Pair, Part
from xle_bridge.transducer.comparing import differences
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import Network

DEFAULT_TOP = 10
_EXAMPLES = 3
_MOST_TRIED_AS_EXAMPLES = 30
# Each part, with the numbers of stems that its analyses have.
_LEXICON: dict[Part, tuple[int, ...]] = {"words": (0, 1), "compounds": (2,)}
_GUESSER: dict[Part, tuple[int, ...]] = {"guesses": (0, 1, 2)}


def diff_morphologies(
    old: Analyser, new: Analyser, *, corpus: str | Iterable[str] | None = None, top: int = DEFAULT_TOP
) -> Diff:
    """The pairs of word and analysis that `new` has lost and gained, in its lexicon and in its guesser.

    Args:
        corpus: Running text, or its lines. The groups that it has most tokens of come first.
        top: How many tag sequences, and how many lemmas, to list for each change.
    """
    if top < 0:
        raise InputError("the number of groups to list must be 0 or more")
    in_corpus, occurrences = None, list[Occurrence]()
    if corpus is not None:
        in_corpus, occurrences = compare_corpus(
            old, new, corpus.splitlines() if isinstance(corpus, str) else corpus
        )
    changes, is_exact = [], True
    shows_morphs = {"lost": old.shows_morphs, "gained": new.shows_morphs}
    for guessed, parts in ((False, _LEXICON), (True, _GUESSER)):
        before, after = old.raw_networks(guessed), new.raw_networks(guessed)
        lost, gained = differences(before, after)
        is_exact &= lost.is_exact and gained.is_exact
        kinds: dict[Kind, _Witness] = {"lost": _Witness(before, after), "gained": _Witness(after, before)}
        for (part, stems), (kind, witness) in itertools.product(parts.items(), kinds.items()):
            if pairs := PairSet.of(lost if kind == "lost" else gained, stems, shows_morphs[kind]):
                met = [
                    each for each in occurrences if each[:2] == (kind, part) and witness.confirms(each.pair)
                ]
                changes.append(_change(kind, part, pairs, met, witness, top))
    return Diff(changes, is_exact, in_corpus)


class _Witness:
    """Confirms by plain lookup that a pair is in some networks, and not in the others."""

    def __init__(self, having: Sequence[Network], lacking: Sequence[Network]) -> None:
        self._analysers = [[Lookup(network) for network in side] for side in (having, lacking)]
        self._generators = [[Lookup(network, "down") for network in side] for side in (having, lacking)]

    def confirms(self, pair: Pair) -> bool:
        # Lookup does not go round a loop that reads nothing, which from the other side may read something.
        word, analysis = pair
        directions = ((self._analysers, word, analysis), (self._generators, analysis, word))
        return any(
            _gives(having, text, wanted) and not _gives(lacking, text, wanted)
            for (having, lacking), text, wanted in directions
        )


def _gives(lookups: Sequence[Lookup], text: str, wanted: str) -> bool:
    return any("".join(symbols) == wanted for lookup in lookups for symbols in lookup(text))


def _change(
    kind: Kind, part: Part, pairs: PairSet, met: Sequence[Occurrence], witness: _Witness, top: int
) -> Change:
    tags, lemmas = Grouping(pairs, by_lemma=False), Grouping(pairs, by_lemma=True)
    by_tags = _groups(tags, [(each.tags, each) for each in met], witness, top)
    by_lemma = _groups(lemmas, [(tuple(each.first_stem), each) for each in met], witness, top)
    return Change(kind, part, pairs.count(), tags.count(), lemmas.count(), by_tags, by_lemma)


def _groups(
    grouping: Grouping, met: Sequence[tuple[Key, Occurrence]], witness: _Witness, top: int
) -> list[Group]:
    """Those that the corpus has most tokens of, and then those with the shortest names."""
    words: dict[Key, dict[str, Occurrence]] = defaultdict(dict)
    for key, occurrence in met:
        words[key].setdefault(occurrence.word.word, occurrence)
    tokens = {key: sum(each.word.tokens for each in found.values()) for key, found in words.items()}
    commonest = sorted(tokens, key=lambda key: (-tokens[key], len(key), key))
    groups: list[Group] = []
    for key in itertools.chain(commonest, (key for key in grouping if key not in tokens)):
        if len(groups) == top:
            break
        if pairs := grouping.group(key):
            examples = [each.pair for each in words[key].values()][:_EXAMPLES]
            shortest = (
                pair for pair in itertools.islice(pairs, _MOST_TRIED_AS_EXAMPLES) if pair not in examples
            )
            examples += [*itertools.islice(filter(witness.confirms, shortest), _EXAMPLES - len(examples))]
            groups.append(Group("".join(key), pairs.count(), tokens.get(key, 0), examples))
    return groups
