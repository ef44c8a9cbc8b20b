"""Labelled sentences, from CoNLL-U or word/TAG files."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from xle_bridge.apps.chunking.trees import has_tree, tree_chunks
from xle_bridge.apps.tagging.words import MEMBER, NOUNS, UD_TAGS, Label, Word
from xle_bridge.errors import InputError, Place
from xle_bridge.files.conllu import EMPTY, Block, Token, is_conllu, read_blocks, unquoted
from xle_bridge.limits import LONGEST_LABELLED_SENTENCE

Sentence = list[Word]

_COMMENT = re.compile(r'\s*"?#(?![/_\\]\S|\t\S+(\t\S+)?\s*$|[,;]\w)')
_WORD_HEADING = re.compile(r"(word|form|token)s?")
_TAG_HEADING = re.compile(r"((u?pos)[ _-]?)?(tag|label)s?|u?pos")
_MOST_TITLE_ROWS = 5
_CHUNK_COLUMN = re.compile(r"\t(O|[BI]-[\w-]+)\s*$")
_SEPARATORS = "/_\\"
_TAG = re.compile(r"[^\s/\\|=]+")


def read_corpus(lines: Iterable[str], name: str, *, xpos: bool = False) -> list[Sentence]:
    """Read labelled sentences.

    The format is told from the text. `xpos` takes the tags of CoNLL-U from that column.
    """
    text = list(lines)
    rows = [(Place(name, number), line) for number, line in enumerate(text, 1) if not _COMMENT.match(line)]
    filled = [line for _, line in rows if line.strip()]
    if is_conllu(filled):
        sentences = [_from_block(block, xpos) for block in read_blocks(text, name) if block.words]
    elif (table := _from_table(rows)) is not None:
        sentences = table
    else:
        sentences = list(_from_pairs(rows, filled))
    if not sentences:
        raise InputError("this file has no labelled sentences", name)
    return sentences


def _from_block(block: Block, xpos: bool) -> Sentence:
    words = []
    for token, (place, cells) in zip(block.tokens, block.words, strict=True):
        _, form, lemma, upos, own_tag, feats, head, relation, *_ = ("" if c == EMPTY else c for c in cells)
        tag = own_tag if xpos else _in_capitals(upos)
        if not tag or len(tag.split()) > 1:
            hint = "; --xpos takes the tags of the next column" if own_tag and not xpos else ""
            raise place.error(f"'{form}' needs one tag in the {'XPOS' if xpos else 'UPOS'} column{hint}")
        if head and not (re.fullmatch(r"[0-9]{1,9}", head) and int(head) <= len(block.words)):
            raise place.error(f"the head '{head}' is no word of this sentence")
        features = {
            name: value for name, _, value in (pair.partition("=") for pair in feats.split("|")) if value
        }
        words.append(
            Word(token, tag, lemma, features, int(head) if head else None, relation.partition(":")[0])
        )
    for start, end, _ in tree_chunks(words) if has_tree(words) else ():
        for index in range(start, end - 1):
            words[index] = replace(words[index], is_member=words[index].tag in NOUNS)
    return words


def _from_table(rows: Sequence[tuple[Place, str]]) -> list[Sentence] | None:
    """A spreadsheet whose header names a column of words and one of tags. None if there is no such header."""
    for number, (place, line) in enumerate(rows[:_MOST_TITLE_ROWS]):
        for delimiter in "\t,; ":
            headings = [cell.lower() for cell in _row(line, delimiter, place)]
            columns = [
                next((index for index, heading in enumerate(headings) if kind.fullmatch(heading)), -1)
                for kind in (_WORD_HEADING, _TAG_HEADING)
            ]
            if -1 not in columns:
                return _table_sentences(rows[number + 1 :], delimiter, *columns)
    return None


def _table_sentences(
    rows: Sequence[tuple[Place, str]], delimiter: str, form: int, tag: int
) -> list[Sentence]:
    sentences: list[Sentence] = [[]]
    for place, line in rows:
        cells = _row(line, delimiter, place)
        if not any(cells):
            sentences.append([])
        elif len(cells) <= max(form, tag) or not (cells[form] and cells[tag]):
            raise place.error("this row lacks a word or its tag")
        else:
            sentences[-1].append(_word(cells[form], cells[tag], place))
            _check_length(sentences[-1], place)
    return list(filter(None, sentences))


def _row(line: str, delimiter: str, place: Place) -> list[str]:
    if delimiter.isspace():
        return [unquoted(cell.strip()) for cell in line.split("\t" if delimiter == "\t" else None)]
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter), [])]
    except csv.Error as error:
        raise place.error(f"cannot read this line: {error}") from None


def _check_length(sentence: Sentence, place: Place) -> None:
    if len(sentence) > LONGEST_LABELLED_SENTENCE:
        raise place.error(
            f"a sentence may have at most {LONGEST_LABELLED_SENTENCE:,} words; end each with a blank line"
        )


def _from_pairs(rows: Sequence[tuple[Place, str]], filled: Sequence[str]) -> Iterator[Sentence]:
    """A sentence a line, or a word a line with a blank line after each sentence."""
    items = [item for line in filled[:200] for item in line.split()]
    separator = max(_SEPARATORS, key=lambda sign: sum(sign in item[1:-1] for item in items))
    in_columns = sum(separator in item[1:-1] for item in items) <= len(items) / 2
    in_columns = in_columns and sum(len(line.split()) == 2 for line in filled) > len(filled) / 2
    in_columns = in_columns and not all(separator in line.split()[0][1:-1] for line in filled)
    in_columns = in_columns or all(
        line.strip().count("\t") == 2 and _CHUNK_COLUMN.search(line) for line in filled
    )
    a_word_a_line = in_columns or all(len(line.split()) == 1 for line in filled)
    sentence: Sentence = []
    for place, line in rows:
        if in_columns and line.strip():
            line = _CHUNK_COLUMN.sub("", line).strip() if line.strip().count("\t") == 2 else line.strip()
            cells = line.split("\t") if "\t" in line else line.split()
            if len(cells) != 2:
                raise place.error(f"expected a word and its tag, and found {len(cells)} columns")
            sentence.append(_word(unquoted(cells[0].strip()), unquoted(cells[1].strip()), place))
        else:
            sentence += [_pair(item, separator, place) for item in line.split()]
        _check_length(sentence, place)
        if sentence and not (a_word_a_line and line.strip()):
            yield sentence
            sentence = []
    if sentence:
        yield sentence


def _pair(item: str, separator: str, place: Place) -> Word:
    # A tag may hold an underscore (N_NN), but no slash.
    cut = item.find(separator, 1) if separator == "_" else item.rfind(separator)
    if not 0 < cut < len(item) - 1:
        raise place.error(f"'{item[:80]}' has no tag: write word{separator}TAG, or give a CoNLL-U file")
    return _word(item[:cut], item[cut + 1 :], place)


def _word(form: str, text: str, place: Place) -> Word:
    if not _TAG.fullmatch(text):
        raise place.error(f"'{text[:80]}' is no tag")
    tag, detail = Label.parse(_in_capitals(text))
    if "." in tag and tag.partition(".")[0] in UD_TAGS:
        raise place.error(f"'{text}' is no tag: after the dot comes a verb's VerbForm, or a noun's {MEMBER}")
    feats = {"VerbForm": detail} if detail not in ("", MEMBER) else {}
    return Word(Token(form), tag, feats=feats, is_member=detail == MEMBER)


def _in_capitals(tag: str) -> str:
    return tag.upper() if tag.upper() in UD_TAGS else tag
