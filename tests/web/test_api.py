import io
import zipfile

import pytest

from xle_bridge import Analyser, InputError
from xle_bridge.lfg.parser import Parser
from xle_bridge.web.jobs.examples import read_examples


def test_analyse_gives_offsets_pieces_guesses_and_unknown_words(server):
    text = "😀 barkers  zogs\nqq"
    _, known, guessed, unknown = tokens = server.ask("analyse", text=text)["tokens"]
    assert [text[token["start"] : token["end"]] for token in tokens] == ["😀", "barkers", "zogs", "qq"]
    (reading,) = known["analyses"]
    assert [(piece["form"], piece["tags"]) for piece in reading["pieces"]] == [
        ("bark", ["+verb"]),
        ("er", ["+agent"]),
        ("s", ["+pl"]),
    ]
    assert (reading["upos"], reading["feats"], reading["guessed"]) == ("NOUN", {"Number": "Plur"}, False)
    assert [(each["lemma"], each["guessed"]) for each in guessed["analyses"]] == [("zog", True)]
    assert unknown["analyses"] == []
    assert server.ask("analyse", text="zogs", guess=False)["tokens"][0]["analyses"] == []


def test_explain_names_the_linguists_files_and_the_equations(server):
    answer = server.ask("explain", word="dogs")
    steps = [(step["kind"], step["name"], step["place"]) for step in answer["steps"]]
    assert steps[:2] == [
        ("entry", "dog", "fst/xx/lexicon/words.tsv:1"),
        ("rule", "noun", "fst/xx/rules.meta:3"),
    ]
    equations = {
        each["text"]: [(equation["text"], equation["holds"]) for equation in each["equations"]]
        for each in answer["xle"]["morphemes"]
    }
    assert equations == {"dog": [], "+noun": [("(^ NUM) = sg", False)], "+pl": [("(^ NUM) = pl", True)]}


def test_explain_takes_any_reading_and_says_how_far_an_unknown_word_got(server):
    noun = "bark|+noun|+sg=∅"
    assert server.ask("explain", word="bark")["xle"]["category"] == "V"
    assert server.ask("explain", word="bark", analysis=noun)["xle"]["category"] == "N"
    assert server.post("explain", word="dogs", analysis=noun).json()["code"] == "bad-input"
    miss = server.ask("explain", word="dogged")["miss"]
    assert (miss["reached"], miss["rest"]) == ("dog", "ged")
    # The accent has no composed form, and must stay with its letter.
    miss = server.ask("explain", word="dog\u0330")["miss"]
    assert (miss["reached"], miss["rest"]) == ("do", "g\u0330")


def test_homographs_get_a_paradigm_each(server):
    forms = {
        each["entry"]: [row["cells"][0][0]["form"] for row in each["tables"][0]["rows"]]
        for each in server.ask("paradigm", lemma="bark")["paradigms"]
    }
    assert forms == {"+noun (N)": ["bark", "barks"], "+verb (V)": ["bark", "barked"]}
    assert server.ask("paradigm", lemma="dogs")["form_of"] == ["dog"]
    assert not server.ask("paradigm", lemma="zog")["paradigms"]
    assert server.ask("paradigm", lemma="zog", guess=True)["paradigms"]


def test_generate_offers_the_tags_that_may_follow(server):
    start = server.ask("generate", lemma="lick")
    assert (start["tags"], start["forms"]) == (["+verb"], [])
    examples = {option["tag"]: option["example"] for option in start["options"]}
    assert examples == {"+agent": "licker", "+inf": "lick", "+past": "licked"}
    assert server.ask("generate", lemma="lick", tags=["+agent", "+pl"])["forms"] == ["lickers"]
    assert server.ask("generate", lemma="zog", tags=["+pl"], guess=True)["forms"] == ["zogs"]
    assert server.post("generate", lemma="lick", tags=["+pl"]).json()["code"] == "bad-input"


def test_a_shared_structure_stands_once(server):
    (solution,) = server.ask("parse", sentence="dogs helped bark")["solutions"]
    structures = solution["fstructures"]
    top = structures[0]["attributes"]
    assert structures[top["XCOMP"]["fstructure"]]["attributes"]["SUBJ"] == top["SUBJ"]
    assert top["PRED"] == {"name": "help", "arguments": [top["SUBJ"], top["XCOMP"]], "nonthematic": []}
    subject = solution["tree"]["daughters"][0]
    assert (subject["fstructure"], subject["daughters"][0]["word"]) == (top["SUBJ"]["fstructure"], "dogs")


