"""The word forms and names that the source packages hold."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from tools import source_packages as packages

TESSERACT = packages.Package(
    "debian",
    "tesseract-ocr-mar=1:4.1.0-2",
    "tesseract-ocr-mar_*4.1.0-2_all.deb",
    "432813e8c5dd7834de32958d2c3dc0a8ba3cfc3da495e40cfe12e37219a3fe4f",
)
_CLDR = """
import json
from babel import Locale
marathi = Locale("mr")
cities = [zone.get("city", "") for zone in marathi.time_zones.values()]
print(json.dumps({"+place": [*marathi.territories.values(), *cities], "": [*marathi.languages.values()]}))
"""
_GIVEN_NAMES = {"first_names_male": "null-m", "first_names_female": "null-f", "last_names": "null"}


class Sources:
    def __init__(self, cache: Path) -> None:
        self._babel = packages.unpack(packages.BABEL, cache)
        self._faker = packages.unpack(packages.FAKER, cache) / "faker/providers"
        self._tesseract = packages.unpack(TESSERACT, cache)

    def web_forms(self) -> list[str]:
        return packages.tesseract_words(self._tesseract, "mar")

    def names(self) -> Iterator[tuple[str, str, str]]:
        """Each name of one word, with its paradigm and its labels after +name."""
        # Run in the unpacked Babel, so that an installed version cannot stand in.
        cldr = json.loads(packages.run(sys.executable, "-c", _CLDR, folder=self._babel))
        yield from ((name, "null", label) for label, names in cldr.items() for name in names)
        for locale in ("mr_IN", "hi_IN"):
            tables = packages.string_tables(self._faker / "person" / locale / "__init__.py")
            for table, paradigm in _GIVEN_NAMES.items():
                yield from ((name, paradigm, "+rat") for name in tables[table])
        tables = packages.string_tables(self._faker / "address/hi_IN/__init__.py")
        yield from ((name, "null", "+place") for name in tables["cities"])
