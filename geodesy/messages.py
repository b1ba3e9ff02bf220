"""The core's one exception, and the hook through which its messages are translated."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from . import _particles as particles

_translate: Callable[[str], str] = str


class GeodesyError(ValueError):
    """A bad set-up or unreadable input. The message names the cause and the cure."""


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Send every message through `translate`; None restores English."""
    global _translate
    _translate = translate or str


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its {named} fields."""
    translated = _translate(text)
    return particles.settled(translated.format(**values)) if values else translated


def refusal(text: str, /, **values: object) -> GeodesyError:
    """The error to raise, translated as by `tr`."""
    return GeodesyError(tr(text, **values))


def mark(text: str) -> str:
    """Mark a constant for translation; pass it to `tr` where it is shown."""
    return text


def listing(items: Sequence[object], total: int | None = None, most: int = 8) -> str:
    """The first few items, and how many of `total` are left out."""
    shown = ", ".join(str(item) for item in items[:most])
    rest = (len(items) if total is None else total) - min(most, len(items))
    return tr("{items} and {count} more", items=shown, count=rest) if rest > 0 else shown


def excerpt(value: object, most: int = 60) -> str:
    """A user's value, short enough to quote in a message."""
    text = " ".join(str(value).split())
    return text if len(text) <= most else text[: most - 1] + "…"
