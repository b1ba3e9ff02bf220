"""The coordinate panel's choice of geoid."""

from __future__ import annotations

from qgis.core import QgsProject, QgsRasterLayer, QgsSettings
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QSizePolicy, QWidget

from ...geodesy.grids import Geoid
from ...geodesy.messages import GeodesyError, tr
from ...processing.base.log import Log
from ...processing.inputs.origins import Input
from ...processing.inputs.rasters import open_geoid

_SOURCE = "korea_geodesy/panel/geoid"


class GeoidBox(QComboBox):
    """The choice is remembered by its file, for any project. QGIS's own box would move on to another raster."""

    chosen = pyqtSignal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, objectName="geoid")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.geoid: Geoid | None = None
        self.problem = ""
        self._opened: str | None = None
        self._later = QTimer(self, singleShot=True, timeout=self._reopen)
        self.activated.connect(self._remember)
        QgsProject.instance().layersAdded.connect(self._refill)
        QgsProject.instance().layersRemoved.connect(self._refill)
        self._refill()

    def remove(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._refill)
        QgsProject.instance().layersRemoved.disconnect(self._refill)

    def _remember(self) -> None:
        layer = QgsProject.instance().mapLayer(self.currentData())
        QgsSettings().setValue(_SOURCE, layer.source() if layer else "")
        self._reopen()

    def _refill(self) -> None:
        self.clear()
        self.addItem(tr("None"), "")
        for layer in QgsProject.instance().mapLayers().values():
            if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal" and layer.bandCount() == 1:
                self.addItem(layer.name(), layer.id())
                if layer.source() == QgsSettings().value(_SOURCE, "", str):
                    self.setCurrentIndex(self.count() - 1)
        if self.currentData() != self._opened:
            self._reopen()

    def _reopen(self) -> None:
        layer = QgsProject.instance().mapLayer(self.currentData())
        self.geoid = None
        self.problem = ""
        if layer is not None:
            if self._opened != layer.id():
                layer.dataSourceChanged.connect(self._later.start)  # a tool has replaced its file
            try:
                self.geoid = open_geoid(Log(), Input(layer.name(), None, layer.crs(), layer.source()), layer.name())
            except GeodesyError as error:
                self.problem = str(error)
        self._opened = self.currentData()
        self.chosen.emit()
