"""Telling quickly that a subentry has no fault.

A large lexicon says the same few things over and over, each time of another stem. So a subentry is cut into
its constraints, and each distinct one is parsed and expanded once. Only a subentry that this does not clear
is read whole, which gives the findings and their places.
"""

from __future__ import annotations

import re
from collections.abc import Callable

from xle_bridge.errors import InputError, Place
from xle_bridge.limits import DEEPEST_NESTING
from xle_bridge.xle.syntax.forms import Source, literal, parse_forms
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.lexicon import ANY_STEM
from xle_bridge.xle.syntax.tree import Schemata

_WORD = r"(?:[^\s(){}|\[\]`;@~=$'<>]|`.)+"
_OPERAND = rf"(?:\([^()`]*\)|'[^'`]*'|{_WORD})"
_CONSTRAINT = re.compile(
    rf"(@\([^(){{}}`]*\)|@{_WORD}|~?{_OPERAND}(?:\s*(?:~?=(?:c(?=\s))?|\$)\s*{_OPERAND})?)"
)
_PREDICATE_NAME = re.compile(r"'(?<=[\s=(]')(?:[^'`<(%]|`.)+(?=[<'])")
_ARGUMENT = re.compile(r"(?<=\s)(?:%stem|[^\s!-@\[-`{-~]+)(?=[\s)])")
_INNERMOST_BRACKETS = re.compile(r"\{\|*\}|~?\[\]")
_NOWHERE = Place("", 1)


class Screen:
    """`has_faults` judges expanded constraints, as by the feature declarations."""

    def __init__(self, grammar: Grammar, has_faults: Callable[[Schemata], bool]) -> None:
        self._expander = grammar.expander()
        self._has_faults = has_faults
        self._template_words = grammar.template_words
        self._verdicts: dict[tuple[str, str], bool] = {}
        self._clear: set[str] = set()

    def clears(self, text: str, headword: str) -> bool:
        """True only if the constraints can be read and expanded, and have no fault."""
        text = _PREDICATE_NAME.sub("'name", text)
        if text in self._clear:
            return True
        pieces = _CONSTRAINT.split(text)
        if "-->" in text or not _is_balanced("".join("".join(pieces[::2]).split())):
            return self._judge(text, headword)
        is_general = True
        for constraint in set(pieces[1::2]) - self._clear:
            if not self._judge(constraint, headword):
                return False
            is_general &= constraint in self._clear
        # Long ones are seldom met again, and would fill the memory.
        if is_general and len(text) < 200:
            self._clear.add(text)
        return True

    def _judge(self, text: str, headword: str) -> bool:
        """What holds of a made-up word holds of any that no template names, so that is tried first."""
        depends_on_stem = "%stem" in text or "@" in text
        if not (depends_on_stem and headword in self._template_words):
            general = self._with_made_up_arguments(text, headword) if text[:2] == "@(" else text
            if self._is_sound(general, ANY_STEM):
                self._clear.update([] if depends_on_stem else [text])
                return True
        return self._is_sound(text, headword if depends_on_stem else ANY_STEM)

    def _with_made_up_arguments(self, call: str, headword: str) -> str:
        names = {"%stem": "%stem", headword: "%stem"}

        def made_up(word: re.Match[str]) -> str:
            is_named = word[0] in self._template_words
            return word[0] if is_named else names.setdefault(word[0], f"{ANY_STEM}{len(names)}")

        return _ARGUMENT.sub(made_up, call) if call.count("(") == 1 else call

    def _is_sound(self, text: str, stem: str) -> bool:
        if (text, stem) not in self._verdicts:
            self._expander.faults.clear()
            try:
                forms = parse_forms(Source(text, _NOWHERE), "subentry")
                schemata = self._expander.entry(forms, literal(stem, _NOWHERE))
                self._verdicts[text, stem] = not self._expander.faults and not self._has_faults(schemata)
            except InputError:
                self._verdicts[text, stem] = False
        return self._verdicts[text, stem]


def _is_balanced(brackets: str) -> bool:
    """Whether this is only the braces and bars of disjunctions and the brackets of groups, well nested."""
    for _ in range(DEEPEST_NESTING // 4):
        brackets, count = _INNERMOST_BRACKETS.subn("", brackets)
        if not count:
            break
    return not brackets
