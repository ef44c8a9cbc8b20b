import re
from pathlib import Path

from xle_bridge import Analyser

MANUAL = Path(__file__).parents[2] / "docs" / "reference" / "packs.md"


def test_the_manuals_whole_pack_gives_what_it_says(make_pack):
    section = MANUAL.read_text(encoding="utf-8").split("## A whole pack")[1].split("\n## ")[0]
    names = ["pack.toml", "verbs.meta", "morphs.json", "lexicon/verbs.tsv", "orthography.foma"]
    blocks = re.findall(r"```\w*\n(.*?)```", section, re.DOTALL)
    word, analysis = re.search(r"FOLDER (\S+)` then gives `(\S+)`", section).groups()
    analyser = Analyser.load(make_pack(dict(zip(names, blocks, strict=True))))
    assert [each.string for each in analyser.analyse(word)] == [analysis]
