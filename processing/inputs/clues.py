"""What a table's other columns say of where its rows are, and telling the user when that contradicts the system."""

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

_SAMPLE = 300


def _own_positions(table: Table, batch: Batch, axes: Axes | None, noted: bool) -> Sequence[Array]:
    """Latitude and longitude columns, unless they are the very coordinates in question."""
    lat = table.chosen("lat")
    lon = table.chosen("lon")
    pairs = likeliest_pairs(table, plane=False) if lat is None or lon is None else [Axes(lat, lon)]
    if len(pairs) != 1 or set(pairs[0][:2]) & set(axes[:2] if axes else ()) or not in_degrees(table, pairs[0]):
        return [np.full(len(batch), np.nan)] * 2
    north, east = (batch.coordinates(column) for column in pairs[0][:2])
    # In Korea, the longitude is always the greater.
    swapped = not pairs[0].certain and NEAR_KOREA.contains(east, north).any()
    for role, column in zip(("lat", "lon"), pairs[0].swapped() if swapped else pairs[0]) if noted else ():
        table.note(role, column)
    return (east, north) if swapped else (north, east)


def read_clues(table: Table, batch: Batch, axes: Axes | None, noted: bool = False) -> geodesy.identify.weighing.Clues:
    """With `noted`, the log names the columns of latitude and longitude."""
    lat, lon = _own_positions(table, batch, axes, noted)
    texts = (cells for cells, field in zip(batch.columns, table.fields) if not field.isNumeric())
    return geodesy.identify.weighing.Clues(lat, lon, geodesy.identify.districts.addressed(texts))


def findings(
    table: Table, batch: Batch, axes: Axes | None, system: SystemOrFamily, coordinates: Sequence[Array]
) -> list[geodesy.identify.weighing.Finding]:
    """What the clues of some rows say of the `coordinates`, which are north, east and zone."""
    rows = np.flatnonzero(np.isfinite(coordinates[0] + coordinates[1]))
    rows = rows[:: 1 + len(rows) // _SAMPLE]
    clues = read_clues(table, batch.subset(rows.tolist()), axes)
    if not (NEAR_KOREA.contains(clues.latitude, clues.longitude).any() or any(clues.districts)):
        return []
    north, east, zone = (values[rows] for values in coordinates)
    try:
        return list(geodesy.identify.weighing.weigh(system, north, east, zone, clues))
    except GeodesyError:  # a foreign datum with no known shift
        return []


def source_of(finding: geodesy.identify.weighing.Finding) -> str:
    return tr("their addresses") if finding.from_addresses else tr("their own latitudes and longitudes")


def contradiction(
    table: Table, system: SystemOrFamily, found: Sequence[geodesy.identify.weighing.Finding], order: int
) -> str:
    """A warning if the strongest clue speaks against the system, with the axes swapped or not; else empty."""
    if not found or found[0].fits[order]:
        return ""
    finding = found[0]
    miss = found[0].misses[order]
    fitting = [
        one.system.title if one.swapped == order else tr("{system}, axes swapped", system=one.system.title)
        for one in finding.better
    ]
    if finding.fits[1 - order]:
        cure = tr("They would fit with north and east swapped.")
    elif fitting:
        cure = tr(
            "They would fit {systems}. Check SOURCE.", systems=listing([f"[{title}]" for title in fitting], most=4)
        )
    else:
        cure = tr("No system of the catalogue fits them. Check SOURCE and those columns.")
    return tr(
        "Read as {system}, the rows of {table} lie {distance} from {clue}. {cure}",
        system=system.title,
        table=table.title,
        distance=f"{miss:.0f} m" if miss < 2000 else f"{miss / 1000:.0f} km" if miss < 9e6 else tr("very far"),
        clue=source_of(finding),
        cure=cure,
    )
