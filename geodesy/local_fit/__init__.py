"""Plane transformations that follow what a Helmert fit leaves over, and any transformation as an NTv2 grid.

Points are rows of north and east.
"""

from . import plane
from .field import ResidualCovariance, ResidualField
from .ntv2 import GridFile, ntv2
from .regional import MODELS, MOST_POINTS, RegionalFit, check_count, fit_blocks, fit_collocation
from .transformations import Blocks, Collocation, Transformation, affine_part

__all__ = [
    "MODELS",
    "MOST_POINTS",
    "Blocks",
    "Collocation",
    "GridFile",
    "RegionalFit",
    "ResidualCovariance",
    "ResidualField",
    "Transformation",
    "affine_part",
    "check_count",
    "fit_blocks",
    "fit_collocation",
    "ntv2",
    "plane",
]
