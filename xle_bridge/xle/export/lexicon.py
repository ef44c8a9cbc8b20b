"""The lexical entries of tags and of unlisted stems, with their templates."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence

from xle_bridge.morphology.foreign.recutting import is_guess_tag
from xle_bridge.tags.rows import NO_VALUE, Embedding, Feature, Row
from xle_bridge.tags.table import TagTable
from xle_bridge.xle.export.categories import ANY_WORD, Categories, stem_category
from xle_bridge.xle.export.retagging import Retagger
from xle_bridge.xle.export.sublexical import filled
from xle_bridge.xle.syntax import writer

GUESS_MARK = "Guess"
_SEMANTIC_FORM = re.compile(r"'[^']*'")
_ARGUMENT = re.compile(r"\(\^\s*([\w-]+)\)")
_PLAIN_STEM = "(^ PRED) = '%stem'"
_MARK = re.compile(r"(?<![\w-])([\w-]+)\s*\$\s*o::\*")
_SUBENTRY_INDENT = 14
_PRO_TEMPLATE = "ANY-WORD-PRO"


def tag_entries(rows: Iterable[Row], retagger: Retagger, categories: Categories) -> list[str]:
    """One entry for each row, under its note."""
    entries, previous = [], ""
    for row in rows:
        source = retagger.sources.get(row.tag, row.tag)
        notes = [row.cells["note"]]
        if source != row.tag:
            notes.insert(0, f"{source} {'after ' + ' '.join(row.after) if row.after else 'as the first tag'}")
        if outcomes := retagger.outcomes.get(row.tag):
            notes.append(f"unless a later tag says otherwise, the analyser adds {' '.join(outcomes)}")
        note = "; ".join(filter(None, notes))
        # The export's own tags of one kind share a comment.
        comment = [writer.comment(note)] if note and (row.line or note != previous) else []
        subentry = " ".join([categories.of[row.tag], "XLE", *constraints_of(row, source)])
        entries.append("\n".join([*comment, entry(writer.headword(row.tag), [subentry])]))
        previous = note
    return entries


def rule_templates(rows: Iterable[Row], categories: Categories) -> list[str]:
    """The templates that the sublexical rules call."""
    embeddings = dict.fromkeys(row.embedding for row in rows if row.embedding)
    return [
        *(f"{categories.template(each)} = {embedding_constraints(each)} ." for each in embeddings),
        f"{_PRO_TEMPLATE}(_function) = {{ (^ _function PRED) = 'pro' }}.",
    ]


def embedding_constraints(embedding: Embedding) -> str:
    place = writer.designator(embedding.path)
    return f"{f'! $ {place}' if embedding.in_set else f'{place} = !'} {embedding.constraints}".strip()


def stem_constraints(table: TagTable, stem_categories: Iterable[str]) -> dict[str, str]:
    """What an unlisted stem of each category contributes."""
    stated: dict[str, str] = {}
    for row in table.rows:
        if row.stem and stated.setdefault(row.category, row.stem) != row.stem:
            message = f"stem: an earlier row says something else of the stems of the category {row.category}"
            raise table.error(row, message)
    return {
        category: "" if stated.get(category) == NO_VALUE else stated.get(category, _PLAIN_STEM)
        for category in sorted(stem_categories)
    }


def unknown_entries(stems: Mapping[str, str]) -> list[str]:
    subentries = [
        f"{stem_category(category)} XLE" + (f" @(UNLISTED-{category} %stem)" if constraints else "")
        for category, constraints in stems.items()
    ]
    return [entry("-unknown", subentries)] if subentries else []


def stem_templates(stems: Mapping[str, str]) -> list[str]:
    return [
        f"UNLISTED-{category}(_stem) = {constraints.replace('%stem', '_stem')}."
        for category, constraints in stems.items()
        if constraints
    ]


def word_rule(word_categories: Iterable[str], stems: Mapping[str, str]) -> str:
    """A rule for any word by itself, with a pronoun for each argument that it cannot do without."""
    required = {}
    for category, constraints in stems.items():
        frames = [set(_ARGUMENT.findall(form)) for form in _SEMANTIC_FORM.findall(constraints)]
        required[category] = set.intersection(*frames) if frames else set()
    daughters = []
    for category in sorted(word_categories):
        # A derived category may have any kind of stem as its head.
        functions = sorted(required.get(category, set().union(*required.values())))
        pronouns = " ".join(f"@({_PRO_TEMPLATE} {function})" for function in functions)
        daughters.append(f"{category}: {pronouns};" if pronouns else category)
    daughters.sort(key=lambda daughter: ":" in daughter)
    words = [f"{'|' if n else '{'} {daughter}" for n, daughter in enumerate(daughters)]
    lines = filled([*words[:-1], f"{words[-1]} }}."] if words[1:] else [f"{daughters[0]}."], "")
    return "\n".join([writer.comment("Any one word, for testing the morphology."), f"{ANY_WORD} -->", *lines])


def marks(rows: Sequence[Row], retagger: Retagger, stems: Mapping[str, str]) -> list[str]:
    """The optimality marks that the morphology gives, the most dispreferred first."""
    texts = [text for row in rows for text in constraints_of(row, retagger.sources.get(row.tag, ""))]
    texts += [*(row.embedding.constraints for row in rows if row.embedding), *stems.values()]
    return sorted(set(_MARK.findall(" ".join(texts))), key=lambda name: (name != GUESS_MARK, name))


def entry(headword: str, subentries: list[str]) -> str:
    # The space keeps the period from being read as part of a value or of the morphcode.
    return f"{headword:{_SUBENTRY_INDENT - 1}} " + f";\n{'':{_SUBENTRY_INDENT}}".join(subentries) + " ."


def constraints_of(row: Row, source: str) -> list[str]:
    """What the entry of a row says. `source` is its tag as the morphology spells it."""
    constraints = [*map(equation_of, row.features), row.xle]
    if row.line and is_guess_tag(source) and GUESS_MARK not in _MARK.findall(row.xle):
        constraints.append(writer.mark(GUESS_MARK))
    return [text for text in constraints if text]


def equation_of(feature: Feature) -> str:
    values = [
        f"'{writer.literal(value)}'" if feature.path[-1] == "PRED" else writer.value(value)
        for value in feature.values
    ]
    # Without the space, a value that starts with c would make the operator =c.
    return writer.alternatives([f"{writer.designator(feature.path)} = {value}" for value in values])
