"""What `parse-testfile` leaves behind: FILE.new, FILE.stats and FILE.errors."""

from __future__ import annotations

from dataclasses import dataclass, field

from xle_bridge import __version__
from xle_bridge.files.writing import write_atomically
from xle_bridge.regression.engines import Engine, Outcome
from xle_bridge.xle.syntax.testfile import Count, Item, TestFile


@dataclass
class TestfileRun:
    """An error is a count other than the `N!` that an item demands, or a fault in one of its entries.

    A mismatch is a count other than that of the earlier run whose figures the item carries.
    """

    __test__ = False

    testfile: TestFile
    engine: Engine
    errors: list[str] = field(default_factory=list)
    mismatches: list[str] = field(default_factory=list)
    _rows: list[tuple[Item, Count, float, str]] = field(default_factory=list)

    def add(self, item: Item, outcome: Outcome) -> str:
        """The item's line of statistics."""
        figures = f"{outcome.count} {outcome.seconds:.3f} {outcome.subtrees}"
        self._rows.append((item, outcome.count, outcome.seconds, figures))
        lead = f"{item.place}: ({item.number}) {item.text}:"
        reasons = "".join(f"\n    {reason}" for reason in outcome.reasons)
        if outcome.errors:
            self.errors.append(f"{lead} " + "\n".join(map(str, outcome.errors)))
        elif item.expected is not None and not outcome.count.meets(item.expected):
            self.errors.append(f"{lead} {outcome.count} solutions, expected {item.expected}{reasons}")
        elif item.recorded is not None and outcome.count != item.recorded:
            self.mismatches.append(f"{lead} {outcome.count} solutions, was {item.recorded}{reasons}")
        return _stats_line(item, figures)

    @property
    def summary(self) -> str:
        return f"{len(self._rows)} sentences, {len(self.errors)} errors, {len(self.mismatches)} mismatches"

    def write(self) -> None:
        path = self.testfile.path
        figures = {item.number: figures for item, _, _, figures in self._rows}
        write_atomically(f"{path}.new", self.testfile.with_figures(figures).encode(self.testfile.encoding))
        write_atomically(f"{path}.stats", "\n".join(self._stats()) + "\n")
        write_atomically(f"{path}.errors", "".join(f"{line}\n" for line in self.errors + self.mismatches))

    def _stats(self) -> list[str]:
        seconds = [seconds for _, _, seconds, _ in self._rows]
        counts = [count.optimal for _, count, _, _ in self._rows]
        return [
            *(_stats_line(item, figures) for item, _, _, figures in self._rows),
            "",
            f"xle-bridge {__version__}, {'built-in parser' if self.engine.is_builtin else 'driving xle'}.",
            f"Grammar = {self.engine.grammar}.",
            self.summary,
            f"{counts.count(0)} sentences had 0 parses",
            f"{sum(count < 0 for count in counts)} sentences reached a limit",
            f"timeout = {self.engine.timeout:g}",
            f"{sum(seconds):.2f} secs total, {max(seconds, default=0):.2f} secs max",
        ]


def _stats_line(item: Item, figures: str) -> str:
    return f"(({item.number}) ({figures}) ({len(item.text.split())} words))"
