import json
import textwrap

import pytest

from xle_bridge.transducer.formats import foma, prolog
from xle_bridge.transducer.network import IDENTITY, Network
from xle_bridge.xle.check.grammar import check

FILES = {
    "main.lfg": """
        A B CONFIG (1.0)
          ROOTCAT S.
          FILES words.lfg.
          RULES (A B). TEMPLATES (A B). LEXENTRIES (A B). FEATURES (A B). MORPHOLOGY (A B).
          GOVERNABLERELATIONS SUBJ OBL-?+.
        ----
        A B RULES (1.0)
        S --> N: (^ SUBJ) = !; V.
        N --> Nroot_BASE Ntag_BASE (Num_BASE) (Case_BASE).
        ----
        A B TEMPLATES (1.0)
        NUM(_n) = (^ NUM) = _n.
        ----
        A B FEATURES (1.0)
        NUM: -> $ { sg pl }.
        CASE.
        TENSE.
        TNS-ASP: -> << [ TENSE ].
        ----
        A B MORPHOLOGY (1.0)
        ANALYZE:
        nouns.txt
        ----
    """,
    "words.lfg": """
        A B LEXICON (1.0)
        -unknown Nroot XLE (^ PRED) = '%stem'.
        +Noun Ntag XLE .
        +Pl   Num XLE @(NUM pl).
        +Gen  Case XLE (^ CASE) = gen.
        ran   V * (^ PRED) = 'run<(^ SUBJ)>' (^ TNS-ASP TENSE) = past.
        ----
    """,
    "nouns.txt": """
        ox : /ox/ +Noun
        oxen : /ox/ +Noun +Pl
        oxens : /ox/ +Noun +Pl +Gen
    """,
}
NOUN_RULE = "N --> Nroot_BASE Ntag_BASE (Num_BASE) (Case_BASE)."


@pytest.fixture
def grammar(tmp_path):
    """Writes the grammar with each (old, new) change made."""

    def write(*changes):
        files = {name: textwrap.dedent(text).lstrip("\n") for name, text in FILES.items()}
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            (name,) = (name for name, text in files.items() if old in text)
            files[name] = files[name].replace(old, new)
        for name, text in files.items():
            (tmp_path / name).write_text(text)
        return tmp_path / "main.lfg"

    return write


@pytest.mark.parametrize(
    "changes",
    [
        (),
        (NOUN_RULE, "N --> Nroot_BASE { Ntag_BASE | Num_BASE | Case_BASE }+."),
        (NOUN_RULE, "N --> Nroot_BASE [ Case_BASE*, Num_BASE*, Ntag_BASE ]."),
        (NOUN_RULE, "N --> Nroot_BASE T. T --> { Ntag_BASE | Num_BASE | Case_BASE } (T)."),
        (NOUN_RULE, "N --> { Nroot_BASE Ntag_BASE | N Num_BASE | N Case_BASE }."),
        # One way without a clash is enough.
        ("(^ CASE) = gen.", "@(NUM sg); Case XLE (^ CASE) = gen."),
        ("(^ CASE) = gen.", "{ @(NUM sg) | (^ CASE) = gen }."),
        ("(^ CASE) = gen.", "(^ NUM) $ { sg pl }."),
        ("(^ CASE) = gen.", "@(NUM sg).", "(Case_BASE)", "(Case_BASE: (^ OBL-X) = !)"),
        # A grammar that declares no feature may use any.
        ("FEATURES (A B).", "", "(^ CASE) = gen", "(^ KASE) = gen"),
    ],
)
def test_sound_grammars_pass(grammar, changes):
    assert check(grammar(*changes)) == []


