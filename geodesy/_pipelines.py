"""Conversions and transformations written as PROJ pipelines, for GDAL's warper and for QGIS.

The warper takes no Python function, so what the core computes itself is said again here in PROJ's terms. Unlike the
rest of the core, a pipeline takes east before north.
"""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from . import datums, local_fit, proj
from .areas import NEAR_KOREA
from .conversion import convert
from .ellipsoids import GRS80
from .local_fit.plane import PlaneTransformation
from .numerics.arrays import Array, Progress
from .projections import GaussDouble, GaussKrueger, Transverse
from .systems import ForeignProjection, System, Zone

_TO_RADIANS = "+proj=unitconvert +xy_in=deg +xy_out=rad"
# The start of a word, with its plus sign if it has one. Words between quotes, as in a path, do not match.
_START_OF_PARAMETER = re.compile(r'(?:^|(?<= ))\+?(?=\w)(?=(?:[^"]*"[^"]*")*[^"]*$)')


def _inverted_step(step: str) -> str:
    if re.match(r"\+?inv ", step):
        return re.sub(r"^\+?inv ", "", step)
    return f"+inv {step}"


def _split_steps(pipeline: str, inverse: bool = False) -> list[str]:
    """Return the steps of a pipeline, or with `inverse` the steps that undo it. Plus signs are optional."""
    parts = re.split(r"(?:^|\s)\+?step\s", pipeline)
    steps = [part.strip() for part in parts if "proj=pipeline" not in part]
    if inverse:
        return [_inverted_step(step) for step in reversed(steps)]
    return steps


def _join_steps(*steps: str) -> str:
    """Return the pipeline of these steps, with a plus sign before every parameter. With no steps it does nothing."""
    if not steps:
        steps = ("proj=noop",)
    pipeline = " step ".join(["proj=pipeline", *steps])
    return _START_OF_PARAMETER.sub("+", pipeline)


def _proj_string(projection: Transverse) -> str:
    """Return PROJ's definition of a Gauss double or Gauss-Krüger projection, with every number at full precision."""
    method = "gstmerc" if isinstance(projection, GaussDouble) else "tmerc"
    ellipsoid = projection.ellipsoid
    return (
        f"+proj={method} +lat_0={projection.origin_latitude!r} +lon_0={projection.central_meridian!r} "
        f"+k_0={projection.scale_factor!r} +x_0={projection.false_east!r} +y_0={projection.false_north!r} "
        f"+a={ellipsoid.semimajor_axis!r} +rf={ellipsoid.inverse_flattening!r}"
    )


def proj_string_with_grid(source: System, target: System, path: Path) -> str:
    """Return the PROJ string of `source` with the NTv2 grid at `path` as its datum shift.

    The result is empty if no such string can be written. `source` must have a Gauss double or Gauss-Krüger projection,
    and `target` must be on a geocentric datum, since PROJ takes `+nadgrids` to lead to WGS 84.
    """
    if not (isinstance(source.projection, Transverse) and target.datum.is_geocentric):
        return ""
    return f'{_proj_string(source.projection)} +units=m +nadgrids="{path.as_posix()}"'


def _projection_pipeline(system: System) -> str:
    """Return the pipeline from longitude and latitude, in degrees on the system's own datum, to its coordinates."""
    projection = system.projection
    if isinstance(projection, Transverse):
        return _join_steps(_TO_RADIANS, _proj_string(projection))
    if not isinstance(projection, ForeignProjection):  # a geographic system, which has no projection
        return _join_steps()
    if projection.definition.startswith("PROJCRS"):
        return proj.pipeline_of(projection.definition)
    return _join_steps(_TO_RADIANS, projection.definition)


def conversion_pipeline(source: System, target: System, near: complex) -> str:
    """Return the pipeline that converts coordinates from `source` to `target`, for warping a raster.

    The warper runs the pipeline backwards, and the national datum shift there and back misses by 5 mm. A first step
    takes that misclosure out. The misclosure is measured at `near`, which is a point of the raster in `source`, given
    as the complex number east + i·north.
    """
    there = convert(source, target, near.imag, near.real)
    back = convert(target, source, there.north, there.east)
    east_misclosure = float(back.east) - near.real
    north_misclosure = float(back.north) - near.imag

    steps = [f"proj=affine xoff={east_misclosure!r} yoff={north_misclosure!r}"]
    steps += _split_steps(_projection_pipeline(source), inverse=True)
    for shift in datums.steps(source.datum, target.datum):
        steps += _split_steps(shift.pipeline, shift.inverse)
    steps += _split_steps(_projection_pipeline(target))
    return _join_steps(*steps)


def _field_in_target(field: local_fit.ResidualField, affine: PlaneTransformation) -> local_fit.ResidualField:
    """Return the same field of residuals as a function of target coordinates, which are those that `affine` gives.

    `field` is a function of source coordinates in metres. `affine.unit` is the metres in one source unit.
    """
    covariance, points, weights = field
    scale = float(np.hypot(*affine.matrix[0])) / affine.unit
    scaled_covariance = covariance._replace(length=scale * covariance.length, rounding=scale * covariance.rounding)
    return local_fit.ResidualField(scaled_covariance, affine.forward(points / affine.unit), weights)


def _stand_in_system(points: Array) -> System:
    """Return a made-up plane system that puts the mean of `points`, rows of north and east, at 36°N 128°E."""
    north, east = points.mean(axis=0).tolist()
    projection = GaussKrueger(GRS80, origin_latitude=36.0, central_meridian=128.0, false_north=north, false_east=east)
    return System(key="", series="", datum=datums.KGD2002, zone=Zone(name="", area=NEAR_KOREA), projection=projection)


def transformation_pipeline(
    transformation: PlaneTransformation | local_fit.Collocation, covered: Array, scratch: Path, progress: Progress
) -> str:
    """Return the pipeline of a local transformation.

    A plane transformation is one affine step. A collocation is a Helmert transformation plus a smooth field of shifts
    fitted to the Helmert residuals. It becomes an affine step, followed by the field as an NTv2 grid.

    The grid is written to the file `scratch`, and reaches all of `covered`, which is rows of north and east in source
    coordinates. NTv2 shifts latitudes and longitudes, so the pipeline goes to the grid and back through a made-up
    projection.
    """
    affine = local_fit.affine_part(transformation)
    if not isinstance(transformation, local_fit.Collocation):
        return affine.pipeline()

    covered_in_target = affine.forward(covered)
    identity = PlaneTransformation(
        model="helmert", matrix=np.eye(2), offset=np.zeros(2), unit=1.0, hull=covered_in_target
    )
    field_alone = local_fit.Collocation(identity, _field_in_target(transformation.field, affine))
    stand_in = _stand_in_system(covered_in_target)
    scratch.write_bytes(local_fit.ntv2(field_alone, stand_in, stand_in, progress).content)

    grid_step = f'proj=hgridshift grids="{scratch.as_posix()}"'
    projection_step = _split_steps(_projection_pipeline(stand_in))[-1]  # the grid takes radians, as the projection does
    return _join_steps(*_split_steps(affine.pipeline()), f"inv {projection_step}", grid_step, projection_step)
