"""The dictionary form of a reading."""

from __future__ import annotations

import functools
import os
from collections.abc import Callable, Sequence

from xle_bridge.metamorph.symbols import GUESS_TAG
from xle_bridge.morphology.readings import MORPH_SIGN, SEPARATOR, tags_and_morphs
from xle_bridge.text.limits import MOST_ANALYSES
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import Network

_REMEMBERED_HEADS = 10_000


class Lemmatiser:
    """`generate` gives the forms of an analysis that is not spelled just as the networks have it."""

    def __init__(
        self, lexicons: Sequence[Network], guessers: Sequence[Network], generate: Callable[[str], list[str]]
    ) -> None:
        self._networks = (lexicons, guessers)
        self._generate = generate
        self._endings = functools.lru_cache(_REMEMBERED_HEADS)(self._find_endings)

    def lemma(self, word: str, parts: Sequence[str]) -> str:
        """`parts` come from `cut`. A compound's lemma is the word with its head's inflection undone."""
        if len(parts) == (2 if parts[0] else 4):
            return parts[-2]
        if len(parts) == 2:
            return word
        for inflected, plain in self._endings(parts[-2], parts[-1]):
            if word.endswith(inflected):
                return word.removesuffix(inflected) + plain
        return "".join(parts[::2])

    def _find_endings(self, head: str, run: str) -> list[tuple[str, str]]:
        """How the head ends in each form that these tags give it, and how it ends without them."""
        tags = [tag if morph is None else tag + MORPH_SIGN + morph for tag, morph in tags_and_morphs(run)]
        analysis = SEPARATOR.join([head, *tags])
        lookups = self._lookups[GUESS_TAG in analysis]
        forms = [form for lookup in lookups for form in lookup.walker.paths(analysis, MOST_ANALYSES)]
        endings = []
        for form in sorted(forms) or self._generate(analysis):
            # The head's first letter may have fused with the joint, so only its changed end counts.
            shared = len(os.path.commonprefix((form, head)))  # noqa: RUF071
            endings.append((form[shared:], head[shared:]))
        return endings

    @functools.cached_property
    def _lookups(self) -> list[list[Lookup]]:
        return [[Lookup(network, "down") for network in networks] for networks in self._networks]
