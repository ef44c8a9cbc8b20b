"""The folders where the cache and the shipped data live, and the files of a user's folder."""

from __future__ import annotations

import contextlib
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

from xle_bridge.errors import InputError

# In the order of preference, where a folder has several tables of one name.
TABLE_SUFFIXES = (".tsv", ".csv", ".xlsx", ".tsv.gz", ".csv.gz")
Parts = tuple[str, ...]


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
    """List the files that match, in order, but not the hidden copies that editors and archivers leave.

    A pattern that starts with `**/` reaches into linked folders too.
    """
    if pattern.startswith("**/"):
        paths = (folder.joinpath(*parts) for parts in walk(folder, lambda _: True))
        return [path for path in paths if path.match(pattern[3:]) and path.is_file()]
    paths = (path for path in sorted(folder.glob(pattern)) if path.is_file())
    return [path for path in paths if not any(part[0] in ".~" for part in path.relative_to(folder).parts)]


def walk(folder: Path, is_needed: Callable[[Parts], bool]) -> Iterator[Parts]:
    """The names that lead from `folder` to each file in it that is not hidden, in order.

    Where `is_needed` holds of those names, a link to a folder is followed, and a folder that cannot be read
    or a link that leads nowhere is an error.
    """

    def below(parts: Parts, place: str, above: frozenset[str]) -> Iterator[Parts]:
        try:
            with os.scandir(place) as listing:
                entries = sorted(listing, key=lambda entry: os.path.normcase(entry.name))
        except (FileNotFoundError, NotADirectoryError):
            return
        except OSError as error:
            if not parts or is_needed(parts):
                raise InputError(f"cannot read the folder: {error.strerror}", place) from None
            return
        for entry in entries:
            path = (*parts, entry.name)
            if entry.name[0] in ".~":
                continue
            if entry.is_dir(follow_symlinks=False):
                yield from below(path, entry.path, above)
            elif not entry.is_symlink() or os.path.isfile(entry.path):  # noqa: PTH113
                yield path
            elif is_needed(path):
                target = os.path.realpath(entry.path)
                if not os.path.exists(target):  # noqa: PTH110
                    raise InputError(f"this link leads to {target}, which is not there", entry.path)
                # A link to a folder above it would lead round for ever.
                if target not in above and not Path(os.path.realpath(place)).is_relative_to(target):
                    yield from below(path, entry.path, above | {target})

    return below((), os.fspath(folder), frozenset())


def table_named(folder: Path, stem: str) -> Path | None:
    """The table of this name in the folder, with any of `TABLE_SUFFIXES` and in small letters or capitals."""
    if (usual := folder / f"{stem}.tsv").is_file():
        return usual
    names = {path.name.lower(): path for path in visible_files(folder, "*")}
    return next((names[stem + suffix] for suffix in TABLE_SUFFIXES if stem + suffix in names), None)
