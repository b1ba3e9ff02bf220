"""How a drawing or a raster is moved: from one system to another, or by a transformation file."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils

from ... import geodesy
from ...geodesy import catalogue
from ...geodesy.messages import refusal, tr
from ...geodesy.numerics.arrays import Array
from ...geodesy.systems import System, SystemOrFamily
from ..inputs.positions import refuse_other_unit
from ..tool import parameters
from ..tool.choices import system_options
from ..tool.job import Job
from .reprojection import Reprojection


class Route(NamedTuple):
    """`move` takes places as X + iY. `pipeline` makes the same for PROJ. `target` is None if nothing names it."""

    move: Callable[[Array], Array]
    pipeline: Callable[[], str]
    target: System | None


def route_parameters(keep: Callable[[SystemOrFamily], bool]) -> Iterator[Any]:
    help_text = tr("What the coordinates really are in. It is not used with a transformation file.")
    yield from parameters.system("SOURCE", "Source system", help_text, system_options("layer", "other", keep=keep))
    help_text = tr("Automatic is EPSG:5186, or with a transformation file the system that it was fitted to.")
    yield from parameters.system("TARGET", "Target system", help_text, system_options("auto", "other", keep=keep))
    help_text = tr("From “Fit a local transformation”, in place of the two systems.")
    yield parameters.file("TRANSFORMATION", "Transformation file", help_text, "*.json", optional=True)
    yield parameters.text(
        "BLOCK", "Block", "For a transformation by blocks, the one that all of this is in.", advanced=True
    )
    yield parameters.source_unit()


def target_of(job: Job, stored: str) -> System | None:
    """The system after a transformation: TARGET, or else the one whose key the file has `stored`."""
    target = job.optional_system("TARGET")
    fitted_to = catalogue.SYSTEMS.get(stored)
    if target and fitted_to and target != fitted_to:
        raise refusal("The transformation leads to {system}. Choose that as TARGET.", system=fitted_to.title)
    return target.members[0] if target else fitted_to


def _by_file(job: Job, title: str, places: Array) -> Route:
    transformation, stored = geodesy.formats.transformation.read(job.path("TRANSFORMATION"))
    if isinstance(transformation, geodesy.local_fit.Blocks):
        transformation = transformation.within(job.text("BLOCK"))
    if job.choice("SOURCE") != "layer" or job.in_gan:
        job.log.warn("SOURCE and SOURCE_UNIT are ignored, because the transformation file says how to move it.")
    points = np.column_stack([places.imag, places.real])
    if (outside := geodesy.local_fit.affine_part(transformation).outside_hull(points)).any():
        job.log.warn(
            "About {share:.0%} of {file} is outside the hull of the common points, where nothing checks the fit.",
            share=max(0.01, outside.mean()),
            file=title,
        )
    is_field = isinstance(transformation, geodesy.local_fit.Collocation)

    def move(places: Array) -> Array:
        forward: Any = transformation.forward
        north, east = forward(np.column_stack([places.imag, places.real]), *[job.log.check_cancel] * is_field).T
        return np.asarray(east + 1j * north)

    def pipeline() -> str:
        scratch = Path(QgsProcessingUtils.generateTempFilename("field.gsb"))
        return geodesy._pipelines.of_transformation(transformation, points, scratch, job.log.check_cancel)

    return Route(move, pipeline, target_of(job, stored))


def _between_systems(job: Job, crs: QgsCoordinateReferenceSystem, title: str, places: Array) -> Route:
    (source,) = job.source_system(crs, title).members
    (target,) = (job.optional_system("TARGET") or catalogue.SYSTEMS["EPSG:5186"]).members
    refuse_other_unit(source, title, places.imag, places.real)
    lat, lon = source.to_geographic(places.imag, places.real)
    reprojection = Reprojection(job.log, source, target)
    sample = reprojection.convert(lat, lon, lambda _: title, np.zeros(len(places), dtype=int))
    if np.isnan(sample.north).mean() >= 0.5:
        raise refusal(
            "In {system}, {file} is far outside Korea. Check SOURCE, and that its unit is the metre; to find the "
            "system, run “Identify a layer's system”.",
            system=source.title,
            file=title,
        )
    where = geodesy.identify.districts.place_name(
        float(np.nanmedian(sample.latitude)), float(np.nanmedian(sample.longitude))
    )
    job.log.info("{file} lies around {place}.", file=title, place=where)
    if source.in_zone(lat, lon, margin=0.01).mean() < 0.5:
        job.log.warn("Outside their zone of {system}: {rows}.", system=source.title, rows=f"{title}, {where}")
    reprojection.finish()

    def move(places: Array) -> Array:
        moved = geodesy.conversion.convert(source, target, places.imag, places.real)
        return np.asarray(moved.east + 1j * moved.north)

    return Route(move, lambda: geodesy._pipelines.between(source, target, complex(places.mean())), target)


def choose_route(job: Job, crs: QgsCoordinateReferenceSystem, title: str, places: Array) -> Route:
    """`places` are a sample of the input, by which the route is checked."""
    return _by_file(job, title, places) if job.given("TRANSFORMATION") else _between_systems(job, crs, title, places)
