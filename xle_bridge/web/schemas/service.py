"""Languages, their builds, and errors."""

from __future__ import annotations

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

ErrorCode = Literal[
    "bad-request",
    "bad-input",
    "forbidden",
    "not-found",
    "no-build",
    "too-large",
    "time-limit",
    "busy",
    "internal",
]
State = Literal["idle", "building", "ready", "failed"]
Stage = Literal["morphology", "grammar"]


class Question(BaseModel):
    """The body of a request. A misspelt field is refused, not ignored."""

    model_config = ConfigDict(extra="forbid")


class Fault(BaseModel):
    """Something wrong in one of the linguist's files."""

    message: str
    file: str | None = None
    line: int | None = None
    column: int | None = None
    source_line: str | None = None


# Generated clients know this schema by its name, so the name is part of the API.
class Refusal(BaseModel):
    """The body of every answer that is not a success."""

    code: ErrorCode
    message: str
    faults: list[Fault] = []


class LanguageStatus(BaseModel):
    code: str = Field(description="Stands for `{language}` in the other routes.")
    name: str
    folder: str | None = Field(description="The folder that is watched for changes, if any.")
    state: State = Field(description="Of the newest sources. An older build may be served meanwhile.")
    stage: Stage = Field(description="What is being built, or what failed.")
    revision: int = Field(description="Grows whenever a new build is served; 0 before the first.")
    faults: list[Fault] = Field(description="Why the newest sources do not build.")
    warnings: list[str]
    kind: Literal["pack", "transducers", "grammar"] = Field(description="What the language is made from.")
    edits: int = Field(description="Grows whenever the sources change, whether they build or not.")
    check_errors: list[Fault] = Field(description="What `check` finds wrong in the newest grammar.")
    check_warnings: list[Fault]
    changed: int = Field(description="How often the morphology has changed; see `changes`.")
    has_earlier_grammar: bool = Field(description="There is one for `parse-changes` to compare with.")


class ChangedPair(BaseModel):
    word: str
    analysis: str


class ChangedGroup(BaseModel):
    name: str
    pairs: str | None = Field(description="In digits; null for infinitely many.")
    examples: list[ChangedPair]


class MorphologyChange(BaseModel):
    kind: Literal["lost", "gained"]
    part: Literal["words", "compounds", "guesses"]
    pairs: str | None = Field(description="In digits; null for infinitely many.")
    by_tags: list[ChangedGroup]
    by_lemma: list[ChangedGroup]


class Changes(BaseModel):
    """As `diff` gives them."""

    changes: list[MorphologyChange]
    exact: bool = Field(description="If false, counts may be off and changes may be missing.")


class Limits(BaseModel):
    body_bytes: int
    text_characters: int
    word_characters: int
    sentence_characters: int
    solutions: int
    word_seconds: float
    parse_seconds: float
    longest_parse_seconds: float
    suite_seconds: float


class Service(BaseModel):
    version: str
    languages: list[LanguageStatus]
    limits: Limits


class Example(BaseModel):
    caption: str
    text: str


class SuiteName(BaseModel):
    id: str = Field(description="Stands for `{suite}` in the route that runs it.")
    kind: Literal["words", "sentences"]
    file: str


class Description(BaseModel):
    code: str
    name: str
    lang: str = Field(description="The BCP 47 tag for text in this language.")
    examples: dict[str, list[Example]] = Field(
        description="Under `analyse`, `spelling`, `names`, `generate` and `parse`."
    )
    suites: list[SuiteName]
    warnings: list[str]
