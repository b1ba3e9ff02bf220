"""The tools that compute deflections of the vertical, fit and import geoids, and convert heights."""

from .compute_deflections import ComputeDeflections
from .convert_heights import ConvertHeights
from .fit_astro_geoid import FitAstroGeoid
from .import_geoid import ImportGeoid

TOOLS = (ComputeDeflections, FitAstroGeoid, ImportGeoid, ConvertHeights)
