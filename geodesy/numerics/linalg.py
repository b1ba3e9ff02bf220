"""Linear equations with a dense positive definite matrix, solved a block of rows at a time.

numpy's own routines do not serve. It has no triangular solver, and a single LAPACK call on 10,000 unknowns could not be
cancelled and would copy the matrix.
"""

from __future__ import annotations

import numpy as np

from .arrays import Array, Progress, no_progress
from .blas import product

_BLOCK = 256  # rows at a time
_COLUMNS_PER_PRODUCT = 4 * _BLOCK


def _factorise(matrix: Array, progress: Progress) -> None:
    """Overwrite a matrix with its lower Cholesky factor, except that each block on the diagonal is left inverted."""
    size = len(matrix)
    for start in range(0, size, _BLOCK):
        progress(start / size / 2)
        block = slice(start, start + _BLOCK)
        below = slice(start + _BLOCK, None)
        matrix[start:, block] -= product(matrix[start:, :start], matrix[block, :start].T)
        diagonal_factor = np.linalg.cholesky(matrix[block, block])
        matrix[block, block] = np.tril(np.linalg.inv(diagonal_factor))
        matrix[below, block] = product(matrix[below, block], matrix[block, block].T)
        matrix[block, below] = 0


def _invert_factor(matrix: Array, progress: Progress) -> None:
    """Overwrite what `_factorise` leaves with the inverse of the whole factor, from the top down."""
    size = len(matrix)
    for start in range(_BLOCK, size, _BLOCK):
        block = slice(start, start + _BLOCK)
        scaled_rows = product(-matrix[block, block], matrix[block, :start])
        for left in range(0, start, _COLUMNS_PER_PRODUCT):
            progress(0.5 + (start / size) ** 3 / 2)  # the work grows as the cube of the rows done
            columns = slice(left, min(left + _COLUMNS_PER_PRODUCT, start))
            matrix[block, columns] = product(scaled_rows[:, left:], matrix[left:start, columns])


def whitener(matrix: Array, progress: Progress = no_progress) -> Array:
    """Overwrite a symmetric matrix C with its whitener W, and return it.

    W is the inverse of C's Cholesky factor. It is lower triangular, W C Wᵀ = I, and C⁻¹ = WᵀW. So if C is the
    covariance of some observations, W times them is white: uncorrelated, and of variance one.

    Only the lower triangle of C matters. Raises numpy's LinAlgError unless C is positive definite.
    """
    _factorise(matrix, progress)
    _invert_factor(matrix, progress)
    return matrix


def whitened_squares(lower: Array, columns: Array) -> Array:
    """Return the squared length of each column of `lower @ columns`, where `lower` is lower triangular.

    For the whitener of C, that is cᵀC⁻¹c for each column c. The blocks of zeros above the diagonal are skipped.
    """
    squares = np.zeros(columns.shape[1])
    for start in range(0, len(lower), _BLOCK):
        end = start + _BLOCK
        whitened_rows = product(lower[start:end, :end], columns[:end])
        squares += np.einsum("ij,ij->j", whitened_rows, whitened_rows)
    return squares
