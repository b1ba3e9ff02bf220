"""How often a stated 95% region holds the truth, in small simulated surveys whose errors are as stated."""

import numpy as np
from field_books import core_inputs, observe, traverse
from simulated import geocentric

from korea_geodesy.geodesy import terrestrial
from korea_geodesy.geodesy.ellipsoids import local_axes
from korea_geodesy.geodesy.gnss import network

PLACES = {"E": -400 - 300j, "A": 0j, "P": 300 + 200j, "Q": 420 + 640j, "C": 950 + 1100j, "F": 1300 + 1500j}
TRAVERSES = {
    1: ["angle A E P", "angle P A Q", "distance A P", "distance P Q", "distance Q C"],
    3: traverse(*PLACES),
    10: [*traverse(*PLACES), *traverse(*PLACES)],
}


def _is_inside(covariance, north, east):
    major, minor, azimuth = (part[0] for part in network.error_ellipses(covariance[None]))
    miss = complex(north, east) * np.exp(-1j * np.radians(azimuth))
    return (miss.real / major) ** 2 + (miss.imag / minor) ** 2 <= 1


def traverse_trial(seed, freedom, errors_are_weights=False):
    rows = observe(PLACES, *TRAVERSES[freedom], seed=seed)
    known = [name for name in "EACF" if any(name in row.values() for row in rows)]
    labels, observations, control = core_inputs(rows, known, PLACES)
    adjusted = terrestrial.adjust_plane(labels, observations, control, errors_are_weights=errors_are_weights).adjusted
    assert adjusted.freedom == freedom
    point = labels.points.index("Q")
    return _is_inside(adjusted.ellipse_covariance[point], *adjusted.values[point] - [420, 640])


def levelling_trial(seed, freedom, errors_are_weights=False):
    """One new point, levelled from one bench mark again and again. The region is ±1.96σ."""
    count = freedom + 1
    runs = terrestrial.Runs(
        start=np.zeros(count, dtype=int),
        end=np.ones(count, dtype=int),
        rise=np.random.default_rng(seed).normal(2.0, 0.002, count),
        length=np.full(count, 1000.0),
        error=np.full(count, 0.002),
    )
    known = terrestrial.KnownPoints(np.array([0]), np.array([[10.0]]), np.zeros(1))
    adjusted = terrestrial.adjust_levels(terrestrial.Labels("AP"), runs, known, errors_are_weights=errors_are_weights)
    return abs(adjusted.values[1, 0] - 12) <= 1.96 * adjusted.covariance[1, 0, 0] ** 0.5


def gnss_trial(seed, freedom):
    """A triangle from one known point, with as many of its sides repeated as the degrees of freedom need."""
    xyz = geocentric([36, 36.01, 36], [127, 127, 127.01], [50, 60, 70])
    start = np.arange(freedom // 3 + 2) % 3
    end = (start + 1) % 3
    noise = np.random.default_rng(seed).normal(0, 0.004, (len(start), 3))
    vectors = network.Vectors(
        start, end, xyz[end] - xyz[start] + noise, np.tile(0.004**2 * np.eye(3), (len(start), 1, 1))
    )
    adjusted = network.adjust("ABC", xyz, [0], vectors)
    assert adjusted.freedom == freedom
    north, east, _ = local_axes(36.01, 127) @ (adjusted.xyz[1] - xyz[1])
    return _is_inside(adjusted.local_covariance()[1], north, east)


def share_held(trial, count, *arguments):
    return np.mean([trial(seed, *arguments) for seed in range(count)])
