"""The former place of `xle_bridge.xle.syntax.writer`."""

from xle_bridge.xle.syntax.writer import mark, section

__all__ = ["mark", "section"]
