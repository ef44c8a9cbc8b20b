"""A bundle in its user's hands: their grammar, their table, their files, and their XLE."""

import gzip
import re
import shutil
import subprocess

import pytest

from xle_bridge.lfg.parser import Parser
from xle_bridge.xle.syntax.testfile import read_testfile

MAIN = """
    MY OWN CONFIG (1.0)
      ROOTCAT S.
      {lines}
      GOVERNABLERELATIONS SUBJ OBJ.
    ----
    MY OWN RULES (1.0)
    S --> N: (^ SUBJ) = !; V.
    ----
    MY OWN TEMPLATES (1.0)
    MANY = (^ QUANTITY) = many.
    ----
"""


def only(result):
    (solution,) = result.optimal
    return solution.fstructure


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def row(project, tag):
    return next(each for each in project.table if each["tag"] == tag)


@pytest.mark.parametrize("route", "ABC")
def test_the_readmes_lines_load_the_route(project, cli, route):
    project.export("--no-grammar", words="at geldim")
    readme = (project.bundle / "README.md").read_text()
    assert re.search(r"\| `V` \| `STEM-V` \| g\w+ \(g\w+ \+verb", readme)
    assert "NUM: -> $ { pl sg }." in readme
    lines = re.search(rf"Route {route}, .*?~~~\n(.*?)~~~", readme, re.DOTALL)[1]
    lines = re.sub(r"((?:RULES|TEMPLATES) \(MORPH XX\))", r"\1 (MY OWN)", lines)
    main = project.bundle / "main.lfg"
    main.write_text(MAIN.format(lines=re.sub("FEATURES.*", "", lines)))
    assert cli("check", main).out == "0 errors, 0 warnings\n"
    assert only(Parser(main).parse("at geldim"))["SUBJ"].name == "at"


@pytest.mark.parametrize("loads_bundle", [True, False])
def test_the_table_may_call_the_writers_templates(project, parse_by_all_routes, loads_bundle):
    row(project, "pl")["xle"] = "@MANY"
    refused = project.export("--no-grammar")
    assert (refused.status, "--check-with" in refused.err) == (1, True)
    names = " ".join(
        f"../bundle/morph-{name}.lfg" for name in ("tags", "stems", "rules", "templates", "fullforms")
    )
    lines = f"FILES {names * loads_bundle}. LEXENTRIES (all all). RULES (all all). TEMPLATES (all all)."
    main = project.write("mine/main.lfg", MAIN.format(lines=lines))
    done = project.export("--check-with", main, words="atlar geldiz")
    assert (done.status, "0 errors, 0 warnings" in done.out) == (0, True), done.out
    assert only(parse_by_all_routes(project.bundle, "atlar geldiz"))["SUBJ"]["QUANTITY"] == "many"
    main.write_text(main.read_text().replace("; V.", "; V: @GONE."))
    assert "main.lfg:7: error: the template 'GONE'" in project.export("--check-with", main).out


def test_an_overlay_changes_every_route(project, parse_by_all_routes):
    overlay = project.write("o.csv", "action,tag,feature,to\nrename,,NUM,NUMBER\ndrop,prox\ndrop,,CASE\n")
    assert project.export("--overlay", overlay, words="buev").status == 0
    assert set(only(parse_by_all_routes(project.bundle, "buev")).attributes) - {"PERS"} == {"PRED", "NUMBER"}
    assert "+prox" not in (project.bundle / "words.txt").read_text()
    assert "no such overlay" in project.export("--overlay", "nothing").err
    overlay.write_text("action,tag,xle\nchange,pl,(^ A = b\n")
    assert "o.csv:2: xle: ')' is missing" in project.export("--overlay", overlay).err


def test_a_pattern_row_gives_each_tag_an_entry(project, parse_by_all_routes):
    row(project, "acc").update(tag="ac*", lfg="CASE=*")
    assert project.export(words="evni").status == 0
    assert only(parse_by_all_routes(project.bundle, "evni"))["CASE"] == "c"


def test_a_slot_that_would_mix_kinds_of_tag_is_refused(project):
    row(project, "noun")["slot"] = row(project, "pl")["slot"] = "MINE"
    assert re.search(r"tags.tsv:\d: slot: MINE is also the category of \+noun", project.export().err)


def test_the_tag_lexicon_follows_the_table_with_its_notes(project):
    row(project, "pl")["note"] = 'more than "one"'
    project.export()
    text = (project.bundle / "morph-tags.lfg").read_text()
    assert "\"more than 'one'\"\n+pl " in text
    listed = [f"+{each['tag']}" for each in project.table if not each.get("after")]
    assert [tag for tag in re.findall(r"(?m)^\+\S+", text) if tag in listed] == listed


def test_the_self_test_has_every_tag_and_fails_on_a_broken_route(project, cli):
    project.add_grammar()
    project.export()
    selftest = project.bundle / "selftest.lfg"
    shown = {tag for item in read_testfile(selftest).items for tag in item.comments[-1].text.split()}
    assert shown == set(re.findall(r"(?m)^\+\S+", (project.bundle / "morph-tags.lfg").read_text()))
    assert [cli("test", selftest, "-g", project.bundle / f"route-{r}.lfg").status for r in "abc"] == [0, 0, 0]
    project.edit("morph-tags.lfg", "\n+acc ", "\n+acx ")
    assert [cli("test", selftest, "-g", project.bundle / f"route-{r}.lfg").status for r in "abc"] == [1, 1, 0]


