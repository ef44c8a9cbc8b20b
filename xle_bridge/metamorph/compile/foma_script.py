"""Writing the Foma script that rebuilds a pack's networks from their lexc files."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from xle_bridge.metamorph.syntax.foma import EMPTY, Language, Replacement, SpellingRule

_FORMS = {
    "empty": "0",
    "edge": ".#.",
    "any": "?",
    "either": "[{} | {}]",
    "both": "[{} & {}]",
    "minus": "[{} - {}]",
    "other": "[\\{}]",
    "complement": "[~{}]",
    "contains": "[${}]",
    "optional": "({})",
    "star": "[{}*]",
    "plus": "[{}+]",
}


def script(rules: Iterable[SpellingRule], networks: Mapping[str, str], blockers: Mapping[str, str]) -> str:
    """`networks` maps each lexc file's name to the name of the transducer to save.

    `blockers` maps it to a lexc file with the starts of the analyses to leave out, if there are any.
    """
    lines = ["# Made by xle-bridge. Run `foma -f` on this file, in its folder."]
    names = []
    for number, rule in enumerate(rules, 1):
        names.append(f"Rule{number}")
        lines += ["", f"# {rule.name}", f"define {names[-1]} {rule_text(rule.body)} ;"]
    for lexc, transducer in networks.items():
        lines += ["", f"read lexc {lexc}", "define Lexicon ;"]
        # One step at a time: Foma would otherwise compose the rules with each other first.
        lines += [f"define Lexicon Lexicon .o. {name} ;" for name in names]
        if lexc in blockers:
            lines += [f"read lexc {blockers[lexc]}", "define Blocked ;"]
            lines += ["define Lexicon [Lexicon.u - [Blocked ?*]] .o. Lexicon ;"]
        lines += ["regex Lexicon ;", "name net xle-bridge", f"save stack {transducer}", "clear stack"]
    return "\n".join(lines) + "\n"


def rule_text(body: Replacement | Language) -> str:
    if isinstance(body, Language):
        return _text(body)
    arrow = "(->)" if body.optional else "->"
    changes = ", ".join(f"{_text(old) if old else '[..]'} {arrow} {_text(new)}" for old, new in body.changes)
    contexts = ", ".join(
        " _ ".join("" if side == EMPTY else _text(side) for side in context) for context in body.contexts
    )
    return f"{changes} {'//' if body.left_on_output else '||'} {contexts}" if contexts else changes


def _text(language: Language) -> str:
    parts = [_text(part) for part in language.parts]
    if language.operator == "symbols":
        symbols = [_symbol(symbol) for symbol in sorted(language.symbols)]
        return symbols[0] if len(symbols) == 1 else f"[{'|'.join(symbols)}]"
    if language.operator == "sequence":
        return f"[{' '.join(parts)}]"
    return _FORMS[language.operator].format(*parts)


def _symbol(symbol: str) -> str:
    if len(symbol) > 1:
        return f'"{symbol}"'
    return symbol if symbol.isalpha() and symbol not in "εΣ" else f"%{symbol}"
