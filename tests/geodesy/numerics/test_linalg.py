"""The solver that works in blocks, against numpy's own."""

import numpy as np
import pytest

from korea_geodesy.geodesy.numerics import linalg


def test_the_blocked_whitener_against_lapack():
    root = np.random.default_rng(0).normal(size=(1400, 1400))
    matrix = root @ root.T + np.eye(1400)
    lower = linalg.whitener(matrix.copy())
    assert np.abs(lower - np.linalg.inv(np.linalg.cholesky(matrix))).max() < 1e-10
    assert linalg.whitened_squares(lower, root[:, :5]) == pytest.approx(((lower @ root[:, :5]) ** 2).sum(axis=0))
