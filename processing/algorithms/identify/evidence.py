"""Gathering the evidence of where a layer truly lies: its own columns, a known place, a trusted layer, and land.

A candidate is one way to read the layer's raw coordinates: a system, with north and east as given or `swapped`. It has
the latitudes and longitudes on KGD2002 at which that reading puts a sample of the layer. Its probes are a few of those
points. A piece of evidence gives each candidate a miss, in metres. If the evidence has a `radius`, it is only rough,
and all the misses within that radius are equally good.

The core ranks the candidates. This module reads what the user gave, and does the geometry that needs QGIS.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from osgeo import gdal
from qgis.core import QgsApplication, QgsGeometry, QgsPoint, QgsPointXY, QgsSpatialIndex

from .... import geodesy
from ....geodesy import catalogue, datums
from ....geodesy.areas import NEAR_KOREA, sphere_distance
from ....geodesy.formats import wkb
from ....geodesy.messages import refusal
from ....geodesy.numerics.arrays import Array, stage
from ....geodesy.systems import SystemOrFamily
from ...base.crs import system_of_crs
from ...base.gdal_calls import attempt
from ...inputs.positions import Positions
from ...inputs.table import Table
from ...outputs.sinks import geometry_of
from ...tool.job import Job

if TYPE_CHECKING:
    from ....geodesy.identify.ranking import Candidate, Evidence
    from ....geodesy.identify.weighing import Clues

_PROBE_COUNT = 60  # a candidate with many points gets between this many probes and twice as many
# Metres. With a smaller NEAR_DISTANCE, the whole layer is searched and not just the sample.
_LEAST_RADIUS_FOR_SAMPLE = 5000.0
_INLAND_BOX = (127.0, 36.0, 128.0, 37.0)  # west, south, east and north, in degrees; it meets no country but South Korea

# Features. For a trusted layer with more, the plane is divided into square cells of the size below. A shape is then
# kept only if it has a vertex in the same cell as a probe, or in a neighbouring cell.
_LARGEST_REFERENCE_KEPT_WHOLE = 5000
_CELL_METRES = 500.0
_CELL_DEGREES = 0.005
# The spatial index knows only bounding boxes, so the shapes in several of the nearest boxes are measured. If boxes are
# equally near, the index returns more than were asked for, so the number that is measured has a limit too.
_NEAREST_BOXES = 6
_MOST_SHAPES_MEASURED = 50


def _probes(candidate: Candidate) -> tuple[Array, Array]:
    """Return the latitudes and longitudes of a few of a candidate's points near Korea, spread through the sample."""
    near_korea = np.flatnonzero(NEAR_KOREA.contains(candidate.latitude, candidate.longitude))
    step = max(1, len(near_korea) // _PROBE_COUNT)
    picked = near_korea[::step]
    return candidate.latitude[picked], candidate.longitude[picked]


def _korean_land() -> QgsGeometry | None:
    """Return South Korea from the world map that QGIS ships; None if that map is not installed."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    world = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR)
    if not world:
        return None
    countries = world.GetLayerByName("countries")
    if not countries:
        return None
    countries.SetSpatialFilterRect(*_INLAND_BOX)
    country = countries.GetNextFeature()
    return geometry_of(bytes(country.GetGeometryRef().ExportToWkb()))


def with_share_on_land(candidates: Sequence[Candidate]) -> list[Candidate]:
    """Return the candidates with `on_land`, the share of their probes on land; unchanged if QGIS has no world map."""
    land = _korean_land()
    if land is None:
        return list(candidates)
    engine = QgsGeometry.createGeometryEngine(land.constGet())
    engine.prepareGeometry()
    measured = []
    for candidate in candidates:
        is_on_land = [engine.intersects(QgsPoint(lon, lat)) for lat, lon in zip(*_probes(candidate))]
        measured.append(candidate._replace(on_land=sum(is_on_land) / max(len(is_on_land), 1)))
    return measured


def own_columns(job: Job, clues: Clues, candidates: Sequence[Candidate]) -> Evidence | None:
    """Return the evidence of the table's latitudes and longitudes, or else of its addresses; None if it has neither.

    `clues` has what those columns say for each point of the sample. Addresses are not used if no candidate fits them,
    or if REFERENCE gives a trusted layer, which is more precise than any address.
    """
    stated = catalogue.SYSTEMS.get(job.choice("GEOGRAPHIC"))
    positions = geodesy.identify.weighing.by_positions(candidates, clues, stated.datum if stated else None)
    if positions is not None:
        job.log.info("Evidence: the table's own latitudes and longitudes.")
        if positions.radius is not None:
            job.log.info(
                "The table's latitudes and longitudes are approximate, so a system is accepted if it puts the rows, "
                "taken together, within {metres:.0f} m of them. Unless GEOGRAPHIC names a datum, KGD2002 is tried "
                "first, and is kept if any system fits.",
                metres=positions.radius,
            )
        return positions
    if job.given("REFERENCE"):
        return None
    addresses = geodesy.identify.weighing.by_addresses(candidates, clues)
    if addresses is None:
        return None
    if not any(map(addresses.admits, candidates)):
        job.log.warn(
            "No system puts the rows in the districts that their addresses name, so the addresses are not used as "
            "evidence."
        )
        return None
    job.log.info("Evidence: the table's addresses.")
    return addresses


def _known_place(job: Job) -> tuple[float, float]:
    """Return NEAR as latitude and longitude on KGD2002, and log it. A place far from Korea is refused.

    If the point is not near Korea when converted from its CRS, its two numbers are tried as degrees, in either order.
    """
    as_given = job.point("NEAR")
    converted = job.point("NEAR", datums.KGD2002)
    # The converted point is tried first, because the same degrees on Bessel and on KGD2002 are 360 m apart.
    for lat, lon in ((converted.y(), converted.x()), (as_given.y(), as_given.x()), (as_given.x(), as_given.y())):
        if NEAR_KOREA.contains(lat, lon):
            job.log.info("Known place: {place}.", place=geodesy.identify.districts.place_name(lat, lon))
            return lat, lon
    raise refusal("NEAR is not in Korea. Pick it on the map, or write longitude and latitude, such as 126.98,37.57.")


def _nearest_points(shape_batches: Iterable[list[bytes]], places: Sequence[QgsPointXY]) -> list[QgsPointXY]:
    """Return, for each place, the nearest point on any of the WKB shapes; a point of NaN if there is no shape.

    A place inside a polygon is its own nearest point.
    """
    nearest = [QgsPointXY(np.nan, np.nan)] * len(places)
    least_distances = [np.inf] * len(places)
    for blobs in shape_batches:
        vertices = wkb.Vertices(blobs)
        # `owner` is the index of each vertex's shape.
        rows, first_vertices = np.unique(vertices.owner, return_index=True)
        if not rows.size:
            continue
        coordinates = np.array([vertices.x, vertices.y])
        lower_corners = np.fmin.reduceat(coordinates, first_vertices, axis=1)
        upper_corners = np.fmax.reduceat(coordinates, first_vertices, axis=1)
        for index, place in enumerate(places):
            place_xy = np.array([[place.x()], [place.y()]])
            place_geometry = QgsGeometry.fromPointXY(place)
            # No shape is nearer than its bounding box, so shapes are tried from the nearest box until none can win.
            to_box = np.hypot(*(place_xy - np.clip(place_xy, lower_corners, upper_corners)))
            nearer_boxes = np.flatnonzero(to_box < least_distances[index])
            for box in nearer_boxes[np.argsort(to_box[nearer_boxes])].tolist():
                if to_box[box] >= least_distances[index]:
                    break
                point = geometry_of(blobs[rows[box]]).nearestPoint(place_geometry)
                if point.isEmpty():
                    continue
                distance = point.distance(place_geometry)
                if distance < least_distances[index]:
                    nearest[index] = point.asPoint()
                    least_distances[index] = distance
    return nearest


def _in_raw_coordinates(candidate: Candidate, lat: float, lon: float) -> QgsPointXY:
    """Return the X and Y that the layer would have for a place on KGD2002, if the candidate were right."""
    converted = geodesy.conversion.from_geographic(datums.KGD2002, candidate.system, np.array(lat), np.array(lon))
    north = float(converted.north)
    east = float(converted.east)
    return QgsPointXY(north, east) if candidate.swapped else QgsPointXY(east, north)


def near_known_place(job: Job, candidates: Sequence[Candidate], shape_batches: Iterable[list[bytes]]) -> Evidence:
    """Return the evidence that some of the layer lies within NEAR_DISTANCE of NEAR.

    If NEAR_DISTANCE is large, each candidate's miss is measured to the sample. If it is small, the sample may have no
    point that near, so the miss is measured to `shape_batches`, the WKB of the whole layer.
    """
    lat, lon = _known_place(job)
    radius = 1000 * job.number("NEAR_DISTANCE")  # from kilometres to metres
    if radius >= _LEAST_RADIUS_FOR_SAMPLE:
        return geodesy.identify.ranking.near_place(lat, lon, radius)
    raw_places = [_in_raw_coordinates(candidate, lat, lon) for candidate in candidates]
    misses = {}
    for candidate, nearest in zip(candidates, _nearest_points(shape_batches, raw_places)):
        distance = geodesy.identify.ranking.distance_to(candidate, nearest.y(), nearest.x(), lat, lon)
        misses[candidate.system.key, candidate.swapped] = distance
    return geodesy.identify.ranking.radius_evidence(
        lambda candidate: misses[candidate.system.key, candidate.swapped], radius
    )


def known_corner(job: Job, table: Table) -> Evidence:
    """Return the evidence that the layer's point CORNER truly lies at NEAR. CORNER without NEAR is refused."""
    if not job.given("NEAR"):
        raise refusal("CORNER needs NEAR, which gives the true position of that point. Give both, or NEAR alone.")
    corner = job.point("CORNER", table.crs)
    lat, lon = _known_place(job)
    return geodesy.identify.ranking.known_point_evidence(corner.y(), corner.x(), lat, lon)


def _outlines_near(table: Table, system: SystemOrFamily, probes: Array) -> Iterator[QgsGeometry]:
    """Yield the points, lines and polygon boundaries of a trusted layer that may match some probe.

    `probes` has a row of X and a row of Y, in the layer's `system`. Shapes far from all of them cannot match, so a
    large layer is never held whole.
    """
    positions = None if table.is_spatial else Positions(table, system)
    cell_size = _CELL_METRES if system.is_plane else _CELL_DEGREES
    # A cell is named by the complex number column + i·row, so that np.isin can look up both at once.
    columns, rows = np.nan_to_num(probes) // cell_size
    wanted_cells = np.concatenate([(columns + dx) + 1j * (rows + dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1)])
    for batch in table.batches(stage(table.log.progress, 0.3, 0.8)):
        if positions is None:
            blobs = batch.blobs
        else:
            located = positions.read(batch)
            blobs = wkb.points(located.east, located.north)
        vertices = wkb.Vertices(blobs)
        with np.errstate(invalid="ignore"):
            vertex_cells = vertices.x // cell_size + 1j * (vertices.y // cell_size)
            is_near = vertices.any_of(np.isin(vertex_cells, wanted_cells))
        is_small_layer = table.count <= _LARGEST_REFERENCE_KEPT_WHOLE
        for row in np.flatnonzero(is_near | is_small_layer).tolist():
            shape = geometry_of(blobs[row])
            if shape.isEmpty() or not shape.boundingBox().isFinite():
                continue
            is_polygon = shape.constGet().dimension() == 2
            yield QgsGeometry(shape.constGet().boundary()) if is_polygon else shape


def trusted_layer(table: Table, candidates: Sequence[Candidate]) -> Evidence:
    """Return the evidence of a trusted layer: one that shows the same features, and is known to be in the right place.

    A candidate's miss is the median distance from its probes to the nearest point, line or outline of that layer. It is
    infinite if the candidate has no point near Korea. A trusted layer with no CRS is refused.
    """
    if not table.crs.isValid():
        raise refusal("REFERENCE has no CRS, so it cannot be trusted. Set its CRS, or choose another layer.")
    system = system_of_crs(table.log, table.crs, table.title)

    def probes_in_reference(candidate: Candidate) -> tuple[Array, Array]:
        """Return the X and Y of a candidate's probes in the trusted layer's system."""
        converted = geodesy.conversion.from_geographic(datums.KGD2002, system, *_probes(candidate))
        return converted.east, converted.north

    # The empty array gives np.hstack something to join when there is no candidate.
    all_probes = np.hstack([np.zeros((2, 0)), *map(probes_in_reference, candidates)])
    shapes = list(_outlines_near(table, system, all_probes))
    index = QgsSpatialIndex()
    for shape_id, shape in enumerate(shapes):
        index.addFeature(shape_id, shape.boundingBox())

    def miss(candidate: Candidate) -> float:
        table.log.progress(0.8)
        x, y = probes_in_reference(candidate)
        if not len(x):
            return np.inf
        nearest_x = np.full(len(x), np.nan)
        nearest_y = np.full(len(x), np.nan)
        for row, point in enumerate(map(QgsPointXY, x.tolist(), y.tolist())):
            probe = QgsGeometry.fromPointXY(point)
            nearby_ids = index.nearestNeighbor(point, _NEAREST_BOXES)[:_MOST_SHAPES_MEASURED]
            nearby_points = [shapes[shape_id].nearestPoint(probe) for shape_id in nearby_ids]
            if nearby_points:
                nearest = min(nearby_points, key=probe.distance).asPoint()
                nearest_x[row] = nearest.x()
                nearest_y[row] = nearest.y()
        distances = sphere_distance(*system.to_geographic(y, x, 0), *system.to_geographic(nearest_y, nearest_x, 0))
        return geodesy.identify.ranking.median_distance(distances)

    return geodesy.identify.ranking.Evidence(miss=miss)
