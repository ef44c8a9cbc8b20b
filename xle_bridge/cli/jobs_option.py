"""The `--jobs` option, apart from `jobs.py`, which is slow to import."""

from __future__ import annotations

import argparse
import os

_MOST_JOBS = 256


def add_jobs_option(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "-j",
        "--jobs",
        type=_jobs,
        default=1,
        metavar="N",
        help="use N processes, or with 0 one for each core",
    )


def _jobs(text: str) -> int:
    if not text.isdecimal() or int(text) > _MOST_JOBS:
        raise argparse.ArgumentTypeError(f"give a whole number from 0 to {_MOST_JOBS}, not '{text}'")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return int(text) or cores or 1
