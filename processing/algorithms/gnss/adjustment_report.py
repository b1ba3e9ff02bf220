"""The report of a network adjustment."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from .... import geodesy
from ....geodesy.ellipsoids import WGS84
from ....geodesy.formats.angles import format_angles
from ....geodesy.messages import listing, tr
from ...outputs import columns
from ...presentation import charts
from ...presentation.facts import ellipsoid_fact
from ...presentation.report import Report, TableColumn, fixed
from . import adjustment_layers as layers
from . import shared
from .network import Network

if TYPE_CHECKING:
    from ....geodesy.loops import Loop
    from ....geodesy.network import Adjustment


def global_test(result: Adjustment) -> tuple[bool, str]:
    """Whether the χ² test passes, and a sentence that says so."""
    if not result.freedom:
        return False, tr("No vector is redundant, so nothing checks the result. Observe loops or repeat baselines.")
    low, high = result.test_limits()
    if result.vtpv > high:
        verdict = tr("failed: there is a blunder, or the stated errors are too small")
    else:
        verdict = tr("passed") if result.vtpv >= low else tr("failed on the low side: the stated errors are too large")
    sentence = tr(
        "Global χ² test at 95%, vᵀPv = {vtpv:.4f} against {low:.1f} to {high:.1f}: {verdict}.",
        vtpv=result.vtpv,
        low=low,
        high=high,
        verdict=verdict,
    )
    return low <= result.vtpv <= high, sentence


def _stations(report: Report, result: Adjustment, names: Sequence[str], held: Sequence[int]) -> None:
    values = layers.station_values(result)
    ellipses = zip(*geodesy.network.error_ellipses(result.local_covariance()))
    shapes = [
        f"{1000 * major:.1f} × {1000 * minor:.1f}, {turn:.0f}°" if major else "–" for major, minor, turn in ellipses
    ]
    report.heading(tr("Adjusted stations; fixed ones are marked"))
    report.table(
        columns.NAME.reported(names),
        *(column.reported(values[column.name]) for column in shared.GEOCENTRIC),
        *(column.reported_in_mm(values[column.name]) for column in layers.GEOCENTRIC_ERRORS),
        flagged=held,
    )
    report.table(
        columns.NAME.reported(names),
        columns.LATITUDE_DMS.reported(format_angles(values["lat"])),
        columns.LONGITUDE_DMS.reported(format_angles(values["lon"])),
        shared.HEIGHT.reported(values["h_ell"]),
        *(column.reported_in_mm(values[column.name]) for column in layers.LOCAL_ERRORS),
        TableColumn(tr("95% ellipse (mm, azimuth)"), shapes),
        flagged=held,
    )


def _residuals(report: Report, network: Network, result: Adjustment) -> None:
    values = layers.residual_values(result)
    by_size = np.argsort(-np.nan_to_num(values["w_max"])).tolist()
    order = list(dict.fromkeys(result.outliers + by_size))
    report.heading(tr("Residuals v, standardised residuals w and redundancy numbers r, the worst first"))
    report.table(
        TableColumn(tr("Baseline"), list(map(network.line_name, order))),
        *(column.reported_in_mm(values[column.name][order]) for column in layers.MISSES),
        *(column.reported(values[column.name][order]) for column in layers.TESTS),
        flagged=range(len(result.outliers)),
    )


def build(network: Network, result: Adjustment, held: Sequence[int], loops: Sequence[Loop]) -> Report:
    names, vectors = network.names, network.vectors
    report = Report()
    report.facts(
        [
            (tr("Stations"), len(names)),
            (tr("Fixed"), listing([names[at] for at in held], most=50)),
            (tr("Baselines"), len(vectors.start)),
            (tr("Degrees of freedom"), result.freedom),
            (tr("Standard deviation of unit weight"), fixed(np.sqrt(result.variance_factor), 3)),
            (
                tr("Outliers, the worst first"),
                listing(list(map(network.line_name, result.outliers)), most=30) or tr("None"),
            ),
        ]
    )
    report.paragraph(global_test(result)[1])
    places = charts.flattened(*WGS84.from_geocentric(result.xyz)[:2])
    report.chart(
        charts.network_map(places, vectors.start, vectors.end, result.outliers, names, held),
        tr("The network. Fixed stations are black, and outliers red."),
    )
    _stations(report, result, names, held)
    _residuals(report, network, result)
    if loops:
        values = layers.loop_values(names, sorted(loops, key=lambda loop: -loop.misclosure))
        report.heading(tr("Loops and repeated baselines, the worst first"))
        report.table(*(column.reported(values[column.name]) for column in layers.LOOPS if column.kind is not int))
    report.method(
        tr(
            "Geocentric vectors are adjusted by least squares, weighted by their inverse covariances. Standard "
            "deviations and ellipses are scaled by the variance of unit weight. Residuals are adjusted minus "
            "observed, in north, east and up. Outliers are found one at a time at |w| > 3.29 (0.1%), and stay in the "
            "adjustment: remove or re-observe them, and adjust again."
        ),
        facts=[ellipsoid_fact(WGS84), (tr("Factor on the stated errors in w"), fixed(result.test_scale, 2))],
    )
    return report
