"""A linear-chain conditional random field.

CRFsuite fits the weights. They are then plain numbers and are applied here, because CRFsuite trusts the
bytes of a model file and can crash on damaged ones.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import mul
from pathlib import Path
from typing import Any

from xle_bridge.errors import InputError

_PARAMETERS = {"c1": 0.02, "c2": 0.3, "feature.possible_transitions": True}
_DIGITS = 4
_REMEMBERED_WEIGHTS = 2_000_000

Features = Sequence[Sequence[str]]


@dataclass(frozen=True)
class Crf:
    """A trained linear-chain conditional random field.

    `weights` gives a feature's weight for each label, by number; `transitions[a][b]` is for b after a.
    """

    labels: Sequence[str]
    transitions: Sequence[Sequence[float]]
    weights: Mapping[str, Sequence[tuple[int, float]]]

    @cached_property
    def _factors(self) -> tuple[list[list[float]], list[list[float]]]:
        rows = [[math.exp(weight) for weight in row] for row in self.transitions]
        return rows, [list(column) for column in zip(*rows, strict=True)]

    def marginals(self, sentence: Features) -> list[list[float]]:
        """The probability of each label at each word, given the whole sentence."""
        rows, columns = self._factors
        states = [self._state(features) for features in sentence]
        forward = states[:1]
        for state in states[1:]:
            last = forward[-1]
            forward.append(
                _scaled([own * sum(map(mul, last, into)) for own, into in zip(state, columns, strict=True)])
            )
        backward = [1.0] * len(self.labels)
        for index in reversed(range(len(states))):
            forward[index] = _scaled(list(map(mul, forward[index], backward)))
            ahead = _scaled(list(map(mul, states[index], backward)))
            backward = [sum(map(mul, row, ahead)) for row in rows]
        return forward

    @cached_property
    def _row(self) -> Callable[[str], list[float]]:
        """A feature's weights for all labels, so that they can be summed without a loop."""

        @lru_cache(_REMEMBERED_WEIGHTS // len(self.labels))
        def row(feature: str) -> list[float]:
            weights = [0.0] * len(self.labels)
            for label, weight in self.weights[feature]:
                weights[label] += weight
            return weights

        return row

    def _state(self, features: Sequence[str]) -> list[float]:
        rows = map(self._row, filter(self.weights.__contains__, features))
        scores = list(map(sum, zip([0.0] * len(self.labels), *rows, strict=True)))
        highest = max(scores)
        return [math.exp(score - highest) for score in scores]


def _scaled(values: list[float]) -> list[float]:
    total = sum(values)
    return [value / total for value in values]


class Fitter:
    """Trains a `Crf` with CRFsuite.

    CRFsuite gets numbers for names, since its listing of the weights cannot quote text.
    """

    def __init__(self, rounds: int = 50) -> None:
        import pycrfsuite

        self._trainer = pycrfsuite.Trainer("lbfgs", {**_PARAMETERS, "max_iterations": rounds}, verbose=False)
        self._features: dict[str, str] = {}
        self._labels: dict[str, str] = {}

    def add(self, sentence: Features, answers: Sequence[str]) -> None:
        features, labels = self._features, self._labels
        self._trainer.append(
            [
                [features.get(name) or features.setdefault(name, str(len(features))) for name in row]
                for row in sentence
            ],
            [labels.setdefault(answer, str(len(labels))) for answer in answers],
        )

    def fit(self) -> Crf:
        transitions = [[0.0] * len(self._labels) for _ in self._labels]
        weights: dict[str, list[tuple[int, float]]] = {}
        if len(self._labels) > 1:
            fitted, names = self._fitted(), list(self._features)
            for (first, second), weight in fitted.transitions.items():
                transitions[int(first)][int(second)] = round(weight, _DIGITS)
            for (feature, label), weight in fitted.state_features.items():
                if rounded := round(weight, _DIGITS):
                    weights.setdefault(names[int(feature)], []).append((int(label), rounded))
        return Crf(list(self._labels), transitions, weights)

    def _fitted(self) -> Any:
        import tempfile

        import pycrfsuite

        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "model"
            self._trainer.train(str(path))
            data = path.read_bytes() if path.exists() else b""
            # CRFsuite does not report a failed write. Its header gives the size that the file should have.
            if not data or int.from_bytes(data[4:8], "little") != len(data):
                raise InputError("cannot write a temporary file; is the disk full?", Path(folder).parent)
            tagger = pycrfsuite.Tagger()
            with tagger.open(str(path)):
                return tagger.info()
