"""Categories that a rule asks for and nothing provides, and those of entries that no rule asks for."""

from __future__ import annotations

import contextlib
from collections import defaultdict
from collections.abc import Iterator

from xle_bridge.errors import InputError, did_you_mean
from xle_bridge.tags.table import TagTable
from xle_bridge.xle.check.contents import Contents, daughters, is_sublexical
from xle_bridge.xle.check.findings import Finding, error, warning
from xle_bridge.xle.export.categories import ANY_WORD
from xle_bridge.xle.export.config import GENERATED_FILES
from xle_bridge.xle.syntax.definitions import split_category
from xle_bridge.xle.syntax.lexicon import TOKEN
from xle_bridge.xle.syntax.tree import ANY, Combination, Pattern, Repeat, Term


def check_categories(contents: Contents) -> Iterator[Finding]:
    """XLE runs a grammar that names an undefined category, so only an undefined root is an error."""
    grammar = contents.grammar
    provided = {
        *contents.rules,
        *(each.rule_category for entry in contents.entries.values() for each in entry),
    }
    # A rule may ask for a combination of parameters that happens to have no words.
    names = {split_category(category)[0] for category in provided} | contents.unreadable_rules
    names |= {definition.name for definition in grammar.rules.values() if definition.is_rule}
    wanted = [pair for keyword in ("ROOTCAT", "REPARSECAT") for pair in grammar.config.words(keyword)[:1]]
    wanted += [
        (term.name, term.place) for rule in contents.rules.values() for term in daughters(rule.pattern)
    ]
    for category, place in wanted:
        name = split_category(category)[0]
        if name in names:
            continue
        if is_sublexical(name) and name.removesuffix("_BASE") in names - contents.rules.keys():
            hint = f"; {name} needs an entry with the morphcode XLE, not *"
        elif is_sublexical(name) and f"{name}_BASE" in names:
            hint = "; _BASE is written only in rules, not in the lexicon"
        elif f"{name}_BASE" in names:
            hint = f"; entries with the morphcode XLE are called {name}_BASE in rules"
        else:
            hint = did_you_mean(name, names)
        severity = error if (category, place) in grammar.config.words("ROOTCAT") else warning
        yield severity(
            "undefined-category", place, f"the category '{category}' has no rule and no entry{hint}"
        )
    if not grammar.errors and not contents.unreadable_rules:
        yield from _unused(contents, {split_category(category)[0] for category, _ in wanted}, names)


def _unused(contents: Contents, wanted: set[str], provided: set[str]) -> Iterator[Finding]:
    """Published grammars have such leftovers. In a bundle, or close to a name in use, one is a slip."""
    if any(node.name == ANY for rule in contents.rules.values() for node in _leaves(rule.pattern)):
        return
    wanted = wanted | {contents.grammar.root_category}
    users = defaultdict(list)
    for headword, entry in contents.entries.items():
        # `check_orders` sees to the tags that are emitted.
        is_tag = len(headword) > 1 and "+" in (headword[0], headword[-1])
        for each in entry:
            name = split_category(each.rule_category)[0]
            if name not in wanted and headword != TOKEN and not is_tag:
                users[name].append((headword.strip(), each))
    in_table = _categories_of_table(contents) if users else set()
    for name, entries in users.items():
        (headword, first), bare = entries[0], name.removesuffix("_BASE")
        # The rule's side of the slip has been reported.
        if did_you_mean(name, wanted - provided, 0.6):
            continue
        alike = {
            other.removesuffix("_BASE") for other in wanted if is_sublexical(other) == is_sublexical(name)
        }
        hint = did_you_mean(bare, alike, 0.8)
        if {bare, f"{bare}_BASE"} & wanted:
            hint = f"; it needs the morphcode {'*' if is_sublexical(name) else 'XLE'}"
        is_slip = (hint or ANY_WORD in contents.rules) and bare.removeprefix("STEM-") not in in_table
        is_slip = is_slip or "morphcode" in hint
        others = f" and {len(entries) - 1} more" if entries[1:] else ""
        message = f"no rule uses the category '{first.category}' of '{headword}'{others}{hint}"
        yield (error if is_slip else warning)("unused-category", first.place, message)


def _leaves(pattern: Pattern) -> Iterator[Term]:
    """The terms that can be daughters, so not those that only narrow or exclude others."""
    match pattern:
        case Term():
            yield pattern
        case Repeat(inner):
            yield from _leaves(inner)
        case Combination(operator, parts):
            for part in parts[:1] if operator in "&-" else parts:
                yield from _leaves(part)


def _categories_of_table(contents: Contents) -> set[str]:
    """An entry may have a category of the bundle's tag table that this morphology happens to lack."""
    for path in contents.grammar.files:
        if path.name == GENERATED_FILES["rules"]:
            with contextlib.suppress(InputError):
                return {row.category for row in TagTable.load(path.with_name("tags.tsv")).rows}
    return set()
