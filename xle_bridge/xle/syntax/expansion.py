"""Expanding templates and macros into rules and schemata."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from xle_bridge.errors import InputError, Place, did_you_mean
from xle_bridge.limits import DEEPEST_NESTING, LARGEST_EXPANSION, TOO_DEEP, guarded
from xle_bridge.xle.syntax.definitions import Definition, split_category
from xle_bridge.xle.syntax.designators import DesignatorReader, is_anchored, operands, take_operand
from xle_bridge.xle.syntax.forms import (
    Annotated,
    Call,
    Complex,
    Form,
    Forms,
    Group,
    Operator,
    Symbol,
    describe,
    is_operator,
    substitute,
)
from xle_bridge.xle.syntax.patterns import PatternReader
from xle_bridge.xle.syntax.rewrites import apply_rewrites
from xle_bridge.xle.syntax.tree import (
    Atom,
    Builtin,
    ClosedSet,
    Designator,
    Exists,
    Mark,
    Not,
    Or,
    Path,
    Relation,
    Rewrite,
    Rule,
    Schema,
    Schemata,
    is_false,
)

METARULE = "METARULEMACRO"
BUILT_IN_TEMPLATES = ("CAT", "CONCAT", "COMPLETE")
_CONVERSES = {">>": "<<", ">h": "<h", ">s": "<s"}
_RELATIONS = {"=", "=c", "$", "$c", "-->", "<f", ">f", *_CONVERSES, *_CONVERSES.values()}


class Expander:
    """A fault that XLE passes over, such as a call of an undefined template, is added to `faults`."""

    def __init__(
        self, rules: Mapping[str, Definition], templates: Mapping[str, Definition], epsilon: str
    ) -> None:
        self.epsilon = epsilon
        self.faults: dict[str, InputError] = {}
        self._rules = rules
        self._templates = templates
        self._by_name: dict[str, list[Definition]] = defaultdict(list)
        for definition in reversed(list(rules.values())):
            self._by_name[definition.name].append(definition)
        self._open: list[Definition] = []
        self._stem: dict[str, Form] = {}
        self._parts = 0
        self._too_large: dict[str, InputError] = {}
        self._patterns = PatternReader(self, in_path=False)
        self._designators = DesignatorReader(PatternReader(self, in_path=True))

    def definition_of(self, name: str, parameters: list[str]) -> tuple[Definition, dict[str, Form]] | None:
        """The rule or macro for a category, and its variables' values. The most specific one wins."""
        fitting = [
            (definition, bound)
            for definition in self._by_name.get(name, ())
            if (bound := definition.bindings(parameters)) is not None
        ]
        if not fitting:
            return None
        definition, bound = min(fitting, key=lambda pair: len(pair[1]))
        return definition, {variable: Symbol(value, definition.place) for variable, value in bound.items()}

    def rule(self, category: str, *, metarule: bool = True) -> Rule | None:
        name, parameters = split_category(category)
        found = self.definition_of(name, parameters)
        if found is None or not found[0].is_rule:
            return None
        definition, values = found
        body, place = substitute(definition.body, values), definition.place
        if metarule and METARULE in self._rules:
            base = Symbol(name, place)
            whole = Complex(base, tuple((Symbol(value, place),) for value in parameters), place)
            arguments = (whole if parameters else base, base, Group("[", (body,), place))
            wrapper = self._rules[METARULE]
            if len(wrapper.parameters) != len(arguments):
                raise wrapper.place.error(f"{METARULE} takes a category, a base category and the daughters")
            body = substitute(wrapper.body, dict(zip(wrapper.parameters, arguments, strict=True)))
        self._parts = 0
        with guarded(*place):
            return Rule(category, self._patterns.pattern(body, place), place=place)

    def entry(self, forms: Forms, stem: Symbol) -> Schemata:
        self._stem, self._parts = {"%stem": stem}, 0
        try:
            with guarded(*stem.place):
                return self.annotation(substitute(forms, self._stem))
        finally:
            self._stem = {}

    def annotation(self, forms: Forms) -> Schemata:
        return apply_rewrites(self._schemata(forms), is_final=True)

    def count_part(self, place: Place) -> None:
        """Count one part of an expansion, and raise InputError once it has too many to fit in memory."""
        self._parts += 1
        if self._parts > LARGEST_EXPANSION:
            what = f"'{self._open[0].name}'" if self._open else "this"
            error = (self._open[0].place if self._open else place).error(
                f"{what} expands to more than the limit of {LARGEST_EXPANSION:,} parts"
            )
            # Many entries may call it, and each would take as long to fail.
            self._too_large.update((definition.key, error) for definition in self._open[:1])
            raise error

    def is_inside(self, definition: Definition) -> bool:
        return any(other is definition for other in self._open)

    @contextmanager
    def inside(self, definition: Definition, place: Place) -> Iterator[None]:
        # A template may stand in its own argument, so a second visit does not yet prove a loop.
        if sum(other is definition for other in self._open) >= 8:
            raise place.error(f"'{definition.name}' is defined in terms of itself")
        if len(self._open) >= DEEPEST_NESTING:
            raise self._open[0].place.error(TOO_DEEP)
        if definition.key in self._too_large:
            raise self._too_large[definition.key]
        self._open.append(definition)
        try:
            yield
        finally:
            self._open.pop()

    @contextmanager
    def calling(self, call: Call, kind: str) -> Iterator[Forms]:
        """The body of a template or macro, with the call's arguments in place."""
        name = call.name.text
        first, second = (self._rules, self._templates) if kind == "macro" else (self._templates, self._rules)
        definition = first.get(name) or second.get(name)
        if definition is None or definition.is_rule:
            known = [key for key, other in first.items() if not other.is_rule]
            error = call.place.error(f"the {kind} '{name}' is not defined{did_you_mean(name, known)}")
            if kind == "macro":
                raise error
            self._note(error)
            yield ()
            return
        arguments, wanted = _arguments(call.arguments), len(definition.parameters)
        if len(arguments) != wanted:
            self._note(
                call.place.error(
                    f"the {kind} '{name}' takes {wanted} argument{'s' * (wanted != 1)}, not {len(arguments)}"
                )
            )
        with self.inside(definition, call.place):
            values = dict(zip(definition.parameters, arguments, strict=False))
            yield substitute(definition.body, self._stem | values)

    def _note(self, error: InputError) -> None:
        self.faults.setdefault(str(error), error)

    def _schemata(self, forms: Forms) -> Schemata:
        waiting = deque(form for form in forms if not is_operator(form, "&", ","))
        schemata: list[Schema] = []
        while waiting:
            schemata += self._schema(_take_schema(waiting))
        return tuple(schemata)

    def _schema(self, forms: Forms) -> Schemata:
        first, place = forms[0], forms[0].place
        self.count_part(place)
        if is_operator(first, "~") and len(forms) > 1:
            return _negated(self._schema(forms[1:]), place)
        waiting = deque(forms)
        left = take_operand(waiting)
        if waiting and isinstance(operator := waiting.popleft(), Operator):
            if not waiting:
                raise operator.place.error(f"'{operator.text}' has nothing on its right")
            sides = self._designators.read(left), self._designators.read(tuple(waiting))
            relation = _relation(_plain(operator.text), *sides, place)
            return _negated(relation, place) if operator.text.startswith("~") else relation
        match first:
            case Call():
                return self._called(first)
            case Group("{", alternatives):
                # Braces round a single alternative make it optional.
                choices = [*map(self._schemata, alternatives), *[()] * (len(alternatives) == 1)]
                return _choice(choices, place)
            case Group("[" | "", (inner,)):
                return self._schemata(inner)
            case Group("(", (inner,)) if _holds_schemata(inner):
                return self._schemata(inner)
            case Annotated():
                raise place.error(f"{describe(first)} is not a constraint")
        designator = self._designators.read(left)
        if isinstance(designator, Atom):
            hint = "is a ';', an '@' or a period missing before it?"
            self._note(place.error(f"'{designator}' is not a constraint; {hint}"))
            return ()
        return (Exists(designator, place=place),)

    def _called(self, call: Call) -> Schemata:
        name, place = call.name.text, call.place
        if name not in BUILT_IN_TEMPLATES or name in self._templates:
            with self.calling(call, "template") as body:
                return apply_rewrites(self._schemata(body), is_final=False)
        if name == "COMPLETE":
            return ()  # it only tells XLE how early a check may be made
        arguments = tuple(map(self._designators.read, operands(call.arguments)))
        if len(arguments) < 2 or (name == "CAT" and len(arguments) > 2):
            raise place.error(f"{name} takes {'two' if name == 'CAT' else 'two or more'} arguments")
        return (Builtin(name, arguments, place=place),)


