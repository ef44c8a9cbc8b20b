from tools.evaluation import mutation


def verdicts(folder):
    return [verdict for _, verdict in mutation.run(5, 1, folder)]


def test_no_damage_is_missed(tmp_path):
    found = verdicts(tmp_path)
    assert mutation.CAUGHT in found and mutation.MISSED not in found


def test_a_runner_that_passes_everything_is_found_out(tmp_path, monkeypatch):
    def passes_everything(part):
        if part in ("pack", "table", "grammar"):
            mutation._export()
        return False

    monkeypatch.setattr(mutation, "_is_caught", passes_everything)
    assert mutation.MISSED in verdicts(tmp_path)
