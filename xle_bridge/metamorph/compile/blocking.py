"""Lexical blocking: a listed word removes the reading that the rules would also build for it.

With `blackboard` listed, `black` + `board` is no second reading of it, nor of `blackboards`.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.metamorph.pack.loading import Pack
from xle_bridge.metamorph.pack.settings import SETTINGS_FILE
from xle_bridge.metamorph.syntax.symbols import Symbols, label_symbols
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import Network
from xle_bridge.transducer.operations import minimise

_SEPARATOR = "|"
_BLOCKED = -1


def blocked_starts(pack: Pack, network: Network) -> list[Symbols]:
    """The starts of the analyses that the pack's listed words block, none of which starts another."""
    settings = pack.settings.blocking
    if not settings.tags:
        return []
    _require_known_tags(pack, network)
    analyse, generate = Lookup(network), Lookup(network, "down")
    starts: set[Symbols] = set()
    unused = set(settings.forms)
    for entry in pack.entries:
        if entry.is_pattern or entry.frequency < settings.frequency or entry.lemma in settings.exempt:
            continue
        listed = entry.lemma + "".join(label_symbols(pack.labels(entry)))
        probes: list[tuple[str, str | None]] = [
            ("".join(word), form)
            for form in settings.forms
            for word in generate(f"{listed}{_SEPARATOR}{form}")
        ]
        for word, form in probes or [(entry.lemma, None)]:
            unused -= {form}
            for reading in analyse(word):
                morphemes = _morphemes(reading)
                if "".join(morphemes[0]) != entry.lemma:
                    starts.update(_start(morphemes, settings.tags, form))
    if unused:
        message = f"[blocking]: no listed word has the form '{min(unused)}'; write it as `analyse` does"
        raise InputError(message, pack.settings.folder / SETTINGS_FILE)
    shortest: list[Symbols] = []
    for start in sorted(starts):
        if not shortest or start[: len(shortest[-1])] != shortest[-1]:
            shortest.append(start)
    return shortest


def without_starts(network: Network, starts: Iterable[Symbols]) -> Network:
    """The network less the paths whose upper side begins with one of `starts`, none of which starts another.

    Only the states on the way to a blocked path are copied.
    """
    trie: list[dict[str, int]] = [{}]
    for *symbols, last in starts:
        node = 0
        for symbol in symbols:
            if symbol not in trie[node]:
                trie[node][symbol] = len(trie)
                trie.append({})
            node = trie[node][symbol]
        trie[node][last] = _BLOCKED
    if not trie[0]:
        return network
    uppers = [upper for upper, _ in network.labels]
    copies, waiting = {(0, 0): 0}, [(0, 0)]
    offsets, labels, targets = array("i", [0]), array("i"), []
    for state, node in waiting:
        for arc in range(network.offsets[state], network.offsets[state + 1]):
            label, target = network.arc_labels[arc], network.targets[arc]
            following = trie[node].get(uppers[label]) if uppers[label] else node
            if following == _BLOCKED:
                continue
            if following is not None and (target, following) not in copies:
                copies[target, following] = len(waiting)
                waiting.append((target, following))
            labels.append(label)
            # The original states get their numbers once the copies are counted.
            targets.append(~target if following is None else copies[target, following])
        offsets.append(len(labels))
    shift, first_arc = len(waiting), len(labels)
    offsets.extend(first_arc + offset for offset in network.offsets[1:])
    labels.extend(network.arc_labels)
    numbered = array("i", (each if each >= 0 else shift + ~each for each in targets))
    numbered.extend(shift + target for target in network.targets)
    is_final = array("i", [*(network.is_final[state] for state, _ in waiting), *network.is_final])
    return minimise(Network(network.labels, (offsets, labels, numbered, is_final), network.alphabet))


def _require_known_tags(pack: Pack, network: Network) -> None:
    settings = pack.settings.blocking
    tags = {symbol for symbol in network.alphabet if len(symbol) > 1}
    for written in (*settings.tags, *(each for form in settings.forms for each in form.split(_SEPARATOR))):
        if (tag := written.partition("=")[0]) not in tags:
            message = f"[blocking] names the tag '{tag}', which no word has{did_you_mean(tag, tags)}"
            raise InputError(message, pack.settings.folder / SETTINGS_FILE)


def _morphemes(reading: Symbols) -> list[Symbols]:
    morphemes: list[list[str]] = [[]]
    for symbol in reading:
        if symbol == _SEPARATOR and morphemes[-1]:
            morphemes.append([])
        else:
            morphemes[-1].append(symbol)
    return [tuple(each) for each in morphemes if each]


def _start(morphemes: list[Symbols], tags: tuple[str, ...], form: str | None) -> Iterator[Symbols]:
    """What a rival reading blocks: its whole paradigm if it ends as the listed word does, or else itself."""
    made = [at for at, each in enumerate(morphemes) if each[0] in tags or "".join(each) in tags]
    if not made:
        return
    # A stem is spelled in single letters, and the tag after it gives its word class.
    end = max([made[-1] + 1, *(at + 2 for at, each in enumerate(morphemes) if len(each[0]) == 1)])
    endings = [at for at in range(end, len(morphemes)) if len(morphemes[at]) > 1]
    listed = [each for each in (form or "").split(_SEPARATOR) if "=" in each]
    while endings and listed and "".join(morphemes[endings[-1]]) == listed.pop():
        endings.pop()
        morphemes = morphemes[: endings[-1] + 1 if endings else end]
    yield tuple(symbol for morpheme in morphemes for symbol in (_SEPARATOR, *morpheme))[1:]
