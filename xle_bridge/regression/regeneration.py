"""Judging what a suite's sentence regenerates."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.regression.results import Change

if TYPE_CHECKING:
    from xle_bridge.lfg.generation.generator import GenerationResult

_MOST_SHOWN = 10


class Regeneration(NamedTuple):
    """The attributes to regenerate with, as for `Generator`."""

    addable: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()


def settings_for(
    regenerate: bool, addable: Iterable[str], ignore: Iterable[str], engine: str
) -> Regeneration | None:
    """The settings of a run, which must fit together."""
    settings = Regeneration(
        *(tuple(each.split() if isinstance(each, str) else each) for each in (addable, ignore))
    )
    if any(settings) and not regenerate:
        raise InputError("--addable and --ignore go with --regenerate")
    if regenerate and engine != "builtin":
        raise InputError("--regenerate uses the built-in generator; run it without --engine xle")
    return settings if regenerate else None


class Regenerated(NamedTuple):
    """What a baseline keeps. `sentences` is None where a limit cut the list short."""

    comes_back: bool
    sentences: tuple[str, ...] | None


def regenerated(result: GenerationResult) -> Regenerated:
    return Regenerated(bool(result.comes_back), None if result.is_cut_short else tuple(result.sentences))


def only_in(mine: Regenerated, other: Regenerated) -> tuple[Change, ...]:
    if mine.sentences is None or other.sentences is None:
        return ()
    extra = [f"the sentence {each}" for each in mine.sentences if each not in other.sentences]
    rest = [f"{len(extra) - _MOST_SHOWN} more sentences"] * (len(extra) > _MOST_SHOWN)
    return tuple(map(Change, [*extra[:_MOST_SHOWN], *rest]))


def differences(old: Regenerated, new: Regenerated) -> list[str]:
    lines = ["it now comes back"] * (new.comes_back and not old.comes_back)
    if (old.sentences is None) != (new.sentences is None):
        lines.append(
            f"regenerating {'now reaches' if new.sentences is None else 'no longer reaches'} a limit"
        )
    for word, changes in (("lost", only_in(old, new)), ("gained", only_in(new, old))):
        lines += [f"{word} {change.reading}" for change in changes]
    return lines


def failure(result: GenerationResult) -> list[str]:
    """Why the sentence does not come back."""
    instead = [f"it gives {result.packed}"] if 0 < len(result.sentences) <= _MOST_SHOWN else []
    causes = result.reasons or filter(None, [result.incomplete])
    return ["the sentence does not come back from its f-structure", *instead, *causes]
