"""The words of a sentence as they are written, each with what the solution and the tag table say of it."""

from __future__ import annotations

import itertools
import unicodedata
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from pathlib import Path

from xle_bridge.lfg.output.layout import is_sublexical
from xle_bridge.lfg.parser import Parser
from xle_bridge.lfg.results import Solution
from xle_bridge.lfg.structures import FStructure, SemanticForm
from xle_bridge.lfg.tokens import split_at_spaces
from xle_bridge.lfg.trees import Tree
from xle_bridge.lfg.words import WordFinder
from xle_bridge.limits import LONGEST_WORD
from xle_bridge.tags.table import TagTable
from xle_bridge.xle.export.config import GENERATED_FILES
from xle_bridge.xle.export.retagging import Retagger
from xle_bridge.xle.transducers import Morpheme

TABLE_FILE = "tags.tsv"
_SKIPPED = "TOKEN"


@dataclass(eq=False)
class WrittenWord:
    """A stretch of the sentence without a space. `token` is its number in the solution, if it is in one."""

    index: int
    form: str
    has_space_after: bool
    token: int | None = None
    category: str = ""
    structure: FStructure | None = None
    has_pred: bool = False
    is_first: bool = False  # nothing but punctuation is before it
    is_last: bool = False
    previous: str = ""  # the forms of its neighbours
    following: str = ""
    morphemes: tuple[Morpheme, ...] = ()
    lemma: str = ""
    upos: str = ""
    feats: dict[str, str] = field(default_factory=dict)

    @property
    def tags(self) -> list[str]:
        return [part.text for part in self.morphemes if part.is_tag]


class WordReader:
    """It uses the tag table of the bundle that the grammar loads, if it loads one."""

    def __init__(self, parser: Parser) -> None:
        self._finder, self._lexicon = WordFinder(parser.grammar), parser.grammar.lexicon
        bundles = [path.parent for path in parser.grammar.files if path.name == GENERATED_FILES["tags"]]
        self._folders = [Path(parser.grammar.path).parent, *bundles]
        path = next(filter(Path.is_file, (folder / TABLE_FILE for folder in bundles)), None)
        self.table = TagTable.load(path) if path else None
        self._retagger = self.table and Retagger(self.table)

    def companion(self, *names: str) -> Path | None:
        """Find a file beside the grammar's main file, or else in its bundle."""
        return next(filter(Path.exists, (folder / name for folder in self._folders for name in names)), None)

    def words(self, sentence: str, solution: Solution | None) -> list[WrittenWord]:
        """Cut the sentence where the solution does. Together the forms are the whole sentence."""
        if solution:
            tokens = solution.tokens
        else:
            tokens = [token for each in split_at_spaces(sentence, lambda _: False) for token in each[-1]]
        trees = _word_trees(solution) if solution else {}
        skipped = {token for token, tree in trees.items() if tree.category == _SKIPPED}
        words = list(_aligned(sentence, tokens, skipped))
        seen: set[int | None] = {None}
        for word in words:
            if solution and word.token is not None and word.token not in seen:
                self._read(word, trees[word.token], solution)
            elif not solution or word.token is None:
                word.token = None
                self._look_up(word)
            seen.add(word.token)
            self._describe(word)
        spoken = [word.index for word in words if word.upos != "PUNCT"] or [0]
        for word in words:
            word.is_first, word.is_last = word.index <= spoken[0], word.index >= spoken[-1]
        for word, following in itertools.pairwise(words):
            word.following, following.previous = following.form, word.form
        return words

    def _read(self, word: WrittenWord, tree: Tree, solution: Solution) -> None:
        assert word.token is not None
        word.category, word.structure = tree.category.partition("[")[0], solution.fstructure_of(tree)
        meaning = word.structure.attributes.get("PRED")
        word.has_pred = isinstance(meaning, SemanticForm) and meaning.token == word.token
        token, parts = solution.tokens[word.token], solution.morphemes[word.token]
        if parts == [token]:
            if word.category == _SKIPPED or self.table:
                self._look_up(word)
            if isinstance(meaning, SemanticForm) and word.has_pred and meaning.name != "pro":
                word.lemma = meaning.name
            return
        found = (each for each in self._finder.analyses(token) if [part.text for part in each] == parts)
        word.morphemes = next(found, ())

    def _look_up(self, word: WrittenWord) -> None:
        found = self._finder.analyses(word.form) if len(word.form) <= LONGEST_WORD else []
        if found:
            word.morphemes = min(zip(self._finder.preferences.of(found), found, strict=True))[1]
        elif word.form in self._lexicon.headwords:
            heads = (head for head, _ in self._lexicon.unexpanded(word.form, word.form, True))
            word.category = next((head.rule_category.partition("[")[0] for head in heads), word.category)

    def _describe(self, word: WrittenWord) -> None:
        if self._retagger:
            word.morphemes = tuple(
                Morpheme(text, part.is_tag)
                for part in word.morphemes
                for text in (self._retagger.untagged([part.text]) if part.is_tag else [part.text])
                if not (part.is_tag and self._is_added(text))
            )
        word.lemma = _lemma(word) or word.lemma
        if self.table and word.tags:
            upos, word.feats = self.table.universal(word.tags)
            word.upos = "" if upos == "X" else upos
        kinds = {unicodedata.category(char)[0] for char in word.form}
        if not word.upos and (kinds in ({"P"}, {"S"}) or word.form.isdecimal()):
            word.upos = "PUNCT" if "P" in kinds else "SYM" if "S" in kinds else "NUM"
            word.lemma = word.lemma or word.form

    def _is_added(self, tag: str) -> bool:
        row = self.table and self.table.row(tag)
        return bool(row and row.is_added)


