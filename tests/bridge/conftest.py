"""A small invented language, laid out as a user's project would be."""

import importlib.util
import json
import textwrap
from pathlib import Path

import pytest

from xle_bridge.lfg.parser import Parser
from xle_bridge.regression.baseline import record_of

RULES = """
    classes=N
    rootLabels=+noun
    noun = root + (plural) + (accusative)
    this-noun = this + root + (plural)
    compound = root[compounds] + cmp -> root N[compounds]
    predicate = root + be -> V[derived]

    classes=V
    rootLabels=+verb
    finite = root + tense + agreement
    progressive = root[not derived] + participle + prog -> V[derived]
    agent = root[not derived] + er -> N
"""
MORPHS = {
    "plural": {"label": "+pl=lar", "marker": "lar"},
    "accusative": {"label": "+acc=ni", "marker": "ni"},
    "this": {"label": "+prox=bu", "marker": "bu"},
    "cmp": {"label": "+cmp", "marker": ""},
    "be": {"label": "+cop=dir", "marker": "dir"},
    "tense": {"past": {"label": "+past=di", "marker": "di"}, "pres": {"label": "+pres=∅", "marker": ""}},
    "agreement": {"sg": {"label": "+3sg=m", "marker": "m"}, "pl": {"label": "+3pl=z", "marker": "z"}},
    "participle": {"label": "+ptcp=ip", "marker": "ip"},
    "prog": {"label": "+prog=tur", "marker": "tur"},
    "er": {"label": "+agent=ci", "marker": "ci"},
}
TABLE = [
    {"tag": "noun", "category": "N", "lfg": "PERS=3; (NUM=sg); (CASE=nom)"},
    {"tag": "verb", "category": "V", "stem": "(^ PRED) = '%stem<(^ SUBJ)>'"},
    {"tag": "pl", "lfg": "NUM=pl"},
    {"tag": "acc", "lfg": "CASE=acc"},
    {"tag": "prox", "lfg": "SPEC DEIXIS=proximal"},
    {"tag": "cmp", "embed": "MOD $: Compound $ o::*"},
    {"tag": "cop", "category": "V", "embed": "PREDLINK", "xle": "(^ PRED) = 'be<(^ SUBJ)(^ PREDLINK)>'"},
    {"tag": "past", "lfg": "TNS-ASP TENSE=past"},
    {"tag": "pres", "lfg": "TNS-ASP TENSE=pres"},
    {"tag": "3sg", "lfg": "SUBJ PERS=3; SUBJ NUM=sg"},
    {"tag": "3pl", "lfg": "SUBJ PERS=3; SUBJ NUM=pl"},
    {"tag": "ptcp", "lfg": "VFORM=ptcp"},
    {"tag": "prog", "lfg": "TNS-ASP PROG=+; VFORM=_"},
    {"tag": "agent", "category": "N", "embed": "REL: (! SUBJ PRED) = 'pro'", "lfg": "PRED=pro; (NUM=sg)"},
    {"tag": "guess"},
]
GRAMMAR = """
    TOY HAND RULES (1.0)
    S --> N: (^ SUBJ) = ! (! CASE) = nom; (N: (^ OBJ) = ! (! CASE) = acc;) V (STOP).
    ----
    TOY HAND TEMPLATES (1.0)
    PASSIVE(_frame) = { _frame | _frame (^ OBJ) --> (^ SUBJ) (^ SUBJ) --> NULL }.
    ----
    TOY HAND LEXICON (1.0)
    gor  !STEM-V XLE @(PASSIVE (^ PRED) = '%stem<(^ SUBJ)(^ OBJ)>'); ETC.
    .    STOP * .
    ----
"""


class Project:
    def __init__(self, folder, cli):
        self.folder = folder
        self.pack = folder / "fst" / "xx"
        self.rules = folder / "sublexical_rules" / "xx"
        self.bundle = folder / "bundle"
        self.table = [dict(row) for row in TABLE]
        self._cli = cli
        self.write("fst/xx/pack.toml", 'version = 1\ncode = "xx"\n[normalise]\n"\\u200c" = ""\n')
        self.write("fst/xx/rules.meta", RULES)
        self.write("fst/xx/morphs.json", json.dumps(MORPHS))
        self.write("fst/xx/lexicon/a.tsv", "ev\tN\tcompounds\nkapa\tN\tcompounds\nat\tN\ngel\tV\ngor\tV\n")
        self.write("fst/xx/guesser.tsv", "x [a | o]+\tN\n")

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    def add_grammar(self):
        self.write("sublexical_rules/xx/toy.lfg", GRAMMAR)
        self.write("sublexical_rules/xx/config.lfg", "TOY HAND CONFIG (1.0)\nROOTCAT S.\n----\n")

    def export(self, *options, words="ev"):
        columns = list(dict.fromkeys(column for row in self.table for column in row))
        rows = [columns, *([row.get(column, "") for column in columns] for row in self.table)]
        self.write("sublexical_rules/xx/tags.tsv", "".join("\t".join(row) + "\n" for row in rows))
        vocabulary = ["--vocabulary", self.write("words.txt", words)] if words else []
        return self._cli("export", "-l", self.pack, "-o", self.bundle, *vocabulary, *options)

    def edit(self, name, old, new):
        """Change a file of the bundle, and give the number of the line."""
        text = (self.bundle / name).read_text(encoding="utf-8")
        assert old in text
        (self.bundle / name).write_text(text.replace(old, new, 1), encoding="utf-8")
        return text[: text.index(old)].count("\n") + 1


@pytest.fixture
def project(tmp_path, cli):
    return Project(tmp_path, cli)


@pytest.fixture
def parse_by_all_routes():
    """Parses by routes A, B and C, requires the same readings of each, and gives route A's result."""
    parsers = {}

    def parse(bundle, sentence):
        if bundle not in parsers:
            parsers[bundle] = [Parser(bundle / f"route-{route}.lfg") for route in "abc"]
        results = [parser.parse(sentence) for parser in parsers[bundle]]
        records = [
            [record_of(result.count, (each.fstructure for each in part)) for part in parts]
            for result in results
            for parts in [(result.optimal, result.suboptimal)]
        ]
        assert records[0] == records[1] == records[2], sentence
        return results[0]

    return parse


@pytest.fixture(scope="session")
def thamizhimorph():
    """The nine published transducers. The package is not imported, since that has side effects."""
    folder = Path(importlib.util.find_spec("tamilmorph").submodule_search_locations[0])
    paths = sorted(folder.rglob("*.fst"))
    assert len(paths) == 9
    return paths
