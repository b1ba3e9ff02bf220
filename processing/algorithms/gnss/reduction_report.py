"""The report of reduced baselines."""

from __future__ import annotations

import numpy as np

from ....geodesy.arrays import Array
from ....geodesy.ellipsoids import BESSEL, WGS84
from ....geodesy.formats.angles import format_angles
from ....geodesy.messages import tr
from ....geodesy.systems import SystemOrFamily
from ...presentation import charts
from ...presentation.facts import ellipsoid_fact, system_facts
from ...presentation.report import MOST_ROWS, Report
from ...tool.job import Job


def write(job: Job, lines: list[str], values: dict[str, Array], grid: SystemOrFamily | None) -> None:
    """`values` are the output's columns."""
    report, line = Report(job), (tr("Baseline"), lines, None)
    cases = {
        "dist_old": tr("1: old practice"),
        "dist_wgs": tr("2: on WGS 84"),
        "dist_geoid": tr("3: on the geoid"),
        "dist_ortho": tr("4: trial"),
    }
    report.heading(tr("The four cases (m)"))
    report.table(
        line, (tr("Slope distance"), values["slope"], 3), *((title, values[name], 3) for name, title in cases.items())
    )
    shifts = {cases["dist_geoid"]: values["dist_geoid"], tr("On Bessel"): values["dist_bess"]}
    if grid is not None:
        shifts[tr("On the grid")] = values["dist_grid"]
    report.chart(
        charts.bars(lines[:12], {title: (column - values["dist_wgs"])[:12] for title, column in shifts.items()}, 3),
        tr("How much longer each distance is than the one on WGS 84, in metres, for the first lines."),
    )
    report.heading(tr("Ellipsoids and the correction to the geoid"))
    report.table(
        line,
        (f"{tr('Geodesic')} (m)", values["geodesic"], 3),
        (tr("Geodetic azimuth"), [text or "–" for text in format_angles(values["azimuth"][:MOST_ROWS], 2)], None),
        (f"{tr('On Bessel')} (m)", values["dist_bess"], 3),
        (tr("Mean geoid height (m)"), values["geoid_mean"], 3),
        (tr("Correction (ppm)"), values["corr_ppm"], 2),
    )
    if grid is not None:
        report.heading(f"{tr('On the grid')}: {grid.title}")
        report.table(
            line,
            (f"{tr('On the grid')} (m)", values["dist_grid"], 3),
            (
                tr("Grid bearing"),
                [text or "–" for text in format_angles(np.asarray(values["bearing"][:MOST_ROWS]), 2)],
                None,
            ),
            (tr("Line scale factor"), values["line_scale"], 9),
            (tr("Arc to chord, t − T (″)"), values["arc_chord"], 3),
        )
    report.heading(tr("Method and constants"))
    report.paragraph(
        tr(
            "A slope distance l between heights h₁ and h₂ gives the chord l₀ = √[(l² − Δh²) / ((1 + h₁/R)(1 + h₂/R))] "
            "and the arc 2R arcsin(l₀/2R), with R = √(MN) at the mean latitude (Kim, Kim, Eo and Kim). Case 1 uses "
            "orthometric heights and Bessel's R; case 2, ellipsoidal heights and WGS 84's R; case 3, orthometric "
            "heights and that R plus the mean geoid height; case 4, orthometric heights and that R. The distance on "
            "Bessel uses heights above Bessel, by EPSG:5189. The correction is case 3 against case 2."
        )
    )
    report.facts(dict([ellipsoid_fact(WGS84), ellipsoid_fact(BESSEL), *(system_facts(grid) if grid else ())]).items())
    report.write()
