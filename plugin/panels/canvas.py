"""Clicking on the map, and marking places on it."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointLocator, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand, QgsSnapIndicator, QgsVertexMarker
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ... import geodesy
from ...geodesy.datums import Datum
from ...geodesy.messages import GeodesyError, refusal
from ...geodesy.systems import System
from ...processing.base.crs import recognised
from ...processing.base.log import Log
from ...processing.presentation.vector_styles import RED

_CLOSE_SCALE = 5000


def map_system(canvas: QgsMapCanvas, log: Log | None = None) -> System:
    crs = canvas.mapSettings().destinationCrs()
    if not crs.isValid():
        raise refusal("The project has no CRS, so its map shows no place. Add a base map, or set the project's CRS.")
    return recognised(log or Log(), crs, crs.description())


def on_map(canvas: QgsMapCanvas, datum: Datum, latitudes: Any, longitudes: Any) -> list[QgsPointXY]:
    moved = geodesy.conversion.from_geographic(datum, map_system(canvas), np.array(latitudes), np.array(longitudes))
    if np.isnan(moved.north).any():
        raise refusal("The project's CRS cannot show that place. Choose another CRS for the project.")
    return list(map(QgsPointXY, moved.east.tolist(), moved.north.tolist()))


def zoom_to(canvas: QgsMapCanvas, extent: QgsRectangle) -> None:
    """No closer than a scale that shows the surroundings."""
    if not extent.isEmpty():
        canvas.setExtent(extent.scaled(1.2))
    canvas.setCenter(extent.center())
    if extent.isEmpty() or canvas.scale() < _CLOSE_SCALE:
        canvas.zoomScale(min(canvas.scale(), _CLOSE_SCALE) if extent.isEmpty() else _CLOSE_SCALE)
    canvas.refresh()


class Picker(QgsMapTool):
    """Gives each left click, snapped as the project's settings say, and whether it was snapped."""

    picked = pyqtSignal(QgsPointXY, bool)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._indicator: QgsSnapIndicator | None = None
        self._before: QgsMapTool | None = None

    def switch(self, on: bool) -> None:
        """Take the map, or hand it back to the tool that had it."""
        canvas = self.canvas()
        if on and canvas.mapTool() is not self:
            self._before = None if isinstance(canvas.mapTool(), Picker) else canvas.mapTool()
            canvas.setMapTool(self)
        elif not on and canvas.mapTool() is self:
            canvas.unsetMapTool(self)
            if self._before is not None and self._before in canvas.findChildren(QgsMapTool):
                canvas.setMapTool(self._before)

    def activate(self) -> None:
        self._indicator = QgsSnapIndicator(self.canvas())
        super().activate()

    def deactivate(self) -> None:
        if self._indicator is not None:
            self._indicator.setMatch(QgsPointLocator.Match())
        self._indicator = None
        super().deactivate()

    def canvasMoveEvent(self, event: Any) -> None:
        event.snapPoint()
        if self._indicator is not None:
            self._indicator.setMatch(event.mapPointMatch())

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.picked.emit(event.snapPoint(), event.isSnapped())


class Marks:
    """What one panel has drawn on the map."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._items: list[Any] = []

    def clear(self) -> None:
        while self._items:
            self._canvas.scene().removeItem(self._items.pop())

    def cross(self, point: QgsPointXY) -> None:
        for colour, width in (("white", 6), (RED, 3)):
            marker = QgsVertexMarker(self._canvas)
            marker.setIconType(QgsVertexMarker.IconType.ICON_CROSS)
            marker.setIconSize(18)
            marker.setPenWidth(width)
            marker.setColor(QColor(colour))
            marker.setCenter(point)
            self._items.append(marker)

    def outline(self, shapes: list[QgsGeometry]) -> None:
        """The shapes are in the map's CRS, and of one kind."""
        band = QgsRubberBand(self._canvas, shapes[0].type())
        band.setStrokeColor(QColor(RED))
        band.setSecondaryStrokeColor(QColor(255, 255, 255, 160))
        band.setFillColor(QColor(0, 0, 0, 0))
        band.setWidth(2)
        band.setIconSize(9)
        band.setToGeometry(QgsGeometry.collectGeometry(shapes), None)
        self._items.append(band)


class PlaceMarker(QObject):
    """Marks one reading, and follows a change of the project's CRS."""

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self._marks = Marks(canvas)
        self._reading: geodesy.lookup.Reading | None = None
        canvas.destinationCrsChanged.connect(self._follow)

    def clear(self) -> None:
        self._reading = None
        self._marks.clear()

    def show(self, reading: geodesy.lookup.Reading) -> QgsRectangle:
        """Returns the extent of what is marked."""
        self.clear()
        datum = reading.system.datum
        (point,) = on_map(self._canvas, datum, [reading.latitude], [reading.longitude])
        self._marks.cross(point)
        self._reading = reading
        if reading.sheet is None:
            return QgsRectangle(point, point)
        west, south, east, north = reading.sheet
        corners = on_map(self._canvas, datum, [south, north, north, south], [west, west, east, east])
        self._marks.outline([frame := QgsGeometry.fromPolygonXY([corners])])
        return frame.boundingBox()

    def go(self, reading: geodesy.lookup.Reading) -> None:
        zoom_to(self._canvas, self.show(reading))

    def _follow(self) -> None:
        try:
            if self._reading is not None:
                self.show(self._reading)
        except GeodesyError:
            self.clear()
