"""The direct call of BLAS gives the same product as numpy, however a matrix lies in memory."""

import numpy as np
import pytest

from korea_geodesy.geodesy.numerics import blas

INTEGERS = np.random.default_rng(0).integers(-9, 9, (12, 12))
VIEWS = {
    "whole": lambda matrix: matrix[:6, :6].copy(),
    "slice": lambda matrix: matrix[2:8, 3:9],
    "transposed": lambda matrix: matrix[2:8, 3:9].T,
    "stepped": lambda matrix: matrix[::2, ::2],
    "reversed": lambda matrix: matrix[6:0:-1, :6],
    "broadcast": lambda matrix: np.broadcast_to(matrix[0, :6], (6, 6)),
    "integers": lambda matrix: matrix[:6, :6].astype(int),
}


@pytest.fixture(autouse=True)
def called_directly(monkeypatch):
    """Make `product` call BLAS itself, as it does inside QGIS, where it would otherwise leave the work to numpy."""
    monkeypatch.setattr(blas, "_shadowed_dgemm", blas._linked_dgemm)


@pytest.mark.parametrize("right", VIEWS)
@pytest.mark.parametrize("left", VIEWS)
def test_every_layout_gives_the_integer_product(left, right):
    first, second = (VIEWS[name](INTEGERS.astype(float)) for name in (left, right))
    for rows in (slice(None), slice(1), slice(0)):
        for columns in (slice(4), slice(1), 2):
            expected = first[rows].astype(int) @ second[:, columns].astype(int)
            assert np.array_equal(blas.product(first[rows], second[:, columns]), expected)


def test_shapes_that_do_not_match_are_refused():
    with pytest.raises(ValueError, match="mismatch"):
        blas.product(np.ones((2, 3)), np.ones((4, 2)))
