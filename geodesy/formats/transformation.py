"""The transformation file: a fitted plane transformation as JSON. docs/formats.md describes it."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..messages import excerpt, refusal
from ..plane_fit import MODELS, PlaneTransformation

FORMAT, VERSION = "korea-geodesy-transformation", 1
_MAX_BYTES = 1_000_000


def dumps(transformation: PlaneTransformation, statistics: dict[str, Any]) -> str:
    """The file's text. `statistics` is for the reader's eye, and is never read back."""
    content = {
        "format": FORMAT,
        "format_version": VERSION,
        "model": transformation.model,
        "axes": ["north", "east"],
        "source_unit_metres": transformation.unit,
        "matrix": transformation.matrix.tolist(),
        "offset": transformation.offset.tolist(),
        "hull": transformation.hull.tolist(),
        "proj_pipeline": transformation.pipeline(),
        "statistics": statistics,
    }
    return json.dumps(content, ensure_ascii=False, indent=2) + "\n"


def _numbers(content: dict[str, Any], key: str, shape: tuple[int, ...]) -> Array:
    values = np.array(content[key])
    fits = values.ndim == len(shape) and all(want in (-1, have) for want, have in zip(shape, values.shape))
    if values.dtype.kind not in "if" or not fits or not (np.abs(values) < 1e12).all():
        raise KeyError(key)
    return values.astype(float)


def load(path: Path) -> PlaneTransformation:
    """Read a transformation file of this or any earlier format version."""
    try:
        with path.open("rb") as stream:
            content = json.loads(stream.read(_MAX_BYTES))
        if not isinstance(content, dict) or content.get("format") != FORMAT:
            raise KeyError("format")
        version = int(_numbers(content, "format_version", ()))
        if version <= VERSION:
            matrix, unit = _numbers(content, "matrix", (2, 2)), float(_numbers(content, "source_unit_metres", ()))
            if content["model"] not in MODELS or not (abs(np.linalg.det(matrix)) > 1e-12 and unit > 0):
                raise KeyError("model, matrix")
            offset, hull = _numbers(content, "offset", (2,)), _numbers(content, "hull", (-1, 2))
            return PlaneTransformation(content["model"], matrix, offset, unit, hull)
    except (OSError, ValueError, KeyError, TypeError, RecursionError) as error:
        raise refusal(
            "{file} is not a usable transformation file ({error}). Make one with “Fit a local transformation”.",
            file=path.name,
            error=excerpt(error, 100),
        ) from None
    raise refusal(
        "{file} has format version {version}, from a newer release. Update the plugin.", file=path.name, version=version
    )
