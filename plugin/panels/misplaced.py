"""What the repair assistant does with a layer: drawing it as a candidate would, finding its corners, replacing it."""

from __future__ import annotations

from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCsException,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

from ... import geodesy
from ...geodesy import catalogue
from ...geodesy.formats import wkb
from ...geodesy.messages import GeodesyError
from ...geodesy.numerics.arrays import Array
from ...geodesy.systems import System
from ...processing.base.crs import recognised
from ...processing.base.log import Log
from ...processing.outputs.sinks import geometry_of
from .canvas import map_system

_MOST_SHAPES = 2000
_MOST_BYTES = 3_000_000
_REACH = 15  # pixels from a click to a corner
_ALL_DEGREES = QgsRectangle(-180, -180, 180, 180)  # in either order of the axes
_METRES_PER_DEGREE = 111_000


class Corner(NamedTuple):
    """A point of the layer that the user has clicked. `pixel_size` is the metres of ground in a pixel there."""

    in_layer: QgsPointXY
    on_map: QgsPointXY
    pixel_size: float


class CandidateSystem(NamedTuple):
    """A row of the ranking that `identifysystem` writes."""

    system: System
    swapped: bool
    fits: bool
    place: str
    latitude: float
    longitude: float

    @classmethod
    def of(cls, row: Any) -> CandidateSystem:
        return cls(
            system=catalogue.SYSTEMS[row["system"]],
            swapped=row["swapped"],
            fits=row["fits"],
            place=row["place"],
            latitude=row["lat"],
            longitude=row["lon"],
        )

    @property
    def title(self) -> str:
        return geodesy.lookup.spoken_name(self.system, self.swapped, self.place)

    @property
    def at_sea(self) -> bool:
        return geodesy.identify.districts.district_at(self.latitude, self.longitude) is None

    def placed(self, system: System, x: Array, y: Array) -> tuple[Array, Array]:
        """X and Y in a system, of the layer's raw X and Y."""
        moved = geodesy.conversion.convert(self.system, system, *((x, y) if self.swapped else (y, x)))
        return moved.east, moved.north

    def raw(self, system: System, x: Array, y: Array) -> tuple[Array, Array]:
        moved = geodesy.conversion.convert(system, self.system, y, x)
        return (moved.north, moved.east) if self.swapped else (moved.east, moved.north)


def defective_label(layer: QgsMapLayer) -> tuple[System | None, str]:
    """The system that the layer's CRS was meant to be, and a sentence on its defect, if it has one."""
    log = Log()
    with suppress(GeodesyError):
        system = recognised(log, layer.crs(), layer.name()) if layer.crs().isValid() else None
        if log.warnings:
            return system, log.warnings[0]
    return None, ""


def _blobs(layer: QgsMapLayer, request: QgsFeatureRequest) -> list[bytes]:
    if isinstance(layer, QgsRasterLayer):
        return [QgsGeometry.fromRect(layer.extent()).asWkb().data()]
    blobs = []
    weight = 0
    for feature in islice(layer.getFeatures(request.setNoAttributes()), _MOST_SHAPES):
        if not feature.geometry().isEmpty() and weight < _MOST_BYTES:
            blobs.append(feature.geometry().asWkb().data())
            weight += len(blobs[-1])
    return blobs


def outline(layer: QgsMapLayer, candidate: CandidateSystem, system: System) -> list[QgsGeometry]:
    """The layer's first shapes, where the candidate puts them in a system."""
    vertices = wkb.Vertices(_blobs(layer, QgsFeatureRequest()))
    x, y = candidate.placed(system, vertices.x, vertices.y)
    return [geometry_of(blob) for blob, lost in zip(vertices.moved(x, y), vertices.any_of(np.isnan(x))) if not lost]


def _nearest_vertex(layer: QgsMapLayer, x: Array, y: Array) -> QgsPointXY | None:
    """The first of the raw points is the click, and the others are at the limit of its reach."""
    if np.isnan(x + y).any():
        return None
    reach = float(np.hypot(x - x[0], y - y[0]).max())
    box = QgsRectangle(x[0] - reach, y[0] - reach, x[0] + reach, y[0] + reach)
    vertices = wkb.Vertices(_blobs(layer, QgsFeatureRequest().setFilterRect(box)))
    distances = np.nan_to_num(np.hypot(vertices.x - x[0], vertices.y - y[0]), nan=np.inf)
    if not (distances <= reach).any():
        return None
    return QgsPointXY(float(vertices.x[distances.argmin()]), float(vertices.y[distances.argmin()]))


