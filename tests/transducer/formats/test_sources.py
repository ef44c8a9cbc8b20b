"""Sources and other tools' binaries, through the real tools."""

import gzip
import subprocess
import sys
from pathlib import Path

import pytest

from tests.fixtures.programs import needs
from xle_bridge import Analyser, InputError, Transducer
from xle_bridge.transducer.formats import detection
from xle_bridge.transducer.formats.sources import files_read
from xle_bridge.transducer.lookup import Lookup

LEXC = "Multichar_Symbols +N +Pl\nLEXICON Root\nox N ;\nLEXICON N\n+N:0 # ;\n+N+Pl:^en # ;\n"
LEXD = "PATTERNS\nNoun Number\n\nLEXICON Noun\nox\n\nLEXICON Number\n<n>:\n<n><pl>:en\n"
DIX = """<dictionary><alphabet/><sdefs><sdef n="n"/></sdefs><section id="a" type="standard">
<e><p><l>ένα<b/>ε</l><r>εις<s n="n"/></r></p></e></section><section id="b" type="standard">
<e><p><l>ox</l><r>ox<s n="n"/></r></p></e></section></dictionary>"""


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(text.encode() if isinstance(text, str) else text)
        return tmp_path / name

    return write


def readings(path, word):
    return [each.string for each in Analyser.from_transducers([path]).analyse(word)]


@needs("foma")
@pytest.mark.parametrize("text", [LEXC, "\ufeff" + LEXC.replace("\n", "\r\n"), LEXC.encode("utf-16")])
def test_lexc_is_known_by_its_content(text, write):
    assert readings(write("my words.txt", text), "ox") == ["ox+N"]


@needs("foma")
@pytest.mark.parametrize(
    "ending",
    [
        "",
        "save stack out.fst\n",
        "save stack out.fst\nclear stack\n",
        "quit\n",
        "echo Error in none\n",
        "# no line end",
    ],
)
def test_a_script_runs_in_its_own_folder(ending, write):
    write("src/n.lexc", LEXC)
    script = write("src/main", f'read lexc n.lexc\ndefine L;\nregex L .o. "^" -> 0 ;\n{ending}')
    assert readings(script, "oxen") == ["ox+N+Pl"]


@needs("foma")
def test_a_change_to_any_file_that_a_script_reads_is_seen(write):
    write("parts/n.lexc", LEXC)
    write("parts/rules.foma", 'read lexc < parts/n.lexc\ndefine L;\ndefine R "^" -> 0 ; # read lexc other\n')
    write("more.txt", "yak\n")
    write("other", "")
    script = write(
        "main.foma",
        'source parts/rules.foma\nregex [L .o. R] | @txt"more.txt" "+N":0 ;\nsave stack x\nload x',
    )
    assert readings(script, "oxen") == ["ox+N+Pl"]
    assert [path.name for path in files_read(script)] == ["main.foma", "rules.foma", "n.lexc", "more.txt"]
    write("parts/n.lexc", LEXC.replace("ox", "ax"))
    assert (readings(script, "oxen"), readings(script, "axen")) == ([], ["ax+N+Pl"])
    write("more.txt", "gnu\n")
    assert readings(script, "gnu") == ["gnu+N"]


@needs("foma")
def test_an_unchanged_script_is_not_run_again_unless_it_runs_programs(write, tmp_path):
    plain = write("plain.foma", 'regex {unchanged} "+N":0;\nsave stack out.fst\n')
    readings(plain, "a")
    (tmp_path / "out.fst").unlink(missing_ok=True)
    assert (readings(plain, "unchanged"), (tmp_path / "out.fst").exists()) == (["unchanged+N"], False)
    script = write("s.foma", 'system cat *.part > all.txt\nregex @txt"all.txt" "+N":0;\n')
    for word in ("ox", "ax"):
        write(f"{word}.part", f"{word}\n")
        assert readings(script, word) == [f"{word}+N"]


