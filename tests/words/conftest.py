import textwrap

import pytest

TOY = {
    "pack.toml": """
        version = 1
        code = "xx"
        sublexical_rules = "."
        inherent_tags = ["+anim"]
        [normalise]
        "\\u00ad" = ""
    """,
    "rules.meta": """
        group Nouns = Ns, Nen
        classes=Nouns
        rootLabels=+noun
        noun = root + number + (clitics)
        compound = root[compounds] + cmp -> root Nouns[compounds]
        clitics = also + (clitics)

        classes=V
        rootLabels=+verb
        verb = root + tense
    """,
    "morphs.json": """
        {"number": {
            "sg": {"label": "+sg", "marker": ""},
            "pl1": {"label": "+pl", "marker": "s", "classes": ["Ns"]},
            "pl2": {"label": "+pl", "marker": "en", "classes": ["Nen"]}},
         "tense": {
            "pres": {"label": "+pres", "marker": "s"},
            "past1": {"label": "+past", "marker": "ed"},
            "past2": {"label": "+past", "marker": "t"}},
         "also": {"label": "+also", "marker": "que"},
         "cmp": {"label": "+cmp"}}
    """,
    "orthography.foma": "define Letter [a|b|d|e|g|i|l|m|n|o|p|r|s|t|u|w|z];\n",
    "guesser.tsv": """
        pattern\tclass\tlabels
        Letter Letter+ g\tNs
        Letter Letter+ g\tNen\t+anim
        Letter Letter+ p\tNs
        Letter Letter+ m\tV
    """,
    "lexicon/words.tsv": """
        lemma\tclass\tlabels
        dog\tNs\t+anim compounds
        lamp\tNs\tcompounds
        ox\tNen\t+anim
        box\tNs
        box\tNen
        dream\tV
        dream\tNs
        no\tNs
        null\tNs
        007\tNs
        ~a\tNs
    """,
    "tags.tsv": """
        tag\tcategory\tupos\tud\tunimorph
        noun\tN\tNOUN\t\tN
        verb\tV\tVERB\tVerbForm=Fin\tV
        anim\t\t\tAnimacy=Anim\tANIM
        sg\t\t\tNumber=Sing\tSG
        pl\t\t\tNumber=Plur|NumType=Sets\tPL
        pres\t\t\tTense=Pres\tPRS
        past\t\t\tTense=Past\tPST
    """,
}


@pytest.fixture
def toy(make_pack):
    """A small language with two noun classes, homographs, compounds and a clitic that repeats for ever."""
    return make_pack(TOY)


@pytest.fixture
def toy_fst(toy, cli, tmp_path):
    assert cli("build", "-l", toy, "-o", tmp_path / "built").status == 0
    return tmp_path / "built" / "xx.fst"


@pytest.fixture
def write(tmp_path):
    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write_file
