"""Damages the starter pack in single places, and counts the damages that `test` or `check` catches.

    python -m tools.evaluation.mutation [--damages 200] [--seed 1] [-v]

The damages fall evenly on the pack, its tag table, grammar, suites and bundle, and never on a comment. For
each that survives, the results that the suites name are worked out again without the runner. If one has
changed, the runner has missed it, and the exit status is 1.
"""

from __future__ import annotations

import argparse
import contextlib
import io
import os
import random
import re
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from xle_bridge import Analyser, InputError, Parser
from xle_bridge.cli.main import main as run_command
from xle_bridge.regression import baseline, sentence_suite, word_suite
from xle_bridge.regression.word_suite import Kind

_PACK, _BUNDLE = Path("xx"), Path("b")
_WORDS, _SENTENCES = _PACK / "testsuites/words.yaml", _PACK / "testsuites/sentences.lfg"
_ROOTS = [_BUNDLE / name for name in ("grammar.lfg", "route-b.lfg", "route-c.lfg")]
_PARTS = {
    "pack": ["xx/lexicon/*", "xx/morphs/*", "xx/rules/*", "xx/*.tsv", "xx/*.foma", "xx/pack.toml"],
    "table": ["xx/grammar/tags.tsv"],
    "grammar": ["xx/grammar/*.lfg"],
    "suites": ["xx/testsuites/*"],
    "bundle": ["b/*.lfg", "b/words.txt", "b/grammar/**/*.lfg", "b/fst/*.pl"],
}
CAUGHT = "caught"
SAME = "changes no result that a suite names"
FEWER = "only takes a check out of a suite"
OTHER = "makes a suite claim something else"
MISSED = "MISSED: changes a result that a suite names"

_TOKEN = re.compile(r"\w+|[^\w\s]")
_HASH_COMMENT = r"#(?! (?:expect|language|suite-version)).*"
_NOTE = r'"note": *"[^"]*"'

# An edit takes a file's text, a token in it and a source of chance, and gives the new text.
Edit = Callable[[str, re.Match[str], random.Random], str | None]


class Damage(NamedTuple):
    part: str
    path: Path
    kind: str
    line: int
    text: str | None  # None removes the file


def _replacing(make: Callable[[str, str, random.Random], str]) -> Edit:
    return lambda text, at, chance: text[: at.start()] + make(at[0], text, chance) + text[at.end() :]


def _mistyped(token: str, text: str, chance: random.Random) -> str:
    at = chance.randrange(len(token))
    return token[:at] + chance.choice(["", token[at] * 2, chance.choice("aeikmnt")]) + token[at + 1 :]


def _on_line(make: Callable[[str], str]) -> Edit:
    def edit(text: str, at: re.Match[str], chance: random.Random) -> str:
        start, end = text.rfind("\n", 0, at.start()) + 1, (text + "\n").index("\n", at.start()) + 1
        return text[:start] + make(text[start:end]) + text[end:]

    return edit


def _without_next_break(text: str, at: re.Match[str], chance: random.Random) -> str:
    return text[: at.start()] + text[at.start() :].replace("\n", "", 1)


# Each with how often it is chosen.
_EDITS: dict[str, tuple[int, Edit]] = {
    "mistype": (5, _replacing(_mistyped)),
    "drop a word or sign": (4, _replacing(lambda token, text, chance: "")),
    "write another word": (
        4,
        _replacing(lambda token, text, chance: chance.choice(re.findall(r"\w+", text))),
    ),
    "change case": (2, _replacing(lambda token, text, chance: token[0].swapcase() + token[1:])),
    "add curly quotes": (1, _replacing(lambda token, text, chance: f"“{token}”")),
    "drop a line": (3, _on_line(lambda line: "")),
    "drop a line break": (2, _without_next_break),
    "cut the file short": (1, lambda text, at, chance: text[: at.start()]),
    "remove the file": (1, lambda text, at, chance: None),
}


def damages(count: int, seed: int) -> Iterator[Damage]:
    """Yield different damages to the files in the working folder."""
    chance, seen = random.Random(seed), set[tuple[Path, str | None]]()
    while len(seen) < count:
        part = list(_PARTS)[len(seen) % len(_PARTS)]
        path = chance.choice(sorted({path for pattern in _PARTS[part] for path in Path().glob(pattern)}))
        text = path.read_text(encoding="utf-8")
        kind = chance.choices(list(_EDITS), [weight for weight, _ in _EDITS.values()])[0]
        token = chance.choice(list(_TOKEN.finditer(_without_comments(path, text))))
        damaged = _EDITS[kind][1](text, token, chance)
        if damaged != text and (path, damaged) not in seen:
            seen.add((path, damaged))
            yield Damage(part, path, kind, text.count("\n", 0, token.start()) + 1, damaged)


def _without_comments(path: Path, text: str) -> str:
    is_grammar = path.suffix == ".lfg" and path != _SENTENCES
    comment = r'"[^"]*"' if is_grammar else _NOTE if path.suffix == ".json" else _HASH_COMMENT
    return re.sub(comment, lambda found: " " * len(found[0]), text)


