"""The terms that listed and packed Prolog output have in common."""

from __future__ import annotations


def quoted(text: str) -> str:
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"


def attribute(holder: str, name: str, value: str) -> str:
    return f"eq({'proj' if name.endswith('::') else 'attr'}({holder},{quoted(name)}),{value})"


def surface_form(number: object, token: str, sentence: str, span: tuple[int, int]) -> str:
    """XLE counts bytes, from 1."""
    first, last = (len(sentence[:offset].encode()) + 1 for offset in span)
    return f"surfaceform({number},{quoted(token)},{first},{last})"