def test_a_failed_parse_names_its_cause_in_the_linguists_file(server):
    answer = server.ask("parse", sentence="dogs bark")
    assert answer["optimal"] == 0
    assert "(^ TENSE) =c past fails (sublexical_rules/xx/toy.lfg:2)" in answer["reasons"][0]
    assert server.ask("parse", sentence="qq barked")["unknown_words"] == ["qq"]


def test_the_rules_and_the_tag_table(server):
    pack = server.get("xx/morphotactics").json()
    assert pack["links"] == [{"source": "+verb", "target": "+noun", "slots": ["er"]}]
    assert [morph["marker"] for morph in pack["slots"]["plural"]] == ["s"]
    table = server.get("xx/tag-table").json()
    assert table["file"] == "sublexical_rules/xx/tags.tsv"
    assert {"tag": "+pl", "lfg": "NUM=pl", "ud": "Number=Plur"} in [row["cells"] for row in table["rows"]]


def test_the_downloaded_bundle_parses(server, tmp_path):
    zipfile.ZipFile(io.BytesIO(server.get("xx/bundle").content)).extractall(tmp_path)
    for route in "abc":
        assert len(Parser(tmp_path / "xx-bundle" / f"route-{route}.lfg").parse("dogs barked").optimal) == 1


def test_suites_give_what_was_lost_and_gained(server):
    assert [suite["id"] for suite in server.get("xx").json()["suites"]] == ["words-nouns", "clauses"]
    passed, failed = server.ask("suites/words-nouns")["cases"]
    assert (passed["status"], failed["status"]) == ("passed", "failed")
    assert (failed["lost"][0]["reading"], failed["gained"][0]["reading"]) == ("<b>kittens</b>", "cats")
    (case,) = server.ask("suites/clauses")["cases"]
    assert case["lost"][0]["facts"] == ["with (^ SUBJ NUM) = du"]
    assert case["gained"][0]["facts"] == ["with (^ SUBJ NUM) = pl"]


def test_a_tool_that_the_pack_has_no_data_for_says_so(server):
    response = server.post("entities", text="dogs")
    assert response.status_code == 422
    assert "entities.toml" in response.json()["message"]
    assert str(server.project / "scratch") not in response.text


@pytest.mark.parametrize("text", ["", " \n", "\0", "\ufeff\u200d", "ா", "a" * 5000, "<script>'\"&|+="])
def test_odd_text_is_only_text(server, text):
    for route in ("analyse", "tag", "spell"):
        server.ask(route, text=text)
    for route, field in (
        ("explain", "word"),
        ("paradigm", "lemma"),
        ("generate", "lemma"),
        ("parse", "sentence"),
    ):
        assert server.post(route, **{field: text}).status_code in (200, 413, 422)


def test_every_route_is_versioned_and_typed(server):
    schema = server.client.get("/openapi.json").json()
    assert "/api/v1/languages/{language}/parse" in schema["paths"]
    for path, methods in schema["paths"].items():
        assert path.startswith("/api/v1/")
        for operation in methods.values():
            assert operation["description"]
            assert set(operation["responses"]) == {"200", "4XX", "5XX"}
            (content,) = operation["responses"]["200"]["content"].values()
            assert "$ref" in content["schema"] or path.endswith("/bundle")


def test_a_pack_without_examples_gets_some_from_its_lexicon(project):
    path = project / "fst/xx/examples.toml"
    path.write_text('version = 1\n[analyze]\nDogs = "dogs"\n')
    analyser = Analyser.load(project / "fst/xx")
    with pytest.raises(InputError, match=r"examples\.toml:2: unknown key 'analyze'; did you mean 'analyse'"):
        read_examples(analyser)
    path.unlink()
    examples = read_examples(analyser, [project / "testsuites/xx/clauses.lfg"]).by_view
    assert examples["parse"][0].text == "dogs barked"
    assert examples["generate"][0].text == "bark"
    assert "dogs" in examples["analyse"][0].text.split()
