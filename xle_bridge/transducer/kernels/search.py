# cython: boundscheck=True, wraparound=False, initializedcheck=False, annotation_typing=False
"""The search through a network. It runs as it stands, and `search.pxd` gives it C types.

Compiled or not, every index into a network's arrays is checked, so nothing outside damaged ones is read.

The search waits mostly for memory, so `lay_out` turns the arcs into steps that lie in the order in which they
are met. A step is two numbers: a mask of the next two letters with which it can lead to a result, and the
places of its label and of its target's first step. A label is a run of numbers: what it reads, the arc's two
symbols, whether one is a flag, and the length and characters of what it writes.
"""

from __future__ import annotations

from array import array

from xle_bridge.errors import InputError
from xle_bridge.transducer.flags import NOTHING_SET, is_flag, obey
from xle_bridge.transducer.network import EPSILON, IDENTITY, UNKNOWN

# A path is in UTF-8, and this stands before and after each symbol of several characters.
MARK = "\0"

# What a label reads or writes is a character's code, or one of these. A symbol of several characters has a
# code from _LONG downwards, which tells the bits of its first two.
_NOTHING, _FLAG, _OTHER, _ACCEPT, _LONG = -1, -2, -3, -4, -5
# In each half of a mask the letters share 30 bits, and one more is for the end of the text.
_ANY_LETTER, _END, _HALF = (1 << 30) - 1, 1 << 30, 31
_ANYTHING, _LAST_STEP = (1 << 62) - 1, 1 << 62
_LONGEST_CHAIN = 32
# A search that takes more steps than this for each letter and result starts to remember where it has been.
_CAREFREE_STEPS, _MOST_STEPS = 200, 1000
_FEW_RESULTS = 16
_MOST_CHANGES = 20_000


def lay_out(
    symbols: list[str], offsets: array[int], arcs: array[int], finals: bytearray, side: int
) -> tuple[array[int], array[int], bool]:
    """The steps and labels for reading one side, and whether some loop reads nothing.

    `arcs` holds the upper symbol, the lower symbol and the target of each arc.
    """
    count = len(finals)
    codes = array("i", map(_code, symbols))
    ahead = array("q", [0]) * count
    has_loops = _look_ahead(codes, offsets, arcs, finals, side, ahead)
    steps = table = array("q", [0]) * (2 * (offsets[count] + count))
    labels = array("i", [_ACCEPT, 0, 0, 0, 0])
    known: dict[tuple[int, ...], int] = {}
    places, waiting = array("i", [-1]) * count, array("i", [0]) * (offsets[count] + 1)
    size, top = 0, 1
    while top:
        top -= 1
        state = waiting[top]
        if places[state] >= 0:
            continue
        places[state] = size
        for arc in range(offsets[state], offsets[state + 1]):
            key: tuple[int, ...] = (arcs[3 * arc + side], arcs[3 * arc + 1 - side])
            target = arcs[3 * arc + 2]
            steps[size] = _mask(codes[arcs[3 * arc + side]], ahead[target])
            # The step takes in the arcs after it that leave no choice and only write.
            while offsets[target + 1] - offsets[target] == 1 and len(key) < _LONGEST_CHAIN:
                read, write = arcs[3 * offsets[target] + side], arcs[3 * offsets[target] + 1 - side]
                if codes[read] != _NOTHING or codes[write] == _FLAG or finals[target] or ahead[target] < 0:
                    break
                key, target = (*key, write), arcs[3 * offsets[target] + 2]
            if key not in known:
                known[key] = len(labels)
                labels.extend(_label(symbols, key, side))
            label = known[key]
            steps[size + 1], waiting[top] = label << 32 | target, target
            size, top = size + 2, top + 1
        if finals[state] or places[state] == size:
            steps[size] = _END if finals[state] else 0
            size += 2
        steps[size - 2] |= _LAST_STEP
    for arc in range(1, size, 2):
        steps[arc] = steps[arc] >> 32 << 32 | places[steps[arc] & 0x7FFFFFFF]
    return table[:size], labels, has_loops


def _code(symbol: str) -> int:
    if len(symbol) == 1:
        return ord(symbol)
    if symbol in (IDENTITY, UNKNOWN):
        return _OTHER
    if symbol == EPSILON or is_flag(symbol):
        return _FLAG if symbol else _NOTHING
    return _LONG - ord(symbol[0]) % 30 - 30 * (ord(symbol[1]) % 30)


def _label(symbols: list[str], key: tuple[int, ...], side: int) -> list[int]:
    """`key` has the symbol that is read, then those that are written."""
    read = _code(symbols[key[0]])
    output: list[int] = []
    for number in key[1:]:
        code = _code(symbols[number])
        if code <= _LONG:
            output.extend(map(ord, MARK + symbols[number] + MARK))
        elif symbols[number] == UNKNOWN:
            output.append(ord("?"))
        elif code >= 0 or (code == _OTHER and read == _OTHER and not output):
            output.append(code)
    has_flag = _FLAG in (read, _code(symbols[key[1]]))
    return [_NOTHING if read == _FLAG else read, key[side], key[1 - side], has_flag, len(output), *output]


