"""Analysis, generation and the text tools. Offsets count Unicode code points of the text as sent."""

from __future__ import annotations

from typing import Annotated

from pydantic import BaseModel, Field

from xle_bridge.web import limits
from xle_bridge.web.schemas.service import Question

Word = Annotated[str, Field(min_length=1, max_length=limits.WORD_CHARACTERS)]


class TextQuestion(Question):
    text: str = Field(max_length=limits.TEXT_CHARACTERS)


class AnalyseQuestion(TextQuestion):
    guess: bool = Field(True, description="Guess where the lexicon gives nothing.")
    unlikely: bool = Field(False, description="Add the readings that are ranked far behind the best.")


class ExplainQuestion(Question):
    word: Word
    analysis: str | None = Field(
        None, description="The `string` of one of its readings; by default the best."
    )


class LemmaQuestion(Question):
    lemma: Word
    guess: bool = Field(False, description="Also inflect a lemma that the lexicon lacks.")


class ParadigmQuestion(LemmaQuestion):
    form: Word | None = Field(None, description="With `analysis`, a reading whose entry is to be `chosen`.")
    analysis: str | None = None


class GenerateQuestion(LemmaQuestion):
    entry: str | None = Field(None, description="A paradigm's `entry`, to leave its homographs out.")
    tags: list[Word] = Field(
        [],
        max_length=limits.CHOSEN_TAGS,
        description="In order. Tags that follow from the lemma may be left out.",
    )


class Piece(BaseModel):
    """A stem or a morph, with the tags that gloss it."""

    form: str
    tags: list[str]
    is_stem: bool


class Reading(BaseModel):
    """As `analyse --format jsonl` gives it, with `pieces` for an interlinear gloss."""

    string: str
    lemma: str
    tags: list[str]
    upos: str
    feats: dict[str, str]
    guessed: bool
    pieces: list[Piece]


class Span(BaseModel):
    start: int = Field(description="In code points from the start of the text.")
    end: int


class Token(Span):
    word: str = Field(description="As typed.")
    analyses: list[Reading] = Field(description="Likeliest first; none for an unknown word.")
    starts_sentence: bool = Field(description="As `tag` cuts the text.")


class OfText(BaseModel):
    warning: str | None = Field(description="If the text seems to be in another language or a legacy font.")
    all_foreign: bool = Field(description="The warning holds of the whole text, so the answer means nothing.")


class Analysed(OfText):
    tokens: list[Token]


class Step(BaseModel):
    kind: str = Field(description="`entry`, `pattern`, `rule`, `morph`, `listed`, `joined` or `spelling`.")
    name: str
    detail: str
    place: str | None = Field(description="File and line.")


class Equation(BaseModel):
    text: str = Field(description="In XLE's notation.")
    holds: bool = Field(description="False where a later tag of the word overrides or removes it.")


class XleMorpheme(BaseModel):
    text: str
    is_tag: bool
    equations: list[Equation]
    embeds: str | None = Field(description="The function under which all that precedes it goes.")


class XleView(BaseModel):
    category: str
    morphemes: list[XleMorpheme]


class NearWord(BaseModel):
    word: str
    analysis: str


class Miss(BaseModel):
    """How far the lexicon follows a word that it lacks. The cut is never inside a syllable's glyph."""

    reached: str
    rest: str
    nearest: list[NearWord]
    entries: list[Step]


class Explanation(BaseModel):
    word: str = Field(description="After normalising.")
    reading: Reading | None
    steps: list[Step]
    xle: XleView | None
    xle_fault: str | None = Field(description="Why the tag table cannot give `xle`.")
    unimorph: str
    miss: Miss | None


class TaggedWord(Span):
    word: str
    lemma: str
    upos: str
    feats: dict[str, str]
    tag: str = Field(description="Of the shallow tagset.")
    chunk: str = Field(description="`B-X` starts a chunk, `I-X` continues it, and `O` is outside any.")
    analysis: Reading | None


class Tagged(OfText):
    sentences: list[list[TaggedWord]]


class Misspelling(Span):
    word: str
    suggestions: list[str]


class Spelled(OfText):
    misspellings: list[Misspelling]


class Entity(Span):
    text: str
    lemma: str
    kind: str


class Named(OfText):
    entities: list[Entity]


class Form(BaseModel):
    form: str
    analysis: str


class Row(BaseModel):
    heading: str
    cells: list[list[Form]] = Field(description="For each column, its variants.")


class Table(BaseModel):
    title: str
    columns: list[str]
    rows: list[Row]


class Paradigm(BaseModel):
    entry: str = Field(description="The tags and class that tell homographs apart.")
    tables: list[Table]


class Paradigms(BaseModel):
    lemma: str
    paradigms: list[Paradigm]
    form_of: list[str] = Field(description="With no paradigm, the lemmas of which this word is a form.")
    can_guess: bool
    chosen: int = Field(description="The index of the paradigm that has the question's reading, or else 0.")


class TagOption(BaseModel):
    tag: str
    example: str = Field(description="A simplest word with this tag next.")
    then: list[str] = Field(description="The further tags of the example.")


class Generated(BaseModel):
    tags: list[str] = Field(description="The chosen tags, with those that had to follow.")
    forms: list[str] = Field(description="Empty while the tags make no whole word.")
    analyses: list[str] = Field(description="The reading of each form.")
    options: list[TagOption] = Field(description="The tags that may come next.")
