"""`analyse`, `generate` and `explain` on the Tamil pack."""

import json
import re
from pathlib import Path

import pytest


def test_jsonl_has_a_line_for_each_token_as_typed(cli):
    typed = "க\u0bc6\u0bbeடுத்தான்"
    rows = [
        json.loads(line)
        for line in cli(
            "analyse", "-l", "ta", "--format", "jsonl", stdin=f"மரங்களுக்கு {typed}.\n"
        ).out.splitlines()
    ]
    assert [row["word"] for row in rows] == ["மரங்களுக்கு", typed, "."]
    assert rows[0]["analyses"] == [
        {
            "string": "மரம்|+noun|+pl=கள்|+dat=உக்கு",
            "lemma": "மரம்",
            "tags": ["+noun", "+pl", "+dat"],
            "upos": "NOUN",
            "feats": {"Case": "Dat", "Number": "Plur"},
            "guessed": False,
        }
    ]
    assert rows[1]["analyses"][0]["lemma"] == "கொடு"


def test_no_guess_leaves_an_unknown_word_unanalysed(cli):
    assert cli("analyze", "-l", "ta", "--no-guess", "--format", "flookup", "ஜிம்பளாக்").out == "ஜிம்பளாக்\t+?\n\n"


@pytest.mark.parametrize(
    "analysis",
    [
        "வா|+verb|+fin|+sim|+ind|+weak|+past=ந்த்|+3sgm=ஆன்",
        "வா|+verb|+fin|+sim|+ind|+weak|+past|+3sgm",
        "வா+verb+fin+ind+past+3sgm",
    ],
)
def test_generate_needs_no_morphs_separators_or_inherent_tags(cli, analysis):
    assert cli("generate", "-l", "ta", analysis).out == "வந்தான்\n"


def test_generate_fails_on_a_morph_of_another_class(cli):
    result = cli("generate", "-l", "ta", stdin="வா|+verb|+fin|+sim|+ind|+weak|+past=த்த்|+3sgm\n")
    assert (result.status, result.out) == (1, "")
    assert "no word form" in result.err


@pytest.mark.parametrize(
    ("arguments", "stdin", "cause"),
    [
        (["-l", "tamil", "x"], "", "neither a pack's folder nor a shipped language ("),
        (["x"], "", "-l LANG"),
        (["-l", "ta", "-i", "gone.txt"], "", "gone.txt: cannot read"),
        (["-l", "ta"], b"ok\n\xff\n", "<standard input>:2: byte 0xff"),
    ],
)
def test_bad_input_exits_with_2(cli, arguments, stdin, cause):
    result = cli("analyse", *arguments, stdin=stdin)
    assert result.status == 2
    assert cause in result.err


def test_explain_points_to_the_lines_behind_an_analysis(cli):
    out = cli("explain", "-l", "ta", "மரங்களுக்கு").out
    lines = {}
    for kind, what, path, line in re.findall(r"^ +(\w+) +([^\s,:]+).*  \((.+):(\d+)\)$", out, re.MULTILINE):
        lines[kind, what] = Path(path).read_text(encoding="utf-8").split("\n")[int(line) - 1]
    assert lines["entry", "மரம்"].startswith("மரம்\tNam")
    assert lines["rule", "noun"].startswith("noun =")
    assert '"marker": "கள்"' in lines["morph", "plural.plural1"]
    assert lines["spelling", "PluralNg"].startswith("define PluralNg")
    assert "மரம்^கள்^உக்கு^" in out


def test_explain_says_how_far_a_miss_got(cli):
    out = cli("explain", "-l", "ta", "மரங்களுக்ஸ்ரீ").out
    assert "It gets as far as மரங்களுக், where ஸ்ரீ cannot follow" in out
    assert "மரங்களுக்கு  மரம்|+noun|+pl=கள்|+dat=உக்கு" in out