def _plain(operator: str) -> str:
    return operator.removeprefix("~").replace("C", "c")


def _is_relation(form: Form) -> bool:
    return isinstance(form, Operator) and (_plain(form.text) in _RELATIONS or form.text[:2] in ("$<", "$>"))


def _holds_schemata(forms: Forms) -> bool:
    """Whether round brackets group constraints, and are not a path."""
    parts = operands(forms)
    if len(parts) == 3 and is_operator(parts[1][0], "$"):
        return is_anchored(parts[0]) and is_anchored(parts[2])
    return bool(forms) and (
        isinstance(forms[0], Call)
        or is_operator(forms[0], "~")
        or any(_is_relation(form) and not is_operator(form, "$") for form in forms)
    )


def _take_schema(waiting: deque[Form]) -> Forms:
    taken: Forms = ()
    while len(waiting) > 1 and is_operator(waiting[0], "~"):
        taken += (waiting.popleft(),)
    taken += take_operand(waiting)
    if waiting and _is_relation(waiting[0]):
        taken += (waiting.popleft(),)
        taken += take_operand(waiting) if waiting else ()
    return taken


def _arguments(forms: Forms) -> list[Form]:
    waiting = deque(form for form in forms if not is_operator(form, ","))
    arguments = []
    while waiting:
        taken = _take_schema(waiting)
        arguments.append(taken[0] if len(taken) == 1 else Group("", (taken,), taken[0].place))
    return arguments


