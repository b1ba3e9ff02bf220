"""What the repair assistant does with a misplaced layer: outline it, find its corners, and replace it.

The layer's raw coordinates are the X and Y that it stores, whatever CRS it claims. A candidate is a system that the
layer may really be in, and its outline is the layer's shapes as that system places them. A corner is a vertex of a
shape, or any point within a raster.
"""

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
from ...geodesy.areas import METRES_PER_DEGREE
from ...geodesy.formats import wkb
from ...geodesy.messages import GeodesyError
from ...geodesy.numerics.arrays import Array
from ...geodesy.systems import System
from ...processing.base.crs import system_of_crs
from ...processing.base.log import Log
from ...processing.outputs.sinks import geometry_of
from .canvas import map_system

# At most this much of a layer is read for an outline or a click, since the window waits meanwhile.
_MAX_SHAPES = 2000
_MAX_BYTES = 3_000_000
_CLICK_TOLERANCE = 15  # pixels from a click to a corner
_ALL_DEGREES = QgsRectangle(-180, -180, 180, 180)  # in either order of the axes


class Corner(NamedTuple):
    """A point of the layer that the user has clicked.

    `in_layer` is in raw coordinates, and `on_map` is where it is drawn, in the map's CRS. `pixel_size` is the metres
    of ground in a pixel of the screen there.
    """

    in_layer: QgsPointXY
    on_map: QgsPointXY
    pixel_size: float


class CandidateSystem(NamedTuple):
    """A system that the layer may be in: a row of the ranking that `identifysystem` writes.

    `swapped` says that the layer stores north as X, and `fits` that the evidence allows this system. `place` names
    where the system puts the layer, and `latitude` and `longitude` are that place in degrees on KGD2002.
    """

    system: System
    swapped: bool
    fits: bool
    place: str
    latitude: float
    longitude: float

    @classmethod
    def from_row(cls, row: Any) -> CandidateSystem:
        """Return the candidate that a feature of the ranking describes."""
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
        """The system's name and the place where it puts the layer, as the list shows them."""
        return geodesy.lookup.reading_title(self.system, self.swapped, self.place)

    @property
    def at_sea(self) -> bool:
        """Whether this system puts the layer in no district of South Korea: at sea, or abroad."""
        return geodesy.identify.districts.district_at(self.latitude, self.longitude) is None

    def from_raw(self, target: System, x: Array, y: Array) -> tuple[Array, Array]:
        """Convert raw coordinates to X (east) and Y (north) in `target`. Both are NaN where the conversion fails."""
        if self.swapped:
            converted = geodesy.conversion.convert(self.system, target, x, y)
        else:
            converted = geodesy.conversion.convert(self.system, target, y, x)
        return converted.east, converted.north

    def to_raw(self, source: System, x: Array, y: Array) -> tuple[Array, Array]:
        """Convert X (east) and Y (north) in `source` to raw coordinates. This is the inverse of `from_raw`."""
        converted = geodesy.conversion.convert(source, self.system, y, x)
        if self.swapped:
            return converted.north, converted.east
        return converted.east, converted.north


def crs_defect(layer: QgsMapLayer) -> tuple[System | None, str]:
    """Return the system that the layer's CRS was meant to be, and a sentence on what is wrong with its definition.

    A sound CRS on an old local origin (구소삼각원점) gives its system too, with a sentence on its poor accuracy.
    Any other sound CRS, and a missing or unusable one, gives None and an empty string.
    """
    if not layer.crs().isValid():
        return None, ""
    log = Log()
    with suppress(GeodesyError):
        system = system_of_crs(log, layer.crs(), layer.name())
        if log.warnings:
            return system, log.warnings[0]
    return None, ""


