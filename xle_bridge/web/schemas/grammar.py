"""Parses, the pack's rules and tag table, and the results of suites."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BaseModel, Field

from xle_bridge.web import limits
from xle_bridge.web.schemas.service import Question


class Choice(Question):
    fact: str = Field(max_length=limits.SENTENCE_CHARACTERS, description="One of the `discriminants`.")
    holds: bool


class TimedSentence(Question):
    sentence: str = Field(
        min_length=1,
        max_length=limits.SENTENCE_CHARACTERS,
        description="As in XLE, it may start with a category and a colon. Brackets in it pick trees.",
    )
    seconds: float = Field(limits.PARSE_SECONDS, gt=0, le=limits.LONGEST_PARSE_SECONDS)


class SentenceQuestion(TimedSentence):
    choices: list[Choice] = Field([], max_length=limits.CHOICES, description="Keep the solutions that agree.")


class ParseQuestion(SentenceQuestion):
    suboptimal: bool = Field(False, description="Add the solutions that optimality marks put aside.")
    fragments: bool = Field(False, description="Where there is no complete parse, give a cover by pieces.")


class SolutionQuestion(SentenceQuestion):
    solution: int = Field(
        1, ge=1, le=limits.SOLUTIONS, description="Its place among those that `parse` gives."
    )


class WritingQuestion(SolutionQuestion):
    format: Literal["latex", "svg", "conllu", "prolog"]
    fragments: bool = False
    check: bool = Field(False, description="Keep `CHECK` in a figure. Prolog and CoNLL-U are always whole.")
    preds: bool = Field(False, description="Give a figure's f-structure only its PREDs.")
    sublexical: bool = Field(False, description="Draw the tree inside each word.")


class RegenerationQuestion(SolutionQuestion):
    ignore: list[Annotated[str, Field(max_length=limits.WORD_CHARACTERS)]] = Field(
        [], max_length=limits.CHOSEN_TAGS, description="Attributes to drop, as with `regenerate --ignore`."
    )


class Regenerated(BaseModel):
    sentences: list[str]
    category: str | None = Field(description="Theirs, unless it is the root category.")
    packed: str = Field(description="The sentences in one line, with `{a|b}` for the choices.")
    comes_back: bool = Field(description="The sentence itself was generated.")
    remarks: list[str] = Field(description="Why there is no sentence, or may be more.")


class Written(BaseModel):
    text: str


class Node(BaseModel):
    """A node of a c-structure."""

    category: str
    fstructure: int | None = Field(description="An index into the solution's `fstructures`.")
    word: str | None = Field(description="The token, on the highest node that lies within it.")
    text: str | None = Field(description="On a lexical node, its word, stem or tag.")
    daughters: list[Node]
    faults: list[int] = Field(description="In a failed tree, the indices of the `faults` that arise here.")


class SemanticForm(BaseModel):
    name: str
    arguments: list[Value]
    nonthematic: list[Value]


class Reference(BaseModel):
    fstructure: int = Field(description="An index into the solution's `fstructures`.")


Value = str | Reference | SemanticForm


class FStructure(BaseModel):
    name: str = Field(description="Its predicate's name, or its members'.")
    attributes: dict[str, Value]
    members: list[Value] = Field(description="Of a set.")


class Solution(BaseModel):
    optimal: bool
    marks: list[str]
    tree: Node
    fstructures: list[FStructure] = Field(
        description="The first is the sentence's. A shared one stands once."
    )


class Parsed(BaseModel):
    sentence: str
    category: str
    optimal: int
    suboptimal: int
    ungrammatical: bool = Field(description="The optimal solutions have a mark that is ranked with `*`.")
    seconds: float
    unknown_words: list[str]
    reasons: list[str] = Field(description="Why there is no solution.")
    solutions: list[Solution] = Field(description=f"Best first, and at most {limits.SOLUTIONS}.")
    fragments: bool = Field(description="The solutions are covers by pieces.")
    pruned: bool = Field(description="Analyses were dropped to save time.")
    count: str = Field(description="`optimal` and `suboptimal` as XLE writes them, exact at any size.")
    more: bool = Field(description="There are more solutions than are given.")


class FailedTree(BaseModel):
    tree: Node
    faults: list[str]


class FailedTrees(BaseModel):
    trees: list[FailedTree] = Field(description=f"The nearest miss first, and at most {limits.FAILED_TREES}.")
    more: bool
    cut_short: str | None = Field(description="The limit that ended the search, if one did.")


class Part(BaseModel):
    """A piece of a meta-morph rule. A `lead` is a slot that hands the word over to the class `target`."""

    kind: Literal["root", "slot", "rule", "tags", "lead", "sequence", "choice", "optional"]
    name: str = ""
    parts: list[Part] = []
    condition: str = ""
    target: str = ""
    new_root: bool = False


class Rule(BaseModel):
    name: str
    makes_words: bool = Field(description="It has a root. Other rules are parts of these.")
    classes: list[str] | None = Field(description="Null for all classes.")
    labels: str
    body: Part
    place: str


class Morph(BaseModel):
    name: str
    label: str
    marker: str | None
    classes: list[str] | None = Field(description="Null for all classes.")
    place: str


class InflectionClass(BaseModel):
    """A class stands once for each word class among its entries."""

    name: str
    word_class: str = Field(description="The first tag after its stems; empty for a class of endings.")
    entries: int
    examples: list[str]


class Link(BaseModel):
    """Slots that make a word of one word class go on as another."""

    source: str
    target: str
    slots: list[str]


class Morphotactics(BaseModel):
    classes: list[InflectionClass]
    rules: list[Rule]
    slots: dict[str, list[Morph]]
    links: list[Link]


class TagRow(BaseModel):
    line: int
    cells: dict[str, str] = Field(description="By column, with the empty ones left out.")
    guessed: bool = Field(description="Its note says that it is a guess or still to do.")
    example: str | None = Field(description="A word that has the tag.")
    example_analysis: str | None


class TagTable(BaseModel):
    file: str | None = Field(description="Null if the pack has none, and the rows are a draft.")
    rows: list[TagRow]


class Change(BaseModel):
    reading: str
    facts: list[str] = Field(description="What sets it apart from the nearest reading on the other side.")


class ParseChanges(BaseModel):
    before: str | None = Field(description="The earlier grammar's `count`; null if there is none.")
    now: str
    compared: bool = Field(description="False where there were too many readings to compare.")
    lost: list[Change] = Field(description="Optimal readings, as `test` reports them.")
    gained: list[Change]


class Case(BaseModel):
    name: str
    line: int
    status: Literal["passed", "failed", "skipped"]
    message: str
    lost: list[Change]
    gained: list[Change]


class SuiteRun(BaseModel):
    file: str
    cases: list[Case]
    notes: list[str]
    sentences: list[str] = Field(description="Those of a suite that runs against the served grammar.")
    html: str = Field(description="The suite's part of the `test --html` report. Its markup may change.")