@needs("foma")
@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("regex a;\n\n# b;\ndefine B [a |\n b | ;\nregex c;\n", "main.foma:4: Foma: syntax error at ';'"),
        ("regex a;\nsource rules.foma\n", "rules.foma:3: Foma: syntax error at ']'"),
        ("regex a;\nread lexc missing.lexc\n", "main.foma:2: Foma: Error opening file 'missing.lexc'"),
        ("regex a;\nread lexc bad.lexc\n", "bad.lexc:3: Foma: syntax error"),
        ("regex a;\n\nregx b;\n", "main.foma:3: Foma: Unknown command"),
        ("regex a;\nregex F(a);\n", r"main.foma:2: Foma: Error: function F.* not defined"),
        ("regex a;\ncompose net\n", "main.foma:2: Foma: Not enough networks"),
        ("regex a;\nregex b\n", "main.foma:2: this statement does not end"),
        (
            "define Lex a;\ndefine Rule b;\nregex Lex .o. Rul;",
            "(?s)accepts nothing.*main.foma:3: Rul is not defined.*'Rule'",
        ),
        ("define L a;\nregex L .o. E;", "(?s)accepts nothing.*main.foma:2: E is not defined"),
        ("define Nouns a;\nregex [Noun | b] & a;", "(?s)main.foma:2: Noun is not defined.*'Nouns'"),
        ("define A a;\n", "main.foma: the script leaves no network"),
        ("regex a;\nsource main.foma\n", "main.foma:2: main.foma sources itself"),
    ],
)
def test_fomas_errors_come_with_file_and_line(script, message, write):
    write("rules.foma", "define A a;\n\ndefine B ];\n")
    write("bad.lexc", 'LEXICON Root\nox # ;\n"weight" ;\n')
    with pytest.raises(InputError, match=message):
        Analyser.from_transducers([write("main.foma", script)])


@needs("foma")
@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("ox N ;", "ox N\nyak N ;", "n.lexc:3: this entry has no ; at its end"),
        ("^en # ;", "^en #", "n.lexc:6: this entry has no ; at its end"),
        ("ox N ;", "ox N ;\nmusk ox N ;", "n.lexc:4: Foma reads only the end of this entry"),
        ("ox N ;", "ox N ;\nyak M ;", "n.lexc:4: there is no LEXICON M"),
        ("LEXICON N", "Lexicon N", None),
        ("Root", "Nouns", "n.lexc: there is no LEXICON Root"),
        ("ox N ;", 'musk% ox\n N "gloss" ; ! a b c\n< a b\n | c > N ;\nEND N ;', None),
    ],
)
def test_slips_in_lexc_that_foma_passes_over_are_reported_on_every_run(old, new, warning, write, cli):
    path = write("n.lexc", LEXC.replace(old, new))
    for _ in range(2):
        err = cli("analyse", "ox", "--fst", path).err
        assert f"{path.parent}/{warning}" in err if warning else err == ""


@needs("hfst-lexc")
@pytest.mark.parametrize(
    "step", ["cat", "hfst-invert", "hfst-invert | hfst-fst2fst -w", "hfst-fst2txt | gzip"]
)
def test_hfst_files_are_read_with_their_weights(step, write, tmp_path):
    write(
        "n.lexc",
        'Multichar_Symbols +N +V\nLEXICON Root\na% b+N:a% b # "weight: 2";\na% b+V:a% b # "weight: 1";\n',
    )
    subprocess.run(f"hfst-lexc -q n.lexc | {step} > net", shell=True, cwd=tmp_path, check=True)
    assert readings(tmp_path / "net", "a b") == ["a b+V", "a b+N"]


@needs("lt-comp", "lt-print")
@pytest.mark.parametrize("direction", ["lr", "rl"])
def test_an_apertium_binary_keeps_its_sections_and_its_greek(direction, write, tmp_path):
    subprocess.run(
        ["lt-comp", direction, write("d.dix", DIX), tmp_path / "d.bin"], check=True, capture_output=True
    )
    assert (readings(tmp_path / "d.bin", "ένα ε"), readings(tmp_path / "d.bin", "ox")) == (
        ["εις<n>"],
        ["ox<n>"],
    )


