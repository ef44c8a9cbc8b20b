import json

import pytest

from tools.evaluation.compare_stems import content_stems, main


def test_stems_are_compared_by_their_content_words(tmp_path, capsys):
    assert content_stems("പണം<n><adj>പെട്ടി<n><locative>ഉം<cnj>") == ["പണം", "പെട്ടി"]
    cases = [
        {"word": "മേശയിലും", "analysis": "മേശ<n><locative>ഉം<cnj>"},
        {"word": "മേശ", "analysis": "കസേര<n>"},
    ]
    (tmp_path / "cases.json").write_text(json.dumps(cases))
    assert main([str(tmp_path / "cases.json")]) == 0
    assert (
        "2 cases: the same stems in some reading of 1, and in the first reading of 1"
        in capsys.readouterr().out
    )


@pytest.mark.parametrize("text", ["", "{", "[]", '[{"word": 1}]'])
def test_a_bad_file_of_cases_is_an_error(tmp_path, capsys, text):
    (tmp_path / "cases.json").write_text(text)
    assert main([str(tmp_path / "cases.json")]) == 2
    assert "cases.json" in capsys.readouterr().err
