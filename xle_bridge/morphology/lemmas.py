"""The dictionary form of a reading. Like paths, words and lemmas are in UTF-8 here."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence

from xle_bridge.limits import MOST_ANALYSES
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.readings import Cutter
from xle_bridge.transducer.lookup import Lookup, decoded, encoded, string_of
from xle_bridge.transducer.network import Network

_REMEMBERED_HEADS = 10_000


class Lemmatiser:
    """`generate` gives the forms of an analysis that is not spelled just as the networks have it."""

    def __init__(
        self, lexicons: Sequence[Network], guessers: Sequence[Network], generate: Callable[[str], list[str]]
    ) -> None:
        self._lookups = [[Lookup(network, "down") for network in kind] for kind in (lexicons, guessers)]
        self._generate = generate
        self._endings = functools.lru_cache(_REMEMBERED_HEADS)(self._find_endings)

    def lemma(self, word: bytes, cutter: Cutter) -> bytes:
        """For the path cut last. A compound's lemma is the word with its head's inflection undone."""
        stems = cutter.stems()
        if len(stems) < 2:
            return stems[0] if stems else word
        for inflected, plain in self._endings(stems[-1], cutter.from_last_stem()):
            if word.endswith(inflected):
                return _with_case_of(stems[0], word.removesuffix(inflected) + plain)
        return b"".join(stems)

    def _exact_forms(self, analysis: str, guessed: bool) -> list[bytes]:
        """In order, and only for an analysis that leaves nothing out."""
        forms: set[bytes] = set()
        for lookup in self._lookups[guessed]:
            forms.update(lookup.walker.paths(analysis, MOST_ANALYSES))
        return sorted(forms)

    def _find_endings(self, head: bytes, path: bytes) -> tuple[tuple[bytes, bytes], ...]:
        """How the head ends in each form of its analysis, and how it ends without its tags."""
        analysis = string_of(path)
        endings = []
        for form in self._exact_forms(analysis, GUESS_TAG in analysis) or map(
            encoded, self._generate(analysis)
        ):
            # The head's first letter may have fused with the joint, so only its changed end counts.
            shared = head
            while not form.startswith(shared):
                shared = encoded(decoded(shared)[:-1])
            endings.append((form[len(shared) :], head[len(shared) :]))
        return tuple(endings)


def _with_case_of(stem: bytes, word: bytes) -> bytes:
    """A compound that starts a sentence has a capital, which its lemma lacks."""
    first, text = decoded(stem)[0], decoded(word)
    is_raised = first.islower() and text[:1].isupper()
    return encoded(first + text[1:]) if is_raised else word
