"""Runs a recipe's steps on its source lists, and writes the derived word lists."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from itertools import filterfalse, groupby
from pathlib import Path
from typing import Any

from xle_bridge.errors import InputError
from xle_bridge.files.tables import format_row
from xle_bridge.files.writing import write_atomically

from .entries import Entries, changed, entry, fact
from .evidence import Evidence, without_forms
from .expressions import Expression, Scope, Source
from .functions import FUNCTIONS, METHODS
from .recipe import Recipe, pattern
from .trial import Trial

# The facts that the engine sets. A recipe adds its own with `set`.
_FACTS = (
    "word_class labels frequency irregular gender file gloss tag source cell ending endings_seen tags fresh"
)
_COLUMNS = {"class": "word_class", "paradigm": "word_class"}
_NOTICE = """\
# Written by `python -m tools.lexicon {}` from the packages credited in NOTICE. Do not edit:
# an entry in another file of this folder replaces the one here.
"""


class Derivation:
    """A step's keys name the operations below, which run in the order in which they are written.

    A step goes on with the entries that the step before it left, unless it starts with `from`.
    """

    def __init__(self, recipe: Recipe, pack: Path, sources: dict[str, Entries] | None = None) -> None:
        """Without `sources`, every list is empty, and only `function` is of use."""
        sources = sources or dict.fromkeys(recipe.tables["source"], Entries())
        self._recipe, self._scope = recipe, Scope(recipe)
        self._compile = self._scope.compile
        self._evidence = Evidence(recipe, self._scope)
        ignored = recipe.tables["trial"].get("ignored", "(?!)")
        trial = cache(lambda entries: Trial(pack, self._table(entries), ignored))
        facts = {*_FACTS.split(), *(name for step in recipe.steps for name in step.get("set", ()))}
        lists = {step["as"]: Entries() for step in recipe.steps if "as" in step}
        scope, definitions = self._scope, recipe.tables["define"]
        scope.declare(FUNCTIONS)
        scope.declare({"nothing": Entries(), **lists, **sources})
        scope.declare_methods(METHODS)
        scope.declare_methods({"readings": lambda word, entries: trial(entries).readings(word)})
        scope.declare_methods({"known": lambda word, entries: trial(entries).knows(word)})
        scope.declare_properties({name: partial(fact, name) for name in facts})
        scope.declare_properties({name: recipe.rewrite(name) for name in recipe.tables["rewrite"]})
        scope.declare_properties({"is_word": lambda word: bool(recipe.is_word(recipe.to_script(word)))})
        for name, text in recipe.tables["patterns"].items():
            scope.declare_properties({name: partial(_is_found, pattern(recipe.text(text)).search)})
        # Definitions may use one another in any order.
        scope.declare_properties(dict.fromkeys(definitions))
        scope.values |= {name: self._compile(source) for name, source in definitions.items()}

    def evaluate(self, expression: Source) -> Any:
        """The value of an expression over the lists, as they stand."""
        return self._compile(expression)("")

    def function(self, expression: Source) -> Expression:
        """An expression as a function of an entry."""
        return self._compile(expression)

    def run(self) -> None:
        entries: list[str] = []
        for step in self._recipe.steps:
            for key, argument in step.items():
                if not (operation := getattr(self, f"_do_{key}", None)):
                    raise InputError(f"a step has the unknown key '{key}'", self._recipe.folder)
                entries = list(operation(entries, argument))

    def write(self, folder: Path) -> dict[str, int]:
        """Write the derived files, and give the number of entries in each."""
        counts = {}
        for name, expression in self._recipe.tables["output"]["files"].items():
            table = self._table(self.evaluate(expression))
            write_atomically(folder / f"derived-{name}.tsv", _NOTICE.format(self._recipe.folder.name) + table)
            counts[f"derived-{name}.tsv"] = table.count("\n") - 1
        return counts

    def _table(self, entries: Iterable[str]) -> str:
        header = self._recipe.tables["output"]["columns"]
        facts = [_COLUMNS.get(name, name) for name in header[1:]]
        rows = {
            (self._recipe.to_script(each), *(str(fact(name, each)) for name in facts)) for each in entries
        }
        return "".join(format_row(row, as_text=False) for row in [header, *sorted(rows)])

    def _do_from(self, _: list[str], expression: Source) -> Any:
        return self.evaluate(expression)

    def _do_as(self, entries: list[str], name: str) -> list[str]:
        self._scope.values[name] = Entries(entries)
        return entries

    def _do_keep(self, entries: list[str], condition: Source) -> Iterable[str]:
        return filter(self._compile(condition), entries)

    def _do_drop(self, entries: list[str], condition: Source) -> Iterable[str]:
        return filterfalse(self._compile(condition), entries)

    def _do_order(self, entries: list[str], key: Source) -> list[str]:
        return sorted(entries, key=self._compile(key))

    def _do_distinct(self, entries: list[str], key: Source) -> Iterable[str]:
        """Keep the first entry for each value of the key."""
        kept: dict[object, str] = {}
        for value, each in zip(map(self._compile(key), entries), entries, strict=True):
            kept.setdefault(value, each)
        return kept.values()

    def _do_set(self, entries: list[str], facts: dict[str, Source]) -> Iterator[str]:
        values = {name: self._compile(source) for name, source in facts.items()}
        for each in map(changed, entries):
            for name, value in values.items():
                each.facts[name] = value(each)
            yield each

    def _do_lemmas(self, entries: list[str], expression: Source) -> Iterator[str]:
        """Put the lemma or lemmas that an entry suggests in its place. It becomes their `source`."""
        for each, found in zip(entries, map(self._compile(expression), entries), strict=True):
            yield from (
                entry(new, each, source=each) for new in ([found] if isinstance(found, str) else found)
            )

    def _do_classes(self, entries: list[str], expression: Source) -> Iterator[str]:
        """Try an entry in each of these classes, with the forms that the web has for it."""
        classes = self._compile(expression)
        for number, each in enumerate(entries):
            for name in classes(each):
                yield self._evidence.attest(changed(each, word_class=name, tried=number))

    def _do_best(self, entries: list[str], settings: dict[str, Any]) -> Iterator[str]:
        """Of the classes just tried, keep the first with the best `score`, or all `within` a share of it."""
        score = self._compile(settings["score"])
        for _, group in groupby(entries, partial(fact, "tried")):
            tried = list(group)
            best = max(tried, key=score)
            least = settings.get("within", 0) * score(best)
            yield from [each for each in tried if score(each) >= least] if least else [best]

    def _do_discount(self, entries: list[str], condition: Source) -> Iterator[str]:
        """Forget the forms that meet the condition. In it, a form's `source` is the entry."""
        holds = self._compile(condition)
        for each in entries:
            yield without_forms(each, lambda form: holds(entry(form, source=each)))  # noqa: B023

    def _do_rivals(self, entries: list[str], expression: Source) -> Iterable[str]:
        return self._evidence.share(entries, self.evaluate(expression))

    def _do_explain(self, entries: list[str], settings: dict[str, Any]) -> Iterator[str]:
        """Go through the entries in `order`, and keep those that explain enough of what is left.

        In `keep`, `fresh` is the entry with only the forms that no kept one `claims`. With `turns`, each of
        those classes has a turn of its own, starts without the forms explained so far, and keeps one entry
        for each value of `distinct`.
        """
        keep, claims = self._compile(settings["keep"]), self._compile(settings.get("claims", "words"))
        distinct = self._compile(settings["distinct"]) if "distinct" in settings else id
        explained: set[str] = set()
        for turn in settings.get("turns", "*").split():
            waiting = [each for each in entries if turn in ("*", fact("word_class", each))]
            waiting = [without_forms(each, explained.__contains__) for each in waiting]
            taken = set()
            for each in self._do_order(waiting, settings["order"]):
                fresh = without_forms(each, explained.__contains__)
                if distinct(each) not in taken and keep(changed(each, fresh=fresh)):
                    taken.add(distinct(each))
                    explained.update(claims(each))
                    yield each


def _is_found(search: Callable[[str], object], word: str) -> bool:
    return search(word) is not None
