"""Serving someone's own transducers and grammar, and banking from the page."""

import pytest
from fixtures.programs import needs
from playwright.sync_api import expect

LEXC = """Multichar_Symbols +N +Sg +Pl +Xq
LEXICON Root
ox N ; lens N ;
LEXICON N
+N+Sg:0 # ; +N+Pl:en # ; +N+Xq:q # ;
"""
GRAMMAR = """T T CONFIG (1.0)
ROOTCAT NP. RULES (T T). LEXENTRIES (T T). GOVERNABLERELATIONS OBJ. SEMANTICFUNCTIONS ADJUNCT.
----
T T RULES (1.0)
NP --> N PP*: ! $ (^ ADJUNCT).
PP --> P NP: (^ OBJ)=!.
----
T T LEXICON (1.0)
on P * (^ PRED)='on<(^ OBJ)>'.
box N * (^ PRED)='box'.
lid N * (^ PRED)='lid' (^ CHECK _SEEN)=+.
----
"""
SENTENCE = "box on box on box"
PAGE = {"Sec-Fetch-Site": "same-origin"}


@needs("foma")
def test_transducers_and_a_grammar_are_served_and_watched(tmp_path, helpers, visit):
    (tmp_path / "nouns.lexc").write_text(LEXC)
    (tmp_path / "own.lfg").write_text(GRAMMAR)
    (tmp_path / "testsuites").mkdir()
    (tmp_path / "testsuites/words.yaml").write_text("version: 1\ntests: {G: {forms: {ox+N+Pl: oxen}}}")
    (tmp_path / "testsuites/s.lfg").write_text("oxen on lens (1! 0 0 0)\n")
    before = set(tmp_path.rglob("*"))
    with helpers.serving(tmp_path, "--fst", "nouns.lexc", "-g", "own.lfg") as server:
        page = visit(server, text="oxen", word=0)
        expect(page.locator(".inspector")).to_contain_text("(^ NUM) = pl")
        expect(page.locator(".tabs a")).to_have_text(["Glosses", "Tags", "Chunks", "Spelling"])
        page.get_by_role("link", name="ox", exact=True).click()
        expect(page.locator(".tables td a")).to_have_text(["oxen", "ox", "oxq"])
        page.get_by_role("link", name="Grammar").click()
        expect(page.locator(".tag-table tbody tr").first).to_contain_text("+Xq to dooxq")
        page.get_by_role("link", name="Parse").click()
        expect(page.locator(".tree .leaf")).to_have_text(["oxen", "on", "lens"])
        page.get_by_role("link", name="Suites").click()
        expect(page.locator(".total")).to_have_text("2 passed")
        server.edit("nouns.lexc", "Pl:en", "Pl:es")
        expect(page.locator(".total")).to_have_text("2 failed")
        expect(page.locator("#changes")).to_contain_text("lost 2 analyses, gained 2 analyses")
        server.edit("own.lfg", "P NP:", "P NPP:")
        expect(page.locator("#notices .place").first).to_have_text("own.lfg:6")
        expect(page.get_by_text("the category 'NPP' has no rule")).to_be_visible()
        expect(page.locator("#build")).to_have_text("1 warning")
    assert set(tmp_path.rglob("*")) == before


@pytest.fixture(scope="module")
def own(tmp_path_factory, helpers):
    folder, outside = tmp_path_factory.mktemp("own"), tmp_path_factory.mktemp("outside")
    (folder / "own.lfg").write_text(GRAMMAR)
    (folder / "testsuites").mkdir()
    (folder / "testsuites/mine.lfg").write_text(f"{SENTENCE}\n")
    (outside / "theirs.lfg").write_text(f"{SENTENCE}\n")
    (folder / "testsuites/linked").symlink_to(outside)
    with helpers.serving(folder, "-g", "own.lfg") as server:
        server.wait_until(lambda status: status["state"] == "ready")
        yield server


def test_a_grammar_alone_has_the_views_that_need_no_morphology(own, visit):
    page = visit(own)
    expect(page.locator("#views a")).to_have_text(["Parse", "Suites"])
    expect(page.locator(".stepper")).to_contain_text("Solution 1 of 2")
    assert own.post("analyse", "own", text="box").status_code == 422


def test_solutions_are_narrowed_by_clicks_and_the_choice_is_banked(own, visit):
    page = visit(own, view="parse", sentence=SENTENCE)
    page.get_by_role("button", name="Yes: box#2 ADJUNCT on#2").click()
    expect(page.locator(".narrowing h2")).to_have_text("One reading left")
    expect(page.get_by_text("before the choices, 2 optimal")).to_be_visible()
    revision = own.status()["revision"]
    page.get_by_role("button", name="Bank solution 1").click()
    expect(page.get_by_role("button", name="Show the banked reading")).to_be_visible()
    bank = own.project / "testsuites/mine.lfg.bank"
    assert bank.read_text().endswith(f"{SENTENCE}\n    yes box#2 ADJUNCT on#2\n")
    assert [case["status"] for case in own.ask("suites/mine", "own")["cases"]] == ["passed"]
    assert own.status()["revision"] == revision, "a bank needs no new build"


