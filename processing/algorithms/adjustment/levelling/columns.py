"""The columns that the levelling adjustment reads, and those that it writes."""

from __future__ import annotations

from ....outputs.columns import ELLIPSOIDAL_HEIGHT, NAME, ORTHOMETRIC_HEIGHT, metres, number
from ..common import columns

ROLES = ("from", "to", "dh", "dh_back", "length", "sd_dh")
"""What the columns of OBSERVATIONS may hold. Each is found by its header, or named by the user."""

HEIGHT = ORTHOMETRIC_HEIGHT._replace(decimals=4)
COLUMNS = {
    "OUTPUT": (NAME, HEIGHT, columns.SD_UP, columns.FIXED, ELLIPSOIDAL_HEIGHT._replace(meaning="from `STATIONS`")),
    "RESIDUALS": (
        metres(
            "v_up",
            "vU",
            "adjusted minus observed, in the row's direction; if the row has a run out and a run back, the worse is "
            "shown",
            4,
        ),
        number("w_up", "wU", "", 2, "standardised residual"),
        number("r_up", "rU", "", 2, "redundancy number"),
        *columns.ROW_TESTS,
    ),
    "LOOPS": (
        columns.STATIONS,
        columns.KIND._replace(meaning="`route` (between known points), `loop`, or `repeat` (a run out and back)"),
        columns.LENGTH,
        columns.MISCLOSURE,
        columns.LIMIT,
        columns.OVER_LIMIT,
    ),
    "CONTROL_CHECK": columns.control_check("up"),
}
