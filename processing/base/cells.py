"""Turning a table's cell into text, in the same way for the readers and the writers."""

from __future__ import annotations

from typing import Any

from .compat import is_null


def cell_text(value: Any) -> str:
    """Return a cell as stripped text. NULL gives an empty string, and a whole float such as 5.0 gives “5”."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if is_null(value) else str(value).strip()
