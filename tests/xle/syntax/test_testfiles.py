import pytest

from xle_bridge.xle.syntax.testfile import read_testfile


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "t.lfg").write_text(text, encoding="utf-8")
        return read_testfile(tmp_path / "t.lfg")

    return read


@pytest.mark.parametrize(
    ("line", "text", "expected", "recorded"),
    [
        ("oxen graze .", "oxen graze .", "None", "None"),
        ("oxen graze. (1 0.002 11)", "oxen graze.", "None", "1"),
        ("NP: oxen (2+3 0.00 4)", "NP: oxen", "None", "2+3"),
        ("oxen (0! 1 0.001 11)", "oxen", "0", "1"),
        ("oxen (2! 0 0 0)", "oxen", "2", "None"),
        ("oxen (2!)", "oxen", "2", "None"),
        ("oxen (~*1+2.5e+03 1.5 11)", "oxen", "None", "*1+2500"),
        ("oxen (-1 30.0 900)", "oxen", "None", "-1"),
        ("oxen (Inf 1 1)", "oxen", "None", "Inf"),
        ("oxen (all 3)", "oxen (all 3)", "None", "None"),
        ("oxen ()", "oxen ()", "None", "None"),
    ],
)
def test_the_figures_after_a_sentence(read, line, text, expected, recorded):
    (item,) = read(line).items
    assert (item.text, str(item.expected), str(item.recorded)) == (text, expected, recorded)


def test_items_comments_and_swallowed_lines(read):
    testfile = read("# one\n# two\n\nfirst\nsentence\n  \n# three\nswallowed\n\nsecond")
    assert [(item.number, item.text, item.place.line) for item in testfile.items] == [
        (1, "first sentence", 4),
        (2, "second", 10),
    ]
    assert [comment.text for comment in testfile.items[0].comments] == ["one", "two"]
    assert [warning.line for warning in testfile.lost_lines] == [8]


def test_new_figures_leave_the_rest_alone(read):
    testfile = read("# c\n\na\nb (1! 0 0.5 3)\n\n\nc (7 0 0)\n\nd\n")
    assert (
        testfile.with_figures({1: "1 0.1 2", 3: "0 0 0"})
        == "# c\n\na\nb (1! 1 0.1 2)\n\n\nc (7 0 0)\n\nd (0 0 0)\n"
    )
