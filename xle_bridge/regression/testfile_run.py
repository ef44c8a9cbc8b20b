"""What `parse-testfile` finds, and the files that it leaves: FILE.new, .stats, .errors and .regen."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from xle_bridge import __version__
from xle_bridge.files.writing import require_replaceable, write_atomically
from xle_bridge.regression.demands import unmet_demands, wrong_reasons
from xle_bridge.regression.engines import Engine, Outcome
from xle_bridge.regression.inventory import Inventory, words_of
from xle_bridge.regression.regeneration import failure
from xle_bridge.xle.syntax.testfile import Item, TestFile

_CLOSING_COMMENT = r"# \d+ sentences, [\d.]+ CPU seconds in total \(xle-bridge\)"
_REGEN_CLOSING = "sentences came back (xle-bridge)"
_OUR_STATS = re.compile(rb"^xle-bridge \S+, (built-in parser|driving xle)\.\r?$", re.MULTILINE)
_OUR_ERRORS = re.compile(rb"[^\n]*:\d+: \((\d+|no item)\) ")
_FRESH_FIGURES = re.compile(rb" \d+\.\d{3} \d+\)\r?$", re.MULTILINE)


def require_replaceable_outputs(testfile: Path, *, force: bool, regenerates: bool = False) -> None:
    """Refuse to start a run that would replace a file of the user's, or of XLE's."""
    stats = Path(f"{testfile}.stats")
    has_run = stats.is_file() and bool(_OUR_STATS.search(stats.read_bytes()))

    def is_our_new(content: bytes) -> bool:
        # The first release wrote no closing comment.
        is_closed = re.search(_CLOSING_COMMENT.encode() + rb"\s*\Z", content)
        return bool(is_closed or (has_run and _FRESH_FIGURES.search(content)))

    if regenerates:
        is_ours = re.compile(re.escape(_REGEN_CLOSING.encode()) + rb"\s*\Z").search
        require_replaceable(Path(f"{testfile}.regen"), lambda content: bool(is_ours(content)), force=force)
    require_replaceable(stats, lambda content: has_run, force=force)
    require_replaceable(Path(f"{testfile}.new"), is_our_new, force=force)
    require_replaceable(
        Path(f"{testfile}.errors"), lambda content: bool(_OUR_ERRORS.match(content)), force=force
    )


@dataclass
class TestfileRun:
    """An error is a demand that is not met, a faulty entry, a limit, or a line that no item holds.

    A mismatch is a count other than that of the earlier run whose figures the item carries, or a
    sentence that does not come back from its f-structure.
    """

    __test__ = False

    testfile: TestFile
    engine: Engine
    regenerates: bool = False
    errors: list[str] = field(default_factory=list)
    mismatches: list[str] = field(default_factory=list)
    _rows: list[tuple[Item, Outcome]] = field(default_factory=list)

    def add(self, item: Item, outcome: Outcome) -> str:
        """Note an item's outcome, and return its line of statistics."""
        self._rows.append((item, outcome))
        return _stats_line(item, outcome)

    def finish(self) -> None:
        """Find the errors and mismatches, and write the files."""
        self._judge()
        path, seconds = self.testfile.path, sum(outcome.seconds for _, outcome in self._rows)
        text = self.testfile.with_figures({item.number: _figures(outcome) for item, outcome in self._rows})
        text = re.sub(rf"(?m)^{_CLOSING_COMMENT}\n?", "", text).rstrip()
        text += f"\n\n# {len(self._rows)} sentences, {seconds:.2f} CPU seconds in total (xle-bridge)\n"
        write_atomically(f"{path}.new", text.encode(self.testfile.encoding))
        write_atomically(f"{path}.stats", "\n".join(self._stats()) + "\n")
        write_atomically(f"{path}.errors", "".join(f"{line}\n" for line in self.errors + self.mismatches))
        if self.regenerates:
            write_atomically(f"{path}.regen", "\n".join(self._regenerated()))

    def _regenerated(self) -> Iterator[str]:
        back = 0
        for item, outcome in self._rows:
            generated = outcome.generated
            lines = [f"# {item.number}: {item.text}"]
            if generated is None:
                lines.append(f"# not regenerated: {outcome.count.in_words}")
            else:
                lines += [*filter(None, [generated.packed]), *(f"# {each}" for each in generated.remarks)]
                lines += [f"{item.number}:REGENERATION DID NOT MATCH '{item.text}'."] * (
                    not generated.comes_back
                )
                back += bool(generated.comes_back)
            yield "\n".join(lines) + "\n"
        yield f"# {back} of {sum(bool(outcome.generated) for _, outcome in self._rows)} {_REGEN_CLOSING}\n"

    def _judge(self) -> None:
        is_whole = len(self._rows) == len(self.testfile.items)
        first, last = self._rows[0][0].place.line, self._rows[-1][0].last_line
        for lost in self.testfile.lost_lines:
            if is_whole or first < (lost.line or 0) < last:
                self.errors.append(f"{lost.path}:{lost.line}: (no item) {lost.message}")
        parsed = [item for item, outcome in self._rows if outcome.count.optimal > 0]
        # A run of a few items takes the other items' words on trust.
        parsed += [item for item in self.testfile.items if not is_whole and not _must_fail(item)]
        attested = {word for item in parsed for word in words_of(item.text)}
        inventory = Inventory(self.engine.grammar, []) if self.engine.grammar else None
        for item, outcome in self._rows:
            lead = f"{item.place}: ({item.number}) {item.text}: "
            complaints = unmet_demands(item, outcome)
            if not complaints and _must_fail(item):
                complaints = wrong_reasons(item, outcome, self.engine, inventory, attested)
            if complaints:
                self.errors.append(lead + _lines([*complaints, *outcome.reasons]))
            elif item.recorded is not None and not outcome.count.equals(item.recorded):
                change = f"{outcome.count.in_words}, was {item.recorded}"
                self.mismatches.append(lead + _lines([change, *outcome.reasons]))
            elif outcome.generated and not outcome.generated.comes_back:
                self.mismatches.append(lead + _lines(failure(outcome.generated)))

    @property
    def unparsed(self) -> list[Item]:
        """The items that have no parse, and no figures to say whether they should."""
        return [
            item
            for item, outcome in self._rows
            if not (outcome.count.optimal or item.demand or item.recorded)
        ]

    @property
    def summary(self) -> str:
        return f"{len(self._rows)} sentences, {len(self.errors)} errors, {len(self.mismatches)} mismatches"

    def _stats(self) -> list[str]:
        seconds = [outcome.seconds for _, outcome in self._rows]
        counts = [outcome.count.optimal for _, outcome in self._rows]
        return [
            *(_stats_line(*row) for row in self._rows),
            "",
            f"xle-bridge {__version__}, {'built-in parser' if self.engine.is_builtin else 'driving xle'}.",
            f"Grammar = {self.engine.path}.",
            self.summary,
            f"{counts.count(0)} sentences had 0 parses",
            f"{sum(count < 0 for count in counts)} sentences reached a limit",
            f"timeout = {self.engine.timeout:g}",
            f"{sum(seconds):.2f} secs total, {max(seconds, default=0):.2f} secs max",
        ]


def _must_fail(item: Item) -> bool:
    return item.expected is not None and item.expected.optimal == 0


def _lines(lines: Sequence[str]) -> str:
    return "\n    ".join(lines)


def _figures(outcome: Outcome) -> str:
    return f"{outcome.count} {outcome.seconds:.3f} {outcome.subtrees}"


def _stats_line(item: Item, outcome: Outcome) -> str:
    return f"(({item.number}) ({_figures(outcome)}) ({len(item.text.split())} words))"
