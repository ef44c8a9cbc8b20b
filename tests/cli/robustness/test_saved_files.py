import csv
import io
import os
import re

import pytest

from tools.evaluation import fuzz

SAVINGS = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "unmarked UTF-16": lambda text: text.encode("utf-16-be"),
    "loose": lambda text: ("\n" + text.replace("\n", " \n") + "\n\n").encode(),
    "unfinished": lambda text: text.rstrip("\n").encode(),
}
TEXT_FILES = [name for name in fuzz.READERS if (fuzz.SAMPLES / name).exists()]
TABLES = [name for name in TEXT_FILES if name.endswith((".tsv", ".csv"))]


def answers(samples, names):
    commands = dict.fromkeys(fuzz.READERS[name][0] for name in names)
    results = [samples.run(command) for command in commands]
    assert [result.status for result in results] == [0] * len(results), [each.err for each in results]
    return [[line.rstrip() for line in result.out.split("\n") if line] for result in results]


@pytest.mark.parametrize("saving", SAVINGS)
def test_every_reader_takes_every_way_of_saving(samples, saving):
    expected = answers(samples, TEXT_FILES)
    for name in TEXT_FILES:
        samples.write(name, SAVINGS[saving](samples.read(name)))
    assert answers(samples, TEXT_FILES) == expected


@pytest.mark.parametrize("delimiter", "\t;,")
def test_every_table_may_come_from_a_spreadsheet(samples, delimiter):
    expected = answers(samples, TABLES)
    for name in TABLES:
        lines = [line for line in samples.read(name).splitlines() if line[0] != "#"]
        header, *rows = csv.reader(lines, delimiter="," if name.endswith(".csv") else "\t")
        rows = [["My words, 2nd draft"], [], [cell.upper() for cell in header], *rows, []]
        rows = [row + [""] * (len(header) - len(row)) for row in rows]
        saved = io.StringIO()
        rotated = (row[1:] + row[:1] for row in rows)
        csv.writer(saved, delimiter=delimiter, quoting=csv.QUOTE_ALL).writerows(rotated)
        samples.write(name, saved.getvalue().encode("utf-8-sig"))
    assert answers(samples, TABLES) == expected


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("pack/morphs.json", '"er":', '"cmp": {}, "er":', "json:10: 'cmp' stands twice.*line 4"),
        ("words.yaml", "tests:", "language: ta\ntests:", "yaml:3: 'language' stands twice.*line 2"),
        ("words.yaml", "  Verbs:", "    pending: a\n    pending: b\n  Verbs:", "yaml:11: 'pending' stands"),
        (
            "grammar/sentences.lfg.baseline.json",
            '"CASE": ',
            '"NUM": "x", "CASE": ',
            r"json:\d+: .*'NUM' stands",
        ),
        ("pack/pack.toml", "name =", 'code = "yy"\nname =', "toml:3: "),
    ],
)
def test_a_repeated_key_is_an_error(samples, name, old, new, message):
    samples.replace(name, old, new)
    result = samples.run(fuzz.READERS[name][0])
    assert result.status == 2 and re.search(message, result.out + result.err)


@pytest.mark.parametrize(
    ("declared", "codec"),
    [("iso8859-9", "iso8859-9"), ("macRoman", "mac-roman"), ("iso-latin-1-dos", "latin-1")],
)
def test_a_grammar_and_its_test_file_come_in_the_declared_encoding(samples, declared, codec):
    samples.replace("grammar/main.lfg", "utf-8", declared)
    for name in ("words.lfg", "nouns.txt", "sentences.lfg"):
        samples.write(f"grammar/{name}", samples.read(f"grammar/{name}").encode(codec))
    assert samples.run("parse-testfile -g grammar/main.lfg grammar/sentences.lfg").status == 0
    assert "köy çok iyi".encode(codec) in (samples.folder / "grammar/sentences.lfg.new").read_bytes()


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("pack/pack.toml", 'code = "xx"', 'code =\u00a0"xx"', "toml:2: .*no-break"),
        ("pack/pack.toml", '"Sample"', "“Sample”", "toml:3: .*curly quotation marks"),
        ("pack/morphs.json", '"lar"', "“lar”", "json:2:.*curly quotation marks"),
        ("pack/morphs.json", "+pl=lar", "+pl=lar\\u0000", "json:2: .*stands for no character"),
        ("pack/morphs.json", '"lar"', '"\\ud800"', "json:2: .*stands for no character"),
        ("words.yaml", "version: 1", "version:\u00a01", "yaml:1: .*no-break"),
        ("pack/lexicon/words.tsv", "lemma", "Nouns\tMay\nlemma", "tsv:2: this is the header"),
    ],
)
def test_a_fault_that_is_hard_to_see_is_named(samples, name, old, new, message):
    samples.replace(name, old, new)
    result = samples.run(fuzz.READERS[name][0])
    assert result.status == 2 and re.search(message, result.out + result.err)


@pytest.mark.parametrize(
    "command", ["export -l ./pack -o b --vocabulary t.txt", "lexicon import -l ./pack t.txt --into own.tsv"]
)
def test_a_word_list_in_another_script_gets_a_warning(samples, command):
    samples.write("t.txt", "மரம்\nகல்\n")
    assert "the text is in the Tamil script" in samples.run(command).err


def test_a_headword_may_hold_a_no_break_space(samples):
    samples.replace("grammar/words.lfg", "çok` iyi", "çok`\u00a0iyi")
    assert samples.run("test grammar/sentences.lfg").status == 0


def test_a_suite_may_declare_its_own_encoding(samples):
    text = "# -*- coding: cp1254 -*-\n" + samples.read("grammar/sentences.lfg")
    samples.write("grammar/sentences.lfg", text.encode("cp1254"))
    assert samples.run("test grammar/sentences.lfg").out.endswith("3 passed\n")


def test_an_encoding_that_cannot_be_read_is_named(samples):
    samples.replace("grammar/main.lfg", "utf-8", "tscii")
    samples.write("grammar/words.lfg", samples.read("grammar/words.lfg").encode("latin-1"))
    message = samples.run("parse -g grammar/main.lfg ev").err
    assert "words.lfg:5: this is not UTF-8, and the declared encoding 'tscii'" in message


@pytest.mark.parametrize("codec", ["iso8859-7", "utf-16", "utf-8-sig"])
def test_a_bundle_has_the_writers_files_in_the_encoding_that_it_declares(samples, codec):
    entry = "A B LEXICON (1.0)\nναι N * (^ PRED) = 'ναι'.\n----\n"
    samples.write("rules/config.lfg", "A B CONFIG (1.0)\nROOTCAT N. CHARACTERENCODING iso8859-7.\n----\n")
    samples.write("rules/words.lfg", entry.encode(codec))
    assert samples.run("export -l ./pack -o b").status == 0
    assert (samples.folder / "b/grammar/words.lfg").read_bytes() == entry.encode()


@pytest.mark.skipif(not os.path.isdir("/dev/fd"), reason="no named pipes")  # noqa: PTH112
def test_a_lexicon_may_come_through_a_pipe(samples):
    reading, writing = os.pipe()
    os.write(writing, b"zuz\tN\n")
    os.close(writing)
    assert "zuz|+noun|+pl=lar" in samples.run(f"analyse -l ./pack --lexicon /dev/fd/{reading} zuzlar").out
