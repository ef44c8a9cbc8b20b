"""Route A's tokenizers: one for parsing, and one for generation."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from xle_bridge.transducer.combining import widen
from xle_bridge.transducer.network import EPSILON, IDENTITY, Arc, Label, Network, NetworkBuilder
from xle_bridge.transducer.operations import minimise, transduce

TOKEN_END = "@"
PUNCTUATION = ".,;:!?\"'()[]{}“”‘’«»…–—।॥¿¡،؟۔"
_CLOSING = ".,;:!?…।॥،؟۔"
_SPACES = " \t\n\u00a0"


def tokenizer(
    replacements: Mapping[str, str], small_letters: Mapping[str, tuple[str, ...]] | None = None
) -> Network:
    """Splits at spaces. It may take punctuation off either end of a word, and make the `replacements`.

    Both ways are offered, so the analyser decides whether a full stop belongs to an abbreviation.
    A word may also be cut after a full stop inside it, as where an initial is joined to a name.
    The first word is also offered with one of the `small_letters` in place of its capital.
    """
    between, opening_mark, word_start, in_word, word_end, after_word, closing_mark, initial, name = range(9)

    def copy(characters: Iterable[str], target: int) -> list[Arc]:
        return [(char, char, target) for char in characters]

    word = copy([IDENTITY, *PUNCTUATION], in_word)
    space = [(EPSILON, char, between) for char in _SPACES]
    arcs = {
        between: [*space, (EPSILON, EPSILON, word_start)],
        opening_mark: [(TOKEN_END, EPSILON, word_start)],
        word_start: [*word, *copy(PUNCTUATION, opening_mark)],
        in_word: [*word, (EPSILON, EPSILON, word_end), *copy(".", initial)],
        initial: [(TOKEN_END, EPSILON, name)],
        name: copy([IDENTITY], in_word),
        word_end: [(TOKEN_END, EPSILON, after_word)],
        after_word: [*space, *copy(PUNCTUATION, closing_mark)],
        closing_mark: [(TOKEN_END, EPSILON, after_word)],
    }
    splitter = Network.of([arcs[state] for state in sorted(arcs)], [between, after_word])
    small_letters = small_letters or {}
    cased = [*small_letters, *(letter for each in small_letters.values() for letter in each)]
    splitter = widen(splitter, "".join([*replacements, *replacements.values(), *cased]))
    builder = NetworkBuilder()
    builder.arcs = list(map(list, splitter.arcs))
    builder.finals = set(splitter.finals)
    dropped = [(EPSILON, old, between) for old, new in replacements.items() if len(old) == 1 and not new]
    builder.arcs[between] += dropped
    letters = [lower for _, lower, _ in splitter.arcs[in_word] if lower]
    _add_replacing(builder, replacements, letters, word_start, word_end)
    network = minimise(builder.network())
    return minimise(_lowering_first(network, small_letters)) if small_letters else network


def _lowering_first(network: Network, small_letters: Mapping[str, tuple[str, ...]]) -> Network:
    """Only punctuation can stand before the first word."""

    def step(is_first: bool, upper: str, lower: str) -> list[tuple[list[Label], bool]]:
        if not is_first or upper in (EPSILON, TOKEN_END, *PUNCTUATION):
            return [([(upper, lower)], is_first)]
        return [([(letter, lower)], False) for letter in (upper, *small_letters.get(upper, ()))]

    return transduce(network, True, step, alphabet=network.alphabet)


def detokenizer() -> Network:
    """Gives one string for any tokens: a space between them, but none before a mark that ends a clause."""
    start, in_word, between, closing, past_mark, end, spaced, lone_mark = range(8)
    letters: list[Arc] = [(char, char, in_word) for char in (IDENTITY, " ", *_CLOSING)]
    token_end: list[Arc] = [(TOKEN_END, EPSILON, between)]
    arcs: dict[int, list[Arc]] = {
        start: letters,
        in_word: [*letters, *token_end],
        between: [(EPSILON, " ", spaced), (EPSILON, EPSILON, closing), (EPSILON, EPSILON, end)],
        closing: [(char, char, lone_mark) for char in _CLOSING],
        # A token that only starts with such a mark is a word.
        past_mark: letters,
        end: [],
        spaced: [(IDENTITY, IDENTITY, in_word), *((char, char, past_mark) for char in _CLOSING)],
        lone_mark: token_end,
    }
    return minimise(Network.of([arcs[state] for state in sorted(arcs)], [end]))


def _add_replacing(
    builder: NetworkBuilder, replacements: Mapping[str, str], letters: list[str], source: int, target: int
) -> None:
    """A second way through a word, which makes every replacement, the leftmost and longest first.

    Were each optional, a word that is spelled rightly would also come out in wrong spellings.
    """
    beginnings = sorted({"", *(old[:length] for old in replacements for length in range(len(old)))})
    # A state holds back what may yet become a match, and knows whether the word has a letter so far.
    states = {(held, started): builder.new_state() for held in beginnings for started in (False, True)}

    def settled(text: str, is_last: bool) -> tuple[str, str]:
        """What can be written of `text`, and what is still held."""
        written = ""
        while text and (is_last or (text, True) not in states):
            old = max(filter(text.startswith, replacements), key=len, default=text[0])
            written, text = written + replacements.get(old, old), text[len(old) :]
        return written, text

    def add(source: int, written: str, letter: str, target: int) -> None:
        """The letter goes with the last of what is written, so a plain copy is one pair."""
        builder.add_path(source, list(written), [EPSILON] * (len(written) - 1) + [letter], target)

    builder.arcs[source].append((EPSILON, EPSILON, states["", False]))
    for (held, started), state in states.items():
        rest = settled(held, True)[0]
        if started or rest:
            add(state, rest, EPSILON, target)
        for letter in letters:
            if letter == IDENTITY:
                builder.add_path(state, [*rest, letter], [*[EPSILON] * len(rest), letter], states["", True])
            else:
                written, left = settled(held + letter, False)
                add(state, written, letter, states[left, started or bool(written)])
