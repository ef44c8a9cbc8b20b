"""The public functions, used as a program would use them."""

from pathlib import Path

import pytest

from xle_bridge import Analyser, InputError, Parser
from xle_bridge.api.building import build_transducers
from xle_bridge.api.checking import check_grammar
from xle_bridge.api.exporting import export_bundle
from xle_bridge.api.suites import run_suites


@pytest.fixture
def pack(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cli("new", "xx")
    return Analyser.load("./xx")


def test_a_pack_is_built_exported_checked_and_tested_in_silence(pack, capsys):
    built = Analyser.from_transducers([build_transducers(pack, "built").files[0]])
    assert built.analyse("naayai")[0].lemma == "naay"
    with pytest.raises(InputError, match="only a pack"):
        build_transducers(built, "again")

    Path("words.txt").write_text("avan vantaan . qqq\n")
    bundle = export_bundle(pack, "bundle", routes="B", vocabulary="words.txt")
    assert (bundle.routes, bundle.words.known, bundle.words.unknown) == (["b"], 3, 1)
    assert len(Parser(bundle.root).parse("avan vantaan .").optimal) == 1
    assert check_grammar("bundle").passed
    Path("bundle/morph-tags.lfg").unlink()
    checked = check_grammar("bundle")
    assert not checked.passed and "missing-file" in {finding.code for finding in checked.findings}

    run = run_suites("xx/testsuites")
    assert run.passed and [suite.name for suite in run.suites] == ["sentences", "words"]
    assert capsys.readouterr() == ("", "")


def test_a_suite_that_cannot_be_read_fails_the_run_but_not_the_others(pack):
    Path("broken.yaml").write_text("version: 1\ntest: x\n")
    run = run_suites(["broken.yaml", "xx/testsuites/words.yaml"])
    assert (run.passed, run.errors["broken.yaml"].line, len(run.suites)) == (False, 2, 1)


def test_a_mistyped_option_is_refused(pack):
    with pytest.raises(InputError, match="not 'd'"):
        export_bundle(pack, "bundle", routes=["d"])
    for option in ({"direction": "analyze"}, {"engine": "XLE"}):
        with pytest.raises(InputError, match="not '"):
            run_suites("xx/testsuites", **option)
