"""The report of a geoid fit, and the residual columns and covariance parameters that it shares with the tool.

A leave-one-out error, `loo` for short, is an observation minus what all the other points predict for it.

A deflection station observes ξ (`xi`) and η (`eta`), the north and east components of the deflection of the vertical. A
levelled point observes the geoid height. In `fit.observations`, `stations` and `levelled` are the numbers of each, and
`xi`, `eta` and `heights` are slices into the arrays of residuals. `fit.trials` has the figures of each degree of
polynomial that was tried, and `fit.chosen` those of the degree that is used.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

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
RESIDUAL_COLUMNS = (
    number("res_xi", mark("Residual ξ"), "″", 2, "observed minus fitted"),
    number("res_eta", mark("Residual η"), "″", 2, "observed minus fitted"),
    metres("res_height", mark("Height residual"), "observed minus fitted"),
    number("loo_xi", mark("ξ, left out"), "″", 2, _LEFT_OUT),
    number("loo_eta", mark("η, left out"), "″", 2, _LEFT_OUT),
    metres("loo_height", mark("Height, left out"), _LEFT_OUT),
)

_MAX_SUSPECTS_LISTED = 30
# In the chart of degrees, bars stop at this many times the smallest leave-one-out error.
_LONGEST_BAR_RATIO = 4
# Taken as the smallest leave-one-out error if it is NaN for every degree. It is so large that no bar is cut short.
_NO_BEST_ERROR = 1e9


class CovarianceParameter(NamedTuple):
    """A parameter of the tool that sets one value of the covariance for collocation."""

    name: str
    title: str
    """The label in English, with the unit."""
    core_field: str
    """The field of `geodesy.geoid.Covariance` that it sets."""
    core_units: int = 1
    """The factor from the parameter's unit to the field's, such as 1000 from kilometres to metres."""


COVARIANCE_PARAMETERS = (
    CovarianceParameter(name="SIGNAL", title=mark("Signal σ (m)"), core_field="signal"),
    CovarianceParameter(
        name="CORRELATION_LENGTH", title=mark("Correlation length L (km)"), core_field="length", core_units=1000
    ),
    CovarianceParameter(name="DEFLECTION_NOISE", title=mark("Deflection noise (″)"), core_field="deflection_noise"),
    CovarianceParameter(name="HEIGHT_NOISE", title=mark("Height noise (m)"), core_field="height_noise"),
)


def residual_values(fit: GeoidFit) -> dict[str, Array]:
    """Return the values of `RESIDUAL_COLUMNS` by name, for each deflection station and then each levelled point.

    A station has NaN in the columns of heights, and a levelled point in those of deflections.
    """
    observations = fit.observations
    blank_stations = np.full(observations.stations, np.nan)
    blank_levelled = np.full(observations.levelled, np.nan)
    values = {}
    for prefix, errors in (("res", fit.residuals), ("loo", fit.loo)):
        values[f"{prefix}_xi"] = np.append(errors[observations.xi], blank_levelled)
        values[f"{prefix}_eta"] = np.append(errors[observations.eta], blank_levelled)
        values[f"{prefix}_height"] = np.append(blank_stations, errors[observations.heights])
    return values


def _count_and_rms(count: int, rms: float, loo_rms: float, decimals: int, unit: str) -> str:
    """Return the summary's text for one kind of observation."""
    return tr(
        "{count}; residual rms {rms}; leave-one-out rms {loo}",
        count=count,
        rms=fixed(rms, decimals) + unit,
        loo=fixed(loo_rms, decimals) + unit,
    )


def _summary_facts(fit: GeoidFit, names: Sequence[str]) -> Iterator[tuple[str, object]]:
    """Yield the title and the value of each fact at the top of the report."""
    chosen = fit.chosen
    observations = fit.observations
    yield tr("Datum"), fit.datum.title
    level = tr("Relative: the shape is fitted, and the level is arbitrary") if fit.relative else tr("Absolute")
    yield tr("Level"), level
    origin = ", ".join(str(format_angle(angle, 2)) for angle in fit.origin)
    yield tr("Origin"), f"{origin} ({geodesy.identify.districts.locality(*fit.origin)})"
    yield tr("Degree"), chosen.degree
    if observations.stations:
        yield tr("Deflection stations"), _count_and_rms(observations.stations, chosen.rms, chosen.loo_rms, 2, "″")
    if observations.levelled:
        heights = _count_and_rms(observations.levelled, chosen.height_rms, chosen.height_loo_rms, 3, " m")
        yield tr("Levelled points"), heights
    # A tilt is fitted only if just one of the two kinds of observation came on a geocentric datum. Else it is empty.
    if fit.tilt.size:
        tilt_xi, tilt_eta = fit.tilt
        yield (
            tr("Common tilt of the deflections against the levelled points"),
            f"ξ {fixed(tilt_xi, 2)}″, η {fixed(tilt_eta, 2)}″",
        )
    suspects = [names[row] for row in np.flatnonzero(fit.suspect)]
    yield tr("Suspect stations"), listing(suspects, most=_MAX_SUSPECTS_LISTED) if suspects else tr("None")


def _covariance_facts(covariance: geodesy.geoid.Covariance) -> Iterator[tuple[str, str]]:
    """Yield the title and the value of each parameter of the covariance that is neither None nor zero."""
    for parameter in COVARIANCE_PARAMETERS:
        value = getattr(covariance, parameter.core_field)
        if value:
            yield tr(parameter.title), fixed(value / parameter.core_units, 3)


