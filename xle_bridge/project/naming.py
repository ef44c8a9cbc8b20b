"""Naming the user's grammar files in messages, in place of their copies in the project's bundle."""

from __future__ import annotations

import contextlib
import functools
import os
from collections.abc import Callable

from xle_bridge.errors import InputError

_SIGN_OF_A_COPY = f"{os.sep}grammar{os.sep}"


def source_names() -> Callable[[str], str]:
    """A function that rewrites a message. It loads the project only once a message may name a copy."""

    @functools.cache
    def namer() -> Callable[[str], str]:
        from xle_bridge.project.settings import find_project
        from xle_bridge.regression.bundles import source_namer

        with contextlib.suppress(InputError, OSError):
            if project := find_project():
                rules = project.grammar or project.analyser().rules_folder
                return source_namer(project.output, rules, str(project.output))
        return str

    return lambda message: namer()(message) if _SIGN_OF_A_COPY in message else message
