"""The evidence for a layer's system that needs QGIS: land, a known place, and a trusted layer."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsSpatialIndex,
)

from .... import geodesy
from ....geodesy import datums
from ....geodesy.areas import NEAR_KOREA, place, sphere_distance
from ....geodesy.arrays import Array
from ....geodesy.formats import wkb
from ....geodesy.messages import GeodesyError, tr
from ....geodesy.systems import SystemOrFamily
from ...base import crs
from ...base.gdal_calls import attempt
from ...base.main_thread import on_main_thread
from ...inputs.positions import Positions
from ...inputs.sources import open_table
from ...tool.job import Job

if TYPE_CHECKING:
    from ....geodesy.identification import Candidate, Evidence

_PROBES = 60


def probes(candidate: Candidate) -> tuple[Array, Array]:
    """A few of the sample's points, spread through it."""
    known = np.flatnonzero(NEAR_KOREA.contains(candidate.latitude, candidate.longitude))
    picked = known[:: max(1, len(known) // _PROBES)]
    return candidate.latitude[picked], candidate.longitude[picked]


def with_land(job: Job, candidates: Sequence[Candidate]) -> list[Candidate]:
    """The candidates with their share of points on Korean land, if QGIS's world map is there."""
    world = attempt(
        gdal.OpenEx, str(Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")), gdal.OF_VECTOR
    )
    countries = world and world.GetLayerByName("countries")
    if not countries:
        return list(candidates)
    countries.SetSpatialFilterRect(127.0, 36.0, 128.0, 37.0)
    country, land = countries.GetNextFeature(), QgsGeometry()
    land.fromWkb(bytes(country.GetGeometryRef().ExportToWkb()))
    engine = QgsGeometry.createGeometryEngine(land.constGet())
    engine.prepareGeometry()
    job.progress(0)
    shares = ([engine.intersects(QgsPoint(lon, lat)) for lat, lon in zip(*probes(one))] for one in candidates)
    return [one._replace(on_land=sum(inside) / max(len(inside), 1)) for one, inside in zip(candidates, shares)]


def known_place(job: Job) -> Evidence:
    """NEAR. Bare numbers that fit Korea as degrees, in either order, are taken so."""
    tool, geographic = job.tool, crs.qgis_crs(datums.KGD2002)
    raw, placed = on_main_thread(
        lambda: [tool.parameterAsPoint(job.parameters, "NEAR", job.context, *target) for target in ((), (geographic,))],
        job.context,
    )
    for lat, lon in ((raw.y(), raw.x()), (raw.x(), raw.y()), (placed.y(), placed.x())):
        if NEAR_KOREA.contains(lat, lon):
            job.info(tr("Known place: {place}.", place=place(lat, lon)))
            return geodesy.identification.near_place(lat, lon, 1000 * job.number("NEAR_DISTANCE"))
    raise GeodesyError(
        tr("NEAR is not in Korea. Pick it on the map, or write longitude and latitude, such as 126.98,37.57.")
    )


def trusted_layer(job: Job, candidates: Sequence[Candidate]) -> Evidence:
    """REFERENCE: a candidate's miss is the median distance from its points to the nearest point, line or outline."""
    table = open_table(job, "REFERENCE", "REFERENCE_")
    if not table.crs.isValid():
        raise GeodesyError(tr("REFERENCE has no CRS, so it cannot be trusted. Set its CRS, or choose another layer."))
    system: SystemOrFamily = crs.recognised(job, table.crs, table.title)
    positions = None if table.is_spatial else Positions(table, system)

    def in_reference(candidate: Candidate) -> tuple[Array, Array]:
        moved = geodesy.conversion.from_geographic(datums.KGD2002, system, *probes(candidate))
        return moved.east, moved.north

    # Only shapes beside some probe can match, so a large reference is never held whole.
    cell = 500.0 if system.is_plane else 0.005
    spots = np.nan_to_num(np.hstack([np.zeros((2, 0)), *(in_reference(one) for one in candidates)]))
    wanted = np.concatenate(
        [(spots[0] // cell + dx) + 1j * (spots[1] // cell + dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1)]
    )
    index, shapes = QgsSpatialIndex(), []
    for batch in table.batches(lambda fraction: job.progress(0.3 + 0.5 * fraction)):
        blobs = batch.blobs if positions is None else wkb.points(*positions.read(batch)[1::-1])
        vertices = batch.vertices if positions is None else wkb.Vertices(blobs)
        with np.errstate(invalid="ignore"):
            near = vertices.any_of(np.isin(vertices.x // cell + 1j * (vertices.y // cell), wanted))
        for row in np.flatnonzero(near | (table.count <= 5000)).tolist():
            shape = QgsGeometry()
            shape.fromWkb(blobs[row])
            if not shape.isEmpty() and shape.boundingBox().isFinite():
                outline = shape.constGet().boundary() if shape.constGet().dimension() == 2 else None
                shapes.append(QgsGeometry(outline) if outline else shape)
                index.addFeature(len(shapes) - 1, shape.boundingBox())

    def miss(candidate: Candidate) -> float:
        job.progress(0.8)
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

    return geodesy.identification.Evidence(miss)