def _add_method(report: Report, fit: GeoidFit) -> None:
    """Add the description of the method, and its constants."""
    polynomial = tr(
        "The geoid height is a polynomial N = Σ C xⁱ yʲ in x = R(φ − φ₀) and y = R(λ − λ₀) cos φ, fitted by weighted "
        "least squares. The deflections ξ and η are its downhill slopes to the north and east. The method follows "
        "Baick, Mock and Lee, “A Study on Astro-Geodetic Geoid in Korea”. A leave-one-out error is the difference "
        "between a station's observation and the value predicted from all the other stations. A station is suspect if "
        "it fails Student's t test at the 0.1% level."
    )
    if fit.covariance is None:  # a polynomial alone, without collocation
        relief = tr(
            "The real geoid has local relief, typically of decimetres, that a polynomial cannot follow. The standard "
            "error raster allows for this relief only if there are levelled points. To model the relief itself, use "
            "collocation."
        )
        facts = [(tr("Standard deviation of unit weight"), fixed(fit.unit_sigma, 3))]
    else:
        relief = tr(
            "The part of the geoid that the polynomial does not explain is predicted by least-squares collocation. "
            "The covariance of two points a distance d apart is σ²(1 + d/L) exp(−d/L). Any parameters that you did "
            "not give were estimated by restricted maximum likelihood."
        )
        facts = list(_covariance_facts(fit.covariance))
    report.method(polynomial, relief, facts=[ellipsoid_fact(fit.datum.ellipsoid), *facts])


def _rms_columns(rms: Array, loo_rms: Array, unit: str) -> list[TableColumn]:
    """Return the two columns that compare the degrees for one kind of observation."""
    return [
        TableColumn(f"{tr('Residual rms')} ({unit})", rms, decimals=3),
        TableColumn(f"{tr('Leave-one-out rms')} ({unit})", loo_rms, decimals=3),
    ]


def _add_degrees(report: Report, fit: GeoidFit) -> None:
    """Add a table and a chart of how well each degree fits. The chart is of the deflections, if there are any."""
    degrees, terms, deflection_rms, deflection_loo_rms, height_rms, height_loo_rms = np.array(fit.trials).T
    rms_columns = []
    if fit.observations.stations:
        rms_columns += _rms_columns(deflection_rms, deflection_loo_rms, "″")
    if fit.observations.levelled:
        rms_columns += _rms_columns(height_rms, height_loo_rms, "m")
    report.heading(tr("Degrees compared"))
    report.table(
        TableColumn(tr("Degree"), degrees, decimals=0),
        TableColumn(tr("Terms"), terms, decimals=0),
        *rms_columns,
        flagged=[fit.trials.index(fit.chosen)],
    )

    residual_column, loo_column = rms_columns[:2]
    labels = [f"{tr('Degree')} {degree:.0f}" for degree in degrees]
    series = {residual_column.heading: residual_column.values, loo_column.heading: loo_column.values}
    longest_bar = _LONGEST_BAR_RATIO * np.fmin.reduce(loo_column.values, initial=_NO_BEST_ERROR)
    report.chart(
        charts.bars(labels, series, 3, longest_bar),
        tr("Residuals shrink as the degree rises. The best degree is the one with the smallest leave-one-out error."),
    )


def _add_coefficients(report: Report, fit: GeoidFit) -> None:
    """Add the table of the polynomial's coefficients and their standard errors."""
    powers, coefficients, standard_errors = fit.coefficients()
    report.heading(tr("Coefficients, for x and y in units of 100 km"))
    report.table(
        TableColumn("i", powers[:, 0], decimals=0),
        TableColumn("j", powers[:, 1], decimals=0),
        TableColumn("C (m)", coefficients, decimals=4),
        TableColumn(f"{tr('Standard error')} (m)", standard_errors, decimals=4),
    )


def _add_residual_table(report: Report, fit: GeoidFit, names: Sequence[str], rows: slice, unit: str) -> None:
    """Add the residuals of the deflection stations or of the levelled points, whichever `rows` selects.

    `unit` chooses the columns: "″" those of the deflections, and "m" those of the heights.
    """
    values = residual_values(fit)
    shown_columns = [column for column in RESIDUAL_COLUMNS if column.unit == unit]
    report.table(
        columns.NAME.reported(names[rows]),
        *(column.reported(values[column.name][rows]) for column in shown_columns),
        flagged=np.flatnonzero(fit.suspect[rows]).tolist(),
    )


def _add_deflection_stations(report: Report, fit: GeoidFit, names: Sequence[str]) -> None:
    """Add a map and a table of the residuals of the deflections."""
    observations = fit.observations
    rows = slice(observations.stations)
    map_positions = charts.sketch_coordinates(
        observations.latitude[observations.xi], observations.longitude[observations.xi]
    )
    xi_residuals = fit.residuals[observations.xi]
    eta_residuals = fit.residuals[observations.eta]
    arrows = charts.arrow_map(map_positions, xi_residuals, eta_residuals, fit.suspect[rows], names[rows], "″")
    report.heading(tr("Deflection stations"))
    report.chart(arrows, tr("Residuals, observed minus fitted. Suspects are red."))
    _add_residual_table(report, fit, names, rows, "″")


def build(fit: GeoidFit, names: Sequence[str]) -> Report:
    """Return the report of a fit. `names` are those of the deflection stations, then of the levelled points."""
    report = Report()
    report.facts(_summary_facts(fit, names))
    _add_method(report, fit)
    _add_degrees(report, fit)
    _add_coefficients(report, fit)
    if fit.observations.stations:
        _add_deflection_stations(report, fit, names)
    if fit.observations.levelled:
        report.heading(tr("Levelled points"))
        _add_residual_table(report, fit, names, slice(fit.observations.stations, None), "m")
    return report
