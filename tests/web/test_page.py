"""The page, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

MARKUP = "<img src=x onerror=alert(1)>"
VIEWS = [
    ({"view": "analyse", "text": "dogs " + "zo" + "go" * 40 + " qq", "word": 0}, ".inspector .facts"),
    ({"view": "analyse", "tool": "tags"}, ".tagged"),
    ({"view": "generate"}, ".options"),
    ({"view": "parse", "open": "0,1,2"}, ".matrix"),
    ({"view": "parse", "sentence": "dogs bark near cats near dogs near cats"}, ".faulty"),
    ({"view": "grammar"}, ".railroad"),
    ({"view": "grammar", "part": "tags"}, ".tag-table"),
    ({"view": "suites"}, ".changes"),
    ({"view": "api"}, ".api"),
]


def test_it_opens_with_an_example_and_keeps_its_state_in_the_url(server, visit):
    page = visit(server)
    expect(page.locator(".typed")).to_have_text(["dogs", "bark"])
    expect(page.locator(".token").nth(1).locator(".piece.stem .gloss")).to_have_text(["verb", "noun"])
    page.get_by_role("link", name="Strangers").click()
    expect(page.locator(".token .badge")).to_have_text(["guessed", "unknown"])
    page.locator(".reading").first.click()
    page.reload()
    expect(page.locator("#question")).to_have_value("zogs qq")
    expect(page.locator(".inspector")).to_contain_text("guesser.tsv:1")
    expect(page.locator(".inspector")).to_contain_text("(^ NUM) = pl")
    page.go_back()
    page.go_back()
    expect(page.locator(".typed")).to_have_text(["dogs", "bark"])


def test_the_keyboard_reaches_an_explanation(server, visit):
    page = visit(server)
    expect(page.locator(".typed")).to_have_count(2)
    page.keyboard.press("/")
    page.keyboard.type("cats barked")
    page.keyboard.press("Control+Enter")
    expect(page.locator(".typed")).to_have_text(["cats", "barked"])
    for _ in range(20):
        page.keyboard.press("Tab")
        if page.locator(".reading:focus").count():
            break
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page.locator(".inspector")).to_contain_text("(^ TENSE) = past")
    page.keyboard.press("Escape")
    expect(page.locator(".inspector h2")).to_have_count(0)
    expect(page.locator(".reading:focus")).to_contain_text("ed")


def test_a_correction_goes_into_the_text(server, visit):
    page = visit(server, tool="spelling", text="😀 dogs barkde")
    expect(page.locator("mark")).to_have_text("barkde")
    page.get_by_role("button", name="barked", exact=True).click()
    expect(page.locator("#question")).to_have_value("😀 dogs barked")
    expect(page.locator("mark")).to_have_count(0)


def test_a_form_is_built_by_choosing_tags(server, visit):
    page = visit(server, view="generate", lemma="licked")
    page.get_by_role("link", name="lick", exact=True).click()
    expect(page.locator(".tables td a")).to_have_text(["lick", "licked"])
    page.get_by_role("link", name="+agent").click()
    page.get_by_role("link", name="+pl").click()
    expect(page.locator(".built")).to_have_text("lickers")
    page.get_by_role("link", name="Take back +pl").click()
    expect(page.locator(".built")).to_contain_text("Not a whole word yet")


def test_words_fold_and_shared_values_are_linked(server, visit):
    page = visit(server, view="parse")
    expect(page.locator(".tree .leaf")).to_have_text(["dogs", "helped", "bark"])
    word = page.get_by_role("button", name="N dogs")
    word.press("Enter")
    expect(page.locator(".tree .tag")).to_have_text(["+noun", "+pl"])
    expect(word).to_be_focused()
    word.click()
    expect(page.locator(".tree .tag")).to_have_count(0)
    expect(page.locator(".index")).to_have_text(["1", "1"])
    page.locator("button.shared").click()
    expect(page.locator(".matrix:focus")).to_have_text("PRED‘dog’NUMpl")
    expect(page.locator(".tree .lit text").first).to_have_text("NP")


def test_stepping_through_solutions_and_a_failure(server, visit):
    page = visit(server, view="parse", sentence="dogs licked cats near dogs")
    expect(page.locator(".stepper")).to_contain_text("Solution 1 of 2")
    first = page.locator(".fstructure").inner_text()
    page.get_by_role("button", name="Next solution").click()
    expect(page.locator(".stepper")).to_contain_text("Solution 2 of 2")
    assert page.locator(".fstructure").inner_text() != first
    page.keyboard.press("[")
    expect(page.locator(".stepper")).to_contain_text("Solution 1 of 2")
    page.locator("#question").fill("dogs bark")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("(^ TENSE) =c past fails")
    expect(page.locator(".stepper")).to_have_text("Failed tree 1 of 1")
    expect(page.locator(".failed-trees .reasons")).to_contain_text("✗1 ")
    expect(page.locator(".faulty")).to_have_text("VP ✗1")


def test_a_sentence_with_a_solution_shows_its_failed_trees_when_asked(server, visit):
    page = visit(server, view="parse", sentence="dogs helped bark")
    expect(page.locator(".matrix").first).to_be_visible()
    expect(page.locator(".failed-trees")).to_be_hidden()
    page.get_by_label("Failed trees").first.check()
    # Here bark is a noun, and an object that help does not take.
    expect(page.locator(".failed-trees .reasons")).to_contain_text("OBJ")
    expect(page.locator(".failed-trees .faulty")).not_to_have_count(0)


def test_the_grammar_view(server, visit):
    page = visit(server, view="grammar")
    page.locator(".class-graph a", has_text="verb").click()
    page.locator(".railroad a", has_text="er → N").click()
    expect(page.locator(".morphs")).to_contain_text("+agent=er")
    expect(page.locator(".morphs .badge")).to_have_text("double")
    assert "<double>" not in page.locator("main").inner_text()
    page.get_by_role("link", name="Tag table").click()
    page.get_by_role("searchbox").press_sequentially("num = pl")
    expect(page.locator(".tag-table tbody td:first-child")).to_have_text(["+pl"])
    with page.expect_download(timeout=60_000) as download:
        page.get_by_role("button", name="Download").click()
    assert download.value.suggested_filename == "xx-bundle.zip"
    assert download.value.path().read_bytes().startswith(b"PK")


def test_lost_and_gained_readings_stand_side_by_side(server, visit):
    page = visit(server, view="suites")
    expect(page.locator(".total")).to_have_text("1 passed, 2 failed")
    lost, gained = (page.locator(side).last for side in (".lost", ".gained"))
    expect(lost).to_contain_text("NUM) = du")
    expect(gained).to_contain_text("NUM) = pl")
    assert lost.bounding_box()["y"] == gained.bounding_box()["y"]
    expect(page.locator(".lost").first).to_contain_text("<b>kittens</b>")
    page.get_by_role("link", name="dogs barked").click()
    expect(page.locator(".tree .leaf")).to_have_text(["dogs", "barked"])


def test_markup_stays_text_in_every_view(server, visit):
    page = visit(server)
    for state in (
        f"text={MARKUP}&word=1",
        f"tool=spelling&text={MARKUP}",
        f"view=generate&lemma={MARKUP}&tags={MARKUP}",
        f"view=parse&sentence={MARKUP}",
        f"view=grammar&of={MARKUP}&slot={MARKUP}&open=%22]",
        f"view={MARKUP}&lang={MARKUP}&word=%22]&reading=length&tool=constructor",
    ):
        page.goto(f"{server.url}/#{state}")
        page.reload()
        expect(page.locator("main .card").first).to_be_attached()
        expect(page.locator("[aria-busy]")).to_have_count(0)
        assert page.locator("main img").count() == 0


def test_a_text_past_the_limit_is_refused_in_the_page(server, visit):
    page = visit(server)
    page.locator("#question").fill("dog " * 6000)
    expect(page.get_by_role("alert")).to_have_text("The text has 24,000 characters; the limit is 20,000.")


@pytest.mark.parametrize(("state", "drawn"), VIEWS)
def test_each_view_fits_a_phone_and_is_legible(server, visit, state, drawn):
    page = visit(server, phone=True, **state)
    expect(page.locator(drawn).first).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    sizes = "all => all.map(each => parseFloat(getComputedStyle(each).fontSize))"
    assert min(page.locator("body *").evaluate_all(sizes)) >= 11


def test_what_is_too_wide_for_a_phone_has_a_shadow_on_the_side_with_more(server, visit):
    page = visit(server, phone=True, view="parse", sentence="dogs licked cats" + " near dogs" * 3)
    box = page.locator(".scroll:has(.tree)")
    expect(page.locator(".discriminants")).to_be_visible()
    box.scroll_into_view_if_needed()
    place = box.bounding_box()
    # The corner beside the root has no part of the tree.
    corner = {"x": place["x"] + place["width"] - 4, "y": max(place["y"], 0) + 1, "width": 3, "height": 3}
    with_more = page.screenshot(clip=corner)
    box.evaluate("box => box.scrollLeft = box.scrollWidth")
    assert page.screenshot(clip=corner) != with_more


def test_dark_mode_follows_the_system_until_it_is_chosen(server, visit):
    page = visit(server, dark=True)
    dark = re.compile(r"rgb\(\d\d, \d\d, \d\d\)")
    expect(page.locator("body")).to_have_css("background-color", dark)
    page.get_by_role("button", name="Dark mode").click()
    page.reload()
    expect(page.locator("body")).not_to_have_css("background-color", dark)
