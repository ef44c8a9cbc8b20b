"""Which files are watched, and whether a build's copy gives what the commands give. No server runs here."""

import io
import zipfile
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from fixtures.programs import needs

from xle_bridge import InputError
from xle_bridge.project.settings import read_project
from xle_bridge.web.builds import build_in
from xle_bridge.web.jobs import building, parsing, suites
from xle_bridge.web.jobs.context import JobContext
from xle_bridge.web.schemas.grammar import ParseQuestion
from xle_bridge.web.sources import Source

LEXC = "Multichar_Symbols +N +Sg +Pl\nLEXICON Root\nox N ;\nLEXICON N\n+N+Sg:0 # ;\n+N+Pl:en # ;\n"
FILES = {
    "xle-bridge.toml": """version = 1
        fst = "src/main.foma"
        table = "tags.xlsx"
        lexicons = "more.csv"
        check_with = "own/main.lfg"
        suites = ["words.yaml", "sentences.lfg"]
    """,
    "src/main.foma": "read lexc ../lexc/nouns.lexc\ndefine L;\nsource rules.foma\nregex L .o. R;\n"
    "save stack out/all.fst\n",
    "src/rules.foma": "define R q -> k;\n",
    "src/out/.keep": "",
    "lexc/nouns.lexc": LEXC,
    "more.csv": "lemma,like\nvix,ox\n",
    "own/main.lfg": "T T CONFIG (1.0)\nROOTCAT S. FILES parts/rules.lfg. RULES (T T).\n----\n",
    "own/parts/rules.lfg": "T T RULES (1.0)\nS --> N.\n----\n",
    "words.yaml": "version: 1\ntests: {G: {forms: {vix+N+Pl: vixen}}}\n",
    "sentences.lfg": "oxen (1! 0 0 0)\n",
}
needs_foma = needs("foma")


