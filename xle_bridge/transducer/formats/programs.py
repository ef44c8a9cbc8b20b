"""Running the programs of Foma, HFST and lttoolbox."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

from xle_bridge.errors import InputError

# The package of Debian and Ubuntu that has each.
_PACKAGES = {"foma": "foma", "hfst-fst2txt": "hfst", "lt-print": "lttoolbox-dev"}


def run(
    command: Sequence[str], name: str | os.PathLike[str], folder: Path | None = None
) -> subprocess.CompletedProcess[bytes]:
    """Run a program for the file `name`, with no input. If it is missing, say how to install it."""
    program = shutil.which(command[0])
    if program is None:
        hint = f"on Debian or Ubuntu: sudo apt install {_PACKAGES[command[0]]}"
        raise InputError(
            f"reading this file needs the program {command[0]}, which is not installed; {hint}", name
        )
    return subprocess.run(
        [Path(program).absolute(), *command[1:]],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        env={**os.environ, "LC_ALL": "C.UTF-8"},
        check=False,
    )


def printed(command: Sequence[str], data: bytes, name: str | os.PathLike[str]) -> bytes:
    """What a program prints for a file with this content."""
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "transducer")).write_bytes(data)
        done = run([*command, str(path)], name)
    if done.returncode or not done.stdout:
        said = " ".join(done.stderr.decode(errors="replace").replace(str(path), os.fspath(name)).split())
        raise InputError(
            f"{command[0]} cannot read this file, which may be damaged: {said[:300] or 'no output'}", name
        )
    return done.stdout
