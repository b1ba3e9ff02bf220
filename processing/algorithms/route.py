"""The route by which a drawing or a raster is moved: from one system to another, or by a transformation file.

A place here is a point written as the complex number east + i·north. `sample` is some of the input's places, and
`title` names the input in messages. A transformation file holds a local transformation that was fitted to common
points, whose coordinates are known in both systems. It may have a different shift for each block, or named district.
"""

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
from ..inputs.positions import refuse_wrong_unit
from ..tool import parameters
from ..tool.choices import system_options
from ..tool.job import Job
from .reprojection import Reprojection

_DEFAULT_TARGET = "EPSG:5186"
_ZONE_MARGIN = 0.01  # degrees by which a place may lie outside the source's zone and still count as inside
_LEAST_SHARE_SHOWN = 0.01  # a smaller share would be printed as 0%


class Route(NamedTuple):
    """One way to move places.

    `move` takes an array of places, and returns where they go. `pipeline` returns a PROJ pipeline that does the same,
    which may mean writing a temporary grid. `target` is the system of the moved places, or None if unknown.
    """

    move: Callable[[Array], Array]
    pipeline: Callable[[], str]
    target: System | None


def route_parameters(keep: Callable[[SystemOrFamily], bool]) -> Iterator[Any]:
    """Yield the parameters that `choose_route` reads. `keep` says which systems to offer."""
    help_text = tr("The system that the coordinates are really in. It is not used with a transformation file.")
    yield from parameters.system("SOURCE", "Source system", help_text, system_options("layer", "other", keep=keep))
    help_text = tr("Automatic is EPSG:5186. With a transformation file, it is the target system recorded in that file.")
    yield from parameters.system("TARGET", "Target system", help_text, system_options("auto", "other", keep=keep))
    help_text = tr(
        "A file from “Fit a local transformation”. If you give one, it is used instead of a conversion from the "
        "source system to the target system."
    )
    yield parameters.file("TRANSFORMATION", "Transformation file", help_text, "*.json", optional=True)
    yield parameters.text(
        "BLOCK",
        "Block",
        "For a transformation fitted with the Blocks model: the name of the block of land that the whole drawing or "
        "raster lies in.",
        advanced=True,
    )
    yield parameters.source_unit()


def transformation_target(job: Job, stored_key: str) -> System | None:
    """Return the system that a transformation leads to: TARGET, or else the system that its file names, or else None.

    `stored_key` is the catalogue key in the file, or "" if it has none. A TARGET that contradicts the file is refused.
    """
    chosen = job.optional_system("TARGET")
    fitted_to = catalogue.SYSTEMS.get(stored_key)
    if chosen is None:
        return fitted_to
    if fitted_to is not None and chosen != fitted_to:
        raise refusal(
            "The transformation leads to {system}, but TARGET is a different system. Choose {system} as TARGET.",
            system=fitted_to.title,
        )
    return chosen.members[0]


def _north_east_rows(places: Array) -> Array:
    """Return places as an array of shape (n, 2), north first, which is how a transformation takes them."""
    return np.column_stack([places.imag, places.real])


def _by_transformation_file(job: Job, title: str, sample: Array) -> Route:
    """Return the route of TRANSFORMATION, and warn if some of the sample lies outside the area of its common points."""
    stored, stored_key = geodesy.formats.transformation.read(job.path("TRANSFORMATION"))
    transformation = stored.within(job.text("BLOCK")) if isinstance(stored, geodesy.local_fit.Blocks) else stored
    # The defaults are "layer", which means the input's own CRS, and metres rather than 간. Anything else was chosen.
    if job.choice("SOURCE") != "layer" or job.in_gan:
        job.log.warn("SOURCE and SOURCE_UNIT are ignored, because the transformation file defines the conversion.")
    sample_points = _north_east_rows(sample)
    outside = geodesy.local_fit.affine_part(transformation).outside_hull(sample_points)
    if outside.any():
        job.log.warn(
            "About {share:.0%} of {file} is outside the area enclosed by the common points, where nothing checks the "
            "fit.",
            share=max(_LEAST_SHARE_SHOWN, outside.mean()),
            file=title,
        )

    def move(places: Array) -> Array:
        points = _north_east_rows(places)
        if isinstance(transformation, geodesy.local_fit.Collocation):
            moved = transformation.forward(points, job.log.check_cancel)
        else:
            moved = transformation.forward(points)
        north, east = moved.T
        return np.asarray(east + 1j * north)

    def pipeline() -> str:
        grid_path = Path(QgsProcessingUtils.generateTempFilename("field.gsb"))
        return geodesy._pipelines.transformation_pipeline(
            transformation, sample_points, grid_path, job.log.check_cancel
        )

    return Route(move=move, pipeline=pipeline, target=transformation_target(job, stored_key))


def _check_conversion(job: Job, source: System, target: System, title: str, sample: Array) -> None:
    """Log the steps of a conversion and where the sample lies. Refuse it if half of the sample is far from Korea."""
    refuse_wrong_unit(source, title, sample.imag, sample.real)
    lat, lon = source.to_geographic(sample.imag, sample.real)
    reprojection = Reprojection(job.log, source, target)
    # The whole file counts as one row, so that a warning names it once.
    converted = reprojection.convert(lat, lon, label=lambda _: title, owner=np.zeros(len(sample), dtype=int))
    if np.isnan(converted.north).mean() >= 0.5:
        raise refusal(
            "In {system}, {file} is far outside Korea. Check SOURCE, and that its unit is the metre; to find the "
            "system, run “Identify a layer's system”.",
            system=source.title,
            file=title,
        )
    place = geodesy.identify.districts.place_name(
        float(np.nanmedian(converted.latitude)), float(np.nanmedian(converted.longitude))
    )
    job.log.info("{file} lies around {place}.", file=title, place=place)
    if source.in_zone(lat, lon, margin=_ZONE_MARGIN).mean() < 0.5:
        job.log.warn(
            "The following lie outside the zone that {system} is meant for: {rows}. Check that this is the right "
            "system.",
            system=source.title,
            rows=f"{title}, {place}",
        )
    reprojection.finish()


def _between_systems(job: Job, crs: QgsCoordinateReferenceSystem, title: str, sample: Array) -> Route:
    """Return the route from SOURCE, or else the input's own CRS, to TARGET."""
    # Only single systems are offered, and the `members` of a single system are just itself.
    (source,) = job.source_system(crs, title).members
    (target,) = (job.optional_system("TARGET") or catalogue.SYSTEMS[_DEFAULT_TARGET]).members
    _check_conversion(job, source, target, title, sample)

    def move(places: Array) -> Array:
        moved = geodesy.conversion.convert(source, target, places.imag, places.real)
        return np.asarray(moved.east + 1j * moved.north)

    def pipeline() -> str:
        return geodesy._pipelines.conversion_pipeline(source, target, complex(sample.mean()))

    return Route(move=move, pipeline=pipeline, target=target)


def choose_route(job: Job, crs: QgsCoordinateReferenceSystem, title: str, sample: Array) -> Route:
    """Return the route that the user asked for: by TRANSFORMATION if that is given, and otherwise between two systems.

    `crs` is the input's own CRS, which may be invalid. The route is checked on `sample`.
    """
    if job.given("TRANSFORMATION"):
        return _by_transformation_file(job, title, sample)
    return _between_systems(job, crs, title, sample)
