"""`xle-bridge serve`."""

from __future__ import annotations

import argparse
import errno
import importlib.util
import os
import socket
from pathlib import Path
from typing import Any

from xle_bridge.cli.options import add_reading_options, reading_options
from xle_bridge.errors import InputError
from xle_bridge.metamorph.pack.settings import find_pack, shipped_packs
from xle_bridge.project.building import is_main_file
from xle_bridge.project.settings import PROJECT_FILE, Project, find_project, read_project
from xle_bridge.web.sources import Source, unwritten_project
from xle_bridge.xle.export.config import ROOT_FILE

_HOST = "127.0.0.1"
_DEFAULT_PORT = 8000
_HIGHEST_PORT = 65535


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "project",
        nargs="?",
        type=Path,
        metavar="PROJECT",
        help=f"an {PROJECT_FILE}, or its folder (default: that of the working folder, if there is one)",
    )
    parser.add_argument(
        "-l",
        "--language",
        action="append",
        default=[],
        metavar="FOLDER",
        help="a pack of your own, which is rebuilt when you save, or the code to open with; repeatable",
    )
    files: dict[str, Any] = {"nargs": "+", "action": "extend", "default": [], "type": Path}
    parser.add_argument("--fst", **files, metavar="FILE", help="your own transducers or their sources")
    add_reading_options(parser)
    parser.add_argument(
        "--lexicon", action="append", default=[], type=Path, metavar="FILE", help="your own words; repeatable"
    )
    parser.add_argument("--table", type=Path, metavar="FILE", help="a tag table for --fst or -l")
    parser.add_argument(
        "-g",
        "--grammar",
        type=Path,
        help="your grammar's main file; with --fst or one -l, it gets that morphology",
    )
    parser.add_argument("--suites", **files, metavar="PATH", help="suites, or folders of them")
    parser.add_argument(
        "--port",
        type=_port,
        default=_DEFAULT_PORT,
        metavar="N",
        help="0 takes any free one (default: %(default)s)",
    )


def _port(written: str) -> int:
    if not written.isdecimal() or int(written) > _HIGHEST_PORT:
        raise argparse.ArgumentTypeError(f"'{written}' is not a port from 0 to {_HIGHEST_PORT}")
    return int(written)


def run(args: argparse.Namespace) -> int:
    if missing := [name for name in ("fastapi", "uvicorn") if importlib.util.find_spec(name) is None]:
        advice = "install the 'web' extra: in the clone, run pip install \".[web]\""
        raise InputError(f"the workbench needs {' and '.join(missing)}; {advice}")
    from xle_bridge.web.app import create_app
    from xle_bridge.web.server import serve

    app = create_app(_sources(args))
    with _listening(args.port) as listener:
        print(
            f"The workbench is at http://{_HOST}:{listener.getsockname()[1]}/ (Ctrl+C stops it)", flush=True
        )
        serve(app, listener)
    return 0


def _sources(args: argparse.Namespace) -> list[Source]:
    """What the options name, or else the project."""
    for path in (args.project, *args.fst, *args.lexicon, args.table, args.grammar, *args.suites):
        if path and not path.exists():
            raise InputError("there is no such file or folder", path)
    grammar = args.grammar / ROOT_FILE if args.grammar and args.grammar.is_dir() else args.grammar
    if grammar and not grammar.is_file():
        raise InputError(f"this folder has no {ROOT_FILE}; name the grammar's main file", args.grammar)
    if folder := next(filter(Path.is_dir, args.fst), None):
        raise InputError("this is a folder; --fst names files, and -l a pack's folder", folder)
    if not args.fst and reading_options(args):
        raise InputError("--written-side and --tags go with --fst")
    own = {"table": args.table, "lexicons": tuple(args.lexicon), "suites": tuple(args.suites)}
    has_options = grammar or any(own.values())
    if args.project:
        if args.fst or has_options:
            raise InputError("a project names its own sources; give either the project or the options")
        return [Source(_project_at(args.project)), *map(Source.of_pack, args.language)]
    here = Path.cwd()
    if args.fst:
        if args.language:
            raise InputError("--fst stands in place of -l")
        own |= {"transducers": tuple(args.fst), "written_side": args.written_side, "tags": tuple(args.tags)}
        return [Source(unwritten_project(here, check_with=grammar, **own))]
    if args.language and has_options:
        if len(args.language) > 1:
            raise InputError("-g, --table, --lexicon and --suites go with one -l, not with several")
        (name,) = args.language
        pack = name if name in shipped_packs() else find_pack(name)
        return [Source(unwritten_project(here, pack=pack, check_with=grammar, **own))]
    if args.language:
        return [*map(Source.of_pack, args.language)]
    if args.table or args.lexicon or (args.suites and not grammar):
        raise InputError("--table and --lexicon go with --fst or -l, and --suites with those or with -g")
    found = find_project()
    if grammar and not (found and is_main_file(found, grammar) and not args.suites):
        return [Source(unwritten_project(here, suites=tuple(args.suites)), grammar)]
    return [Source(found)] if found else []


def _project_at(path: Path) -> Project:
    file = path / PROJECT_FILE if path.is_dir() else path
    if file.name != PROJECT_FILE or not file.is_file():
        ways = "name a pack with -l, a transducer with --fst, or a grammar with -g"
        raise InputError(f"this is no {PROJECT_FILE}, nor a folder that has one; {ways}", path)
    return read_project(file)


def _listening(port: int) -> socket.socket:
    try:
        return socket.create_server((_HOST, port))
    except OSError as error:
        taken = error.errno == errno.EADDRINUSE
        cause = "is taken" if taken else f"cannot be used ({os.strerror(error.errno or 0)})"
        raise InputError(
            f"port {port} {cause}; choose another with --port N, or any free one with --port 0"
        ) from None
