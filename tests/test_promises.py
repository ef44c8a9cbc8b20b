"""What programs call and what users stored with a release must work in every later one.

Each folder under `releases/` holds files as that release wrote or accepted them. Never edit them.
"""

import shutil
from pathlib import Path

import pytest
from fixtures import interface

from xle_bridge import Analyser, Parser
from xle_bridge.web.jobs.examples import read_examples

RELEASES = sorted((Path(__file__).parent / "releases").iterdir())


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name, autouse=True)
def release(request, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(request.param, tmp_path / "release"))


def test_every_command_flag_route_and_public_name_is_still_there():
    promised = set(Path("interface.txt").read_text(encoding="utf-8").splitlines())
    assert promised - {*interface.commands(), *interface.routes(), *interface.names()} == set()


def test_the_pack_and_its_tag_table_open():
    pack = Analyser.load("./xx")
    best = pack.analyse("nāykalukku")[0]
    assert (best.lemma, best.upos, best.feats) == ("naay", "NOUN", {"Case": "Dat", "Number": "Plur"})
    assert pack.segment("naaykalukku") == ["naay", "kal", "ukku"]
    assert read_examples(pack).by_view["analyse"][0].text == "naaykal"


@pytest.mark.parametrize(
    ("command", "text", "expected"),
    [
        ("paradigm", "eli", "elikku"),
        ("spell", "nay", "nay -> naay"),
        ("number", "2", "irantu"),
        ("analyse", "the cat and the dog of the house is the best", "looks like English"),
    ],
)
def test_the_packs_other_files_open(cli, command, text, expected):
    result = cli(command, "-l", "xx", text)
    assert expected in result.out + result.err


def test_the_clues_to_names_open(cli):
    result = cli("entities", "-l", "xx", "avan vantaan")
    assert (result.status, result.out, result.err) == (0, "", "")


def test_the_suites_pass_against_their_baseline(cli):
    assert cli("test", "xx/testsuites").out.endswith("Total: 26 passed\n")
    table = Path("xx/grammar/tags.tsv")
    table.write_text(
        table.read_text().replace("PERS=3; GEND=neut; (NUM=sg)", "PERS=3; GEND=neut; (NUM=sg); X=y")
    )
    assert "with (^ OBJ X) = y" in cli("test", "xx/testsuites/sentences.lfg").out


@pytest.mark.parametrize("route", "abc")
def test_the_bundle_parses(route):
    result = Parser(f"bundle/route-{route}.lfg").parse("naay puunaiyai katittatu .")
    assert [solution.fstructure.values("OBJ CASE") for solution in result.optimal] == [["acc"]]
    assert (result.suboptimal, result.reasons, result.timed_out) == ([], [], False)


def test_the_bundle_checks_and_is_known_as_our_own(cli):
    assert cli("check", "bundle").status == 0
    assert cli("export", "-l", "xx", "-o", "bundle").status == 0
    assert not list(Path("bundle").rglob("*.exported"))


def test_a_build_is_known_as_our_own(cli):
    assert "naay" in cli("analyse", "naayai", "--fst", "built/xx.fst").out
    with Path("xx/lexicon/nouns.tsv").open("a") as lexicon:
        lexicon.write("puli\tN\n")
    assert cli("build", "-l", "xx", "-o", "built").status == 0
    assert "puli" in Path("built/xx.lexc").read_text()


def test_the_tagger_model_and_chunk_rules_open(cli):
    options = ["--model", "tagger.model", "--rules", "chunks.rules", "--format", "brackets"]
    result = cli("tag", "-l", "xx", *options, "tiru. naay naayai paarttaal .")
    assert result.out == "[ARGS tiru./NOUN naay/NOUN naayai/NOUN] paarttaal/VERB ./PUNCT\n"
