"""Inducing Marathi roots. The forms are model-written."""

import pytest

from tools.lexicon.recipe import DATA, Recipe
from tools.lexicon.sources import Sources
from xle_bridge import Analyser
from xle_bridge.files.folders import data_folder

PACK = data_folder() / "fst/mr"
WRITTEN = """\
root	paradigm	category	labels
मंत्री	माळी	noun	+rat
जमीन	बहीण	noun
तालुका	घोडा	noun
दार	दार	noun
पवार	null	noun	+name +rat
"""
FORMS = """
पळस पळसाला पळसाचे पळसांना
चेटूक
रताळे रताळी रताळ्याचा रताळ्यांचे रताळ्याला
चाफा चाफे चाफ्याला चाफ्यांचा
नलिका नलिकेत नलिकेचा नलिकांना
कोष्टक कोष्टके कोष्टकात कोष्टकाचे
वनमंत्री वनमंत्र्यांनी वनमंत्र्यांचा
कोपरगाव कोपरगावला कोपरगावचे
थिरकणे थिरकतात थिरकून थिरकायला थिरकला
नेटका नेटकी नेटके नेटक्या नेटकं
चावट चावटपणा चावटपणे
जमिन जमिनला जमिनचा जमिनमध्ये
तालुक तालुकाचा तालुकाला तालुकाने
ववभाग ववभागाचे ववभागाला ववभागात
"""


@pytest.fixture(scope="module")
def pack(small_pack):
    return small_pack("mr", WRITTEN)


@pytest.fixture(scope="module")
def derived(derive, pack):
    recipe = Recipe(DATA / "mr")
    written = [(each, each.facts) for each in Sources(recipe, pack, None).source("written")]
    return derive(
        "mr", pack, web=FORMS, written=written, names=[("नामिबिया", {"labels": "+place"})], rejected="ववभाग"
    )


def test_each_root_gets_the_paradigm_that_its_forms_show(derived):
    facts = derived.function("word_class, category, labels")
    assert {each: facts(each) for each in derived.evaluate("derived")} == {
        "पळस": ("देव", "noun", "tiny"),
        "रताळे": ("तळे", "noun", ""),
        "चाफा": ("घोडा", "noun", ""),
        "नलिका": ("शाळा", "noun", ""),
        "कोष्टक": ("दार", "noun", ""),
        "वनमंत्री": ("माळी", "noun", "+rat"),
        "कोपरगाव": ("null", "noun", "+name +place"),
        "नामिबिया": ("null", "noun", "+name +place"),
        "थिरकणे": ("बसणे", "verb", ""),
        "नेटका": ("मोठा", "adj", ""),
        "चावट": ("सुंदर", "adj", ""),
    }


def test_the_written_files_give_forms_that_were_not_attested(pack, derived, tmp_path):
    assert sum(derived.write(tmp_path).values()) == 11
    analyser = Analyser.load(pack, lexicons=sorted(tmp_path.glob("derived-*.tsv")))
    assert analyser.generate("चाफा+noun+pl+erg") == ["चाफ्यांनी"]
    assert analyser.generate("थिरकणे+verb+fut+3pl") == ["थिरकतील"]


def test_no_rejected_root_is_shipped():
    rows = [
        line for path in PACK.glob("lexicon/derived-*.tsv") for line in path.read_text("utf-8").splitlines()
    ]
    assert len(rows) > 2000
    assert set(Sources(Recipe(DATA / "mr"), PACK, None).source("rejected")).isdisjoint(
        row.split("\t")[0] for row in rows
    )
