"""Dense positive definite systems, solved in blocks.

numpy has no triangular solver, and one LAPACK call on 10,000 unknowns could not be cancelled and would copy the matrix.
"""

from __future__ import annotations

import numpy as np

from .arrays import Array, Progress, no_progress
from .blas import product

_BLOCK = 256


def whitener(matrix: Array, progress: Progress = no_progress) -> Array:
    """Overwrite a symmetric matrix C with the lower triangular W for which W C Wᵀ = I, so that C⁻¹ = WᵀW.

    W is the inverse of the Cholesky factor. Raises numpy's LinAlgError unless C is positive definite.
    """
    size = len(matrix)
    starts = range(0, size, _BLOCK)
    for start in starts:
        progress(start / size / 2)
        block = slice(start, start + _BLOCK)
        below = slice(start + _BLOCK, None)
        matrix[start:, block] -= product(matrix[start:, :start], matrix[block, :start].T)
        matrix[block, block] = np.tril(np.linalg.inv(np.linalg.cholesky(matrix[block, block])))
        matrix[below, block] = product(matrix[below, block], matrix[block, block].T)
        matrix[block, below] = 0
    for start in starts[1:]:
        block = slice(start, start + _BLOCK)
        row = product(-matrix[block, block], matrix[block, :start])
        for left in range(0, start, 4 * _BLOCK):
            progress(0.5 + (start / size) ** 3 / 2)
            columns = slice(left, min(left + 4 * _BLOCK, start))
            matrix[block, columns] = product(row[:, left:], matrix[left:start, columns])
    return matrix


def whitened_squares(lower: Array, columns: Array) -> Array:
    """The squared length of each column of `lower @ columns`, skipping the zeros above the diagonal."""
    total = np.zeros(columns.shape[1])
    for start in range(0, len(lower), _BLOCK):
        part = product(lower[start : start + _BLOCK, : start + _BLOCK], columns[: start + _BLOCK])
        total += np.einsum("ij,ij->j", part, part)
    return total
