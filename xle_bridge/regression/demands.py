"""What a test file's author demands of a sentence, which no baseline and no earlier run overrules."""

from __future__ import annotations

import re
from collections.abc import Collection

from xle_bridge.regression.engines import Engine, Outcome, Task
from xle_bridge.regression.inventory import Inventory, words_of
from xle_bridge.regression.sentence_suite import EXPECT_UNKNOWN, meant_unknown
from xle_bridge.xle.syntax.testfile import Item

_SENTENCE_END = re.compile(r"[.?!।॥؟。]['\"”’]?$")


def unmet_demands(item: Item, outcome: Outcome) -> list[str]:
    """Say why the item's result cannot stand: a slip in its lines, a fault, a limit, or an `N!` not met."""
    if item.slip:
        return [item.slip]
    if outcome.errors or outcome.count.optimal < 0:
        return outcome.errors or ["the parse was cut short"]
    if not item.is_met_by(outcome.count):
        stars = {outcome.count.ungrammatical, "*" in item.demand}
        hint = "; a * stands for solutions with an ungrammatical mark" * (len(stars) > 1)
        return [f"{outcome.count.in_words}, expected {item.demand}{hint}"]
    return []


def wrong_reasons(
    item: Item, outcome: Outcome, engine: Engine, inventory: Inventory | None, attested: Collection[str]
) -> list[str]:
    """Say why a sentence that must fail, and does, shows nothing about the grammar.

    `attested` are the words of the file's sentences that parse. A guess for one of them is no typing slip.
    """
    if _is_several_sentences(item, engine):
        return ["these lines look like several sentences; put blank lines between them, or join them in one"]
    if inventory is None:
        return []
    if category := inventory.mistyped_category(item.text):
        return [category]
    unknown = inventory.unknown_words(item.text) if outcome.unknown_words is None else outcome.unknown_words
    if unknown is None:
        return []
    meant, guessed = meant_unknown(item), inventory.guessed_words(item.text)
    causes = dict.fromkeys(unknown, "unknown")
    causes |= {word: "only guessed" for word in guessed if word not in attested}
    complaints = [
        f"'{word}' is {cause}, so the sentence may fail for that alone; "
        f"correct it, or put '# {EXPECT_UNKNOWN}: {word}' above the sentence"
        for word, cause in causes.items()
        if word not in meant and not (words_of(word) and set(words_of(word)) <= set(meant))
    ]
    return complaints + needless_excuses(item, [*unknown, *guessed])


def needless_excuses(item: Item, unknown: Collection[str]) -> list[str]:
    """Name the words that `expect-unknown` lists although they are not among the `unknown` ones."""
    bare = {*unknown, *words_of(" ".join(unknown))}
    return [
        f"'{word}' is not an unknown word of this sentence"
        for word in meant_unknown(item)
        if word not in bare
    ]


def _is_several_sentences(item: Item, engine: Engine) -> bool:
    if len(item.lines) < 2:
        return False
    if any(map(_SENTENCE_END.search, item.lines[:-1])):
        return True
    tasks = [Task(line, takes_fragments=False) for line in item.lines]
    return any(outcome.count.optimal for outcome in engine.parse(tasks))
