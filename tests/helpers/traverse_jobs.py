"""Running “Adjust a traverse” on rows or text, for the tests of raw files, rounds, shots, heights and space."""

import numpy as np
from field_books import as_columns

from support import INSTRUMENTS, TEMPORARY, read_csv, run, write, write_csv

LAYERS = dict.fromkeys(("RESIDUALS", "LOOPS", "CONTROL_CHECK"), TEMPORARY)
AXES = ("north", "east", "h_ortho")
DEVIATIONS = ("sd_north", "sd_east", "sd_up")
DAEJEON = INSTRUMENTS / "daejeon.sdr"
DAEJEON_GRID = {"CONTROL": INSTRUMENTS / "daejeon_control.csv", "GRID": "EPSG:5186"}


def listed(positions, names, **more):
    """Return the rows of a table of points. `positions` has north, east and height by name."""
    return [{"name": name, **dict(zip(AXES, positions[name])), **more} for name in names]


def adjust(folder, book, call=run, **parameters):
    """Run the tool. The book, and any parameter, may be a list of rows; the book may also be the text of a file."""
    tables = {"OBSERVATIONS": write(folder / "job.dat", book, "cp949") if isinstance(book, str) else book} | parameters
    for name, rows in tables.items():
        if isinstance(rows, list) and isinstance(rows[0], dict):
            tables[name] = write_csv(folder / f"{name.lower()}.csv", **as_columns(rows))
    return call("adjustsurvey", **LAYERS | tables)


def by_name(result, columns=AXES, output="OUTPUT"):
    """Return some columns of each point as an array, by its name. An empty cell is NaN."""
    return {row["name"]: np.array([row[column] for column in columns], dtype=float) for row in result.rows(output)}


def worst_miss(result, positions):
    """Return the largest difference of any coordinate or height from `positions`, in metres. NaN if one is missing."""
    found = by_name(result)
    return np.abs([found[name] - position for name, position in positions.items()]).max()


def truth(path):
    """Return the positions in a table of points, by name."""
    return {row["name"]: [float(row[axis]) for axis in AXES] for row in read_csv(path)}
