"""The constants of ellipsoids and projections, as rows of a name and a value for `Report.facts`."""

from __future__ import annotations

from ...geodesy.ellipsoids import Ellipsoid
from ...geodesy.messages import tr
from ...geodesy.projections import GaussDouble, Transverse
from ...geodesy.systems import SystemOrFamily


def ellipsoid_fact(ellipsoid: Ellipsoid) -> tuple[str, str]:
    """Return an ellipsoid's name, and a text with its semi-major axis and inverse flattening."""
    return ellipsoid.name, f"a = {ellipsoid.semimajor_axis:.3f} m, 1/f = {ellipsoid.inverse_flattening:.12g}"


def _describe_projection(projection: Transverse) -> str:
    return tr(
        "{method}; origin {latitude:g}°N {longitude:.10g}°E; scale {scale:g}; false north {north:.0f} m, east "
        "{east:.0f} m",
        method=tr("Gauss double projection") if isinstance(projection, GaussDouble) else tr("Gauss-Krüger"),
        latitude=projection.origin_latitude,
        longitude=projection.central_meridian,
        scale=projection.scale_factor,
        north=projection.false_north,
        east=projection.false_east,
    )


def system_facts(system: SystemOrFamily) -> list[tuple[str, str]]:
    """Return a row for a system's ellipsoid, and then one for each of its zones that has a transverse projection."""
    facts = [ellipsoid_fact(system.datum.ellipsoid)]
    for zone in system.members:
        projection = zone.projection
        if isinstance(projection, Transverse):
            facts.append((zone.title, _describe_projection(projection)))
    return facts
