"""Analysis and generation.

The `Analysis` class, the tag table and the reader of segments are imported at first use: `xle-bridge analyse`
needs none of them, and each would add 10 ms or more to its start.
"""

from __future__ import annotations

import functools
import itertools
import marshal
import os
import sys
import threading
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from xle_bridge.cache import cached, content_key, remembered, source_key
from xle_bridge.files.folders import table_named
from xle_bridge.limits import LONGEST_WORD, MOST_ANALYSES, guarded
from xle_bridge.metamorph.compile.built import BuiltPack, build
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.metamorph.pack.settings import (
    SETTINGS_FILE,
    Settings,
    find_pack,
    read_settings,
    shipped_packs,
)
from xle_bridge.metamorph.syntax.symbols import GUESS_TAG
from xle_bridge.morphology.foreign.loading import Foreign, as_sources, load_transducers
from xle_bridge.morphology.foreign.options import ReadingOptions
from xle_bridge.morphology.foreign.spellings import Spellings, odd_spellings
from xle_bridge.morphology.generation import generate
from xle_bridge.morphology.lemmas import Lemmatiser
from xle_bridge.morphology.morphemes import stems_and_tags
from xle_bridge.morphology.ranking import NEUTRAL, Ranker
from xle_bridge.morphology.readings import MORPH_SIGN, SEPARATOR, Cutter, Reader, is_tag
from xle_bridge.morphology.references import Reference
from xle_bridge.tags.ud import Meaning, Meanings
from xle_bridge.text.abbreviations import Abbreviations
from xle_bridge.text.capitals import small_letters
from xle_bridge.text.normalising import Normaliser
from xle_bridge.text.tokenising import joined_at_spaces, offsets, tokenise
from xle_bridge.transducer import packed
from xle_bridge.transducer.flags import eliminate_flags, ignore_flags, is_flag
from xle_bridge.transducer.lookup import LongestMatch, Lookup, decoded, encoded, string_of
from xle_bridge.transducer.network import Network
from xle_bridge.transducer.weights import path_weights

if TYPE_CHECKING:
    from xle_bridge.morphology.analysis import Analysis, Morpheme
    from xle_bridge.morphology.free_forms import FreeForms
    from xle_bridge.tags.table import TagTable

TABLE_FILE = "tags.tsv"
# Tags make an analysis longer than its word.
_LONGEST_ANALYSIS = 10 * LONGEST_WORD
_REMEMBERED_WORDS = 20_000
_REMEMBERED_ANALYSERS = 8

StrPath = str | os.PathLike[str]
# The fields of an analysis. Each caller gets the features afresh, since they can be changed.
_Described = tuple[str, str, tuple[str, ...], Meaning, bool, "tuple[Morpheme, ...]"]


