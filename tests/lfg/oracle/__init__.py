"""The test oracle of the packed solver: it lists every analysis, and checks each when the sentence is done.

It shares the chart and the sorting of schemata with the product, and nothing of the solving.
"""

from xle_bridge.lfg.chart import Chart
from xle_bridge.lfg.optimality import Ranking
from xle_bridge.lfg.results import Solution
from xle_bridge.lfg.rules import Rules
from xle_bridge.lfg.solver.budget import Budget
from xle_bridge.lfg.words import WordFinder

from .extracting import Extractor
from .forest import Forest
from .state import Attributes


def solve(grammar, sentence, seconds=10):
    """The optimal solutions and the suboptimal ones."""
    budget, ranking, attributes = Budget(seconds), Ranking(grammar.config), Attributes(grammar.config)
    words, rules = WordFinder(grammar).words(sentence), Rules(grammar)
    root = Chart(rules, words, grammar.root_category).fill(budget)
    for forbidden in ranking.passes if root else ():
        solutions = []
        for state, tree in Forest(words, attributes, forbidden, budget).solutions(root):
            extractor = Extractor(state, attributes, sorted({word.position for word in tree.words()}))
            solutions.append(Solution(sentence, tree, state.marks, extractor.structure))
        if solutions:
            best = min(ranking.cost(each.marks) for each in solutions)
            optimal = [each for each in solutions if ranking.cost(each.marks) == best]
            return optimal, [each for each in solutions if ranking.cost(each.marks) != best]
    return [], []