def _lemma(word: WrittenWord) -> str:
    """The earlier members of a compound stay as they are written, if the start of the last can be found."""
    *earlier, last = [part.text for part in word.morphemes if not part.is_tag] or [""]
    starts = (word.form.rfind(last[:length], 1) for length in range(len(last), 1, -1)) if earlier else ()
    start = next((each for each in starts if each > 0), None)
    return (word.form[:start] if start else "".join(earlier)) + last


def _word_trees(solution: Solution) -> dict[int, Tree]:
    """For each token, the node of its word category."""
    trees: dict[int, Tree] = {}
    waiting = [solution.tree]
    while waiting:
        tree = waiting.pop()
        if tree.word or is_sublexical(tree):
            trees.setdefault(solution.tokens_of(tree)[0], tree)
        else:
            waiting += tree.daughters
    return trees


def _aligned(sentence: str, tokens: Sequence[str], skipped: Container[int | None]) -> Iterator[WrittenWord]:
    """A tokenizer may change, drop or add characters, so its tokens are matched letter by letter."""
    chunks = sentence.split()
    written = [char.lower() for chunk in chunks for char in chunk]
    letters = [(char.lower(), n) for n, token in enumerate(tokens) for char in token if not char.isspace()]
    owners: list[int | None] = [n for _, n in letters]
    if written != (cut := [char for char, _ in letters]):
        owners = []
        for _, start, end, first, last in SequenceMatcher(None, written, cut, autojunk=False).get_opcodes():
            owners += [
                letters[min(first + n, last - 1)][1] if last > first else None for n in range(end - start)
            ]
    index, remaining = 0, iter(owners)
    for chunk in chunks:
        own = list(itertools.islice(remaining, len(chunk)))
        is_mark = [unicodedata.category(char)[0] == "P" for char in chunk]
        inside = [at for at, each in enumerate(is_mark) if not each]
        for at in range(len(chunk)):
            # A joiner or a letter that was dropped stays with its word, and a skipped word sheds its marks.
            if own[at] is None and not is_mark[at]:
                own[at] = own[at - 1] if at else next((each for each in own if each is not None), None)
            elif own[at] in skipped and inside and not inside[0] <= at <= inside[-1]:
                own[at] = None
        start = 0
        for (token, _), run in itertools.groupby(zip(own, is_mark, strict=True), _word_of):
            end = start + len(list(run))
            yield WrittenWord(index, chunk[start:end], end == len(chunk), token)
            index, start = index + 1, end


def _word_of(letter: tuple[int | None, bool]) -> tuple[int | None, bool]:
    token, is_mark = letter
    return token, token is None and is_mark
