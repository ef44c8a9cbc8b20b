"""A selection as text, for `bank` and `shell`."""

from __future__ import annotations

from xle_bridge.regression.banking.selection import Selection

_SHOWN = 12


def state(selection: Selection) -> str:
    """Say how many solutions are left."""
    total = selection.total
    if selection.is_unique:
        return "one reading" + f" in {total} solutions" * (total > 1)
    return f"{'at most ' * (not selection.is_exact)}{total:,} solutions"


def dumps(selection: Selection, *, everything: bool = False) -> str:
    """List the choices so far, and the numbered discriminants that are left."""
    looked_at, found = len(selection.candidates), selection.discriminants
    lines = [f"  {choice}" for choice in selection.choices]
    lines.append(state(selection) + " left" * bool(selection.choices))
    if found and not selection.is_listed:
        lines[-1] += f"; these facts tell the first {looked_at} apart"
    shown = found if everything else found[:_SHOWN]
    lines += [f"{n:4}  {fact}  ({count} of {looked_at})" for n, (fact, count) in enumerate(shown, 1)]
    lines += [f"      and {len(found) - len(shown)} more"] * (len(shown) < len(found))
    return "\n".join(lines)
