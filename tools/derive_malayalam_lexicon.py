"""Derive the Malayalam pack's derived-*.tsv lexicons from registry packages.

Needs pip, apt-get, fst-print (Debian's sfst) and combine_tessdata (Debian's tesseract-ocr).
"""

import sys
from pathlib import Path

from tools.malayalam_lexicon.derive import derive
from tools.malayalam_lexicon.entries import write_derived
from tools.malayalam_lexicon.sources import Sources
from tools.source_packages import derivation_main
from xle_bridge.metamorph.pack.settings import read_settings


def _derive_into(lexicon: Path, cache: Path) -> dict[str, int]:
    derived = derive(lexicon.parent, Sources(cache, read_settings(lexicon.parent).normalise))
    write_derived(lexicon, derived)
    return {kind: len(entries) for kind, entries in derived.items()}


if __name__ == "__main__":
    sys.exit(derivation_main(__doc__, "ml", _derive_into))
