"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geodesy.messages import tr
from .algorithms.adjust_network import AdjustNetwork
from .algorithms.apply_transformation import ApplyTransformation
from .algorithms.check_points import CheckPoints
from .algorithms.compute_deflections import ComputeDeflections
from .algorithms.convert_heights import ConvertHeights
from .algorithms.create_zones import CreateZones
from .algorithms.fit_astro_geoid import FitAstroGeoid
from .algorithms.fit_transformation import FitTransformation
from .algorithms.identify_system import IdentifySystem
from .algorithms.import_baselines import ImportBaselines
from .algorithms.import_geoid import ImportGeoid
from .algorithms.import_table import ImportTable
from .algorithms.map_distortion import MapDistortion
from .algorithms.meridian_arc import MeridianArc
from .algorithms.reduce_baselines import ReduceBaselines
from .algorithms.register_systems import RegisterSystems
from .algorithms.reproject_layer import ReprojectLayer
from .algorithms.reproject_points import ReprojectPoints
from .tool import ICONS

TOOLS = (
    ReprojectPoints,
    CheckPoints,
    ImportTable,
    IdentifySystem,
    ReprojectLayer,
    FitTransformation,
    ApplyTransformation,
    ComputeDeflections,
    FitAstroGeoid,
    ImportGeoid,
    ConvertHeights,
    ImportBaselines,
    AdjustNetwork,
    ReduceBaselines,
    RegisterSystems,
    CreateZones,
    MapDistortion,
    MeridianArc,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "koreageodesy"

    def name(self) -> str:
        return tr("Korea Geodesy")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "plugin.svg")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks instead."""
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for tool in TOOLS:
            self.addAlgorithm(tool())
