"""Trial builds of a pack, whose own rules then say which candidates are forms of other words."""

import shutil
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from xle_bridge import Analyser
from xle_bridge.morphology.analysis import morphemes_of
from xle_bridge.transducer.lookup import Lookup

from .entries import Entry, entry
from .recipe import pattern

_MOST_READINGS = 100


class Trial:
    """The pack with the word list `lexicon` in place of its derived ones.

    A reading does not count if one of its morphemes matches `ignored`.
    """

    def __init__(self, pack: Path, lexicon: str, ignored: str) -> None:
        with TemporaryDirectory() as scratch:
            copy = Path(scratch, pack.resolve().name)
            shutil.copytree(pack, copy, ignore=shutil.ignore_patterns("derived-*", "guesser.tsv"))
            (copy / "lexicon/derived-trial.tsv").write_text(lexicon, encoding="utf-8")
            self._analyser = Analyser.load(copy)
        self._walker = Lookup(self._analyser.lexicon_networks[0]).walker
        self._is_ignored = pattern(ignored).match
        self.readings = cache(self._readings)

    def knows(self, word: str) -> bool:
        """Whether the analyser reads the word without guessing, in any spelling that it accepts."""
        return bool(self._analyser.analyse(str(word), guess=False))

    def _readings(self, word: str) -> tuple[Entry, ...]:
        """Each reading of this very spelling: its stems joined by spaces, with the fact `tags`."""
        return tuple(
            entry(
                " ".join(each.text for each in path if not each.is_tag),
                tags=tuple(each.text for each in path if each.is_tag),
            )
            for path in map(morphemes_of, self._walker.paths(str(word), _MOST_READINGS))
            if not any(map(self._is_ignored, map(str, path)))
        )
