"""The report of a geoid fit."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ....geodesy.arrays import Array
from ....geodesy.formats.angles import format_angle
from ....geodesy.messages import listing, tr
from ...presentation import charts
from ...presentation.facts import ellipsoid_fact
from ...presentation.report import Report, fixed
from ...tool.job import Job

if TYPE_CHECKING:
    from ....geodesy.geoid import GeoidFit


def _summary(report: Report, fit: GeoidFit, names: Sequence[str]) -> None:
    chosen, observations = fit.chosen, fit.observations
    facts: list[tuple[str, object]] = [
        (tr("Datum"), fit.datum.title),
        (
            tr("Level"),
            tr("Relative: the shape is fitted, and the level is arbitrary") if fit.relative else tr("Absolute"),
        ),
        (tr("Origin"), f"{format_angle(fit.origin[0], 2)}, {format_angle(fit.origin[1], 2)}"),
        (tr("Degree"), chosen.degree),
    ]
    text = tr("{count}; residual rms {rms}; leave-one-out rms {loo}")
    if observations.stations:
        facts.append(
            (
                tr("Deflection stations"),
                text.format(
                    count=observations.stations, rms=f"{fixed(chosen.rms, 2)}″", loo=f"{fixed(chosen.loo_rms, 2)}″"
                ),
            )
        )
    if observations.levelled:
        facts.append(
            (
                tr("Levelled points"),
                text.format(
                    count=observations.levelled,
                    rms=f"{fixed(chosen.height_rms, 3)} m",
                    loo=f"{fixed(chosen.height_loo_rms, 3)} m",
                ),
            )
        )
    if fit.tilt.size:
        facts.append(
            (
                tr("Tilt of the deflections against the heights"),
                f"ξ {fixed(fit.tilt[0], 2)}″, η {fixed(fit.tilt[1], 2)}″",
            )
        )
    facts.append(
        (tr("Suspect stations"), listing([names[at] for at in np.flatnonzero(fit.suspect)], most=30) or tr("None"))
    )
    report.heading(tr("Result"))
    report.facts(facts)


def _method(report: Report, fit: GeoidFit) -> None:
    report.heading(tr("Method and constants"))
    report.paragraph(
        tr(
            "A polynomial N = Σ C xⁱ yʲ in x = R(φ − φ₀) and y = R(λ − λ₀) cos φ is fitted by weighted least squares "
            "(Baick, Mock and Lee), with ξ and η as its downhill slopes north and east. A leave-one-out error is a "
            "station's miss when it is predicted from all the others. A suspect fails Student's test at 0.1%."
        )
    )
    facts = [ellipsoid_fact(fit.datum.ellipsoid)]
    if fit.covariance is None:
        report.paragraph(
            tr(
                "The real geoid has local relief that a polynomial cannot follow, typically decimetres. The error "
                "raster includes it only if there are levelled points; collocation models it."
            )
        )
        facts.append((tr("Standard deviation of unit weight"), fixed(fit.unit_sigma, 3)))
    else:
        report.paragraph(
            tr(
                "What the polynomial leaves is predicted by least-squares collocation with the covariance "
                "σ²(1 + d/L) exp(−d/L). Parameters not given were estimated by restricted maximum likelihood."
            )
        )
        titles = tr("Signal σ (m)"), tr("Correlation length L (km)"), tr("Deflection noise (″)"), tr("Height noise (m)")
        facts += [
            (title, fixed(value / unit, 3))
            for title, value, unit in zip(titles, fit.covariance, (1, 1000, 1, 1))
            if value
        ]
    report.facts(facts)


def _degrees(report: Report, fit: GeoidFit) -> None:
    degree, terms, rms, loo, height_rms, height_loo = np.array(fit.trials).T
    columns = [(tr("Degree"), degree, 0), (tr("Terms"), terms, 0)]
    if fit.observations.stations:
        columns += [(f"{tr('Residual rms')} (″)", rms, 3), (f"{tr('Leave-one-out rms')} (″)", loo, 3)]
    if fit.observations.levelled:
        columns += [(f"{tr('Residual rms')} (m)", height_rms, 3), (f"{tr('Leave-one-out rms')} (m)", height_loo, 3)]
    report.heading(tr("Degrees compared"))
    report.table(*columns, flagged=[fit.trials.index(fit.chosen)])
    series: dict[str, Sequence[float] | Array] = {title: values for title, values, _ in columns[2:4]}
    report.chart(
        charts.bars(
            [f"{tr('Degree')} {value:.0f}" for value in degree],
            series,
            3,
            4 * np.fmin.reduce(columns[3][1], initial=1e9),
        ),
        tr("Residuals shrink as the degree rises. The best degree is the one with the smallest leave-one-out error."),
    )
    powers, values, errors = fit.coefficients()
    report.heading(tr("Coefficients, for x and y in units of 100 km"))
    report.table(
        ("i", powers[:, 0], 0), ("j", powers[:, 1], 0), ("C (m)", values, 4), (f"{tr('Standard error')} (m)", errors, 4)
    )


def _residuals(report: Report, fit: GeoidFit, names: Sequence[str]) -> None:
    seen, count = fit.observations, fit.observations.stations
    residual, left_out = tr("Residual"), tr("Leave-one-out")
    if count:
        places = charts.flattened(seen.latitude[seen.xi], seen.longitude[seen.xi])
        report.heading(tr("Deflection stations"))
        report.chart(
            charts.arrow_map(
                places, fit.residuals[seen.xi], fit.residuals[seen.eta], fit.suspect[:count], names[:count], "″"
            ),
            tr("Residuals, observed minus fitted. Suspects are red."),
        )
        report.table(
            (tr("Point name"), names[:count], None),
            *(
                (f"{title} {symbol} (″)", values[part], 2)
                for title, values in ((residual, fit.residuals), (left_out, fit.loo))
                for symbol, part in (("ξ", seen.xi), ("η", seen.eta))
            ),
            flagged=np.flatnonzero(fit.suspect[:count]).tolist(),
        )
    if seen.levelled:
        report.heading(tr("Levelled points"))
        report.table(
            (tr("Point name"), names[count:], None),
            (f"{residual} (m)", fit.residuals[seen.heights], 3),
            (f"{left_out} (m)", fit.loo[seen.heights], 3),
            flagged=np.flatnonzero(fit.suspect[count:]).tolist(),
        )


def write(job: Job, fit: GeoidFit, names: Sequence[str]) -> None:
    """`names` are those of the stations, then of the levelled points."""
    report = Report(job)
    _summary(report, fit, names)
    _method(report, fit)
    _degrees(report, fit)
    _residuals(report, fit, names)
    report.write()
