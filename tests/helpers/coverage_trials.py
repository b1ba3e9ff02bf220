"""How often a stated 95% region holds the truth, in small simulated surveys whose errors are as stated.

Each trial simulates and adjusts one survey with `freedom` degrees of freedom, and returns whether its region held.
"""

import numpy as np
from field_books import core_inputs, observe, traverse
from simulated import geocentric

from korea_geodesy.geodesy import adjustment, terrestrial
from korea_geodesy.geodesy.ellipsoids import local_axes
from korea_geodesy.geodesy.gnss import network

PLACES = {"E": -400 - 300j, "A": 0j, "P": 300 + 200j, "Q": 420 + 640j, "C": 950 + 1100j, "F": 1300 + 1500j}
# The sights of a traverse, by its degrees of freedom.
TRAVERSES = {
    1: ["angle A E P", "angle P A Q", "distance A P", "distance P Q", "distance Q C"],
    3: traverse(*PLACES),
    10: [*traverse(*PLACES), *traverse(*PLACES)],
}


def _is_inside(covariance, north, east):
    """Return whether an error to the north and east, in metres, lies in the 95% ellipse of a covariance."""
    major, minor, azimuth = (part[0] for part in adjustment.error_ellipses(covariance[None]))
    along_axes = complex(north, east) * np.exp(-1j * np.radians(azimuth))
    return (along_axes.real / major) ** 2 + (along_axes.imag / minor) ** 2 <= 1


def traverse_trial(seed, freedom, errors_are_weights=False):
    """Adjust one of `TRAVERSES`, and return whether the ellipse of point Q holds its true place."""
    rows = observe(PLACES, *TRAVERSES[freedom], seed=seed)
    known = [name for name in "EACF" if any(name in row.values() for row in rows)]
    labels, observations, control = core_inputs(rows, known, PLACES)
    adjusted = terrestrial.adjust_plane(labels, observations, control, errors_are_weights=errors_are_weights).adjusted
    assert adjusted.freedom == freedom
    point = labels.points.index("Q")
    north, east = adjusted.values[point] - [PLACES["Q"].real, PLACES["Q"].imag]
    return _is_inside(adjusted.ellipse_covariance[point], north, east)


def levelling_trial(seed, freedom, errors_are_weights=False):
    """Level one new point from one bench mark again and again, and return whether ±1.96σ holds its height."""
    count = freedom + 1
    runs = terrestrial.Runs(
        start=np.zeros(count, dtype=int),
        end=np.ones(count, dtype=int),
        rise=np.random.default_rng(seed).normal(2.0, 0.002, count),
        length=np.full(count, 1000.0),
        error=np.full(count, 0.002),
    )
    known = terrestrial.KnownPoints(points=np.array([0]), values=np.array([[10.0]]), errors=np.zeros(1))
    adjusted = terrestrial.adjust_levels(terrestrial.Labels("AP"), runs, known, errors_are_weights=errors_are_weights)
    return abs(adjusted.values[1, 0] - 12) <= 1.96 * adjusted.covariance[1, 0, 0] ** 0.5


def gnss_trial(seed, freedom):
    """Adjust a triangle from one known point, and return whether the ellipse of point B holds its true place.

    As many of its sides are repeated as the degrees of freedom need.
    """
    xyz = geocentric([36, 36.01, 36], [127, 127, 127.01], [50, 60, 70])
    start = np.arange(freedom // 3 + 2) % 3
    end = (start + 1) % 3
    noise = np.random.default_rng(seed).normal(0, 0.004, (len(start), 3))
    covariance = np.tile(0.004**2 * np.eye(3), (len(start), 1, 1))
    vectors = network.Vectors(start=start, end=end, difference=xyz[end] - xyz[start] + noise, covariance=covariance)
    adjusted = network.adjust("ABC", xyz, [0], vectors)
    assert adjusted.freedom == freedom
    north, east, _ = local_axes(36.01, 127) @ (adjusted.xyz[1] - xyz[1])
    return _is_inside(adjusted.local_covariance()[1], north, east)


def share_held(trial, count, *arguments):
    """Return the share of `count` trials whose region held the truth. `arguments` follow the trial's seed."""
    return np.mean([trial(seed, *arguments) for seed in range(count)])
