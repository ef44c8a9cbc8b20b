"""Compiling Foma scripts and lexc with the real Foma, and passing on its errors.

Foma goes on after most errors, exits with 0, and miscounts lines. So its messages tell whether a run
failed, and a failed run is repeated with a marker before each statement, to find the places.
"""

from __future__ import annotations

import re
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from xle_bridge.errors import InputError, Place, raise_any
from xle_bridge.files.decoding import read_bytes, read_text
from xle_bridge.transducer.formats import foma, programs
from xle_bridge.transducer.formats.statements import Statement, lexc_slips, statements, undefined_names
from xle_bridge.transducer.network import Network

_ERROR = re.compile(
    r"\*\*\*(?!Warning).*|Error (?:opening|reading|writing) .*|Error: LHS.*"
    r"|Fatal error.*|.*File (?:format )?error.*|Not enough networks.*"
    r"|UTF-8 BOM.*|Invalid value.*|invalid regex.*"
)
_LEXC_ERROR = re.compile(r"\*\*\*Syntax error on line (\d+)")
_NOT_A_MESSAGE = ("defined ", "redefined ", "Opening file", "Writing ")
_MARKER = "xle-bridge-statement "
_END = "xle-bridge-end"


def compile_lexc(path: Path, note: Callable[[str], None]) -> Network:
    """The network of a lexc file. `note` is given warnings, each with its place."""
    with tempfile.TemporaryDirectory() as folder:
        # Foma refuses a byte-order mark, and reads only UTF-8.
        (copy := Path(folder, "copy.lexc")).write_text(read_text(path), encoding="utf-8")
        command = Statement(f"read lexc {copy}", Place(str(path), 1), (path,))
        return _compile(path, command.text, [command], note)


def compile_script(path: Path, note: Callable[[str], None]) -> Network:
    """The network that a script leaves on top of the stack, or else the last that it saves.

    The script is run in its own folder, and may do anything that a program can.
    """
    text = re.split(r"(?m)^[ \t]*(?:quit|exit|bye)[ \t;]*$", read_text(path))[0]
    return _compile(path, text, list(statements(path)), note)


def _compile(path: Path, text: str, parts: list[Statement], note: Callable[[str], None]) -> Network:
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder, "result.fst")
        out, err = _run(path, text, result)
        own_output, has_ended, _ = out.partition(_END)
        if any(_errors(own_output + "\n" + err)) or not has_ended:
            raise_any(
                _located_errors(path, parts, result) or _unlocated_errors(path, own_output + "\n" + err)
            )
        _warn(parts, note)
        saved = re.findall(r"(?m)^Writing to file (.*)\.$", own_output)
        if not result.is_file() and not saved:
            message = "the script leaves no network on the stack; end it with a line such as `regex Grammar;`"
            raise InputError(message, path)
        networks = foma.loads(read_bytes(result if result.is_file() else path.parent / saved[-1]), path)
    if len(networks) > 1:
        note(f"{path}: the script leaves {len(networks)} networks on the stack, and the last one is used")
    return networks[-1]


def _run(path: Path, text: str, result: Path) -> tuple[str, str]:
    script = result.with_name("script.foma")
    script.write_text(text + "\n", encoding="utf-8")
    commands = [f"source {script}", f"echo {_END}", f"save stack {result}"]
    done = programs.run(
        ["foma", "-q", *(each for text in commands for each in ("-e", text)), "-s"], path, path.parent
    )
    out, err = (stream.decode(errors="replace") for stream in (done.stdout, done.stderr))
    return out, err + ("\nFatal error: Foma crashed" if done.returncode < 0 else "")


def _errors(output: str) -> Iterator[str]:
    for line in output.splitlines():
        if not line.startswith(_NOT_A_MESSAGE) and (error := _ERROR.search(line)):
            yield error[0].lstrip("*").strip() if not _LEXC_ERROR.match(error[0]) else error[0]


def _located_errors(path: Path, parts: list[Statement], result: Path) -> list[InputError]:
    # Foma buffers its standard output, so each stream gets markers of its own.
    marked = (
        f"echo {_MARKER}{number}\nsystem echo {_MARKER}{number} >&2\n{part.text}"
        for number, part in enumerate(parts)
    )
    out, err = _run(path, "\n".join(marked), result)
    found: dict[int, InputError] = {}
    for stream in (err, out.partition(_END)[0]):
        _, *pieces = re.split(rf"{_MARKER}(\d+)", stream)
        for number, output in zip(map(int, pieces[::2]), pieces[1::2], strict=True):
            for message in _errors(output):
                found.setdefault(number, _error_at(parts[number], message))
    if not found and parts and _END not in out and not parts[-1].is_finished:
        return [parts[-1].place.error("this statement does not end; a ; or a closing quote is missing")]
    # What follows the first error is mostly its consequence.
    errors = [found[number] for number in sorted(found)]
    return errors[:1] + [error for error in errors[1:] if "Not enough networks" not in error.message]


def _error_at(part: Statement, message: str) -> InputError:
    if (in_lexc := _LEXC_ERROR.match(message)) and part.files:
        lines, line = read_text(part.files[0]).split("\n"), int(in_lexc[1])
        cause = "Foma: syntax error" + "".join(message.partition(" at ")[1:])
        return InputError(cause, part.files[0], line, source_line=lines[min(line, len(lines)) - 1])
    message = re.sub(r" on line \d+\. Aborting", "", message)
    if "BOM" in message and part.files:
        return InputError("Foma refuses a byte-order mark; save this as UTF-8 without one", part.files[0], 1)
    if "Error opening" in message and part.is_lexc and part.files and b"\0" in read_bytes(part.files[0]):
        return InputError("Foma cannot read UTF-16; save this as UTF-8", part.files[0], 1)
    if part.is_lexc and part.files and "syntax error" in message:
        return InputError(f"Foma: in a regular expression, {message}", part.files[0])
    return InputError(f"Foma: {message}", *part.place, source_line=part.text.split("\n")[0])


def _unlocated_errors(path: Path, output: str) -> list[InputError]:
    messages = [*dict.fromkeys(_errors(output))] or ["it stopped before the end of the script"]
    return [InputError(f"Foma: {message}", path) for message in messages]


def _warn(parts: list[Statement], note: Callable[[str], None]) -> None:
    for path in dict.fromkeys(part.files[0] for part in parts if part.is_lexc and part.files):
        for slip in lexc_slips(path):
            note(str(slip))
    for slip in undefined_names(parts):
        note(str(slip))
