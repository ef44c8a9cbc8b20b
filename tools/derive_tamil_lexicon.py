"""Derive the Tamil pack's derived-*.tsv lexicons from registry packages.

Needs pip, apt-get, flookup (Debian's foma) and combine_tessdata (Debian's tesseract-ocr).
"""

import sys
from pathlib import Path

from tools.source_packages import derivation_main
from tools.tamil_lexicon.derive import derive, write_derived


def _derive_into(lexicon: Path, cache: Path) -> dict[str, int]:
    derived = derive(lexicon, cache)
    write_derived(lexicon, derived)
    return {kind: len(entries) for kind, entries in derived.items()}


if __name__ == "__main__":
    sys.exit(derivation_main(__doc__, "ta", _derive_into))
