import pytest

from xle_bridge.lfg.parser import Parser


@pytest.fixture
def write_grammar(tmp_path):
    """Writes a one-file grammar from the bodies of its sections, and gives its path."""

    def write(rules, lexicon, templates="", config="", morphology=""):
        sections = {"RULES": rules, "LEXICON": lexicon, "TEMPLATES": templates, "MORPHOLOGY": morphology}
        text = f"""T T CONFIG (1.0)
            ROOTCAT S. RULES (T T). LEXENTRIES (T T). TEMPLATES (T T). MORPHOLOGY (T T).
            GOVERNABLERELATIONS SUBJ OBJ OBL OBL-?+ OBJ-?+ COMP XCOMP.
            SEMANTICFUNCTIONS ADJUNCT. NONDISTRIBUTIVES NUM PERS COORD-FORM. EPSILON e. {config}\n----\n"""
        text += "".join(f"T T {kind} (1.0)\n{body}\n----\n" for kind, body in sections.items())
        path = tmp_path / "grammar.lfg"
        path.write_text(text, encoding="utf-8")
        return path

    return write


@pytest.fixture
def grammar(write_grammar):
    return lambda *sections, **named: Parser(write_grammar(*sections, **named))


@pytest.fixture
def counts(grammar):
    """Asserts the solution count of each sentence, and that the grammar drew no warning."""

    def check(expected, *sections, **named):
        parser = grammar(*sections, **named)
        results = {sentence: parser.parse(sentence) for sentence in expected}
        assert [str(error) for result in results.values() for error in result.errors] == []
        assert list(map(str, parser.warnings)) == []
        assert {sentence: str(result.count) for sentence, result in results.items()} == {
            sentence: str(count) for sentence, count in expected.items()
        }
        return parser

    return check
