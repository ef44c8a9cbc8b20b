"""Editing a pack while it is served."""

import gzip
import os
import signal
from pathlib import Path

import pytest
from playwright.sync_api import expect

from xle_bridge import Analyser, InputError
from xle_bridge.web.builds import build_in
from xle_bridge.web.jobs import suites
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.sources import Source


def lemmas(server, word):
    return [each["lemma"] for each in server.ask("analyse", text=word)["tokens"][0]["analyses"]]


def test_the_last_good_build_outlives_its_sources(project, helpers):
    (project / "fst/xx/pack.toml").write_text('version = 1\ncode = "xx\n')
    with helpers.serving(project) as server:
        refused = server.post("analyse", text="dogs")
        assert (refused.status_code, refused.json()["faults"][0]["line"]) == (409, 2)

        server.edit("fst/xx/pack.toml", '"xx', '"xx"')
        server.wait_until(lambda status: status["state"] == "ready")
        assert lemmas(server, "dogs") == ["dog"]

        # A fault in the grammar holds back the parser, but not the words.
        server.edit("sublexical_rules/xx/toy.lfg", "PP --> P NP:", "PP --> P { NP:")
        server.edit("fst/xx/lexicon/words.tsv", "cat", "rat")
        status = server.wait_until(lambda status: status["state"] == "failed" and lemmas(server, "rats"))
        assert (status["stage"], status["faults"][0]["file"]) == ("grammar", "sublexical_rules/xx/toy.lfg")
        assert server.ask("parse", sentence="cats barked")["optimal"] == 1

        server.edit("fst/xx/rules.meta", "root + number", "root + numbr")
        status = server.wait_until(
            lambda status: (status["state"], status["stage"]) == ("failed", "morphology")
        )
        (fault,) = status["faults"]
        assert (fault["file"], fault["line"]) == ("fst/xx/rules.meta", 3)
        assert fault["source_line"] == "noun = root + numbr"
        # Even a new worker can load the old build.
        for pid in server.workers():
            os.kill(pid, signal.SIGKILL)
        helpers.wait_for(lambda: not server.workers())
        assert server.ask("explain", word="rats")["steps"][0]["name"] == "rat"
        workers = server.workers()

    assert server.process.returncode == 130
    assert not list(project.with_name(f"{project.name}-scratch").iterdir())
    assert not any(Path(f"/proc/{pid}").exists() for pid in workers)


def test_the_page_follows_each_save(project, helpers, visit):
    with helpers.serving(project) as server:
        page = visit(server, text="rats")
        expect(page.locator(".token.unknown")).to_have_count(1)
        server.edit("fst/xx/lexicon/words.tsv", "cat", "rat")
        expect(page.locator(".morph")).to_have_text(["rat", "s"])

        server.edit("fst/xx/lexicon/words.tsv", "rat\tN", "rat\t<i>Q</i>")
        alert = page.get_by_role("alert")
        expect(alert).to_contain_text("fst/xx/lexicon/words.tsv:2")
        expect(alert).to_contain_text("<i>Q</i>")
        expect(alert).to_contain_text("The last good build is still in use")
        page.locator("#question").fill("rat")
        expect(page.locator(".morph")).to_have_text(["rat", "∅"])

        server.edit("fst/xx/lexicon/words.tsv", "<i>Q</i>", "V")
        expect(alert).to_have_count(0)
        expect(page.locator(".gloss")).to_have_text(["verb", "inf"])
    expect(page.get_by_role("alert")).to_contain_text("The server does not answer")


def test_a_compressed_word_list_is_watched_and_copied(project, tmp_path):
    words = project / "fst/xx/lexicon/more.tsv.gz"
    source = Source.of_pack(str(project / "fst/xx"))
    before = source.signature()
    words.write_bytes(gzip.compress(b"lemma\tclass\nrat\tN\n"))
    try:
        assert source.signature() != before
        assert Analyser.load(build_in(source, tmp_path / "copy").project.pack).knows("rats")
    finally:
        words.unlink()


def test_the_workbench_runs_no_script_that_a_suite_names(project, tmp_path):
    (project / "testsuites/xx/own.foma").write_text("regex {ox};\n")
    (project / "testsuites/xx/own.yaml").write_text("version: 1\nfst: own.foma\ntests: {G: {reject: [oxs]}}")
    context = JobContext(build_in(Source.of_pack(str(project / "fst/xx")), tmp_path / "copy"))
    with pytest.raises(InputError, match="runs no script"):
        suites.run("own", context)
