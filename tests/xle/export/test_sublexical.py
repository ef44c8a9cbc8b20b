"""Each analysis parses in one way, with the features that the manual's reading of the table gives it."""

import random
import re

import pytest

from xle_bridge import Analyser
from xle_bridge.lfg.parser import Parser
from xle_bridge.transducer.network import Network
from xle_bridge.xle.check.bundle import check_all
from xle_bridge.xle.export.bundle import export

# tag, after, category, lfg, embed, slot
ROWS = [
    ("a", "", "A", "(F=a)", "", ""),
    ("b", "", "", "(F=b); (G=b)", "", "ONE"),
    ("b", "B", "", "(G=c); H=b", "", ""),
    ("c", "", "B", "G=_; (H=b)", "PART", ""),
    ("d", "", "", "F=_; H=_; I=d", "", "TWO"),
    ("e", "", "", "(F=e)", "LEFT", ""),
    ("f", "", "C", "(G=f)", "", "THREE"),
]
STEM = "s"


def expected(order):
    """The category, and the features of each part from the last to the first."""
    category, parts, has_head = "", [{}], False
    for position, symbol in enumerate(order):
        if symbol == STEM:
            parts += [{"link": "MOD"}] * has_head
            has_head = True
            continue
        rows = [row for row in ROWS if row[0] == symbol and row[1] in ("", category)]
        _, _, own, lfg, embed, _ = rows[-1]
        if embed and position:
            parts.append({"link": embed})
            has_head = bool(own)
        category = own or category
        for item in lfg.split("; "):
            name, value = item.strip("()").split("=")
            parts[-1][name] = None if value == "_" else value
    return category or "X", [{k: v for k, v in part.items() if v} for part in reversed(parts)]


def found(solution):
    structure, parts = solution.fstructure, []
    while structure is not None:
        parts.append({name: structure[name] for name in "FGHI" if structure.values(name)})
        link = next((name for name in ("PART", "LEFT", "MOD") if name in structure.attributes), None)
        parts[-1].update({"link": link} if link else {})
        structure = link and (structure[link].members[0] if link == "MOD" else structure[link])
    return solution.tree.daughters[0].category, parts


@pytest.mark.parametrize("seed", range(12))
def test_each_analysis_parses_once_with_its_features(tmp_path, seed):
    chance = random.Random(seed)
    orders = {"".join(chance.choices("abcdef" + STEM * 2, k=chance.randint(1, 6))) for _ in range(25)}
    # In a network, two stems side by side are one.
    orders = sorted(order for order in orders if STEM * 2 not in order)
    pairs = [([s if s == STEM else f"+{s}" for s in order], order) for order in orders]
    rows = [("tag", "after", "category", "lfg", "embed", "slot"), *ROWS]
    table = "".join("\t".join(row) + "\n" for row in rows)
    (tmp_path / "tags.tsv").write_text(table)
    (tmp_path / "words.txt").write_text("\n".join(orders))
    analyser = Analyser([Network.from_pairs(pairs)], [], tmp_path / "tags.tsv")
    # A member of MOD would need a PRED.
    (tmp_path / "config.lfg").write_text("MY OWN CONFIG (1.0)\nSEMANTICFUNCTIONS ADJUNCT.\n----\n")
    export(analyser, tmp_path / "x", vocabulary_files=[tmp_path / "words.txt"], rules_folder=tmp_path)
    assert list(map(str, check_all(tmp_path / "x"))) == []
    for route in "abc":
        parser = Parser(tmp_path / "x" / f"route-{route}.lfg")
        results = {order: parser.parse(order) for order in orders}
        assert {order: [*map(found, (*r.optimal, *r.suboptimal))] for order, r in results.items()} == {
            order: [expected(order)] for order in orders
        }


def test_words_do_not_share_their_morphemes(project):
    """The prefix of one word is not a suffix of the word before, nor is a compound two words."""
    project.write("sublexical_rules/xx/s.lfg", "MY OWN RULES (1.0)\nS --> N+: ! $ (^ MOD).\n----\n")
    project.export(words="ev buev evkapa")
    parser = Parser(project.bundle / "grammar.lfg")
    assert [str(parser.parse(f"S: {words}").count) for words in ("ev buev", "evkapa", "ev evkapa")] == [
        "1"
    ] * 3


def test_slots_stand_in_the_order_of_the_morphology(project):
    for row in project.table:
        row["slot"] = {"pl": "NUMBER", "acc": "CASE"}.get(row["tag"], "")
    assert project.export(words="evlarni").status == 0
    rules = " ".join((project.bundle / "morph-rules.lfg").read_text().split())
    assert re.search(r"N --> [^.]*\(NUMBER_BASE\)[^.]*\(CASE_BASE\)[^.]*\.", rules)
    assert re.search(r"\+acc +CASE XLE", (project.bundle / "morph-tags.lfg").read_text())


def test_a_change_to_the_morphology_renames_nothing(project):
    def categories():
        assert project.export().status == 0
        return set(re.findall(r"(?m)^(\S+) +(\S+) XLE", (project.bundle / "morph-tags.lfg").read_text()))

    before = categories()
    project.write("fst/xx/lexicon/a.tsv", "ev\tN\n")
    assert {("+noun", "N-TAG"), ("+pl", "SFX")} < categories() < before


def test_slots_keep_their_order_across_a_plain_suffix(project):
    project.write(
        "fst/xx/rules.meta", "classes=N,V\nrootLabels=+noun\nnoun = root + plural + prog + accusative"
    )
    for row in project.table:
        row["slot"] = {"pl": "NUMBER", "acc": "CASE"}.get(row["tag"], "")
    assert project.export(words="evlarturni").status == 0
    rules = " ".join((project.bundle / "morph-rules.lfg").read_text().split())
    assert "(NUMBER_BASE) SFX_BASE* (CASE_BASE)" in rules


def test_a_default_is_written_as_soon_as_no_later_tag_can_override_it(project):
    project.write(
        "fst/xx/rules.meta", "classes=N,V\nrootLabels=+noun\nnoun = root + (plural) + accusative + prog"
    )
    assert project.export(words="evnitur").status == 0
    assert "/ev/ +noun +acc +NUM-sg +prog" in (project.bundle / "words.txt").read_text()
