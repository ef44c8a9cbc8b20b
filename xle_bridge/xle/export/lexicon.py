"""The lexical entries of tags and of unlisted stems, with their templates."""

from __future__ import annotations

import re
from collections import defaultdict

from xle_bridge.errors import InputError
from xle_bridge.morphology.foreign.recutting import is_guess_tag
from xle_bridge.tags.rows import NO_VALUE, Feature
from xle_bridge.tags.table import TagTable
from xle_bridge.xle.export.morphotactics import Morphotactics, TagUse, stem_category
from xle_bridge.xle.syntax import writer

GUESS_MARK = "Guess"
WORD_CATEGORY = "ANY-WORD"
_SEMANTIC_FORM = re.compile(r"'[^']*'")
_ARGUMENT = re.compile(r"\(\^\s*([\w-]+)\)")
_PLAIN_STEM = "(^ PRED) = '%stem'"
_MARK = re.compile(r"([\w-]+)\s*\$\s*o::\*")
_SUBENTRY_INDENT = 14


def tag_entries(morphotactics: Morphotactics) -> list[str]:
    subentries = defaultdict(list)
    for use in morphotactics.tag_uses:
        subentries[use.row.tag].append(" ".join([morphotactics.categories[use], "XLE", *constraints_of(use)]))
    return [entry(writer.headword(tag), lines) for tag, lines in subentries.items()]


def unknown_entry(morphotactics: Morphotactics, table: TagTable) -> str:
    templates = _stem_constraints(morphotactics, table)
    return entry(
        "-unknown",
        [
            f"{stem_category(category)} XLE" + (f" @(UNLISTED-{category} %stem)" if constraints else "")
            for category, constraints in templates.items()
        ],
    )


def stem_templates(morphotactics: Morphotactics, table: TagTable) -> list[str]:
    return [
        f"UNLISTED-{category}(_stem) = {constraints.replace('%stem', '_stem')}."
        for category, constraints in _stem_constraints(morphotactics, table).items()
        if constraints
    ]


def word_rule(morphotactics: Morphotactics, table: TagTable) -> str:
    """A rule for any word by itself, with a pronoun for each argument that it cannot do without."""
    required = {}
    for category, constraints in _stem_constraints(morphotactics, table).items():
        frames = [set(_ARGUMENT.findall(form)) for form in _SEMANTIC_FORM.findall(constraints)]
        required[category] = set.intersection(*frames) if frames else set()
    daughters = []
    for category in morphotactics.word_categories:
        # A derived category may have any kind of stem as its head.
        functions = sorted(required.get(category, set().union(*required.values())))
        pronouns = " ".join(f"{{ (^ {function} PRED) = 'pro' }}" for function in functions)
        daughters.append(f"{category}: {pronouns};" if pronouns else category)
    return f"{WORD_CATEGORY} -->\n    {{ " + "\n    | ".join(daughters) + " }."


def marks(morphotactics: Morphotactics, table: TagTable) -> list[str]:
    """The optimality marks that the morphology gives, the most dispreferred first."""
    texts = [text for use in morphotactics.tag_uses for text in constraints_of(use)]
    texts += [use.embedding.constraints for use in morphotactics.categories if use.embedding]
    texts += _stem_constraints(morphotactics, table).values()
    return sorted(set(_MARK.findall(" ".join(texts))), key=lambda name: (name != GUESS_MARK, name))


def entry(headword: str, subentries: list[str]) -> str:
    # The space keeps the period from being read as part of a value or of the morphcode.
    return f"{headword:{_SUBENTRY_INDENT - 1}} " + f";\n{'':{_SUBENTRY_INDENT}}".join(subentries) + " ."


def constraints_of(use: TagUse) -> list[str]:
    constraints = [*map(equation_of, use.features), use.row.xle]
    if is_guess_tag(use.row.tag) and GUESS_MARK not in _MARK.findall(use.row.xle):
        constraints.append(writer.mark(GUESS_MARK))
    return [text for text in constraints if text]


def equation_of(feature: Feature) -> str:
    values = [
        f"'{writer.literal(value)}'" if feature.path[-1] == "PRED" else writer.value(value)
        for value in feature.values
    ]
    # Without the space, a value that starts with c would make the operator =c.
    return writer.alternatives([f"{writer.designator(feature.path)} = {value}" for value in values])


def _stem_constraints(morphotactics: Morphotactics, table: TagTable) -> dict[str, str]:
    stated: dict[str, str] = {}
    for row in table.rows:
        if row.stem and stated.setdefault(row.category, row.stem) != row.stem:
            message = f"stem: an earlier row says something else of the stems of the category {row.category}"
            raise InputError(message, table.path, row.line)
    return {
        category: "" if stated.get(category) == NO_VALUE else stated.get(category, _PLAIN_STEM)
        for category in morphotactics.stem_categories
    }
