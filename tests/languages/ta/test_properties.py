"""What must hold for all of the Tamil pack."""

import itertools
import random
import re
from collections import defaultdict

import pytest

from tools.evaluation.sample_forms import sample
from xle_bridge.metamorph.pack.loading import Pack

SYLLABLE = "[க-ஹ][ா-ௌ்]?"
WELL_FORMED = re.compile(f"(?:[அ-ஔ]|ஃ)?(?:{SYLLABLE}|ஃ)*")
# Past, present and future with 'he', by the class's row in a grammar of Tamil.
TENSES = {
    "C1": ("தான்", "கிறான்", "வான்"),
    "C4": ("ந்தான்", "கிறான்", "வான்"),
    "C11": ("த்தான்", "க்கிறான்", "ப்பான்"),
    "C12": ("ந்தான்", "க்கிறான்", "ப்பான்"),
}


@pytest.fixture(scope="module")
def pack(tamil):
    return Pack(tamil.settings, tamil.files)


@pytest.fixture(scope="module")
def forms(tamil):
    classes = ["+verb", "+noun", "+verb", "+noun", "+pron", "+num", "+adj", "+adv", "+post"]
    return list(itertools.islice(sample(tamil, classes, seed=7), 4000))


def stems_of_network(network, lemmas):
    """The lemmas from which the network reaches a tag. It is trimmed, so each has a word form."""
    starts = {lemma[:size] for lemma in lemmas for size in range(len(lemma) + 1)}
    starts |= {f"{lemma}|" for lemma in lemmas}
    found, waiting = set(), [(0, "")]
    seen = set(waiting)
    while waiting:
        state, stem = waiting.pop()
        for upper, _, target in network.arcs[state]:
            if len(upper) > 1:
                found.add(stem.removesuffix("|"))
            elif stem + upper in starts and (target, stem + upper) not in seen:
                seen.add((target, stem + upper))
                waiting.append((target, stem + upper))
    return found


def test_the_pack_has_no_warnings(tamil):
    assert tamil.built.warnings == []


def test_every_lemma_generates(tamil, pack):
    lemmas = {entry.lemma for entry in pack.entries if not entry.is_pattern}
    assert lemmas - stems_of_network(tamil.lexicon_networks[0], lemmas) == set()


def test_every_verb_has_its_three_tenses(tamil, pack):
    verbs = {entry.lemma for entry in pack.entries if entry.class_name in pack.classes.members("Verbs")}
    assert len(verbs) >= 3300
    lacking = [
        (verb, tense)
        for verb in sorted(verbs)
        for tense in ("past", "pres", "fut")
        if not tamil.generate(f"{verb}|+verb|+fin|+sim|+ind|+{tense}|+3sgn")
    ]
    assert lacking == []


def test_generated_forms_are_well_formed_script(forms):
    """But an acronym may have a vowel letter inside, as ஆர்பிஐ has."""
    joined = [word for word, analysis in forms if "+unjoined" not in analysis and "+abbr" not in analysis]
    assert [word for word in joined if not WELL_FORMED.fullmatch(word)] == []


def test_no_form_at_all_has_a_sign_without_its_consonant(tamil):
    for network in (*tamil.lexicon_networks, *tamil.guesser_networks):
        waiting = [(0, False)]
        seen = set(waiting)
        for state, after_consonant in waiting:
            for _, letter, target in network.arcs[state]:
                assert len(letter) <= 1
                assert after_consonant or not "ா" <= letter <= "்"
                following = (target, "க" <= letter <= "ஹ" if letter else after_consonant)
                if following not in seen:
                    seen.add(following)
                    waiting.append(following)


@pytest.mark.parametrize(
    ("first", "second", "joined"),
    [("கடல்", "அலை", "கடலலை"), ("மலை", "அடிவாரம்", "மலையடிவாரம்"), ("பாட்டு", "ஆசிரியர்", "பாட்டாசிரியர்")],
)
def test_a_compound_has_no_vowel_letter_at_its_joint(tamil, first, second, joined):
    assert tamil.generate(f"{first}|+noun|+cmp|{second}|+noun|+nom") == [joined]


def test_generated_forms_analyse_back_and_generate_again(tamil, forms):
    for word, analysis in forms:
        assert analysis in [each.string for each in tamil.analyse(word, unlikely=True)], word
    for word, analysis in forms[:500]:
        assert word in tamil.generate(analysis)


def test_a_verb_takes_its_own_classs_endings_and_no_others(tamil, pack):
    classes = defaultdict(set)
    for entry in pack.entries:
        if entry.class_name.startswith("C"):
            classes[entry.lemma].add(entry.class_name)
    verbs = sorted(verb for verb, names in classes.items() if names <= TENSES.keys())
    for verb in random.Random(3).sample(verbs, 400):
        own = {ending for name in classes[verb] for ending in TENSES[name]}
        for ending in set().union(*TENSES.values()):
            readings = tamil.analyse(verb + ending, guess=False, unlikely=True)
            simple = any(
                each.lemma == verb and each.tags[1] == "+fin" and each.tags[-1] == "+3sgm"
                for each in readings
            )
            assert simple == (ending in own), verb + ending


def test_a_noun_in_am_takes_case_only_on_its_oblique_stem(tamil, pack):
    others = {entry.lemma for entry in pack.entries if entry.class_name != "Nam"}
    nouns = sorted({entry.lemma for entry in pack.entries if entry.class_name == "Nam"} - others)
    for noun in random.Random(3).sample(nouns, 400):
        for word, right in ((noun[:-2] + "த்தை", True), (noun[:-1] + "ை", False), (noun + "கள்", False)):
            lemmas = [each.lemma for each in tamil.analyse(word, guess=False, unlikely=True)]
            assert (noun in lemmas) == right, word


def test_ceyyum_has_the_papers_three_readings(tamil):
    assert {each.string for each in tamil.analyse("செய்யும்")} >= {
        "செய்|+verb|+nonfin|+sim|+futANDadjpart=உம்",
        "செய்|+verb|+fin|+sim|+ind|+weak|+fut=உம்|+3sgn=∅",
        "செய்|+verb|+fin|+sim|+ind|+weak|+fut=உம்|+3pln=∅",
    }


@pytest.mark.parametrize(
    ("word", "lemma", "tag"),
    [
        ("செத்தான்", "சா", "+past"),
        ("வந்துகொண்டிருந்திருக்கிறான்", "வா", "+prog"),
        ("வேலைசெய்தேன்", "வேலைசெய்", "+past"),
        ("இருபத்தைந்தில்", "இருபத்தைந்து", "+loc"),
        ("2020இல்", "2020", "+loc"),
        ("அவா்", "அவர்", "+pron"),
        ("ஸ்வெட்லானாவுக்கு", "ஸ்வெட்லானா", "+dat"),
    ],
)
def test_the_first_reading(tamil, word, lemma, tag):
    first = tamil.analyse(word)[0]
    assert first.lemma == lemma
    assert tag in first.tags


@pytest.mark.parametrize("name", ["சர்வேஸ்வரன்", "ஜம்புகேஸ்வரன்", "ஃபிரெடெரிக்சன்"])
def test_a_name_is_never_a_verb(tamil, name):
    readings = tamil.analyse(name, unlikely=True)
    assert readings
    assert {each.tags[0] for each in readings} == {"+noun"}


@pytest.mark.parametrize("debris", ["ாமரம்", "்க", "ழ்ழ்ழ்", "மரம்்ா", "ங்கம்", "கஅ"])
def test_the_guesser_refuses_what_tamil_cannot_spell(tamil, debris):
    assert tamil.analyse(debris) == []