class Analyser:
    """A morphology. Make one with `load` or `from_transducers`.

    Threads may share it. It pickles as a reference to its files, which the receiving process must have too.
    The public methods are those two, `analyse`, `generate`, `tokenise`, `segment` and `stem`; the rest serves
    the package.
    """

    def __init__(
        self,
        lexicon_networks: Sequence[Network],
        guesser_networks: Sequence[Network],
        table: StrPath | None = None,
        pack: tuple[Settings, PackFiles, BuiltPack] | None = None,
        foreign: Foreign | None = None,
    ) -> None:
        self._networks = (tuple(lexicon_networks), tuple(guesser_networks))
        symbols = set[str]().union(*(network.alphabet for kind in self._networks for network in kind))
        self._flags = {symbol for symbol in symbols if symbol[0] == "@" and is_flag(symbol)}
        self._symbols, self.has_flags = symbols - self._flags, bool(self._flags)
        # A guesser's letters say little about the language, so they count only where there is no lexicon.
        self.alphabet = set[str]().union(*(each.alphabet for each in lexicon_networks or guesser_networks))
        self._foreign = foreign
        self.shows_morphs = foreign.shows_morphs if foreign else True
        self.settings = pack[0] if pack else None
        self.files = pack[1] if pack else None
        self.built = pack[2] if pack else None
        self.code = self.settings.code if self.settings else "fst"
        self.rules_folder = self.settings.rules_folder if self.settings else None
        normaliser = self.settings.normalise if self.settings else Normaliser()
        self.normalise = normaliser.for_alphabet(self._symbols)
        self.has_spaces = " " in self.alphabet
        self.small_letters = (
            small_letters(self.alphabet, pack[0].lower_case, pack[0].capitals) if pack else {}
        )
        self.inherent_tags = self.settings.inherent_tags if self.settings else frozenset()
        if table is None and self.rules_folder:
            table = table_named(self.rules_folder, "tags")
        self._table_path = table
        self._working_folder = os.path.realpath(os.curdir) if table and not Path(table).is_absolute() else ""
        # A faulty table is reported now. One that was read before is opened again only if it is needed whole.
        question = source_key(__name__)
        self._effects = b"" if table is None else remembered(question, [os.fspath(table)], self._read_effects)
        self._lookups = [[*map(Lookup, kind)] for kind in self._networks]
        self._spellings = Spellings(self._symbols) if foreign else None
        self._ranker = Ranker(pack[0].ranking, pack[2].frequencies) if pack else Ranker(NEUTRAL, None)
        self._threads = threading.local()
        self._described = functools.lru_cache(_REMEMBERED_WORDS)(self._describe)
        self._reference: Reference | None = None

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
        own_lexicons = [Path(path) for path in lexicons]
        files = PackFiles.of(settings.folder, own_lexicons)
        built = build(settings, files, progress=progress)
        for warning in built.warnings if progress else ():
            print(f"xle-bridge: warning: {warning}", file=sys.stderr)
        guessers = [built.guesser] if any(built.guesser.is_final) else []
        analyser = cls([built.lexicon], guessers, table, (settings, files, built))
        # A code finds the pack wherever the package is installed.
        pack = language if language in shipped_packs() else settings.folder.absolute()
        analyser._reference = Reference.to(pack, (), own_lexicons, table, ReadingOptions())
        return analyser

    @classmethod
    def from_transducers(
        cls,
        paths: Iterable[StrPath | Any],
        *,
        lexicons: Iterable[StrPath] = (),
        table: StrPath | None = None,
        written_side: str | None = None,
        tags: Iterable[str] = (),
        progress: bool = False,
    ) -> Analyser:
        """Someone else's morphology. It is compiled and converted once, and cached. A Foma script is run.

        Args:
            paths: Files of transducers or of their sources, `Transducer`s, or pyfoma `FST`s.
            lexicons: Files of more lemmas, each with a lemma of the transducers that it inflects like.
            table: A tag table. Its tags help to tell tags from stems.
            written_side: "upper" or "lower". By default it is the side without tags.
            tags: Tags, or patterns such as "<*>", in place of the guess at what is a tag.
            progress: Show warnings on standard error.
        """
        sources, words = as_sources(paths), [Path(path) for path in lexicons]
        options = ReadingOptions.of(written_side, tags, table)
        foreign = load_transducers(sources, options, words, progress=progress)
        for note in foreign.notes if progress else ():
            print(f"xle-bridge: warning: {note}", file=sys.stderr)
        analyser = cls(foreign.lexicons, foreign.guessers, table, foreign=foreign)
        if len(files := [each for each in sources if isinstance(each, Path)]) == len(sources):
            analyser._reference = Reference.to(None, files, words, table, options)
        return analyser

    def __reduce__(self) -> tuple[Any, ...]:
        if self._reference is None:
            return Analyser, (*self._networks, self._table_path, None, self._foreign)
        return _reopened, (type(self), self._reference)

    def analyse(self, word: str, *, guess: bool = True, unlikely: bool = False) -> list[Analysis]:
        """The readings of one word, likeliest first. Guesses come only where the lexicon gives nothing.

        `unlikely` adds the readings that the pack ranks far behind the best.
        """
        from xle_bridge.morphology.analysis import Analysis, Readings

        readings = Readings()
        if len(word) <= LONGEST_WORD:
            for string, lemma, tags, meaning, guessed, parts in self._described(word, guess, unlikely):
                feats = meaning.feats.copy()
                readings.append(Analysis(string, lemma, tags, meaning.upos, feats, guessed, parts))
        return readings

    def generate(self, analysis: str, *, guess: bool = False) -> list[str]:
        """The word forms of an analysis, which may leave out its `=morph` parts and inherent tags.

        `guess` inflects a lemma that the lexicon lacks. An analysis with `+guess` does so anyway.
        """
        if len(analysis) > _LONGEST_ANALYSIS:
            return []
        request = self.normalise(analysis)
        for guessed in (False, True) if guess or GUESS_TAG in request else (False,):
            for spelling in self._spellings(analysis, request) if self._spellings else ():
                if exact := {
                    form for each in self._generators[guessed] for form in each(spelling, MOST_ANALYSES)
                }:
                    return sorted(exact)
            # Someone else's analysis may be cut short only if it is in the packs' notation.
            is_our_notation = self.shows_morphs and not self._symbols.isdisjoint((MORPH_SIGN, SEPARATOR))
            if self._foreign and (self._flags or not is_our_notation):
                continue
            inherent = self.inherent_tags | {GUESS_TAG} if guessed else self.inherent_tags
            networks = self.guesser_networks if guessed else self.lexicon_networks
            if forms := {form for network in networks for form in generate(network, request, inherent)}:
                return sorted(forms)
        return []

    def tokenise(self, text: str) -> list[str]:
        """Words and punctuation, each as typed. Initials and abbreviations keep their full stops.

        Words that the lexicon has as one, such as a name, are one token.
        """
        tokens = tokenise(text, self.knows, self._join_initials)
        if not self.has_spaces:
            return tokens
        spans = [
            (start, start + len(token)) for token, start in zip(tokens, offsets(text, tokens), strict=True)
        ]
        return [text[start:end] for start, end in joined_at_spaces(text, spans, self.knows)]

    def segment(self, word: str, *, guess: bool = True) -> list[str]:
        """The roots and affixes of the likeliest reading, each in its free form."""
        if analyses := self.analyse(word, guess=guess):
            return self.free_forms.pieces(analyses[0].morphemes)
        return [whole] if (whole := self.normalise(word)) else []

    def stem(self, word: str, *, guess: bool = True) -> str:
        """The root of the likeliest reading, in its dictionary form."""
        analyses = self.analyse(word, guess=guess)
        return analyses[0].lemma if analyses else self.normalise(word)

    def knows(self, word: str) -> bool:
        """True if the lexicon has a reading."""
        reader = self.reader
        return bool(reader.paths(reader.normal(word), False))

    def cost(self, word: str) -> float | None:
        """The ranking cost of the best reading in the lexicon, or None if it has none."""
        reader = self.reader
        return min(
            (reader.cost(path, False) for path in reader.paths(reader.normal(word), False)), default=None
        )

    def costed(self, word: str, *, guess: bool = True) -> list[tuple[Analysis, float]]:
        """All the readings of a word, likeliest first, each with a ranking cost that never falls."""
        if not (readings := self.analyse(word, guess=guess, unlikely=True)):
            return []
        reader = self.reader
        paths, guessed = reader.likeliest(reader.normal(word), guess, True)
        costs = itertools.accumulate((reader.cost(path, guessed) for path in paths), max)
        return list(zip(readings, costs, strict=True))

    def likeliest_first(self, forms: Iterable[str]) -> list[str]:
        """Variants of one form in the order of their ranking costs, and else in the order given."""
        return sorted(forms, key=lambda form: self.cost(form) or 0.0)

    @functools.cached_property
    def with_exact_case(self) -> Analyser:
        """The same morphology, in which a capital stands only for itself, as it does in the networks."""
        if not self.small_letters:
            return self
        exact = Analyser.__new__(type(self))
        vars(exact).update(vars(self), small_letters={}, _threads=threading.local())
        exact._described = functools.lru_cache(_REMEMBERED_WORDS)(exact._describe)
        return exact

    def all_tags(self) -> set[str]:
        return set(filter(is_tag, self._symbols))

    @property
    def reader(self) -> Reader:
        """The calling thread's own lookup and ranking kernel."""
        try:
            reader: Reader = self._threads.reader
        except AttributeError:
            lexicons, guessers = ([lookup.walker for lookup in kind] for kind in self._lookups)
            weighted = [*map(Lookup, self._foreign.weighted)] if self._foreign else []
            weights = functools.partial(path_weights, weighted) if weighted else None
            reader = self._threads.reader = Reader(
                lexicons,
                guessers,
                self.normalise,
                self._ranker,
                self.shows_morphs,
                self._spellings,
                weights,
                self.small_letters,
            )
        return reader

    @functools.cached_property
    def key(self) -> str:
        """A digest of the networks, for the cache keys of what is made from them."""
        if origin := self.built or self._foreign:
            return content_key([origin.key, repr([*map(len, self._networks)])])
        parts = ([b"", *(packed.dumps(each, for_lookup=False) for each in kind)] for kind in self._networks)
        return content_key(part for kind in parts for part in kind)

    @property
    def warnings(self) -> list[str]:
        """What compiling or converting the morphology warned of."""
        return (
            [*map(str, self.built.warnings)]
            if self.built
            else [*(self._foreign.notes if self._foreign else ())]
        )

    @property
    def source_files(self) -> list[Path]:
        """Every file that the analyser was made from, with its tag table."""
        files = list(self._foreign.files) if self._foreign else []
        if self.settings and self.files:
            files = [
                self.settings.folder / SETTINGS_FILE,
                *(path for kind in self.files.sources for path in kind),
            ]
        table = [Path(self._working_folder, self._table_path)] if self._table_path else []
        return list(dict.fromkeys([*files, *table]))

    @functools.cached_property
    def respellings(self) -> dict[str, str]:
        """For text in NFC, the other spellings that someone else's lexicon has for its letters."""
        return (
            dict(pair for each in self._networks[0] for pair in odd_spellings(each)) if self._foreign else {}
        )

    def raw_networks(self, guessed: bool) -> tuple[Network, ...]:
        """The lexicon's networks or the guesser's, with any flag diacritics that lookup obeys."""
        return self._networks[guessed]

    def loose_networks(self, guessed: bool) -> tuple[Network, ...]:
        """As `raw_networks`, but with the flags read as empty, so that there may be too many paths."""
        return tuple(map(ignore_flags, self._networks[guessed]))

    def stems_and_tags(self, network: Network) -> Network:
        """One of the analyser's networks, with nothing but stems and tags on its upper side. Not minimal."""
        return stems_and_tags(network, self.shows_morphs)

    @functools.cached_property
    def lexicon_networks(self) -> tuple[Network, ...]:
        """With the flag diacritics compiled away, which may take long or raise `LimitError`."""
        return self._without_flags(False)

    @functools.cached_property
    def guesser_networks(self) -> tuple[Network, ...]:
        return self._without_flags(True)

    @functools.cached_property
    def lemmatiser(self) -> Lemmatiser:
        return Lemmatiser(*self._networks, self.generate)

    @functools.cached_property
    def free_forms(self) -> FreeForms:
        from xle_bridge.morphology.free_forms import FILE_NAME, FreeForms

        if self.settings and (path := self.settings.folder / FILE_NAME).exists():
            return FreeForms.load(path, self.all_tags(), self.normalise)
        return FreeForms({})

    @functools.cached_property
    def table(self) -> TagTable | None:
        from xle_bridge.tags.table import TagTable

        if self._table_path is None:
            return None
        has_moved = self._working_folder not in ("", os.path.realpath(os.curdir))
        return TagTable.load(Path(self._working_folder, self._table_path) if has_moved else self._table_path)

    @functools.cached_property
    def meanings(self) -> Meanings:
        return Meanings(marshal.loads(self._effects or self._read_effects()))

    @functools.cached_property
    def _generators(self) -> list[list[Callable[[str, int], list[str]]]]:
        uncut = self._foreign.uncut if self._foreign else {}
        return [
            [LongestMatch(uncut[each]) if each in uncut else Lookup(each, "down").strings for each in kind]
            for kind in self._networks
        ]

    @functools.cached_property
    def _abbreviations(self) -> Abbreviations:
        return Abbreviations.of_pack(self.settings.folder if self.settings else None, self.normalise)

    def _join_initials(self, pieces: list[str]) -> list[str]:
        return self._abbreviations.joined(pieces)

    def _read_effects(self) -> bytes:
        if self.table is not None:
            return marshal.dumps(self.table.effects())
        # Without a table, conventional tag names still say something.
        from xle_bridge.tags.drafting import draft_table

        return marshal.dumps(draft_table(self.all_tags()).effects())

    def _without_flags(self, guessed: bool) -> tuple[Network, ...]:
        def eliminated(number: int, network: Network) -> Network:
            if self._flags.isdisjoint(network.alphabet):
                return network
            key = content_key([source_key(__name__), self.key, repr((guessed, number))])
            return packed.loads(
                cached("flagless", key, lambda: packed.dumps(eliminate_flags(network), for_lookup=False))
            )

        files = self._reference.transducers if self._reference else ()
        with guarded(", ".join(map(str, files)) or "<network>"):
            return tuple(eliminated(*each) for each in enumerate(self._networks[guessed]))

    def _describe(self, word: str, guess: bool, unlikely: bool) -> list[_Described]:
        from xle_bridge.morphology.analysis import Morpheme

        reader, cutter = self.reader, Cutter(self.shows_morphs)
        word = reader.normal(word)
        paths, guessed = reader.likeliest(word, guess, unlikely)
        described = []
        for path in paths:
            cutter.cut(path)
            morphemes = tuple([_shared(Morpheme, each) for each in cutter.morphemes()])
            tags = tuple([morpheme.text for morpheme in morphemes if morpheme.is_tag])
            lemma = decoded(self.lemmatiser.lemma(encoded(word), cutter))
            described.append((string_of(path), lemma, tags, self.meanings.of(tags), guessed, morphemes))
        return described


@functools.lru_cache(_REMEMBERED_WORDS)
def _shared(kind: type[Morpheme], fields: tuple[str, bool, str | None]) -> Morpheme:
    """Most morphemes are the same few tags, which need not fill the memory."""
    return kind(*fields)


@functools.lru_cache(_REMEMBERED_ANALYSERS)
def _reopened(kind: type[Analyser], reference: Reference) -> Analyser:
    """A pool may send the analyser with every task, and it is opened only for the first."""
    _, pack, files, lexicons, table, (side, tags, _) = reference
    if pack is None:
        return kind.from_transducers(files, lexicons=lexicons, table=table, written_side=side, tags=tags)
    return kind.load(pack, lexicons=lexicons, table=table)
