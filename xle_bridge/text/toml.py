"""TOML, with faults reported by file and line."""

from __future__ import annotations

import os
import re
import tomllib
from typing import Any

from xle_bridge.errors import InputError
from xle_bridge.text.limits import guarded


def parse_toml(text: str, path: str | os.PathLike[str]) -> dict[str, Any]:
    try:
        with guarded(path):
            return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"\(at line (\d+)", str(error))
        raise InputError(str(error).split(" (at ")[0], path, int(line[1]) if line else None) from None
    except ValueError:
        raise InputError("a number has too many digits", path) from None
