"""The evidence for a layer's system that needs QGIS: land, a known place, and a trusted layer."""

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
from ...base.crs import recognised
from ...base.gdal_calls import attempt
from ...inputs.positions import Positions
from ...inputs.table import Table
from ...outputs.sinks import geometry_of
from ...tool.job import Job

if TYPE_CHECKING:
    from ....geodesy.identify.ranking import Candidate, Evidence

_PROBES = 60
_SAMPLE_WILL_DO = 5000.0  # metres


def probes(candidate: Candidate) -> tuple[Array, Array]:
    """A few of the sample's points, spread through it."""
    known = np.flatnonzero(NEAR_KOREA.contains(candidate.latitude, candidate.longitude))
    picked = known[:: max(1, len(known) // _PROBES)]
    return candidate.latitude[picked], candidate.longitude[picked]


def with_land(candidates: Sequence[Candidate]) -> list[Candidate]:
    """The candidates with their share of points on Korean land, if QGIS's world map is there."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    world = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR)
    countries = world and world.GetLayerByName("countries")
    if not countries:
        return list(candidates)
    countries.SetSpatialFilterRect(127.0, 36.0, 128.0, 37.0)
    country = countries.GetNextFeature()
    land = geometry_of(bytes(country.GetGeometryRef().ExportToWkb()))
    engine = QgsGeometry.createGeometryEngine(land.constGet())
    engine.prepareGeometry()
    shares = ([engine.intersects(QgsPoint(lon, lat)) for lat, lon in zip(*probes(one))] for one in candidates)
    return [one._replace(on_land=sum(inside) / max(len(inside), 1)) for one, inside in zip(candidates, shares)]


def own_columns(job: Job, clues: geodesy.identify.weighing.Clues, found: Sequence[Candidate]) -> list[Evidence]:
    """The table's latitudes and longitudes; else its addresses, unless a trusted layer says more than they could."""
    stated = catalogue.SYSTEMS.get(job.choice("GEOGRAPHIC"))
    if positions := geodesy.identify.weighing.by_positions(found, clues, stated.datum if stated else None):
        job.log.info("Evidence: the table's own latitudes and longitudes.")
        if positions.radius is not None:
            job.log.info(
                "They are rough, so a system fits if the rows as a whole are within {metres:.0f} m of them. Unless "
                "GEOGRAPHIC says otherwise, they are taken as on KGD2002 if any system then fits.",
                metres=positions.radius,
            )
        return [positions]
    addresses = None if job.given("REFERENCE") else geodesy.identify.weighing.by_addresses(found, clues)
    if addresses is None:
        return []
    if not any(map(addresses.admits, found)):
        job.log.warn("No system puts the rows in the districts that they name, so the addresses are passed over.")
        return []
    job.log.info("Evidence: the table's addresses.")
    return [addresses]


def _known_place(job: Job) -> tuple[float, float]:
    """NEAR. Bare numbers that fit Korea as degrees, in either order, are taken so."""
    raw = job.point("NEAR")
    placed = job.point("NEAR", datums.KGD2002)
    # A place picked on a map in Bessel's degrees is 360 m from the same numbers on KGD2002, so that comes first.
    for lat, lon in ((placed.y(), placed.x()), (raw.y(), raw.x()), (raw.x(), raw.y())):
        if NEAR_KOREA.contains(lat, lon):
            job.log.info("Known place: {place}.", place=geodesy.identify.districts.place_name(lat, lon))
            return lat, lon
    raise refusal("NEAR is not in Korea. Pick it on the map, or write longitude and latitude, such as 126.98,37.57.")


def _nearest_points(shapes: Iterable[list[bytes]], spots: Sequence[QgsPointXY]) -> list[QgsPointXY]:
    """The point of all the shapes that is nearest to each spot. A polygon's inside counts."""
    nearest = [QgsPointXY(np.nan, np.nan)] * len(spots)
    distances = [np.inf] * len(spots)
    for blobs in shapes:
        vertices = wkb.Vertices(blobs)
        rows, starts = np.unique(vertices.owner, return_index=True)
        if not rows.size:
            continue
        corners = np.array([vertices.x, vertices.y])
        low = np.fmin.reduceat(corners, starts, axis=1)
        high = np.fmax.reduceat(corners, starts, axis=1)
        for at, spot in enumerate(spots):
            place = np.array([[spot.x()], [spot.y()]])
            probe = QgsGeometry.fromPointXY(spot)
            to_box = np.hypot(*(place - np.clip(place, low, high)))
            nearer = np.flatnonzero(to_box < distances[at])
            for box in nearer[np.argsort(to_box[nearer])].tolist():
                if to_box[box] >= distances[at]:
                    break
                point = geometry_of(blobs[rows[box]]).nearestPoint(probe)
                if not point.isEmpty() and point.distance(probe) < distances[at]:
                    nearest[at], distances[at] = point.asPoint(), point.distance(probe)
    return nearest


def near_known_place(job: Job, candidates: Sequence[Candidate], shapes: Iterable[list[bytes]]) -> Evidence:
    """A short NEAR_DISTANCE is measured to all the layer's `shapes`, since a sample may have nothing that near."""
    lat, lon = _known_place(job)
    radius = 1000 * job.number("NEAR_DISTANCE")
    if radius >= _SAMPLE_WILL_DO:
        return geodesy.identify.ranking.near_place(lat, lon, radius)
    spots = []
    for one in candidates:
        raw = geodesy.conversion.from_geographic(datums.KGD2002, one.system, np.array(lat), np.array(lon))
        spots.append(QgsPointXY(*map(float, (raw.north, raw.east) if one.swapped else (raw.east, raw.north))))
    misses = {
        (one.system.key, one.swapped): geodesy.identify.ranking.distance_to(one, point.y(), point.x(), lat, lon)
        for one, point in zip(candidates, _nearest_points(shapes, spots))
    }
    return geodesy.identify.ranking.within(lambda one: misses[one.system.key, one.swapped], radius)


def known_corner(job: Job, table: Table) -> Evidence:
    """CORNER truly lies at NEAR."""
    if not job.given("NEAR"):
        raise refusal("CORNER needs NEAR, the place where it truly is. Give both, or NEAR alone.")
    corner = job.point("CORNER", table.crs)
    return geodesy.identify.ranking.one_pair(corner.y(), corner.x(), *_known_place(job))


def _outlines_near(table: Table, system: SystemOrFamily, spots: Array) -> Iterator[QgsGeometry]:
    """Only shapes beside some spot, given as rows of x and y, can match. So a large reference is never held whole."""
    positions = None if table.is_spatial else Positions(table, system)
    cell = 500.0 if system.is_plane else 0.005
    x, y = np.nan_to_num(spots) // cell
    wanted = np.concatenate([(x + dx) + 1j * (y + dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1)])
    for batch in table.batches(stage(table.log.progress, 0.3, 0.8)):
        blobs = batch.blobs if positions is None else wkb.points(*positions.read(batch)[1::-1])
        vertices = wkb.Vertices(blobs)
        with np.errstate(invalid="ignore"):
            near = vertices.any_of(np.isin(vertices.x // cell + 1j * (vertices.y // cell), wanted))
        for shape in (geometry_of(blobs[row]) for row in np.flatnonzero(near | (table.count <= 5000)).tolist()):
            if not shape.isEmpty() and shape.boundingBox().isFinite():
                yield QgsGeometry(shape.constGet().boundary()) if shape.constGet().dimension() == 2 else shape


def trusted_layer(table: Table, candidates: Sequence[Candidate]) -> Evidence:
    """A candidate's miss is the median distance from its points to the nearest point, line or outline."""
    if not table.crs.isValid():
        raise refusal("REFERENCE has no CRS, so it cannot be trusted. Set its CRS, or choose another layer.")
    system = recognised(table.log, table.crs, table.title)

    def in_reference(candidate: Candidate) -> tuple[Array, Array]:
        moved = geodesy.conversion.from_geographic(datums.KGD2002, system, *probes(candidate))
        return moved.east, moved.north

    shapes = list(_outlines_near(table, system, np.hstack([np.zeros((2, 0)), *map(in_reference, candidates)])))
    index = QgsSpatialIndex()
    for position, shape in enumerate(shapes):
        index.addFeature(position, shape.boundingBox())

    def miss(candidate: Candidate) -> float:
        table.log.progress(0.8)
        x, y = in_reference(candidate)
        nearest = np.full((len(x), 2), np.nan)
        for row, point in enumerate(map(QgsPointXY, x.tolist(), y.tolist())):
            probe = QgsGeometry.fromPointXY(point)
            found = [shapes[at].nearestPoint(probe) for at in index.nearestNeighbor(point, 6)[:50]]
            if found:
                best = min(found, key=probe.distance).asPoint()
                nearest[row] = best.y(), best.x()
        distances = sphere_distance(
            *system.to_geographic(y, x, 0), *system.to_geographic(nearest[:, 0], nearest[:, 1], 0)
        )
        return float(np.median(np.nan_to_num(distances, nan=np.inf))) if len(x) else np.inf

    return geodesy.identify.ranking.Evidence(miss)
