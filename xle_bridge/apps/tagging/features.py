"""What the sequence model sees of a word and its neighbours.

The plain features are those of the Tamil shallow parser; the morphological ones extend the Marathi paper's.
Models store these names, so a change of meaning needs a new model version.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from xle_bridge.apps.tagging.evidence import Evidence
from xle_bridge.apps.tagging.words import details_of
from xle_bridge.files.conllu import Token
from xle_bridge.morphology.analysis import Analysis

_LONGEST_PREFIX = 4
_LONGEST_SUFFIX = 6
_EDGE = "<edge>"


class Profile(NamedTuple):
    """A word's own features, and the summaries of it that its neighbours use."""

    features: tuple[str, ...] = ()
    form: str = _EDGE
    ending: str = _EDGE
    closed: str = _EDGE
    categories: str = _EDGE
    upos: str = _EDGE
    kind: str = _EDGE
    last_tag: str = _EDGE
    lemma: str = _EDGE


def profile(word: Evidence, morphology: bool) -> Profile:
    form = "0" if word.shape == "digits" else word.form
    closed = "|".join(word.closed) or word.shape
    features = [
        "bias",
        f"w={form}",
        f"shape={word.shape}",
        f"closed={closed}",
        f"length={min(len(form), 12) // 2}",
    ]
    features += [f"may be={tag}" for tag in word.closed]
    features += [f"prefix={form[:size]}" for size in range(1, min(_LONGEST_PREFIX + 1, len(form)))]
    features += [f"suffix={form[-size:]}" for size in range(1, min(_LONGEST_SUFFIX + 1, len(form)))]
    if not morphology:
        return Profile(tuple(features), form, form[-3:], closed)
    if not word.readings:
        shape = word.shape
        return Profile((*features, "no reading"), form, form[-3:], closed, shape, shape, shape, shape, form)
    best, likely = word.readings[0], word.readings[: word.likely]
    source = "guessed " if best.guessed else ""
    categories = source + "|".join(sorted({reading.upos for reading in likely}))
    morphs = [str(morpheme) for morpheme in best.morphemes if morpheme.morph]
    features += [
        f"categories={categories}",
        f"best={source}{best.upos}",
        f"kind={source}{kind(best)}",
        f"tags={''.join(best.tags)}",
        f"last tags={source}{''.join(best.tags[-2:])}",
        f"lemma={best.lemma}",
        f"cost={word.cost} {best.upos}",
        f"lemma end={best.lemma[-3:]} {source}",
        f"suffixes={''.join(morphs[-2:])}",
        f"source={source}{word.mended} {best.lemma == word.form}",
        *(f"tag={source}{tag}" for tag in dict.fromkeys(best.tags)),
        *sorted({f"may be={source}{kind(reading)}" for reading in likely}),
        *sorted({f"may have={source}{tag}" for reading in likely[1:] for tag in reading.tags}),
        *sorted({f"category={source}{reading.upos}" for reading in word.readings}),
    ]
    last_tag = best.tags[-1] if best.tags else ""
    return Profile(
        tuple(features),
        form,
        form[-3:],
        closed,
        categories,
        source + best.upos,
        kind(best),
        last_tag,
        best.lemma,
    )


def kind(reading: Analysis) -> str:
    return f"{reading.upos} {reading.feats.get('VerbForm') or reading.feats.get('Case', '')}"


def sentence_features(
    tokens: Sequence[Token], profiles: Sequence[Profile], morphology: bool
) -> list[list[str]]:
    padded = [Profile(), Profile(), *profiles, Profile(), Profile()]
    rows = []
    for index, token in enumerate(tokens):
        far_left, left, word, right, far_right = padded[index : index + 5]
        row = [
            *word.features,
            f"w-2={far_left.form}",
            f"w-1={left.form}",
            f"w+1={right.form}",
            f"w+2={far_right.form}",
            f"ending-1={left.ending}",
            f"ending+1={right.ending}",
            f"closed-1={left.closed}",
            f"closed+1={right.closed}",
            f"ending,closed+1={word.ending} {right.closed}",
        ]
        if token.whole:
            row += [f"piece={min(token.piece, 1)}", f"piece,w={min(token.piece, 1)} {word.form}"]
        if morphology:
            row += [
                f"best-2={far_left.upos}",
                f"best+2={far_right.upos}",
                f"kind-1={left.kind}",
                f"kind+1={right.kind}",
                f"categories-1={left.categories}",
                f"categories+1={right.categories}",
                f"last tag-1={left.last_tag}",
                f"last tag+1={right.last_tag}",
                f"lemma-1={left.lemma}",
                f"lemma+1={right.lemma}",
                f"kind-1,kind={left.kind} {word.kind}",
                f"kind,best+1={word.kind} {right.upos}",
                f"kind-1,lemma={left.kind} {word.lemma}",
                f"w,best+1={word.form} {right.upos}",
            ]
        rows.append(row)
    return rows


def detail_features(rows: Sequence[Sequence[str]], tags: Sequence[str]) -> list[list[str]]:
    padded = [_EDGE, *tags, _EDGE, _EDGE]
    found = []
    for index, row in enumerate(rows):
        before, tag, after, later = padded[index : index + 4]
        context = [f"pos-1={tag} {before}", f"pos+1={tag} {after}", f"pos+2={tag} {after} {later}"]
        found.append([f"pos={tag}", *context, *row] if details_of(tag) else [f"pos={tag}"])
    return found
