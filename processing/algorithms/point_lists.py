"""Reading the tables that list stations or known points by name, for the adjustments and the GNSS tools."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...geodesy import catalogue
from ...geodesy.messages import listing, tr
from ...geodesy.systems import SystemOrFamily
from ..inputs.axes import header_axes, in_degrees, likeliest_pairs, named_axes
from ..inputs.batch import Batch
from ..inputs.schema import empty_table_error
from ..inputs.table import Table
from ..tool import parameters
from ..tool.choices import system_options
from ..tool.job import Job

GNSS_DEGREES = catalogue.SYSTEMS["EPSG:4737"]
"""KGD2002 in degrees, which is assumed for the latitudes and longitudes of a table that states no system."""

_MAX_REASONS_SHOWN = 8


def system_help() -> str:
    """Return the help of a parameter that chooses the system of a list of points."""
    return tr(
        "By default, the layer's CRS. In a table without a CRS, latitudes and longitudes are taken to be on KGD2002. "
        "If the tool has a “Grid of the result” and you choose one, that table's plane coordinates are taken to be in "
        "it."
    )


def control_source(advanced: bool = False) -> Iterator[Any]:
    """Return the parameters that state the system of the known points: CONTROL_SOURCE and its CRS."""
    options = system_options("layer", "other")
    return parameters.system("CONTROL_SOURCE", "System of the known points", system_help(), options, advanced=advanced)


def read_names(table: Table, batch: Batch) -> list[str]:
    """Return the name in each row, and reject every row whose name is empty or occurs more than once.

    Raises `GeodesyError` if the table has no column of names, or no rows.
    """
    (name_column,) = table.need("name")
    if not batch:
        raise empty_table_error(table.title)
    names = batch.texts(name_column)
    occurrences = Counter(names)
    is_repeated = np.array([occurrences[name] > 1 for name in names])
    batch.reject(is_repeated, tr("the station is defined more than once"), name_column)
    return names


def has_positions(table: Table) -> bool:
    """Return whether a table has point geometry, or columns of plane or geographic coordinates."""
    if table.is_points or named_axes(table) is not None:
        return True
    return header_axes(table, plane=True) is not None or header_axes(table, plane=False) is not None


def _default_system(table: Table, grid: SystemOrFamily | None) -> SystemOrFamily | None:
    """Return the system to assume for a table that states none.

    Coordinates that look like metres are taken to be in `grid`, the plane system of the result, and any others to be
    degrees on KGD2002. The result is None if the table has only metres and `grid` is None.
    """
    named = named_axes(table)
    if named is not None:
        axis_pairs = [named]
    else:
        axis_pairs = likeliest_pairs(table, plane=True) + likeliest_pairs(table, plane=False)
    # `in_degrees` gives None where the values do not tell.
    in_metres = [in_degrees(table, axes) is False for axes in axis_pairs]
    if grid is not None and any(in_metres):
        return grid
    if in_metres and all(in_metres):
        return None
    return GNSS_DEGREES


def system_of(job: Job, table: Table, parameter: str, grid: SystemOrFamily | None) -> SystemOrFamily:
    """Return the system of a table's positions.

    It is the system chosen in the parameter that `parameter` names, or else the one that the table states. Failing
    those, metres are taken to be in `grid`, the plane system of the result, and degrees to be on KGD2002.
    """
    return job.system_of(table, parameter, _default_system(table, grid))


def require_usable(table: Table, batch: Batch, names: list[str], observed: list[str]) -> None:
    """Raise `GeodesyError`, with the first few reasons, if every row has been rejected.

    `names` are those of the rows. `observed` are the names of the network's stations, which the message lists so that
    the user can compare the two.
    """
    if batch.usable.any():
        return
    first_rejections = sorted(batch.reasons.items())[:_MAX_REASONS_SHOWN]
    reasons = "".join(f"\n  {names[row]}, {reason}" for row, reason in first_rejections)
    raise table.no_usable_rows_error(reasons + "\n" + tr("The network has: {names}.", names=listing(observed)))
