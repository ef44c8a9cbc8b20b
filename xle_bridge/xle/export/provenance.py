"""The manifest's record of what a bundle was made from, which tells when the bundle is stale."""

from __future__ import annotations

import contextlib
import hashlib
import json
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from xle_bridge.cache import remembered
from xle_bridge.errors import InputError
from xle_bridge.files.folders import data_folder, visible_files
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.xle.export.companions import companions
from xle_bridge.xle.export.handwritten import OVERRIDES_FILE
from xle_bridge.xle.export.manifest import MANIFEST
from xle_bridge.xle.syntax.config import read_config
from xle_bridge.xle.syntax.sections import read_sections

# Shipped files are named from here, so that a manifest does not depend on where the package is installed.
_SHIPPED = "@xle-bridge/"
_SHIPPED_FOLDERS = ("fst", "sublexical_rules", "testsuites")
_MOST_NAMED = 3


def record_sources(
    bundle: Path, files: Iterable[Path], *, pack: Path | None = None, grammar: Path | None = None
) -> dict[str, Any]:
    """The value of `sources` in the manifest of `bundle`.

    `pack` and `grammar` are folders. Their files count too, as will any that is added to them later.
    """
    folders = {kind: folder for kind, folder in (("pack", pack), ("grammar", grammar)) if folder}
    paths = [path for path in (*files, *files_in_folders(bundle, pack, grammar)) if path.is_file()]
    sha256 = {_name(path, bundle): digest for path, digest in zip(paths, digests(paths), strict=True)}
    record: dict[str, Any] = {kind: _name(folder, bundle) for kind, folder in folders.items()}
    return record | {"sha256": dict(sorted(sha256.items()))}


def files_in_folders(bundle: Path, pack: Path | None, grammar: Path | None) -> list[Path]:
    """The sources that a pack's folder and a folder of grammar files hold now."""
    found = list(companions(pack, grammar).values())
    if pack:
        with contextlib.suppress(InputError):
            found += [path for kind in PackFiles.of(pack).sources for path in kind]
    if grammar:
        written = [*visible_files(grammar, "**/*.lfg"), *visible_files(grammar, OVERRIDES_FILE)]
        output = bundle.resolve()
        holds_bundle = output.is_relative_to(grammar.resolve())
        found += [path for path in written if not (holds_bundle and path.resolve().is_relative_to(output))]
    return found


def digests(paths: Sequence[Path]) -> list[str]:
    """A digest of each file, which is empty if the file cannot be read."""

    def digest(path: Path) -> str:
        with contextlib.suppress(OSError):
            if path.is_file():
                # Version control may change line ends, which is no edit.
                return hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).hexdigest()
        return ""

    if not paths:
        return []
    return remembered("sha256", paths, lambda: ",".join(map(digest, paths)).encode()).decode().split(",")


def changed_sources(bundle: Path) -> list[Path]:
    """The sources that were edited, added or removed since the export.

    A bundle that has been moved away from its sources has none, nor has one whose manifest names none.
    """
    try:
        record = json.loads((bundle / MANIFEST).read_bytes())["sources"]
        before = {_path(name, bundle): digest for name, digest in record["sha256"].items()}
        own = {_path(name, bundle) for name in record["sha256"] if not name.startswith(_SHIPPED)}
        pack, grammar = (
            _path(record[kind], bundle) if kind in record else None for kind in ("pack", "grammar")
        )
        now = dict(zip(before, digests(list(before)), strict=True))
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return []
    if own and not any(now[path] for path in own):
        return []
    added = {_real(path) for path in files_in_folders(bundle, pack, grammar)} - before.keys()
    return sorted(added.union(path for path in before if now[path] != before[path]))


def bundles_of(grammar: Path) -> list[Path]:
    """The bundles that a grammar loads files from. `grammar` is its main file, or a bundle's folder."""
    folders = [grammar] if grammar.is_dir() else [grammar.parent]
    if grammar.is_file() and not (grammar.parent / MANIFEST).is_file():
        # Whoever loads the grammar reports its faults.
        with contextlib.suppress(InputError):
            for section in read_sections(grammar, []):
                if section.kind == "CONFIG":
                    config = read_config(section, [])
                    names = [*config.words("FILES"), *config.words("BASECONFIGFILE")]
                    folders += [(grammar.parent / name.removeprefix("+")).parent for name, _ in names]
    return list({each.resolve(): each for each in folders if (each / MANIFEST).is_file()}.values())


def stale_warnings(grammar: Path) -> list[InputError]:
    """A warning for each bundle of the grammar whose sources have changed since it was exported."""
    warnings = []
    for bundle in bundles_of(grammar):
        if changed := changed_sources(bundle):
            names = ", ".join(map(_shown, changed[:_MOST_NAMED]))
            more = f" and {len(changed) - _MOST_NAMED} more" if len(changed) > _MOST_NAMED else ""
            message = f"this bundle is stale: {names}{more} changed after it was exported; export it again"
            warnings.append(InputError(message, bundle))
    return warnings


def _real(path: Path) -> Path:
    """A link keeps its own name, so that pointing it at another file is a change."""
    return path.resolve() if path.is_dir() else path.parent.resolve() / path.name


def _name(path: Path, bundle: Path) -> str:
    real, shipped = _real(path), data_folder().resolve()
    if any(real.is_relative_to(shipped / folder) for folder in _SHIPPED_FOLDERS):
        return _SHIPPED + real.relative_to(shipped).as_posix()
    try:
        return Path(os.path.relpath(real, bundle.resolve())).as_posix()
    except ValueError:  # another drive
        return real.as_posix()


def _path(name: str, bundle: Path) -> Path:
    start = data_folder() if name.startswith(_SHIPPED) else bundle
    return Path(os.path.normpath(start.resolve() / name.removeprefix(_SHIPPED)))


def _shown(path: Path) -> str:
    here = Path.cwd().resolve()
    return str(path.relative_to(here) if path.is_relative_to(here) else path)