def _look_ahead(
    codes: array[int], offsets: array[int], arcs: array[int], finals: bytearray, side: int, ahead: array[int]
) -> bool:
    """Give each state the union of its arcs' masks; or -1, all bits, after a loop that reads nothing."""
    count = len(finals)
    entering, order = array("i", [0]) * count, array("i", [0]) * count
    for arc in range(offsets[count]):
        entering[arcs[3 * arc + 2]] += _FLAG <= codes[arcs[3 * arc + side]] <= _NOTHING
    ordered = done = 0
    for state in range(count):
        ahead[state] = -1
        if entering[state] == 0:
            order[ordered], ordered = state, ordered + 1
    # Order the states so that each arc that reads nothing leads onwards.
    while done < ordered:
        state, done = order[done], done + 1
        ahead[state] = _END if finals[state] else 0
        for arc in range(offsets[state], offsets[state + 1]):
            if _FLAG <= codes[arcs[3 * arc + side]] <= _NOTHING:
                entering[arcs[3 * arc + 2]] -= 1
                if entering[arcs[3 * arc + 2]] == 0:
                    order[ordered], ordered = arcs[3 * arc + 2], ordered + 1
    # The first sweep settles the next letters, and the second those after them.
    for done in range(2 * ordered):
        state = order[ordered - 1 - done % ordered]
        for arc in range(offsets[state], offsets[state + 1]):
            ahead[state] |= _mask(codes[arcs[3 * arc + side]], ahead[arcs[3 * arc + 2]])
    return ordered < count


def _mask(code: int, after: int) -> int:
    if code <= _LONG:
        second = 1 << (_LONG - code) // 30
        return second << _HALF | 1 << (_LONG - code) % 30
    if _FLAG <= code <= _NOTHING:
        return after & _ANYTHING
    return (after & (_ANY_LETTER | _END)) << _HALF | (_ANY_LETTER if code == _OTHER else 1 << abs(code) % 30)


