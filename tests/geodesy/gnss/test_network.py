"""The plain adjustment of GNSS vectors and their loops, against figures worked by hand and dense least squares."""

import numpy as np
import pytest

from korea_geodesy.geodesy.gnss import loops, network
from korea_geodesy.geodesy.messages import GeodesyError

SEOUL = np.array([-3_049_000.0, 4_043_000.0, 3_866_000.0])
# A triangle of 300, 400 and 500 m whose third side is 30 mm too long in Z. Every component has σ = 10 mm.
TRIANGLE = network.Vectors(
    start=np.array([0, 1, 2]),
    end=np.array([1, 2, 0]),
    difference=np.array([[300.0, 0, 0], [0, 400, 0], [-300, -400, 0.03]]),
    covariance=np.tile(1e-4 * np.eye(3), (3, 1, 1)),
)


def first_known(stations):
    """Return geocentric coordinates with only the first station's filled in."""
    xyz = np.full((stations, 3), np.nan)
    xyz[0] = SEOUL
    return xyz


def test_equal_vectors_share_a_misclosure_equally():
    result = network.adjust("ABC", first_known(3), [0], TRIANGLE)
    expected = np.array([[0, 0, 0], [300, 0, -0.01], [300, 400, -0.02]])
    assert result.xyz - SEOUL == pytest.approx(expected, abs=1e-6)
    assert result.freedom == 3
    assert result.vtpv == pytest.approx(3.0)  # three residuals of one σ each
    # A station is reached by one vector and by two: 1 / (1/1 + 1/2) of a vector's variance.
    assert result.covariance[1] == pytest.approx(2 / 3 * 1e-4 * np.eye(3), abs=1e-10)


def test_correlated_vectors_give_what_dense_least_squares_gives():
    random = np.random.default_rng(1)
    truth = SEOUL + random.uniform(-5000, 5000, (5, 3))
    start, end = np.triu_indices(5, 1)
    roots = random.normal(0, 0.01, (10, 3, 3)) + 0.03 * np.eye(3)
    difference = truth[end] - truth[start] + (roots @ random.normal(size=(10, 3, 1)))[..., 0]
    vectors = network.Vectors(start, end, difference, roots @ roots.transpose(0, 2, 1))

    incidence = np.eye(5)[end] - np.eye(5)[start]
    whitening = np.linalg.inv(roots)
    design = np.vstack([weight @ np.kron(row[1:], np.eye(3)) for weight, row in zip(whitening, incidence)])
    offsets, squares, _, _ = np.linalg.lstsq(design, (whitening @ difference[..., None]).ravel(), rcond=None)

    result = network.adjust("ABCDE", truth, [0], vectors)
    assert result.xyz[1:] - truth[0] == pytest.approx(offsets.reshape(4, 3), abs=1e-6)
    assert result.vtpv == pytest.approx(squares[0], rel=1e-6)


def test_a_station_that_no_vector_reaches_is_named():
    with pytest.raises(GeodesyError, match=r"\[D\]"):
        network.adjust("ABCD", first_known(4), [0], TRIANGLE)


def test_a_triangle_is_one_loop():
    (loop,) = loops.close_loops(3, TRIANGLE)
    assert sorted(loop.stations[:-1]) == [0, 1, 2]
    assert loop.stations[-1] == loop.stations[0]
    assert loop.length == pytest.approx(1200, abs=1e-5)
    assert loop.misclosure == pytest.approx(0.03)
    assert loop.ppm == pytest.approx(25)


def test_a_baseline_that_is_measured_there_and_back_is_a_loop_of_two():
    there_and_back = np.array([[100.0, 0, 0], [-100, 0.003, 0.004]])
    vectors = network.Vectors(np.array([0, 1]), np.array([1, 0]), there_and_back, TRIANGLE.covariance[:2])
    (loop,) = loops.close_loops(2, vectors)
    assert len(loop.stations) == 3
    assert loop.misclosure == pytest.approx(0.005)
