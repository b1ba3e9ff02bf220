"""Plane transformations that follow what a Helmert fit leaves over, and any transformation as an NTv2 grid.

Points are rows of north and east.
"""

from .field import Covariance, Field
from .fitting import MODELS, MOST_POINTS, RegionalFit, check_count, fit_blocks, fit_collocation
from .ntv2 import GridFile, ntv2
from .transformations import Blocks, Collocation, Transformation, affine_part

__all__ = [
    "MODELS",
    "MOST_POINTS",
    "Blocks",
    "Collocation",
    "Covariance",
    "Field",
    "GridFile",
    "RegionalFit",
    "Transformation",
    "affine_part",
    "check_count",
    "fit_blocks",
    "fit_collocation",
    "ntv2",
]
