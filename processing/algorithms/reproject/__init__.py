"""Moving layers, drawings and rasters from one coordinate system to another."""

from .reproject_drawing import ReprojectDrawing
from .reproject_layer import ReprojectLayer
from .reproject_raster import ReprojectRaster

TOOLS = (ReprojectLayer, ReprojectDrawing, ReprojectRaster)
