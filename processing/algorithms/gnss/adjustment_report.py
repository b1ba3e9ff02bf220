"""The report of a network adjustment."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from .... import geodesy
from ....geodesy.ellipsoids import WGS84
from ....geodesy.formats.angles import format_angles
from ....geodesy.messages import listing, tr
from ...presentation import charts
from ...presentation.facts import ellipsoid_fact
from ...presentation.report import Report, fixed
from ...tool.job import Job

if TYPE_CHECKING:
    from ....geodesy.loops import Loop
    from ....geodesy.network import Adjustment, Vectors


def global_test(result: Adjustment) -> tuple[bool, str]:
    """Whether the χ² test passes, and a sentence that says so."""
    if not result.freedom:
        return False, tr("No vector is redundant, so nothing checks the result. Observe loops or repeat baselines.")
    low, high = result.test_limits()
    if result.vtpv > high:
        verdict = tr("failed: there is a blunder, or the stated errors are too small")
    else:
        verdict = tr("passed") if result.vtpv >= low else tr("failed on the low side: the stated errors are too large")
    text = tr(
        "Global χ² test at 95%, vᵀPv = {vtpv:.4f} against {low:.1f} to {high:.1f}: {verdict}.",
        vtpv=result.vtpv,
        low=low,
        high=high,
        verdict=verdict,
    )
    return low <= result.vtpv <= high, text


def _stations(report: Report, result: Adjustment, names: Sequence[str], held: Sequence[int]) -> None:
    name, (lat, lon, height) = (tr("Point name"), names, None), WGS84.from_geocentric(result.xyz)
    geocentric, local = (
        1000 * geodesy.network.standard_deviations(c) for c in (result.covariance, result.local_covariance())
    )
    major, minor, azimuth = geodesy.network.error_ellipses(result.local_covariance())
    report.heading(tr("Adjusted stations; fixed ones are marked"))
    report.table(
        name,
        *((f"{axis} (m)", values, 4) for axis, values in zip("XYZ", result.xyz.T)),
        *((f"σ{axis} (mm)", values, 1) for axis, values in zip("XYZ", geocentric.T)),
        flagged=held,
    )
    report.table(
        name,
        (tr("Latitude"), format_angles(lat), None),
        (tr("Longitude"), format_angles(lon), None),
        (f"{tr('Ellipsoidal height')} (m)", height, 4),
        *((f"σ{axis} (mm)", values, 1) for axis, values in zip("NEU", local.T)),
        (
            tr("95% ellipse (mm, azimuth)"),
            [f"{1000 * a:.1f} × {1000 * b:.1f}, {c:.0f}°" if a else "–" for a, b, c in zip(major, minor, azimuth)],
            None,
        ),
        flagged=held,
    )


def write(
    job: Job, result: Adjustment, names: Sequence[str], held: Sequence[int], vectors: Vectors, loops: Sequence[Loop]
) -> None:
    report, lines = Report(job), [f"{names[a]}–{names[b]}" for a, b in zip(vectors.start, vectors.end)]
    report.heading(tr("Result"))
    report.facts(
        [
            (tr("Stations"), len(names)),
            (tr("Fixed"), listing([names[at] for at in held], most=50)),
            (tr("Baselines"), len(lines)),
            (tr("Degrees of freedom"), result.freedom),
            (tr("Standard deviation of unit weight"), fixed(np.sqrt(result.variance_factor), 3)),
            (tr("Outliers, the worst first"), listing([lines[at] for at in result.outliers], most=30) or tr("None")),
        ]
    )
    report.paragraph(global_test(result)[1])
    places = charts.flattened(*WGS84.from_geocentric(result.xyz)[:2])
    report.chart(
        charts.network_map(places, vectors.start, vectors.end, result.outliers, names, held),
        tr("The network. Fixed stations are black, and outliers red."),
    )
    _stations(report, result, names, held)
    by_size = np.argsort(-np.nan_to_num(np.abs(result.standardised)).max(axis=1)).tolist()
    order = list(dict.fromkeys(result.outliers + by_size))
    report.heading(tr("Residuals v, standardised residuals w and redundancy numbers r, the worst first"))
    parts = (("v{} (mm)", 1000 * result.residuals, 1), ("w{}", result.standardised, 2), ("r{}", result.redundancy, 2))
    report.table(
        (tr("Baseline"), [lines[at] for at in order], None),
        *(
            (title.format(axis), values[order, index], decimals)
            for title, values, decimals in parts
            for index, axis in enumerate("NEU")
        ),
        flagged=range(len(result.outliers)),
    )
    if loops:
        worst = sorted(loops, key=lambda loop: -loop.misclosure)
        report.heading(tr("Loops and repeated baselines, the worst first"))
        report.table(
            (tr("Stations"), ["–".join(names[at] for at in loop.stations) for loop in worst], None),
            (f"{tr('Length')} (m)", [loop.length for loop in worst], 1),
            (f"{tr('Misclosure')} (mm)", [1000 * loop.misclosure for loop in worst], 1),
            ("ppm", [loop.ppm for loop in worst], 2),
        )
    report.heading(tr("Method and constants"))
    report.paragraph(
        tr(
            "Geocentric vectors are adjusted by least squares, weighted by their inverse covariances. Standard "
            "deviations and ellipses are scaled by the variance of unit weight. Residuals are adjusted minus "
            "observed, in north, east and up. Outliers are found one at a time at |w| > 3.29 (0.1%), and stay in the "
            "adjustment: remove or re-observe them, and adjust again."
        )
    )
    report.facts([ellipsoid_fact(WGS84), (tr("Factor on the stated errors in w"), fixed(result.test_scale, 2))])
    report.write()
