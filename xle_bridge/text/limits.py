"""How much input the product takes. docs/limits.md gives the reasons and what happens past each limit."""

from __future__ import annotations

# Characters in one token. A longer one has no analysis.
LONGEST_WORD = 1000
# Analyses of one word that are looked for.
MOST_ANALYSES = 500
# Bytes in a file that is read whole. A corpus is read piece by piece, and may have any size.
LARGEST_FILE = 256 * 2**20
# Characters in one line of a corpus.
LONGEST_LINE = 20_000_000
