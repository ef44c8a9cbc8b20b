"""The rules that turn grammatical functions into UD relations, and the tests that they make."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import did_you_mean
from xle_bridge.files.settings_file import Section, read_settings_file
from xle_bridge.lfg.output.dependencies.tree import DependencyTree
from xle_bridge.lfg.output.words import WrittenWord
from xle_bridge.lfg.structures import FStructure, SemanticForm
from xle_bridge.tags.rows import UPOS
from xle_bridge.text.normalising import composed

VERSION = 1
DEFAULT_FILE = Path(__file__).with_name("pargram.toml")
NO_LINK = "none"
CUT = "cut"

_RELATION_NAMES = """
    acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse dislocated
    expl fixed flat iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum vocative xcomp
"""
_RELATIONS = _RELATION_NAMES.split()
_DIRECTIONS = ("onward", "back", "left", "right", "root")
_WORD_FACTS = (
    "upos",
    "lemma",
    "form",
    "cat",
    "tag",
    "head",
    "first",
    "last",
    "side",
    "distance",
    "previous",
    "next",
    "relation",
    "has",
)
_TEST = re.compile(r"(~?)(\^?)([^\s=~^]+)(?:=(\S+))?")
_TABLES = ("promotions", "functions", "markers", "doubtful", "pieces", "upos")


class Node(NamedTuple):
    """A word, and the structure that it stands for. A structure may have no word, and a word none."""

    word: WrittenWord | None
    structure: FStructure | None
    tree: DependencyTree | None = None  # the links so far


class Test(NamedTuple):
    is_denied: bool
    is_of_head: bool
    name: str
    values: tuple[str, ...]

    def holds(self, dependent: Node, head: Node) -> bool:
        subject, other = (head, dependent) if self.is_of_head else (dependent, head)
        found = _facts(self.name, subject, other)
        return self.is_denied != any(not self.values or _is_among(each, self.values) for each in found)


class Rule(NamedTuple):
    functions: tuple[str, ...]
    tests: tuple[Test, ...]
    result: str

    def holds(self, dependent: Node, head: Node) -> bool:
        return all(test.holds(dependent, head) for test in self.tests)

    def may_hold(self, dependent: Node) -> bool:
        """Whether the tests hold that need no head."""
        own = (test for test in self.tests if not test.is_of_head and test.name not in ("side", "distance"))
        return all(test.holds(dependent, NOBODY) for test in own)


NOBODY = Node(None, None)


def first_result(rules: Iterable[Rule], dependent: Node, head: Node = NOBODY, *functions: str) -> str:
    """Give the result of the first rule that holds for one of the functions, or the empty string."""
    for rule in rules:
        is_named = not rule.functions or any(_is_among(each, rule.functions) for each in functions)
        if is_named and rule.holds(dependent, head):
            return rule.result
    return ""


def _is_among(text: str, patterns: Sequence[str]) -> bool:
    return any(text.startswith(each[:-1]) if each.endswith("*") else text == each for each in patterns)


def _facts(name: str, node: Node, other: Node) -> Iterator[str]:
    word, structure, tree = node
    if name not in _WORD_FACTS and not name.startswith("ud."):
        for value in structure.values(name.replace(".", " ")) if structure else ():
            yield value.name if isinstance(value, SemanticForm) else value if isinstance(value, str) else ""
    elif word is None:
        return
    elif name.startswith("ud."):
        yield from filter(None, word.feats.get(name[3:], "").split(","))
    elif name in ("side", "distance"):
        if other.word:
            offset = word.index - other.word.index
            yield str(abs(offset)) if name == "distance" else "left" if offset < 0 else "right"
    elif name == "relation":
        yield from [link.relation.partition(":")[0]] if tree and (link := tree.links.get(word)) else ()
    elif name == "has":
        yield from tree.relations_below[word] if tree else ()
    elif name == "tag":
        yield from word.tags
    elif name in ("head", "first", "last"):
        yield from [""] * {"head": word.has_pred, "first": word.is_first, "last": word.is_last}[name]
    else:
        forms = {"form": word.form, "previous": word.previous, "next": word.following}
        yield {"upos": word.upos, "lemma": word.lemma, "cat": word.category, **forms}[name]


@dataclass(frozen=True)
class Mapping:
    head_final: bool
    last_conjunct_heads: bool
    heirs: list[str]
    unspoken: list[Rule]
    roots: list[Rule]
    promotions: list[Rule]
    functions: list[Rule]
    markers: list[Rule]
    doubtful: list[Rule]
    pieces: list[Rule]
    upos: list[Rule]


def load_mapping(path: Path | None = None) -> Mapping:
    """Read the default mapping. The rules and settings in the file `path` take precedence over it."""
    known = ("version", "head_final", "conjunct_head", "heirs", "unspoken", "roots", *_TABLES)
    files = [
        read_settings_file(each, VERSION, composed).only(*known) for each in (path, DEFAULT_FILE) if each
    ]

    def setting(key: str) -> Section:
        return next(file for file in files if key in file)

    def listed(key: str) -> list[Rule]:
        return [Rule((), _tests(each, file, key), key) for file in files for each in file.strings(key)]

    def table(name: str, fault_of: Callable[[str], str | None], *, has_functions: bool = False) -> list[Rule]:
        sections = [file.section(name) for file in files]
        return [_rule(section, key, fault_of, has_functions) for section in sections for key in section]

    return Mapping(
        head_final=setting("head_final").flag("head_final"),
        last_conjunct_heads=setting("conjunct_head").choice("conjunct_head", ("first", "last"), "") == "last",
        heirs=setting("heirs").words("heirs"),
        unspoken=listed("unspoken"),
        roots=listed("roots"),
        promotions=table("promotions", _promotion_fault, has_functions=True),
        functions=table("functions", _link_fault, has_functions=True),
        markers=table("markers", _relation_fault),
        doubtful=table("doubtful", _doubt_fault, has_functions=True),
        pieces=table("pieces", _piece_fault),
        upos=table("upos", _upos_fault),
    )


def _rule(section: Section, key: str, fault_of: Callable[[str], str | None], has_functions: bool) -> Rule:
    result, words = " ".join(section.text(key).split()), composed(key).split()
    if fault := fault_of(result):
        raise section.fault(key, fault)
    if not has_functions:
        return Rule((), _tests(" ".join(words), section, key), result)
    cut = words.index("if") if "if" in words else len(words)
    if not cut or any(mark in name for name in words[:cut] for mark in "=^~,"):
        raise section.fault(
            key, "a rule here is functions, and then any tests after 'if': \"OBJ if CASE=dat\""
        )
    return Rule(tuple(words[:cut]), _tests(" ".join(words[cut + 1 :]), section, key), result)


def _tests(written: str, section: Section, key: str) -> tuple[Test, ...]:
    tests = []
    for each in [] if written == "*" else written.split():
        if not (match := _TEST.fullmatch(each)):
            raise section.fault(key, f"'{each}' is no test; write it as in CASE=nom,acc or ~^upos=VERB")
        name, values = match[3], tuple(value or "," for value in match[4].split(",")) if match[4] else ()
        if name[0].islower() and name not in _WORD_FACTS and not name.startswith("ud."):
            raise section.fault(key, f"a word has no '{name}'{did_you_mean(name, _WORD_FACTS)}")
        if name == "side" and not {*values} <= {"left", "right"}:
            raise section.fault(key, "side is left or right")
        if name == "distance" and not all(map(str.isdecimal, values)):
            raise section.fault(key, "distance is numbers of words, as in distance=1,2")
        for value in values if name == "upos" else ():
            if fault := _upos_fault(value):
                raise section.fault(key, fault)
        tests.append(Test(bool(match[1]), bool(match[2]), name, values))
    return tuple(tests)


def _relation_fault(relation: str) -> str | None:
    universal = relation.partition(":")[0]
    if universal not in _RELATIONS:
        return f"'{universal}' is no UD relation that a rule can give{did_you_mean(universal, _RELATIONS)}"
    if not re.fullmatch("[a-z]+(:[a-z]+)?", relation):
        return f"'{relation}' is no UD relation: its subtype must be of the letters a to z"
    return None


def _link_fault(relation: str) -> str | None:
    return None if relation == NO_LINK else _relation_fault(relation)


def _promotion_fault(result: str) -> str | None:
    return _relation_fault(result.removesuffix(" keep")) if result.endswith(" keep") else _link_fault(result)


def _doubt_fault(result: str) -> str | None:
    return None if result in (CUT, "keep") else f"'{result}' must be {CUT} or keep"


def _piece_fault(result: str) -> str | None:
    relation, _, direction = result.partition(" ")
    if direction not in _DIRECTIONS:
        return f"'{result}' must be a relation and then one of: {', '.join(_DIRECTIONS)}"
    return _relation_fault(relation)


def _upos_fault(upos: str) -> str | None:
    return None if upos in UPOS else f"'{upos}' is no UD part of speech{did_you_mean(upos, UPOS)}"
