"""Rules that hold for all of the source."""

import ast
import re
import tomllib
from pathlib import Path

import grimp
import networkx

from xle_bridge import cache

ROOT = Path(__file__).parent.parent
# A quantifier with a plus after it, or an atomic group.
POSSESSIVE = re.compile(r"[)\]\w.][*+?]\+|\d\}\}?\+|\(\?>")
CHARACTER_CLASS = re.compile(r"\[(?:\\.|[^]\\])*\]")


def test_no_pattern_is_possessive():
    """Python 3.11.2, which is Debian 12's, matches some of them wrongly."""
    found = [
        f"{path}:{node.lineno}"
        for folder in ("xle_bridge", "tools")
        for path in (ROOT / folder).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
        if POSSESSIVE.search(CHARACTER_CLASS.sub("c", node.value))
    ]
    assert found == []


def test_no_files_import_each_other_in_a_circle():
    imports = grimp.build_graph("xle_bridge", cache_dir=None)
    graph = networkx.DiGraph(
        {name: imports.find_modules_directly_imported_by(name) for name in imports.modules}
    )
    # The package only lists the public names, and imports each when it is first used.
    graph.remove_node("xle_bridge")
    assert [group for group in networkx.strongly_connected_components(graph) if len(group) > 1] == []


def test_cache_keys_follow_the_layers_that_imports_are_held_to():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    layers = settings["tool"]["importlinter"]["contracts"][0]["layers"]
    assert [layer for layer in reversed(layers) if layer in cache._LAYERS] == list(cache._LAYERS)
    folders = {path.parent.name for path in (ROOT / "xle_bridge").glob("*/__init__.py")}
    assert folders <= set(cache._LAYERS)
