"""The output columns of reduced baselines, and their report.

The four cases are four ways to reduce a slope distance, which differ in the heights and the Earth's radius that they
use. They are the columns numbered 1 to 4 below, and the text in `build` defines them.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ....geodesy.ellipsoids import BESSEL, WGS84
from ....geodesy.formats.angles import format_angles
from ....geodesy.messages import mark, tr
from ....geodesy.numerics.arrays import Array
from ....geodesy.systems import SystemOrFamily
from ...outputs.columns import metres, number
from ...presentation import charts
from ...presentation.facts import ellipsoid_fact, system_facts
from ...presentation.report import MOST_ROWS, Report, TableColumn

_CASES = "see [the four cases](methods-distances.md)"
# The output column for each field of `geodesy.distances.ReducedDistances`.
REDUCED_COLUMNS = {
    "slope": metres("slope", mark("Slope distance")),
    "old": metres("dist_old", mark("1: sea level, Bessel's radius"), _CASES),
    "wgs": metres("dist_wgs", mark("2: on the WGS 84 ellipsoid"), _CASES),
    "geoid": metres("dist_geoid", mark("3: on the geoid"), _CASES),
    "orthometric": metres("dist_ortho", mark("4: sea level, WGS 84's radius"), _CASES),
    "bessel": metres("dist_bess", mark("On Bessel")),
    "geodesic": metres("geodesic", mark("Geodesic"), "on WGS 84"),
    "azimuth": number("azimuth", mark("Geodetic azimuth"), "°", 6, "on WGS 84"),
    "geoid_mean": metres("geoid_mean", mark("Mean geoid height")),
    "correction_ppm": number(
        "corr_ppm", mark("Correction"), "ppm", 2, "the correction from `dist_wgs` to `dist_geoid`"
    ),
}
# The output column for each field of `geodesy.distances.OnGrid`.
GRID_COLUMNS = {
    "distance": metres("dist_grid", mark("On the grid"), "with `GRID`, as are `bearing`, `line_scale` and `arc_chord`"),
    "bearing": number(
        "bearing",
        mark("Grid bearing"),
        "°",
        6,
        "geodetic azimuth on the grid's datum − meridian convergence + `arc_chord`",
    ),
    "line_scale": number("line_scale", mark("Line scale factor"), "", 9),
    "arc_to_chord": number("arc_chord", mark("Arc to chord, t − T"), "″", 3),
}
_COLUMN_BY_NAME = {column.name: column for column in (*REDUCED_COLUMNS.values(), *GRID_COLUMNS.values())}
_CHARTED_LINES = 12


def _add_table(report: Report, line_names: list[str], values: Mapping[str, Array], column_names: Sequence[str]) -> None:
    """Add a table of some output columns, with a row for each line. Angles are in degrees, minutes and seconds."""
    table_columns = [TableColumn(tr("Baseline"), line_names)]
    for name in column_names:
        column = _COLUMN_BY_NAME[name]
        if column.unit == "°":
            angles = format_angles(values[name][:MOST_ROWS], 2)
            table_columns.append(TableColumn(tr(column.title), [angle or "–" for angle in angles]))
        else:
            table_columns.append(column.reported(values[name]))
    report.table(*table_columns)


def _add_chart(report: Report, line_names: list[str], values: Mapping[str, Array]) -> None:
    """Add a chart of how much longer the first few lines are on the geoid, on Bessel and on the grid than on WGS 84."""
    excess_by_title = {}
    for name in ("dist_geoid", "dist_bess", "dist_grid"):
        if name in values:
            excess = values[name] - values["dist_wgs"]
            excess_by_title[tr(_COLUMN_BY_NAME[name].title)] = excess[:_CHARTED_LINES]
    caption = tr("How much longer each distance is than the one on WGS 84, in metres, for the first lines.")
    report.chart(charts.bars(line_names[:_CHARTED_LINES], excess_by_title, 3), caption)


def _constants(grid: SystemOrFamily | None) -> dict[str, object]:
    """Return the constants of WGS 84, of Bessel and of the grid. Their titles are the keys, so none is listed twice."""
    constants: dict[str, object] = dict([ellipsoid_fact(WGS84), ellipsoid_fact(BESSEL)])
    if grid is not None:
        constants.update(system_facts(grid))
    return constants


def build(line_names: list[str], values: Mapping[str, Array], grid: SystemOrFamily | None) -> Report:
    """Return the report of reduced lines.

    `values` holds the output's columns by name, with a value for each line. `grid` is the system that the lines were
    reduced to, or None if there is none.
    """
    report = Report(tr("The four cases"))
    _add_table(report, line_names, values, ("slope", "dist_old", "dist_wgs", "dist_geoid", "dist_ortho"))
    _add_chart(report, line_names, values)
    report.heading(tr("Ellipsoids and the correction to the geoid"))
    _add_table(report, line_names, values, ("geodesic", "azimuth", "dist_bess", "geoid_mean", "corr_ppm"))
    if grid is not None:
        report.heading(f"{tr('On the grid')}: {grid.title}")
        _add_table(report, line_names, values, ("dist_grid", "bearing", "line_scale", "arc_chord"))
    report.method(
        tr(
            "A slope distance l between heights h₁ and h₂ gives the chord l₀ = √[(l² − Δh²) / ((1 + h₁/R)(1 + h₂/R))] "
            "and the arc 2R arcsin(l₀/2R), where R = √(MN) is the radius of curvature at the mean latitude. The "
            "formulas and the four cases are from Kim, Kim, Eo and Kim, “A study on the reduction of the distance on "
            "reference ellipsoid to the distance on geoid”. Case 1 uses orthometric heights and Bessel's R. Case 2 "
            "uses ellipsoidal heights and WGS 84's R. Case 3 uses orthometric heights and WGS 84's R plus the mean "
            "geoid height. Case 4 uses orthometric heights and WGS 84's R. The distance on Bessel uses heights above "
            "Bessel, computed by the national datum shift (EPSG:5189). The correction is the difference of case 3 "
            "from case 2, in ppm."
        ),
        facts=_constants(grid).items(),
    )
    return report
