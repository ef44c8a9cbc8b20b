"""Counting solutions for a bundle's self-test."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.lfg.parser import Parser
from xle_bridge.xle.syntax.testfile import Count

_SECONDS_FOR_A_WORD = 5


def count_solutions(grammar: Path, sentences: Sequence[str]) -> list[Count]:
    """The count of each sentence, which is negative where it is not known.

    A grammar that cannot be loaded gives no error here, since `check` reports its faults.
    """
    try:
        parser = Parser(grammar)
        results = (parser.parse(sentence, timeout=_SECONDS_FOR_A_WORD) for sentence in sentences)
        return [Count(-1) if result.errors else result.count for result in results]
    except InputError:
        return [Count(-1)] * len(sentences)
