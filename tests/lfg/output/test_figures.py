"""Hiding parts of a solution, and LaTeX. The transliterations and glosses are model-labelled."""

import json
import re

import pytest

from xle_bridge.files.folders import data_folder
from xle_bridge.files.settings_file import read_settings_file
from xle_bridge.lfg.output.latex import escaped
from xle_bridge.text.transliteration import Transliterator

FORMATS = ["text", "json", "svg", "prolog", "latex"]


@pytest.fixture
def parse(cli, head_final):
    return lambda *more, **named: cli("parse", "-g", head_final, *more, **named)


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_hides_features_and_parts(parse, name):
    def shown(*options):
        out = parse("Kim ran", "--format", name, *options).out
        return [word for word in ("VP", "SUBJ", "NUM", "CHECK", "KIND", "TNS-ASP") if word in out]

    assert shown() == ["VP", "SUBJ", "NUM", "CHECK", "KIND", "TNS-ASP"]
    assert shown("--hide", "CHECK") == ["VP", "SUBJ", "NUM", "TNS-ASP"]
    assert shown("--hide", "_KIND,NUM", "--hide", "TENSE") == ["VP", "SUBJ"]
    assert shown("--only", "tree") == ["VP"]
    assert shown("--only", "f-structure") == ["SUBJ", "NUM", "CHECK", "KIND", "TNS-ASP"]
    assert shown("--only", "preds") == ["SUBJ"]
    assert shown("--only", "preds,tree") == ["VP", "SUBJ"]


def test_preds_keep_sets_and_sharing(parse):
    assert parse("Kim eating ran", "--only", "preds").out.split("\n")[4:-1] == [
        "[ PRED    'run<[Kim]>'",
        "  SUBJ    #1 [ PRED 'Kim' ]",
        "  ADJUNCT { [ PRED 'eat<[Kim]>'",
        "              SUBJ #1 [Kim] ] } ]",
    ]
    solution = json.loads(parse("zzz rained", "--fragments", "--only", "preds", "--format", "json").out)
    assert solution["solutions"][0]["fstructure"]["FIRST"]["TOKEN"] == "zzz"


def test_slips_with_the_options(parse):
    assert "has no 'check'; did you mean 'CHECK'?" in parse("Kim ran", "--hide", "check").err
    assert parse("Lee ran", "--hide", "CHECK").err == ""
    for options in (["--only", "glosses"], ["--mapping", "x.toml"], ["--format", "conllu", "-n", "0"]):
        assert parse("Kim ran", *options).status == 2


def test_several_sentences_are_one_document(parse):
    run = parse("--format", "latex", "--hide", "CHECK", stdin="Kim eating ran\nநான் \\input{x}\n")
    assert (run.status, run.out.count("\\documentclass"), run.out.count("\\begin{lfgfigure}")) == (1, 1, 4)
    assert "\\gll\n{Kim} {eating} {ran}\\\\\n{Kim} {eat} {run}\\\\\n" in run.out
    assert "[{NP} [{N} [{Kim}]]]" in run.out
    assert "PRED & ‘run\\fsargs{{[}Kim{]}}’" in run.out
    assert "SUBJ & \\fstag{1}{[}Kim{]}" in run.out
    assert "\\inTamil{நான்} \\textbackslash{}input\\{x\\}" in run.out
    assert "\\newfontfamily\\fontTamil{Noto Serif Tamil}[Script=Tamil]" in run.out
    assert sorted(re.findall(r"\\begin(\{\w+\})", run.out)) == sorted(re.findall(r"\\end(\{\w+\})", run.out))


def test_text_stays_text():
    assert escaped("50% a_b & $x #1 {[*") == r"50\% a\_b \& \$x \#1 \{{[}{*}"
    assert escaped("^^5c~--\x00\n\n") == "\\textasciicircum{}" * 2 + "5c\\textasciitilde{}-{}-\ufffd"
    assert escaped("ශ්\u200dරී, രാമൻ") == "\\inSinhala{ශ්\u200dරී}, \\inMalayalam{രാമൻ}"


@pytest.mark.parametrize(
    ("language", "text", "latin"),
    [
        ("ta", "அவன் தமிழ்ப் புத்தகத்தைக் கொடுத்தான்.", "avaṉ tamiḻp puttakattaik koṭuttāṉ."),
        ("ta", "அஃது ஔவை அஇஅதிமுக ௨௦ ஸ்ரீ BBC-யில்", "aḵtu auvai a:iatimuka 20 srī BBC-yil"),
        ("ml", "രാമനാണ് വന്നത്, മലയാളം അവൻ അവന്\u200d", "rāmanāṇŭ vannatŭ, malayāḷam avan avan"),
        ("ml", "സംസ്കൃതം ദുഃഖം കൗതുകം വഴി", "saṁskr̥tam duḥkham kautukam vaḻi"),
        ("mr", "मुलांनी शाळेत डॉक्टर दुसऱ्या दुसर्\u200dया", "mulāṁnī śāḷēta ḍôkṭara dusar̆yā dusar̆yā"),
        ("mr", "ज्ञान बँक वाक्हीन गइल ज़रा", "jñāna bam̐ka vāk:hīna ga:ila zarā"),
        ("si", "මට සිංහල තේරෙනවා ශ්\u200dරී ඇඳ කොළඹ", "maṭa siṁhala tērenavā śrī æn̆da koḷam̆ba"),
    ],
)
def test_iso_15919(language, text, latin):
    table = read_settings_file(data_folder() / "fst" / language / "glossing.toml", 1)
    assert Transliterator(table)(text) == latin


def test_glosses_follow_the_tag_table_and_the_packs_file(project, cli):
    labels = {"noun": "N;NOM;SG", "pl": "PL", "acc": "ACC", "verb": "V", "past": "PST", "3pl": "3;PL"}
    for row in project.table:
        row["unimorph"] = labels.get(row["tag"], "")
    project.add_grammar()
    text = 'version = 1\ninherent_vowel = ""\nlabels.prox = "DEM"\n[signs]\n"g" = "ğ"'
    project.write("fst/xx/glossing.toml", text)
    assert project.export(words="").status == 0
    command = ("parse", "-g", project.bundle / "grammar.lfg", "--format", "latex", "--only", "glosses")
    out = cli(*command, "buatlar evni gordiz.").out
    assert out.split("\\glll\n")[1].split("\n")[1:3] == [
        r"{buatlar} {evni} {ğordiz.}\\",
        r"{\textsc{dem}.at.\textsc{pl.nom}} {ev.\textsc{sg.acc}} {ğor.\textsc{pst.3pl}}\\",
    ]
    assert r"{ev.\textsc{acc}}" in cli(*command, "--hide", "SG", "atlar evni gordiz").out
    project.edit("glossing.toml", '"ğ"', '"ğ h"')
    run = cli(*command, "atlar geldiz")
    assert (run.status, "glossing.toml:5: the letters must pair up" in run.err) == (2, True)
