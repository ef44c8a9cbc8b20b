"""Verb roots and their classes."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from .entries import Entry
from .evidence import SANDHI, Lexeme, Support, Web
from .paradigms import IRREGULAR, before_vowel, stems, strong_classes, weak_classes
from .spelling import VOWELS, endings, sounds, syllables

IRREGULAR_VERBS: list[Lexeme] = [(root, name) for name, root in IRREGULAR] + [(sounds("என்"), "C8d")]
_WEAK_CITATION, _STRONG_CITATION = endings("தல் த்தல்")
# A last member that the pack joins to any verb or noun by rule.
_BY_RULE = endings("செய் பண்ணு ஆக்கு ஆகு இரு ஆயிரு உள் என்")
_CAUSATIVES = endings("ப்பி வி")
# Roots that end a compound, as they stand before -தல் and as they are listed.
_CITED_AS = dict(
    zip(
        endings("கொள்ளு செல்லு கொல்லு சொல்லு உண்ணு தின்னு காணு வரு தரு"),
        endings("கொள் செல் கொல் சொல் உண் தின் காண் வா தா"),
        strict=True,
    )
)
_SANSKRITIC = endings("அரி அதி அலி அணி அளி")
_STRONG = ("C9", "C10", "C11", "C12", "Cnil", "Ciru")
_SHORT_HEADS = endings("கொள் செய் செல் சொல் பெய் கொய் காண் உண் ஆள் வை பார் சாய் பாய் சேர் சோர் தோய்")
# Compounds of the noun முதல் look like citation forms, and so do those of the archaic verb கோல்.
_NOT_CITED_VERB = re.compile("(?<!ம)மஉ$|.{3}கஓல$|.{3}வஇளளஉ$")
_TENSES = ("past", "present", "future")


def _tamilmorph_lexemes(roots: Iterable[tuple[str, str]]) -> Iterator[Lexeme]:
    for root, network in roots:
        strong = network in ("verbs11", "verbs12")
        classes = strong_classes(root) if strong else weak_classes(root) or strong_classes(root)
        if network == "verbs11" and "C11" not in classes:
            continue
        yield from ((root, "C11" if network == "verbs11" else name) for name in classes[:1])


def cited_verb(headword: str) -> tuple[str, tuple[str, ...]] | None:
    """The root and possible classes of a headword that cites a verb as its -தல் noun."""
    strong = headword.endswith(_STRONG_CITATION)
    root = headword.removesuffix(_STRONG_CITATION if strong else _WEAK_CITATION)
    if root == headword or not syllables(root):
        return None
    if strong:
        return root, strong_classes(root)
    for cited, bare in _CITED_AS.items():
        if root.endswith(cited):
            root = root.removesuffix(cited) + bare
    # The citation form of a root in ள் or ல் adds a vowel that the root lacks: உருளுதல்.
    if root.endswith(("ளஉ", "லஉ")) and root[-3] in VOWELS:
        root = root[:-1]
    return root, weak_classes(root)


def _roots_behind(infinitive: str) -> Iterator[Lexeme]:
    """The lexemes that would have this infinitive stem."""
    if infinitive.endswith("கக") and syllables(infinitive):
        yield from ((infinitive[:-2], name) for name in strong_classes(infinitive[:-2]))
    for root in (infinitive + "உ", infinitive[:-1], infinitive):
        if syllables(root) and len(root) > 1:
            for name in weak_classes(root):
                if ("infinitive", infinitive) in stems(root, name):
                    yield root, name


class Verbs:
    """A set of verbs that can tell a chain of its members from a new root."""

    def __init__(self, lexemes: Iterable[Lexeme]) -> None:
        self.classes: defaultdict[str, list[str]] = defaultdict(list)
        self._links: set[str] = set()
        for root, name in sorted(lexemes):
            self.classes[root].append(name)
            for kind, stem in stems(root, name):
                if kind == "participle":
                    self._links |= {stem, before_vowel(stem) if stem[-1] in VOWELS else stem}
                elif kind == "infinitive":
                    self._links |= {stem + "அ", stem + "அவ"}
        self.roots = frozenset(self.classes)
        self._links |= {link + c for link in self._links if link[-1] in VOWELS for c in SANDHI}

    def starts_with_link(self, word: str) -> bool:
        """Whether a participle or infinitive of two syllables or more begins the word."""
        heads = (word[:cut] for cut in range(3, len(word) - 2))
        return any(head in self._links and len(head) > 4 for head in heads)

    def is_chain(self, root: str) -> bool:
        """Whether the root is a participle or infinitive followed by more verbs."""
        return any(
            root[:cut] in self._links and (root[cut:] in self.roots or self.is_chain(root[cut:]))
            for cut in range(3, len(root) - 1)
        )

    def is_causative(self, root: str) -> bool:
        return any(root.endswith(end) and root[: -len(end)] in self.roots for end in _CAUSATIVES)

    def last_member(self, root: str) -> str | None:
        """The longest known root that ends a compound."""
        tails = (root[cut:] for cut in range(2, len(root) - 1))
        return next((tail for tail in tails if tail in self.roots), None)

    def is_made_by_rule(self, root: str) -> bool:
        compound = syllables(root) > 2 and root.endswith(_BY_RULE)
        return compound or self.is_chain(root) or self.is_causative(root)


def _tenses_seen(support: Support) -> int:
    return sum(support.of(tense) > 0.7 for tense in _TENSES)


def _head_of(root: str, known: Verbs) -> str | None:
    is_compound = syllables(root) > 2 or (syllables(root) == 2 and root.endswith(_SHORT_HEADS))
    return known.last_member(root) if is_compound else None


def _cited_lexemes(headwords: Iterable[str], known: Verbs, web: Web) -> Iterator[Lexeme]:
    for root, classes in filter(None, map(cited_verb, headwords)):
        if len(root) < 3 or known.is_made_by_rule(root) or _NOT_CITED_VERB.search(root):
            continue
        head = _head_of(root, known)
        if head and not root.endswith(_SANSKRITIC):
            # A compound conjugates as its last member does, and is strong only if that is.
            strong = bool(set(classes) & set(strong_classes(root)))
            inherited = [name for name in known.classes[head] if (name in _STRONG) == strong]
            classes = tuple(inherited) or classes
        if classes:
            yield root, web.best_class(root, classes)


def derive_verbs(
    tamilmorph: Iterable[tuple[str, str]],
    headwords: Iterable[str],
    written: list[Entry],
    nouns: list[Entry],
    excluded: set[str],
    web: Web,
) -> list[Entry]:
    trusted = {(entry.lemma, entry.word_class) for entry in written} | set(IRREGULAR_VERBS)
    common = Verbs(trusted)
    # A root in a consonant also has a longer shape (தொடரு, முயலு) that is no new verb.
    longer = {root + "உ" for root in common.roots if root[-1] not in VOWELS}
    excluded = excluded | common.roots | longer | set(_CITED_AS)
    listed = set(_tamilmorph_lexemes(tamilmorph))
    cited = set(_cited_lexemes(headwords, common, web)) - listed
    guessed = {
        lexeme
        for stem in web.stems_of_kind("infinitive")
        for lexeme in _roots_behind(stem)
        if len(web.cells(lexeme)) >= 5
    }
    candidates = {lexeme for lexeme in listed | cited | guessed if lexeme[0] not in excluded}
    rivals = {(entry.lemma, entry.word_class) for entry in nouns}
    support = web.weigh(trusted | candidates | rivals)
    noun_lemmas = {entry.lemma for entry in nouns}

    def is_wanted(lexeme: Lexeme) -> bool:
        root, tenses = lexeme[0], _tenses_seen(support[lexeme])
        if (common.is_chain(root) and syllables(root) > 3) or (root in noun_lemmas and tenses < 2):
            return False
        if lexeme in listed:
            return True
        if lexeme in cited:
            # A dictionary compound that is never seen conjugated is left to the compound rule.
            return tenses > 0 or not _head_of(root, common)
        if common.is_made_by_rule(root) or common.starts_with_link(root):
            return False
        return tenses >= 2 and support[lexeme].total >= 5 and syllables(root) > 1

    def band(found: Support) -> int:
        # Forms without tense are too often those of a noun to count on their own.
        return min(found.verb_band, 1 + 2 * _tenses_seen(found))

    return [Entry(*key, (), band(support[key])) for key in sorted(candidates) if is_wanted(key)]
