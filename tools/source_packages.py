"""The pinned source packages, fetched by name with pip and apt."""

import argparse
import ast
import hashlib
import subprocess
import sys
import tarfile
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from xle_bridge.errors import InputError
from xle_bridge.files.folders import cache_folder


class SourceError(Exception):
    """A source package or a program that unpacks it is missing, or is not the pinned one."""


class Package(NamedTuple):
    registry: str
    requirement: str
    file_pattern: str
    sha256: str


TAMILMORPH = Package(
    "pypi",
    "tamilmorph==0.93",
    "tamilmorph-0.93-*.whl",
    "2e78fe795ae3e6dbba500afbef154d6692e52d6ac6ad0d502c2beea7486a67b8",
)
OPEN_TAMIL = Package(
    "pypi",
    "Open-Tamil==1.1",
    "Open-Tamil-1.1.tar.gz",
    "339623ef6aefbca8e6d8fff3e2901d437f5d9b774576f1eb6c1540fbbe20ebb8",
)
BABEL = Package(
    "pypi",
    "babel==2.18.0",
    "babel-2.18.0-*.whl",
    "e2b422b277c2b9a9630c1d7903c2a00d0830c409c59ac8cae9081c92f1aeba35",
)
FAKER = Package(
    "pypi",
    "faker==40.54.0",
    "faker-40.54.0-*.whl",
    "2dd88ee8cb63a9149e19ef48bdd73879bc3854d8ba2d6c1535e902a762e603f7",
)
TAMIL_NAMES = Package(
    "pypi",
    "tamil-names==0.1.1",
    "tamil_names-0.1.1-*.whl",
    "3e44d5e602dbe16d314fa9003a78ee6eb668fc7599e63383877e40cf775b7c0e",
)
TESSERACT = Package(
    "debian",
    "tesseract-ocr-tam=1:4.1.0-2",
    "tesseract-ocr-tam_*4.1.0-2_all.deb",
    "ddb1ada253912afc35f15c134c8570f6a9fae41067c9861e11dc9e16188097bb",
)


def run(*command: str | Path, folder: Path | None = None, text: str = "") -> str:
    try:
        done = subprocess.run(
            command, cwd=folder, input=text, capture_output=True, encoding="utf-8", check=True
        )
    except FileNotFoundError as error:
        raise SourceError(f"{command[0]} is not installed") from error
    except subprocess.CalledProcessError as error:
        raise SourceError(f"{command[0]} failed: {error.stderr.strip()}") from error
    return done.stdout


def download(package: Package, cache: Path) -> Path:
    cache.mkdir(parents=True, exist_ok=True)
    if not any(cache.glob(package.file_pattern)):
        pip = (sys.executable, "-m", "pip", "download", "--no-deps")
        client = pip if package.registry == "pypi" else ("apt-get", "download")
        run(*client, package.requirement, folder=cache)
    for archive in sorted(cache.glob(package.file_pattern)):
        if hashlib.sha256(archive.read_bytes()).hexdigest() == package.sha256:
            return archive
    raise SourceError(f"{cache}: no file has the checksum pinned for {package.requirement}")


def unpack(package: Package, cache: Path) -> Path:
    """The folder that holds the package's files. Nothing is installed."""
    archive = download(package, cache)
    folder = cache / package.sha256[:12]
    if not folder.exists():
        draft = folder.with_suffix(".part")
        if archive.suffix == ".deb":
            run("dpkg-deb", "--extract", archive, draft)
        elif archive.suffix == ".whl":
            with zipfile.ZipFile(archive) as wheel:
                wheel.extractall(draft)
        else:
            with tarfile.open(archive) as tar:
                tar.extractall(draft, filter="data")
        draft.rename(folder)
    return folder


def tesseract_words(folder: Path, language: str) -> list[str]:
    """The word list inside an unpacked Tesseract language package: web text, with its misspellings."""
    run("combine_tessdata", "-u", next(folder.rglob(f"{language}.traineddata")), folder / "t.")
    run("dawg2wordlist", "t.lstm-unicharset", "t.lstm-word-dawg", "out", folder=folder)
    return (folder / "out").read_text(encoding="utf-8").splitlines()


def string_tables(module: Path) -> dict[str, list[str]]:
    """The strings assigned to each name in a Python module, which is parsed and never run."""
    tables = {}
    for node in ast.walk(ast.parse(module.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
            constants = [c.value for c in ast.walk(node.value) if isinstance(c, ast.Constant)]
            tables[node.targets[0].id] = [value for value in constants if isinstance(value, str)]
    return tables


def query(folder: Path, program: str) -> list[str]:
    """The lines that a program prints, run in an unpacked package so that no installed one stands in."""
    return run(sys.executable, "-X", "utf8", "-c", program, folder=folder).splitlines()


def _cldr(babel: Path, code: str, expression: str) -> list[str]:
    return query(babel, f"import babel; locale = babel.Locale({code!r}); print(*{expression}, sep='\\n')")


def cldr_places(babel: Path, code: str) -> list[str]:
    """The names of countries and cities in a language, from the unpacked Babel."""
    cities = "(zone.get('city', '') for zone in locale.time_zones.values())"
    return _cldr(babel, code, f"[*locale.territories.values(), *{cities}]")


def cldr_languages(babel: Path, code: str) -> list[str]:
    return _cldr(babel, code, "locale.languages.values()")


def derivation_main(description: str, code: str, derive_into: Callable[[Path, Path], dict[str, int]]) -> int:
    """A lexicon script's command line. `derive_into(lexicon, cache)` counts the entries of each kind."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument(
        "--lexicon",
        type=Path,
        default=Path(__file__).resolve().parents[1] / "fst" / code / "lexicon",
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
        counts = derive_into(args.lexicon.resolve(), args.cache.resolve())
    except (SourceError, InputError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    for kind, count in counts.items():
        print(f"derived-{kind}.tsv: {count} entries")
    return 0
