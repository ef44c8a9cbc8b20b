"""Whether a solution's f-structure is the input of generation."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import zip_longest

from xle_bridge.lfg.generation.target import ROOT, Target, Value, is_empty
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm

# Values of the target that must pair off with contents of the solution, and the path that leads to them.
_Task = tuple[Sequence[Value], Sequence[Content], str]


def additions(
    target: Target, structure: FStructure, is_addable: Callable[[str], bool], ignored: Collection[str]
) -> list[str] | None:
    """The addable facts that `structure` has beyond the target; None if it differs in any other way."""
    return _Matcher(target, is_addable, ignored).match([([ROOT], [structure], "^")], {}, [])


class _Matcher:
    def __init__(self, target: Target, is_addable: Callable[[str], bool], ignored: Collection[str]) -> None:
        self._target, self._is_addable, self._ignored = target, is_addable, ignored

    def match(self, tasks: list[_Task], paired: dict[int, FStructure], added: list[str]) -> list[str] | None:
        """Only the members of a set leave a choice, so only there does it call itself."""
        while tasks:
            values, contents, path = tasks.pop()
            if len(values) != len(contents):
                return None
            if len(values) > 1:
                for index, content in enumerate(contents):
                    rest = (values[1:], [*contents[:index], *contents[index + 1 :]], path)
                    found = self.match([*tasks, rest, (values[:1], [content], path)], dict(paired), [*added])
                    if found is not None:
                        return found
                return None
            if values:
                inner = self._parts(values[0], contents[0], path, paired, added)
                if inner is None:
                    return None
                tasks += inner
        return added

    def _parts(
        self, value: Value, content: Content, path: str, paired: dict[int, FStructure], added: list[str]
    ) -> list[_Task] | None:
        """What else must match for these two to do so; None if they cannot."""
        if isinstance(value, str) or isinstance(content, str):
            return [] if value == content else None
        form = self._target.forms.get(value)
        if isinstance(content, SemanticForm):
            ours, theirs = (form.thematic + form.nonthematic if form else []), content.thematic
            if not form or (form.name, len(form.thematic)) != (content.name, len(theirs)):
                return None
            pairs = zip_longest(ours, theirs + content.nonthematic, fillvalue="")
            return [([argument], [other], path) for argument, other in pairs]
        if form or value in paired or content in paired.values():
            return [] if paired.get(value) is content else None
        paired[value] = content
        attributes = self._target.attributes[value]
        for name, inner in content.attributes.items():
            if name in attributes or name in self._ignored:
                continue
            if not (self._is_addable(name) or is_empty(inner, self._is_addable)):
                return None
            added += self._facts(inner, f"{path} {name}", ())
        tasks: list[_Task] = [
            ([fact.value for fact in self._target.members[value]], content.members, f"{path} $")
        ]
        for name, fact in attributes.items():
            tasks.append(
                ([fact.value], [content[name]] if name in content.attributes else [], f"{path} {name}")
            )
        return tasks

    def _facts(self, content: Content, path: str, above: tuple[Content, ...]) -> Iterator[str]:
        if isinstance(content, str):
            yield f"({path}) = {content}"
        elif isinstance(content, FStructure) and content not in above:
            for name, inner in content.attributes.items():
                if name not in self._ignored:
                    yield from self._facts(inner, f"{path} {name}", (*above, content))
