"""Route C: each word form as an ordinary lexical entry.

An entry says all that the sublexical rules would gather from the word's stems and tags. Those are read from
the grammar as it stands, so that verb frames, templates and edits count as they do on the other routes.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from xle_bridge.errors import Place
from xle_bridge.xle.export.categories import Categories, stem_category
from xle_bridge.xle.export.lexicon import entry
from xle_bridge.xle.rewriting import Symbols, cut
from xle_bridge.xle.syntax import writer
from xle_bridge.xle.syntax.forms import Call, Symbol
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.lexicon import ANY_STEM
from xle_bridge.xle.syntax.tree import Schemata, renamed, written


class FullForms:
    def __init__(self, categories: Categories, grammar: Grammar) -> None:
        self._categories = categories
        self._grammar = grammar
        self._expanded: dict[tuple[str, str], Schemata] = {}
        self._written: dict[tuple[object, ...], str] = {}

    def entries(self, readings: Mapping[str, Sequence[Symbols]]) -> Iterator[str]:
        """Each is an edit, which leaves the grammar writer's own entry for the same word in force."""
        for word, analyses in readings.items():
            by_category = defaultdict(list)
            for analysis in analyses:
                for category, constraints in self._subentries(analysis):
                    by_category[category].append(constraints)
            subentries = [f"+{name} * {_one_of(options)}".rstrip() for name, options in by_category.items()]
            if subentries:
                yield entry(writer.headword(word), [*subentries, "ETC"])

    def _subentries(self, analysis: Symbols) -> Iterator[tuple[str, str]]:
        """The category and constraints of each way to build the word."""
        choices: list[list[str]] = []
        structure, word_category, next_category = "^", "", ""
        # From the right, since each embedding puts all before it one level deeper.
        for position, (text, is_tag) in reversed(list(enumerate(cut(analysis)))):
            if not is_tag:
                choices.append(self._constraints(text, stem_category(next_category), structure, position))
                continue
            row = self._categories.rows[text]
            owner = "^" if row.initials else structure
            choices.append(self._constraints(text, self._categories.of[text], owner, position))
            word_category, next_category = word_category or row.category, row.category or next_category
            if row.embedding:
                choices.append(
                    [self._embedding(self._categories.template(row.embedding), structure, position)]
                )
                structure = f"%part{position}"
        for chosen in itertools.product(*reversed(choices)):
            yield word_category, " ".join(filter(None, chosen))

    def _constraints(self, headword: str, category: str, structure: str, position: int) -> list[str]:
        lexicon, found = self._grammar.lexicon, []
        # Expanding a template anew for each of some thousand stems would take most of an export's time.
        stem = headword if headword in self._grammar.template_words else ANY_STEM
        for subentry in lexicon.as_written(headword):
            if subentry.category == category and subentry.morphcode != "*":
                text = subentry.schemata.text
                own_stem = headword if headword in text else stem
                if (key := (text, own_stem, structure, position)) not in self._written:
                    if (text, own_stem) not in self._expanded:
                        self._expanded[text, own_stem] = lexicon.expand(subentry, own_stem).schemata
                    self._written[key] = _placed(
                        self._expanded[text, own_stem], structure, structure, position
                    )
                found.append(self._written[key].replace(ANY_STEM, writer.literal(headword)))
        return found

    def _embedding(self, template: str, structure: str, position: int) -> str:
        if (key := (template, structure, position)) not in self._written:
            place = Place(str(self._grammar.path), 1)
            schemata = self._grammar.expander().annotation((Call(Symbol(template, place), (), place),))
            self._written[key] = _placed(schemata, structure, f"%part{position}", position)
        return self._written[key]


def _one_of(options: list[str]) -> str:
    if len(options) == 1:
        return options[0]
    return "{ " + f"\n{'':16}| ".join(option or "^=^" for option in options) + " }"


def _placed(schemata: Schemata, mother: str, daughter: str, position: int) -> str:
    """The schemata with these designators for `^` and `!`. Each morpheme's local names stay its own."""
    names = {"^": mother, "!": daughter}
    text = written(schemata)
    if "%" not in text and all(old == new or old not in text for old, new in names.items()):
        return text
    return written(
        renamed(schemata, lambda old: f"{old}-{position}" if old[0] == "%" else names.get(old, old))
    )
