"""The meta-morph notation, on packs small enough to check by eye."""

import json

import pytest

from xle_bridge import Analyser

PAPER_RULES = """
    1. classes=C1,C2,C3,C4,C5,C17,C18,C19
    2. commonLabels=+fin+sim+ind
    3. v-ind=root+tense+png
    4. v-euph=root+past+euph+pngeuph
"""
PAPER_TENSES = """
    "tense": {
      "past": {
        "past1": {"label": "+past=த்", "marker": "த்", "classes": ["C1", "C15"]},
        "past2": {"label": "+past=ண்ட", "marker": "ண்ட", "classes": ["C2"]}
      },
      "pres": {"pres1": {"label": "+pres=கிற", "marker": "கிற", "classes": ["C2", "C3"]}},
      "fut": {"fut1": {"label": "+fut=வ்", "marker": "வ்", "classes": ["C3", "C4"]}}
    }
"""


def table(**morphs):
    return json.dumps(
        {name: dict(zip(("label", "marker", "classes"), m, strict=False)) for name, m in morphs.items()}
    )


def strings(analyser, word):
    return sorted(analysis.string for analysis in analyser.analyse(word, unlikely=True))


@pytest.fixture
def load(make_pack):
    def load_pack(rules, morphs, lexicon, **more):
        files = {"a.meta": rules, "morphs.json": morphs, "lexicon/a.tsv": lexicon}
        files.update((name.replace("_", "."), text) for name, text in more.items())
        return Analyser.load(make_pack(files))

    return load_pack


@pytest.mark.parametrize("level", ["tense", "past", "past1", "past.past1"])
def test_the_papers_snippets_work_as_printed_with_any_level(load, level):
    analyser = load(
        PAPER_RULES.replace("+tense+", f"+{level}+"),
        PAPER_TENSES,
        "செய்\tC1\n",
        more_json=table(png=("+3sgm=ஆன்", "ஆன்"), euph=("+euph", "அன்"), pngeuph=("+3sgf", "அள்")),
        orthography_foma='define Aa ் "^" ஆ -> ா ; define A ் "^" அ -> 0 ;',
    )
    assert strings(analyser, "செய்தான்") == ["செய்|+fin|+sim|+ind|+past=த்|+3sgm=ஆன்"]
    assert strings(analyser, "செய்தனள்") == ["செய்|+fin|+sim|+ind|+past=த்|+euph=அன்|+3sgf=அள்"]
    assert strings(analyser, "செய்வான்") == []


def test_optional_slots_alternatives_sub_rules_and_empty_morphs(load):
    analyser = load(
        """
        case = nom | gen   # a sub-rule
        classes=N
        rootLabels=+noun
        n = root + (pl)
            + {case | "+bare"}
        """,
        table(pl=("+pl", "s"), nom=("+nom", ""), gen=("+gen", "a")),
        "cat\tN\t+anim\n",
    )
    assert strings(analyser, "cat") == ["cat|+noun|+anim|+bare", "cat|+noun|+anim|+nom=∅"]
    assert strings(analyser, "catsa") == ["cat|+noun|+anim|+pl=s|+gen=a"]
    assert strings(analyser, "catas") == []


def test_a_prefix_stands_before_the_lemma(load):
    analyser = load(
        "classes=V\nv = (un) + root + ed", table(un=("+rev", "un"), ed=("+past", "ed")), "lock\tV\n"
    )
    assert [(a.string, a.lemma) for a in analyser.analyse("unlocked")] == [("+rev=un|lock|+past=ed", "lock")]
    assert strings(analyser, "locked") == ["lock|+past=ed"]


def test_a_derivation_leads_on_into_another_class_again_and_again(load):
    analyser = load(
        """
        classes=A, B
        commonLabels=+sim
        continuedLabels=+complex
        finite = root + past
        commonLabels=
        causative = root + caus -> B
        """,
        json.dumps(
            {
                "caus": {"label": "+caus", "marker": "vi"},
                "past": {
                    "weak": {"label": "+past", "marker": "t", "classes": ["A"]},
                    "strong": {"label": "+past", "marker": "tt", "classes": ["B"]},
                },
            }
        ),
        "cey\tA\n",
    )
    assert strings(analyser, "ceyt") == ["cey|+sim|+past=t"]
    assert strings(analyser, "ceyvivitt") == ["cey|+caus=vi|+caus=vi|+complex|+past=tt"]
    assert strings(analyser, "ceyvit") == []


def test_a_sub_rule_may_repeat_at_its_end(load):
    analyser = load("classes=N\nn = root + (more)\nmore = too + (more)", table(too=("+too", "um")), "x\tN\n")
    assert strings(analyser, "xumumum") == ["x|+too=um|+too=um|+too=um"]


def test_marks_groups_and_likeness_choose_the_endings(load):
    analyser = load(
        """
        class B like A
        class C like A
        group Plain = A, -C
        classes=A
        n = root + {s[Plain] | en[not Plain] | voc[+rat common]}
        """,
        table(s=("+pl", "s"), en=("+pl", "en"), voc=("+voc", "o")),
        "a\tA\t+rat\t2\nb\tB\t+rat\t8\nc\tC\t\t8\n",
        pack_toml='version = 1\ncode = "xx"\n[frequency_marks]\ncommon = 5\n',
    )
    words = [stem + ending for stem in "abc" for ending in ("s", "en", "o")]
    assert [word for word in words if analyser.analyse(word)] == ["as", "bs", "bo", "cen"]


