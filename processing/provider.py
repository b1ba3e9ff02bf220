"""The Processing provider, which puts the plugin's tools into QGIS's toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geodesy.messages import tr
from .algorithms import adjustment, baselines, coordinates, geoid, identify, local_fit, reference, reproject
from .tool.base import ICONS

# In the order of the manual's page of tools.
_SUBJECTS = (coordinates, identify, reproject, local_fit, geoid, baselines, adjustment, reference)
TOOLS = tuple(tool for subject in _SUBJECTS for tool in subject.TOOLS)
# Formats that QGIS offers but that cannot hold a result: they need a schema of their own, or cannot be read back.
_UNSUPPORTED_EXTENSIONS = ("000", "dgn", "gpkg.zip", "ili", "itf", "sql", "xml", "xtf")


class Provider(QgsProcessingProvider):
    """Lists the tools, and the file formats that their outputs may have."""

    def id(self) -> str:
        return "koreageodesy"

    def name(self) -> str:
        return tr("Korea Geodesy")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "plugin.svg")

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        offered = super().supportedOutputVectorLayerExtensions()
        return [extension for extension in offered if extension not in _UNSUPPORTED_EXTENSIONS]

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """Return the raster formats for QGIS 4, which calls this in place of the method above."""
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for tool in TOOLS:
            self.addAlgorithm(tool())
