import pytest

CELLS = """
    version = 1
    [lists]
    numbers = { one = "+sg", many = "+pl" }
    [[table]]
    title = "Noun"
    cell = "+noun{row}{column}"
    rows = "numbers"
    columns = { plain = "", too = "+also" }
    [[table]]
    title = "Verb"
    cell = "+verb{row}"
    rows = ["+pres", "+past"]
"""


@pytest.fixture
def paradigm(toy, cli, write):
    write("pack/paradigms.toml", CELLS)
    return lambda *arguments: cli("paradigm", "-l", toy, *arguments)


def test_forms_stand_one_a_line_and_once(paradigm):
    assert paradigm("dream").out.split() == ["dream", "dreamque", "dreams", "dreamsque", "dreamt", "dreamed"]


def test_a_table_stacks_variants(paradigm):
    assert paradigm("dream", "--class", "verb", "--format", "table").out == (
        "# dream +verb (V)\n\n## Verb\n\n"
        "|       |         |\n"
        "| ----- | ------- |\n"
        "| +pres | dreams  |\n"
        "| +past | dreamt  |\n"
        "|       | dreamed |\n\n"
    )


def test_homographs_get_a_table_each(paradigm):
    first, second = paradigm("box", "--format", "table").out.split("# box ")[1:]
    tables = {table.split("\n")[0]: table for table in (first, second)}
    assert "boxs" in tables["+noun (Ns)"] and "boxen" not in tables["+noun (Ns)"]
    assert "boxen" in tables["+noun (Nen)"] and "boxs" not in tables["+noun (Nen)"]
    assert paradigm("box", "--class", "Nen").out.split() == ["box", "boxque", "boxen", "boxenque"]


def test_tsv_and_unimorph_have_the_whole_analysis(paradigm):
    assert "oxen\tox|+noun|+anim|+pl=en\n" in paradigm("ox", "--format", "tsv").out
    assert "ox\toxen\tN;PL;ANIM\n" in paradigm("ox", "--format", "unimorph").out


def test_a_compound_has_a_paradigm(paradigm):
    assert paradigm("doglamp").out.split() == ["doglamp", "doglampque", "doglamps", "doglampsque"]


def test_an_unlisted_lemma_needs_guess(paradigm):
    result = paradigm("blog", "ox")
    assert (result.status, "try --guess" in result.err, "oxen" in result.out) == (1, True, True)
    assert paradigm("blog", "--guess", "--class", "Nen").out.split()[2] == "blogen"


def test_a_miss_says_why(paradigm):
    assert "'oxen' is not a lemma, but a form of ox" in paradigm("oxen").err
    assert "is not in the class V" in paradigm("ox", "--class", "V").err
    assert "no class 'Nenn'; did you mean 'Nen'?" in paradigm("ox", "--class", "Nenn").err


def test_without_cells_a_cyclic_network_gives_its_simplest_forms(cli, toy, toy_fst):
    for morphology in (["-l", toy], ["--fst", toy_fst]):
        assert cli("paradigm", "dog", "--limit", 4, *morphology).out.split() == [
            "dogs",
            "dog",
            "dogsque",
            "dogque",
        ]
    assert len(cli("paradigm", "-l", toy, "dog").out.split()) == 500


def test_cells_can_be_given_for_a_transducer(cli, toy_fst, write):
    result = cli("paradigm", "lamp", "--fst", toy_fst, "--cells", write("cells.toml", CELLS))
    assert result.out.split() == ["lamp", "lampque", "lamps", "lampsque"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version = 1", "version = 2", ":1: this file has format version 2"),
        ('"+past"', '"+passt"', ":12: the morphology has no tag +passt; did you mean '+past'?"),
        ('rows = "numbers"', 'rows = "number"', ":7: there is no list 'number'"),
        ("columns =", "colums =", ":8: unknown key 'colums'"),
        ("+verb{row}", "+verb", ":10: 'Verb' must have both 'rows' and {row}"),
        ('["+pres", "+past"]', "[1]", "'rows' must be a list of tags"),
        ('title = "Verb"', "title = Verb", ":10: Invalid value"),
    ],
)
def test_faulty_cells_are_named(paradigm, write, old, new, message):
    result = paradigm("ox", "--cells", write("cells.toml", CELLS.replace(old, new)))
    assert result.status == 2
    assert message in result.err
