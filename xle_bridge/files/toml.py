"""TOML, with faults reported by file and line."""

from __future__ import annotations

import os
import re
import tomllib
from typing import Any

from xle_bridge.characters import hidden_cause
from xle_bridge.errors import InputError
from xle_bridge.limits import guarded


def parse_toml(text: str, path: str | os.PathLike[str]) -> dict[str, Any]:
    """Read TOML. A fault raises `InputError` with its line."""
    try:
        with guarded(path):
            return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"\(at line (\d+)", str(error))
        number = int(line[1]) if line else text.rstrip().count("\n") + 1
        cause = str(error).split(" (at ")[0] + hidden_cause(text.split("\n")[number - 1])
        raise InputError(cause, path, number) from None
    except ValueError:
        raise InputError("a number has too many digits", path) from None
