#!/usr/bin/env python3
"""Time a cold build of a pack, a warm start, and the analysis and export of a text."""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def measure(name: str, arguments: list[str], cache: Path) -> None:
    started = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "xle_bridge", *arguments],
        env={**os.environ, "XLE_BRIDGE_CACHE": str(cache)},
        stdout=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{name} failed")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"{name:24}{time.perf_counter() - started:7.1f} s{megabytes:7.0f} MB", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-l", "--language", required=True)
    parser.add_argument("text", type=Path, help="running text in that language")
    args = parser.parse_args()
    pack, text = ["-l", args.language], str(args.text)
    with tempfile.TemporaryDirectory() as folder:
        cache = Path(folder, "cache")
        measure("cold build", ["build", *pack, "-o", f"{folder}/build"], cache)
        measure("start from the cache", ["analyse", *pack, "."], cache)
        measure("analyse the text", ["analyse", *pack, "--format", "jsonl", "-i", text], cache)
        measure("export for the text", ["export", *pack, "--vocabulary", text, "-o", f"{folder}/xle"], cache)


if __name__ == "__main__":
    main()
