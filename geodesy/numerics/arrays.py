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

ARC_SECONDS_PER_RADIAN = 180 * 3600 / np.pi
"""Arc seconds in a radian."""

# Elements. At this length, the dozen temporary arrays of a formula stay in the processor's cache.
_BLOCK_LENGTH = 8192


def no_progress(_fraction: float) -> None:
    """Do nothing. This is the default for a `progress` argument."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """Return a callback for one step of a longer task, which reports the step's own 0 to 1 as `start` to `end`.

    For example, `stage(progress, 0.2, 0.6)(0.5)` calls `progress(0.4)`.
    """
    return lambda fraction: progress(start + (end - start) * fraction)


def floats(*values: ArrayLike) -> Sequence[Array]:
    """Return the values as float arrays, broadcast to one shape. They may be views, so do not write to them."""
    return np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values))


def in_blocks(
    formula: Callable[[Array, Array], Sequence[Array]], first: ArrayLike, second: ArrayLike, results: int
) -> list[Array]:
    """Apply `formula` to two arrays, a cache-sized block at a time, and return its results in their common shape.

    `formula` takes two flat arrays, and returns arrays of the same length; `results` is how many it returns. numpy's
    warnings are turned off, so a point that cannot be computed becomes NaN in silence.
    """
    first_array, second_array = floats(first, second)
    shape = first_array.shape
    first_flat = first_array.ravel()
    second_flat = second_array.ravel()
    outputs = [np.empty(first_flat.size) for _ in range(results)]
    with np.errstate(all="ignore"):
        for start in range(0, first_flat.size, _BLOCK_LENGTH):
            block = slice(start, start + _BLOCK_LENGTH)
            block_results = formula(first_flat[block], second_flat[block])
            for output, values in zip(outputs, block_results):
                output[block] = values
    return [output.reshape(shape) for output in outputs]


def horner(coefficients: Sequence[float], x: Array) -> Array:
    """Return the value of a polynomial at `x` by Horner's rule, which here needs only one new array.

    `coefficients` start from the constant term, and there must be at least two.
    """
    total: Array = coefficients[-1] * x
    for coefficient in reversed(coefficients[1:-1]):
        total += coefficient
        total *= x
    total += coefficients[0]
    return total


def rms(values: ArrayLike) -> float:
    """Return the root mean square of the finite values, or NaN if there are none."""
    array = np.asarray(values, dtype=float)
    finite = array[np.isfinite(array)]
    if not finite.size:
        return float("nan")
    return float(np.sqrt(np.mean(finite**2)))


def wrap_degrees(angle: _Angle) -> _Angle:
    """Return an angle in degrees, brought into the range from -180 to 180 by whole turns."""
    wrapped: _Angle = angle - 360 * np.round(angle / 360)
    return wrapped
