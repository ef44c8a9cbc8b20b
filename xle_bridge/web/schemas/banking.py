"""Discriminants, and the choices that a bank keeps."""

from __future__ import annotations

from pydantic import BaseModel, Field

from xle_bridge.web import limits
from xle_bridge.web.schemas.grammar import Choice, SolutionQuestion


class Discriminant(BaseModel):
    fact: str
    solutions: int = Field(description="How many of those that were looked at have it.")


class SuiteWithSentence(BaseModel):
    id: str
    file: str
    sentence: str = Field(description="As the suite writes it. Only that spelling can be banked.")
    writable: bool = Field(description="It lies in the project, so a bank may be written beside it.")
    choices: list[Choice] = Field(description="Those that its bank has for the sentence.")


class Narrowed(BaseModel):
    solutions: str = Field(description="How many agree with the choices, optimal or not, in digits.")
    exact: bool = Field(description="If false, there are at most so many.")
    looked_at: int
    unique: bool = Field(description="One reading is left.")
    discriminants: list[Discriminant] = Field(description=f"At most {limits.DISCRIMINANTS}.")
    suites: list[SuiteWithSentence] = Field(description="Those that have this sentence.")


class BankQuestion(SolutionQuestion):
    suite: str = Field(max_length=limits.SENTENCE_CHARACTERS, description="A suite's `id`.")
    revision: int = Field(description="The language's, when the solution was shown. It must still hold.")


class Banked(BaseModel):
    file: str
    choices: list[Choice]