@pytest.mark.parametrize(
    ("changes", "code", "place", "words"),
    [
        (("+Gen  Case", "+Genn Case"), "missing-tag", "main.lfg:22", ["+Gen,", "'oxens'", "'+Genn'?"]),
        (("Case XLE", "Case *", " (Case_BASE)", ""), "missing-tag", "words.lfg:5", ["morphcode XLE"]),
        (
            ("(Num_BASE) (Case_BASE)", "(Case_BASE) (Num_BASE)"),
            "rejected-analysis",
            "main.lfg:9",
            ["'oxens' (ox +Noun +Pl +Gen)", "+Gen may not follow +Pl"],
        ),
        (("(Num_BASE)", "Num_BASE"), "rejected-analysis", "main.lfg:9", ["'ox'", "may not end with +Noun"]),
        ((" (Case_BASE)", ""), "rejected-analysis", "words.lfg:5", ["'oxens'"]),
        (
            (NOUN_RULE, "N --> Nroot_BASE Ntag_BASE (T). T --> Num_BASE { Num_BASE T | e }."),
            "rejected-analysis",
            "words.lfg:5",
            ["'oxens'"],
        ),
        (
            ("(^ CASE) = gen", "@(NUM sg)"),
            "clash",
            "lfg:",
            ["+Pl gives NUM = pl", "+Gen gives sg", "'oxens'"],
        ),
        (("(^ CASE) = gen", "(^ NUM) =c sg"), "clash", "words.lfg:5", ["'oxens'"]),
        (("= gen", "= gen (^ CASE) = acc"), "clash", "words.lfg:5", ["+Gen gives CASE two values"]),
        (("(Case_BASE)", "(Case_BASE: (^ NUM) = sg)"), "clash", "main.lfg:9", ["the rule gives sg"]),
        (("Ntag XLE .", "Ntag XLE (^ CASE) = gen_.", "= gen.", "= gen_."), "clash", "words.lfg:5", ["gen_"]),
        (("(^ CASE)", "(^ KASE)"), "undeclared-feature", "words.lfg:5", ["'KASE'", "'CASE'?"]),
        (("TNS-ASP TENSE) = past", "TNS-ASP NUM) = pl"), "undeclared-feature", "words.lfg:6", ["hold NUM"]),
        (("@(NUM pl)", "@(NUM plur)"), "undeclared-value", "words.lfg:4", ["'plur'", "NUM"]),
        (("= !;", "= ! (! NUM) ~= du;"), "undeclared-value", "main.lfg:8", ["'du'"]),
        (("@(NUM pl)", "@(NUMB pl)"), "template", "words.lfg:4", ["'NUMB' is not defined", "'NUM'?"]),
        (("@(NUM pl)", "@(NUM pl sg)"), "template", "words.lfg:4", ["takes 1 argument"]),
        (("= _n.", "= _n.\nSPARE = @GONE."), "template", "main.lfg:13", ["'GONE' is not defined"]),
        (("ran   V *", "ran V *; V XLE"), "unused-category", "words.lfg:6", ["'ran'", "morphcode *"]),
        (
            ("ran   V", "ox Nrot XLE.\nran V"),
            "unused-category",
            "words.lfg:6",
            ["'Nrot' of 'ox'", "'Nroot'?"],
        ),
        (
            (
                FILES["nouns.txt"].split("\n")[1].strip(),
                "",
                "oxen : /ox/ +Noun +Pl\noxens : /ox/ +Noun +Pl +Gen",
                "",
            ),
            "transducer",
            "nouns.txt:1",
            ["knows no word"],
        ),
        (("ROOTCAT S", "ROOTCAT ROOT"), "undefined-category", "main.lfg:2", ["'ROOT'"]),
        (("nouns.txt", "nouns.fst"), "missing-file", "main.lfg:22", ["nouns.fst"]),
        (("oxen : /ox/", "oxen : /ox"), "transducer", "nouns.txt:2", ["never closed"]),
    ],
)
def test_each_fault_is_reported_once_with_its_place(grammar, changes, code, place, words):
    (finding,) = check(grammar(*changes))
    assert (finding.code, finding.severity) == (code, "error")
    assert [part for part in (place, *words) if part not in str(finding)] == []


@pytest.mark.parametrize(
    ("changes", "code", "words"),
    [
        (("; V.", "; VP."), "undefined-category", ["main.lfg:8", "'VP'", "'V'?"]),
        (("; V.", "; V (Num)."), "undefined-category", ["main.lfg:8", "Num_BASE"]),
        (("ran   V", "so ADV *.\nran V"), "unused-category", ["words.lfg:6", "'ADV' of 'so'"]),
        (("; V.", "; V, (V)."), "mixed-shuffle", ["main.lfg:8"]),
        (("; V.", "; { V | e: (^ CASE) = x; V*, N }."), "mixed-shuffle", ["main.lfg:8"]),
    ],
)
def test_what_xle_runs_all_the_same_is_a_warning(grammar, changes, code, words):
    (finding,) = check(grammar(*changes))
    assert (finding.code, finding.severity) == (code, "warning")
    assert [part for part in words if part not in str(finding)] == []


