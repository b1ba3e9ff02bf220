"""The columns of reduced baselines, and their report."""

from __future__ import annotations

from collections.abc import Mapping

from ....geodesy.ellipsoids import BESSEL, WGS84
from ....geodesy.formats.angles import format_angles
from ....geodesy.messages import mark, tr
from ....geodesy.numerics.arrays import Array
from ....geodesy.systems import SystemOrFamily
from ...outputs.columns import metres, number
from ...presentation import charts
from ...presentation.facts import ellipsoid_fact, system_facts
from ...presentation.report import MOST_ROWS, Report, TableColumn

_CASES = "see [the four cases](methods.md#distances)"
# Each by its name in the core's result.
REDUCED = {
    "slope": metres("slope", mark("Slope distance")),
    "old": metres("dist_old", mark("1: sea level, Bessel's radius"), _CASES),
    "wgs": metres("dist_wgs", mark("2: on the WGS 84 ellipsoid"), _CASES),
    "geoid": metres("dist_geoid", mark("3: on the geoid"), _CASES),
    "orthometric": metres("dist_ortho", mark("4: sea level, WGS 84's radius"), _CASES),
    "bessel": metres("dist_bess", mark("On Bessel")),
    "geodesic": metres("geodesic", mark("Geodesic"), "on WGS 84"),
    "azimuth": number("azimuth", mark("Geodetic azimuth"), "°", 6, "on WGS 84"),
    "geoid_mean": metres("geoid_mean", mark("Mean geoid height")),
    "correction_ppm": number("corr_ppm", mark("Correction"), "ppm", 2, "case 3 against case 2"),
}
ON_GRID = {
    "distance": metres("dist_grid", mark("On the grid"), "this and the next three come with `GRID`"),
    "bearing": number("bearing", mark("Grid bearing"), "°", 6, "azimuth − gamma + arc_chord, on the grid's datum"),
    "line_scale": number("line_scale", mark("Line scale factor"), "", 9),
    "arc_to_chord": number("arc_chord", mark("Arc to chord, t − T"), "″", 3),
}
_COLUMNS = {column.name: column for column in (*REDUCED.values(), *ON_GRID.values())}


def _table(report: Report, lines: list[str], values: Mapping[str, Array], names: str) -> None:
    """The columns of some names, which are given apart by spaces. Angles are in degrees, minutes and seconds."""
    shown = [TableColumn(tr("Baseline"), lines)]
    for column in map(_COLUMNS.__getitem__, names.split()):
        if column.unit == "°":
            angles = format_angles(values[column.name][:MOST_ROWS], 2)
            shown.append(TableColumn(tr(column.title), [angle or "–" for angle in angles]))
        else:
            shown.append(column.reported(values[column.name]))
    report.table(*shown)


def build(lines: list[str], values: Mapping[str, Array], grid: SystemOrFamily | None) -> Report:
    report = Report(tr("The four cases"))
    _table(report, lines, values, "slope dist_old dist_wgs dist_geoid dist_ortho")
    compared = [name for name in ("dist_geoid", "dist_bess", "dist_grid") if name in values]
    longer = {tr(_COLUMNS[name].title): (values[name] - values["dist_wgs"])[:12] for name in compared}
    caption = tr("How much longer each distance is than the one on WGS 84, in metres, for the first lines.")
    report.chart(charts.bars(lines[:12], longer, 3), caption)
    report.heading(tr("Ellipsoids and the correction to the geoid"))
    _table(report, lines, values, "geodesic azimuth dist_bess geoid_mean corr_ppm")
    if grid is not None:
        report.heading(f"{tr('On the grid')}: {grid.title}")
        _table(report, lines, values, "dist_grid bearing line_scale arc_chord")
    report.method(
        tr(
            "A slope distance l between heights h₁ and h₂ gives the chord l₀ = √[(l² − Δh²) / ((1 + h₁/R)(1 + h₂/R))] "
            "and the arc 2R arcsin(l₀/2R), with R = √(MN) at the mean latitude (Kim, Kim, Eo and Kim). Case 1 uses "
            "orthometric heights and Bessel's R; case 2, ellipsoidal heights and WGS 84's R; case 3, orthometric "
            "heights and that R plus the mean geoid height; case 4, orthometric heights and that R. The distance on "
            "Bessel uses heights above Bessel, by EPSG:5189. The correction is case 3 against case 2."
        ),
        facts=dict([ellipsoid_fact(WGS84), ellipsoid_fact(BESSEL), *(system_facts(grid) if grid else ())]).items(),
    )
    return report
