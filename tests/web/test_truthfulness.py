"""The page must not show an answer to another text, another build or another word."""

import pytest
from playwright.sync_api import expect

from xle_bridge.project.settings import read_project
from xle_bridge.web.builds import build_in
from xle_bridge.web.jobs import analysing, generating, suites, tag_table
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas import words
from xle_bridge.web.sources import Source


def context_of(pack, folder):
    return JobContext(build_in(Source.of_pack(str(pack)), folder / "build"))


def test_faults_in_the_sources_are_never_hidden_by_an_older_build(cli, tmp_path, helpers, visit):
    cli("new", "demo", "-o", tmp_path / "demo")
    with helpers.serving(tmp_path / "demo") as server:
        page = visit(server, view="suites")
        expect(page.locator(".total")).to_have_text("26 passed")

        server.edit("grammar/syntax.lfg", "@FUNCTION", "@FUNCTON")
        expect(page.locator("#build")).to_have_text("Check failed")
        expect(page.locator("#notices")).to_contain_text("grammar/syntax.lfg:15")
        expect(page.locator("#notices")).to_contain_text("did you mean 'FUNCTION'")
        assert server.get("demo/bundle").status_code == 409
        server.edit("grammar/syntax.lfg", "@FUNCTON", "@FUNCTION")
        assert server.get("demo/bundle").content.startswith(b"PK")

        # The download is asked for before the server has looked at the files again.
        server.edit("morphs/nouns.json", '"dat": {', '"loc": {"label": "+loc", "marker": "il"}, "dat": {')
        refused = server.get("demo/bundle")
        assert (refused.status_code, "+loc" in refused.text) == (409, True)
        expect(page.locator(".total")).to_have_text("20 passed, 1 suite could not be run")
        expect(page.locator("#changes")).to_contain_text("gained")

        server.edit("grammar/tags.tsv", "CASE=acc", "CASE==acc")
        server.edit("lexicon/nouns.tsv", "maan\t", "kal\t")
        helpers.wait_for(
            lambda: server.ask("analyse", "demo", text="kalai", guess=False)["tokens"][0]["analyses"]
        )
        expect(page.locator("#notices")).to_contain_text("grammar/tags.tsv")
        expect(page.locator("#notices")).to_contain_text("Words are up to date")
        page.locator("#changes summary", has_text="lost").click()
        expect(page.locator(".edit-lost")).to_contain_text("maan")
        expect(page.locator(".edit-gained")).to_contain_text("kal")
        assert not (tmp_path / "demo" / "bundle").exists()


def test_a_suite_that_names_another_pack_runs_against_that(cli, project):
    cli("new", "yy", "-o", project / "yy")
    suite = "version: 1\nlanguage: ../../yy\ntests: {G: {reject: [naayai]}}"
    (project / "testsuites/xx/other.yaml").write_text(suite)
    assert [case.status for case in suites.run("other", context_of(project / "fst/xx", project)).cases] == [
        "failed"
    ]


def test_a_typed_sentence_is_the_one_that_an_option_parses(server, visit):
    page = visit(server, view="parse", sentence="dogs barked")
    expect(page.locator(".tree .leaf")).to_have_text(["dogs", "barked"])
    page.locator("#question").fill("cats licked dogs")
    page.get_by_label("Time limit").select_option("30")
    expect(page.locator(".tree .leaf")).to_have_text(["cats", "licked", "dogs"])


def test_text_that_was_just_pasted_goes_along(server, visit):
    page = visit(server)
    expect(page.locator(".typed")).to_have_count(2)
    page.clock.install()
    page.clock.pause_at("2100-01-01")
    page.locator("#question").fill("cats barkde")
    page.get_by_role("link", name="Spelling").click()
    expect(page.locator("mark")).to_have_text("barkde")
    page.locator("#question").fill("dogs lickde")
    page.get_by_role("link", name="Grammar").click()
    page.get_by_role("link", name="Analyse").click()
    expect(page.locator("mark")).to_have_text("lickde")
    page.locator("#question").fill("my own")
    page.route("**/languages/si", lambda request: request.abort())
    page.get_by_label("Language").select_option("si")
    assert "text=my+own" in page.url and "lang=si" in page.url


def test_a_double_click_makes_one_correction_and_focus_stays(server, visit):
    page = visit(server, tool="spelling", text="barkde lickde")
    page.get_by_role("button", name="barked", exact=True).click()
    expect(page.locator(":focus")).to_have_text("licked")
    # The second click lands on the new list, which has the next word in the same place.
    page.locator(":focus").hover()
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    expect(page.locator("#question")).to_have_value("barked lickde")
    page.keyboard.press("Enter")
    expect(page.locator(":focus")).to_have_text("No misspelt words found")


def test_two_corrections_before_the_list_is_new_are_both_made(server, visit):
    page = visit(server, tool="spelling", text="dogss barkde lickde")
    expect(page.locator("mark")).to_have_count(3)
    page.route("**/spell", lambda request: None)
    for word in ("dogs", "licked"):
        page.get_by_role("button", name=word, exact=True).click()
    expect(page.locator("#question")).to_have_value("dogs barkde licked")


@pytest.mark.parametrize("tool", ["spelling", "tags", "chunks"])
def test_text_in_another_script_gets_the_warning_and_no_answer(server, visit, tool):
    page = visit(server, tool=tool, text="അവൻ ഇന്നലെ വീട്ടിൽ വന്നു എന്ന് അമ്മ പറഞ്ഞു")
    expect(page.locator("main .notice")).to_contain_text("Malayalam")
    expect(page.locator("main .card")).to_have_count(0)
    assert "?." not in page.locator("main .notice").inner_text()


