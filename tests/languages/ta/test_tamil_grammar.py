"""The Tamil starter grammar. The expected values, here and in the suites, are model-labelled."""

import re
from pathlib import Path

import pytest

from xle_bridge.lfg.parser import Parser
from xle_bridge.regression import baseline, sentence_suite
from xle_bridge.xle.check.grammar import check
from xle_bridge.xle.export.bundle import export
from xle_bridge.xle.syntax.grammar import Grammar
from xle_bridge.xle.syntax.lexicon import TOKEN, UNKNOWN

PROJECT = Path(__file__).parents[3]
SUITES = {path.stem: sentence_suite.load(path) for path in sorted(PROJECT.glob("testsuites/ta/*.lfg"))}


@pytest.fixture(scope="module")
def bundle(tamil, tmp_path_factory):
    """With no vocabulary given, routes B and C get the words of the suites."""
    return export(tamil, tmp_path_factory.mktemp("bundle")).root.parent


@pytest.fixture(scope="module")
def parsers(bundle):
    return {route: Parser(bundle / f"route-{route}.lfg") for route in "abc"}


def record(result):
    return baseline.record_of(result.count, (solution.fstructure for solution in result.optimal))


@pytest.mark.parametrize("name", SUITES)
def test_every_route_meets_the_suite_and_its_baseline(parsers, name):
    suite, complaints = SUITES[name], []
    stored = baseline.load(baseline.baseline_path(suite.testfile.path))
    for item in suite.testfile.items:
        # The routes differ only in how they find words, so B and C share the sentences between them.
        for route in ("a", "bc"[item.number % 2]):
            result = parsers[route].parse(item.text)
            structures = [solution.fstructure for solution in result.optimal]
            found = baseline.differences(stored[item.text], record(result))
            found += filter(None, (each.complaint(structures) for each in suite.expectations_of(item)))
            if not result.count.meets(item.expected) or result.unknown_words:
                found.append(f"{result.count} solutions, expected {item.expected}; {result.unknown_words}")
            complaints += [f"route {route}: {item.text} {line}" for line in found]
    assert complaints == []


def test_the_bundle_passes_its_check(bundle):
    assert list(map(str, check(bundle / "grammar.lfg"))) == []


def test_there_is_no_fragment_rule(bundle):
    grammar = Grammar(bundle / "grammar.lfg")
    assert not grammar.config.value("REPARSECAT")
    assert TOKEN not in grammar.lexicon.headwords


def test_each_entry_edits_a_word_class_that_its_stem_has(parsers, tamil):
    """A misspelt headword would do nothing, and one that is no edit would hide the stem's other classes."""
    classes = {}
    for name in tamil.built.frequencies:
        if match := re.match(r"([^+]+)(\+\w+)", name):
            classes.setdefault(match[1], set()).add(f"STEM-{tamil.table.row(match[2]).category}")
    lexicon, faults = parsers["b"].grammar.lexicon, {}
    for headword in {word for word in lexicon.headwords if not word.startswith("+")} - {UNKNOWN}:
        subentries = [each for each in lexicon.as_written(headword) if each.morphcode == "XLE"]
        wrong = {each.category for each in subentries if each.edit} - classes.get(headword, set())
        if wrong or "STEM-PUNCT" not in {each.category for each in subentries}:
            faults[headword] = wrong
    assert faults == {}


@pytest.mark.parametrize(
    ("joined", "apart"),
    [
        ("அவள் வந்திருக்கிறாள்", "அவள் வந்து இருக்கிறாள்"),
        ("அவன் கதையைப் படித்துக்கொண்டிருந்தான்", "அவன் கதையைப் படித்துக் கொண்டு இருந்தான்"),
        ("நான் பழத்தைத் தின்றுவிட்டேன்", "நான் பழத்தைத் தின்று விட்டேன்"),
        ("நீ படிக்கவேண்டும்", "நீ படிக்க வேண்டும்"),
        ("அவள் பேசமாட்டாள்", "அவள் பேச மாட்டாள்"),
        ("திருடன் காவலரால் பிடிக்கப்பட்டான்", "திருடன் காவலரால் பிடிக்கப் பட்டான்"),
        ("அவன் என்னைச் சிரிக்கவைத்தான்", "அவன் என்னைச் சிரிக்க வைத்தான்"),
        ("அவன் வந்தபிறகு நான் தூங்கினேன்", "அவன் வந்த பிறகு நான் தூங்கினேன்"),
        ("அவன் அரசனானான்", "அவன் அரசன் ஆனான்"),
        ("அவள்தான் பாடினாள்", "அவள் தான் பாடினாள்"),
    ],
)
def test_joined_and_apart_have_one_f_structure(parsers, joined, apart):
    def features(content):
        if hasattr(content, "attributes"):
            named = {key: features(value) for key, value in content.attributes.items() if key != "CHECK"}
            return named, list(map(features, content.members))
        return getattr(content, "name", content)

    first, second = (features(parsers["a"].parse(text).optimal[0].fstructure) for text in (joined, apart))
    assert first == second


def test_a_guessed_name_takes_its_function_from_its_case(parsers):
    solution = parsers["a"].parse("நான் கோவால்ஸ்கியைச் சந்தித்தேன்.").optimal[0]
    assert "Guess" in solution.marks
    assert solution.fstructure.values("OBJ CASE") == ["acc"]
