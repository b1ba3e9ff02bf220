"""The columns that the traverse adjustment reads, and those that it writes."""

from __future__ import annotations

from .....geodesy.messages import mark
from ....outputs.columns import EAST, NAME, NORTH, ORTHOMETRIC_HEIGHT, Column, metres, number, text
from ..common import columns

PLANE_KINDS = ("angle", "direction", "bearing", "distance", "slope")
KINDS = (*PLANE_KINDS, "zenith")
"""The roles of the columns that hold observations. A role's index here is its `geodesy.terrestrial.Kind`."""

ROLES = ("station", "back", "target", *KINDS, "h_inst", "h_target", "set", "sd_angle", "sd_dist", "sd_zenith", "code")
"""What the columns of OBSERVATIONS may hold. Each is found by its header, or named by the user."""

MEASUREMENT_COLUMNS = (
    text("station", mark("Instrument station")),
    text("target", mark("Sighted point")),
    Column("set", int, mark("Set number"), meaning="a station's readings that share one zero of the circle"),
    Column("face", int, mark("Face"), meaning="1 for face left and 2 for face right, as the zenith angle shows"),
    number("direction", mark("Direction in a set"), "°", 6, "the circle reading, in the face in which it was taken"),
    number("zenith", mark("Zenith angle"), "°", 6),
    metres("slope", mark("Slope distance"), "with the prism constant and the atmospheric correction", 4),
    metres("distance", mark("Horizontal distance"), "only where the file gives no slope distance", 4),
    metres("h_inst", mark("Instrument height")),
    metres("h_target", mark("Target height")),
    columns.CODE,
    number(
        "orient",
        mark("Orientation in the file"),
        "°",
        6,
        "the bearing of the circle's zero as the instrument had it; used only where no known point orients the set",
    ),
    columns.FILE,
    columns.FILE_LINE,
)
"""The columns of the table into which total stations' files are read."""

STORED_POINT_COLUMNS = (
    NAME,
    NORTH._replace(meaning="empty for levelling"),
    EAST._replace(meaning="empty for levelling"),
    ORTHOMETRIC_HEIGHT._replace(decimals=4, meaning="the first height that a file gives the point; it is not adjusted"),
    columns.CODE,
    columns.KIND._replace(meaning="`entered`, `station` or `computed`: how a total station came by the coordinates"),
    columns.FILE,
    columns.FILE_LINE,
)
"""The columns of the table of the points to which the files give coordinates."""

# The columns of RESIDUALS that show the reduction to a grid. They are left out on a local plane.
REDUCED = (
    metres("dist_horiz", mark("Horizontal distance"), "with `GRID`: at the line's mean height", 4),
    metres("dist_ell", mark("On the ellipsoid"), "with `GRID`", 4),
    metres("dist_grid", mark("Grid distance"), "with `GRID`", 4),
    number("arc_chord", mark("Arc-to-chord correction"), "″", 2, "with `GRID`: t − T, added to the angle or direction"),
)
# The columns of RESIDUALS that show the zenith angles. They are left out if the book has none.
VERTICAL = (
    metres("dh_trig", mark("Height difference"), "from mark to mark, with curvature and refraction", 4),
    metres("v_up", "vU", "with `MODEL=plane`: the residual of the height difference", 4),
    number("v_zenith", mark("Residual of the zenith angle"), "″", 1, "with `MODEL=spatial`"),
    number("w_up", "wU", "", 2, "standardised residual of the height difference, or of the zenith angle"),
)
_POINT_KIND = columns.KIND._replace(meaning="`known`, `new`, or `shot` for a side shot")
COLUMNS = {
    "OUTPUT": (
        NAME,
        NORTH,
        EAST,
        columns.SD_NORTH,
        columns.SD_EAST,
        columns.FIXED,
        ORTHOMETRIC_HEIGHT._replace(meaning="empty if no zenith angle ties the point to a known height"),
        columns.SD_UP,
        columns.CODE,
        _POINT_KIND,
    ),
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
        *VERTICAL,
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
        number("dh_mm", mark("Misclosure in height"), "mm", 1, "empty if a side or an end has no height"),
        number("lim_dh_mm", mark("Limit in height"), "mm", 1),
    ),
    "ELLIPSES": (*columns.ELLIPSES, _POINT_KIND),
    "CONTROL_CHECK": (*columns.control_check("north", "east"), columns.misfit("up")),
}
