"""The output columns that the adjustments share.

Each is declared by its field name, its title in reports, its unit or meaning, and its decimals. `mark` notes a title
for translation. w is a standardised residual: a residual divided by its own standard deviation.
"""

from __future__ import annotations

from .....geodesy.messages import mark
from ....outputs.columns import NAME, OUTLIER, Column, flag, metres, number, text

# Points
SD_NORTH = metres("sd_north", "σN", "standard deviation, north", 4)
SD_EAST = metres("sd_east", "σE", "standard deviation, east", 4)
SD_UP = metres("sd_up", "σU", "standard deviation, up", 4)
FIXED = flag(
    "fixed", mark("Fixed"), "true if the adjustment held the point's position or height, whether fixed or weighted"
)
CODE = text("code", mark("Code or remark"))

# Where an imported row comes from
FILE = text("file", mark("File"))
FILE_LINE = Column("line", int, mark("Line of the file"), meaning="where the row stands in that file")

# Residuals
LARGEST_W = number("w_max", mark("Largest w"), "", 2)
ROW_TESTS = (LARGEST_W, OUTLIER._replace(meaning="an outlier is only flagged, and is still used in the adjustment"))

# Routes and loops
STATIONS = text("stations", mark("Stations"))
KIND = text("kind", mark("Kind"), "`route` (between known points) or `loop`")
LENGTH = metres("length", mark("Length"), decimals=1)
MISCLOSURE = number("misclos_mm", mark("Misclosure"), "mm", 1)
PPM = number("ppm", mark("Misclosure"), "ppm", 2)
LIMIT = number("limit_mm", mark("Limit"), "mm", 1)
OVER_LIMIT = flag("over_limit", mark("Over the limit"))

ELLIPSES = (
    NAME,
    metres("semi_major", mark("Semi-major axis"), "of the 95% error ellipse, without the exaggeration", 4),
    metres("semi_minor", mark("Semi-minor axis"), "of the 95% error ellipse, without the exaggeration", 4),
    number("azimuth", mark("Azimuth of the major axis"), "°", 0),
    number("exaggerate", mark("Ellipse exaggeration"), "", 0, "how many times the ellipse is enlarged on the map"),
)

_MISFIT_TITLES = {"north": mark("North difference"), "east": mark("East difference"), "up": mark("Height difference")}
_MISFIT_MEANING = (
    "the known value minus the value computed from the observations and the other known points; only the part that "
    "they can detect"
)


def misfit(axis: str, meaning: str = _MISFIT_MEANING) -> Column:
    """Return the column of the known points' misfits along an axis: "north", "east" or "up"."""
    return metres(f"d_{axis}", _MISFIT_TITLES[axis], meaning, 4)


def control_check(*axes: str, meaning: str = _MISFIT_MEANING, extra: tuple[Column, ...] = ()) -> tuple[Column, ...]:
    """Return the columns of the output CONTROL_CHECK, which compares each known point with the observations.

    There is a column of misfits for each of `axes`, which may be "north", "east" and "up". `meaning` describes those
    columns in the manual, and the `extra` columns follow them.
    """
    misfits = [misfit(axis, meaning) for axis in axes]
    return (NAME, *misfits, *extra, flag("suspect", mark("Suspect")))
