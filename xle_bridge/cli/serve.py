"""`xle-bridge serve`."""

from __future__ import annotations

import argparse
import errno
import importlib.util
import os
import socket

from xle_bridge.cli.project_options import packs_to_serve
from xle_bridge.errors import InputError

_HOST = "127.0.0.1"
_DEFAULT_PORT = 8000
_HIGHEST_PORT = 65535


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-l",
        "--language",
        action="append",
        default=[],
        metavar="FOLDER",
        help="a pack of your own, which is rebuilt when you save, or the code to open with; repeatable",
    )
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

    app = create_app(args.language or packs_to_serve())
    with _listening(args.port) as listener:
        print(
            f"The workbench is at http://{_HOST}:{listener.getsockname()[1]}/ (Ctrl+C stops it)", flush=True
        )
        serve(app, listener)
    return 0


def _listening(port: int) -> socket.socket:
    try:
        return socket.create_server((_HOST, port))
    except OSError as error:
        taken = error.errno == errno.EADDRINUSE
        cause = "is taken" if taken else f"cannot be used ({os.strerror(error.errno or 0)})"
        raise InputError(
            f"port {port} {cause}; choose another with --port N, or any free one with --port 0"
        ) from None
