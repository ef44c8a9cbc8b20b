"""The derivation, run once on a few words in place of the source packages."""

import pytest

from tools.lexicon.recipe import DATA, Recipe
from tools.lexicon.sources import Sources
from xle_bridge.files.folders import data_folder


@pytest.fixture(scope="module")
def derived(derive, small_pack):
    web = "කදම්බය කදම්බයේ කදම්බයක් තලපයක් මරනය මරනයේ මරණය මරණයේ තැඩමුව තැඩමුවේ තැඩමුවා"
    # The pack's blocking asks for a word of each of these classes.
    rows = "මරණ\tNya\tcompounds\nආණ්ඩු\tNva\nපොත\tNhal\nකඳු\tNgem\nබලු\tMgem\nබස්\tNloan\nබල\tVa\n"
    return derive("si", small_pack("si", rows), web=web, cldr_places="ඝානාව බහරේනය මාලි")


def test_a_root_needs_several_forms_that_are_no_misspellings_and_no_verbs(derived):
    assert derived.evaluate("each(roots, (lemma, word_class, labels, frequency))") == (
        ("කදම්බ", "Nya", "", 2),
    )


def test_places_lose_their_definite_ending(derived):
    places = derived.evaluate("each(places, (lemma, word_class))")
    assert places == (("ඝානා", "Nva"), ("බහරේන", "Nya"), ("මාලි", "Nloan"))


def test_a_word_that_lost_its_joiner_is_no_evidence(tmp_path):
    sources = Sources(Recipe(DATA / "si"), data_folder() / "fst/si", tmp_path)
    assert sources.word("ප්රශ්නය") == "ප්\u200dරශ්නය"
    assert sources.word("චාරිත්රය") is None
    assert sources.word("දුම්රිය") == "දුම්රිය"


def test_a_vowel_sign_cannot_follow_a_virama():
    assert not Recipe(DATA / "si").is_word("ක්ා")
