"""A progress bar for long suites."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from typing import TypeVar

T = TypeVar("T")


def counted(steps: Iterable[T], total: int, label: str, *, shown: bool) -> Iterable[T]:
    """Return the same steps. If `shown`, a bar appears on a terminal once they have taken a second."""
    if not (shown and sys.stderr.isatty()):
        return steps
    from tqdm import tqdm

    return tqdm(steps, desc=label, total=total, unit=" cases", delay=1, leave=False)
