"""Local transformations, which are fitted to common points: points that are known in two plane systems.

`plane` fits the Helmert, rigid and affine models. `regional` fits two models that also correct the residuals of a
Helmert fit: by a shift for each block, which is a named part of the area, or by a smooth `field` of shifts.
`transformations` applies those two. `assessment` judges a fit, and `ntv2` writes a transformation as a grid for other
programs.

Points are rows of north and east.
"""

from . import assessment, plane
from .field import ResidualCovariance, ResidualField
from .ntv2 import GridFile, ntv2
from .regional import MODELS, MOST_POINTS, RegionalFit, check_collocation_size, fit_blocks, fit_collocation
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
    "assessment",
    "check_collocation_size",
    "fit_blocks",
    "fit_collocation",
    "ntv2",
    "plane",
]
