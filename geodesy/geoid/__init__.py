"""A geoid from deflections of the vertical and levelled GNSS points, by a polynomial or by collocation."""

from .collocation import Covariance
from .fit import GeoidFit, fit_geoid
from .observations import MAX_OBSERVATIONS, Deflections, Levelled, check_count

__all__ = ["MAX_OBSERVATIONS", "Covariance", "Deflections", "GeoidFit", "Levelled", "check_count", "fit_geoid"]
