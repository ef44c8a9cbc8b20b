"""Writing files whole or not at all."""

from __future__ import annotations

import contextlib
import os
import stat
from collections.abc import Callable, Iterator
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_bytes
from xle_bridge.limits import LARGEST_FILE

_WRITE_PERMISSIONS = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def require_replaceable(
    path: str | os.PathLike[str], is_ours: Callable[[bytes], bool], *, force: bool = False
) -> None:
    """Refuse an output path at which a user's own file stands. Call it before the work starts.

    A file may be replaced if it is empty, if `is_ours` knows its content as earlier output, or with `force`.
    A folder and a read-only file are always refused.
    """
    file = Path(path)
    if file.is_dir():
        raise InputError("cannot write the file: Is a directory", path)
    if not file.is_file():
        return
    require_writable(file)
    size = file.stat().st_size
    if size and not force and (size > LARGEST_FILE or not is_ours(read_bytes(file))):
        message = (
            "this would replace a file that xle-bridge did not write; choose another name, or add --force"
        )
        raise InputError(message, path)


def require_writable(path: str | os.PathLike[str]) -> None:
    """Refuse a read-only file. Renaming another over it would succeed, and root may write to any."""
    file = Path(path)
    if file.is_file() and not (file.stat().st_mode & _WRITE_PERMISSIONS and os.access(file, os.W_OK)):
        raise InputError("the file is read-only; make it writable, or choose another name", path)


def write_atomically(path: str | os.PathLike[str], content: str | bytes) -> None:
    """Replace the file in one step, making its folder if need be. Text is written as UTF-8."""
    data = content.encode("utf-8") if isinstance(content, str) else content
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{os.urandom(16).hex()}.tmp")
    try:
        if Path(path).is_char_device() or Path(path).is_fifo():
            Path(path).write_bytes(data)
            return
        require_writable(path)
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as file:
            file.write(data)
            if target.exists():
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
                # The old content must not go before the new one is on the disk.
                file.flush()
                os.fsync(file.fileno())
        draft.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write the file: {error.strerror}", path) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


@contextlib.contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Wait for other runs that change this folder. Where the system has no such lock, there is no wait.

    A folder that is missing is made, and removed again if nothing is put into it.
    """
    with contextlib.ExitStack() as stack:
        with contextlib.suppress(OSError):  # it is there, or else the first write will report why not
            folder.mkdir(parents=True)
            stack.callback(_remove_if_empty, folder)
        with contextlib.suppress(ImportError, OSError):
            import fcntl

            descriptor = os.open(folder, os.O_RDONLY)
            stack.callback(os.close, descriptor)
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield


def _remove_if_empty(folder: Path) -> None:
    with contextlib.suppress(OSError):
        folder.rmdir()
