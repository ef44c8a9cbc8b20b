"""Route C: each word form as an ordinary lexical entry.

An entry says all that the sublexical rules would gather from the word's stems and tags. Those are read from
the bundle as it stands, so that verb frames, templates and edits count as they do on the other routes.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from xle_bridge.errors import Place
from xle_bridge.tags.rows import Embedding
from xle_bridge.xle.export import initials
from xle_bridge.xle.export.config import FULL_FORMS_FILE
from xle_bridge.xle.export.lexicon import entry
from xle_bridge.xle.export.morphotactics import Morphotactics
from xle_bridge.xle.export.sublexical import embedding_constraints
from xle_bridge.xle.export.vocabulary import Reading
from xle_bridge.xle.syntax import writer
from xle_bridge.xle.syntax.expansion import Expander
from xle_bridge.xle.syntax.forms import Source, parse_forms, unescape
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.tree import Schemata, renamed, written
from xle_bridge.xle.tag_orders import STEM

_ANY_STEM = "\ue000"


def full_form_entries(
    readings: Mapping[str, Sequence[Reading]], morphotactics: Morphotactics, grammar: Grammar
) -> Iterator[str]:
    """Each is an edit, which leaves the grammar writer's own entry for the same word in force."""
    subentry_writer = _Writer(morphotactics, grammar)
    for word, analyses in readings.items():
        by_category = defaultdict(list)
        for analysis in analyses:
            for category, constraints in subentry_writer.subentries(analysis):
                by_category[category].append(constraints)
        subentries = [
            f"+{category} * {_one_of(options)}".rstrip() for category, options in by_category.items()
        ]
        if subentries:
            yield entry(writer.headword(word), [*subentries, "ETC"])


def _one_of(options: list[str]) -> str:
    if len(options) == 1:
        return options[0]
    return "{ " + f"\n{'':16}| ".join(option or "^=^" for option in options) + " }"


class _Writer:
    def __init__(self, morphotactics: Morphotactics, grammar: Grammar) -> None:
        self._morphotactics = morphotactics
        self._grammar = grammar
        self._expander = Expander(grammar.rules, grammar.templates, "e")
        self._annotations: dict[Embedding, Schemata] = {}
        lexicon = grammar.lexicon
        self._listed = {
            headword
            for headword in lexicon.headwords
            if not all(place.path.endswith(FULL_FORMS_FILE) for place in lexicon.places(headword))
        }
        # A template can treat a stem specially only by naming it.
        self._tested_text = unescape(" ".join(each.source.text for each in grammar.templates.values()))
        self._written: dict[tuple[str, str, str, int], list[str]] = {}

    def subentries(self, analysis: Reading) -> Iterator[tuple[str, str]]:
        """The category and constraints of each way to build the word."""
        order = [morpheme.text if morpheme.is_tag else STEM for morpheme in analysis]
        found = self._morphotactics.read(order)
        if found is None:
            return
        word_category, uses = found
        # From the right, since each embedding puts all before it one level deeper.
        choices: list[list[str]] = []
        structure = "^"
        for position in reversed(range(len(analysis))):
            use = uses[position]
            category = self._morphotactics.categories[use]
            owner = "^" if category == initials.CATEGORY else structure
            choices.append(self._constraints(analysis[position].text, category, owner, position))
            if use.embedding:
                part = f"%part{position}"
                choices.append([_placed(self._annotation(use.embedding), structure, part, position)])
                structure = part
        for chosen in itertools.product(*reversed(choices)):
            yield word_category, " ".join(filter(None, chosen))

    def _constraints(self, headword: str, category: str, structure: str, position: int) -> list[str]:
        # Expanding -unknown anew for each of some thousand stems would take most of an export's time.
        is_ordinary = headword not in self._listed and headword not in self._tested_text
        key = (_ANY_STEM if is_ordinary else headword, category, structure, position)
        if key not in self._written:
            self._written[key] = [
                _placed(expand().schemata, structure, structure, position)
                for bare, expand in self._grammar.lexicon.unexpanded(key[0])
                if bare.rule_category == f"{category}_BASE"
            ]
        return [text.replace(_ANY_STEM, writer.literal(headword)) for text in self._written[key]]

    def _annotation(self, embedding: Embedding) -> Schemata:
        if embedding not in self._annotations:
            source = Source(embedding_constraints(embedding), Place("the tag table's embed column", 1))
            self._annotations[embedding] = self._expander.annotation(parse_forms(source, "subentry"))
        return self._annotations[embedding]


def _placed(schemata: Schemata, mother: str, daughter: str, position: int) -> str:
    """The schemata with these designators for `^` and `!`. Each morpheme's local names stay its own."""
    names = {"^": mother, "!": daughter}
    return written(
        renamed(schemata, lambda old: f"{old}-{position}" if old[0] == "%" else names.get(old, old))
    )
