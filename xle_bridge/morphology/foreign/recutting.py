"""Other people's transducers, re-cut to one symbol for each tag and one for each other character.

Published analysers spell some tags letter by letter, and hold syllables and whole suffixes as single symbols.
"""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Iterator

from xle_bridge.errors import InputError
from xle_bridge.limits import LimitError
from xle_bridge.morphology.analysis import is_tag
from xle_bridge.transducer.combining import widen
from xle_bridge.transducer.flags import eliminate_flags, is_flag
from xle_bridge.transducer.network import EPSILON, SPECIAL_SYMBOLS, Arc, Network, NetworkBuilder
from xle_bridge.transducer.operations import explore, minimise, trim

# Symbols that are tags as they stand: +Pl, Neg+, <n>, [Pl], ^DB, #cmp, PL.
_DECLARED_TAG = re.compile(r"\+[^+|=]+|[^+|=]+\+|<.+>|\[.+\]|\{.+\}|[\^#@%.:/~][A-Za-z]\S*|[A-Z][A-Z0-9_.]+")
_SPELLED_TAG = re.compile(r"\+[A-Za-z0-9][A-Za-z0-9_/.-]*")
_GUESS_TAG = re.compile(r"\W*guess(ed|er)?\W*", re.IGNORECASE)
_MOST_TAG_BEGINNINGS = 5000
_LONGEST_TAG = 60

_END = -1
# A state of the old network and the tag being spelled there, or an arc that waits for that tag to end.
_State = tuple[int, str] | Arc


def is_guess_tag(tag: str) -> bool:
    return _GUESS_TAG.fullmatch(tag) is not None


def recut(network: Network, name: str | os.PathLike[str] = "<network>") -> Network:
    """The same pairs of strings, with each tag as one symbol.

    Flag diacritics are compiled away, unless that takes too many states. Lookup then obeys them.
    """
    with contextlib.suppress(LimitError):
        network = eliminate_flags(network)
    network = trim(network)
    if not network.finals:
        raise InputError("this transducer accepts nothing", name)
    return minimise(_join_spelled_tags(_split_symbols(network), name))


def always_guesses(network: Network) -> bool:
    """True if no path avoids a guess tag."""
    guess_tags = set(filter(is_guess_tag, network.alphabet))
    return bool(guess_tags) and not (
        explore(
            0,
            lambda state: [arc for arc in network.arcs[state] if arc[0] not in guess_tags],
            network.finals.__contains__,
        ).finals
    )


def _split_symbols(network: Network) -> Network:
    """Spell out every symbol that is not a tag."""
    flags = set(filter(is_flag, network.alphabet))
    declared = flags.union(filter(_DECLARED_TAG.fullmatch, network.alphabet))
    characters = {char for symbol in network.alphabet - declared for char in symbol}
    network = widen(network, characters)
    builder = NetworkBuilder()
    builder.arcs = [[] for _ in range(len(network.arcs))]
    builder.finals = set(network.finals)
    for source, upper, lower, target in network.all_arcs():
        above = (upper,) if upper in SPECIAL_SYMBOLS or upper in declared else upper
        below = (lower,) if lower in SPECIAL_SYMBOLS or lower in flags else lower
        builder.add_path(source, above, below, target)
    return builder.network(characters)


def _is_written_in_latin(network: Network) -> bool:
    letters = [lower.isascii() for _, _, lower, _ in network.all_arcs() if lower.isalpha()]
    return 2 * sum(letters) >= len(letters)


def _join_spelled_tags(network: Network, name: str | os.PathLike[str]) -> Network:
    # Declaring +3sg makes lexc cut +3sgm into +3sg and m. In Latin script that m may start a stem.
    declared_tags_go_on = not _is_written_in_latin(network)
    tags: set[str] = set()

    def begin(upper: str, lower: str, target: int) -> tuple[str, str, _State]:
        opens = upper == "+" != lower or (declared_tags_go_on and _SPELLED_TAG.fullmatch(upper))
        return (EPSILON, lower, (target, upper)) if opens else (upper, lower, (target, ""))

    def arcs_of(state: _State) -> Iterator[tuple[str, str, _State]]:
        if len(state) == 3:
            yield begin(*state)
            return
        source, spelled = state
        if source == _END:
            return
        for upper, lower, target in network.arcs[source]:
            if not spelled:
                yield begin(upper, lower, target)
            elif is_flag(upper):
                yield upper, lower, (target, spelled)
            elif not upper or (len(upper) == 1 and _SPELLED_TAG.fullmatch(spelled + upper)):
                yield EPSILON, lower, (target, spelled + upper)
            else:
                yield spelled, EPSILON, (upper, lower, target)
        if spelled and source in network.finals:
            yield spelled, EPSILON, (_END, "")
        tags.add(spelled)
        if len(tags) > _MOST_TAG_BEGINNINGS or len(spelled) > _LONGEST_TAG:
            message = f"cannot tell where the tag {spelled[:20]}… ends; declare the tags as Multichar_Symbols"
            raise InputError(message, name)

    def is_final(state: _State) -> bool:
        return len(state) == 2 and not state[1] and (state[0] == _END or state[0] in network.finals)

    start: _State = (0, "")
    return explore(start, arcs_of, is_final, (symbol for symbol in network.alphabet if not is_tag(symbol)))