def test_billions_of_solutions_are_counted_exactly_and_narrowed(own, visit):
    page = visit(own, view="parse", sentence="box" + " on box" * 20, seconds=60)
    expect(page.locator(".stepper")).to_contain_text("Solution 1 of the first 50")
    expect(page.locator(".narrowing h2")).to_have_text("6,564,120,420 solutions")
    page.locator(".discriminants button").first.click()
    expect(page.locator(".narrowing h2")).to_contain_text("left")
    assert int(page.locator(".narrowing h2").inner_text().split()[0].replace(",", "")) < 6_564_120_420


@pytest.mark.parametrize(
    ("suite", "from_page", "status"),
    [("mine", False, 403), ("linked-theirs", True, 403), ("../own.lfg", True, 404)],
)
def test_a_bank_is_written_only_from_the_page_and_inside_the_project(own, suite, from_page, status):
    headers = {**PAGE, "Origin": own.url} if from_page else {}
    body = {"sentence": SENTENCE, "suite": suite, "solution": 2, "revision": own.status()["revision"]}
    before = {path: path.read_bytes() for path in own.project.glob("testsuites/*.bank")}
    assert own.client.post("/api/v1/languages/own/bank", json=body, headers=headers).status_code == status
    assert {path: path.read_bytes() for path in own.project.glob("testsuites/*.bank")} == before
    assert not (own.project / "testsuites/linked/theirs.lfg.bank").exists()


def test_fragments_are_offered_and_a_solution_can_be_copied(own, visit):
    page = visit(own, view="parse", sentence="on box box")
    page.get_by_role("link", name="See its fragments").click()
    expect(page.locator(".fstructure")).to_contain_text("FIRST")
    page.get_by_role("button", name="SVG").click()
    expect(page.get_by_role("textbox", name="SVG")).to_contain_text("<svg")


def test_check_is_hidden_until_it_is_asked_for_in_the_page_and_in_what_is_copied(own, visit):
    page = visit(own, view="parse", sentence="box on lid")
    expect(page.locator(".fstructure")).to_contain_text("lid")
    assert "CHECK" not in page.locator(".fstructure").inner_text()
    for has_check in (False, True):
        page.get_by_label("CHECK features").set_checked(has_check)
        expect(page.locator(".matrix dt", has_text="CHECK")).to_have_count(int(has_check))
        page.get_by_role("button", name="LaTeX").click()
        latex = page.get_by_role("textbox", name="LaTeX").input_value()
        assert ("\\begin{document}" in latex, "check" in latex.lower()) == (True, has_check)
    page.get_by_role("button", name="CoNLL-U").click()
    expect(page.get_by_role("textbox", name="CoNLL-U")).to_contain_text("# text = box on lid")


def test_a_solution_is_regenerated(server, visit):
    page = visit(server, view="parse", sentence="dogs barked")
    page.get_by_label("Regenerate").check()
    expect(page.locator(".sentences a")).to_have_text(["dogs barked"])
    page.get_by_label("Without").fill("NUM")
    page.keyboard.press("Enter")
    expect(page.locator(".sentences a")).to_have_text(["dog barked", "dogs barked"])
    page.get_by_role("link", name="dog barked").click()
    expect(page.locator(".tree .leaf")).to_have_text(["dog", "barked"])
    refused = server.post("regenerate", sentence="dogs barked", ignore=["NUMM"]).json()
    assert ("no attribute 'NUMM'" in refused["message"], refused["faults"]) == (True, [])


def test_an_edit_to_the_grammar_says_what_the_sentence_lost(own, visit):
    page = visit(own, view="parse", sentence=SENTENCE)
    expect(page.locator(".stepper")).to_contain_text("Solution 1 of 2")
    shown = own.status()["revision"]
    own.edit("own.lfg", "P NP:", "P N:")
    try:
        # The solution that the page showed may have another number now.
        body = {"sentence": SENTENCE, "suite": "mine", "revision": shown}
        refused = own.client.post(
            "/api/v1/languages/own/bank", json=body, headers={**PAGE, "Origin": own.url}
        )
        assert refused.status_code == 409
        expect(page.locator(".parse-changes summary")).to_contain_text("solutions from 2 to 1")
        expect(page.locator(".edit-lost")).to_contain_text("OBJ ADJUNCT")
        expect(page.locator(".edit-gained")).to_have_count(0)
    finally:
        own.edit("own.lfg", "P N:", "P NP:")
    expect(page.locator(".parse-changes summary")).to_contain_text("solutions from 1 to 2")
