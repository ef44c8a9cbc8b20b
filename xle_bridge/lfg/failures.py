"""Choosing, from the many ways in which analyses fail, a few that explain a sentence."""

from __future__ import annotations

from collections import Counter

from xle_bridge.lfg.solver.graph import Failure

_MOST_REASONS = 5
_MOST_KEPT = 2000
# A sentence's fault is as a rule in its clause, which is narrower by a full stop.
_NEARLY_WIDEST = 0.75


class FailureLog:
    def __init__(self) -> None:
        self.width = 0  # of the constituent in hand
        self._widest = 0
        self._by_width: dict[int, list[Failure]] = {}
        self._general: list[Failure] = []

    def report(self, failure: Failure) -> None:
        if failure.is_general:
            self._general.append(failure)
            return
        if self.width > self._widest:
            self._widest = self.width
            self._by_width = {width: each for width, each in self._by_width.items() if self._is_wide(width)}
        if self._is_wide(self.width) and len(kept := self._by_width.setdefault(self.width, [])) < _MOST_KEPT:
            kept.append(failure.with_traceback(None))

    def _is_wide(self, width: int) -> bool:
        return width >= _NEARLY_WIDEST * self._widest

    def reasons(self) -> list[str]:
        """The commonest failures of the widest constituents, and then some that hold everywhere."""
        wide = [failure for _, each in sorted(self._by_width.items()) for failure in each]
        specific, general = _commonest(wide), _commonest(sorted(self._general, key=str))
        return list(dict.fromkeys(specific + general[: max(2, _MOST_REASONS - len(specific))]))


def _commonest(failures: list[Failure]) -> list[str]:
    texts = Counter(f"{each} ({each.place})" if each.place else str(each) for each in failures)
    return [text for text, _ in texts.most_common(_MOST_REASONS)]
