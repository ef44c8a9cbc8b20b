"""`xle-bridge diff`."""

from __future__ import annotations

import argparse
import contextlib
import sys
from pathlib import Path

from xle_bridge.cli.options import add_reading_options, reading_options
from xle_bridge.cli.running_text import add_text_options, text_lines
from xle_bridge.errors import InputError
from xle_bridge.limits import guarded
from xle_bridge.metamorph.pack.settings import SETTINGS_FILE, find_pack, shipped_packs
from xle_bridge.morphology.analyser import Analyser
from xle_bridge.morphology.diff import report
from xle_bridge.morphology.diff.comparing import DEFAULT_TOP, diff_morphologies
from xle_bridge.project.revisions import at_revision
from xle_bridge.project.settings import PROJECT_FILE, read_project, require_project

_REVISION = "git:"
_TOP_OF_LATER_PARTS = 3


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "old",
        metavar="OLD",
        help=f"a transducer, its source, a pack or a project; or {_REVISION}REVISION for NEW as it was then",
    )
    parser.add_argument("new", nargs="?", metavar="NEW", help="another such (default: the project here)")
    parser.add_argument(
        "--corpus",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="running text by which to weigh the changes; repeatable",
    )
    parser.add_argument(
        "--top", type=int, metavar="N", help=f"groups to list for each change (default: {DEFAULT_TOP})"
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")
    add_reading_options(parser)
    add_text_options(parser)


def run(args: argparse.Namespace) -> int:
    top = DEFAULT_TOP if args.top is None else args.top
    if top < 0:
        raise InputError("--top must be 0 or more")
    if args.new is not None and _is_revision(args.new):
        raise InputError(f"only OLD can be a revision: diff {args.new} {args.old}")
    new_path = require_project("name both OLD and NEW").path if args.new is None else _located(args.new)
    with contextlib.ExitStack() as stack:
        if _is_revision(args.old):
            old_path = stack.enter_context(at_revision(new_path, args.old.removeprefix(_REVISION)))
        elif (old_path := _located(args.old)).resolve() == new_path.resolve():
            raise InputError(f"OLD and NEW are the same; name an older copy, or {_REVISION}HEAD", old_path)
        # A revision's warnings would name files that are gone, and that nobody can mend.
        old = _load(old_path, args, progress=not _is_revision(args.old))
    new = _load(new_path, args, progress=True)
    # Either version may be the one that knows the corpus's script, so a mismatch is only a warning.
    corpus = [line for path in args.corpus for line in text_lines(new, args, path, only_warn=True)]
    if args.corpus and not any(map(str.strip, corpus)):
        raise InputError("the corpus has no words", args.corpus[0])
    with guarded(new_path):
        diff = diff_morphologies(old, new, corpus=corpus or None, top=top)
    later = _TOP_OF_LATER_PARTS if args.top is None else top
    print(report.as_json(diff) if args.format == "json" else report.as_text(diff, top, later), end="")
    if diff.is_same and not (old.settings or new.settings):
        _warn_of_shared_files(old, new)
    return int(not diff.is_same)


def _warn_of_shared_files(old: Analyser, new: Analyser) -> None:
    """A copy of a script goes on reading the same lexc as the original."""
    before, after = ({path.resolve() for path in side.source_files} for side in (old, new))
    if shared := ", ".join(sorted(path.name for path in before & after)):
        print(f"xle-bridge: warning: both versions read {shared}, so no edit there can show", file=sys.stderr)


def _is_revision(name: str) -> bool:
    return name.startswith(_REVISION) and not Path(name).exists()


def _located(name: str) -> Path:
    """The file or folder that an argument names. A folder with a project file stands for that."""
    path = Path(name)
    if name in shipped_packs():
        return find_pack(name)
    if not name or not path.exists():
        codes = ", ".join(sorted(shipped_packs()))
        raise InputError(f"'{name}' is no file, folder or shipped language ({codes})")
    if path.is_dir() and (path / PROJECT_FILE).is_file():
        return path / PROJECT_FILE
    if path.is_dir() and not (path / SETTINGS_FILE).is_file():
        raise InputError(f"this folder has no {PROJECT_FILE} and no {SETTINGS_FILE}; name a file in it", path)
    return path.parent if path.name == SETTINGS_FILE else path


def _load(path: Path, args: argparse.Namespace, *, progress: bool) -> Analyser:
    if path.is_dir():
        return Analyser.load(path, progress=progress)
    if path.suffix == ".toml":
        return read_project(path).analyser(progress=progress)
    return Analyser.from_transducers([path], progress=progress, **reading_options(args))
