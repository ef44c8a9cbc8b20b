"""The hook by which a notebook draws a result, a solution or an f-structure."""

from __future__ import annotations

from functools import singledispatch


@singledispatch
def html(value: object) -> str | None:
    """`output.notebook` registers a drawing for each type. With None, a notebook shows the `repr`."""
    return None


class Displayed:
    def _repr_html_(self) -> str | None:
        return html(self)
