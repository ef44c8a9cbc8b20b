"""Counting solutions for a bundle's self-test."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from xle_bridge.cache import cached, content_key, source_key
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_bytes
from xle_bridge.lfg.parser import Parser
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.testfile import Count
from xle_bridge.xle.transducers import readable_file

_SECONDS_FOR_A_WORD = 5


def count_solutions(path: Path, sentences: Sequence[str]) -> list[Count]:
    """The count of each sentence, which is negative where it is not known.

    A grammar that cannot be loaded gives no error here, since `check` reports its faults.
    """
    try:
        grammar = Grammar(path)
        config = grammar.morphology
        transducers = (
            file for line in (config.tokenizers, *config.use_first, *config.use_all) for file in line
        )
        files = [*grammar.files, *map(readable_file, transducers)]
        key = content_key([source_key(__name__), *sentences, *map(read_bytes, files)])
        stored = cached("self-test", key, lambda: " ".join(map(str, _counts(path, sentences))).encode())
    except InputError:
        return [Count(-1)] * len(sentences)
    return [Count.read(text) or Count(-1) for text in stored.decode().split()]


def _counts(path: Path, sentences: Sequence[str]) -> list[Count]:
    parser = Parser(path)
    results = (parser.parse(sentence, timeout=_SECONDS_FOR_A_WORD) for sentence in sentences)
    return [Count(-1) if result.errors else result.count for result in results]
