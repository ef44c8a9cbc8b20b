"""Labelled sentences, from CoNLL-U or word/TAG files."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from xle_bridge.errors import InputError, Place
from xle_bridge.shallow.chunking.trees import has_tree, tree_chunks
from xle_bridge.shallow.tagging.conllu_reading import EMPTY, LONGEST_SENTENCE, Block, read_blocks, unquoted
from xle_bridge.shallow.tagging.words import MEMBER, NOUNS, UD_TAGS, Label, Token, Word

Sentence = list[Word]

_CONLLU_ROW = re.compile(r'\s*"?\d+([-.]\d+)?"?(\t[^\t]*){3}|\s*\d+(-\d+)?( +[^\s/]+){9}\s*$')
_COMMENT = re.compile(r'\s*"?#(?![/_\\]\S|\t\S+\s*$)')
_HEADER = re.compile(r"\W*(word|form|token)s?\W+(tag|u?pos|label)s?\W*", re.IGNORECASE)
_SEPARATORS = "/_\\"
_TAG = re.compile(r"[^\s/\\|=]+")


def read_corpus(lines: Iterable[str], name: str, *, xpos: bool = False) -> list[Sentence]:
    """The format is told from the text. `xpos` takes the tags of CoNLL-U from that column."""
    text = list(lines)
    rows = [(Place(name, number), line) for number, line in enumerate(text, 1) if not _COMMENT.match(line)]
    filled = [line for _, line in rows if line.strip()]
    if any(_CONLLU_ROW.match(line) for line in filled[:3]):
        sentences = [_from_block(block, xpos) for block in read_blocks(text, name) if block.words]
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


def _from_pairs(rows: Sequence[tuple[Place, str]], filled: Sequence[str]) -> Iterator[Sentence]:
    """A sentence a line, or a word a line with a blank line after each sentence."""
    if filled and _HEADER.fullmatch(filled[0]):
        rows, filled = [row for row in rows if row[1] != filled[0]], filled[1:]
    items = [item for line in filled[:200] for item in line.split()]
    separator = max(_SEPARATORS, key=lambda sign: sum(sign in item[1:-1] for item in items))
    in_columns = sum(separator in item[1:-1] for item in items) <= len(items) / 2
    in_columns = in_columns and sum(len(line.split()) == 2 for line in filled) > len(filled) / 2
    in_columns = in_columns and not all(separator in line.split()[0][1:-1] for line in filled)
    a_word_a_line = in_columns or all(len(line.split()) == 1 for line in filled)
    sentence: Sentence = []
    for place, line in rows:
        if in_columns and line.strip():
            cells = line.strip().split("\t") if "\t" in line.strip() else line.split()
            if len(cells) != 2:
                raise place.error(f"expected a word and its tag, and found {len(cells)} columns")
            sentence.append(_word(unquoted(cells[0].strip()), unquoted(cells[1].strip()), place))
        else:
            sentence += [_pair(item, separator, place) for item in line.split()]
        if len(sentence) > LONGEST_SENTENCE:
            raise place.error(f"a sentence may have at most {LONGEST_SENTENCE:,} words")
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