def test_overrides_get_their_defaults_and_an_edit_is_not_missed(project, parse_by_all_routes):
    project.export()
    # The second is copied from words.txt, and then made plural.
    text = "ev : /home/ +noun\nat : /at/ +noun +pl +CASE-nom +NUM-sg\n"
    (project.bundle / "overrides.txt").write_text(text)
    assert "export again" in str(Parser(project.bundle / "grammar.lfg").warnings[0])
    assert project.export().status == 0
    assert (project.bundle / "overrides.txt").read_text() == text
    assert [only(parse_by_all_routes(project.bundle, word))["NUM"] for word in ("ev", "at")] == ["sg", "pl"]
    (project.bundle / "overrides.txt").write_text(text + "x : /x/ +nuon\n")
    assert "overrides.txt:3: the tag table has no row for the tag +nuon" in project.export().err


def test_fragments_cover_what_has_no_parse(project, parse_by_all_routes):
    project.add_grammar()
    assert project.export("--fragments", words="at geldim").status == 0
    assert "FIRST" not in only(parse_by_all_routes(project.bundle, "at geldim")).attributes
    cover = only(parse_by_all_routes(project.bundle, "qq at geldim"))
    assert (cover["FIRST"]["TOKEN"], cover["REST"]["FIRST"]["SUBJ"].name) == ("qq", "at")
    assert "no rule for the category 'SS'; did you mean 'S'" in project.export("--fragments", "SS").err


@pytest.mark.skipif(shutil.which("foma") is None, reason="needs foma")
def test_the_tokenizer_for_generation_gives_one_string(project):
    project.export()
    assert "P!fst/tokenizer.fst G!fst/detokenizer.fst" in (project.bundle / "morph-config-a.lfg").read_text()
    subprocess.run(["foma", "-q", "-f", "compile.xfst"], cwd=project.bundle, check=True, capture_output=True)
    command = ["flookup", "-i", "-x", project.bundle / "fst" / "detokenizer.fst"]
    tokens = "at@geldim@.@\nமரம்@,@two words@?@\na@...@.5@e.g.@\n"
    done = subprocess.run(command, input=tokens, capture_output=True, text=True, timeout=20)
    assert done.stdout.split("\n\n")[:-1] == ["at geldim.", "மரம், two words?", "a ... .5 e.g."]


@pytest.mark.parametrize("inner", [".", "lexicon", "lexicon/out"])
def test_a_pack_is_no_place_for_a_bundle(project, cli, inner):
    project.export()
    before = contents(project.folder)
    done = cli("export", "-l", project.pack, "-o", project.pack / inner)
    assert (done.status, "holds the pack's sources" in done.err, contents(project.folder)) == (
        2,
        True,
        before,
    )


def test_sources_that_lie_in_the_bundle_are_never_lost(project, cli):
    project.add_grammar()
    project.export()
    shutil.rmtree(project.bundle)
    shutil.copytree(project.rules, project.bundle / "grammar")
    words = project.write("bundle/unknown-words.txt", "ev at gel qq\n")
    before = contents(project.bundle)
    command = ("export", "-l", project.pack, "-o", project.bundle)
    assert cli(*command, "--rules", project.bundle / "grammar", "--vocabulary", words).status == 0
    assert cli(*command, "--no-grammar").status == 0
    assert contents(project.bundle).items() >= before.items()


def test_a_file_of_the_bundle_that_is_given_as_a_source_is_kept(project, cli):
    project.export(words="ev at qq")
    words = project.bundle / "unknown-words.txt"
    project.write("fst/xx/lexicon/b.tsv", "qq\tN\n")
    assert cli("export", "-l", project.pack, "-o", project.bundle, "--vocabulary", words).status == 0
    assert words.read_text() == "qq\n"


def test_a_read_only_file_is_kept(project):
    project.export()
    (project.bundle / "words.txt").chmod(0o444)
    warnings = project.export(words="at").err
    assert "words.txt.exported" in warnings
    assert "your words.txt may lack tags" in warnings


def test_a_bundle_among_the_grammar_files_is_not_taken_for_them(project, cli):
    project.export()
    assert cli("export", "-l", project.pack, "-o", project.rules / "out").status == 0
    assert project.export().status == 0


def test_a_table_may_be_packed_and_have_further_columns(project):
    row(project, "pl")["gloss"] = "plural"
    project.export()
    packed = project.folder / "t.tsv.gz"
    packed.write_bytes(gzip.compress((project.rules / "tags.tsv").read_bytes()))
    before = (project.bundle / "morph-tags.lfg").read_text()
    assert project.export("--table", packed).status == 0
    assert (project.bundle / "morph-tags.lfg").read_text() == before


def test_a_draft_has_a_row_for_the_tag_that_the_export_gives_a_guesser(cli, tmp_path):
    (tmp_path / "n.att").write_text("0 1 o o\n1 2 +N @0@\n2\n")
    (tmp_path / "guesser.att").write_text("0 1 a a\n1 2 +N @0@\n2\n")
    done = cli("export", "--fst", tmp_path / "n.att", tmp_path / "guesser.att", "-o", tmp_path / "b")
    assert done.status == 0, done.err
    assert "from the name of the tag" in done.err
    assert list(Parser(tmp_path / "b" / "grammar.lfg").parse("a").optimal[0].marks) == ["Guess"]
