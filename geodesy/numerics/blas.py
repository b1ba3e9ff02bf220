"""Large matrix products at the speed of numpy's own BLAS, wherever numpy is loaded.

BLAS is the library of linear algebra that numpy calls, and `cblas_dgemm` is its matrix product. On Linux, QGIS links
the GNU Scientific Library (GSL), whose plain C `cblas_dgemm` is found first. So inside QGIS `a @ b` is some twenty
times slower than outside. Looking `cblas_dgemm` up in numpy's own extension module finds the fast version.

LAPACK is not affected, since it calls BLAS by the Fortran names, which GSL lacks.
"""

from __future__ import annotations

import ctypes
import sys
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from .arrays import Array

# The values of CblasRowMajor, CblasNoTrans and CblasTrans in cblas.h.
_ROW_MAJOR = 101
_AS_STORED = 111
_TRANSPOSED = 112
_BYTES_PER_DOUBLE = 8


def _linked_dgemm() -> Any:
    """Return `cblas_dgemm` of numpy's own BLAS. Raises AttributeError if numpy has given it another name."""
    # numpy 2 renamed `numpy.core` to `numpy._core`.
    module = sys.modules.get("numpy._core._multiarray_umath")
    if module is None:
        module = sys.modules["numpy.core._multiarray_umath"]
    routine = ctypes.CDLL(module.__file__).cblas_dgemm
    flags: list[Any] = [ctypes.c_int] * 3
    sizes: list[Any] = [ctypes.c_int] * 3
    matrix: list[Any] = [ctypes.c_void_p, ctypes.c_int]  # its address and its stride
    routine.argtypes = [*flags, *sizes, ctypes.c_double, *matrix, *matrix, ctypes.c_double, *matrix]
    routine.restype = None
    return routine


def _address(routine: Any) -> int | None:
    return ctypes.cast(routine, ctypes.c_void_p).value


@cache
def _shadowed_dgemm() -> Any:
    """Return numpy's `cblas_dgemm` if another library has taken its name, or None where `@` is fast as it is."""
    if not sys.platform.startswith("linux"):
        return None
    try:
        linked = _linked_dgemm()
        found_first = ctypes.CDLL(None).cblas_dgemm
    except (AttributeError, KeyError, OSError):
        return None
    if _address(linked) == _address(found_first):
        return None
    return linked


class _Operand(NamedTuple):
    """A matrix of doubles, and how BLAS is to read it from memory."""

    matrix: Array
    orientation: int
    """`_AS_STORED` or `_TRANSPOSED`."""
    stride: int
    """Doubles from the start of one stored row to the next."""


def _as_operand(matrix: Array) -> _Operand:
    """Describe a matrix for BLAS. Doubles with contiguous rows or columns are read in place; the rest is copied."""
    if matrix.dtype == np.float64 and matrix.flags.aligned:
        for orientation, view in ((_AS_STORED, matrix), (_TRANSPOSED, matrix.T)):
            between_rows, within_row = view.strides
            if within_row == _BYTES_PER_DOUBLE and between_rows >= _BYTES_PER_DOUBLE * view.shape[1]:
                return _Operand(matrix=matrix, orientation=orientation, stride=between_rows // _BYTES_PER_DOUBLE)
    copy = np.array(matrix, dtype=np.float64, order="C")
    return _Operand(matrix=copy, orientation=_AS_STORED, stride=matrix.shape[1])


def product(left: Array, right: Array) -> Array:
    """Return `left @ right`, for a real matrix on the left and a real matrix or vector on the right.

    Raises numpy's own ValueError if the shapes do not match.
    """
    dgemm = _shadowed_dgemm()
    is_empty = left.size == 0 or right.size == 0
    # BLAS cannot take an empty matrix and does not check shapes, so numpy handles both cases.
    if dgemm is None or is_empty or left.shape[1] != len(right):
        return np.asarray(left @ right)
    is_vector = right.ndim == 1
    first = _as_operand(left)
    second = _as_operand(right[:, None] if is_vector else right)
    rows, inner = first.matrix.shape
    columns = second.matrix.shape[1]
    result = np.empty((rows, columns))
    # dgemm computes result = 1.0 · first @ second + 0.0 · result.
    dgemm(
        _ROW_MAJOR,
        first.orientation,
        second.orientation,
        rows,
        columns,
        inner,
        1.0,
        first.matrix.ctypes.data,
        first.stride,
        second.matrix.ctypes.data,
        second.stride,
        0.0,
        result.ctypes.data,
        columns,
    )
    return result[:, 0] if is_vector else result
