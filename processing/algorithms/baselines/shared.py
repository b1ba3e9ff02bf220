"""The parameters, output columns, geometry and style that the GNSS tools share."""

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
"""The names of the columns that hold the upper triangle of a covariance matrix, row by row."""


def stations_parameter(optional: bool = False) -> Any:
    """Return the parameter STATIONS, the table of stations and their coordinates."""
    help_text = tr(
        "A table with each station's name, and either x_ecef, y_ecef and z_ecef or lat, lon and h_ell. The "
        "orthometric height h_ortho is optional."
    )
    return parameters.table("STATIONS", "Stations", help_text, optional)


def station_columns() -> Iterator[Any]:
    """Yield the advanced parameters for reading STATIONS: its system, its columns, and whether angles are DD.MMSS."""
    help_text = tr("For stations without geocentric coordinates. By default the layer's CRS, or KGD2002 for a table.")
    options = system_options("layer", "other")
    yield from parameters.system("SOURCE", "System of the stations", help_text, options, advanced=True)
    roles = "name", "x_ecef", "y_ecef", "z_ecef", "north", "east", "zone", "h_ell", "h_ortho"
    yield from parameters.columns("STATIONS", *roles)
    yield parameters.packed()


def columns_by_name(names: str, rows: Array) -> dict[str, Any]:
    """Return each column of an array of shape (n, k) under its name. `names` holds the k names, separated by spaces."""
    return dict(zip(names.split(), rows.T))


def position_values(xyz: Array) -> dict[str, Any]:
    """Return the values of the `POSITION` columns by name, for geocentric coordinates of shape (n, 3)."""
    latitude, longitude, height = WGS84.from_geocentric(xyz)
    return columns_by_name("x_ecef y_ecef z_ecef", xyz) | {"lat": latitude, "lon": longitude, "h_ell": height}


def lines_between(xyz: Array, start: Array, end: Array) -> list[bytes]:
    """Return a line in longitude and latitude for each pair of stations, as WKB.

    `start` and `end` are indices into the geocentric coordinates `xyz`. A line is empty if either station is NaN.
    """
    latitudes, longitudes, _ = WGS84.from_geocentric(np.stack([xyz[start], xyz[end]], axis=1))
    has_both_ends = np.isfinite(latitudes[:, 0] + latitudes[:, 1]).tolist()
    return [shape if is_known else b"" for shape, is_known in zip(wkb.lines(longitudes, latitudes), has_both_ends)]


def kept_end_columns(table: Schema | None) -> list[str]:
    """Return which of the columns `from` and `to` an output need not add, because it copies them from `table`.

    An input column called `from` or `to` is copied as it is, unless the user chose another column for that end of the
    baselines. `table` is None if there is no input table.
    """
    if table is None:
        return []
    return [end for end in ("from", "to") if end in table.headers and table.chosen(end) in (None, table.named(end))]


def style_baselines(layer: QgsVectorLayer) -> None:
    """Draw a layer's lines in plain red."""
    layer.setRenderer(QgsSingleSymbolRenderer(line(RED, 0.5)))
