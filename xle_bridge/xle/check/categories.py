"""Categories that a rule asks for and nothing provides."""

from __future__ import annotations

from collections.abc import Iterator

from xle_bridge.errors import did_you_mean
from xle_bridge.xle.check.contents import Contents, daughters, is_sublexical
from xle_bridge.xle.check.findings import Finding, error
from xle_bridge.xle.syntax.definitions import split_category


def check_categories(contents: Contents) -> Iterator[Finding]:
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
        yield error("undefined-category", place, f"the category '{category}' has no rule and no entry{hint}")