def test_an_entry_listed_twice_has_the_marks_of_both(load):
    analyser = load("classes=N\nn = root[a b] + s", table(s=("+pl", "s")), "x\tN\ta\nx\tN\tb\ny\tN\ta\n")
    assert [bool(analyser.analyse(word)) for word in ("xs", "ys")] == [True, False]


def test_a_compounds_lemma_is_the_whole_as_it_is_spelled(load):
    analyser = load(
        "classes=N\nrootLabels=+noun\nn = root + (s)\nnn = root + link -> root N[head]",
        table(s=("+pl", "s"), link=("+cmp", "e")),
        "hund\tN\nhaus\tN\thead\n",
    )
    (analysis,) = analyser.analyse("hundehauss")
    assert (analysis.string, analysis.lemma) == ("hund|+noun|+cmp=e|haus|+noun|+pl=s", "hundehaus")
    assert analyser.analyse("hausehund") == []


def test_an_irregular_stem_serves_its_level_and_blocks_the_regular_one(load):
    analyser = load(
        "classes=V\nv = root + (past | pres)",
        table(past=("+past", "t"), pres=("+pres", "s")),
        "keep\tV\t\t\tpast=kep\n",
    )
    words = ["keep", "keeps", "kept", "keept", "keps", "kep"]
    assert [word for word in words if analyser.analyse(word)] == ["keep", "keeps", "kept"]
    assert analyser.generate("keep+past") == ["kept"]


def test_an_exception_blocks_the_regular_form_and_takes_the_later_endings(load):
    analyser = load(
        "classes=N\nrootLabels=+n\nn = root + (pl) + (gen)",
        table(pl=("+pl", "s"), gen=("+gen", "'s")),
        "child\tN\nfish\tN\ninfo\tN\ncat\tN\n",
        exceptions_tsv="child\t+n+pl=ren\tchildren\nfish\t+n+pl=∅\tfish\tkeep\ninfo\t+n+pl\t-\n",
    )
    assert analyser.generate("child+n+pl+gen") == ["children's"]
    assert analyser.generate("child+n+gen") == ["child's"]
    assert analyser.generate("fish+n+pl") == ["fish", "fishs"]
    assert analyser.generate("info+n+pl") == []
    assert analyser.generate("cat+n+pl") == ["cats"]


def test_a_spelling_rule_may_hold_for_one_class(load):
    analyser = load(
        "classes=A, B\nv = root + ed",
        table(ed=("+past", "ed")),
        "stop\tA\ngallop\tB\nlike\tB\n",
        orthography_foma='define Double p -> {pp} || _ "^A" e ;\ndefine DropE e -> 0 || _ "^" e ;',
    )
    forms = [analyser.generate(f"{verb}+past") for verb in ("stop", "gallop", "like")]
    assert forms == [["stopped"], ["galloped"], ["liked"]]


def test_the_guesser_uses_the_same_rules_where_the_lexicon_gives_nothing(load):
    analyser = load(
        "classes=N\nrootLabels=+noun\nn = root + s",
        table(s=("+pl", "s")),
        "ba\tN\n",
        orthography_foma="define Syllable [b | d] [a | i] ;",
        guesser_tsv="Syllable+\tN\n",
        patterns_tsv="[1 | %0]+\tN\t+num\n",
    )
    assert [(a.string, a.guessed) for a in analyser.analyse("bas")] == [("ba|+noun|+pl=s", False)]
    assert [(a.string, a.guessed) for a in analyser.analyse("didas")] == [("dida|+noun|+guess|+pl=s", True)]
    assert [(a.lemma, a.guessed) for a in analyser.analyse("101s")] == [("101", False)]
    assert analyser.analyse("didas", guess=False) == analyser.analyse("dds") == []
    assert analyser.generate("dida+noun+pl") == []
    assert analyser.generate("dida+noun+pl", guess=True) == ["didas"]


def test_readings_are_ranked_by_frequency_and_tag_costs(load):
    analyser = load(
        "classes=N\nrootLabels=+noun\nn = root + (s)",
        table(s=("+pl", "s")),
        "len\tN\t\t0\nlens\tN\t\t6\nnew\tN\t\t6\nnews\tN\t\t5\n",
        pack_toml='version = 1\ncode = "xx"\n[ranking]\nbeam = 4\n[ranking.tags]\n"+pl" = 2\n',
    )
    assert [a.lemma for a in analyser.analyse("news")] == ["news", "new"]
    assert [a.lemma for a in analyser.analyse("lens")] == ["lens"]
    assert [a.lemma for a in analyser.analyse("lens", unlikely=True)] == ["lens", "len"]


def test_an_irregular_entry_joins_a_compound_which_later_member_keeps_short(load):
    analyser = load(
        "classes=N\nn = root + (pl)\nnn = root[not later-member] + cmp -> root N",
        table(pl=("+pl", "s"), cmp=("+cmp",)),
        "leaf\tN\t\t\tpl=leave\ntea\tN\n",
    )
    words = ["tealeaves", "leaftea", "leavetea", "tealeafs", "teateatea"]
    assert [word for word in words if analyser.analyse(word)] == ["tealeaves", "leaftea"]
