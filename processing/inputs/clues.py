"""Checking a table's coordinates against its other columns.

A clue is something in a row, apart from the coordinates under test, that says where the row is: its own latitude and
longitude, or its address. geodesy/identify/weighing.py does the weighing; this module reads the clues and words the
warning.

A finding is what one kind of clue says of a system. For each axis order, its `misses` has the metres by which the
system misses the clue, and its `fits` whether that is near enough. Its `better` lists the systems that fit best.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ... import geodesy
from ...geodesy.areas import NEAR_KOREA
from ...geodesy.messages import GeodesyError, listing, tr
from ...geodesy.numerics.arrays import Array
from ...geodesy.systems import SystemOrFamily
from .axes import Axes, in_degrees, likeliest_pairs
from .batch import Batch
from .table import Table

AS_GIVEN = 0
SWAPPED = 1
"""The two axis orders: north and east as they were read, or exchanged. `1 - order` is the opposite of `order`."""

_MAX_SAMPLE_ROWS = 300
# Both in metres. A distance is worded in metres below the first of these, in kilometres below the second, and else as
# “very far”.
_KILOMETRES_FROM = 2000
_VERY_FAR_FROM = 9e6


def _geographic_columns(table: Table, axes: Axes | None) -> Axes | None:
    """Return the table's latitude and longitude columns; None unless there is just one likeliest pair, in degrees.

    It is None too if that pair shares a column with `axes`, the coordinates under test.
    """
    lat_column = table.chosen("lat")
    lon_column = table.chosen("lon")
    if lat_column is None or lon_column is None:
        pairs = likeliest_pairs(table, plane=False)
    else:
        pairs = [Axes(north=lat_column, east=lon_column)]
    if len(pairs) != 1:
        return None
    pair = pairs[0]
    if axes and set(pair.columns) & set(axes.columns):
        return None
    return pair if in_degrees(table, pair) else None


def _own_positions(table: Table, batch: Batch, axes: Axes | None, noted: bool) -> tuple[Array, Array]:
    """Return each row's own latitude and longitude, in degrees; NaN if the table has no such columns.

    The arguments are as in `read_clues`.
    """
    pair = _geographic_columns(table, axes)
    if pair is None:
        unknown = np.full(len(batch), np.nan)
        return unknown, unknown
    lat = batch.coordinates(pair.north)
    lon = batch.coordinates(pair.east)
    # In Korea the longitude is always the greater, so only one order of X and Y can land there.
    if not pair.certain and NEAR_KOREA.contains(lon, lat).any():
        pair = pair.swapped()
        lat, lon = lon, lat
    if noted:
        table.log_column("lat", pair.north)
        table.log_column("lon", pair.east)
    return lat, lon


def read_clues(table: Table, batch: Batch, axes: Axes | None, noted: bool = False) -> geodesy.identify.weighing.Clues:
    """Return each row's own latitude and longitude, and the districts that its text names.

    `axes` are the columns under test, which cannot be a clue to themselves; None if the geometry is under test. With
    `noted`, the log says which columns were taken as latitude and longitude.
    """
    lat, lon = _own_positions(table, batch, axes, noted)
    text_columns = (cells for cells, field in zip(batch.columns, table.fields) if not field.isNumeric())
    districts = geodesy.identify.districts.districts_from_addresses(text_columns)
    return geodesy.identify.weighing.Clues(latitude=lat, longitude=lon, districts=districts)


def weigh_clues(
    table: Table, batch: Batch, axes: Axes | None, system: SystemOrFamily, coordinates: Sequence[Array]
) -> list[geodesy.identify.weighing.Finding]:
    """Return what each kind of clue says of reading a batch in `system`, the strongest first; empty without clues.

    `coordinates` are three arrays with a value for each row: north, east, and the zone's index in a family. Only a
    sample of the rows is used. `axes` is as in `read_clues`.
    """
    north, east, zone = coordinates
    known_rows = np.flatnonzero(np.isfinite(north + east))
    step = 1 + len(known_rows) // _MAX_SAMPLE_ROWS
    rows = known_rows[::step]
    clues = read_clues(table, batch.subset(rows.tolist()), axes)
    if not (NEAR_KOREA.contains(clues.latitude, clues.longitude).any() or any(clues.districts)):
        return []
    try:
        return list(geodesy.identify.weighing.check_against_clues(system, north[rows], east[rows], zone[rows], clues))
    except GeodesyError:  # a foreign datum with no known shift
        return []


def clue_description(finding: geodesy.identify.weighing.Finding) -> str:
    """Return the words for the kind of clue behind a finding, to put in a message."""
    return tr("their addresses") if finding.from_addresses else tr("their own latitudes and longitudes")


def _advice(finding: geodesy.identify.weighing.Finding, order: int) -> str:
    """Return a sentence on what would fit a clue that contradicts the axis order `order`."""
    if finding.fits[1 - order]:
        return tr("They would fit with north and east swapped.")
    if not finding.better:
        return tr(
            "No system of the catalogue fits the rows. Check SOURCE, and the columns of addresses or of latitude and "
            "longitude."
        )
    titles = []
    for candidate in finding.better:
        title = candidate.system.title
        if candidate.swapped != order:
            title = tr("{system}, axes swapped", system=title)
        titles.append(f"[{title}]")
    return tr("They would fit {systems}. Check SOURCE.", systems=listing(titles, most=4))


def _distance_text(metres: float) -> str:
    if metres < _KILOMETRES_FROM:
        return f"{metres:.0f} m"
    if metres < _VERY_FAR_FROM:
        return f"{metres / 1000:.0f} km"
    return tr("very far")


def contradiction_warning(
    table: Table, system: SystemOrFamily, found: Sequence[geodesy.identify.weighing.Finding], order: int
) -> str:
    """Return a warning if the strongest clue contradicts `system`, and an empty string otherwise.

    `found` is the result of `weigh_clues`. `order` is the axis order in use, AS_GIVEN or SWAPPED.
    """
    if not found or found[0].fits[order]:
        return ""
    strongest = found[0]
    return tr(
        "Read as {system}, the rows of {table} lie {distance} from {clue}. {cure}",
        system=system.title,
        table=table.title,
        distance=_distance_text(strongest.misses[order]),
        clue=clue_description(strongest),
        cure=_advice(strongest, order),
    )
