"""What a derivation says of places outside the target, solved by unification that can be undone.

It only spares the closing parse: it may pass what the parser rejects, but never the reverse.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from xle_bridge.lfg.generation.places import MOTHER, UP, Free, Residual
from xle_bridge.lfg.generation.target import Target, Value

# The value of a place that is equal to one that the target lacks.
NOTHING = "\0"


class Cell:
    """`is_defined` is false while only a constraining equation has asked for the `value`.

    The value is `among` some atoms, if that is not None, and is none of the `excluded`.
    """

    __slots__ = ("among", "attributes", "excluded", "is_defined", "is_set", "same_as", "value")

    def __init__(self, value: Value | None = None, is_defined: bool = True) -> None:
        self.value, self.is_defined = value, is_defined and value is not None
        self.attributes: dict[str, Cell] = {}
        self.same_as: Cell | None = None
        self.is_set = False
        self.among: frozenset[str] | None = None
        self.excluded: frozenset[str] = frozenset()

    def found(self) -> Cell:
        cell = self
        while cell.same_as:
            cell = cell.same_as
        return cell


# An operator, the cell and path of its place, and an atom.
Test = tuple[str, Cell, tuple[str, ...], str]
# Places from `^`, `M*` or a structure of the target, with their atoms.
Sure = frozenset[tuple[Free, str]]
_LONGEST_SURE_PATH = 3


class Residue:
    def __init__(self, target: Target) -> None:
        self._target = target
        self._trail: list[tuple[Cell, str, Any]] = []
        self._structures = [Cell(number) for number in range(len(target.attributes))]
        for number, cell in enumerate(self._structures):
            cell.is_set = bool(target.members[number])
            for name, (value, _) in target.attributes[number].items():
                cell.attributes[name] = Cell(value) if isinstance(value, str) else self._structures[value]

    @property
    def mark(self) -> int:
        return len(self._trail)

    def undo(self, mark: int) -> None:
        while len(self._trail) > mark:
            setattr(*self._trail.pop())

    def _set(self, cell: Cell, field: str, value: object) -> None:
        self._trail.append((cell, field, getattr(cell, field)))
        setattr(cell, field, value)

    def add(self, residue: Iterable[Residual], variables: dict[str, Cell]) -> list[Test] | None:
        """Gives the tests that must wait for the whole sentence, or None at a clash."""
        tests: list[Test] = []
        for operator, left, right in residue:
            root = self._root(left, variables)
            if operator != "=":
                test = ("exists" if operator == "among" else operator, root, left.path, str(right))
                if operator[0] == "~" and not self.holds(test, is_loose=True):
                    return None
                tests.append(test)
            if isinstance(right, Free):
                other = self._made(self._root(right, variables), right.path)
            elif isinstance(right, frozenset):
                other = Cell()
                other.among = right
            elif operator == "~=c":
                other = Cell()
                other.excluded = frozenset([right])
            elif operator[0] == "=":
                other = Cell(right, is_defined=operator == "=")
            else:
                continue
            if not self._unify(self._made(root, left.path), other):
                return None
        return tests

    def expect(self, values: Iterable[tuple[Free, str]], up: Cell, mother: Cell) -> bool:
        """Demand these values, without defining them. False at a clash."""
        for (root, path), atom in values:
            cell = self._made(
                self._structures[root] if isinstance(root, int) else up if root == UP else mother, path
            )
            if cell.found().value != atom and not self._unify(cell, Cell(atom, is_defined=False)):
                return False
        return True

    def values(self, variables: dict[str, Cell], structures: Iterable[int]) -> Sure:
        """The atoms under `^`, `M*` and some structures of the target, but for the target's own."""
        waiting = [(Free(name), variables[name].found()) for name in (UP, MOTHER)]
        for number in structures:
            inner = self._structures[number].found().attributes.items()
            known = self._target.attributes[number]
            waiting += [(Free(number, (name,)), cell.found()) for name, cell in inner if name not in known]
        found = []
        for place, cell in waiting:
            if isinstance(cell.value, str):
                found.append((place, cell.value))
            elif cell.value is None and len(place.path) < _LONGEST_SURE_PATH:
                inner = cell.attributes.items()
                waiting += [(Free(place.root, (*place.path, name)), each.found()) for name, each in inner]
        return frozenset(found)

    def _root(self, place: Free, variables: dict[str, Cell]) -> Cell:
        if isinstance(place.root, int):
            return self._structures[place.root]
        return variables.get(place.root) or variables.setdefault(place.root, Cell())

    def _made(self, cell: Cell, path: tuple[str, ...]) -> Cell:
        for name in path:
            cell = cell.found()
            if name not in cell.attributes:
                inner = Cell(NOTHING if cell.value == NOTHING else None)
                self._set(cell, "attributes", {**cell.attributes, name: inner})
            cell = cell.attributes[name]
        return cell

    def _unify(self, first: Cell, second: Cell) -> bool:
        waiting = [(first, second)]
        for pair in waiting:
            kept, merged = pair[0].found(), pair[1].found()
            if kept is merged:
                continue
            if kept.value is None or (merged.is_defined and not kept.is_defined):
                kept, merged = merged, kept
            if merged.value is not None and merged.value != kept.value:
                return False
            if merged.excluded:
                self._set(kept, "excluded", kept.excluded | merged.excluded)
            if merged.among is not None:
                self._set(kept, "among", merged.among if kept.among is None else kept.among & merged.among)
            if kept.value in kept.excluded or not (
                kept.value is None or kept.among is None or kept.value in kept.among
            ):
                return False
            self._set(merged, "same_as", kept)
            if merged.attributes:
                waiting += [
                    (kept.attributes[n], merged.attributes[n])
                    for n in merged.attributes
                    if n in kept.attributes
                ]
                self._set(kept, "attributes", merged.attributes | kept.attributes)
            if kept.value == NOTHING:
                waiting += [
                    (each, Cell(NOTHING))
                    for each in kept.attributes.values()
                    if each.found().value != NOTHING
                ]
        return True

    def holds(self, test: Test, *, is_loose: bool) -> bool:
        operator, root, path, atom = test
        cell = root.found()
        for name in path:
            inner = cell.attributes.get(name)
            if cell.is_set and not (inner and inner.found().is_defined):
                return True  # it may be for the members to say
            if inner is None:
                return is_loose or operator[0] == "~"
            cell = inner.found()
        has_value = cell.is_defined and cell.value != NOTHING
        if operator == "~exists":
            return not has_value
        if operator == "~=c":
            return not (has_value and cell.value == atom)
        return is_loose or has_value or (operator == "exists" and bool(cell.attributes))
