"""Noticing text that a morphology cannot be meant for: another script or language, or a legacy font."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import EncodingError

FILE = "misfits.toml"
VERSION = 1
_LATIN = "Latin"
_MOST_WORDS_JUDGED = 600
# Fewer Latin words than this are names or abbreviations, and fewer words than this tell no language.
_FEWEST_WORDS = 8
_FEWEST_LETTERS_OF_A_SCRIPT = 10
# Shares of the words.
_OWN_SCRIPT_FITS = 0.05
_KNOWN_FITS = 0.2
_FONT_SHOWS = 0.3
_LANGUAGE_SHOWS = 0.15
_OWN_LANGUAGE_SHOWS = 0.01


class Mismatch(NamedTuple):
    """Why a text does not suit a morphology.

    `is_total` if nothing in the text is of the morphology's language.
    """

    cause: str
    is_total: bool


class _Font(NamedTuple):
    name: str
    pattern: re.Pattern[str] | None
    advice: str


class _Facts(NamedTuple):
    fonts: Sequence[_Font] = ()
    languages: Sequence[tuple[str, frozenset[str]]] = ()
    own_words: frozenset[str] = frozenset()


class ScriptDetector:
    """Tells whether a text is in another script, language or font than a morphology's.

    `alphabet` has the symbols of the morphology, and `folder` is its pack's, if it has one.
    """

    def __init__(
        self, language: str, alphabet: Iterable[str], is_word: Callable[[str], bool], folder: Path | None
    ) -> None:
        self._language = language
        self._is_word = is_word
        self._path = folder / FILE if folder else None
        letters = Counter(_script(symbol) for symbol in alphabet if len(symbol) == 1 and symbol.isalpha())
        # A morphology for another script still spells a few Latin letters, for abbreviations and names.
        others = {name for name, count in letters.items() if count >= _FEWEST_LETTERS_OF_A_SCRIPT} - {_LATIN}
        self._scripts = others or set(letters)

    def find(self, text: str) -> Mismatch | None:
        words = _sample(text)
        scripts = [{_script(char) for char in word if char.isalpha()} for word in words]
        own = sum(not self._scripts.isdisjoint(each) for each in scripts)
        if not words or not self._scripts:
            return None
        if own > _OWN_SCRIPT_FITS * len(words):
            return self._other_language(words)
        if sum(map(self._is_word, filter(str.isalpha, words))) >= _KNOWN_FITS * len(words):
            return None
        is_mixed = any(_script(char) in self._scripts for char in set(text) if char.isalpha())
        if cause := self._damage(words) or self._font(words):
            return Mismatch(cause, not is_mixed)
        script = next((name for name, _ in Counter(n for each in scripts for n in each).most_common(1)), None)
        if is_mixed or script is None or (script == _LATIN and len(words) < _FEWEST_WORDS):
            return None
        cause = f"the text is in the {script} script, which {self._language} is not for"
        if script != _LATIN:
            return Mismatch(f"{cause}; is it in another language?", True)
        fonts = ", ".join(font.name for font in self._facts.fonts)
        legacy = f"a legacy font encoding ({fonts})" if fonts else "a legacy font encoding"
        return Mismatch(f"{cause}; it is in another language, in transliteration, or in {legacy}", True)

    def explain(self, error: EncodingError) -> InputError:
        """The error, with the font named if the bytes look like one."""
        words = [word for word in _sample(error.sample.decode("latin-1")) if not word.isascii()]
        is_mostly_utf8 = error.sample.decode(errors="replace").count("\ufffd") < len(words)
        cause = None if is_mostly_utf8 else self._font(words)
        return InputError(cause, error.path, error.line) if cause else error

    @functools.cached_property
    def _facts(self) -> _Facts:
        return _read_facts(self._path) if self._path and self._path.is_file() else _Facts()

    def _damage(self, words: Sequence[str]) -> str | None:
        if 2 * sum("??" in word or "\ufffd" in word for word in words) > max(len(words), 2):
            return "the letters were lost when the text was saved; save the original again, as UTF-8"
        restored = ("".join(map(_as_byte, word)).encode("latin-1").decode(errors="ignore") for word in words)
        foreign = ({_script(char) for char in word if not char.isascii()} for word in restored)
        if 2 * sum(not self._scripts.isdisjoint(each) for each in foreign) > len(words):
            return "the text is UTF-8 that was opened as Windows-1252; open the original as UTF-8"
        return None

    def _font(self, words: Sequence[str]) -> str | None:
        def count(font: _Font) -> int:
            return sum(1 for word in words if font.pattern and font.pattern.search(word))

        font = max(self._facts.fonts, key=count, default=None)
        if font is None or count(font) <= _FONT_SHOWS * len(words):
            return None
        advice = f": {font.advice}" if font.advice else ""
        return f"the text looks like {font.name}, a legacy font encoding; convert it to Unicode first{advice}"

    def _other_language(self, words: Sequence[str]) -> Mismatch | None:
        if len(words) < _FEWEST_WORDS or not self._facts.languages:
            return None
        counts = Counter(unicodedata.normalize("NFC", word).strip(".,;:!?\"'()।॥“”‘’") for word in words)
        own = sum(counts[word] for word in self._facts.own_words)
        other, name = max((sum(counts[word] for word in common), n) for n, common in self._facts.languages)
        if other < max(3, _LANGUAGE_SHOWS * len(words)) or own > _OWN_LANGUAGE_SHOWS * len(words):
            return None
        return Mismatch(f"the text looks like {name}, which {self._language} is not for", not own)


def _sample(text: str) -> list[str]:
    """Words from all over the text, numbers and lone marks apart."""
    # In some fonts the bytes of Unicode's other spaces are letters.
    chunks = re.split("[ \t\n\r]+", text)
    chunks = chunks[:: 1 + len(chunks) // _MOST_WORDS_JUDGED]
    return [chunk[:60] for chunk in chunks if re.search(r"[^\W\d_]|[\xa1-\xff\ufffd]{2}|\?\?", chunk[:60])]


@functools.cache
def _script(char: str) -> str:
    # Unicode names a letter after its script, but for the ordinal and micro signs of Latin-1.
    return _LATIN if char < "\u0370" else unicodedata.name(char, "UNKNOWN").split()[0].title()


def _as_byte(char: str) -> str:
    return char if char <= "\xff" else char.encode("cp1252", "replace").decode("latin-1")


def _read_facts(path: Path) -> _Facts:
    from xle_bridge.files.settings_file import read_settings_file

    data = read_settings_file(path, VERSION, functools.partial(unicodedata.normalize, "NFC"))
    data.only("version", "font", "language", "own_words")
    fonts = [each.only("name", "pattern", "advice") for each in data.sections("font")]
    languages = [each.only("name", "words") for each in data.sections("language")]
    return _Facts(
        [_Font(font.text("name"), font.pattern("pattern"), font.text("advice", "")) for font in fonts],
        [(language.text("name"), frozenset(language.words("words"))) for language in languages],
        frozenset(data.words("own_words")),
    )
