"""Inflection classes, their groups and their likenesses."""

from __future__ import annotations

from xle_bridge.errors import did_you_mean
from xle_bridge.metamorph.syntax.rules import ClassList, RuleSet
from xle_bridge.metamorph.syntax.symbols import Label


class Classes:
    """A class is declared by naming it in `classes=`, in a group, or in `class X like Y`."""

    def __init__(self, rules: RuleSet) -> None:
        self._groups: dict[str, ClassList] = {}
        for name, members in rules.groups:
            if name in self._groups:
                raise members.place.error(
                    f"the group '{name}' is already defined at {self._groups[name].place}"
                )
            self._groups[name] = members
        lists = [*rules.class_lists, *self._groups.values()]
        self.declared = {
            name: each.place for each in reversed(lists) for name in each.included if name not in self._groups
        }
        self.declared.update((name, place) for name, _, place in rules.likes)
        self._followers: dict[str, list[str]] = {}
        for name, model, place in rules.likes:
            if model not in self.declared:
                raise place.error(f"undefined class '{model}'{did_you_mean(model, self.declared)}")
            if name in self._groups:
                raise place.error(f"'{name}' is a group, so it cannot be a class too")
            self._followers.setdefault(model, []).append(name)
        self._members: dict[str, frozenset[str]] = {}
        self._lists: dict[ClassList, frozenset[str]] = {}
        for name in self.names:
            self._members[name] = self._expand(name, ())
        self.root_labels: dict[str, tuple[Label, ...]] = {}
        for classes, labels, place in rules.root_labels:
            for name in sorted(self.resolve(classes)):
                if self.root_labels.setdefault(name, labels) != labels:
                    raise place.error(f"the class '{name}' already has other rootLabels")

    @property
    def names(self) -> list[str]:
        """Classes and groups."""
        return [*self.declared, *self._groups]

    def members(self, name: str) -> frozenset[str]:
        """The classes of a group, or a class and all that are like it. Empty for an unknown name."""
        return self._members.get(name, frozenset())

    def resolve(self, classes: ClassList | None) -> frozenset[str]:
        """No list, or one of minuses only, starts from every class."""
        if classes is None:
            return frozenset(self.declared)
        if classes not in self._lists:
            self._lists[classes] = self._combine(classes, ())
        return self._lists[classes]

    def _combine(self, classes: ClassList, above: tuple[str, ...]) -> frozenset[str]:
        chosen = {member for name in classes.included for member in self._expand(name, above)}
        if classes.excluded and not classes.included:
            chosen = set(self.declared)
        return frozenset(chosen.difference(*(self._expand(name, above) for name in classes.excluded)))

    def _expand(self, name: str, above: tuple[str, ...]) -> frozenset[str]:
        if name in above:
            place = self._groups[name].place if name in self._groups else self.declared[name]
            raise place.error(f"'{name}' is defined by itself: {' > '.join((*above, name))}")
        if name in self._groups:
            return self._combine(self._groups[name], (*above, name))
        if name not in self.declared:
            return frozenset()
        followers = (self._expand(follower, (*above, name)) for follower in self._followers.get(name, ()))
        return frozenset({name}).union(*followers)
