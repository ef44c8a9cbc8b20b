"""The exported bundle and the starter grammar."""

from xle_bridge.files.folders import data_folder

SUITE = data_folder() / "testsuites/ml/sentences.lfg"


def test_the_bundle_passes_check_and_parses(cli, tmp_path):
    exported = cli("export", "-l", "ml", "-o", tmp_path, "--routes", "a")
    assert exported.status == 0, exported.err
    assert "0 errors, 0 warnings" in exported.out + exported.err
    parsed = cli("parse", "-g", tmp_path / "grammar.lfg", "ഡോക്ടർമാർ രോഗികളെ സഹായിക്കുന്നു .")
    assert parsed.status == 0
    assert "രോഗി" in parsed.out


def test_the_sentence_suite_matches_its_baseline(cli):
    assert SUITE.with_name(SUITE.name + ".baseline.json").is_file()
    tested = cli("test", SUITE)
    assert tested.status == 0, tested.out
