"""The transformation file: a fitted plane transformation as JSON. docs/formats.md describes it."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from .. import local_fit
from ..local_fit import Blocks, Collocation, ResidualCovariance, ResidualField, Transformation, affine_part
from ..local_fit.plane import MODELS, PlaneTransformation
from ..messages import excerpt, refusal
from ..numerics.arrays import Array

FORMAT = "korea-geodesy-transformation"
VERSION = 1
"""The version that Helmert, rigid and affine transformations are written in, so that every release opens them."""
_REGIONAL_VERSION = 2
_MAX_BYTES = 5_000_000


class Stored(NamedTuple):
    """`target` is the key of the system that it leads to, if that was stated."""

    transformation: Transformation
    target: str = ""


def dumps(transformation: Transformation, statistics: dict[str, Any], target: str = "") -> str:
    """The file's text. `statistics` is for the reader's eye, and is never read back."""
    affine = affine_part(transformation)
    content: dict[str, Any] = {
        "format": FORMAT,
        "format_version": VERSION if affine is transformation else _REGIONAL_VERSION,
        "model": affine.model,
        "axes": ["north", "east"],
        "source_unit_metres": affine.unit,
        "matrix": affine.matrix.tolist(),
        "offset": affine.offset.tolist(),
        "hull": affine.hull.tolist(),
    }
    if isinstance(transformation, Blocks):
        content |= {
            "model": "blocks",
            "shifts": {name: shift.tolist() for name, shift in transformation.shifts.items()},
        }
    elif isinstance(transformation, Collocation):
        covariance, points, weights = transformation.field
        content |= {"model": "collocation", "covariance": covariance._asdict()}
        content |= {"points": points.tolist(), "weights": weights.tolist()}
    else:
        content["proj_pipeline"] = affine.pipeline()
    content |= ({"target": target} if target else {}) | {"statistics": statistics}
    return json.dumps(content, ensure_ascii=False, indent=2) + "\n"


def _numbers(content: dict[str, Any], key: str, shape: tuple[int, ...]) -> Array:
    values = np.array(content[key])
    fits = values.ndim == len(shape) and all(want in (-1, have) for want, have in zip(shape, values.shape))
    if values.dtype.kind not in "if" or not fits or not (np.abs(values) < 1e12).all():
        raise KeyError(key)
    return values.astype(float)


def _transformation(content: dict[str, Any], version: int) -> Transformation:
    model = content["model"]
    is_regional = version == _REGIONAL_VERSION and model in local_fit.MODELS
    matrix = _numbers(content, "matrix", (2, 2))
    unit = float(_numbers(content, "source_unit_metres", ()))
    if not (is_regional or model in MODELS) or not (abs(np.linalg.det(matrix)) > 1e-12 and unit > 0):
        raise KeyError("model, matrix")
    offset = _numbers(content, "offset", (2,))
    hull = _numbers(content, "hull", (-1, 2))
    affine = PlaneTransformation("helmert" if is_regional else model, matrix, offset, unit, hull)
    if model == "blocks":
        return Blocks(affine, {name: _numbers(content["shifts"], name, (2,)) for name in content["shifts"]})
    if model == "collocation":
        covariance = ResidualCovariance(
            *(float(_numbers(content["covariance"], key, ())) for key in ResidualCovariance._fields)
        )
        points = _numbers(content, "points", (-1, 2))
        if min(covariance) < 1e-9:
            raise KeyError("covariance")
        return Collocation(affine, ResidualField(covariance, points, _numbers(content, "weights", points.shape)))
    return affine


def load(path: Path) -> Any:
    """The transformation in a file of any format version: for version 1, a `PlaneTransformation`."""
    return read(path).transformation


def read(path: Path) -> Stored:
    try:
        with path.open("rb") as stream:
            content = json.loads(stream.read(_MAX_BYTES))
        if not isinstance(content, dict) or content.get("format") != FORMAT:
            raise KeyError("format")
        version = int(_numbers(content, "format_version", ()))
        if version <= _REGIONAL_VERSION:
            return Stored(_transformation(content, version), str(content.get("target", "")))
    except (OSError, ValueError, LookupError, TypeError, RecursionError) as error:
        raise refusal(
            "{file} is not a usable transformation file ({error}). Make one with “Fit a local transformation”.",
            file=path.name,
            error=excerpt(error, 100),
        ) from None
    raise refusal(
        "{file} has format version {version}, from a newer release. Update the plugin.", file=path.name, version=version
    )