@pytest.fixture
def folder(tmp_path):
    for name, text in FILES.items():
        (path := tmp_path / "project" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    book = openpyxl.Workbook()
    for row in (("tag", "category", "lfg"), ("N", "N", ""), ("Sg", "", "NUM=sg"), ("Pl", "", "NUM=pl")):
        book.active.append(row)
    book.save(tmp_path / "project/tags.xlsx")
    return tmp_path / "project"


def source_of(folder):
    return Source(read_project(folder / "xle-bridge.toml"))


def built(folder):
    """A context with the project's grammar, as a worker has it."""
    build = build_in(source_of(folder), folder.with_name("scratch"))
    return JobContext(replace(build, main_file=building.export_grammar(JobContext(build))))


def features(context, sentence):
    (solution,) = parsing.parse(ParseQuestion(sentence=sentence), context).solutions
    return solution.fstructures[0].attributes


def append(path, text="\n"):
    path.write_bytes((path.read_bytes() if path.exists() else b"") + text.encode())


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_every_kind_of_source_is_watched(folder):
    source = source_of(folder)
    for name in {*FILES, "tags.xlsx"} - {"src/out/.keep", "words.yaml"}:
        before = source.signature()
        append(folder / name)
        assert source.signature().sources != before.sources, name


@pytest.mark.parametrize("name", ["words.yaml", "sentences.lfg.bank", "sentences.lfg.baseline.json"])
def test_a_suites_files_are_watched_but_need_no_build(folder, name):
    source = source_of(folder)
    before = source.signature()
    append(folder / name)
    after = source.signature()
    assert (after.sources == before.sources, after.suites == before.suites) == (True, False)


def test_a_file_is_watched_once_it_is_named_and_while_what_names_it_is_broken(folder):
    source = source_of(folder)
    append(folder / "src/rules.foma", "source later.foma\n")
    source.signature()
    append(folder / "xle-bridge.toml", "oops\n")
    (folder / "own/main.lfg").write_text("nothing")
    for name in ("src/later.foma", "src/later.foma", "own/parts/rules.lfg"):
        before = source.signature()
        append(folder / name)
        assert source.signature() != before, name
    with pytest.raises(InputError, match=r"xle-bridge\.toml:7"):
        build_in(source, folder.with_name("scratch"))


@needs_foma
def test_a_project_is_built_and_tested_without_a_change_to_its_folder(folder):
    before, context = contents(folder), built(folder)
    assert features(context, "vixen")["NUM"] == "pl"
    for name in ("words", "sentences"):
        assert [case.status for case in suites.run(name, context).cases] == ["passed"]
    assert contents(folder) == before


@needs_foma
def test_a_fault_is_named_in_the_users_own_file(folder):
    (folder / "own/parts/rules.lfg").write_text("T T RULES (1.0)\nS --> N: @MISSING.\n----\n")
    context = built(folder)
    errors, _ = building.check(context.build.main_file, context)
    assert [(each.file, each.line) for each in errors] == [("own/parts/rules.lfg", 2)]


@needs_foma
def test_a_script_that_makes_its_own_input_runs_once_and_sets_off_no_further_build(folder):
    script = "system cat ../lexc/nouns.lexc > all.lexc\nsystem sh ../count\nread lexc all.lexc\n"
    (folder / "src/main.foma").write_text(script)
    (folder / "count").write_text("echo run >> ../runs\n")
    (folder / "src/all.lexc").write_text(LEXC)
    source = source_of(folder)
    before, build = source.signature(), build_in(source, folder.with_name("scratch"))
    assert all(JobContext(build).analyser.knows("oxen") for _ in range(2))
    assert ((folder / "runs").read_text(), source.signature()) == ("run\n", before)
    append(folder / "lexc/nouns.lexc")
    assert source.signature() != before


@needs_foma
def test_a_grammar_that_loads_the_bundle_is_served_as_parse_loads_it(cli, folder, monkeypatch):
    monkeypatch.chdir(folder)
    assert cli("export").status == 0
    files = " ".join(
        f"../bundle/morph-{name}.lfg" for name in ("tags", "stems", "rules", "templates", "config-b")
    )
    Path("own/main.lfg").write_text(
        f"T T CONFIG (1.0)\nROOTCAT S. FILES parts/rules.lfg {files}.\nRULES (MORPH FST) (T T).\n"
        "LEXENTRIES (MORPH FST). TEMPLATES (MORPH FST). MORPHOLOGY (ROUTE-B FST).\n----\n"
    )
    tags = Path("bundle/morph-tags.lfg")
    source = source_of(folder)
    exported = source.signature()
    tags.write_text(tags.read_text().replace("= pl", "= many"))
    assert source.signature().sources != exported.sources
    before, context = contents(folder), built(folder)
    assert features(context, "oxen")["NUM"] == "many"
    # Route B knows only the words of the suites.
    assert parsing.parse(ParseQuestion(sentence="vixen"), context).unknown_words == ["vixen"]
    assert [case.status for case in suites.run("sentences", context).cases] == ["passed"]
    assert contents(folder) == before
    with zipfile.ZipFile(io.BytesIO(building.zipped_bundle(context))) as download:
        assert "= many" in download.read("project-bundle/morph-tags.lfg").decode()
    assert ("many" in cli("parse", "oxen").out, cli("parse", "vixen").status) == (True, 1)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--fst", "none.lexc"], "there is no such file"),
        (["--fst", "lexc"], "this is a folder"),
        (["--fst", "lexc/nouns.lexc", "-l", "ta"], "--fst stands in place of -l"),
        (["-g", "own"], "name the grammar's main file"),
        (["own/main.lfg"], "a grammar with -g"),
        ([".", "-g", "own/main.lfg"], "either the project or the options"),
        (["--table", "tags.xlsx"], "--table and --lexicon go with"),
    ],
)
def test_serve_explains_a_slip_in_its_arguments(cli, folder, monkeypatch, arguments, cause):
    monkeypatch.chdir(folder)
    result = cli("serve", *arguments)
    assert (result.status, cause in result.err) == (2, True)
