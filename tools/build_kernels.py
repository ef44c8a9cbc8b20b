"""The wheel's build hook: compiles each source that has a `.pxd` beside it.

Where that fails, as without a C compiler, an ordinary install takes the same sources uncompiled, and a
release build fails. A release build is one into `dist/`, or any with XLE_BRIDGE_REQUIRE_KERNELS=1.
"""

from __future__ import annotations

import compileall
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_REQUIRE = "XLE_BRIDGE_REQUIRE_KERNELS"


class KernelHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        self._scratch = Path(tempfile.mkdtemp())
        sources = [path.with_suffix(".py") for path in sorted((root / "xle_bridge").rglob("*.pxd"))]
        if version == "editable":
            # A module compiled from an older source would hide the present one.
            for source in sources:
                for path in source.parent.glob(f"{source.stem}.*"):
                    if path.suffix in (".so", ".pyd"):
                        path.unlink()
            # pip does this for a wheel. Where Python may not write bytecode, each start would compile it.
            compileall.compile_dir(root / "xle_bridge", quiet=2)
        try:
            modules = _compile(root, sources, self._scratch)
        except Exception as error:
            if _is_release(Path(self.directory)):
                shutil.rmtree(self._scratch, ignore_errors=True)
                raise RuntimeError(
                    f"The kernels did not compile, so this release would be slow: {error}. "
                    f"To build it all the same, set {_REQUIRE}=0."
                ) from error
            self.app.display_warning(f"Installing the slower, uncompiled kernels: {error}")
            return
        for name, path in modules.items():
            if version == "editable":
                shutil.copy(path, root / name)
            else:
                build_data["force_include"][str(path)] = name
        build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self._scratch, ignore_errors=True)


def _is_release(output: Path) -> bool:
    """Installers build into a temporary folder. `build`, `hatch` and `uv` put a release into `dist/`."""
    if chosen := os.environ.get(_REQUIRE):
        return chosen != "0"
    return "dist" in (output.name, output.parent.name)


def _compile(root: Path, sources: list[Path], scratch: Path) -> dict[str, Path]:
    """The compiled modules, by their paths in the package. They call one another, so it is all or none."""
    from Cython.Build import cythonize
    from setuptools import Extension

    # Without a compiler, this fails before the slow translation.
    probe = scratch / "probe.c"
    probe.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return NULL; }\n")
    _built([Extension("probe", [str(probe)])], scratch / "probe")
    level = [] if "-O" in os.environ.get("CFLAGS", "") else ["-O2"]
    flags = [] if os.name == "nt" else [*level, "-g0"]
    names = [source.relative_to(root) for source in sources]
    extensions = [
        Extension(".".join(name.with_suffix("").parts), [str(name)], extra_compile_args=flags)
        for name in names
    ]
    workers = (os.cpu_count() or 0) * (sys.platform == "linux")
    translated = cythonize(
        extensions, build_dir=str(scratch / "c"), language_level=3, quiet=True, nthreads=workers
    )
    return _built(translated, scratch)


def _built(extensions: list[Any], scratch: Path) -> dict[str, Path]:
    from setuptools import Distribution
    from setuptools.command.build_ext import build_ext

    command = build_ext(Distribution({"ext_modules": extensions}))
    command.build_lib, command.build_temp = str(scratch / "lib"), str(scratch / "objects")
    command.parallel = os.cpu_count()
    command.ensure_finalized()
    command.run()
    return {
        Path(path).relative_to(command.build_lib).as_posix(): Path(path) for path in command.get_outputs()
    }
