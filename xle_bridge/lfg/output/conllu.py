"""A sentence as a tree of Universal Dependencies, in CoNLL-U."""

from __future__ import annotations

from pathlib import Path

from xle_bridge.lfg.output.dependencies.functions import Linker
from xle_bridge.lfg.output.dependencies.mapping import Node, first_result, load_mapping
from xle_bridge.lfg.output.dependencies.pieces import Joiner
from xle_bridge.lfg.output.dependencies.tree import DependencyTree
from xle_bridge.lfg.output.view import WHOLE, View
from xle_bridge.lfg.output.words import WordReader, WrittenWord
from xle_bridge.lfg.results import ParseResult, Solution
from xle_bridge.morphology.output.conllu import columns
from xle_bridge.text.normalising import composed
from xle_bridge.xle.export.companions import MAPPING_FILE, MAPPING_IN_BUNDLE


class ConlluWriter:
    """Without a `mapping` file it uses the grammar's own, if there is one."""

    def __init__(self, reader: WordReader, mapping: Path | None = None, view: View = WHOLE) -> None:
        self._mapping = load_mapping(mapping or reader.companion(MAPPING_FILE, MAPPING_IN_BUNDLE))
        self._reader, self._view = reader, view

    def dumps(self, result: ParseResult, solution: Solution | None, sentence_id: str = "1") -> str:
        """Write one sentence, from one of the result's solutions or from its words alone."""
        sentence = composed(" ".join(result.sentence.split()))
        words, tree = self._reader.words(sentence, solution), DependencyTree()
        for word in words:
            word.upos = word.upos or first_result(self._mapping.upos, Node(word, word.structure))
        pieces = Linker(solution, words, self._mapping, tree).link() if solution else {}
        root = next(iter(pieces), None) if solution and not result.fragments and len(pieces) == 1 else None
        Joiner(words, pieces, self._mapping, tree).join(root)
        state = "none" if solution is None else "fragments" if result.fragments else "full"
        comments = [f"# sent_id = {sentence_id}", f"# text = {sentence}", f"# parse = {state}"]
        return "\n".join([*comments, *(_row(word, tree, self._view) for word in words)]) + "\n\n"


def _row(word: WrittenWord, tree: DependencyTree, view: View) -> str:
    link = tree.links.get(word)
    head, relation = (link.head.index + 1, link.relation) if link else (0, "root")
    is_auxiliary = word.upos == "VERB" and relation.partition(":")[0] in ("aux", "cop")
    has_features = not view.only or "fstructure" in view.only
    morphology = columns(
        word.lemma if view.has_fstructure else "",
        "AUX" if is_auxiliary else word.upos,
        "".join(word.tags) * has_features,
        {name: value for name, value in word.feats.items() if has_features and name not in view.hidden},
    )
    misc = "_" if word.has_space_after else "SpaceAfter=No"
    return "\t".join([str(word.index + 1), composed(word.form), *morphology, str(head), relation, "_", misc])