def _choice(alternatives: list[Schemata], place: Place) -> Schemata:
    possible = tuple(part for part in alternatives if not is_false(part))
    return possible[0] if len(possible) == 1 else (Or(possible, place=place),)


def _negated(schemata: Schemata, place: Place) -> Schemata:
    if is_false(schemata):
        return ()
    return (Not(schemata, place=place),) if schemata else (Or((), place=place),)


def _relation(operator: str, left: Designator, right: Designator, place: Place) -> Schemata:
    """Relations between constants are decided here, which is how macros test their arguments."""
    if operator == "-->":
        return (Rewrite(left, right, place=place),)
    if operator in ("<f", ">f"):
        raise place.error(f"f-precedence ('{operator}') is not supported; head precedence ('<h') is")
    if operator in _CONVERSES:
        operator, left, right = _CONVERSES[operator], right, left
    if operator[:2] in ("$<", "$>"):
        operator = "$"  # the scope that it adds among the members rules nothing out
    if isinstance(left, Atom):
        if operator == "$" and isinstance(right, Path) and right.steps == ("o::",):
            return (Mark(str(left), place=place),)
        if operator in ("=", "=c") and isinstance(right, Atom):
            return _choice([()] * (left.text == right.text), place)
        if operator in ("$", "$c") and isinstance(right, ClosedSet):
            return _choice([()] * (left in right.members), place)
    if operator == "$" and isinstance(right, ClosedSet):
        members = dict.fromkeys(right.members)
        return _choice([(Relation("=", left, member, place=place),) for member in members], place)
    return (Relation(operator, left, right, place=place),)