def _shapes_as_wkb(layer: QgsMapLayer, request: QgsFeatureRequest) -> list[bytes]:
    """Return the shapes that a request finds, in raw coordinates, up to `_MAX_SHAPES` and about `_MAX_BYTES`.

    A raster's one shape is its frame.
    """
    if isinstance(layer, QgsRasterLayer):
        return [QgsGeometry.fromRect(layer.extent()).asWkb().data()]
    blobs = []
    total_bytes = 0
    for feature in islice(layer.getFeatures(request.setNoAttributes()), _MAX_SHAPES):
        if not feature.geometry().isEmpty() and total_bytes < _MAX_BYTES:
            blob = feature.geometry().asWkb().data()
            blobs.append(blob)
            total_bytes += len(blob)
    return blobs


def outline(layer: QgsMapLayer, candidate: CandidateSystem, target: System) -> list[QgsGeometry]:
    """Return the layer's first shapes in `target`, as the candidate places them.

    A shape is left out if any of its vertices cannot be converted.
    """
    vertices = wkb.Vertices(_shapes_as_wkb(layer, QgsFeatureRequest()))
    x, y = candidate.from_raw(target, vertices.x, vertices.y)
    blobs = vertices.moved(x, y)
    failures = vertices.any_of(np.isnan(x))
    return [geometry_of(blob) for blob, failed in zip(blobs, failures) if not failed]


class _Click(NamedTuple):
    """X and Y of three points: a click, a point to its right on the map, and a point above it.

    The last two are as far from the click as a corner may be, which is the click's tolerance. Converting all three to
    another system gives that tolerance in the other system's units.
    """

    x: Array
    y: Array

    @property
    def tolerance(self) -> float:
        """The distance from the click to the farther of the other two points."""
        return float(np.hypot(self.x - self.x[0], self.y - self.y[0]).max())


def _nearest_vertex(layer: QgsMapLayer, raw_click: _Click) -> QgsPointXY | None:
    """Return the layer's vertex that is nearest to a click, or None if none is within the click's tolerance."""
    if np.isnan(raw_click.x + raw_click.y).any():
        return None
    x = raw_click.x[0]
    y = raw_click.y[0]
    tolerance = raw_click.tolerance
    search_box = QgsRectangle(x - tolerance, y - tolerance, x + tolerance, y + tolerance)
    vertices = wkb.Vertices(_shapes_as_wkb(layer, QgsFeatureRequest().setFilterRect(search_box)))
    distances = np.nan_to_num(np.hypot(vertices.x - x, vertices.y - y), nan=np.inf)
    if not (distances <= tolerance).any():
        return None
    nearest = distances.argmin()
    return QgsPointXY(float(vertices.x[nearest]), float(vertices.y[nearest]))


def _pixel_size(layer: QgsMapLayer, raw_click: _Click) -> float:
    """Return the metres of ground in a pixel of the screen, at a click.

    The size is worked out in raw coordinates, since a misplaced layer may be drawn where the map's units mean nothing.
    Raw coordinates are taken as degrees if they are all within ±180, and otherwise as metres.
    """
    in_layer_units = raw_click.tolerance / _CLICK_TOLERANCE
    is_in_degrees = _ALL_DEGREES.contains(layer.extent())
    return in_layer_units * METRES_PER_DEGREE if is_in_degrees else in_layer_units


def _corner_of_layer(canvas: QgsMapCanvas, layer: QgsMapLayer, map_click: _Click) -> Corner | None:
    """Return the corner under a click on the layer as QGIS draws it, or None."""
    settings = canvas.mapSettings()
    map_points = map(QgsPointXY, map_click.x.tolist(), map_click.y.tolist())
    raw_points = [settings.mapToLayerCoordinates(layer, point) for point in map_points]
    raw_click = _Click(x=np.array([point.x() for point in raw_points]), y=np.array([point.y() for point in raw_points]))
    vertex = _nearest_vertex(layer, raw_click)
    if vertex is None and isinstance(layer, QgsRasterLayer) and layer.extent().contains(raw_points[0]):
        vertex = raw_points[0]  # anything that can be recognised in the picture serves as a corner
    if vertex is None or layer not in canvas.layers():
        return None
    on_map = settings.layerToMapCoordinates(layer, vertex)
    return Corner(in_layer=vertex, on_map=on_map, pixel_size=_pixel_size(layer, raw_click))


