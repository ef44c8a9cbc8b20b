"""Several processes, and sentences with more solutions than can be listed."""

import json
import re
from pathlib import Path

import pytest

from xle_bridge.regression import baseline, engines
from xle_bridge.xle.syntax.testfile import Count

# Each word has two readings, so n words have 2**n.
GRAMMAR = """T T CONFIG (1.0)
ROOTCAT S. RULES (T T). LEXENTRIES (T T). OPTIMALITYORDER *Bad Worse.
----
T T RULES (1.0)
S --> N+: ! $ (^ ADJUNCT).
----
T T LEXICON (1.0)
sheep N * (^ PRED)='sheep' { (^ NUM)=sg | (^ NUM)=pl }.
oxes N * (^ PRED)='ox' (^ NUM)=du Bad $ o::*.
fish N * (^ PRED)='fish' { (^ NUM)=sg | (^ NUM)=pl Worse $ o::* }.
----
"""


@pytest.fixture
def run(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("g.lfg").write_text(GRAMMAR)

    def run(text, *options, command="test"):
        Path("s.lfg").write_text(text)
        return cli(command, "-g", "g.lfg", "s.lfg", *options)

    return run


@pytest.mark.parametrize("command", ["test", "parse-testfile"])
def test_jobs_change_nothing_but_the_time(run, command):
    suite = "# expect-all: ADJUNCT NUM = sg\n\nsheep (2!)\n\nsheep sheep (3!)\n\ngoat (0!)\n"
    alone, shared = (run(suite, "--jobs", jobs, command=command) for jobs in (1, 2))
    assert alone.status == shared.status == 1
    assert len({re.sub(r"\d\.\d{3}", "", each.out + each.err) for each in (alone, shared)}) == 1


@pytest.mark.parametrize(
    ("item", "status"),
    [
        ("oxes (*1!)", 0),
        ("oxes (1!)", 1),
        ("oxes", 1),
        ("fish (1!)", 0),
        ("fish (1+1!)", 0),
        ("fish (1+0!)", 1),
    ],
)
def test_a_demand_is_read_whole(run, item, status):
    assert run(item).status == status


def test_too_many_readings_are_stored_as_their_number(run, monkeypatch):
    monkeypatch.setattr(baseline, "MOST_READINGS", 4)
    assert "only their number is kept" in run("sheep sheep\n\nsheep sheep sheep", "--update").out
    stored = json.loads(Path("s.lfg.baseline.json").read_text())["sentences"]
    assert [(each["solutions"], len(each["readings"])) for each in stored.values()] == [("4", 4), ("8", 0)]
    Path("g.lfg").write_text(GRAMMAR.replace("=pl }", "=pl | (^ NUM)=du }"))
    assert "27 solutions, was 8" in run("sheep sheep sheep").out


def test_a_baseline_that_has_more_readings_than_are_now_stored_is_compared_whole(run, monkeypatch):
    run("sheep sheep sheep", "--update")
    monkeypatch.setattr(baseline, "MOST_READINGS", 4)
    assert run("sheep sheep sheep").status == 0
    Path("g.lfg").write_text(GRAMMAR.replace("=pl }", "=du }"))
    assert "lost: " in run("sheep sheep sheep").out


def test_a_baseline_whose_readings_are_gone_is_refused(run):
    Path("s.lfg.baseline.json").write_text(
        '{"version": 1, "sentences": {"sheep": {"solutions": "2", "readings": []}}}'
    )
    assert "this is not a baseline" in run("sheep").err


def test_an_expectation_on_all_solutions_cannot_pass_on_the_first_few(run, monkeypatch):
    monkeypatch.setattr(engines, "MOST_CHECKED", 2)
    assert run("# expect: ADJUNCT PRED = sheep\n\nsheep sheep").status == 0
    for comment in ("expect-all: ADJUNCT PRED = sheep", "expect-none: ADJUNCT NUM = du"):
        assert "in only the first 2 solutions" in run(f"# {comment}\n\nsheep sheep").out


def test_counts_are_exact_at_any_size():
    huge = "1" + "0" * 5000 + "1"
    assert str(Count.read(huge)) == huge
    assert not Count(2**53 + 1).meets(Count.read(str(2**53)))
    assert Count(6_564_120_420).equals(Count.read("6.56412e+09"))
    assert not Count(6_564_120_420).equals(Count.read("6.56e+09"))
