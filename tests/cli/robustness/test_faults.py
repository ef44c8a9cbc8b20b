import errno
import os
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from xle_bridge.apps.lexicography import own_lexicon
from xle_bridge.xle.driver import tcl_word

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs signals, /dev/full and ulimit")
needs_tcl = pytest.mark.skipif(not shutil.which("tclsh"), reason="tclsh is not installed")
ANALYSE = "analyse -l ./pack evlar"
ANSWER = "evlar\n    ev|+noun|+pl=lar\n"
EXPORT = "export -l ./pack -o b --vocabulary text.txt"
AWKWARD = "a b 'c' \"d\" {e $f [exit] ;g #h \\i `j. k"


def start(script, **options):
    """A shell script in which `bridge` is the product."""
    script = f'bridge() {{ exec "{sys.executable}" -m xle_bridge "$@"; }}; {script}'
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[3])}
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen(["bash", "-c", script], env=environment, text=True, **pipes | options)


def shell(script):
    with start(script) as process:
        return *process.communicate(), process.returncode


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def cache(samples, tmp_path, monkeypatch):
    monkeypatch.setenv("XLE_BRIDGE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.mark.parametrize(
    ("redirection", "message", "status"),
    [
        ("> /dev/full", "xle-bridge: error: No space left on device\n", 2),
        ("> /dev/full 2>&1", "", 2),
        (">&-", "", 0),
        ("> /dev/null 2>&- <&-", "", 0),
    ],
)
def test_a_full_or_closed_stream_prints_no_traceback(samples, redirection, message, status):
    samples.run(ANALYSE)
    assert shell(f"bridge {ANALYSE} {redirection}") == ("", message, status)


def test_a_closed_pipe_ends_the_run_silently(samples):
    samples.run(ANALYSE)
    samples.write("long.txt", "evlar\n" * 50_000)
    script = "(bridge analyse -l ./pack -i long.txt) | head -n 2; exit ${PIPESTATUS[0]}"
    assert shell(script) == (ANSWER, "", 141)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_the_run_silently(samples, number):
    samples.run(ANALYSE)
    with start("bridge analyse -l ./pack", preexec_fn=lambda: signal.signal(2, signal.SIG_DFL)) as process:
        process.stdin.write("evlar\n")
        process.stdin.flush()
        assert process.stdout.readline() == "evlar\n"
        process.send_signal(number)
        assert (process.wait(), process.stderr.read()) == (128 + number, "")


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data[:-1] + b"\xfe"]
)
def test_a_damaged_cache_is_made_again(samples, cache, damage):
    samples.run(EXPORT)
    expected = contents(samples.folder / "b")
    for path in filter(Path.is_file, cache.rglob("*")):
        data = path.read_bytes()
        path.unlink()
        path.write_bytes(damage(data))
    assert samples.run(ANALYSE).out == ANSWER
    assert samples.run(EXPORT).status == 0 and contents(samples.folder / "b") == expected


def test_a_cache_that_cannot_be_written_costs_only_time(samples, cache):
    cache.write_text("a file stands in the folder's place")
    assert samples.run(ANALYSE).out == ANSWER
    assert samples.run(EXPORT).status == 0


def test_a_full_disk_leaves_the_users_file_as_it_was(samples):
    samples.write("own.tsv", "lemma\tclass\n" + "".join(f"w{number}\tN\n" for number in range(300)))
    before = contents(samples.folder)
    _, message, status = shell("ulimit -f 1; bridge lexicon import -l ./pack list.csv --into own.tsv")
    assert status == 2 and message.endswith(f"own.tsv: cannot write the file: {os.strerror(errno.EFBIG)}\n")
    assert contents(samples.folder) == before


@pytest.mark.parametrize("writes", [1, 2, 5, 6, 9])
def test_an_export_that_was_killed_is_finished_by_the_next(samples, monkeypatch, writes):
    """The next export, from changed sources, must not take what the dead one wrote for the user's edits."""
    from xle_bridge.xle.export import manifest

    samples.run(EXPORT)
    write, done = manifest.write_atomically, []

    def write_until_killed(path, content):
        if len(done) == writes:
            raise KeyboardInterrupt
        done.append(write(path, content))

    samples.replace("rules/tags.tsv", "CASE=acc", "CASE=dat")
    with monkeypatch.context() as patch:
        patch.setattr(manifest, "write_atomically", write_until_killed)
        assert samples.run(EXPORT).status == 130
    samples.replace("rules/tags.tsv", "CASE=dat", "CASE=gen")
    assert "kept your" not in samples.run(EXPORT).err
    samples.run(EXPORT.replace("-o b", "-o fresh"))
    assert contents(samples.folder / "b") == contents(samples.folder / "fresh")


def test_runs_at_the_same_time_share_a_new_cache_and_a_bundle(samples, cache):
    processes = [start(f"bridge {EXPORT}") for _ in range(2)]
    for process in processes:
        _, message = process.communicate()
        assert process.returncode == 0 and "warning" not in message
    samples.run(EXPORT.replace("-o b", "-o fresh"))
    assert contents(samples.folder / "b") == contents(samples.folder / "fresh")


def test_imports_at_the_same_time_lose_no_row(tmp_path):
    rows = [[[f"w{number}", "N", "", "", "", ""]] for number in range(12)]
    threads = [threading.Thread(target=own_lexicon.append, args=(tmp_path / "own.tsv", row)) for row in rows]
    for action in (threading.Thread.start, threading.Thread.join):
        list(map(action, threads))
    assert len((tmp_path / "own.tsv").read_text().splitlines()) == 1 + len(rows)


@needs_tcl
@pytest.mark.parametrize("text", [AWKWARD, "{", "\\", "a\nb", " 0", "#", "$x(y)"])
def test_tcl_reads_a_quoted_word_as_it_is(text):
    done = subprocess.run(
        ["tclsh"], input=f"puts -nonewline {tcl_word(text)}\n", capture_output=True, text=True
    )
    assert (done.stdout, done.stderr) == (text, "")


@needs_tcl
def test_a_bundle_with_awkward_names_loads(samples):
    samples.write(f"rules/{AWKWARD} e\u0301.lfg", "A B LEXICON (1.0)\nyes N * (^ PRED) = 'yes'.\n----\n")
    assert samples.run("export -l ./pack --vocabulary text.txt -o", AWKWARD).status == 0
    assert samples.run("parse --category N yes -g", f"{AWKWARD}/route-b.lfg").status == 0
    session = "proc set-character-encoding args {}; proc create-parser file {puts $file}; source xlerc\n"

    def loaded():
        return subprocess.run(["tclsh"], input=session, cwd=AWKWARD, capture_output=True, text=True).stdout

    assert loaded() == "route-c.lfg\n"
    Path(AWKWARD, "fst/lexicon.fst").touch()
    assert loaded() == "grammar.lfg\n"


@pytest.mark.skipif(not shutil.which("foma"), reason="Foma is not installed")
def test_the_scripts_for_foma_and_xfst_run_in_a_folder_with_an_awkward_name(samples):
    samples.run("build -l ./pack -o", AWKWARD)
    samples.run("export -l ./pack -o", AWKWARD)
    Path(AWKWARD, "xx.fst").unlink()
    for script, network in (("xx.foma", "xx.fst"), ("compile.xfst", "fst/lexicon.fst")):
        subprocess.run(["foma", "-f", script], cwd=AWKWARD, capture_output=True, check=True)
        found = subprocess.run(
            ["flookup", network], input=b"evlar\n", cwd=AWKWARD, capture_output=True
        ).stdout
        assert b"+noun" in found and b"+pl" in found
