"""Sources as they were at a revision of their Git repository."""

from __future__ import annotations

import contextlib
import os
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from xle_bridge.errors import InputError


@contextlib.contextmanager
def at_revision(path: Path, revision: str) -> Iterator[Path]:
    """Give `path` in a temporary copy of its whole repository, since a source may read any file there.

    Neither the working tree nor its index is touched.
    """
    folder = (path if path.is_dir() else path.parent).resolve()
    top = Path(_git(folder, "this is in no Git repository", path, "rev-parse", "--show-toplevel")).resolve()
    unknown = f"Git knows no revision '{revision}' here"
    tree = _git(top, unknown, path, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{tree}}")
    with tempfile.TemporaryDirectory(prefix="xle-bridge-") as scratch:
        copy, index = Path(scratch, "tree"), Path(scratch, "index")
        for command in (("read-tree", tree), ("checkout-index", "--all", f"--prefix={copy}{os.sep}")):
            _git(top, f"Git cannot check out '{revision}'", path, *command, index=index)
        then = copy / folder.relative_to(top) / ("" if path.is_dir() else path.name)
        if not then.exists():
            raise InputError(f"this was not in the repository at '{revision}'", path)
        try:
            yield then
        except InputError as error:
            raise InputError(str(error).replace(f"{copy}{os.sep}", f"{revision}:")) from None


def _git(folder: Path, failure: str, path: Path, *arguments: str, index: Path | None = None) -> str:
    environment = os.environ | ({"GIT_INDEX_FILE": str(index)} if index else {})
    try:
        done = subprocess.run(
            ["git", *arguments], cwd=folder, env=environment, capture_output=True, check=False
        )
    except FileNotFoundError:
        raise InputError("comparing with a revision needs Git; install it, or name a copy") from None
    if done.returncode:
        raise InputError(f"{failure} ({done.stderr.decode(errors='replace').strip()})", path)
    return os.fsdecode(done.stdout).rstrip("\r\n")
