"""A table's cell as text, for both the readers and the writers."""

from __future__ import annotations

from typing import Any

from .compat import is_null


def cell_text(value: Any) -> str:
    """A cell as text, with 5.0 as 5."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if is_null(value) else str(value).strip()
