"""The precision of adjusted points, from their covariances: standard deviations and error ellipses."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Array

# The chance that the true position lies outside its error ellipse.
_OUTSIDE_ELLIPSE = 0.05
_OUTLINE_STEP_DEGREES = 5


def standard_deviations(covariance: Array) -> Array:
    """Return the standard deviations, as (n, d), of covariances that are (n, d, d). A negative variance gives zero."""
    variances = np.einsum("nii->ni", covariance)
    return np.asarray(np.sqrt(np.maximum(variances, 0)))


def horizontal_deviations(local_covariance: Array) -> Array:
    """Return each point's √(σN² + σE²) in metres, which the public survey regulation limits.

    North and east are the first two rows of each covariance.
    """
    deviations = standard_deviations(local_covariance)
    return np.asarray(np.hypot(deviations[:, 0], deviations[:, 1]))


def error_ellipses(local_covariance: Array) -> tuple[Array, Array, Array]:
    """Return the 95% error ellipses: semi-major and semi-minor axes in metres, and the major axis's azimuth.

    The azimuth is in degrees, from 0 to 180. Only north and east, the first two rows of each covariance, are used.
    """
    variances, directions = np.linalg.eigh(local_covariance[:, :2, :2])
    # χ² with two degrees of freedom exceeds -2 ln p with the probability p, which puts the 95% ellipse at 2.448σ.
    minor, major = np.sqrt(np.maximum(variances, 0) * -2 * np.log(_OUTSIDE_ELLIPSE)).T
    major_north = directions[:, 0, 1]
    major_east = directions[:, 1, 1]
    azimuth = np.degrees(np.arctan2(major_east, major_north)) % 180
    return major, minor, azimuth


def ellipse_offsets(major: Array, minor: Array, azimuth: Array) -> Array:
    """Return a closed ring for each ellipse, as (ellipses, vertices, 2): north and east from its centre.

    The semi-axes `major` and `minor` are in metres, and the major axis's `azimuth` is in degrees.
    """
    # The last vertex is at 0° and not 360°, so that it equals the first exactly.
    angles = np.radians(np.arange(0, 361, _OUTLINE_STEP_DEGREES) % 360)
    pointing_north = major[:, None] * np.cos(angles) + 1j * minor[:, None] * np.sin(angles)
    offsets = pointing_north * np.exp(1j * np.radians(azimuth))[:, None]
    return np.stack([offsets.real, offsets.imag], axis=-1)
