import json

TEXT = "dogs, dogs do\u00adgs oxen.\nblims blims xyz (blog)\n"


def test_tokens_and_types_are_counted_without_punctuation(cli, toy):
    report = json.loads(cli("coverage", "-l", toy, "--format", "json", stdin=TEXT).out)
    assert report["tokens"] == {
        "total": 8,
        "known": {"count": 4, "percent": 50.0},
        "guessed": {"count": 3, "percent": 37.5},
        "unknown": {"count": 1, "percent": 12.5},
    }
    assert [report["types"][name]["count"] for name in ("known", "guessed", "unknown")] == [2, 2, 1]
    assert report["punctuation"] == 4
    assert [(miss["word"], miss["count"], miss["status"]) for miss in report["misses"]] == [
        ("blims", 2, "guessed"),
        ("blog", 1, "guessed"),
        ("xyz", 1, "unknown"),
    ]


def test_text_lists_the_commonest_misses_of_all_files(cli, toy, write):
    out = cli("coverage", "-l", toy, write("a.txt", TEXT), write("b.txt", "xyz xyz"), "--top", 2).out
    assert "40.0%" in out
    assert out.endswith("(2 of 3):\n3\txyz\tunknown\n2\tblims\tblim|+verb|+guess|+pres=s\n")


def test_min_known_sets_the_status(cli, toy):
    assert [cli("coverage", "-l", toy, "--min-known", n, stdin=TEXT).status for n in (50, 51, 101)] == [
        0,
        1,
        2,
    ]


def test_a_corpus_without_words_is_bad_input(cli, toy):
    result = cli("coverage", "-l", toy, stdin="...\n")
    assert (result.status, "has no words" in result.err) == (2, True)
