"""From UD tags and features to the shallow tagset, and from there to chunks."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from xle_bridge.apps.chunking.patterns import Item
from xle_bridge.apps.chunking.rules import Rule, apply_rules, read_rules, to_iob, unknown_tags

COMPOUND = "Compound"
_DEFAULTS = Path(__file__).parent / "defaults"
_COMPOUNDS_FILE, _TAGS_FILE, _CHUNKS_FILE = "compounds.rules", "tags.rules", "chunks.rules"
_NO_TAG = "UNK"


class Chunker:
    """Gives words their shallow tags and groups them into chunks.

    `folder` holds a pack's rules. Its tag rules go before the default ones; its others replace them.
    """

    def __init__(self, folder: Path | None, chunk_rules: Path | None = None) -> None:
        def own(name: str) -> list[Rule]:
            return read_rules(folder / name) if folder and (folder / name).is_file() else []

        self._compounds = own(_COMPOUNDS_FILE) or read_rules(_DEFAULTS / _COMPOUNDS_FILE)
        self._tags = own(_TAGS_FILE) + read_rules(_DEFAULTS / _TAGS_FILE)
        self._chunks = read_rules(chunk_rules) if chunk_rules else own(_CHUNKS_FILE)
        self._chunks = self._chunks or read_rules(_DEFAULTS / _CHUNKS_FILE)
        self.tagset = frozenset({_NO_TAG, *(rule.name for rule in self._tags)})
        self.warnings = list(unknown_tags(self._chunks, self.tagset))

    def with_compounds(self, words: Sequence[Item]) -> list[Item]:
        """For words whose tagger did not say which nouns modify the next one."""
        marked = list(words)
        for start, end, name in apply_rules(self._compounds, words):
            for index in range(start, end) if name == COMPOUND else ():
                marked[index] = Item(words[index].tag, {**words[index].features, COMPOUND: "Yes"})
        return marked

    def tags(self, words: Sequence[Item]) -> list[str]:
        tags = [_NO_TAG] * len(words)
        for start, end, name in apply_rules(self._tags, words):
            tags[start:end] = [name] * (end - start)
        return tags

    def chunks(self, words: Sequence[Item], tags: Sequence[str]) -> list[str]:
        """The IOB mark of each word."""
        items = [Item(tag, word.features) for word, tag in zip(words, tags, strict=True)]
        return to_iob(apply_rules(self._chunks, items), len(items))
