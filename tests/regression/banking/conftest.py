from pathlib import Path

import pytest

GRAMMAR = """T T CONFIG (1.0)
ROOTCAT S. RULES (T T). LEXENTRIES (T T). MORPHOLOGY (T T).
GOVERNABLERELATIONS SUBJ OBJ. SEMANTICFUNCTIONS ADJUNCT. OPTIMALITYORDER Worse.
----
T T MORPHOLOGY (1.0)
ANALYZE USEFIRST:
words.txt
----
T T RULES (1.0)
S --> NP: (^ SUBJ)=!; V (NP: (^ OBJ)=!) PP*: ! $ (^ ADJUNCT).
NP --> N PP*: ! $ (^ ADJUNCT) "NOUN-MARK".
PP --> P NP: (^ OBJ)=!.
N --> STEM_BASE NUM_BASE.
----
T T LEXICON (1.0)
-unknown STEM XLE (^ PRED)='%stem'.
+sg NUM XLE (^ NUM)=sg.
+pl NUM XLE (^ NUM)=pl.
saw V * (^ PRED)='see<(^ SUBJ)(^ OBJ)>'.
with P * (^ PRED)='with<(^ OBJ)>'.
----
"""
WORDS = "Ann : /Ann/ +sg\nlens : /lens/ +sg\nsheep : /sheep/ +sg\nsheep : /sheep/ +pl\n"


@pytest.fixture
def edit(tmp_path, monkeypatch):
    """Works in a folder with the grammar g.lfg, and gives a function that changes it."""
    monkeypatch.chdir(tmp_path)
    Path("g.lfg").write_text(GRAMMAR)
    Path("words.txt").write_text(WORDS)

    def edit(old, new):
        text = Path("g.lfg").read_text()
        assert old in text
        Path("g.lfg").write_text(text.replace(old, new))

    return edit
