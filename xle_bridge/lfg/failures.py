"""Choosing, from the many ways in which analyses fail, a few that explain a sentence."""

from __future__ import annotations

from collections import Counter

from xle_bridge.lfg.solver.graph import Failure

_MOST_REASONS = 5
_MOST_KEPT = 2000


class FailureLog:
    def __init__(self) -> None:
        self.width = 0  # of the constituent in hand
        self._widest = 0
        self._of_widest: list[Failure] = []
        self._general: list[Failure] = []

    def report(self, failure: Failure) -> None:
        if failure.is_general:
            self._general.append(failure)
            return
        if self.width > self._widest:
            self._widest, self._of_widest = self.width, []
        if self.width == self._widest and len(self._of_widest) < _MOST_KEPT:
            self._of_widest.append(failure.with_traceback(None))

    def reasons(self) -> list[str]:
        """The commonest failures of the widest constituents, and then some that hold everywhere."""
        specific, general = _commonest(self._of_widest), _commonest(sorted(self._general, key=str))
        return list(dict.fromkeys(specific + general[: max(2, _MOST_REASONS - len(specific))]))


def _commonest(failures: list[Failure]) -> list[str]:
    texts = Counter(f"{each} ({each.place})" if each.place else str(each) for each in failures)
    return [text for text, _ in texts.most_common(_MOST_REASONS)]
