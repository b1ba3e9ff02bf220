"""The columns that the levelling adjustment reads, and those that it writes."""

from __future__ import annotations

from .....geodesy.messages import mark
from ....outputs.columns import ELLIPSOIDAL_HEIGHT, NAME, ORTHOMETRIC_HEIGHT, Column, flag, metres, number, text
from ..common import columns

ROLES = ("from", "to", "dh", "dh_back", "length", "sd_dh")
"""What the columns of OBSERVATIONS may hold. Each is found by its header, or named by the user."""

HEIGHT = ORTHOMETRIC_HEIGHT._replace(decimals=4)

SET_UP_COLUMNS = (
    text("from", mark("From station"), "the point of the set-up's backsight"),
    text("to", mark("To station"), "the point of this row's sight"),
    metres("dh", mark("Levelled difference"), "backsight minus this row's sight; the adjustment uses this column", 5),
    metres("length", mark("Length"), "the two sights together; empty if the book has no distances"),
    text("sight", mark("Kind of sight"), "`fore` or `intermediate`"),
    Column("route", int, mark("Levelling line"), meaning="numbers the unbroken chains of set-ups"),
    metres("read_back", mark("Backsight reading"), "the mean, if the staff was read twice", 5),
    metres("read_fore", mark("Forward reading"), "of the foresight or the intermediate sight", 5),
    metres("dist_back", mark("Backsight distance")),
    metres("dist_fore", mark("Forward distance")),
    metres("h_from", mark("File's height, from"), "as the book or the level gives it", 5),
    metres("h_to", mark("File's height, to"), "as the book or the level gives it", 5),
    columns.CODE,
    columns.FILE,
    columns.FILE_LINE,
)
"""The columns of the table of set-ups, into which staff books and levels' files are read."""

POINT_COLUMNS_OF_SET_UPS = (
    columns.KIND._replace(meaning="`mark`, `turning` or `intermediate`; only from a staff book or a level's file"),
    flag("unchecked", mark("Unchecked"), "true if nothing checks the height; only from a staff book or a level's file"),
)
COLUMNS = {
    "OUTPUT": (
        NAME,
        HEIGHT,
        columns.SD_UP,
        columns.FIXED,
        ELLIPSOIDAL_HEIGHT._replace(meaning="from `STATIONS`"),
        *POINT_COLUMNS_OF_SET_UPS,
    ),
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
