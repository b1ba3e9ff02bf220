"""The coordinate panel's drop-down of geoid rasters."""

from __future__ import annotations

from qgis.core import QgsProject, QgsRasterLayer, QgsSettings
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QSizePolicy, QWidget

from ...geodesy.grids import Geoid
from ...geodesy.messages import GeodesyError, tr
from ...processing.base.log import Log
from ...processing.inputs.origins import Input
from ...processing.inputs.rasters import open_geoid

_GEOID_SETTING = "korea_geodesy/panel/geoid"


class GeoidBox(QComboBox):
    """Offers the project's single-band rasters as the geoid, and opens the chosen one.

    `geoid` is that geoid, or None if no raster is chosen or it cannot be opened. `problem` says why the chosen raster
    could not be opened, or is empty. The signal `chosen` is emitted when `geoid` or `problem` may have changed.

    The chosen raster's path is kept in the user's settings, so the same file is chosen in any project that has it.
    QGIS's own layer box is not used, since it would move on to another raster when the chosen one is removed.
    """

    chosen = pyqtSignal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, objectName="geoid")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.geoid: Geoid | None = None
        self.problem = ""
        self._opened_layer_id: str | None = None
        self._reopen_timer = QTimer(self, singleShot=True, timeout=self._reopen)
        self.activated.connect(self._remember_choice)
        QgsProject.instance().layersAdded.connect(self._refill)
        QgsProject.instance().layersRemoved.connect(self._refill)
        self._refill()

    def remove(self) -> None:
        """Stop following the project's layers, before the plugin is unloaded."""
        QgsProject.instance().layersAdded.disconnect(self._refill)
        QgsProject.instance().layersRemoved.disconnect(self._refill)

    def _remember_choice(self) -> None:
        layer = QgsProject.instance().mapLayer(self.currentData())
        QgsSettings().setValue(_GEOID_SETTING, layer.source() if layer else "")
        self._reopen()

    def _refill(self) -> None:
        """List the project's rasters again, and select the one whose path is in the settings, if there is one."""
        self.clear()
        self.addItem(tr("None"), "")
        for layer in QgsProject.instance().mapLayers().values():
            if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal" and layer.bandCount() == 1:
                self.addItem(layer.name(), layer.id())
                if layer.source() == QgsSettings().value(_GEOID_SETTING, "", str):
                    self.setCurrentIndex(self.count() - 1)
        if self.currentData() != self._opened_layer_id:
            self._reopen()

    def _reopen(self) -> None:
        """Open the selected raster as `geoid`, or set `problem`."""
        layer = QgsProject.instance().mapLayer(self.currentData())
        self.geoid = None
        self.problem = ""
        if layer is not None:
            if self._opened_layer_id != layer.id():
                layer.dataSourceChanged.connect(self._reopen_timer.start)  # as when a tool replaces the file
            raster = Input(title=layer.name(), path=None, crs=layer.crs(), source=layer.source())
            try:
                self.geoid = open_geoid(Log(), raster, layer.name())
            except GeodesyError as error:
                self.problem = str(error)
        self._opened_layer_id = self.currentData()
        self.chosen.emit()
