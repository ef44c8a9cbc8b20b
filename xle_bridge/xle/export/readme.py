"""The README of a bundle."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from xle_bridge.xle.export import config, selftest
from xle_bridge.xle.export.categories import ANY_WORD, stem_category
from xle_bridge.xle.export.config import ROUTES, Configuration
from xle_bridge.xle.export.morphology import XleMorphology

FILE = "README.md"
_ASSUMPTIONS = {
    "a": [
        "xfst reads UTF-8 Prolog text, and XLE takes `@` for the end of a token.",
        'xfst reads `"%?"` as a question mark, `"\\""` and `"\\\\"` as a quotation mark and a backslash, '
        '`"\\ufeff"` as that character, and `symbol(...)` lines as Foma does.',
    ],
    "b": [
        "A text transducer may be UTF-8, and may have a word on several lines.",
        "A MORPHOLOGY section with no `TOKENIZE:` gets XLE's default tokenizer. If it does not, put "
        "`TOKENIZE:` and the tokenizer that your other grammars use into `morph-config-b.lfg`.",
    ],
    "c": ["Nothing but ordinary entries. A published Sinhala grammar went from Foma to XLE in this way."],
}


def readme(
    morphology: XleMorphology,
    configuration: Configuration,
    routes: Sequence[str],
    examples: Mapping[str, str],
    declarations: Iterable[str],
) -> str:
    shapes = morphology.shapes
    categories = [
        f"| `{name}` | {f'`{stem_category(name)}`' * (name in shapes.stems)} "
        f"| {_cell(examples.get(name, ''))} |"
        for name in sorted(shapes.words)
    ]
    inner = ", ".join(f"`{stem_category(name)}`" for name in sorted(shapes.stems - shapes.words))
    # The surest route first.
    ordered = sorted(routes, key="cab".index)
    paragraphs = [
        f"# The {configuration.language} morphology for XLE",
        "`xle-bridge export` wrote this folder, and keeps any file in it that you edit. It has not been "
        "run in XLE: the self-test shows whether your XLE agrees with xle-bridge's own parser.",
        "## Word categories",
        "Write your rules over these. They keep their names when the morphology changes. "
        f"`{ANY_WORD}` parses any one word by itself.",
        "\n".join(["| Category | Its stems | Example |", "|---|---|---|", *categories]),
        inner and f"Words of other categories are also built on {inner}.",
        "Give a stem an entry of its own to set its PRED and frame. Any other gets the template `UNLISTED-` "
        "of its category, which you may redefine.",
        "## Features",
        _code(declarations),
        "## Lines for your CONFIG",
        "These are for a main file in this folder. Add your own files and sections after those that are "
        "listed, so that yours have priority. `FEATURES` is only for a grammar that declares its features. "
        "Then `xle-bridge export --check-with main.lfg` checks the whole.",
        *(f"Route {r.upper()}, {ROUTES[r]}:\n\n{_code(configuration.lines_to_paste(r))}" for r in ordered),
        "## Self-test",
        f"`{selftest.FILE}` has a word for every tag, with its number of solutions. Run one command for each "
        f"route, in this folder. A route works if the summary counts no errors and no mismatches; "
        f"`{selftest.FILE}.errors` lists them.",
        _code(map(_command, ordered)),
        f"Without XLE: `xle-bridge test {selftest.FILE} -g {config.root_file(ordered[0])}`.",
        "## What is assumed of XLE",
        "\n".join(
            [
                *(f"- Route {route.upper()}: {text}" for route in ordered for text in _ASSUMPTIONS[route]),
                f"- The self-test: an item may start with a category, as in `{ANY_WORD}: word`, "
                "and `N!` is the number of optimal solutions to expect.",
            ]
        ),
    ]
    return "\n\n".join(filter(None, paragraphs)) + "\n"


def _command(route: str) -> str:
    script = f"create-parser {config.root_file(route)}; parse-testfile {selftest.FILE}; exit"
    return f"xfst -f {config.XFST_SCRIPT} && " * (route == "a") + f'xle -noTk -e "{script}"'


def _code(lines: Iterable[str]) -> str:
    return "\n".join(["~~~", *lines, "~~~"])


def _cell(text: str) -> str:
    """Text that Markdown leaves as it is."""
    return "".join(f"\\{char}" if char in "\\`*_[]<>|&~" else char for char in text)