class Walker:
    """Finds what a network writes for a text, from what `lay_out` gave. Each thread needs its own."""

    def __init__(self, symbols: list[str], steps: memoryview, labels: memoryview, has_loops: bool, side: int):
        self._symbols, self._alphabet = symbols, set(symbols)
        self._steps, self._labels, self._has_loops, self._side = steps, labels, has_loops, side
        self._forget_settings()
        self._wanted, self._text = array("q"), array("i")
        self._stack, self._trail, self._output = array("i"), array("i"), array("i")
        self._bytes = bytearray()

    def paths(self, text: str, limit: int) -> list[bytes]:
        """At most `limit` distinct outputs. A loop that reads nothing is not gone round."""
        try:
            return self._search(text, limit) if self._begin(text) else []
        except (IndexError, ValueError):
            raise InputError("the network is damaged: a step points outside it") from None

    def _begin(self, text: str) -> bool:
        if len(self._changes) > _MOST_CHANGES:
            self._forget_settings()
        length = len(text)
        if len(self._text) <= length:
            self._wanted, self._text = array("q", [0]) * (length + 64), array("i", [0]) * (length + 64)
        position = 0
        for letter in text:
            self._text[position], position = ord(letter), position + 1
        self._wanted[length] = wanted = _END
        for position in range(length - 1, -1, -1):
            self._wanted[position] = wanted = _mask(self._text[position], wanted)
            if self._text[position] == 0:
                return False
        return True

    def _search(self, text: str, limit: int) -> list[bytes]:
        results: list[bytes] = []
        distinct: set[bytes] | None = None
        seen: set[tuple[int, int, int, bytes]] | None = None
        dead: set[tuple[int, int, int]] | None = None
        place = position = written = setting = depth = top = steps = found = 0
        length = len(text)
        # Ambiguity can grow exponentially with the length of a text, so the search has a bound too.
        most_steps = _MOST_STEPS * (limit + length)
        arrived = not (self._has_loops and self._goes_round(0, 0, 0, 0))
        while True:
            wanted = self._wanted[position]
            while arrived:
                mask = self._steps[place]
                if mask & wanted == wanted:
                    top = self._push(top, place, position, written, setting, depth)
                place, arrived = place + 2, mask < _LAST_STEP
            if top == 0 or steps > most_steps or len(results) >= limit:
                return results
            top, steps = top - 5, steps + 1
            place, position, written = self._stack[top], self._stack[top + 1], self._stack[top + 2]
            setting, depth = self._stack[top + 3], self._stack[top + 4]
            if place < 0:
                # All that follows this state is done, and `written` is how much had been found before it.
                if dead is not None and found == written:
                    dead.add((-1 - place, position, setting))
                continue
            label, place = self._steps[place + 1] >> 32, self._steps[place + 1] & 0x7FFFFFFF
            read, start = self._labels[label], position
            if read >= 0:
                if self._text[position] != read:
                    continue
                position += 1
            elif read == _ACCEPT:
                path, found = self._path(written), found + 1
                if distinct is None and len(results) > _FEW_RESULTS:
                    distinct = set(results)
                if path not in (results if distinct is None else distinct):
                    results.append(path)
                    if distinct is not None:
                        distinct.add(path)
                continue
            elif read != _NOTHING and (position := self._read(read, label, text, position)) == start:
                continue
            if self._labels[label + 3] and (setting := self._obey(setting, label)) < 0:
                continue
            if self._has_loops and self._goes_round(depth := depth + 1, place, position, setting):
                continue
            written = self._write(label, written, self._text[start])
            if steps > _CAREFREE_STEPS and dead is None and steps > _CAREFREE_STEPS * (length + len(results)):
                dead, seen = set(), set()
            if dead is not None and seen is not None:
                if (place, position, setting) in dead:
                    continue
                visit = (place, position, setting, self._path(written))
                if visit in seen:
                    found += 1
                    continue
                seen.add(visit)
                # Within a loop, a state may fail only because of the way by which it was reached.
                if position > start or not self._has_loops:
                    top = self._push(top, -1 - place, position, found, setting, depth)
            arrived = True

    def _push(self, top: int, place: int, position: int, written: int, setting: int, depth: int) -> int:
        if top + 5 > len(self._stack):
            self._stack = _longer(self._stack)
        self._stack[top + 4], self._stack[top + 3], self._stack[top + 2] = depth, setting, written
        self._stack[top + 1], self._stack[top] = position, place
        return top + 5

    def _read(self, read: int, label: int, text: str, position: int) -> int:
        """The position after a long symbol or one outside the alphabet; the same one if there is none."""
        if read == _OTHER:
            return position + (text[position] not in self._alphabet)
        symbol = self._symbols[self._labels[label + 1 + self._side]]
        return position + len(symbol) * text.startswith(symbol, position)

    def _write(self, label: int, written: int, copied: int) -> int:
        for index in range(label + 5, label + 5 + self._labels[label + 4]):
            if written == len(self._output):
                self._output = _longer(self._output)
                self._bytes = bytearray(4 * len(self._output))
            code = self._labels[index]
            self._output[written] = copied if code < 0 else code
            written += 1
        return written

    def _path(self, written: int) -> bytes:
        """The output in UTF-8."""
        size, encoded = 0, self._bytes
        # `_write` has made room for four bytes a character.
        for index in range(written):
            code = self._output[index]
            if code < 0x80:
                encoded[size], size = code, size + 1
            elif code < 0x800:
                encoded[size], encoded[size + 1], size = 0xC0 | code >> 6, 0x80 | code & 0x3F, size + 2
            elif code < 0x10000:
                encoded[size], encoded[size + 1] = 0xE0 | code >> 12, 0x80 | code >> 6 & 0x3F
                encoded[size + 2], size = 0x80 | code & 0x3F, size + 3
            else:
                for byte in chr(code).encode("utf-8"):
                    encoded[size], size = byte, size + 1
        return bytes(encoded[:size])

    def _goes_round(self, depth: int, place: int, position: int, setting: int) -> bool:
        """Note the state on the path's trail, and say whether it was there since the last letter."""
        at = 3 * depth
        if at + 3 > len(self._trail):
            self._trail = _longer(self._trail)
        self._trail[at], self._trail[at + 1], self._trail[at + 2] = position, place, setting
        while at > 0 and self._trail[at - 3] == position:
            at -= 3
            if self._trail[at + 1] == place and self._trail[at + 2] == setting:
                return True
        return False

    def _obey(self, setting: int, label: int) -> int:
        """The number of the flags' setting after a step, or -1 if they block it."""
        if (setting, label) not in self._changes:
            after = obey(self._settings[setting], self._symbols[self._labels[label + 1 + self._side]])
            if after is not None and after not in self._numbers:
                self._numbers[after] = len(self._settings)
                self._settings.append(after)
            self._changes[setting, label] = -1 if after is None else self._numbers[after]
        return self._changes[setting, label]

    def _forget_settings(self) -> None:
        self._settings, self._numbers = [NOTHING_SET], {NOTHING_SET: 0}
        self._changes: dict[tuple[int, int], int] = {}


def _longer(numbers: array[int]) -> array[int]:
    return array("i", bytes(numbers) * 2 + bytes(1024))
