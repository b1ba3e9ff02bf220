"""Fitting a transformation to common points, and applying it."""

from .apply_transformation import ApplyTransformation
from .fit_transformation import FitTransformation

TOOLS = (FitTransformation, ApplyTransformation)
