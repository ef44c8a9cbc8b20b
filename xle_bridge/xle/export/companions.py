"""The files that a bundle carries for our own output formats. XLE does not read them."""

from __future__ import annotations

from pathlib import Path

MAPPING_FILE = "dependencies.toml"
GLOSSING_FILE = "glossing.toml"
MAPPING_IN_BUNDLE = f"grammar/{MAPPING_FILE}"


def companions(pack: Path | None, grammar: Path | None) -> dict[str, Path]:
    """Find them in a pack's folder and a folder of grammar files, by their names in the bundle."""
    sources = {
        GLOSSING_FILE: pack and pack / GLOSSING_FILE,
        MAPPING_IN_BUNDLE: grammar and grammar / MAPPING_FILE,
    }
    return {name: path for name, path in sources.items() if path and path.is_file()}
