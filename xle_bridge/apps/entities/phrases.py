"""Which words of a sentence make up a name, and of what kind."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xle_bridge.apps.entities.clues import (
    KINDS,
    ORGANISATION,
    PERSON,
    PLACE,
    NameClues,
    Reading,
    Word,
    squeezed,
)
from xle_bridge.apps.entities.lists import with_list_members
from xle_bridge.apps.entities.names import Name, Phrase
from xle_bridge.apps.spans import syllables

_MOST_WORDS = 7
_MOST_PERSONAL_NAMES = 4
_MOST_COMMON_WORDS = 3
_SHORTEST_GUESS = 3
_SHORTEST_NAME = 2
_PLURAL = "+pl"


def find_names(clues: NameClues, sentences: Sequence[Phrase]) -> Iterator[tuple[Phrase, Name]]:
    """Find the names in a text's sentences.

    The first pass learns the unlisted names that have a clue somewhere, and the second uses them.
    """
    learnt: dict[str, str] = {}
    for tokens in sentences:
        for name in _Sentence(clues, tokens, {}).names():
            last = tokens[name.end - 1].word
            is_own = name.kind == PERSON or name.end - name.start == 1
            if not name.is_sure:
                continue
            if is_own and (last.is_name_like or (last.is_open and last.best.kind == "")):
                learnt.setdefault(name.last_lemma, name.kind)
            elif name.kind == PLACE and not is_own and (first := tokens[name.start].word).is_name_like:
                learnt.setdefault(first.text, PLACE)
    for tokens in sentences:
        yield from ((tokens, name) for name in _Sentence(clues, tokens, learnt).names())


class _Sentence:
    def __init__(self, clues: NameClues, tokens: Phrase, learnt: dict[str, str]) -> None:
        self._clues = clues
        self._kinds = clues.kinds
        self._tokens = tokens
        self._learnt = learnt
        self._subjects = sum(token.word.is_subject for token in tokens)

    def names(self) -> list[Name]:
        return with_list_members(self._clues, self._tokens, list(self._by_own_clues()))

    def _by_own_clues(self) -> Iterator[Name]:
        at = 0
        while at < len(self._tokens):
            listed, person = self._listed(at), self._person(at)
            # A street or an institute may bear a person's whole name. After a title that is less likely.
            is_namesake = person and person.is_sure and not self._is_after(at, self._kinds[PERSON].before)
            first = listed or (person if is_namesake else None)
            candidates = [
                listed,
                self._headed(at, ORGANISATION, first),
                self._headed(at, PLACE, first),
                person,
                self._single(at),
            ]
            name = max(filter(None, candidates), key=lambda name: name.end, default=None)
            if name:
                yield name
            at = name.end if name else at + 1

    def _word(self, at: int) -> Word:
        return self._tokens[at].word

    def _next(self, at: int) -> Word | None:
        """The word after this one, if no punctuation is between them."""
        return (
            self._word(at + 1) if 0 <= at < len(self._tokens) - 1 and self._tokens[at + 1].follows else None
        )

    def _is_after(self, at: int, words: frozenset[str]) -> bool:
        return self._next(at - 1) is not None and self._word(at - 1).is_bare_in(words)

    def _listed(self, start: int) -> Name | None:
        """The longest of the pack's own names. Only its last word inflects."""
        found = None
        befores = {""}
        for at in range(start, min(start + _MOST_WORDS, len(self._tokens))):
            word = self._word(at)
            # A name of one word must not be read into a commoner word.
            lemmas = word.lemmas if at > start or word.is_open else {word.text, word.best.lemma}
            for key in sorted({before + squeezed(lemma) for before in befores for lemma in lemmas}):
                if key in self._clues.listed:
                    lemma, kind = self._clues.listed[key]
                    found = Name(start, at + 1, kind, lemma.rpartition(" ")[2], lemma)
            # Less its last two characters, a word may be rid of a consonant that sandhi added.
            shapes = {word.text, *(each.lemma for each in word.readings if each.is_bare)}
            shapes |= {word.text[:-2]} if word.best.is_bare and word.best.lemma != word.text else set()
            befores = {before + squeezed(shape) for before in befores for shape in shapes}
            befores &= self._clues.listed_starts
            if not befores or self._next(at) is None:
                break
        return found

    def _headed(self, start: int, kind: str, listed: Name | None) -> Name | None:
        """A name, perhaps some common words, and a head word such as university or district."""
        clues, first = self._kinds[kind], self._word(start)
        is_start = kind == ORGANISATION and first.is_bare_in(clues.starts)
        is_named = self._is_name_before_head(first, kind)
        if first.as_head(clues.heads) and first.best.first_name and not listed:
            return Name(start, start + 1, kind, first.best.lemma)
        if not (is_start or is_named or listed or self._tokens[start].is_initial):
            return None
        at = listed.end - 1 if listed else start
        is_personal = not is_start and (listed.kind if listed else first.best.kind) == PERSON
        found, common_words = None, 0
        while at - start < _MOST_WORDS and (word := self._next(at)) and self._may_go_on(at):
            heads = clues.eponymous if is_personal else clues.heads
            if (head := word.as_head(heads)) and not self._tokens[at].is_initial:
                if is_start and _PLURAL in head.marks:
                    break
                found = Name(start, at + 2, kind, head.lemma)
            elif found:
                break
            elif word.is_unknown or word.best.kind is not None or self._tokens[at + 1].is_initial:
                # Two different names side by side are not one, but national may precede a country.
                if common_words or (
                    word.best.kind == PLACE and (first.best.kind or is_personal) and not is_start
                ):
                    break
                if word.best.kind == PERSON and not is_personal:
                    if first.best.kind:
                        break
                    is_personal = True
            else:
                common_words += 1
                fits = word.is_modifier or word.is_bare_in(clues.starts)
                most = _MOST_COMMON_WORDS if kind == ORGANISATION else word.is_bare_in(clues.starts)
                # A place with its head word may name an office: the Galle District Court.
                ends_place = word.is_in(self._kinds[PLACE].heads)
                if not fits or common_words > most or (ends_place and (common_words > 1 or is_start)):
                    break
            at += 1
        return found

    def _is_name_before_head(self, word: Word, kind: str) -> bool:
        if word.is_unknown:
            return word.is_name_like or word.text[0].isupper() or (kind == PLACE and word.best.is_bare)
        return word.is_open and (word.best.kind is not None or word.reading_as(PLACE) is not None)

    def _may_go_on(self, at: int) -> bool:
        word = self._word(at)
        return word.likeliest_as(PLACE).is_bare or word.best.is_bare or self._tokens[at].is_initial

    def _person(self, start: int) -> Name | None:
        """Initials and personal names in a row, if the lexicon or a word around them says that they are."""
        clues = self._kinds[PERSON]
        has_title = self._is_after(start, clues.before)
        words: list[int] = []
        at = start
        while at < len(self._tokens) and len(words) < _MOST_PERSONAL_NAMES and at - start < _MOST_WORDS:
            if at > start and not self._tokens[at].follows:
                break
            if not self._is_initial(at):
                is_led = has_title if at == start else self._is_initial(at - 1)
                if not self._may_be_personal(at, is_led, bool(words)):
                    break
                if words and not has_title and self._are_two_people(words[-1], at):
                    break
                words.append(at)
                if not self._as_person(at).is_bare:
                    break
            at += 1
        if not words:
            return None
        last = words[-1]
        if len(words) == 1 and self._is_end_of_abbreviation(last):
            return None
        reading = self._as_person(last)
        after = self._next(last) if reading.is_bare else None
        # The name of a letter without its full stop also starts technical terms: H alpha.
        has_initial = any(self._tokens[at].is_initial for at in range(start, words[0]))
        if (
            (has_title or has_initial or words[0] > start + 1)
            or any(self._word(at).best.kind == PERSON for at in words)
            or (after is not None and self._is_marked(last))
        ):
            return Name(start, last + 1, PERSON, reading.lemma)
        if not all(self._is_unlisted_or_personal(at) for at in words):
            return None
        if after is not None and after.is_in(clues.weak_after) and self._word(last).is_name_like:
            return Name(start, last + 1, PERSON, reading.lemma)
        if words[0] > start and self._clues.row_lemmas.search(reading.lemma):
            return Name(start, last + 1, PERSON, reading.lemma, is_sure=False)
        return self._row(words, reading) if len(words) > 1 else None

    def _is_end_of_abbreviation(self, at: int) -> bool:
        """The last letter of a.m or G.C.E, which has no full stop, is nobody's name."""
        word = self._word(at)
        return word.best.kind != PERSON and len(syllables(word.text)) < _SHORTEST_NAME

    def _row(self, words: list[int], last: Reading) -> Name | None:
        """Unlisted names in a row are mostly a person's, unless an end or their case is that of a place."""
        start, end = words[0], words[-1] + 1
        people, places = self._kinds[PERSON], self._kinds[PLACE]
        if last.lemma in people.surnames or last.lemma.endswith(people.ends):
            return Name(start, end, PERSON, last.lemma)
        rest = [self._word(at) for at in words]
        if any(self._learnt.get(word.text) == PLACE or word.ending_in(places.ends) for word in rest):
            return None
        is_place = self._has_case(last, PLACE) or last.lemma.endswith(places.weak_ends)
        if not is_place and not self._clues.row_lemmas.search(last.lemma):
            return None
        return Name(start, end, PLACE if is_place else PERSON, last.lemma, is_sure=False)

    def _is_initial(self, at: int) -> bool:
        """Without a full stop, the name of a letter counts only if it is not more often another word."""
        word = self._word(at)
        is_letter = word.text in self._clues.initials and (word.is_unknown or word.best.is_nominal)
        return self._tokens[at].is_initial or is_letter

    def _is_marked(self, at: int) -> bool:
        """Whether the next word is one that follows a person's name."""
        after = self._next(at)
        return after is not None and after.is_in(self._kinds[PERSON].after)

    def _as_person(self, at: int) -> Reading:
        word = self._word(at)
        if not word.is_unknown:
            return word.likeliest_as(PERSON)
        # A word that marks the name before it carries the ending, so what looks like one is part of the name.
        is_before_marked = self._is_marked(at + 1) and self._next(at) and self._word(at + 1).is_open
        if self._is_marked(at) or (is_before_marked and any(each.is_bare for each in word.readings[:2])):
            return word.uninflected
        known = (each for each in word.readings if each.lemma in self._learnt)
        return next(known, None) or word.ending_in(self._kinds[PERSON].weak_ends) or word.best

    def _may_be_personal(self, at: int, is_led: bool, is_later: bool) -> bool:
        word, clues = self._word(at), self._kinds[PERSON]
        after = self._next(at)
        if is_later and word.lemmas & clues.surnames:
            return True
        if word.is_in(clues.before) and (word.best.kind != PERSON or (after is not None and after.is_open)):
            return False
        if not word.is_open or self._listed_otherwise(at):
            return False
        if word.is_name_like or word.best.kind in (PERSON, ""):
            return True
        is_marked = self._is_marked(at)
        if word.is_unknown:
            if word.text[0].isupper():
                return is_led and word.text.istitle()
            is_before_name = after is not None and (after.best.kind == PERSON or after.is_name_like)
            is_plain = self._as_person(at).is_bare or self._as_person(at).lemma.endswith(clues.weak_ends)
            return (
                is_marked
                or ((is_led or is_later) and is_plain)
                or (is_before_name and self._is_marked(at + 1))
            )
        if word.best.kind is not None:
            return word.reading_as(PERSON) is not None and (is_led or is_later or is_marked)
        if word.reading_as(PERSON) is None:
            return (is_led or is_later or is_marked) and word.best.is_bare and not word.is_subject
        # A common word that is also a name: only between two signs of a person, or as a bare noun after one.
        is_before_name = after is not None and after.best.kind == PERSON and word.best.is_bare
        if not word.best.is_nominal:
            return is_marked or (is_led and is_before_name)
        return is_marked or ((is_led or is_later) and (word.best.is_bare or self._is_initial(at - 1)))

    def _listed_otherwise(self, at: int) -> bool:
        listed = self._listed(at)
        return listed is not None and listed.kind != PERSON

    def _is_unlisted_or_personal(self, at: int) -> bool:
        word = self._word(at)
        return word.is_name_like or word.best.kind == "" or word.reading_as(PERSON) is not None

    def _are_two_people(self, first: int, second: int) -> bool:
        """A given name before another that has a case is its clause's subject, if nothing else can be."""
        one, other = self._word(first), self._word(second)
        if self._as_person(second).is_bare or other.lemmas & self._kinds[PERSON].surnames:
            return False
        return one.has_gender and other.has_gender and self._subjects <= one.is_subject

    def _single(self, at: int) -> Name | None:
        word, after = self._word(at), self._next(at)
        if (
            after
            and word.is_bare_in(self._kinds[PLACE].starts)
            and (after.best.kind == PLACE or after.is_name_like)
        ):
            return Name(at, at + 2, PLACE, after.best.lemma)
        if word.best.kind:
            reading = next((each for each in word.readings if self._has_case(each, each.kind)), word.best)
            return Name(at, at + 1, reading.kind or word.best.kind, reading.lemma)
        if word.best.first_name:
            lemma, kind = word.best.first_name
            return Name(at, at + 1, kind, lemma)
        if not word.is_open:
            return None
        for reading in (*word.readings, word.uninflected):
            if reading.lemma in self._learnt:
                return Name(at, at + 1, self._learnt[reading.lemma], reading.lemma)
        for kind in KINDS:
            if name := self._with_clue(at, kind):
                return name
        return None

    def _has_case(self, reading: Reading, kind: str | None) -> bool:
        return bool(kind) and not self._kinds[kind or ""].cases.isdisjoint(reading.marks)

    def _with_clue(self, at: int, kind: str) -> Name | None:
        """An unlisted or doubtful name that its ending or a neighbour puts in this kind."""
        word, clues, after = self._word(at), self._kinds[kind], self._next(at)
        reading = word.likeliest_as(kind)
        is_doubtful = word.is_name_like or reading.kind is not None
        if kind != PERSON and is_doubtful and after and after.is_in(clues.after) and reading.is_bare:
            return Name(at, at + 1, kind, reading.lemma)
        if not word.is_unknown and word.best.kind != "":
            return None
        if kind != PERSON and self._is_after(at, clues.before):
            return Name(at, at + 1, kind, reading.lemma)
        for ends in (clues.ends, clues.weak_ends) if word.is_name_like else (clues.ends,):
            if (ending := word.ending_in(ends)) and _may_be_whole_name(ending):
                return Name(at, at + 1, kind, ending.lemma, is_sure=ends is clues.ends)
        if (
            self._is_unlisted_or_personal(at)
            and _may_be_whole_name(reading)
            and self._has_case(reading, kind)
        ):
            return Name(at, at + 1, kind, reading.lemma, is_sure=False)
        return None


def _may_be_whole_name(reading: Reading) -> bool:
    return len(syllables(reading.lemma)) >= _SHORTEST_GUESS and _PLURAL not in reading.marks
