"""The title and the parameter of each column role.

A role is what a column stands for, such as "north" or "h_ortho". Tools ask for columns by role, and
geodesy/formats/tables/headers.py has the headers that name each one.
"""

from __future__ import annotations

from ...geodesy.messages import mark, tr

_TITLES = {
    "north": mark("North (X) or latitude"),
    "east": mark("East (Y) or longitude"),
    "zone": mark("Zone or origin"),
    "name": mark("Point name"),
    "point_no": mark("Point number or grid code"),
    "lat": mark("Latitude"),
    "lon": mark("Longitude"),
    "h_ell": mark("Ellipsoidal height"),
    "h_ortho": mark("Orthometric height"),
    "x_ecef": mark("Geocentric X"),
    "y_ecef": mark("Geocentric Y"),
    "z_ecef": mark("Geocentric Z"),
    "xi": mark("Deflection ξ, north (″)"),
    "eta": mark("Deflection η, east (″)"),
    "sigma_xi": mark("Standard deviation of ξ (″)"),
    "sigma_eta": mark("Standard deviation of η (″)"),
    "sigma_h": mark("Standard deviation of the geoid height (m)"),
    "sd_horiz": mark("Standard deviation of the position (m)"),
    "sd_up": mark("Standard deviation of the height (m)"),
    "astro_lat": mark("Astronomic latitude"),
    "astro_lon": mark("Astronomic longitude"),
    "astro_az": mark("Astronomic azimuth"),
    "geod_az": mark("Geodetic azimuth"),
    "from": mark("From station"),
    "to": mark("To station"),
    "slope": mark("Slope distance"),
    "station": mark("Instrument station"),
    "back": mark("Backsight"),
    "target": mark("Sighted point"),
    "angle": mark("Horizontal angle"),
    "direction": mark("Direction in a set"),
    "bearing": mark("Grid bearing"),
    "distance": mark("Horizontal distance"),
    "zenith": mark("Zenith angle"),
    "h_inst": mark("Instrument height"),
    "h_target": mark("Target height"),
    "set": mark("Set number"),
    "sd_angle": mark("Standard deviation of the angle (″)"),
    "sd_zenith": mark("Standard deviation of the zenith angle (″)"),
    "code": mark("Code or remark"),
    "sd_dist": mark("Standard deviation of the distance (m)"),
    "dh": mark("Levelled difference"),
    "dh_back": mark("Levelled difference, back"),
    "length": mark("Length of the run"),
    "sd_dh": mark("Standard deviation of the difference (m)"),
    "block": mark("Block"),
    "from_north": mark("North (X) before"),
    "from_east": mark("East (Y) before"),
    "to_north": mark("North (X) after"),
    "to_east": mark("East (Y) after"),
}


def column_title(role: str) -> str:
    """Return the translated title of a role. A role that has no title, such as "dx", is returned as it is."""
    return tr(_TITLES[role]) if role in _TITLES else role


def field_parameter(role: str, prefix: str = "") -> str:
    """Return the name of the parameter that chooses a role's column, such as NORTH_FIELD or CONTROL_NORTH_FIELD."""
    return f"{prefix}{role.upper()}_FIELD"
