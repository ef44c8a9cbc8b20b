"""Derive the Tamil pack's derived-*.tsv lexicons from registry packages.

Needs pip, apt-get, flookup (Debian's foma) and combine_tessdata (Debian's tesseract-ocr).
"""

import argparse
import sys
from pathlib import Path

from source_packages import SourceError
from tamil_lexicon.derive import derive, write_derived

from xle_bridge.errors import InputError
from xle_bridge.text.files import cache_folder


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--lexicon",
        type=Path,
        default=Path(__file__).resolve().parents[1] / "fst/ta/lexicon",
        help="the folder with the written lexicons, which gets the derived ones",
    )
    parser.add_argument(
        "--cache",
        type=Path,
        default=cache_folder() / "lexicon-sources",
        help="where the source packages are kept (default: %(default)s)",
    )
    args = parser.parse_args()
    try:
        derived = derive(args.lexicon, args.cache.resolve())
        write_derived(args.lexicon, derived)
    except (SourceError, InputError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    for kind, entries in derived.items():
        print(f"derived-{kind}.tsv: {len(entries)} entries")
    return 0


if __name__ == "__main__":
    sys.exit(main())