@pytest.mark.parametrize(
    "daughters", ["[V, N: (^ CASE) = x; ]", "[[V V], V +]", "[V, N & V < N]", "[V / N, N]"]
)
def test_a_shuffle_in_brackets_is_no_mix(grammar, daughters):
    assert check(grammar("; V.", f"; {daughters}.")) == []


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("'run<(^ SUBJ)>'", "‘run<(^ SUBJ)>’", "semantic form"),
        ("'run<(^ SUBJ)>'", "‘run’", "semantic form"),
        ("'run<(^ SUBJ)>'", "’run’", "semantic form"),
        ("ran   V", "“a verb” ran V", "comment"),
        ("ran   V", "“ a verb ” ran V", "comment"),
    ],
)
def test_curly_quotes_are_named(grammar, old, new, cause):
    first = check(grammar(old, new))[0]
    assert (first.line, first.is_error) == (6, True)
    assert f"curly quotes; a {cause}" in first.message


def test_curly_quotes_may_be_words(grammar):
    entries = "“ V * (^ CASE) = “.\n” V * (^ CASE) = ”.\n‘ V *.\n’s V * (^ PRED) = 'aujourd’hui'.\nran V"
    assert check(grammar("ran   V", entries)) == []


def test_a_fault_that_many_entries_share_is_placed_at_each(grammar):
    entries = "".join(f"{word} V * {{ (^ NUM) = sg | (^ NUM) = {word} }}.\n" for word in ("du", "pl"))
    entries += "".join(f"{word} V * @(NUM %stem).\n" for word in ("sg", "tri")) + "x V * (^ NUM) = du.\n"
    findings = check(grammar("ran   V", entries + "ran V"))
    assert [(each.line, each.message.split()[0]) for each in findings] == [
        (6, "'du'"),
        (9, "'tri'"),
        (10, "'du'"),
    ]


@pytest.mark.parametrize(
    ("changes", "code", "line"),
    [
        (("FILES words.lfg", "FILES word.lfg"), "missing-file", 3),
        (("CASE) = gen", "CASE = gen"), "notation", 5),
    ],
)
def test_a_fault_in_loading_comes_before_its_consequences(grammar, changes, code, line):
    first, *others = check(grammar(*changes))
    assert (first.code, first.line) == (code, line)
    assert "undefined-category" in {finding.code for finding in others}


def test_a_fault_that_takes_several_turns_of_a_loop_is_found(grammar, tmp_path):
    arcs = [[("a", "a", 1)], [("+Noun", "", 2)], [("+Pl", "s", 2)]]
    prolog.dump(Network.of(arcs, [2]), tmp_path / "nouns.pl")
    (finding,) = check(grammar("nouns.txt", "nouns.fst", "(Num_BASE)", "Num_BASE#0#7"))
    assert f"'a{'s' * 8}'" in finding.message


def test_transducers_on_one_line_are_composed(grammar, tmp_path):
    loop = [(IDENTITY, IDENTITY, 0), ("+Noun", "+Noun", 0), ("+Pl", "+Pl", 0), ("+Poss", "+Gen", 0)]
    prolog.dump(Network.of([[*loop, ("+Never", "+Absent", 0)]], [0]), tmp_path / "rename.pl")
    (finding,) = check(grammar("nouns.txt", "nouns.txt rename.pl"))
    assert "+Poss, as in 'oxens' (ox +Noun +Pl +Poss)" in finding.message


def test_a_class_of_stems_that_unknown_does_not_cover_gets_a_warning(project):
    project.add_grammar()
    project.export()
    project.edit("morph-stems.lfg", "STEM-V XLE", "STEM-N XLE")
    (finding,) = check(project.bundle / "grammar.lfg")
    assert (finding.severity, finding.code, "'… +verb'" in finding.message) == (
        "warning",
        "unlisted-stem",
        True,
    )


def test_binaries_get_a_warning(grammar, tmp_path, cli):
    foma.dump(Network.from_pairs([(["a", "+Noun"], "a")]), tmp_path / "foma.fst")
    (tmp_path / "xerox.fst").write_bytes((60).to_bytes(4, "big") + bytes(56))
    path = grammar("nouns.txt", "foma.fst\nxerox.fst")
    done = cli("check", path, "--format", "jsonl")
    findings = list(map(json.loads, done.out.splitlines()))
    assert [(each["line"], each["severity"]) for each in findings] == [(22, "warning"), (23, "warning")]
    assert (done.status, cli("check", path, "--strict").status) == (0, 1)