def test_links_lead_to_the_reading_and_the_entry_that_they_stand_for(server, visit):
    page = visit(server, text="bark", word=0, reading=1)
    expect(page.locator(".inspector .gloss")).to_have_text(["noun", "sg"])
    page.locator(".inspector").get_by_role("link", name="bark").click()
    expect(page.locator(".tabs [aria-current]")).to_contain_text("+noun")
    page.locator(".tables").get_by_role("link", name="bark", exact=True).click()
    expect(page.locator(".inspector .analysis-string")).to_contain_text("+noun")


def test_the_builder_gives_what_generate_gives_and_keeps_to_its_entry(make_pack, tmp_path):
    files = {
        "pack.toml": 'version = 1\ncode = "xx"\ninherent_tags = ["+obl", "+weak", "+strong"]\n',
        "rules.meta": "classes=N\nrootLabels=+noun\nnoun = root + {obl + in | at}\n\n"
        "classes=W, S\nrootLabels=+verb\nverb = root + fin + past\n",
        "morphs.json": """{"obl": {"label": "+obl", "marker": "a"}, "in": {"label": "+loc", "marker": "t"},
            "at": {"label": "+loc", "marker": "i"}, "fin": {"label": "+fin"},
            "past": {"w": {"label": "+weak+past", "marker": "nt", "classes": ["W"]},
                     "s": {"label": "+strong+past", "marker": "tt", "classes": ["S"]}}}""",
        "lexicon/words.tsv": "ghar\tN\npati\tW\npati\tS\n",
    }
    context = context_of(make_pack(files), tmp_path)

    def forms(**question):
        return set(generating.generate(words.GenerateQuestion(**question), context).forms)

    assert forms(lemma="ghar", tags=["+noun", "+loc"]) == {"gharat", "ghari"}
    assert forms(lemma="pati", tags=["+verb"], entry="+verb (W)") == {"patint"}
    assert forms(lemma="pati", tags=["+verb"], entry="+verb (S)") == {"patitt"}


def test_a_rows_example_is_a_word_to_which_that_row_applies(project):
    table = project / "sublexical_rules/xx/tags.tsv"
    rows = "tag\tafter\tcategory\nnoun\t\tN\nverb\t\tV\nsg\t\t\npl\tV\t\npl\tN\t\n"
    table.write_text(rows + "pa*\t\t\ninf\t\t\nagent\t\tN\nprep\t\tP\n")
    found = tag_table.tag_table(context_of(project / "fst/xx", project)).rows
    examples = {(row.cells["tag"], row.cells.get("after")): row.example for row in found}
    assert (examples["+pl", "V"], examples["+pl", "N"], examples["+prep", None]) == (None, "dogs", "near")
    assert examples["+pa*", None] == "barked"


def test_an_explanation_has_the_equations_of_the_projects_overlay(project):
    (project / "mine.tsv").write_text("action\tfeature\tto\nrename\tNUM\tNUMBER\n")
    (project / "xle-bridge.toml").write_text('version = 1\npack = "fst/xx"\noverlays = "mine.tsv"\n')
    context = JobContext(build_in(Source(read_project(project / "xle-bridge.toml")), project / "build"))
    plural = analysing.explain(words.ExplainQuestion(word="dogs"), context).xle.morphemes[-1]
    assert [each.text for each in plural.equations] == ["(^ NUMBER) = pl"]


def test_initials_do_not_end_a_sentence(tmp_path):
    question = words.AnalyseQuestion(text="மு.க. ஸ்டாலின் (டிச. 23) வந்தார். அவர் பேசினார்.")
    tokens = analysing.analyse(question, context_of("ta", tmp_path)).tokens
    assert [token.word for token in tokens if token.starts_sentence] == ["மு.க.", "அவர்"]


def test_a_reading_behind_the_first_few_has_its_gloss(server, visit):
    page = visit(server, text="bark", best=1, word=0, reading=1)
    expect(page.locator(".token .reading")).to_have_count(1)
    expect(page.locator(".inspector .gloss")).to_have_text(["noun", "sg"])


def test_a_slow_answer_does_not_replace_that_to_a_newer_sentence(server, visit):
    page, held = visit(server, view="parse", sentence="dogs barked"), []
    expect(page.locator(".tree .leaf")).to_have_text(["dogs", "barked"])
    page.route("**/parse", lambda route: held.append(route), times=1)
    with page.expect_request("**/parse"):
        page.locator("#question").fill("cats barked")
        page.keyboard.press("Enter")
    expect(page.locator(".stepper")).to_have_count(0)
    page.locator("#question").fill("cats licked dogs")
    page.keyboard.press("Enter")
    expect(page.locator(".tree .leaf")).to_have_text(["cats", "licked", "dogs"])
    held[0].fulfill(json=server.ask("parse", sentence="cats barked"))
    page.get_by_role("button", name="Unfold all words").click()
    expect(page.locator(".tree .leaf")).to_have_text(["cat", "lick", "dog"])


def test_a_new_explanation_opens_at_its_top_on_a_phone(server, visit):
    page = visit(server, phone=True, text="lickers dogs", word=0)
    expect(page.locator(".inspector")).to_contain_text("XLE tags and features, in")
    assert page.locator(".inspector").evaluate("box => { box.scrollTop = 999; return box.scrollTop }") > 0
    page.locator('[data-key="reading-1-0"]').dispatch_event("click")
    expect(page.locator(".inspector h2")).to_have_text("dogs")
    assert page.locator(".inspector").evaluate("box => box.scrollTop") == 0
