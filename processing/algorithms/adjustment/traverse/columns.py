"""The columns that the traverse adjustment reads, and those that it writes."""

from __future__ import annotations

from .....geodesy.messages import mark
from ....outputs.columns import EAST, NAME, NORTH, Column, metres, number
from ..common import columns

ANGULAR_KINDS = ("angle", "direction", "bearing")
KINDS = (*ANGULAR_KINDS, "distance", "slope")
"""The roles of the columns that hold observations. A role's index here is its `geodesy.terrestrial.Kind`."""

ROLES = ("station", "back", "target", *KINDS, "zenith", "h_inst", "h_target", "set", "sd_angle", "sd_dist")
"""What the columns of OBSERVATIONS may hold. Each is found by its header, or named by the user."""

# The columns of RESIDUALS that show the reduction to a grid. They are left out on a local plane.
REDUCED = (
    metres("dist_horiz", mark("Horizontal distance"), "with `GRID`: at the line's mean height", 4),
    metres("dist_ell", mark("On the ellipsoid"), "with `GRID`", 4),
    metres("dist_grid", mark("Grid distance"), "with `GRID`", 4),
    number("arc_chord", mark("Arc-to-chord correction"), "″", 2, "with `GRID`: t − T, added to the angle or direction"),
)
COLUMNS = {
    "OUTPUT": (NAME, NORTH, EAST, columns.SD_NORTH, columns.SD_EAST, columns.FIXED),
    "RESIDUALS": (
        number(
            "v_angle",
            mark("Angular residual"),
            "″",
            1,
            "adjusted minus observed; if a row has several angular observations, the worst is shown",
        ),
        number("w_angle", mark("w of the angle"), "", 2, "standardised residual"),
        number("r_angle", mark("r of the angle"), "", 2, "redundancy number"),
        metres("v_dist", mark("Distance residual"), "adjusted minus observed", 4),
        number("w_dist", mark("w of the distance"), "", 2),
        number("r_dist", mark("r of the distance"), "", 2),
        *columns.ROW_TESTS,
        *REDUCED,
    ),
    "LOOPS": (
        columns.STATIONS,
        columns.KIND,
        Column("sides", int, mark("Sides")),
        columns.LENGTH,
        number("angle_sec", mark("Angular misclosure"), "″", 1, "observed minus known"),
        number("limit_sec", mark("Limit"), "″", 1),
        number("dn_mm", "ΔN", "mm", 1, "after the angular misclosure is spread evenly"),
        number("de_mm", "ΔE", "mm", 1),
        columns.MISCLOSURE,
        columns.PPM,
        columns.LIMIT,
        columns.OVER_LIMIT,
    ),
    "ELLIPSES": columns.ELLIPSES,
    "CONTROL_CHECK": columns.control_check("north", "east"),
}