def _fails(*command: object) -> bool:
    output = io.TextIOWrapper(io.BytesIO(), encoding="utf-8")
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
        return run_command([*map(str, command)]) != 0


def _export() -> bool:
    shutil.rmtree(_BUNDLE, ignore_errors=True)
    return _fails("export", "-l", f"./{_PACK}", "-o", _BUNDLE, "--no-check")


def _is_caught(part: str) -> bool:
    if part == "bundle":
        return _fails("check", _BUNDLE) or any(_fails("test", _SENTENCES, "-g", root) for root in _ROOTS)
    return _fails("test", _WORDS.parent) or (part != "suites" and (_export() or _fails("check", _BUNDLE)))


def _results(words: list[word_suite.Case], sentences: list[str]) -> list[object]:
    """The forms, readings and f-structures that the sound suites speak of, by every route."""
    analyser = Analyser.load(_PACK)
    results: list[object] = []
    for case in words:
        if case.kind is Kind.FORMS:
            results.append(analyser.generate(case.subject))
        else:
            readings = analyser.analyse(case.subject, guess=case.kind is not Kind.REJECT)
            results.append([(reading.lemma, reading.tags) for reading in readings[:1]])
    for parser in map(Parser, _ROOTS):
        for parsed in map(parser.parse, sentences):
            results.append(baseline.record_of(parsed.count, (each.fstructure for each in parsed.optimal)))
    return results


def _has_results(results: list[object], words: list[word_suite.Case], sentences: list[str]) -> bool:
    try:
        return _results(words, sentences) == results
    except InputError:
        return False


def _claims() -> set[object]:
    """What the suites demand, each demand by itself."""
    claims: set[object] = set()
    for case in word_suite.load(_WORDS).cases if _WORDS.exists() else ():
        claims.add((case.kind, case.subject, *case.wanted, "~", *case.unwanted))
    if _SENTENCES.exists():
        suite, stored = sentence_suite.load(_SENTENCES), baseline.baseline_path(_SENTENCES)
        records = baseline.load(stored) if stored.exists() else {}
        for item in suite.testfile.items:
            claims |= {(item.text, each) for each in (item.demand, str(records.get(item.text, ""))) if each}
            for expectation in suite.expectations_of(item):
                claims |= {(item.text, expectation.quantifier, *each[1:]) for each in expectation.conditions}
    return claims


def run(count: int, seed: int, scratch: Path) -> Iterator[tuple[Damage, str]]:
    """Yield each damage with its verdict. Each is made in a fresh copy under `scratch`."""
    sound = scratch / "sound"
    sound.mkdir()
    with contextlib.chdir(sound):
        if _fails("new", _PACK) or _fails("test", _WORDS.parent, "--update") or _export():
            raise InputError("the starter pack fails even without a damage")
        if any(map(_is_caught, _PARTS)):
            raise InputError("the starter pack's bundle fails even without a damage")
        words = word_suite.load(_WORDS).cases
        sentences = [item.text for item in sentence_suite.load(_SENTENCES).testfile.items]
        results, claims, planned = _results(words, sentences), _claims(), list(damages(count, seed))
    for number, damage in enumerate(planned):
        copy = shutil.copytree(sound, scratch / str(number))
        with contextlib.chdir(copy):
            if damage.text is None:
                damage.path.unlink()
            else:
                damage.path.write_text(damage.text, encoding="utf-8")
            if _is_caught(damage.part):
                verdict = CAUGHT
            elif damage.part == "suites":
                verdict = SAME if _claims() == claims else FEWER if _claims() < claims else OTHER
            else:
                verdict = SAME if _has_results(results, words, sentences) else MISSED
            shown = _change(damage, (sound / damage.path).read_text(encoding="utf-8"))
        shutil.rmtree(copy)
        yield damage._replace(text=shown), verdict


def _change(damage: Damage, before: str) -> str:
    old, new = ([*text.split("\n")[damage.line - 1 :], ""][0] for text in (before, damage.text or ""))
    return " ".join((old if "a line" in damage.kind or "file" in damage.kind else f"{old} → {new}").split())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--damages", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("-v", "--verbose", action="store_true", help="list the harmless survivors too")
    args = parser.parse_args()
    counts = Counter[tuple[str, str]]()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["XLE_BRIDGE_CACHE"] = str(Path(scratch) / "cache")
        for damage, verdict in run(args.damages, args.seed, Path(scratch)):
            counts.update([(damage.part, verdict), ("all", verdict)])
            if verdict != CAUGHT and (args.verbose or verdict != SAME):
                print(f"{damage.path}:{damage.line}: {damage.kind}: {damage.text}\n    {verdict}", flush=True)
    verdicts = (CAUGHT, SAME, FEWER, OTHER, MISSED)
    print("| part |", " | ".join(verdicts), "|\n" + "|---" * (len(verdicts) + 1) + "|")
    for part in (*_PARTS, "all"):
        print(f"| {part} |", " | ".join(str(counts[part, verdict]) for verdict in verdicts), "|")
    return int(counts["all", MISSED] > 0)


if __name__ == "__main__":
    sys.exit(main())
