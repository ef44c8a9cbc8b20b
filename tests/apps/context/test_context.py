"""`analyse --in-context`. The expected readings of the shipped languages are model-labelled."""

import json

import pytest

from xle_bridge import Analyser
from xle_bridge.apps.context.ordering import ContextRanker

RULES = """
    # context rules, version 1
    Modifier = <DET|ADJ>
    prefer 2: Modifier+ {<NOUN>}
    avoid 3:  {<NOUN>} <END: word=!>
    prefer 2: <PRON: agrees=Number> {<VERB>}
"""


@pytest.fixture
def analyse(project, cli):
    """`walk` is a verb of either number before it is a noun, and as an adjective it is hidden."""
    project.write("fst/xx/pack.toml", 'version = 1\ncode = "xx"\n[ranking]\nbeam = 3')
    project.write("fst/xx/rules.meta", "classes=W\nword = root")
    rows = ["walk\tW\t+verb+sg\t8", "walk\tW\t+verb+pl\t7", "walk\tW\t+noun\t7", "walk\tW\t+adj\t1"]
    rows += ["the\tW\t+det\t5", "they\tW\t+pron+pl\t5"]
    project.write("fst/xx/lexicon/a.tsv", "\n".join(["lemma\tclass\tlabels\tfrequency", *rows]))
    project.write("fst/xx/morphs.json", "{}")
    (project.pack / "guesser.tsv").unlink()
    classes = [f"{name}\t{name.upper()}\t" for name in ("verb", "noun", "adj", "det", "pron")]
    table = ["tag\tupos\tud", *classes, "sg\t\tNumber=Sing", "pl\t\tNumber=Plur"]
    project.write("sublexical_rules/xx/tags.tsv", "\n".join(table))
    project.write("fst/xx/tagging/context.rules", RULES)
    return lambda *more, **named: cli("analyse", "-l", project.pack, *more, **named)


def walks(run):
    rows = map(json.loads, run.out.splitlines())
    return [["".join(each["tags"]) for each in row["analyses"]] for row in rows if row["word"] == "walk"]


def test_neighbours_order_the_readings(analyse):
    text = "the walk\nthey walk. the walk!\nthe\nwalk\n"
    run = analyse("--in-context", "--format", "jsonl", stdin=text)
    assert [each[0] for each in walks(run)] == ["+noun", "+verb+pl", "+verb+sg", "+verb+sg"]
    plain = analyse("--format", "jsonl", stdin=text)
    assert (list(map(sorted, walks(run))), "warning" in run.err) == (list(map(sorted, walks(plain))), False)
    assert analyse("--in-context", "--format", "jsonl", "--jobs", "2", stdin=text).out == run.out


@pytest.mark.parametrize("name", ["text", "flookup", "conllu"])
def test_every_format_and_bare_words(analyse, name):
    out = analyse("--in-context", "--format", name, "the", "walk").out
    assert out.split("+det", 1)[1].partition("+")[2].startswith("noun")


def test_a_hidden_reading_is_shown_only_if_it_comes_first(analyse, project):
    rules = project.write("my.rules", "prefer 9: {<ADJ>} <DET>\nprefer 6: {<ADJ>} <PRON>")
    run = analyse("--context-rules", rules, "--format", "jsonl", "walk the walk they")
    assert [(each[0], len(each)) for each in walks(run)] == [("+adj", 4), ("+verb+sg", 3)]
    assert len(walks(analyse("--in-context", "--all", "--format", "jsonl", "the walk"))[0]) == 4


def test_two_ambiguous_words_support_each_other(analyse, project):
    rules = project.write("my.rules", "prefer 4: {<NOUN>} <NOUN>\n <NOUN> {<NOUN>}")
    run = analyse("--context-rules", rules, "--format", "jsonl", "walk walk")
    assert [each[0] for each in walks(run)] == ["+noun", "+noun"]


def test_a_long_line_keeps_every_token(analyse):
    run = analyse("--in-context", "--format", "jsonl", stdin="the walk ... zzz " * 150 + "the walk " * 300)
    assert len(walks(run)) == 450


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "this file has no rules"),
        ("# context rules, version 2", ":1: these rules have version 2"),
        ("{<NOUN>}", ":1: a rule starts with 'prefer' or 'avoid'"),
        ("prefer 1: {<NOUN>}\nprefer: {<NOUN>}", ":2: a rule starts with 'prefer' or 'avoid'"),
        ("prefer 1: {<DET> <NOUN>}", ":1: the braces must hold exactly one word"),
        ("prefer 1: {<NOUN>*}", ":1: the braces must hold exactly one word"),
        ("Noun = <NOUN>\nprefer 1: {<DET>} Nuon", ":2: 'Nuon' is not defined; did you mean 'Noun'?"),
        ("prefer 1: {<NOUN: lema=x>}", ":1: a word has no 'lema'; did you mean 'lemma'?"),
        ("prefer 1: {<NOUN: word~(>}", ":1: '(' is no regular expression"),
        ("A = <X>\n" + "A = A A A A\n" * 9, "with its definitions this has over"),
    ],
)
def test_faulty_rules_are_refused(analyse, project, text, message):
    run = analyse("--context-rules", project.write("my.rules", text), "the walk")
    assert (run.status, run.out, message in run.err) == (2, "", True), run.err


def test_slips(analyse, project):
    rules = project.write("my.rules", "prefer 1: {<NUON: Number=Plural tag=+plu Numbr!=_>}")
    assert analyse("--context-rules", rules, "the walk").err.count("my.rules:1: no word has") == 4
    assert "needs a sentence on each line" in analyse("--in-context", stdin="the\nwalk\n").err
    assert analyse("--in-context", "--no-tokenise", "the walk").status == 2
    (project.pack / "tagging" / "context.rules").unlink()
    assert "has no context rules" in analyse("--in-context", "the walk").err


SENTENCES = {
    "ta": [
        ("அவன் [செய்யும்] வேலை கடினம்.", "VerbForm", "Part"),
        ("இயந்திரம் வேலை [செய்யும்].", "VerbForm", "Fin"),
        ("எங்கள் [அணி] வென்றது.", "Case", "Nom"),
    ],
    "ml": [("അവൻ [കയറി] ഇരുന്നു.", "VerbForm", "Conv"), ("അവൻ ബസ്സിൽ [കയറി].", "VerbForm", "Fin")],
    "mr": [
        ("मी रोज शाळेत [जातो].", "Person", "1"),
        ("तो रोज शाळेत [जातो].", "Person", "3"),
        ("ती [चाकूने] फळ कापते.", "Case", "Ins"),
        ("[मुलाने] पत्र लिहिले.", "Case", "Erg"),
        ("त्याने तीन [दगड] उचलले.", "Number", "Plur"),
    ],
    "si": [("මම [රට] ගැන කතා කළා.", "Case", "Acc"), ("අපි එය [කළ] යුතුයි.", "Mood", "Pot")],
}


@pytest.mark.parametrize("language", SENTENCES)
def test_the_shipped_rules(language):
    analyser = Analyser.load(language)
    ranker = ContextRanker(analyser)
    assert list(ranker.warnings()) == []
    for sentence, feature, value in SENTENCES[language]:
        index = len(sentence.partition("[")[0].split())
        tokens = analyser.tokenise(sentence.replace("[", "").replace("]", ""))
        first = analyser.analyse(tokens[index], unlikely=True)[ranker.orders(tokens)[index][0]]
        assert first.feats.get(feature) == value, sentence
