"""A GNSS control survey, adjusted and checked in the order that the public survey regulation gives."""

from . import loops, network
from .closures import Closures, close, copies, misfit_lengths, slope_residuals
from .control import Control, rough_positions
from .procedure import Checked, adjust_survey

__all__ = [
    "Checked",
    "Closures",
    "Control",
    "adjust_survey",
    "close",
    "copies",
    "loops",
    "misfit_lengths",
    "network",
    "rough_positions",
    "slope_residuals",
]
