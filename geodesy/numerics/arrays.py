"""Array types and helpers shared by the whole core."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

if TYPE_CHECKING:
    Array = np.typing.NDArray[Any]
else:  # numpy 1.20 has no NDArray
    Array = np.ndarray

_Angle = TypeVar("_Angle", Array, float)

Progress = Callable[[float], None]
"""Called with the fraction done. It cancels the work by raising."""

ARC_SECONDS = 180 * 3600 / np.pi
"""Arc seconds in a radian."""

# A formula's dozen temporaries of this length stay in the processor's cache.
_BLOCK = 8192


def no_progress(_fraction: float) -> None:
    """The default for a `progress` argument."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """Report a step's own 0 to 1 as `start` to `end` of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)


def floats(*values: ArrayLike) -> Sequence[Array]:
    """The values as float arrays of one shape."""
    return np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values))


def in_blocks(
    formula: Callable[[Array, Array], Sequence[Array]], first: ArrayLike, second: ArrayLike, results: int
) -> list[Array]:
    """Apply `formula` in cache-sized blocks. Bad points become NaN without a numpy warning."""
    a, b = floats(first, second)
    shape = a.shape
    a = a.ravel()
    b = b.ravel()
    outputs = [np.empty(a.size) for _ in range(results)]
    with np.errstate(all="ignore"):
        for start in range(0, a.size, _BLOCK):
            block = slice(start, start + _BLOCK)
            for output, values in zip(outputs, formula(a[block], b[block])):
                output[block] = values
    return [output.reshape(shape) for output in outputs]


def horner(coefficients: Sequence[float], x: Array) -> Array:
    """A polynomial of degree one or more, lowest power first, with a single temporary."""
    total: Array = coefficients[-1] * x
    for coefficient in coefficients[-2:0:-1]:
        total += coefficient
        total *= x
    total += coefficients[0]
    return total


def rms(values: ArrayLike) -> float:
    """Root mean square of the finite values; NaN if there are none."""
    array = np.asarray(values, dtype=float)
    finite = array[np.isfinite(array)]
    return float(np.sqrt(np.mean(finite**2))) if finite.size else float("nan")


def wrap_degrees(angle: _Angle) -> _Angle:
    """An angle brought into -180 to 180 degrees."""
    wrapped: _Angle = angle - 360 * np.round(angle / 360)
    return wrapped
