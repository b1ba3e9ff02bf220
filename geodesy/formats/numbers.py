"""Numbers as people and spreadsheets write them."""

from __future__ import annotations

import math
import re
from enum import Enum

from ..messages import refusal

BLANKS = frozenset({"", "-", "#N/A"})
"""What stands for nothing in any column."""

_NO_NUMBER = {"", "-", "--", "n/a", "na", "nan", "null", "none", "없음", "#n/a", "#value!", "#ref!", "#div/0!", "#num!"}

# Full-width forms, the many dashes and the many spaces.
_PLAIN = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_PLAIN.update({ord(dash): ord("-") for dash in "−–—‐‑‒﹣―"})
_PLAIN.update({ord(space): ord(" ") for space in "\u00a0\u2007\u2009\u202f\u3000"})

_EXPONENT = r"(?:[eE][+-]?[0-9]{1,3})?"


class Style(Enum):
    """What one number reveals about its decimal mark."""

    POINT = (
        r"(?![1-9][0-9]{0,2}\.[0-9]{3}$)[0-9]*\.[0-9]*"
        + _EXPONENT
        + r"|[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*|,[0-9]{3})"
    )
    PLAIN = r"[0-9]+" + _EXPONENT
    EITHER_POINT = r"[1-9][0-9]{0,2}\.[0-9]{3}"
    """1.234: a decimal, unless the table uses decimal commas."""
    EITHER_COMMA = r"[1-9][0-9]{0,2},[0-9]{3}"
    """1,234: a thousand, or a decimal."""
    COMMA = r"[0-9]+,[0-9]+" + _EXPONENT + r"|[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*|\.[0-9]{3})"


_STYLES = re.compile("|".join(f"(?P<{style.name}>{style.value})" for style in Style))
_SPACED = re.compile(r"[1-9][0-9]{0,2}(?: [0-9]{3})+(?:[.,][0-9]+)?")


def plain_text(text: str) -> str:
    """The text with ASCII digits, signs and spaces, trimmed."""
    return (text if text.isascii() else text.translate(_PLAIN)).strip()


def is_missing(text: str) -> bool:
    """Whether a cell of a numeric column stands for nothing."""
    return plain_text(text).lower() in _NO_NUMBER


def classify(text: str) -> tuple[Style, str] | None:
    """A number's style, and its text with a plain sign and no spaces; None if it is no number."""
    text = plain_text(text)
    sign, digits = (text[0], text[1:].lstrip()) if text[:1] in ("+", "-") else ("", text)
    if " " in digits and _SPACED.fullmatch(digits):
        digits = digits.replace(" ", "")
    match = _STYLES.fullmatch(digits)
    if match is None or not digits.lstrip(".")[:1].isdigit():
        return None
    return Style[match.lastgroup or ""], sign + digits


def parse_number(text: str, decimal: str = ".") -> float:
    """Read a number; NaN for a cell that stands for nothing.

    Most numbers show their own decimal mark. `decimal` settles 1,234 and 1.234, which do not: it is "." or "," or,
    where nothing tells, empty, and then the doubtful forms are refused.
    """
    found = classify(text)
    if found is None:
        if is_missing(text):
            return math.nan
        raise refusal("not a number")
    style, digits = found
    if (style is Style.EITHER_COMMA and not decimal) or (style is Style.EITHER_POINT and decimal == ","):
        raise refusal("its mark could be a decimal or a thousands mark; set DECIMAL in “Import a table”")
    comma = style is Style.COMMA or (style is Style.EITHER_COMMA and decimal == ",")
    value = float(digits.replace(".", "").replace(",", ".") if comma else digits.replace(",", ""))
    if not math.isfinite(value):
        raise refusal("not a finite number")
    return value