def test_exit_codes(grammar, cli, tmp_path):
    assert cli("check", grammar()).out == "0 errors, 0 warnings\n"
    undefined = grammar("; V.", "; VP.")
    assert (cli("check", undefined).status, cli("check", undefined, "--strict").status) == (0, 1)
    assert cli("check", grammar("ROOTCAT S", "ROOTCAT T")).status == 1
    assert cli("check", tmp_path / "words.lfg").status == cli("check", tmp_path / "none.lfg").status == 2


@pytest.mark.parametrize(
    ("name", "old", "new", "code"),
    [
        ("morph-tags.lfg", "+acc ", "+acx ", "missing-tag"),
        ("morph-rules.lfg", "PREFIXED_BASE", "PREFIXED_BASE PREFIXED_BASE", "rejected-analysis"),
        ("morph-stems.lfg", "STEM-V XLE", "STEM-N XLE", "rejected-analysis"),
        ("morph-tags.lfg", "(^ CASE) = acc", "(^ NUM) = sg", "clash"),
        ("overrides.txt", "+noun", "+noun +pl", "stale"),
        ("morph-config-b.lfg", "morph-overrides.txt", "overrides.txt", "stale"),
        ("words.txt", "/ev/", "/ev", "transducer"),
        ("words.txt", "+noun", "+nuon", "missing-tag"),
        ("words.txt", "ev : ", "ew : ", "damaged-file"),
        ("morph-config-b.lfg", "words.txt", "wrods.txt", "missing-file"),
        ("morph-fullforms.lfg", "(^ NUM)", "(^ NUM", "notation"),
        ("morph-fullforms.lfg", "(^ NUM)", "(^ NMU)", "undeclared-feature"),
        ("morph-fullforms.lfg", "+N *", "+NN *", "unused-category"),
        ("morph-fullforms.lfg", "----", "", "damaged-file"),
        ("fst/lexicon.pl", "final(", "% final(", "damaged-file"),
    ],
)
def test_damage_to_a_bundle_is_found(project, cli, name, old, new, code):
    assert project.export().status == 0
    project.edit(name, old, new)
    done = cli("check", project.bundle)
    assert (done.status, f"[{code}]" in done.out) == (1, True)


@pytest.mark.parametrize(
    "name", ["words.txt", "morph-config-b.lfg", "morph-fullforms.lfg", "route-c.lfg", "fst/guesser.pl"]
)
def test_a_missing_file_of_any_route_is_found(project, cli, name):
    project.export()
    (project.bundle / name).unlink()
    for named in (project.bundle, project.bundle / "grammar.lfg"):
        done = cli("check", named)
        assert (done.status, "[missing-file]" in done.out) == (1, True)


def test_the_check_that_ends_an_export_reads_every_route(project):
    project.export()
    project.edit("morph-config-b.lfg", "words.txt", "wrods.txt")
    assert project.export().status == 1


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("\n----", "NOUN --> STEM-N_BASE N-TAG_BASE SFX_BASE*.\n----"),
        ("WORD-PART -->\n    {", "WORD-PART -->\n    { WORD-PART SFX_BASE |"),
    ],
)
def test_a_second_way_to_build_a_word_is_found(project, old, new):
    project.export()
    project.edit("morph-rules.lfg", old, new)
    (finding, *_) = check(project.bundle / "route-a.lfg")
    assert (finding.code, "in more than one way" in finding.message) == ("ambiguous-analysis", True)


def test_a_misspelt_category_in_the_writers_lexicon_is_an_error(project):
    project.write(
        "sublexical_rules/xx/w.lfg", "MY OWN LEXICON (1.0)\ngel Verbstem XLE (^ PRED) = 'x'.\n----\n"
    )
    done = project.export()
    assert (done.status, "no rule uses the category 'Verbstem' of 'gel'" in done.out) == (1, True)


def test_a_bundle_that_knows_almost_none_of_its_vocabulary_fails(project):
    done = project.export(words="ev . , " + " ".join(f"q{letter}" for letter in "bcdfghjklmnp"))
    assert (done.status, "knows only 1 of the vocabulary's 13 words" in done.out) == (1, True)


def test_a_bundle_with_no_tags_fails(cli, tmp_path):
    prolog.dump(Network.from_pairs([("ox", "oxen")]), tmp_path / "bare.pl")
    (tmp_path / "tags.tsv").write_text("tag\tcategory\nnoun\tN\n")
    done = cli(
        "export", "--fst", tmp_path / "bare.pl", "--table", tmp_path / "tags.tsv", "-o", tmp_path / "b"
    )
    assert (done.status, "[no-tags]" in done.out) == (1, True)
