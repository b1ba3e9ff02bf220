"""The columns that the GNSS adjustment writes. Those that it reads are in `baselines`, with their readers."""

from __future__ import annotations

from .....geodesy.messages import mark
from ....outputs.columns import EAST, GEOID_HEIGHT, NAME, NORTH, ORTHOMETRIC_HEIGHT, OUTLIER, Column, metres, number
from ...baselines import shared
from ..common import columns

_AXIS_LETTERS = {"north": "N", "east": "E", "up": "U"}
LOCAL_ERRORS = (columns.SD_NORTH, columns.SD_EAST, columns.SD_UP)
GEOCENTRIC_ERRORS = tuple(metres(f"sd_{axis}", f"σ{axis.upper()}", "standard deviation", 4) for axis in "xyz")
RESIDUALS = tuple(
    metres(f"v_{axis}", f"v{letter}", "adjusted minus observed", 4) for axis, letter in _AXIS_LETTERS.items()
)
TESTS = (
    *(number(f"w_{axis}", f"w{letter}", "", 2, "standardised residual") for axis, letter in _AXIS_LETTERS.items()),
    *(number(f"r_{axis}", f"r{letter}", "", 2, "redundancy number") for axis, letter in _AXIS_LETTERS.items()),
)
FREE_TEST = number("w_free", mark("Largest w, one point fixed"), "", 2)
# The columns of OUTPUT that are written only if the run has values for them.
GRID_AND_GEOID = (
    NORTH._replace(meaning="with `GRID`"),
    EAST._replace(meaning="with `GRID`"),
    ORTHOMETRIC_HEIGHT._replace(
        meaning="computed with `GEOID`; without a geoid, your input height plus "
        "the change that the adjustment made to `h_ell`"
    ),
    GEOID_HEIGHT._replace(meaning="with `GEOID`"),
)
COLUMNS = {
    "OUTPUT": (NAME, *shared.POSITION, *LOCAL_ERRORS, *GEOCENTRIC_ERRORS, columns.FIXED, *GRID_AND_GEOID),
    "RESIDUALS": (
        *shared.ENDS,
        *(column._replace(meaning="adjusted") for column in shared.VECTOR),
        *RESIDUALS,
        *TESTS,
        columns.LARGEST_W,
        OUTLIER._replace(meaning="tested with only one point fixed; an outlier is still used in the adjustment"),
        FREE_TEST,
    ),
    "ELLIPSES": columns.ELLIPSES,
    "LOOPS": (
        columns.STATIONS,
        Column("vectors", int, mark("Baselines")),
        columns.LENGTH,
        columns.MISCLOSURE,
        columns.PPM,
        *(number(f"d{axis}_mm", f"Δ{axis.upper()}", "mm", 1) for axis in "xyz"),
        columns.LIMIT._replace(meaning="applies to each of `dx_mm`, `dy_mm` and `dz_mm`"),
        columns.OVER_LIMIT,
    ),
    "CONTROL_CHECK": columns.control_check(
        "north",
        "east",
        "up",
        meaning="the known value minus the value from the adjustment with only one point fixed",
        extra=(metres("limit", mark("Limit"), "applies to the three differences combined, as a distance in space"),),
    ),
}
