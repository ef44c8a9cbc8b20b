import shutil

from xle_bridge.files.folders import data_folder
from xle_bridge.xle.export.handwritten import read_handwritten

CONFIG = "MY GRAMMAR CONFIG (1.0)\nFILES ../common/templates.lfg {more}.\n----\n"


def templates(version, text):
    return f"{version} GRAMMAR TEMPLATES (1.0)\n{text}\n----\n"


def read(tmp_path, more=""):
    folder = tmp_path / "xx"
    folder.mkdir(exist_ok=True)
    (folder / "config.lfg").write_text(CONFIG.format(more=more))
    (folder / "a.lfg").write_text(templates("MY", "MARK(_m) = _m $ o::*."))
    return read_handwritten(folder, tmp_path / "bundle", with_grammar=True)


def test_a_grammar_with_no_common_folder_gets_the_shipped_file(tmp_path):
    found = read(tmp_path)
    shipped = data_folder() / "sublexical_rules" / "common" / "templates.lfg"
    assert found.files["grammar/common/templates.lfg"] == shipped.read_bytes()
    assert shipped in found.paths
    assert list(map(str, found.sections["TEMPLATES"])) == ["COMMON PARALLEL", "MY GRAMMAR"]


def test_the_users_common_folder_wins(tmp_path):
    (tmp_path / "common").mkdir()
    (tmp_path / "common" / "templates.lfg").write_text(templates("SHARED", "A = (^ A) = +."))
    assert list(map(str, read(tmp_path).sections["TEMPLATES"])) == ["SHARED GRAMMAR", "MY GRAMMAR"]


def test_a_common_folder_inside_the_grammar_still_comes_first(tmp_path):
    shutil.copytree(data_folder() / "sublexical_rules" / "common", tmp_path / "xx" / "common")
    found = read(tmp_path)
    assert list(map(str, found.sections["TEMPLATES"])) == ["COMMON PARALLEL", "MY GRAMMAR"]
    assert all(path.is_relative_to(tmp_path) for path in found.paths)


def test_a_missing_common_file_is_named(tmp_path):
    (warning,) = read(tmp_path, "../common/templats.lfg other.lfg").warnings
    assert "config.lfg:2: FILES names ../common/templats.lfg, which is not there" in str(warning)
