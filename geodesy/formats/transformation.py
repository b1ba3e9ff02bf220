"""Writing and reading the JSON file of a fitted plane transformation. docs/formats.md describes it.

The plain models are Helmert, rigid and affine. The two regional models add to a Helmert transformation a shift that
varies: `blocks` has one shift for each named area, and `collocation` interpolates the common points' residuals.
"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from .. import local_fit
from .._aliases import keep_old_names
from ..local_fit import Blocks, Collocation, ResidualCovariance, ResidualField, Transformation, affine_part
from ..local_fit.plane import MODELS, PlaneTransformation
from ..messages import excerpt, refusal
from ..numerics.arrays import Array

FORMAT = "korea-geodesy-transformation"
"""The value of the key `format`, which tells this file from other JSON."""
VERSION = 1
"""The version that Helmert, rigid and affine transformations are written in, so that every release opens them."""
_REGIONAL_VERSION = 2  # adds the models `blocks` and `collocation`

_MAX_BYTES = 5_000_000
_ANY_LENGTH = -1  # in the shape of an array, for an axis that may have any length
# A file with numbers beyond these limits is taken as damaged.
_LARGEST_NUMBER = 1e12
_SMALLEST_DETERMINANT = 1e-12
_SMALLEST_COVARIANCE_PARAMETER = 1e-9


class StoredTransformation(NamedTuple):
    """What a transformation file holds.

    `target` is the key of the system that the transformation converts into, or is empty if the file does not say.
    """

    transformation: Transformation
    target: str = ""


def dumps(transformation: Transformation, statistics: dict[str, Any], target: str = "") -> str:
    """Return the text of the file for a transformation.

    `statistics` is written for people to read, and is never read back. `target` is the key of the system that the
    transformation converts into, or is empty if that is unknown.
    """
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
        content["model"] = "blocks"
        content["shifts"] = {name: shift.tolist() for name, shift in transformation.shifts.items()}
    elif isinstance(transformation, Collocation):
        content["model"] = "collocation"
        content["covariance"] = transformation.field.covariance._asdict()
        content["points"] = transformation.field.points.tolist()
        content["weights"] = transformation.field.weights.tolist()
    else:
        content["proj_pipeline"] = affine.pipeline()
    if target:
        content["target"] = target
    content["statistics"] = statistics
    return json.dumps(content, ensure_ascii=False, indent=2) + "\n"


def _read_array(content: dict[str, Any], key: str, shape: tuple[int, ...]) -> Array:
    """Return the numbers under a key.

    Raises KeyError if they are absent, have another shape, are not numbers, or are NaN or absurdly large.
    """
    values = np.array(content[key])
    lengths_fit = all(wanted in (_ANY_LENGTH, actual) for wanted, actual in zip(shape, values.shape))
    has_shape = values.ndim == len(shape) and lengths_fit
    is_numeric = values.dtype.kind in "if"  # numpy's letters for integer and float
    if not (is_numeric and has_shape and (np.abs(values) < _LARGEST_NUMBER).all()):
        raise KeyError(key)
    return values.astype(float)


def _read_number(content: dict[str, Any], key: str) -> float:
    return float(_read_array(content, key, shape=()))


def _read_affine_part(content: dict[str, Any], version: int) -> PlaneTransformation:
    """Return the matrix and offset that every model has. In a regional model they are a Helmert transformation."""
    model = content["model"]
    is_regional = version == _REGIONAL_VERSION and model in local_fit.MODELS
    matrix = _read_array(content, "matrix", (2, 2))
    unit = _read_number(content, "source_unit_metres")
    is_known_model = is_regional or model in MODELS
    if not (is_known_model and abs(np.linalg.det(matrix)) > _SMALLEST_DETERMINANT and unit > 0):
        raise KeyError("model, matrix")
    return PlaneTransformation(
        model="helmert" if is_regional else model,
        matrix=matrix,
        offset=_read_array(content, "offset", (2,)),
        unit=unit,
        hull=_read_array(content, "hull", (_ANY_LENGTH, 2)),
    )


def _read_residual_field(content: dict[str, Any]) -> ResidualField:
    parameters = {key: _read_number(content["covariance"], key) for key in ResidualCovariance._fields}
    points = _read_array(content, "points", (_ANY_LENGTH, 2))
    if min(parameters.values()) < _SMALLEST_COVARIANCE_PARAMETER:
        raise KeyError("covariance")
    weights = _read_array(content, "weights", points.shape)
    return ResidualField(covariance=ResidualCovariance(**parameters), points=points, weights=weights)


def _read_transformation(content: dict[str, Any], version: int) -> Transformation:
    affine = _read_affine_part(content, version)
    if content["model"] == "blocks":
        shifts = {name: _read_array(content["shifts"], name, (2,)) for name in content["shifts"]}
        return Blocks(affine, shifts)
    if content["model"] == "collocation":
        return Collocation(affine, _read_residual_field(content))
    return affine


def load(path: Path) -> Any:
    """Return the transformation in a file, without its target. For version 1, that is a `PlaneTransformation`.

    Raises as `read` does.
    """
    return read(path).transformation


def read(path: Path) -> StoredTransformation:
    """Return the transformation in a file, with the key of the system that it converts into.

    Raises GeodesyError if the file cannot be read, is damaged, or is of a newer format version.
    """
    try:
        with path.open("rb") as stream:
            content = json.loads(stream.read(_MAX_BYTES))
        if not isinstance(content, dict) or content.get("format") != FORMAT:
            raise KeyError("format")
        version = int(_read_number(content, "format_version"))
        if version <= _REGIONAL_VERSION:
            return StoredTransformation(
                transformation=_read_transformation(content, version), target=str(content.get("target", ""))
            )
    except (OSError, ValueError, LookupError, TypeError, RecursionError) as error:
        raise refusal(
            "{file} is not a usable transformation file ({error}). Make one with “Fit a local transformation”.",
            file=path.name,
            error=excerpt(error, 100),
        ) from None
    raise refusal(
        "{file} has format version {version}, from a newer release. Update the plugin.", file=path.name, version=version
    )


keep_old_names(__name__)
