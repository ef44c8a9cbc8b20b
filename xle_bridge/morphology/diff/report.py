"""A comparison of two morphologies, as text and as JSON."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from xle_bridge.morphology.coverage import KNOWN
from xle_bridge.morphology.diff.results import Change, CorpusChange, Diff, Group
from xle_bridge.text.columns import width

JSON_VERSION = 1
_PARTS = {"words": "in the lexicon", "compounds": "in compounds", "guesses": "in the guesser"}
_SAME = "No difference: both have the same pairs of word and analysis."
_NOT_EXACT = (
    "Not proved complete: in some loops the two align word and analysis too differently, and only their "
    "shortest paths were compared. Each example holds, but counts may be off and changes may be missing."
)


def as_json(diff: Diff) -> str:
    def group(each: Group) -> dict[str, object]:
        return asdict(each) | {"examples": [pair._asdict() for pair in each.examples]}

    def change(each: Change) -> dict[str, object]:
        return vars(each) | {"by_tags": [*map(group, each.by_tags)], "by_lemma": [*map(group, each.by_lemma)]}

    report = {
        "format": "xle-bridge diff",
        "version": JSON_VERSION,
        "same": diff.is_same,
        "exact": diff.is_exact,
        "changes": [*map(change, diff.changes)],
        "corpus": diff.corpus and asdict(diff.corpus),
    }
    return json.dumps(report, ensure_ascii=False, indent=1) + "\n"


def as_text(diff: Diff, top: int, top_of_later_parts: int) -> str:
    """Compounds and guesses mostly repeat the change to plain words, so they may be given fewer lines."""
    blocks = [
        "\n".join(_change(each, top if each.part == diff.changes[0].part else top_of_later_parts))
        for each in diff.changes
    ]
    if not diff.is_exact:
        blocks.append(_NOT_EXACT)
    elif not diff.changes:
        blocks.append(_SAME)
    if diff.corpus:
        blocks.append("\n".join(_corpus(diff.corpus, top)))
    return "\n\n".join(blocks) + "\n"


def _counted(count: int | None, noun: str) -> str:
    return f"infinitely many {noun}s" if count is None else f"{count:,} {noun}{'s' * (count != 1)}"


def _change(change: Change, top: int) -> Iterator[str]:
    yield f"{change.kind.capitalize()} {_PARTS[change.part]}: {_counted(change.pairs, 'pair')}"
    for noun, count, groups in (
        ("tag sequence", change.tag_sequences, change.by_tags[:top]),
        ("lemma", change.lemmas, change.by_lemma[:top]),
    ):
        shown = f", of which the first {len(groups)}" if 0 < len(groups) != count else ""
        yield f"  {_counted(count, noun)}{shown}{':' * bool(groups)}"
        yield from _rows(groups)


def _rows(groups: Sequence[Group]) -> Iterator[str]:
    has_tokens = any(group.tokens for group in groups)
    rows = [
        [
            group.name or "(none)",
            _counted(group.pairs, "pair"),
            *[_counted(group.tokens, "token")] * has_tokens,
            "".join(f"{pair.word}  {pair.analysis}" for pair in group.examples[:1]),
        ]
        for group in groups
    ]
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell + " " * (size - width(cell)) for cell, size in zip(row, widths, strict=True))
        yield f"    {'  '.join(cells)}".rstrip()


def _corpus(corpus: CorpusChange, top: int) -> Iterator[str]:
    changed = sum(word.tokens for word in corpus.words)
    yield (
        f"Changed in the corpus: {changed:,} of {_counted(corpus.tokens, 'token')} "
        f"({changed / max(corpus.tokens, 1):.2%}), {len(corpus.words):,} of {_counted(corpus.types, 'type')}"
    )
    if corpus.words:
        lost = sum(word.tokens for word in corpus.words if word.before == KNOWN != word.after)
        gained = sum(word.tokens for word in corpus.words if word.before != KNOWN == word.after)
        yield f"  No longer known: {_counted(lost, 'token')}. Newly known: {_counted(gained, 'token')}."
    for word in corpus.words[:top]:
        verdicts = f", was {word.before} and is {word.after}" if word.before != word.after else ""
        yield f"  {word.word}: {_counted(word.tokens, 'token')}{verdicts}"
        yield from (f"    - {analysis}" for analysis in word.lost)
        yield from (f"    + {analysis}" for analysis in word.gained)
    if len(corpus.words) > top:
        yield f"  and {len(corpus.words) - top:,} more"
