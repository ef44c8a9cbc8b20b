"""The links between words that a solution's f-structure gives."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence

from xle_bridge.lfg.output.dependencies.mapping import CUT, NO_LINK, Mapping, Node, first_result
from xle_bridge.lfg.output.dependencies.tree import DependencyTree
from xle_bridge.lfg.output.words import WrittenWord
from xle_bridge.lfg.results import Solution
from xle_bridge.lfg.structures import FStructure, SemanticForm, reachable

# A member of a coordination, in the place of a function's name.
_CONJUNCT = "$"
_PIECE, _LATER_PIECES = "FIRST", "REST"
_PARTS_OF_A_VERB = ("aux", "compound")
_Dependent = tuple[str, FStructure]


class Linker:
    """It adds to `tree` the links inside each piece of a solution. A complete parse is one piece."""

    def __init__(
        self, solution: Solution, words: Sequence[WrittenWord], mapping: Mapping, tree: DependencyTree
    ) -> None:
        self._mapping, self._tree = mapping, tree
        self._tokens: dict[int, WrittenWord] = {}
        for word in words:
            if word.token is not None and (first := self._tokens.setdefault(word.token, word)) is not word:
                tree.add(word, first, "punct" if word.upos == "PUNCT" else "fixed")
        # The structures of the nodes above each token, lowest first, and where each structure starts.
        self._above: dict[int, list[FStructure]] = defaultdict(list)
        self._starts: dict[FStructure, int] = {}
        for node in reversed(list(solution.tree.walk())):
            structure = solution.fstructure_of(node)
            for token in solution.tokens_of(node):
                self._above[token].append(structure)
                self._starts[structure] = min(token, self._starts.get(structure, token))
        self._pieces = _pieces(solution.fstructure)
        self._is_complete = self._pieces == [solution.fstructure]
        self._cut: dict[WrittenWord, FStructure] = {}
        self._own = self._own_words(solution.fstructure)
        self._dependents: dict[FStructure, list[_Dependent]] = {}
        self._heads: dict[FStructure, WrittenWord] = {}
        # The words that keep their other dependents, though one has taken their place.
        self._keepers: dict[FStructure, WrittenWord] = {}
        self._proposed: list[tuple[WrittenWord, WrittenWord, str]] = []

    def link(self) -> dict[WrittenWord, FStructure]:
        """Add the links, and give the head word of each piece with the piece's structure."""
        self._choose_holders()
        for structure in reversed(self._dependents):
            self._link_dependents(structure)
        tops = {self._heads[piece]: piece for piece in self._pieces if piece in self._heads}
        tops = self._cut | {word: self._stands_for(word, piece) for word, piece in tops.items()}
        # One word may head several structures. Its outermost link is the one that holds.
        for dependent, head, relation in reversed(self._proposed):
            if dependent not in tops:
                self._tree.add(dependent, head, relation)
        for token, word in self._tokens.items():
            if word not in tops and word not in self._tree.links:
                self._link_marker(word, self._above[token])
        return tops

    def _stands_for(self, word: WrittenWord, piece: FStructure) -> FStructure:
        """A clause without a verb is no clause once its subject is cut off."""
        is_broken = piece not in self._own and any(
            each in self._cut.values() for _, each in self._dependents[piece]
        )
        return word.structure if is_broken and word.structure else piece

    def _own_words(self, root: FStructure) -> dict[FStructure, WrittenWord]:
        """A word stands for the structures whose PRED it gives, but not for a pronoun that it implies."""
        given = [
            (structure, meaning.token)
            for structure in reachable(root)
            if isinstance(meaning := structure.attributes.get("PRED"), SemanticForm)
            and meaning.token in self._tokens
            and not first_result(self._mapping.unspoken, Node(None, structure))
        ]
        own = {each: self._tokens[token] for each, token in given if each in self._above[token]}
        taken = set(own.values())
        for structure, token in given:
            if (word := self._tokens[token]) not in taken and word.upos != "PUNCT":
                own[structure] = word
                taken.add(word)
        return own

    def _parts(self, structure: FStructure, function: str, seen: set[FStructure]) -> Iterator[_Dependent]:
        """It looks through what only groups dependents, such as SPEC and the set of adjuncts."""
        members = [each for each in structure.members if isinstance(each, FStructure)]
        parts = [(function, each) for each in sorted(members, key=lambda each: self._starts.get(each, 0))]
        parts += [(name, each) for name, each in structure.attributes.items() if isinstance(each, FStructure)]
        for name, part in parts:
            if part in self._starts or "PRED" in part.attributes:
                yield name, part
            elif part not in seen:
                seen.add(part)
                yield from self._parts(part, name, seen)

    def _choose_holders(self) -> None:
        """A shared structure depends on its highest holder, and among conjuncts on the first."""
        waiting = deque[tuple[FStructure | None, str, FStructure]]((None, "", each) for each in self._pieces)
        last_resorts = deque[tuple[FStructure | None, str, FStructure]]()
        while waiting or last_resorts:
            holder, function, structure = (waiting or last_resorts).popleft()
            if structure in self._dependents:
                continue
            self._dependents[structure] = []
            if holder:
                self._dependents[holder].append((function, structure))
            for name, part in self._parts(structure, _CONJUNCT, set()):
                nodes = Node(self._own.get(part), part), Node(self._own.get(structure), structure)
                is_weak = first_result(self._mapping.functions, *nodes, name) == NO_LINK
                (last_resorts if is_weak else waiting).append((structure, name, part))

    def _link_dependents(self, structure: FStructure) -> None:
        mapping, own = self._mapping, self._own.get(structure)
        dependents = [
            (function, Node(self._heads[part], part), self._heads[part])
            for function, part in self._dependents[structure]
            if part in self._heads
        ]
        dependents.sort(key=lambda each: each[2].index)
        conjuncts = [word for function, _, word in dependents if function == _CONJUNCT]
        head = own
        if own:
            head = self._promoted(own, structure, dependents)
        elif conjuncts:
            head = conjuncts[-mapping.last_conjunct_heads]
        else:
            head = self._heir(structure, [(function, word) for function, _, word in dependents])
        if head is None:
            return
        self._heads[structure] = head
        holder = Node(own or head, structure)
        for function, node, word in dependents:
            if word is head:
                continue
            if not self._is_complete and first_result(mapping.doubtful, node, holder, function) == CUT:
                self._cut[word] = node.structure or structure
                continue
            relation = (
                "conj" if function == _CONJUNCT else first_result(mapping.functions, node, holder, function)
            )
            self._propose(
                word, self._keepers.get(structure, head), "dep" if relation == NO_LINK else relation
            )

    def _promoted(
        self, own: WrittenWord, structure: FStructure, dependents: Sequence[tuple[str, Node, WrittenWord]]
    ) -> WrittenWord:
        """Find the dependent that takes the place of a structure's own word, or else give that word."""
        for function, node, word in dependents:
            others = [name for name, value in structure.attributes.items() if value is node.structure]
            result = first_result(self._mapping.promotions, node, Node(own, structure), function, *others)
            if result not in ("", NO_LINK):
                relation, _, keeps = result.partition(" ")
                self._propose(own, word, relation)
                if keeps:
                    self._keepers[structure] = own
                return word
        return own

    def _propose(self, dependent: WrittenWord, head: WrittenWord, relation: str) -> None:
        if dependent is not head:
            self._proposed.append((dependent, head, relation))

    def _heir(self, structure: FStructure, dependents: list[tuple[str, WrittenWord]]) -> WrittenWord | None:
        heirs = [word for name in self._mapping.heirs for function, word in dependents if function == name]
        if heirs:
            return heirs[0]
        markers = [
            word
            for word in self._tokens.values()
            if word.structure is structure and word.upos != "PUNCT" and word not in self._own.values()
        ]
        words = [word for _, word in dependents] or markers
        return words[-self._mapping.head_final] if words else None

    def _link_marker(self, word: WrittenWord, above: list[FStructure]) -> None:
        for structure in above:
            head = self._heads.get(structure)
            if head is None or head is word:
                continue
            relation = first_result(self._mapping.markers, Node(word, word.structure), Node(head, structure))
            if relation.partition(":")[0] in _PARTS_OF_A_VERB:
                head = self._keepers.get(structure, head)
            conjuncts = [
                self._heads[part]
                for function, part in self._dependents[structure]
                if function == _CONJUNCT and part in self._heads
            ]
            later = [each for each in conjuncts if each.index > word.index]
            if later and (relation == "cc" or len(later) < len(conjuncts)):
                head = later[0]
            if self._tree.add(word, head, relation):
                return


def _pieces(root: FStructure) -> list[FStructure]:
    pieces: list[FStructure] = []
    rest: object = root
    while isinstance(rest, FStructure) and isinstance(first := rest.attributes.get(_PIECE), FStructure):
        if first in pieces:
            break
        pieces.append(first)
        rest = rest.attributes.get(_LATER_PIECES)
    return pieces or [root]
