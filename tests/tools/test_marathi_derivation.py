"""Inducing Marathi roots. The forms are model-written."""

import shutil

import pytest

from tools.marathi_lexicon.derive import derive, rejected_roots, write_derived
from xle_bridge import Analyser
from xle_bridge.files.folders import data_folder

PACK = data_folder() / "fst/mr"
WRITTEN = """\
root	paradigm	category	labels
मंत्री	माळी	noun	+rat
जमीन	बहीण	noun
तालुका	घोडा	noun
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
def small_pack(tmp_path_factory):
    folder = shutil.copytree(
        PACK, tmp_path_factory.mktemp("marathi") / "mr", ignore=shutil.ignore_patterns("lexicon")
    )
    (folder / "lexicon").mkdir()
    (folder / "lexicon/nouns.tsv").write_text(WRITTEN, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def roots(small_pack):
    names = [("नामिबिया", "null", "+place"), ("दोन शब्द", "null", "+place")]
    return derive(small_pack, FORMS.split(), names, {"ववभाग"})


def test_each_root_gets_the_paradigm_that_its_forms_show(roots):
    assert {each.root: (each.paradigm, each.category, each.labels) for each in roots} == {
        "पळस": ("देव", "noun", ""),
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


def test_the_written_files_give_forms_that_were_not_attested(small_pack, roots, tmp_path):
    assert sum(write_derived(tmp_path, roots).values()) == len(roots)
    analyser = Analyser.load(small_pack, lexicons=sorted(tmp_path.glob("derived-*.tsv")))
    assert analyser.generate("चाफा+noun+pl+erg") == ["चाफ्यांनी"]
    assert analyser.generate("थिरकणे+verb+fut+3pl") == ["थिरकतील"]


def test_no_rejected_root_is_shipped():
    rows = [
        line for path in PACK.glob("lexicon/derived-*.tsv") for line in path.read_text("utf-8").splitlines()
    ]
    assert len(rows) > 2000
    assert rejected_roots().isdisjoint(row.split("\t")[0] for row in rows)
