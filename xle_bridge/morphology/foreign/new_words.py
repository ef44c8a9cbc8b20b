"""A user's own words for someone else's transducer, each inflected like a word that the transducer has.

A model's forms all contain the start of its lemma. The new lemma must end as the model does after that start,
and its own start takes the model's place.
"""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import raise_any
from xle_bridge.files.tables import read_rows
from xle_bridge.limits import guarded
from xle_bridge.morphology.readings import MORPH_SIGN, SEPARATOR
from xle_bridge.transducer.combining import union
from xle_bridge.transducer.flags import eliminate_flags, is_flag
from xle_bridge.transducer.network import EPSILON, SPECIAL_SYMBOLS, Label, Network, NetworkBuilder
from xle_bridge.transducer.operations import minimise, transduce
from xle_bridge.transducer.sampling import is_silent, samples

COLUMNS = ("lemma", "like", "note")
_SYNONYMS = {"class": "like", "model": "like", "inflects like": "like"}
# Placeholders for the lemma in the analysis, and for its start in the word, in three cases.
_LEMMA, _START, _CAPITALISED, _CAPITALS = "@_LEMMA_@", "@_START_@", "@_Start_@", "@_START_IN_CAPITALS_@"
_WORDS_IN_A_BATCH = 50


class _Model(NamedTuple):
    """A word's forms with placeholders. Its lemma's `ending` is not in all of them, as `changed` shows."""

    forms: Network
    ending: str
    changed: str


def network_of_new_words(paths: Sequence[Path], networks: Sequence[Network], shows_morphs: bool) -> Network:
    """The forms of the words in these lexicons, whose columns are the lemma and the word that it is like."""
    model_of = functools.cache(lambda like: _model(like, networks, shows_morphs))
    parts, errors = [Network.of([], [])], []
    for path in paths:
        for place, (lemma, like, _) in read_rows(path, COLUMNS, 2, synonyms=_SYNONYMS):
            with guarded(*place):
                model = model_of(like) or model_of(unicodedata.normalize("NFC", like))
                lemma = (
                    lemma if model and lemma.endswith(model.ending) else unicodedata.normalize("NFC", lemma)
                )
                if model is None:
                    advice = "with --fst, the second column names a lemma to inflect like"
                    errors.append(place.error(f"the transducer has no lemma '{like}'; {advice}"))
                elif not lemma.endswith(model.ending):
                    errors.append(
                        place.error(
                            f"'{lemma}' cannot inflect like '{like}', whose '{model.ending}' changes in "
                            f"'{model.changed}'; choose a word that ends as '{lemma}' does"
                        )
                    )
                else:
                    parts.append(_inflected(lemma, model))
                if len(parts) > _WORDS_IN_A_BATCH:
                    parts = [minimise(union(parts))]
    raise_any(errors)
    return minimise(union(parts))


def _model(like: str, networks: Sequence[Network], shows_morphs: bool) -> _Model | None:
    """`like` is a lemma, perhaps with its first tags to tell it from another."""
    symbols = {symbol for network in networks for symbol in network.alphabet}
    tags = sorted(
        (symbol for symbol in symbols if len(symbol) > 1 and not is_flag(symbol)), key=len, reverse=True
    )
    lemma, *rest = re.split(f"({'|'.join(map(re.escape, tags)) or '(?!)'})", like)
    if not (lemma := lemma.rstrip(SEPARATOR)) or "".join(rest[1::2]).strip(SEPARATOR):
        return None
    own = [eliminate_flags(_forms_of(network, lemma, rest[::2], shows_morphs)) for network in networks]
    forms = minimise(union([Network.of([], []), *own]))
    if not forms.finals:
        return None
    changed = ""
    for length in range(len(lemma), 0, -1):
        lacking = _with_placeholder(forms, lemma[:length], is_found=False)
        if not lacking.finals:
            return _Model(
                minimise(_with_placeholder(forms, lemma[:length], is_found=True)), lemma[length:], changed
            )
        changed = changed or min((sample.word for sample in samples(lacking, 20)), key=len, default="")
    builder = NetworkBuilder()
    start, end = builder.new_state(), builder.new_state()
    builder.add_path(0, (), [_START], start)
    builder.add_network(start, forms, end)
    builder.finals.add(end)
    return _Model(builder.network(), lemma, changed)


def _forms_of(network: Network, lemma: str, tags: Sequence[str], shows_morphs: bool) -> Network:
    """The paths whose only stem is `lemma`, with these tags next. The stem becomes a placeholder."""
    wanted = [*lemma, *tags]

    # A state is how many of the wanted symbols have come, and whether a morph is being spelled.
    def step(state: tuple[int, bool], upper: str, lower: str) -> list[tuple[list[Label], tuple[int, bool]]]:
        done, in_morph = state
        is_tag = len(upper) > 1 and upper not in SPECIAL_SYMBOLS
        if is_silent(upper):
            return [([(upper, lower)], state)]
        if done < len(wanted) and upper == wanted[done] and (is_tag or not in_morph):
            return [([(upper if is_tag else EPSILON if done else _LEMMA, lower)], (done + 1, False))]
        if 0 < done < len(lemma):
            return []
        if is_tag:
            return [([(upper, lower)], (done, False))] if done in (0, len(wanted)) else []
        if upper == SEPARATOR or in_morph or (shows_morphs and upper == MORPH_SIGN):
            return [([(upper, lower)], (done, upper != SEPARATOR))]
        return []

    return transduce(network, (0, False), step, lambda state: [()] * (state[0] == len(wanted)))


def _with_placeholder(forms: Network, start: str, *, is_found: bool) -> Network:
    """The forms that contain `start`, with a placeholder for its first occurrence; or those that do not."""

    # A state is the letters that are held back as a possible match, or None after the match.
    def step(held: str | None, upper: str, lower: str) -> list[tuple[list[Label], str | None]]:
        if held is None or not lower:
            return [([(upper, lower)], held)]
        letters, written = [*held, lower], [(upper, EPSILON)]
        while not start.lower().startswith("".join(letters).lower()):
            written.append((EPSILON, letters.pop(0)))
        held = "".join(letters)
        if held.lower() != start.lower():
            return [(written, held)]
        placeholder = _START if held == start else _CAPITALS if held[1:].isupper() else _CAPITALISED
        return [([*written, (EPSILON, placeholder)], None)]

    def finish(held: str | None) -> list[list[Label]]:
        return [[(EPSILON, letter) for letter in held or ""]] if (held is None) == is_found else []

    nothing: str | None = ""
    return transduce(forms, nothing, step, finish)


def _inflected(lemma: str, model: _Model) -> Network:
    start = lemma.removesuffix(model.ending)
    spelled = {_START: start, _CAPITALISED: start[:1].upper() + start[1:], _CAPITALS: start.upper()}

    def step(_: int, upper: str, lower: str) -> list[tuple[list[Label], int]]:
        if upper == _LEMMA:
            return [([*((letter, EPSILON) for letter in lemma), (EPSILON, lower)], 0)]
        return [
            ([(EPSILON, letter) for letter in spelled[lower]] if lower in spelled else [(upper, lower)], 0)
        ]

    return transduce(model.forms, 0, step)
