"""Glosses, trees and f-structures for XeLaTeX. Each figure is a page of its own size, and can be pasted."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Iterator, Sequence

from xle_bridge.lfg.output.glosses import Gloss, Glosser
from xle_bridge.lfg.output.layout import Branch, Labels, branches, without_analyses
from xle_bridge.lfg.output.text import headline
from xle_bridge.lfg.output.view import WHOLE, View
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.lfg.structures import Content, FStructure, SemanticForm

_PREAMBLE = r"""% Compile with xelatex. Each figure is one page: \includegraphics[page=2]{this.pdf}
\documentclass[multi=lfgfigure,border=6pt]{standalone}
\usepackage{fontspec}
\usepackage[linguistics]{forest}
\usepackage{gb4e}
\noautomath
\glossglue=6pt plus 2pt minus 1pt
\IfFontExistsTF{Noto Serif}{\setmainfont{Noto Serif}[Ligatures=TeXOff]}{}
\newenvironment{lfgfigure}{}{}
\newenvironment{fstructure}{$\left[\begin{tabular}{@{\,}l@{\quad}l@{\,}}}{\end{tabular}\right]$}
\newenvironment{fset}{$\left\{\begin{tabular}{@{}l@{}}}{\end{tabular}\right\}$}
\newcommand{\fstag}[1]{{\setlength{\fboxsep}{1.5pt}\fbox{\scriptsize #1}}\,}
\newcommand{\fsargs}[1]{$\langle$#1$\rangle$}
"""
_FONT = r"""\IfFontExistsTF{Noto Serif NAME}{\newfontfamily\fontNAME{Noto Serif NAME}[Script=NAME]}{%
  \IfFontExistsTF{Noto Sans NAME}{\newfontfamily\fontNAME{Noto Sans NAME}[Script=NAME]}{\def\fontNAME{}}}
\newcommand{\inNAME}[1]{{\fontNAME #1}}
"""
_SCRIPT_COMMAND = re.compile(r"\\in([A-Z][a-z]+)\{")
# Brackets and the star would be read as arguments after \\, and the rest of the last group as ligatures.
_ESCAPES = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    **{char: f"\\{char}" for char in "{}$&#%_"},
    **{char: f"{{{char}}}" for char in "[]*"},
}
_LIGATURE = re.compile(r"([-,])(?=\1)")
# The main font has Latin, Greek and Cyrillic, and the punctuation and symbols above these scripts.
_OTHER_SCRIPTS = (range(0x530, 0x1D00), range(0x2C00, 0x2DE0), range(0x2E80, 0xA640), range(0xA800, 0xD800))


def document(body: str) -> str:
    """Make a whole file of what `figures` gave, with a font for each script in it."""
    fonts = "".join(_FONT.replace("NAME", name) for name in sorted(set(_SCRIPT_COMMAND.findall(body))))
    body = body or _figure("No sentence.")
    return f"{_PREAMBLE}{fonts}\\begin{{document}}\n{body}\n\\end{{document}}\n"


def figures(
    result: ParseResult,
    solutions: Sequence[Solution],
    glosser: Glosser,
    *,
    sublexical: bool = False,
    view: View = WHOLE,
) -> str:
    """Write the figures of each solution, or else one that says why there is none."""
    if not solutions:
        lines = "\\par\n".join(map(escaped, [result.sentence, headline(result), *result.reasons]))
        return _figure(f"\\begin{{minipage}}{{14cm}}\\raggedright\n{lines}\n\\end{{minipage}}")
    parts = []
    for number, solution in enumerate(solutions, 1):
        notes = " (suboptimal)" * (not solution.is_optimal) + " (fragments)" * result.fragments
        parts.append(f"\n% Solution {number} of {result.count}{notes}\n")
        if view.has_glosses:
            parts.append(_figure(_example(glosser.glosses(solution))))
        if view.has_tree:
            tree = without_analyses(branches(solution.tree, sublexical=sublexical))
            parts.append(_figure("\n".join([r"\begin{forest}", *_tree_lines(tree), r"\end{forest}"])))
        if view.has_fstructure:
            structure = view.reduced(solution).fstructure
            parts.append(_figure("\n".join(_structure_lines(structure, Labels(structure)))))
    return "".join(parts)


def escaped(text: str) -> str:
    """Write text so that LaTeX prints it as it is, each script in its font."""
    runs, script = [], ""
    for char in " ".join(text.split()):
        kind = unicodedata.category(char)
        if kind in ("Cc", "Cs", "Cn", "Co"):
            char = "\ufffd"
        if any(ord(char) in block for block in _OTHER_SCRIPTS):
            script = re.split("[^A-Z]", unicodedata.name(char, ""))[0].title()
        elif kind != "Cf":
            script = ""
        runs.append((script, _ESCAPES.get(char, char)))
    written = ""
    for script, run in itertools.groupby(runs, lambda each: each[0]):
        letters = "".join(char for _, char in run)
        written += f"\\in{script}{{{letters}}}" if len(script) > 1 else _LIGATURE.sub(r"\1{}", letters)
    return written


def _figure(content: str) -> str:
    return f"\\begin{{lfgfigure}}%\n{content}%\n\\end{{lfgfigure}}\n"


def _example(glosses: Sequence[Gloss]) -> str:
    lines = [[escaped(each.written) for each in glosses], list(map(_gloss, glosses))]
    if any(each.latin != each.written for each in glosses):
        lines.insert(1, [escaped(each.latin) for each in glosses])
    rows = [" ".join(f"{{{word}}}" for word in line) + r"\\" for line in lines]
    opening = [r"\begin{minipage}{14cm}\raggedright", r"\begin{exe}", r"\ex", "\\g" + "l" * len(lines)]
    return "\n".join([*opening, *rows, "% \\glt ‘Your translation.’", r"\end{exe}", r"\end{minipage}"])


def _gloss(gloss: Gloss) -> str:
    """Periods part the labels, as the Leipzig rules have it for a word that is not cut into morphs."""
    pieces = (
        (escaped(stem), labels and f"\\textsc{{{escaped(labels.lower())}}}") for stem, labels in gloss.parts
    )
    return ".".join(filter(None, itertools.chain.from_iterable(pieces)))


def _tree_lines(branch: Branch) -> Iterator[str]:
    label = f"[{{{escaped(branch.label)}}}"
    below = [line for daughter in branch.daughters for line in _tree_lines(daughter)]
    if len(below) < 2:
        yield " ".join([label, *below]) + "]"
    else:
        yield from [label, *(f"  {line}" for line in below), "]"]


def _structure_lines(structure: FStructure, labels: Labels) -> list[str]:
    rows = [
        _led(f"{escaped(name)} & ", _value_lines(value, structure, name, labels))
        for name, value in structure.attributes.items()
    ]
    members = [_value_lines(each, structure, index, labels) for index, each in enumerate(structure.members)]
    if members and not rows:
        lines = _environment("fset", members)
    else:
        if members:
            *opening, closing = _led(r"\multicolumn{2}{@{\,}l@{\,}}{", _environment("fset", members))
            rows.append([*opening, closing + "}"])
        lines = _environment("fstructure", rows or [["&"]])
    return _led(_tag(structure, labels), lines)


def _environment(name: str, rows: Sequence[Sequence[str]]) -> list[str]:
    lines = [f"\\begin{{{name}}}"]
    for index, row in enumerate(rows, 1):
        # Brackets that stand one above another need room between them.
        is_tall = len(row) > 1 or (index < len(rows) and len(rows[index]) > 1)
        end = r" \\" + r" \noalign{\smallskip}" * is_tall if index < len(rows) else ""
        lines += [f"  {line}" for line in [*row[:-1], row[-1] + end]]
    return [*lines, f"\\end{{{name}}}"]


def _led(lead: str, lines: Sequence[str]) -> list[str]:
    return [lead + lines[0], *lines[1:]]


def _tag(structure: FStructure, labels: Labels) -> str:
    tag = labels.tag(structure).removeprefix("#")
    return tag and f"\\fstag{{{tag}}}"


def _value_lines(value: Content, holder: FStructure, key: str | int, labels: Labels) -> list[str]:
    if isinstance(value, str):
        return [escaped(value)]
    if isinstance(value, SemanticForm):
        return [f"‘{_semantic_form(value, ())}’"]
    if labels.is_home(value, holder, key):
        return _structure_lines(value, labels)
    return [_tag(value, labels) + escaped(f"[{value.name}]" if value.name else "")]


def _semantic_form(form: SemanticForm, above: tuple[SemanticForm, ...]) -> str:
    def argument(content: Content) -> str:
        if isinstance(content, SemanticForm):
            return "…" if content in above else _semantic_form(content, (*above, form))
        return escaped(content if isinstance(content, str) else f"[{content.name}]")

    thematic = f"\\fsargs{{{', '.join(map(argument, form.thematic))}}}" if form.thematic else ""
    return escaped(form.name) + thematic + ", ".join(map(argument, form.nonthematic))