def _corner_of_outline(
    system: System, layer: QgsMapLayer, candidate: CandidateSystem, map_click: _Click
) -> Corner | None:
    """Return the corner under a click on the candidate's outline, or None. `system` is that of the map."""
    raw_x, raw_y = candidate.to_raw(system, map_click.x, map_click.y)
    raw_click = _Click(x=raw_x, y=raw_y)
    vertex = _nearest_vertex(layer, raw_click)
    if vertex is None:
        return None
    map_x, map_y = candidate.from_raw(system, np.array(vertex.x()), np.array(vertex.y()))
    on_map = QgsPointXY(float(map_x), float(map_y))
    return Corner(in_layer=vertex, on_map=on_map, pixel_size=_pixel_size(layer, raw_click))


def corner_at(
    canvas: QgsMapCanvas, layer: QgsMapLayer, candidate: CandidateSystem | None, point: QgsPointXY
) -> Corner | None:
    """Return the corner nearest to a click, either on the layer as QGIS draws it or on the candidate's outline.

    `point` is the click, in the map's CRS. With `candidate` None, there is no outline to search. The result is None if
    no corner is near. Raises GeodesyError if the map has no usable CRS.
    """
    tolerance = _CLICK_TOLERANCE * canvas.mapUnitsPerPixel()
    map_click = _Click(x=point.x() + np.array([0, tolerance, 0]), y=point.y() + np.array([0, 0, tolerance]))
    corners = []
    with suppress(QgsCsException):  # QGIS cannot convert the click into the CRS that the layer claims
        corners.append(_corner_of_layer(canvas, layer, map_click))
    system = map_system(canvas)
    if candidate is not None:
        corners.append(_corner_of_outline(system, layer, candidate, map_click))
    near_corners = [corner for corner in corners if corner is not None]
    return min(near_corners, key=lambda corner: corner.on_map.distance(point), default=None)


def _drop_virtual_fields(original: QgsVectorLayer, repaired: QgsVectorLayer) -> None:
    """Delete the repaired layer's stored copies of the original's virtual fields."""
    fields = original.fields()
    virtual_origin = QgsFields.FieldOrigin.OriginExpression
    virtual_indices = [index for index in range(len(fields)) if fields.fieldOrigin(index) == virtual_origin]
    repaired.dataProvider().deleteAttributes(virtual_indices)
    repaired.updateFields()


def _copy_style(original: QgsMapLayer, repaired: QgsMapLayer) -> None:
    """Give the repaired layer the original's style, without letting that change its CRS."""
    crs = repaired.crs()
    style = QgsMapLayerStyle()
    style.readFromLayer(original)
    style.writeToLayer(repaired)
    repaired.setCrs(crs)
    if isinstance(repaired, QgsRasterLayer) and repaired.bandCount() > original.bandCount():
        # The extra band is the mask of the empty margins that reprojecting leaves, so it serves as the transparency.
        repaired.renderer().setAlphaBand(repaired.bandCount())


def replace(original: QgsMapLayer, repaired: QgsMapLayer) -> None:
    """Put the repaired layer above the original, with its name and style, and hide the original."""
    if isinstance(original, QgsVectorLayer):
        # The style brings the virtual fields back, to be computed from the new shapes.
        _drop_virtual_fields(original, repaired)
    _copy_style(original, repaired)
    repaired.setName(original.name())
    project = QgsProject.instance()
    original_node = project.layerTreeRoot().findLayer(original)
    project.addMapLayer(repaired, addToLegend=original_node is None)
    if original_node is not None:
        group = original_node.parent()
        group.insertLayer(group.children().index(original_node), repaired)
        original_node.setItemVisibilityChecked(False)
