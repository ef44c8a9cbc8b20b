"""Times `diff` between a pack and edited copies of it, once both are built.

    python -m tools.benchmarks.diff LANG

The edits range from none to one that changes nearly every word.
"""

from __future__ import annotations

import argparse
import json
import re
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from tools.benchmarks.timing import Timer
from xle_bridge.metamorph.pack.files import PackFiles
from xle_bridge.metamorph.pack.settings import find_pack

# `diff` exits with 1 on a difference, which the timer would take for a failure.
_DIFF = "import sys; from xle_bridge.cli.main import main; sys.exit(main(['diff', *sys.argv[1:]]) > 1)"
_MARKER = re.compile(r'("marker":\s*"[^"<]*?([^\x00-\x7f]|\w))(?=[<"])')


def _change(path: Path, edit: Callable[[str], str]) -> None:
    path.write_text(edit(path.read_text(encoding="utf-8")), encoding="utf-8")


def _largest(paths: list[Path]) -> Path:
    return max(paths, key=lambda path: path.stat().st_size)


def _without_lines(text: str, step: int) -> str:
    lines = text.splitlines(keepends=True)
    return "".join(line for number, line in enumerate(lines, 1) if number % step)


def _one_entry(files: PackFiles) -> None:
    _change(_largest(files.lexicons), lambda text: _without_lines(text, text.count("\n") // 2 + 1))


def _many_entries(files: PackFiles) -> None:
    _change(_largest(files.lexicons), lambda text: _without_lines(text, 10))


def _one_morph(files: PackFiles) -> None:
    for path in files.morphs:
        if _MARKER.search(path.read_text(encoding="utf-8")):
            _change(path, lambda text: _MARKER.sub(r"\1\2", text, count=1))
            return


def _every_morph(files: PackFiles) -> None:
    for path in files.morphs:
        _change(path, lambda text: _MARKER.sub(r"\1\2", text))


_EDITS: dict[str, Callable[[PackFiles], None]] = {
    "Nothing": lambda files: None,
    "One entry dropped": _one_entry,
    "A tenth of the largest word list dropped": _many_entries,
    "One morph's last letter doubled": _one_morph,
    "Every morph's last letter doubled": _every_morph,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("language", metavar="LANG")
    pack = find_pack(parser.parse_args().language)
    print("| Edit | Changes | Exact | CPU | Memory |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        timer, report = Timer(Path(scratch, "cache"), by_processor=True), Path(scratch, "report.json")
        for number, (name, edit) in enumerate(_EDITS.items()):
            copy = shutil.copytree(pack, Path(scratch, str(number)))
            edit(PackFiles.of(copy))
            for each in (pack, copy):
                timer([sys.executable, "-m", "xle_bridge", "analyse", "-l", each, "0"])
            run = timer([sys.executable, "-c", _DIFF, pack, copy, "--format", "json"], target=report)
            found = json.loads(report.read_bytes())
            changes = ", ".join(f"{change['kind']} {change['part']}" for change in found["changes"]) or "none"
            exact = "yes" if found["exact"] else "no"
            print(
                f"| {name} | {changes} | {exact} | {run.seconds:.1f} s | {run.megabytes:.0f} MB |", flush=True
            )


if __name__ == "__main__":
    main()
