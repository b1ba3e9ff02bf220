"""A geoid from deflections of the vertical and levelled GNSS points, by a polynomial or by collocation.

Start at `fit_geoid`, which takes `Deflections`, `Levelled` points or both, and returns a `GeoidFit`. A levelled point
has both a GNSS height and a levelled height, whose difference is the geoid height there.

    fit           the steps of a fit, from the observations to the result
    observations  the two kinds of observation, and the single vector that holds both
    polynomial    the terms of the polynomial, and their slopes
    trend         least squares for the polynomial, leave-one-out errors, and the search for suspects
    collocation   the covariance of what the polynomial leaves, and its estimation
    degrees       a fit at each degree, and the choice among them
    surface       the result, and geoid heights from it
"""

from .collocation import Covariance
from .fit import fit_geoid
from .observations import MAX_OBSERVATIONS, Deflections, Levelled, check_count
from .surface import GeoidFit

__all__ = ["MAX_OBSERVATIONS", "Covariance", "Deflections", "GeoidFit", "Levelled", "check_count", "fit_geoid"]
