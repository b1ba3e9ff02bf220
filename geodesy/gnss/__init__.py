"""A GNSS control survey, adjusted and checked in the order that the public survey regulation gives.

`adjust_survey` does all of that, and `close_vectors` gives the loop misclosures. `network` has the plain adjustment
that they are built on. Stations are numbered from zero, and `xyz` always means their geocentric coordinates, as
(stations, 3) in metres.
"""

from .._aliases import keep_old_names
from . import loops, network
from .closures import Closures, close_vectors, component_residuals, duplicate_vectors, misfit_lengths, slope_residuals
from .control import Control, rough_positions
from .procedure import GnssAdjustment, adjust_survey

__all__ = [
    "Closures",
    "Control",
    "GnssAdjustment",
    "adjust_survey",
    "close_vectors",
    "component_residuals",
    "duplicate_vectors",
    "loops",
    "misfit_lengths",
    "network",
    "rough_positions",
    "slope_residuals",
]

keep_old_names(__name__)
