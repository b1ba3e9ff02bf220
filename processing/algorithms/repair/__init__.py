"""Misplaced layers: finding their system, and moving them."""

from .apply_transformation import ApplyTransformation
from .fit_transformation import FitTransformation
from .identify_system import IdentifySystem
from .reproject_layer import ReprojectLayer

TOOLS = (IdentifySystem, ReprojectLayer, FitTransformation, ApplyTransformation)
