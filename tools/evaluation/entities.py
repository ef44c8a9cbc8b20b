"""Measure the precision and recall of `entities` on labelled sentences.

    python -m tools.evaluation.entities -l ta tests/apps/entities/sentences/ta-test.txt

The file has a sentence on each line, with each name written [KIND words=lemma]. KIND is P, L or O,
for a person, a place or an organisation. The lemma is left out where it is the same as the words.
"""

from __future__ import annotations

import argparse
import re
import sys
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from pathlib import Path

from xle_bridge import Analyser
from xle_bridge.apps.entities.clues import KINDS
from xle_bridge.apps.entities.finding import Entity, find_entities
from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text

KIND_OF_LETTER = dict(zip("PLO", KINDS, strict=True))
LABEL = re.compile(r"\[([PLO]) ([^][=]+)(?:=([^][]+))?\]")
Labelled = tuple[str, list[Entity]]


def read_labelled(path: Path) -> list[Labelled]:
    sentences = []
    for number, line in enumerate(read_text(path).split("\n"), 1):
        if not line.strip() or line.startswith("#"):
            continue
        entities = []
        for label in LABEL.finditer(line):
            start = len(LABEL.sub(r"\2", line[: label.start()]))
            kind = KIND_OF_LETTER[label[1]]
            entities.append(Entity(label[2], label[3] or label[2], kind, start, start + len(label[2])))
        text = LABEL.sub(r"\2", line)
        if "[" in text or "]" in text:
            raise InputError(
                "a label must be [P words=lemma], with P, L or O", path, number, source_line=line
            )
        sentences.append((text, entities))
    return sentences


def count(
    analyser: Analyser, sentences: Sequence[Labelled], *, show: bool = False
) -> dict[str, Counter[str]]:
    """For each measure, how many names are labelled, found and right. Each sentence is taken alone."""
    measures: dict[str, Callable[[Entity], Hashable]] = {
        "span and kind": lambda each: (each.start, each.end, each.kind),
        "with the lemma": lambda each: (each.start, each.end, each.kind, analyser.normalise(each.lemma)),
    }
    counts: dict[str, Counter[str]] = {name: Counter() for name in (*KINDS, *measures)}
    for text, labelled in sentences:
        found = find_entities(analyser, text)
        for name, counter in counts.items():
            key = measures.get(name, measures["span and kind"])
            wanted, given = (
                {key(each) for each in entities if name in (each.kind, *measures)}
                for entities in (labelled, found)
            )
            counter.update(labelled=len(wanted), found=len(given), right=len(wanted & given))
        if show:
            for sign, these, others in (("-", labelled, found), ("+", found, labelled)):
                for each in these:
                    if each not in others:
                        print(sign, each.kind, each.text, each.lemma, sep="\t")
    return counts


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("-l", "--language", required=True)
    parser.add_argument("file", type=Path)
    parser.add_argument("--misses", action="store_true", help="show what is missed (-) and found wrongly (+)")
    args = parser.parse_args(argv)
    sentences = read_labelled(args.file)
    counts = count(Analyser.load(args.language, progress=True), sentences, show=args.misses)
    print(f"{f'{len(sentences)} sentences':16}{'names':>6}{'precision':>11}{'recall':>8}")
    for name, each in counts.items():
        precision, recall = (each["right"] / (each[total] or 1) for total in ("found", "labelled"))
        print(f"{name:16}{each['labelled']:6}{precision:11.1%}{recall:8.1%}")


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(str(error))
