"""The parameters, columns and look that the GNSS tools share."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ....geodesy.ellipsoids import WGS84
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, tr
from ....geodesy.numerics.arrays import Array
from ...inputs.schema import Schema
from ...outputs import columns
from ...outputs.columns import metres, text
from ...presentation.vector_styles import RED, line
from ...tool import parameters
from ...tool.choices import system_options

ENDS = (text("from", mark("From station")), text("to", mark("To station")))
VECTOR = (metres("dx", "ΔX", decimals=4), metres("dy", "ΔY", decimals=4), metres("dz", "ΔZ", decimals=4))
GEOCENTRIC = (
    metres("x_ecef", mark("Geocentric X"), decimals=4),
    metres("y_ecef", mark("Geocentric Y"), decimals=4),
    metres("z_ecef", mark("Geocentric Z"), decimals=4),
)
HEIGHT = columns.ELLIPSOIDAL_HEIGHT._replace(decimals=4)
POSITION = (*GEOCENTRIC, columns.LATITUDE, columns.LONGITUDE, HEIGHT)
COVARIANCES = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")


def stations_parameter(optional: bool = False) -> Any:
    help_text = tr("name, with x_ecef, y_ecef and z_ecef or with lat, lon and h_ell; and perhaps h_ortho.")
    return parameters.table("STATIONS", "Stations", help_text, optional)


def station_columns() -> Iterator[Any]:
    """All that may be needed to read STATIONS."""
    help_text = tr("For stations without geocentric coordinates. By default the layer's CRS, or KGD2002 for a table.")
    options = system_options("layer", "other")
    yield from parameters.system("SOURCE", "System of the stations", help_text, options, advanced=True)
    roles = "name", "x_ecef", "y_ecef", "z_ecef", "north", "east", "zone", "h_ell", "h_ortho"
    yield from parameters.columns("STATIONS", *roles)
    yield parameters.packed()


def by_axis(names: str, rows: Array) -> dict[str, Any]:
    """The columns of an array by their names, which are given apart by spaces."""
    return dict(zip(names.split(), rows.T))


def position_values(xyz: Array) -> dict[str, Any]:
    lat, lon, height = WGS84.from_geocentric(xyz)
    return by_axis("x_ecef y_ecef z_ecef", xyz) | {"lat": lat, "lon": lon, "h_ell": height}


def lines_between(xyz: Array, start: Array, end: Array) -> list[bytes]:
    """A line in latitude and longitude for each pair of stations; no geometry if one has no position."""
    lat, lon = WGS84.from_geocentric(np.stack([xyz[start], xyz[end]], axis=1))[:2]
    return [blob if known else b"" for blob, known in zip(wkb.lines(lon, lat), np.isfinite(lat.sum(axis=1)).tolist())]


def ends_in(table: Schema | None) -> list[str]:
    """Which of from and to an output need not add, because an input column that is called so serves as it is."""
    return [
        end
        for end in ("from", "to")
        if table and end in table.headers and table.chosen(end) in (None, table.named(end))
    ]


def plain_lines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line(RED, 0.5)))