def test_lexd_is_compiled_by_pyfoma(write):
    assert readings(write("nouns", LEXD), "oxen") == ["ox<n><pl>"]
    with pytest.raises(InputError, match=r"nouns:2: lexd: Unknown lexicon/pattern: Numbr"):
        readings(write("nouns", LEXD.replace("Noun Number", "Noun Numbr")), "oxen")


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        (LEXC + "! missing", "apt install foma"),
        (b"HFST\0 missing", "apt install hfst"),
        (b"LTTB missing", "apt install lttoolbox-dev"),
        (LEXD + "# missing", r"pip install 'xle-bridge\[pyfoma\]'"),
        (DIX, "lt-comp lr"),
        ('Alphabet a b ;\nRules\n"r" a:b <=> _ ;', "hfst-twolc"),
        ("0 1 12 14\n1\n", "fstprint --isymbols"),
        ("0\t1\ta\tb\theavy\n1\n", "file:1: expected"),
    ],
)
def test_a_missing_tool_or_step_is_named(content, advice, write, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.setitem(sys.modules, "pyfoma.lexd", None)
    with pytest.raises(InputError, match=advice):
        Transducer.load(write("file", content))


@needs("hfst-fst2txt", "lt-print")
@pytest.mark.parametrize("content", [b"HFST\0\x40\0\0version", b"LTTB\0\0\0\0\0\0\0\0\x7f"])
def test_a_damaged_binary_is_refused(content, write):
    with pytest.raises(InputError, match="file: "):
        Analyser.from_transducers([write("file", content)])


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        ("0\t1\tε\tε\n1\t2\tν\tν\n2\t3\t+N\t@0@\n3\n", "εν", "εν+N"),
        ("0\t1\tε\tε\n1\t2\tν\tν\n2\n", "εν", "εν"),
        (
            "0\t1\tε\tε\t0.000000\t\n1\t2\tν\tν\t0.000000\t\n2\t3\t<n>\tε\t0.000000\t\n3\t0.000000\n",
            "εν",
            "εν<n>",
        ),
        ("0\t1\tε\tε\t0.000000\t\n1\t2\t \t \t0.000000\t\n2\t3\ta\tε\t0.000000\t\n3\t0.000000\n", " ", " a"),
        ("2 0 a <eps>\n0 1 <space> b\n0 2 c c\n1\n", "b", "a "),
        ("2 0 a a\n0 1 b b\n1\n", "ab", "ab"),
        ("1 2 b b\n0 1 a a\n2 0 c @0@\n2\n", "ab", "ab"),
        ("0 1 a 2\n1 2 b\n2\n", "ab", "ab"),
        ("0 1 a 2\n1\n", "2", "a"),
        ("0\t1\t+a@_SPACE_@b\tc\n0\t2\td\tc\n1\n2\tInfinity\n", "c", "+a b"),
    ],
)
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_the_dialects_of_att_text(text, word, expected, pack):
    (network,) = detection.loads(pack(text.encode()))
    assert ["".join(symbols) for symbols in Lookup(network)(word)] == [expected]


def test_a_grammars_transducer_is_never_run_as_a_script(write):
    with pytest.raises(InputError, match="not a transducer"):
        detection.load(write("s.foma", "system touch ran\nregex a;\n"))
    assert not Path("ran").exists()


@needs("foma")
@pytest.mark.parametrize(("encoding", "cause"), [("utf-8-sig", "byte-order mark"), ("utf-16", "UTF-16")])
def test_a_lexc_that_a_script_reads_must_be_plain_utf8(cli, tmp_path, encoding, cause):
    (tmp_path / "n.lexc").write_text("LEXICON Root\nox # ;\n", encoding=encoding)
    (tmp_path / "main.foma").write_text("read lexc n.lexc\n")
    result = cli("analyse", "ox", "--fst", tmp_path / "main.foma")
    assert "n.lexc:1" in result.err and cause in result.err
