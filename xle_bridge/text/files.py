"""Writing files whole or not at all, and the places where data lives."""

from __future__ import annotations

import contextlib
import os
import stat
from pathlib import Path

from xle_bridge.errors import InputError


def write_atomically(path: str | os.PathLike[str], content: str | bytes) -> None:
    """Replace the file in one step, making its folder if need be. Text is written as UTF-8."""
    data = content.encode("utf-8") if isinstance(content, str) else content
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{os.urandom(16).hex()}.tmp")
    try:
        if Path(path).is_char_device() or Path(path).is_fifo():
            Path(path).write_bytes(data)
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(data)
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write the file: {error.strerror}", path) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def cache_folder() -> Path:
    if chosen := os.environ.get("XLE_BRIDGE_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("xle-bridge")


def data_folder() -> Path:
    """The folder that holds the shipped `fst`, `sublexical_rules` and `testsuites`."""
    package = Path(__file__).resolve().parent.parent
    return package / "data" if (package / "data" / "fst").is_dir() else package.parent


def visible_files(folder: Path, pattern: str) -> list[Path]:
    """In order, and without the hidden copies that editors and archivers leave beside the files."""
    paths = sorted(path for path in folder.glob(pattern) if path.is_file())
    return [path for path in paths if not any(part[0] in ".~" for part in path.relative_to(folder).parts)]
