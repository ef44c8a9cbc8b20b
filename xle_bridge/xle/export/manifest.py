"""Writing a bundle without overwriting anything that the user wrote or edited."""

from __future__ import annotations

import hashlib
import json
import stat
from collections.abc import Iterable, Mapping
from pathlib import Path, PurePosixPath

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_bytes, read_text
from xle_bridge.files.json import parse_json
from xle_bridge.files.writing import write_atomically

MANIFEST = "manifest.json"
VERSION = 1
NEW_VERSION_SUFFIX = ".exported"
_FORMAT = "xle-bridge bundle"


class BundleFolder:
    """The manifest holds a digest of each file as exported. A file that differs is the user's."""

    def __init__(self, folder: Path, inputs: Iterable[Path] = ()) -> None:
        """`inputs` are what the export reads. One that lies in the folder is never replaced or removed."""
        if folder.exists() and not folder.is_dir():
            raise InputError("this is a file; -o names a folder", folder)
        self.folder = folder
        self._inputs = {path.resolve() for path in inputs}
        # An export that was killed leaves the digests of what it was writing, beside those of before.
        self._before, self._unfinished = self._read_manifest()
        self._now: dict[str, str] = {}
        # The user's files that stand in place of ours, each with the name of our version if that is new.
        self.kept: dict[str, str | None] = {}

    def is_users(self, name: str) -> bool:
        path = self.folder / name
        if path.is_symlink() or path.is_dir() or path.resolve() in self._inputs:
            return True
        if path.exists() and not path.stat().st_mode & stat.S_IWUSR:
            return True
        ours = (self._before.get(name), self._unfinished.get(name), self._now.get(name))
        return path.exists() and _digest(read_bytes(path)) not in ours

    @property
    def listed(self) -> list[str]:
        """The files of the last export."""
        return list(self._before)

    def is_intact(self, name: str) -> bool:
        """Whether a file is as the last export wrote it."""
        path = self.folder / name
        return path.is_file() and _digest(read_bytes(path)) == self._before.get(name)

    def write(self, name: str, content: str | bytes) -> None:
        data = content.encode("utf-8") if isinstance(content, str) else content
        path, digest = self.folder / name, _digest(data)
        if path.is_file() and read_bytes(path) == data:
            # A source that is copied onto itself must not pass for ours, and be removed one day.
            if path.resolve() not in self._inputs or name in self._before:
                self._now[name] = digest
        elif not self.is_users(name):
            if path.exists():
                self._before[name] = _digest(read_bytes(path))
            self._unfinished[name] = digest
            self._write_manifest(self._before | self._now, self._unfinished)
            write_atomically(path, data)
            self._now[name] = digest
        else:
            # The digest stays that of the version which the user edited.
            if name in self._before:
                self._now[name] = self._before[name]
            self.kept[name] = None if digest == self._before.get(name) else name + NEW_VERSION_SUFFIX
            if self.kept[name]:
                self.write(name + NEW_VERSION_SUFFIX, data)

    def retain(self, name: str) -> None:
        """Do not remove this file of an earlier export."""
        if name in self._before:
            self._now.setdefault(name, self._before[name])

    def finish(self, sources: Mapping[str, object]) -> None:
        """Remove the untouched files that only an earlier export needed, and record `sources`."""
        for name in (self._before | self._unfinished).keys() - self._now.keys():
            if not self.is_users(name):
                (self.folder / name).unlink(missing_ok=True)
        self._write_manifest(self._now, {}, sources)

    def _write_manifest(
        self, files: dict[str, str], unfinished: dict[str, str], sources: Mapping[str, object] | None = None
    ) -> None:
        manifest: dict[str, object] = {
            "format": _FORMAT,
            "version": VERSION,
            "sha256": dict(sorted(files.items())),
        }
        if sources:
            manifest["sources"] = sources
        if unfinished:
            manifest["unfinished"] = unfinished
        write_atomically(self.folder / MANIFEST, json.dumps(manifest, indent=1, ensure_ascii=False) + "\n")

    def _read_manifest(self) -> tuple[dict[str, str], dict[str, str]]:
        path = self.folder / MANIFEST
        if not path.exists():
            return {}, {}
        refusal = "this is not the manifest of a bundle; move it away, or export to another folder"
        try:
            manifest = parse_json(read_text(path), path)
        except InputError as error:
            raise InputError(f"{refusal} ({error.message})", path, error.line) from None
        try:
            if manifest["format"] != _FORMAT:
                raise ValueError
            if manifest["version"] > VERSION:
                raise InputError("a newer xle-bridge wrote this bundle; upgrade to export over it", path)
            files, unfinished = (
                {name: digest for name, digest in digests.items() if self._is_inside(name)}
                for digests in (manifest["sha256"], manifest.get("unfinished", {}))
            )
        except (ValueError, LookupError, TypeError, AttributeError):
            raise InputError(refusal, path) from None
        return files, unfinished

    def _is_inside(self, name: str) -> bool:
        return (self.folder / PurePosixPath(name)).parent.resolve().is_relative_to(self.folder.resolve())


def read_bundle(folder: Path) -> BundleFolder | None:
    """The bundle in `folder`; None if it has no manifest that can be read."""
    try:
        bundle = BundleFolder(folder)
    except InputError:
        return None
    return bundle if bundle.listed else None


def _digest(data: bytes) -> str:
    # Version control may change line ends, which is no edit.
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()