def _pixel_size(layer: QgsMapLayer, x: Array, y: Array) -> float:
    """The metres of ground in a pixel of the screen, from the same raw points as for `_nearest_vertex`.

    It goes by the layer's own numbers, since a misplaced layer may be drawn where the map's units mean nothing.
    """
    in_layer_units = float(np.hypot(x - x[0], y - y[0]).max()) / _REACH
    is_in_degrees = _ALL_DEGREES.contains(layer.extent())
    return in_layer_units * _METRES_PER_DEGREE if is_in_degrees else in_layer_units


def _corner_of_layer(canvas: QgsMapCanvas, layer: QgsMapLayer, x: Array, y: Array) -> Corner | None:
    """The corner under a click on the layer as QGIS draws it. The points are on the map."""
    settings = canvas.mapSettings()
    points = [settings.mapToLayerCoordinates(layer, point) for point in map(QgsPointXY, x.tolist(), y.tolist())]
    raw_x, raw_y = np.array([(point.x(), point.y()) for point in points]).T
    vertex = _nearest_vertex(layer, raw_x, raw_y)
    if vertex is None and isinstance(layer, QgsRasterLayer) and layer.extent().contains(points[0]):
        vertex = points[0]  # anything that can be recognised in the picture
    if vertex is None or layer not in canvas.layers():
        return None
    shown = settings.layerToMapCoordinates(layer, vertex)
    return Corner(in_layer=vertex, on_map=shown, pixel_size=_pixel_size(layer, raw_x, raw_y))


def _corner_of_outline(
    system: System, layer: QgsMapLayer, candidate: CandidateSystem, x: Array, y: Array
) -> Corner | None:
    """The corner under a click on the candidate's outline. The points are on the map, which is in `system`."""
    raw_x, raw_y = candidate.raw(system, x, y)
    vertex = _nearest_vertex(layer, raw_x, raw_y)
    if vertex is None:
        return None
    shown = QgsPointXY(*map(float, candidate.placed(system, np.array(vertex.x()), np.array(vertex.y()))))
    return Corner(in_layer=vertex, on_map=shown, pixel_size=_pixel_size(layer, raw_x, raw_y))


def corner_at(
    canvas: QgsMapCanvas, layer: QgsMapLayer, candidate: CandidateSystem | None, click: QgsPointXY
) -> Corner | None:
    """The corner nearest to a click, of the layer as drawn or of the candidate's outline. None if none is near."""
    reach = _REACH * canvas.mapUnitsPerPixel()
    x = click.x() + np.array([0, reach, 0])
    y = click.y() + np.array([0, 0, reach])
    corners = []
    with suppress(QgsCsException):  # the layer's wrong CRS has no place for the click
        corners.append(_corner_of_layer(canvas, layer, x, y))
    system = map_system(canvas)
    if candidate:
        corners.append(_corner_of_outline(system, layer, candidate, x, y))
    found = [corner for corner in corners if corner is not None]
    return min(found, key=lambda corner: corner.on_map.distance(click), default=None)


def replace(original: QgsMapLayer, repaired: QgsMapLayer) -> None:
    """Put the repaired layer above the original, with its name and style, and hide the original."""
    if isinstance(original, QgsVectorLayer):
        fields = original.fields()
        # The style brings the virtual fields back, to be computed from the new shapes.
        virtual = [at for at in range(len(fields)) if fields.fieldOrigin(at) == QgsFields.FieldOrigin.OriginExpression]
        repaired.dataProvider().deleteAttributes(virtual)
        repaired.updateFields()
    crs = repaired.crs()
    style = QgsMapLayerStyle()
    style.readFromLayer(original)
    style.writeToLayer(repaired)
    repaired.setCrs(crs)
    if isinstance(repaired, QgsRasterLayer) and repaired.bandCount() > original.bandCount():
        repaired.renderer().setAlphaBand(repaired.bandCount())  # QGIS shows the mask of the empty corners as a band
    repaired.setName(original.name())
    project = QgsProject.instance()
    node = project.layerTreeRoot().findLayer(original)
    project.addMapLayer(repaired, node is None)
    if node is not None:
        node.parent().insertLayer(node.parent().children().index(node), repaired)
        node.setItemVisibilityChecked(False)
