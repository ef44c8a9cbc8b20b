"""Analysis and generation."""

from __future__ import annotations

import functools
import os
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from xle_bridge.metamorph.built import BuiltPack, build
from xle_bridge.metamorph.pack_files import PackFiles
from xle_bridge.metamorph.settings import Settings, find_pack, read_settings
from xle_bridge.metamorph.symbols import GUESS_TAG
from xle_bridge.morphology.analysis import SEPARATOR, Analysis, Morpheme, is_tag, split_morphemes
from xle_bridge.morphology.generation import generate
from xle_bridge.morphology.ranking import NEUTRAL, Ranker
from xle_bridge.morphology.tagtable import TagTable
from xle_bridge.text.normalising import Normaliser
from xle_bridge.text.tokenising import tokenise
from xle_bridge.transducer.lookup import Lookup
from xle_bridge.transducer.network import Network

TABLE_FILE = "tags.tsv"
_MOST_READINGS = 500
_REMEMBERED_WORDS = 50_000

StrPath = str | os.PathLike[str]


@functools.lru_cache(_REMEMBERED_WORDS)
def _drafted_table(tags: tuple[str, ...]) -> TagTable:
    """Without a table, conventional tag names still say something."""
    from xle_bridge.morphology.drafting import draft_table

    return draft_table(tags)


class Analyser:
    """A morphology. Make one with `load` or `from_transducers`.

    The public methods are those two, `analyse`, `generate` and `tokenise`; the rest serves the package.
    """

    def __init__(
        self,
        lexicon_networks: Sequence[Network],
        guesser_networks: Sequence[Network],
        table: StrPath | None = None,
        pack: tuple[Settings, PackFiles, BuiltPack] | None = None,
    ) -> None:
        self.lexicon_networks = tuple(lexicon_networks)
        self.guesser_networks = tuple(guesser_networks)
        self.settings = pack[0] if pack else None
        self.files = pack[1] if pack else None
        self.built = pack[2] if pack else None
        self.code = self.settings.code if self.settings else "fst"
        self.rules_folder = self.settings.rules_folder if self.settings else None
        self.normalise = self.settings.normalise if self.settings else Normaliser()
        self.inherent_tags = self.settings.inherent_tags if self.settings else frozenset()
        if table is None and self.rules_folder and (self.rules_folder / TABLE_FILE).is_file():
            table = self.rules_folder / TABLE_FILE
        self.table = None if table is None else TagTable.load(table)
        frequencies: Mapping[str, int] = self.built.frequencies if self.built else {}
        self._ranker = Ranker(self.settings.ranking if self.settings else NEUTRAL, frequencies)
        self._lookups = {
            False: [Lookup(network) for network in self.lexicon_networks],
            True: [Lookup(network) for network in self.guesser_networks],
        }
        self._readings = functools.lru_cache(_REMEMBERED_WORDS)(self._look_up)

    @classmethod
    def load(
        cls,
        language: StrPath,
        *,
        lexicons: Iterable[StrPath] = (),
        table: StrPath | None = None,
        progress: bool = False,
    ) -> Analyser:
        """A shipped pack by its code, or any pack by its folder; compiled unless it is in the cache.

        `lexicons` add the user's own words. `progress` shows the build and its warnings on standard error.
        """
        settings = read_settings(find_pack(language))
        files = PackFiles.of(settings.folder, [Path(path) for path in lexicons])
        built = build(settings, files, progress=progress)
        for warning in built.warnings if progress else ():
            print(f"xle-bridge: warning: {warning}", file=sys.stderr)
        guessers = [built.guesser] if built.guesser.finals else []
        return cls([built.lexicon], guessers, table, (settings, files, built))

    @classmethod
    def from_transducers(cls, paths: Iterable[StrPath], *, table: StrPath | None = None) -> Analyser:
        """Someone else's transducers, as Foma, AT&T or Prolog files."""
        from xle_bridge.morphology.foreign import load_transducers

        return cls(*load_transducers([Path(path) for path in paths]), table)

    def analyse(self, word: str, *, guess: bool = True, unlikely: bool = False) -> list[Analysis]:
        """The readings of one word, likeliest first. Guesses come only where the lexicon gives nothing.

        `unlikely` adds the readings that the pack ranks far behind the best.
        """
        word = self.normalise(word)
        readings = self._readings(word, False) or (self._readings(word, True) if guess else [])
        return [
            self._analysis(word, string, morphemes, guessed)
            for cost, string, morphemes, guessed in readings
            if unlikely or cost - readings[0][0] <= self._ranker.beam(guessed)
        ]

    def generate(self, analysis: str, *, guess: bool = False) -> list[str]:
        """The word forms of an analysis, which may leave out its `=morph` parts and inherent tags.

        `guess` inflects a lemma that the lexicon lacks. An analysis with `+guess` does so anyway.
        """
        request = self.normalise(analysis)
        inherent = self.inherent_tags
        forms = {form for network in self.lexicon_networks for form in generate(network, request, inherent)}
        if not forms and (guess or GUESS_TAG in request):
            inherent |= {GUESS_TAG}
            forms = {
                form for network in self.guesser_networks for form in generate(network, request, inherent)
            }
        return sorted(forms)

    def tokenise(self, text: str) -> list[str]:
        """Words and punctuation, each as typed. A listed abbreviation keeps its full stops."""
        return tokenise(text, lambda word: bool(self._readings(self.normalise(word), False)))

    def all_tags(self) -> set[str]:
        networks = (*self.lexicon_networks, *self.guesser_networks)
        return {symbol for network in networks for symbol in network.alphabet if is_tag(symbol)}

    def _look_up(self, word: str, guessed: bool) -> list[tuple[float, str, tuple[Morpheme, ...], bool]]:
        paths = {path for lookup in self._lookups[guessed] for path in lookup(word, _MOST_READINGS)}
        cut = (("".join(path), split_morphemes(path)) for path in paths)
        readings = [(self._ranker.cost(parts, guessed), string, parts, guessed) for string, parts in cut]
        return sorted(readings, key=lambda reading: reading[:2])

    def _analysis(self, word: str, string: str, morphemes: tuple[Morpheme, ...], guessed: bool) -> Analysis:
        tags = tuple(morpheme.text for morpheme in morphemes if morpheme.is_tag)
        upos, feats = (self.table or _drafted_table(tags)).universal(tags)
        return Analysis(string, self._lemma(word, morphemes), tags, upos, dict(feats), guessed, morphemes)

    def _lemma(self, word: str, morphemes: tuple[Morpheme, ...]) -> str:
        """A compound's lemma is the word as spelled, with its head's inflection undone."""
        stems = [index for index, morpheme in enumerate(morphemes) if not morpheme.is_tag]
        if len(stems) < 2:
            return morphemes[stems[0]].text if stems else word
        head = morphemes[stems[-1]].text
        # The head's first letter may have fused with the joint, so only what follows the shared part counts.
        for form in self.generate(SEPARATOR.join(map(str, morphemes[stems[-1] :]))):
            shared = max(size for size in range(len(head) + 1) if form.startswith(head[:size]))
            if word.endswith(form[shared:]):
                return word.removesuffix(form[shared:]) + head[shared:]
        return "".join(morphemes[index].text for index in stems)
