"""A GNSS control survey, adjusted and checked in the order that the public survey regulation gives."""

from .._aliases import keep_old_names
from . import loops, network
from .closures import Closures, close_vectors, duplicate_vectors, misfit_lengths, slope_residuals
from .control import Control, rough_positions
from .procedure import GnssAdjustment, adjust_survey

__all__ = [
    "Closures",
    "Control",
    "GnssAdjustment",
    "adjust_survey",
    "close_vectors",
    "duplicate_vectors",
    "loops",
    "misfit_lengths",
    "network",
    "rough_positions",
    "slope_residuals",
]

keep_old_names(__name__)
