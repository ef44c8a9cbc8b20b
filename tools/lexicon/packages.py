"""The pinned source packages, fetched by name with pip and apt, and unpacked without being installed."""

import hashlib
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

from xle_bridge.errors import InputError
from xle_bridge.files.decoding import read_text
from xle_bridge.files.toml import parse_toml

from .recipe import DATA

_PINS = DATA / "packages.toml"


def run(*command: str | Path, folder: Path | None = None, text: str = "") -> str:
    """What a program prints when it is given `text`."""
    try:
        done = subprocess.run(
            command, cwd=folder, input=text, capture_output=True, encoding="utf-8", check=True
        )
    except FileNotFoundError as error:
        raise InputError(f"{command[0]} is not installed") from error
    except subprocess.CalledProcessError as error:
        raise InputError(f"{command[0]} failed: {error.stderr.strip()}") from error
    return done.stdout


def _download(pin: dict[str, str], cache: Path) -> Path:
    cache.mkdir(parents=True, exist_ok=True)
    if not any(cache.glob(pin["file"])):
        pip = (sys.executable, "-m", "pip", "download", "--no-deps")
        run(*(("apt-get", "download") if pin["file"].endswith(".deb") else pip), pin["version"], folder=cache)
    for archive in sorted(cache.glob(pin["file"])):
        if hashlib.sha256(archive.read_bytes()).hexdigest() == pin["sha256"]:
            return archive
    raise InputError(f"no file has the checksum pinned for {pin['version']}", cache)


def unpack(name: str, cache: Path) -> Path:
    """The folder that holds the files that we read of a package in packages.toml."""
    pin = parse_toml(read_text(_PINS), _PINS)[name]
    folder = cache / str(pin["sha256"])[:12]
    if not folder.exists():
        archive, draft = _download(pin, cache), folder.with_suffix(".part")
        if archive.suffix == ".deb":
            run("dpkg-deb", "--extract", archive, draft)
        elif archive.suffix == ".whl":
            with zipfile.ZipFile(archive) as wheel:
                wheel.extractall(draft)
        else:
            with tarfile.open(archive) as tar:
                tar.extractall(draft, filter="data")
        draft.rename(folder)
    return folder / str(pin.get("folder", ""))
