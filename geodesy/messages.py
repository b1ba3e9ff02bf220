"""The core's one exception, the hook through which its messages are translated, and helpers for wording them.

The texts to translate are collected from the source, so the first argument of `tr`, `refusal` or `mark` is a literal,
or a constant that `mark` was given elsewhere.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from . import _particles as particles

_translate: Callable[[str], str] = str


class GeodesyError(ValueError):
    """A setting that cannot be used, or input that cannot be read. The message names the cause and the cure."""


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Send every message through `translate`; None restores English."""
    global _translate
    _translate = str if translate is None else translate


def tr(text: str, /, **values: object) -> str:
    """Return `text` translated, with its {named} fields filled from `values`.

    A Korean particle after a field takes the form that fits the value. Without `values`, braces are left as they are.
    """
    translated = _translate(text)
    if not values:
        return translated
    return particles.choose_particles(translated.format(**values))


def refusal(text: str, /, **values: object) -> GeodesyError:
    """Return a `GeodesyError` for the caller to raise, with its message translated and filled as by `tr`."""
    return GeodesyError(tr(text, **values))


def mark(text: str) -> str:
    """Return `text` unchanged, but have it collected for translation. Pass it to `tr` where it is shown."""
    return text


def listing(items: Sequence[object], total: int | None = None, most: int = 8) -> str:
    """Return the first `most` items as text for a message, such as "A, B and 3 more".

    `total` is how many there are in all, if `items` holds only some of them.
    """
    if total is None:
        total = len(items)
    shown = ", ".join(str(item) for item in items[:most])
    left_out = total - min(most, len(items))
    if left_out > 0:
        return tr("{items} and {count} more", items=shown, count=left_out)
    return shown


def excerpt(value: object, most: int = 60) -> str:
    """Return a user's value on one line and cut to `most` characters, for quoting in a message."""
    text = " ".join(str(value).split())
    if len(text) <= most:
        return text
    return text[: most - 1] + "…"
