"""Each fault is reported with its file, its line and its cause."""

import pytest

from xle_bridge import Analyser, InputError

SOUND = {
    "a.meta": "classes=Verb\nv = root + tense\n",
    "m.json": '{"tense": {"past": {"label": "+past", "marker": "ed"}, "pres": {"marker": ""}}}',
    "lexicon/a.tsv": "lemma\tclass\nwalk\tVerb\n",
}
ERRORS = [
    ("a.meta", "classes=Verb\n\nv = root +\n  tens", 4, "undefined name 'tens'; did you mean 'tense'?"),
    ("a.meta", "classes=Verb\nv = root + past -> Vreb", 2, "undefined class 'Vreb'; did you mean 'Verb'?"),
    ("a.meta", "classes=Verb\nv = root + past\nloop = root + pres -> Verb", 3, "empty cycle: 'loop'"),
    ("a.meta", "classes=Verb\nv = root + x\nx = (pres) + (x)", 3, "empty cycle: 'x'"),
    ("a.meta", "classes=Verb\nv = root + x\nx = past + (x) + pres", 3, "only at the rule's end"),
    ("a.meta", "classes=Verb\nv = root + (tense", 2, "ends too early"),
    ("a.meta", "classes=Verb\nv = root tense", 2, "unexpected"),
    ("a.meta", "classes=Verb\nv = (root) + tense", 2, "'root' must stand once"),
    ("a.meta", "classes=Verb\ncommonLabels=fin", 2, "each starts with +"),
    ("a.meta", "classes=Verb\nv = root + x\nx = past\nx = pres", 4, "already defined for Verb"),
    ("a.meta", "class Verb like Verb", 1, "defined by itself"),
    ("m.json", '{"tense": {\n"past": {"label": "+past" "marker": "ed"}}}', 2, "Expecting ','"),
    ("m.json", '{"tense": {"label": "+past",\n"markr": "ed"}}', 2, "did you mean 'marker'?"),
    ("m.json", '{"tense": {"label": "+a"},\n"tense": {"label": "+b"}}', 2, "stands twice"),
    ("m.json", '{"tense": {"label": "+a",\n"classes": "Verb"}}', 2, "must be a list"),
    ("lexicon/a.tsv", "# verbs\nwalk\tVrb\n", 2, "undefined class 'Vrb'; did you mean 'Verb'?"),
    ("lexicon/a.tsv", "walk\tVerb\ntalk\n", 2, "the 'class' column is empty"),
    ("lexicon/a.tsv", "walk\tVerb\t\t12\n", 1, "band from 0 to 9"),
    ("lexicon/a.tsv", "go\tVerb\t\t\tpst=wen\n", 1, "undefined level 'pst'; did you mean 'past'?"),
    ("exceptions.tsv", "wlak\t+past\twent\n", 1, "did you mean 'walk'?"),
    ("exceptions.tsv", "walk\t+fut\twent\n", 1, "starts with the tags +fut"),
    ("guesser.tsv", "?+\tVerb\n", 1, "must list its letters"),
    ("guesser.tsv", "a*\tVerb\n", 1, "the empty stem"),
    ("pack.toml", "version = 2\n", 1, "needs a newer xle-bridge"),
    ("pack.toml", "version = 1\n[ranking]\nbeem = 3\n", 3, "did you mean 'ranking.beam'?"),
    ("pack.toml", 'version = 1\ncode = "../x"\n', 2, "names files"),
    ("pack.toml", "version = 1\ncode = \n", 2, "Invalid value"),
    ("orthography.foma", "define Vowel a | e ;\ndefine R e -> 0 || _ Vowl ;", 2, "did you mean 'Vowel'?"),
    ("orthography.foma", "define R e -> xyz ;", 1, "is written {xyz}"),
    ("orthography.foma", 'define R e -> 0 || _ "^Vreb" ;', 1, "did you mean 'Verb'?"),
    ("orthography.foma", 'define R "<x>" -> 0 ;', 1, "no marker has the trigger"),
    ("orthography.foma", "define R [..] b ;", 1, "expected an arrow"),
    ("orthography.foma", "define R a* -> b ;", 1, "[..] -> x"),
    ("orthography.foma", "define R a -> b* ;", 1, "must list its strings"),
    ("orthography.foma", "# fine: @-> in a comment\ndefine R a @-> b ;", 2, "directed replacement"),
    ("orthography.foma", r"define R a -> b \\ _ c ;", 1, "a right context on the output side"),
    ("orthography.foma", "define R a => b _ ;", 1, "context restriction"),
    ("orthography.foma", "define R a:b ;", 1, "the cross product"),
    ("orthography.foma", "define R a -> b || c _ ,, d -> e ;", 1, "a parallel rule with its own context"),
    ("orthography.foma", 'define R "@P.X.Y@" -> 0 ;', 1, "a flag diacritic"),
    ("orthography.foma", "define R a -> b ;\nread lexc x.lexc", 2, "a Foma command"),
]
WARNINGS = [
    ("a.meta", SOUND["a.meta"] + "spare = past\n", 3, "unreachable rule 'spare'"),
    (
        "a.meta",
        SOUND["a.meta"] + "classes=Verbs\nw = root + past",
        4,
        "leads to its classes; did you mean 'Verb'?",
    ),
    ("a.meta", "classes=Verb\nv = root + tense[rare]", 2, "no class or entry has the mark 'rare'"),
    ("m.json", '{"tense": {"label": "+a",\n"classes": ["Verb", "Vreb"]}}', 2, "did you mean 'Verb'?"),
    ("orthography.foma", "define A a -> b ;\ndefine B b -> c ;\nregex A ;", 2, "unreachable rule 'B'"),
]


@pytest.mark.parametrize(("name", "text", "line", "cause"), ERRORS)
def test_errors(make_pack, name, text, line, cause):
    folder = make_pack({**SOUND, name: text})
    with pytest.raises(InputError) as raised:
        Analyser.load(folder)
    assert (raised.value.path, raised.value.line) == (str(folder / name), line)
    assert cause in raised.value.message


@pytest.mark.parametrize(("name", "text", "line", "cause"), WARNINGS)
def test_warnings_show_on_every_run_and_fail_a_strict_build(
    make_pack, cli, tmp_path, name, text, line, cause
):
    folder = make_pack({**SOUND, name: text})
    for options, status in (([], 0), (["--strict"], 1)):
        result = cli("build", "-l", folder, "-o", tmp_path / "out", *options)
        assert result.status == status
        assert any(f"{folder / name}:{line}: " in each and cause in each for each in result.err.splitlines())


def test_a_class_with_an_empty_slot_is_named(make_pack, cli):
    morphs = '{"tense": {"label": "+past", "marker": "ed", "classes": ["Vreb"]}}'
    folder = make_pack({**SOUND, "m.json": morphs})
    message = f"{folder / 'a.meta'}:2: empty slot: 'tense' has nothing for Verb; did you mean 'Vreb'?"
    assert message in cli("analyse", "-l", folder, "walked").err


def test_a_sound_pack_has_no_warning(make_pack, cli, tmp_path):
    assert cli("build", "-l", make_pack(SOUND), "-o", tmp_path / "out", "--strict").status == 0
