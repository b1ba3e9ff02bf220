"""Conversions and transformations as PROJ pipelines, east before north, for GDAL's warper and for QGIS."""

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


def _steps(pipeline: str, inverse: bool = False) -> list[str]:
    steps = [step.strip() for step in re.split(r"(?:^|\s)\+?step\s", pipeline) if "proj=pipeline" not in step]
    if not inverse:
        return steps
    return [re.sub(r"^\+?inv ", "", step) if re.match(r"\+?inv ", step) else f"+inv {step}" for step in reversed(steps)]


def _joined(*steps: str) -> str:
    words = " step ".join(["proj=pipeline", *(steps or ["proj=noop"])])
    return re.sub(r'(?:^|(?<= ))\+?(?=\w)(?=(?:[^"]*"[^"]*")*[^"]*$)', "+", words)  # outside quotes


def _transverse(grid: Transverse) -> str:
    return (
        f"+proj={'gstmerc' if isinstance(grid, GaussDouble) else 'tmerc'} +lat_0={grid.origin_latitude!r} "
        f"+lon_0={grid.central_meridian!r} +k_0={grid.scale_factor!r} +x_0={grid.false_east!r} "
        f"+y_0={grid.false_north!r} +a={grid.ellipsoid.semimajor_axis!r} +rf={grid.ellipsoid.inverse_flattening!r}"
    )


def with_grid(source: System, target: System, path: Path) -> str:
    """The PROJ string of `source` with an NTv2 grid as its datum shift, or nothing if there is none such."""
    if not (isinstance(source.projection, Transverse) and target.datum.is_geocentric):
        return ""
    return f'{_transverse(source.projection)} +units=m +nadgrids="{path.as_posix()}"'


def _projection(system: System) -> str:
    grid = system.projection
    if isinstance(grid, Transverse):
        return _joined(_TO_RADIANS, _transverse(grid))
    if not isinstance(grid, ForeignProjection):
        return _joined()
    return (
        proj.pipeline_of(grid.definition)
        if grid.definition.startswith("PROJCRS")
        else _joined(_TO_RADIANS, grid.definition)
    )


def between(source: System, target: System, near: complex) -> str:
    """The warper runs it backwards, and a datum shift's way back misses by 5 mm. That is taken out at X + iY `near`."""
    there = convert(source, target, near.imag, near.real)
    back = convert(target, source, there.north, there.east)
    closure = f"proj=affine xoff={float(back.east) - near.real!r} yoff={float(back.north) - near.imag!r}"
    shifts = [part for step in datums.steps(source.datum, target.datum) for part in _steps(step.pipeline, step.inverse)]
    return _joined(closure, *_steps(_projection(source), inverse=True), *shifts, *_steps(_projection(target)))


def of_transformation(
    transformation: PlaneTransformation | local_fit.Collocation, covered: Array, scratch: Path, progress: Progress
) -> str:
    """A field goes into a grid at `scratch`, on a made-up projection, that reaches the `covered` source points."""
    affine = local_fit.affine_part(transformation)
    if not isinstance(transformation, local_fit.Collocation):
        return affine.pipeline()
    covariance, points, weights = transformation.field
    scale = float(np.hypot(*affine.matrix[0])) / affine.unit
    covariance = covariance._replace(length=scale * covariance.length, rounding=scale * covariance.rounding)
    field = local_fit.ResidualField(covariance, affine.forward(points / affine.unit), weights)
    still = PlaneTransformation("helmert", np.eye(2), np.zeros(2), 1.0, affine.forward(covered))
    north, east = still.hull.mean(axis=0).tolist()
    plane = System("", "", datums.KGD2002, Zone("", NEAR_KOREA), GaussKrueger(GRS80, 36.0, 128.0, 1.0, north, east))
    scratch.write_bytes(local_fit.ntv2(local_fit.Collocation(still, field), plane, plane, progress).content)
    grid = f'proj=hgridshift grids="{scratch.as_posix()}"'
    projection = _steps(_projection(plane))[-1]
    return _joined(*_steps(affine.pipeline()), f"inv {projection}", grid, projection)
