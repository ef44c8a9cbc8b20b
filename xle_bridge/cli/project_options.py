"""Taking from the project file what a command's arguments leave unsaid."""

from __future__ import annotations

import argparse
import dataclasses
from typing import Any

from xle_bridge.errors import InputError
from xle_bridge.project.settings import Project, require_project

# Each option with the project's field. Those of the first kind replace the field, and the others add to it.
_REPLACING = {
    "output": "output",
    "table": "table",
    "rules": "grammar",
    "check_with": "check_with",
    "written_side": "written_side",
}
_ADDING = {"lexicon": "lexicons", "overlay": "overlays", "vocabulary": "vocabulary"}


def project_for(args: argparse.Namespace) -> Project | None:
    """The project as the options change it, or None if they name a morphology of their own."""
    options = {name: value for name, value in vars(args).items() if value}
    if "language" in options or "fst" in options:
        return None
    project = require_project("name the morphology with -l LANG" + " or --fst FILE" * ("fst" in args))
    changes: dict[str, Any] = {field: options[name] for name, field in _REPLACING.items() if name in options}
    for name, field in _ADDING.items():
        changes[field] = (*getattr(project, field), *options.get(name, ()))
    for name in ("routes", "tags"):
        changes[name] = tuple(options.get(name, getattr(project, name)))
    if getattr(args, "fragments", None) is not None:
        changes["fragments"] = tuple(args.fragments)
    if project.pack is not None and options.keys() & {"written_side", "tags"}:
        raise InputError("--written-side and --tags go with transducers, and this project has a pack")
    return dataclasses.replace(project, with_grammar="no_grammar" not in options, **changes)
