import subprocess
import sys

import pytest

from xle_bridge.morphology.script_detection import script_detector
from xle_bridge.text.script_detection import ScriptDetector

TAMIL = "அவன் நேற்று கடைக்குப் போய் ஒரு புத்தகம் வாங்கினான் அதை இன்று படித்தான்\n"
# The same sentence in each of the fonts.
BAMINI = "mtd; New;W filf;Fg; Ngha; xU Gj;jfk; thq;fpdhd; mij ,d;W gbj;jhd;\n"
TSCII = "«Åý §¿üÚ ¸¨¼ìÌô §À¡ö ´Õ Òò¾¸õ Å¡í¸¢É¡ý «¨¾ þýÚ ÀÊò¾¡ý\n"
ENGLISH = "He went to the shop yesterday and bought a book; he read it today.\n"
MALAYALAM = "അവൻ ഇന്നലെ കടയിൽ പോയി ഒരു പുസ്തകം വാങ്ങി\n"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (BAMINI.encode(), "looks like Bamini"),
        (TSCII.encode(), "looks like TSCII"),
        (TSCII.encode("latin-1"), ":1: the text looks like TSCII"),
        (MALAYALAM.encode(), "in the Malayalam script"),
        (ENGLISH.encode(), "in the Latin script"),
        (TAMIL.encode().decode("latin-1").encode(), "opened as Windows-1252"),
        (TAMIL.encode("ascii", "replace"), "letters were lost"),
    ],
)
def test_a_page_of_text_that_cannot_be_tamil_is_refused_with_its_cause(cli, tamil, data, cause):
    result = cli("coverage", "-l", "ta", stdin=data * 6)
    assert (result.status, result.out) == (2, "")
    assert cause in result.err


def test_a_few_words_get_a_warning_and_an_option_overrides_the_refusal(cli, tamil):
    few = cli("coverage", "-l", "ta", stdin=BAMINI)
    assert few.status == 0 and "warning: <standard input>: the text looks like Bamini" in few.err
    forced = cli("coverage", "-l", "ta", "--any-text", stdin=BAMINI * 6)
    assert (forced.status, forced.err) == (0, "")


@pytest.mark.parametrize(
    "text",
    [
        TAMIL + ENGLISH * 3,
        ENGLISH * 300 + "மரம்",
        MALAYALAM * 3 + TAMIL,
        "Facebook iPhone",
        "12 345 , . ? 6;7",
        "",
    ],
)
def test_mixed_text_raises_no_alarm(tamil, text):
    assert script_detector(tamil).find(text) is None


def test_a_long_preface_in_another_language_is_no_reason_to_stop(cli, tamil, tmp_path):
    (tmp_path / "book.txt").write_text(ENGLISH * 5000 + TAMIL, encoding="utf-8")
    result = cli("coverage", "-l", "ta", tmp_path / "book.txt")
    assert (result.status, result.err) == (0, "")


def test_one_bad_byte_in_unicode_text_is_not_blamed_on_a_font(cli, tamil):
    result = cli("coverage", "-l", "ta", stdin=TAMIL.encode() * 3 + b"\xa0\n")
    assert ":4: byte 0xa0 is not valid UTF-8" in result.err


def test_a_language_in_the_same_script_is_told_by_its_common_words(tmp_path):
    (tmp_path / "misfits.toml").write_text(
        'version = 1\nown_words = "आहे आणि"\n[[language]]\nname = "Hindi"\nwords = "है और में"\n',
        encoding="utf-8",
    )
    detector = ScriptDetector("the Marathi pack", "कखगघचछजझटठडढ", lambda word: False, tmp_path)
    hindi, marathi = "वह घर में है और वह काम करता है। ", "तो घरी आहे आणि तो काम करतो. "
    assert detector.find(hindi) == ("the text looks like Hindi, which the Marathi pack is not for", True)
    assert detector.find(marathi * 2) is None
    assert detector.find(hindi * 3 + marathi) is None


def test_a_program_that_waits_for_each_answer_is_not_kept_waiting(tamil):
    reader = "from xle_bridge import Analyser; from xle_bridge.cli.running_text import *; import types\n"
    reader += "print(next(text_lines(Analyser.load('ta'), types.SimpleNamespace(any_text=False), None)))"
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", reader], text=True, **pipes) as process:
        process.stdin.write(ENGLISH * 6)
        process.stdin.flush()
        assert process.wait(120) == 0
        assert process.stdout.read() == ENGLISH
