"""`test --html`, and what draws itself in a notebook."""

import subprocess
import sys
from xml.etree import ElementTree

from playwright.sync_api import expect

from xle_bridge import Analyser
from xle_bridge.lfg.parser import Parser


def text_of(markup):
    """Fails on markup that is not well formed."""
    return list(ElementTree.fromstring(markup.replace("<br>", "").replace(" open>", ">")).itertext())


def test_the_report_is_one_file_with_what_the_workbench_shows(cli, project, server, browser, monkeypatch):
    monkeypatch.chdir(project)
    (project / "testsuites/xx/broken.yaml").write_text("version: 1\n<i>: x\n")
    assert cli("test", "testsuites/xx", "-l", "fst/xx", "--html", "out/report.html").status == 2
    report = project / "out/report.html"
    for suite in ("words-nouns", "clauses"):
        assert server.ask(f"suites/{suite}")["html"] in report.read_text(encoding="utf-8")
    with browser.new_context() as context:
        page, requests = context.new_page(), []
        page.on("request", lambda request: requests.append(request.url))
        page.goto(report.as_uri())
        expect(page.locator(".total")).to_have_text("1 passed, 2 failed; 1 of 3 suites could not be run")
        expect(page.locator("main")).to_contain_text("unknown key '<i>'")
        lost, gained = (page.locator(side).first.bounding_box() for side in (".lost", ".gained"))
        assert (lost["y"], lost["x"] < gained["x"]) == (gained["y"], True)
    assert requests == [report.as_uri()]


def test_the_report_never_replaces_a_source(cli, project):
    baseline = project / "testsuites/xx/clauses.lfg.baseline.json"
    before = baseline.read_bytes()
    result = cli("test", project / "testsuites/xx/words", "--html", baseline)
    assert (result.status, baseline.read_bytes()) == (2, before)


def test_the_report_needs_no_web_extra():
    code = "import sys, xle_bridge.cli.test; print({'fastapi', 'pydantic', 'starlette'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"


def test_analyses_draw_themselves(project):
    with (project / "fst/xx/lexicon/words.tsv").open("a") as lexicon:
        lexicon.write("<a&b>\tN\n")
    analyser = Analyser.load(project / "fst/xx")
    readings = analyser.analyse("<a&b>s")
    assert text_of(readings[0]._repr_html_())[:4] == ["<a&b>", "s", "noun", "pl"]
    assert text_of(readings._repr_html_()) == text_of(readings[0]._repr_html_())
    assert text_of(analyser.analyse("qq")._repr_html_()) == ["No analysis"]


def test_a_notebook_is_told_which_font_has_the_script(tamil):
    assert "font-family:'Noto Sans Tamil', sans-serif" in tamil.analyse("பையன்")._repr_html_()


def test_parses_draw_themselves(cli, project):
    assert cli("export", "-l", project / "fst/xx", "-o", project / "bundle", "--no-check").status == 0
    parser = Parser(project / "bundle/grammar.lfg")
    result = parser.parse("dogs helped bark")
    drawn = text_of(result.optimal[0].fstructure._repr_html_())
    assert drawn[:6] == ["PRED", "'help<[dog], [bark]>'", "SUBJ", "1", "PRED", "'dog'"]
    assert drawn.count("1") == 2
    assert {"VP", "helped", "XCOMP"} <= set(text_of(result._repr_html_()))
    assert "unknown word '<'" in text_of(parser.parse("< barked")._repr_html_())
