"""Facts that several reports state."""

from __future__ import annotations

from ...geodesy.ellipsoids import Ellipsoid
from ...geodesy.messages import tr
from ...geodesy.projections import GaussDouble, Transverse
from ...geodesy.systems import SystemOrFamily


def ellipsoid_fact(ellipsoid: Ellipsoid) -> tuple[str, str]:
    return ellipsoid.name, f"a = {ellipsoid.semimajor_axis:.3f} m, 1/f = {ellipsoid.inverse_flattening:.12g}"


def system_facts(system: SystemOrFamily) -> list[tuple[str, str]]:
    """The ellipsoid, and the projection of each zone."""
    facts = [ellipsoid_fact(system.datum.ellipsoid)]
    for member in system.members:
        if isinstance(projection := member.projection, Transverse):
            text = tr(
                "{method}; origin {latitude:g}°N {longitude:.10g}°E; scale {scale:g}; false north {north:.0f} m, east "
                "{east:.0f} m",
                method=tr("Gauss double projection") if isinstance(projection, GaussDouble) else tr("Gauss-Krüger"),
                latitude=projection.origin_latitude,
                longitude=projection.central_meridian,
                scale=projection.scale_factor,
                north=projection.false_north,
                east=projection.false_east,
            )
            facts.append((member.title, text))
    return facts
