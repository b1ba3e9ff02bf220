"""The length of the meridian between two latitudes."""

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


def _report(ellipsoid: Ellipsoid, start: float, end: float, simplified: bool, length: float) -> Report:
    terms = geodesy.meridian.arc_terms(ellipsoid, start, end, simplified)
    names = ["A Δφ", *(f"{'+−'[j % 2]} {'ABCDEFG'[j]} Δsin {2 * j}φ" for j in range(1, len(terms)))]
    formula = tr("Simplified, 12 decimals") if simplified else tr("Full, to e¹²")
    report = Report()
    report.facts([(tr("Length"), f"{length:.6f} m"), (tr("Formula"), formula)])
    report.table(
        TableColumn(tr("Term"), names),
        TableColumn(tr("Coefficient"), geodesy.meridian.coefficients(ellipsoid, simplified), 12 if simplified else 15),
        TableColumn(f"{tr('Length')} (m)", terms, 8),
    )
    constants = [
        ("e²", f"{ellipsoid.eccentricity_squared:.17f}"),
        ("a(1 − e²)", f"{ellipsoid.meridian_radius(0):.6f} m"),
    ]
    report.method(
        tr(
            "The length is a(1 − e²) times the sum of the terms (Park, Kim and Ahn). The coefficients are derived "
            "from e²."
        ),
        facts=[ellipsoid_fact(ellipsoid), *constants],
    )
    return report


class MeridianArc(Tool):
    ID = "meridianarc"
    GROUP = "reference"
    TITLE = mark("Meridian arc length")
    HELP = mark(
        "Computes the length of the meridian between two latitudes by the formula of Park, Kim and Ahn. It is negative "
        "southwards. The full form is within 0.01 mm over a quadrant; the simplified one rounds its coefficients to 12 "
        "decimals."
    )
    KEYWORDS = "meridian,distance,latitude,자오선,자오선호장,길이,위도"

    def define(self) -> Iterator[Any]:
        help_text = tr("Decimal, or degrees, minutes and seconds such as 37-30-15.5.")
        yield parameters.text("FROM_LAT", "From latitude", help_text, "0")
        yield parameters.text("TO_LAT", "To latitude", help_text, "38")
        titles = {
            "bessel-statute": tr("Bessel, as in the Survey Act (1/f = 299.152813)"),
            "bessel": "Bessel (1/f = 299.1528128)",
        }
        options = {key: titles.get(key, ellipsoid.name) for key, ellipsoid in ELLIPSOIDS.items()}
        yield parameters.choice("ELLIPSOID", "Ellipsoid", "KGD2002 uses GRS 1980.", options)
        formulas = {"full": tr("Full, to e¹²"), "simplified": tr("Simplified, 12 decimals")}
        yield parameters.choice("FORMULA", "Formula", "The two differ by about 0.01 mm.", formulas)
        yield parameters.report()
        yield QgsProcessingOutputNumber("LENGTH", f"{tr('Length')} (m)")

    def execute(self, job: Job) -> None:
        ellipsoid = ELLIPSOIDS[job.choice("ELLIPSOID")]
        simplified = job.choice("FORMULA") == "simplified"
        start = job.angle("FROM_LAT", "lat")
        end = job.angle("TO_LAT", "lat")
        length = job.results["LENGTH"] = float(geodesy.meridian.arc_length(ellipsoid, start, end, simplified))
        words = {"start": format_angle(start), "end": format_angle(end), "ellipsoid": ellipsoid.name, "length": length}
        job.log.info("From {start} to {end} on {ellipsoid}: {length:.6f} m.", **words)
        job.write_report(_report(ellipsoid, start, end, simplified, length))
