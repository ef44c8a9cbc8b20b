"""Each shipped language's examples do what their captions promise."""

import unicodedata

import pytest
from playwright.sync_api import expect

from xle_bridge import Analyser
from xle_bridge.apps.entities.finding import find_entities
from xle_bridge.apps.spelling.speller import Speller
from xle_bridge.files.folders import visible_files
from xle_bridge.metamorph.pack.settings import find_pack
from xle_bridge.morphology.paradigms.form_builder import choose
from xle_bridge.web.builds import build_in
from xle_bridge.web.jobs.examples import read_examples
from xle_bridge.web.sources import Source, shipped_codes

each_language = pytest.mark.parametrize("code", sorted(shipped_codes()))


@each_language
def test_the_examples_suit_the_pack(code):
    analyser = Analyser.load(code)
    examples = read_examples(analyser).by_view
    assert all(examples[view] for view in ("analyse", "spelling", "generate", "parse"))
    assert bool(examples["names"]) == (analyser.settings.folder / "entities.toml").exists()
    for example in examples["analyse"] + examples["parse"]:
        unlisted = [
            word for word in analyser.tokenise(example.text) if not analyser.analyse(word, guess=False)
        ]
        assert bool(unlisted) == (example.caption == "New words"), (example, unlisted)
    for example in examples["generate"]:
        assert choose(analyser.lexicon_networks[0], example.text, []).options, example
    for example in examples["spelling"]:
        found = Speller(analyser).check(example.text)
        assert found
        assert all(each.suggestions for each in found)
    for example in examples["names"]:
        assert {"person", "place"} <= {each.kind for each in find_entities(analyser, example.text)}


@each_language
def test_the_page_opens_in_the_language_and_cuts_no_sign_from_its_letter(server, visit, code):
    assert server.get(code).json()["lang"] == code
    page = visit(server, lang=code)
    expect(page.locator(".token.known").first).to_be_visible()
    expect(page.locator("#question")).to_have_attribute("lang", code)
    pieces = page.locator(f'main [lang="{code}"]').all_inner_texts()
    assert len(pieces) > 10
    assert not [piece for piece in pieces if piece and unicodedata.category(piece[0])[0] == "M"]


@each_language
def test_a_watched_pack_is_copied_whole(code, tmp_path):
    folder = find_pack(code)
    copy = build_in(Source.of_pack(str(folder)), tmp_path).project.pack
    assert copy.is_relative_to(tmp_path)
    for path in visible_files(folder, "**/*"):
        assert (copy / path.relative_to(folder)).read_bytes() == path.read_bytes()


def test_an_inherent_tag_need_not_be_chosen(tamil):
    choice = choose(tamil.lexicon_networks[0], "வா", ["+fin", "+ind", "+past"], tamil.inherent_tags)
    assert {option.tag: option.example for option in choice.options}["+3sgm"] == "வந்தான்"
