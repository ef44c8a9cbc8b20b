import pytest

# In this small English, "saw", "fish" and "leaves" are each a noun and a verb.
PACK = {
    "words.meta": """
        classes=N
        rootLabels=+noun
        noun = root
        nouns = root + plural

        classes=V
        rootLabels=+verb
        verb = root
        verbs = root + third

        classes=D
        rootLabels=+det
        determiner = root

        classes=P
        rootLabels=+pron
        pronoun = root
        """,
    "morphs.json": """
        {"plural": {"label": "+pl", "marker": "s"}, "third": {"label": "+pres", "marker": "s"}}
        """,
    "lexicon/words.tsv": "lemma\tclass\n"
    + "".join(
        f"{lemma}\t{kind}\n"
        for kind, lemmas in {
            "N": "dog cat bird fish saw lens",
            "V": "see chase eat fish saw len",
            "D": "the a",
            "P": "we they she",
        }.items()
        for lemma in lemmas.split()
    ),
}
SENTENCES = """\
the/DET dog/NOUN sees/VERB.Fin a/DET cat/NOUN ./PUNCT
we/PRON chase/VERB.Fin the/DET birds/NOUN ./PUNCT
they/PRON eat/VERB.Fin a/DET bird/NOUN ./PUNCT
she/PRON eats/VERB.Fin ./PUNCT
a/DET cat/NOUN chases/VERB.Fin the/DET dogs/NOUN ./PUNCT
they/PRON saw/VERB.Fin ./PUNCT
we/PRON see/VERB.Fin the/DET saw/NOUN ./PUNCT
she/PRON saws/VERB.Fin the/DET saws/NOUN ./PUNCT
"""


@pytest.fixture
def bare_pack(make_pack):
    return make_pack(PACK)


@pytest.fixture
def pack(make_pack):
    return make_pack({**PACK, "tagging/sentences/simple.txt": SENTENCES * 3})


@pytest.fixture
def corpus(tmp_path):
    path = tmp_path / "corpus.txt"
    path.write_text(SENTENCES * 3)
    return path


@pytest.fixture
def conllu():
    """CoNLL-U from rows of "ID FORM LEMMA UPOS FEATS HEAD DEPREL", which may stop early."""

    def row(text):
        if text.startswith("#") or not text:
            return text
        number, form, lemma, upos, feats, head, relation = (text.split() + ["_"] * 7)[:7]
        return "\t".join([number, form, lemma, upos, "_", feats, head, relation, "_", "_"])

    return lambda *rows: "".join(row(text) + "\n" for text in rows) + "\n"
