"""The report of a geoid fit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from .... import geodesy
from ....geodesy.formats.angles import format_angle
from ....geodesy.messages import listing, mark, tr
from ....geodesy.numerics.arrays import Array
from ...outputs import columns
from ...outputs.columns import metres, number
from ...presentation import charts
from ...presentation.facts import ellipsoid_fact
from ...presentation.report import Report, TableColumn, fixed

if TYPE_CHECKING:
    from ....geodesy.geoid import GeoidFit

_LEFT_OUT = "observed minus predicted from the other points"
RESIDUALS = (
    number("res_xi", mark("Residual ξ"), "″", 2, "observed minus fitted"),
    number("res_eta", mark("Residual η"), "″", 2, "observed minus fitted"),
    metres("res_height", mark("Height residual"), "observed minus fitted"),
    number("loo_xi", mark("ξ, left out"), "″", 2, _LEFT_OUT),
    number("loo_eta", mark("η, left out"), "″", 2, _LEFT_OUT),
    metres("loo_height", mark("Height, left out"), _LEFT_OUT),
)
# The parameters of the covariance, in its order: title, and the core's units in one of ours.
COVARIANCE = {
    "SIGNAL": (mark("Signal σ (m)"), 1),
    "CORRELATION_LENGTH": (mark("Correlation length L (km)"), 1000),
    "DEFLECTION_NOISE": (mark("Deflection noise (″)"), 1),
    "HEIGHT_NOISE": (mark("Height noise (m)"), 1),
}


def residuals(fit: GeoidFit) -> dict[str, Array]:
    """A row for each station, then for each levelled point."""
    seen = fit.observations
    values = {}
    for prefix, misses in (("res", fit.residuals), ("loo", fit.loo)):
        values[f"{prefix}_xi"] = np.append(misses[seen.xi], np.full(seen.levelled, np.nan))
        values[f"{prefix}_eta"] = np.append(misses[seen.eta], np.full(seen.levelled, np.nan))
        values[f"{prefix}_height"] = np.append(np.full(seen.stations, np.nan), misses[seen.heights])
    return values


def _summary(fit: GeoidFit, names: Sequence[str]) -> Iterator[tuple[str, object]]:
    chosen = fit.chosen
    seen = fit.observations
    misses = mark("{count}; residual rms {rms}; leave-one-out rms {loo}")
    yield tr("Datum"), fit.datum.title
    yield (
        tr("Level"),
        tr("Relative: the shape is fitted, and the level is arbitrary") if fit.relative else tr("Absolute"),
    )
    origin = ", ".join(str(format_angle(angle, 2)) for angle in fit.origin)
    yield tr("Origin"), f"{origin} ({geodesy.identify.districts.locality(*fit.origin)})"
    yield tr("Degree"), chosen.degree
    if seen.stations:
        fitted, left_out = (f"{fixed(value, 2)}″" for value in (chosen.rms, chosen.loo_rms))
        yield tr("Deflection stations"), tr(misses, count=seen.stations, rms=fitted, loo=left_out)
    if seen.levelled:
        fitted, left_out = (f"{fixed(value, 3)} m" for value in (chosen.height_rms, chosen.height_loo_rms))
        yield tr("Levelled points"), tr(misses, count=seen.levelled, rms=fitted, loo=left_out)
    if fit.tilt.size:
        yield (
            tr("Tilt of the deflections against the heights"),
            f"ξ {fixed(fit.tilt[0], 2)}″, η {fixed(fit.tilt[1], 2)}″",
        )
    yield tr("Suspect stations"), listing([names[at] for at in np.flatnonzero(fit.suspect)], most=30) or tr("None")


def _method(report: Report, fit: GeoidFit) -> None:
    polynomial = tr(
        "A polynomial N = Σ C xⁱ yʲ in x = R(φ − φ₀) and y = R(λ − λ₀) cos φ is fitted by weighted least squares "
        "(Baick, Mock and Lee), with ξ and η as its downhill slopes north and east. A leave-one-out error is a "
        "station's miss when it is predicted from all the others. A suspect fails Student's test at 0.1%."
    )
    if fit.covariance is None:
        relief = tr(
            "The real geoid has local relief that a polynomial cannot follow, typically decimetres. The error raster "
            "includes it only if there are levelled points; collocation models it."
        )
        facts = [(tr("Standard deviation of unit weight"), fixed(fit.unit_sigma, 3))]
    else:
        relief = tr(
            "What the polynomial leaves is predicted by least-squares collocation with the covariance "
            "σ²(1 + d/L) exp(−d/L). Parameters not given were estimated by restricted maximum likelihood."
        )
        estimated = zip(COVARIANCE.values(), fit.covariance)
        facts = [(tr(title), fixed(value / unit, 3)) for (title, unit), value in estimated if value]
    report.method(polynomial, relief, facts=[ellipsoid_fact(fit.datum.ellipsoid), *facts])


def _degrees(report: Report, fit: GeoidFit) -> None:
    degree, terms, slope_rms, slope_loo, height_rms, height_loo = np.array(fit.trials).T
    seen = fit.observations
    misses = []
    for count, unit, fitted, left_out in (
        (seen.stations, "″", slope_rms, slope_loo),
        (seen.levelled, "m", height_rms, height_loo),
    ):
        if count:
            misses.append(TableColumn(f"{tr('Residual rms')} ({unit})", fitted, 3))
            misses.append(TableColumn(f"{tr('Leave-one-out rms')} ({unit})", left_out, 3))
    report.heading(tr("Degrees compared"))
    counts = TableColumn(tr("Degree"), degree, 0), TableColumn(tr("Terms"), terms, 0)
    report.table(*counts, *misses, flagged=[fit.trials.index(fit.chosen)])
    labels = [f"{tr('Degree')} {value:.0f}" for value in degree]
    longest = 4 * np.fmin.reduce(misses[1].values, initial=1e9)
    report.chart(
        charts.bars(labels, {column.heading: column.values for column in misses[:2]}, 3, longest),
        tr("Residuals shrink as the degree rises. The best degree is the one with the smallest leave-one-out error."),
    )
    powers, values, errors = fit.coefficients()
    report.heading(tr("Coefficients, for x and y in units of 100 km"))
    report.table(
        TableColumn("i", powers[:, 0], 0),
        TableColumn("j", powers[:, 1], 0),
        TableColumn("C (m)", values, 4),
        TableColumn(f"{tr('Standard error')} (m)", errors, 4),
    )


def _residual_table(report: Report, fit: GeoidFit, names: Sequence[str], rows: slice, unit: str) -> None:
    values = residuals(fit)
    report.table(
        columns.NAME.reported(names[rows]),
        *(column.reported(values[column.name][rows]) for column in RESIDUALS if column.unit == unit),
        flagged=np.flatnonzero(fit.suspect[rows]).tolist(),
    )


def build(fit: GeoidFit, names: Sequence[str]) -> Report:
    """`names` are those of the stations, then of the levelled points."""
    seen = fit.observations
    report = Report()
    report.facts(_summary(fit, names))
    _method(report, fit)
    _degrees(report, fit)
    if seen.stations:
        rows = slice(seen.stations)
        places = charts.flattened(seen.latitude[seen.xi], seen.longitude[seen.xi])
        arrows = charts.arrow_map(
            places, fit.residuals[seen.xi], fit.residuals[seen.eta], fit.suspect[rows], names[rows], "″"
        )
        report.heading(tr("Deflection stations"))
        report.chart(arrows, tr("Residuals, observed minus fitted. Suspects are red."))
        _residual_table(report, fit, names, rows, "″")
    if seen.levelled:
        report.heading(tr("Levelled points"))
        _residual_table(report, fit, names, slice(seen.stations, None), "m")
    return report
