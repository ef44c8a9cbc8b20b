"""The folders where the cache and the shipped data live, and the files of a user's folder."""

from __future__ import annotations

import contextlib
import os
import sys
from pathlib import Path


def cache_folder() -> Path:
    if chosen := os.environ.get("XLE_BRIDGE_CACHE"):
        return Path(chosen)
    if sys.platform == "linux":  # what platformdirs gives, without the time that it takes to import
        with contextlib.suppress(RuntimeError):  # a user without a home
            return Path(os.environ.get("XDG_CACHE_HOME", "").strip() or Path.home() / ".cache", "xle-bridge")
    import platformdirs

    return platformdirs.user_cache_path("xle-bridge")


def data_folder() -> Path:
    """The folder that holds the shipped `fst`, `sublexical_rules` and `testsuites`."""
    package = Path(__file__).resolve().parent.parent
    return package / "data" if (package / "data" / "fst").is_dir() else package.parent


def visible_files(folder: Path, pattern: str) -> list[Path]:
    """List the files that match, in order, but not the hidden copies that editors and archivers leave."""
    paths = sorted(path for path in folder.glob(pattern) if path.is_file())
    return [path for path in paths if not any(part[0] in ".~" for part in path.relative_to(folder).parts)]
