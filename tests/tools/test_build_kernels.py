"""What the wheel's build does when the kernels do not compile."""

import pytest

from tools import build_kernels


@pytest.fixture
def build(tmp_path, monkeypatch):
    def no_compiler(*_):
        raise OSError("no C compiler")

    def run(output, require=""):
        monkeypatch.setenv("XLE_BRIDGE_REQUIRE_KERNELS", require)
        data = {"pure_python": True, "force_include": {}}
        hook = build_kernels.KernelHook(str(tmp_path), {}, None, None, str(tmp_path / output), "wheel")
        hook.initialize("standard", data)
        hook.finalize("standard", data, "")
        return data

    monkeypatch.setattr(build_kernels, "_compile", no_compiler)
    return run


@pytest.mark.parametrize(("output", "require"), [("dist", ""), ("dist/.tmp-1", ""), ("wheels", "1")])
def test_a_release_fails(build, output, require):
    with pytest.raises(RuntimeError, match=r"did not compile.*no C compiler"):
        build(output, require)


@pytest.mark.parametrize(("output", "require"), [("pip-wheel-1", ""), ("dist", "0")])
def test_an_install_takes_the_sources_uncompiled(build, capsys, output, require):
    assert build(output, require)["pure_python"]
    assert "uncompiled kernels: no C compiler" in capsys.readouterr().err
