"""Geoid grids delivered as text: GRAVSOFT .gri, and rows of latitude, longitude and height."""

from __future__ import annotations

import math
from array import array
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..grids import MAX_CELLS, Grid, Lattice, check_size
from ..messages import excerpt, refusal, tr
from ..numerics.arrays import Array, Progress, no_progress
from .numbers import plain_text
from .tables import headers
from .text import cut_off, line_error, read_lines

_NO_DATA = 9999.0


def _words(line: str) -> list[str]:
    """Beside semicolons, a comma is the decimal mark."""
    return plain_text(line).replace(",", "." if ";" in line else " ").replace(";", " ").replace('"', " ").split()


def _rows(path: Path, titles: list[str], progress: Progress) -> Iterator[tuple[int, list[float]]]:
    """Each line of numbers. Lines of words above the first go to `titles`."""
    widths: Counter[int] = Counter()  # how many lines end in a number with so many decimals
    for number, line in enumerate(read_lines(path), 1):
        if number % 2000 == 0 or len(line) > 1000:
            progress(0)
        words = _words(line)
        try:
            values = [float(word) for word in words]
        except ValueError:
            if widths or len(titles) > 50:
                raise line_error(path, number, tr("“{text}” is not a row of numbers.", text=excerpt(line))) from None
            titles.append(line)
            continue
        if values:
            decimals = len(words[-1].partition(".")[2])
            usual, count = widths.most_common(1)[0] if not line[-1].isspace() and widths else (0, 0)
            # The file stops short of a line end, inside a number that is shorter than all but the header's.
            if decimals < usual and count >= max(10, sum(widths.values()) - 2):
                raise cut_off(path, number)
            widths[decimals] += 1
            yield number, values


def _blanked(values: Array) -> Array:
    return np.where(np.abs(values) < _NO_DATA, values, np.nan)


def _gravsoft(path: Path, numbers: array[float], line: int) -> Lattice:
    south, north, west, east, lat_step, lon_step = numbers[:6]
    if not (-90 <= south < north <= 90 and -360 <= west < east <= 360 and 0 < lat_step <= 90 and 0 < lon_step <= 90):
        raise line_error(path, line, tr("expected a GRAVSOFT header (S N W E dlat dlon) or rows of lat lon N."))
    check_size((north - south) / lat_step + 1, (east - west) / lon_step + 1)
    counts = []
    steps = []
    for span, step in ((north - south, lat_step), (east - west, lon_step)):
        # Either the far bound was rounded, or the step was: 0.0167 for 1′. Trust the step, unless it is the rounding
        # of whole arc seconds that fit the bounds exactly. The number of values then confirms the choice.
        seconds = max(round(step * 3600), 1) / 3600
        decimals = len(f"{step:.12f}".rstrip("0").partition(".")[2])
        rounded = round(seconds, decimals) == step and abs(span / seconds - round(span / seconds)) < 0.02
        steps.append(seconds if rounded else step)
        counts.append(max(round(span / steps[-1]), 1) + 1)
    return Lattice(south + (counts[0] - 1) * steps[0], west, steps[0], steps[1], counts[0], counts[1])


def _axis(path: Path, values: Array) -> tuple[float, float, Array]:
    """First node, step, and each value's node number, allowing for rounded coordinates and missing lines."""
    distinct = np.unique(values)
    gaps = np.diff(distinct)
    irregular = refusal(
        "{file}: the points do not lie on a regular grid. For scattered points, use “Fit a geoid”.", file=path.name
    )
    if not gaps.size or gaps.min() < 1e-6:
        raise irregular
    nodes = np.append(0, np.cumsum(np.round(gaps / np.median(gaps[gaps < 1.5 * gaps.min()]))))
    step, first = np.polyfit(nodes, distinct, 1)
    if np.abs(first + step * nodes - distinct).max() > 0.05 * step:
        raise irregular
    return float(first), float(step), nodes[np.searchsorted(distinct, values)].astype(int)


def _from_points(path: Path, points: Array, roles: list[str]) -> Grid:
    if "lat" in roles and "lon" in roles and len(roles) == 3:
        order = sorted(range(3), key=lambda at: (roles[at] != "lat", roles[at] != "lon"))
    else:
        order = [1, 0, 2] if np.abs(points[:, 0]).max() > 90 else [0, 1, 2]
    lat, lon, heights = (points[:, at] for at in order)
    if not (np.abs(lat).max() <= 90 and np.abs(lon).max() <= 360):
        raise refusal("{file}: the first two columns must be latitude and longitude in degrees.", file=path.name)
    (south, lat_step, row) = _axis(path, lat)
    (west, lon_step, column) = _axis(path, lon)
    rows = int(row.max()) + 1
    columns = int(column.max()) + 1
    check_size(rows, columns)
    values = np.full((rows, columns), np.nan, dtype=np.float32)
    heights = _blanked(heights)
    values[rows - 1 - row, column] = heights
    clash = np.flatnonzero(np.abs(values[rows - 1 - row, column] - heights) > 1e-3)
    if clash.size:
        raise refusal(
            "{file}: the node {lat} {lon} has two heights. Remove one.",
            file=path.name,
            lat=lat[clash[0]],
            lon=lon[clash[0]],
        )
    return Grid(Lattice(south + (rows - 1) * lat_step, west, lat_step, lon_step, rows, columns), values)


def read_text_grid(path: Path, progress: Progress = no_progress) -> Grid:
    """Read either form, told by the first line of numbers. Values are nodes; 9999 is no data."""
    titles: list[str] = []
    rows = _rows(path, titles, progress)
    line, first = next(rows, (1, []))
    numbers = array("d", first)
    if len(first) == 3:
        for line, values in rows:
            if len(values) != 3:
                raise line_error(path, line, tr("expected three numbers: latitude, longitude and geoid height."))
            numbers.extend(values)
            if len(numbers) > 3 * MAX_CELLS:
                check_size(len(numbers) / 3, 1)
        roles = [(headers.recognise(word) or ("",))[0] for word in _words("".join(titles[-1:]))]
        return _from_points(path, np.frombuffer(numbers).reshape(-1, 3), roles)
    while len(numbers) < 6:
        line, values = next(rows, (line, [math.nan] * 6))
        numbers.extend(values)
    lattice = _gravsoft(path, numbers, line)
    expected = lattice.rows * lattice.columns
    heights = numbers[6:]
    for line, values in rows:  # noqa: B007 (the last line goes into the message)
        heights.extend(values)
        if len(heights) > expected:
            break
    if len(heights) != expected:
        problem = tr(
            "the header promises {expected:,} values, but {found:,} were read. The file is cut off or its header is "
            "wrong.",
            expected=expected,
            found=len(heights),
        )
        raise line_error(path, line, problem)
    return Grid(lattice, _blanked(np.frombuffer(heights)).reshape(lattice.rows, lattice.columns))
