"""The tool that computes the length of the meridian between two latitudes, and its report."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .... import geodesy
from ....geodesy.ellipsoids import ELLIPSOIDS, Ellipsoid
from ....geodesy.formats.angles import format_angle
from ....geodesy.messages import mark, tr
from ...presentation.facts import ellipsoid_fact
from ...presentation.report import Report, TableColumn
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job

# The terms of the series, as the report names them. A to G are its coefficients, φ is the latitude, and Δ is the value
# at the end of the arc minus that at its start. The simplified formula has only the first five terms.
_TERM_NAMES = ("A Δφ", "− B Δsin 2φ", "+ C Δsin 4φ", "− D Δsin 6φ", "+ E Δsin 8φ", "− F Δsin 10φ", "+ G Δsin 12φ")


def _build_report(
    ellipsoid: Ellipsoid, from_latitude: float, to_latitude: float, simplified: bool, length: float
) -> Report:
    """Return the report of an arc that is `length` metres long, with a row for each term of the series."""
    terms = geodesy.meridian.arc_terms(ellipsoid, from_latitude, to_latitude, simplified)
    coefficients = geodesy.meridian.coefficients(ellipsoid, simplified)
    formula = tr("Simplified, 12 decimals") if simplified else tr("Full, to e¹²")
    report = Report()
    report.facts([(tr("Length"), f"{length:.6f} m"), (tr("Formula"), formula)])
    report.table(
        TableColumn(tr("Term"), _TERM_NAMES[: len(terms)]),
        TableColumn(tr("Coefficient"), coefficients, decimals=12 if simplified else 15),
        TableColumn(f"{tr('Length')} (m)", terms, decimals=8),
    )
    constants = [
        ("e²", f"{ellipsoid.eccentricity_squared:.17f}"),
        ("a(1 − e²)", f"{ellipsoid.meridian_radius(0):.6f} m"),
    ]
    report.method(
        tr(
            "The length is a(1 − e²) times the sum of the terms, as in Park, Kim and Ahn, “A Study on a Computation "
            "of the Meridian Length”. The coefficients are derived from e²."
        ),
        facts=[ellipsoid_fact(ellipsoid), *constants],
    )
    return report


class MeridianArc(Tool):
    """Compute a meridian arc, and report each term of its series."""

    ID = "meridianarc"
    GROUP = "reference"
    TITLE = mark("Meridian arc length")
    HELP = mark(
        "Computes the length of the meridian arc between two latitudes. The length is negative if the second latitude "
        "is south of the first.\n"
        "The formulas are from Park, Kim and Ahn, “A Study on a Computation of the Meridian Length”. The full formula "
        "is accurate to 0.01 mm from the equator to the pole. The simplified one rounds its coefficients to 12 "
        "decimals."
    )
    KEYWORDS = "meridian,distance,latitude,자오선,자오선호장,길이,위도"

    def define(self) -> Iterator[Any]:
        help_text = tr("In decimal degrees, or in degrees, minutes and seconds such as 37-30-15.5.")
        yield parameters.text("FROM_LAT", "From latitude", help_text, "0")
        yield parameters.text("TO_LAT", "To latitude", help_text, "38")
        titles = {
            "bessel-statute": tr("Bessel, as in the Survey Act (1/f = 299.152813)"),
            "bessel": "Bessel (1/f = 299.1528128)",
        }
        options = {key: titles.get(key, ellipsoid.name) for key, ellipsoid in ELLIPSOIDS.items()}
        yield parameters.choice(
            "ELLIPSOID",
            "Ellipsoid",
            "KGD2002 uses GRS 1980. The two Bessel ellipsoids differ only in how the inverse flattening (1/f) is "
            "rounded.",
            options,
        )
        formulas = {"full": tr("Full, to e¹²"), "simplified": tr("Simplified, 12 decimals")}
        yield parameters.choice("FORMULA", "Formula", "The two formulas differ by about 0.01 mm.", formulas)
        yield parameters.report()
        yield QgsProcessingOutputNumber("LENGTH", f"{tr('Length')} (m)")

    def execute(self, job: Job) -> None:
        ellipsoid = ELLIPSOIDS[job.choice("ELLIPSOID")]
        simplified = job.choice("FORMULA") == "simplified"
        from_latitude = job.angle("FROM_LAT", "lat")
        to_latitude = job.angle("TO_LAT", "lat")
        length = float(geodesy.meridian.arc_length(ellipsoid, from_latitude, to_latitude, simplified))
        job.results["LENGTH"] = length
        job.log.info(
            "From {start} to {end} on {ellipsoid}: {length:.6f} m.",
            start=format_angle(from_latitude),
            end=format_angle(to_latitude),
            ellipsoid=ellipsoid.name,
            length=length,
        )
        job.write_report(_build_report(ellipsoid, from_latitude, to_latitude, simplified, length))
