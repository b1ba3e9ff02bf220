"""Large matrix products at the speed of numpy's own BLAS, wherever numpy is loaded.

On Linux, QGIS links GSL, whose plain C `cblas_dgemm` is found before that of the library which numpy is linked to. So
inside QGIS `a @ b` is some twenty times slower than outside. Asking numpy's module for the name finds the right one.
LAPACK is not affected, since it calls BLAS by the Fortran names, which GSL lacks.
"""

from __future__ import annotations

import ctypes
import sys
from functools import cache
from typing import Any

import numpy as np

from .arrays import Array

_ROW_MAJOR = 101
_AS_STORED = 111
_TRANSPOSED = 112
_DOUBLE = 8  # bytes


def _linked_dgemm() -> Any:
    """The routine of numpy's own BLAS. Raises AttributeError for a numpy that bundles it under a private name."""
    module = sys.modules.get("numpy._core._multiarray_umath") or sys.modules["numpy.core._multiarray_umath"]
    routine = ctypes.CDLL(module.__file__).cblas_dgemm
    matrix: list[Any] = [ctypes.c_void_p, ctypes.c_int]
    routine.argtypes = [*[ctypes.c_int] * 6, ctypes.c_double, *matrix, *matrix, ctypes.c_double, *matrix]
    routine.restype = None
    return routine


@cache
def _shadowed_dgemm() -> Any:
    """numpy's routine if another library has taken its name; None where `@` is fast as it is."""
    if not sys.platform.startswith("linux"):
        return None
    try:
        linked = _linked_dgemm()
        found_first = ctypes.CDLL(None).cblas_dgemm
    except (AttributeError, KeyError, OSError):
        return None
    addresses = {ctypes.cast(routine, ctypes.c_void_p).value for routine in (linked, found_first)}
    return linked if len(addresses) == 2 else None


def _layout(matrix: Array) -> tuple[Array, int, int]:
    """The matrix, whether BLAS reads it transposed, and its stride in doubles. Slices and transposes are not copied."""
    if matrix.dtype == np.float64 and matrix.flags.aligned:
        for order, view in ((_AS_STORED, matrix), (_TRANSPOSED, matrix.T)):
            between_rows, within_row = view.strides
            if within_row == _DOUBLE and between_rows >= _DOUBLE * view.shape[1]:
                return matrix, order, between_rows // _DOUBLE
    return np.array(matrix, dtype=np.float64, order="C"), _AS_STORED, matrix.shape[1]


def product(left: Array, right: Array) -> Array:
    """`left @ right`, for a real matrix on the left and a real matrix or vector on the right."""
    dgemm = _shadowed_dgemm()
    if dgemm is None or not (left.size and right.size) or left.shape[1] != len(right):
        return np.asarray(left @ right)
    first, first_order, first_stride = _layout(left)
    second, second_order, second_stride = _layout(right[:, None] if right.ndim == 1 else right)
    (rows, inner) = first.shape
    columns = second.shape[1]
    result = np.empty((rows, columns))
    dgemm(
        *(_ROW_MAJOR, first_order, second_order, rows, columns, inner),
        *(1.0, first.ctypes.data, first_stride, second.ctypes.data, second_stride),
        *(0.0, result.ctypes.data, columns),
    )
    return result[:, 0] if right.ndim == 1 else result
