"""Coordinate systems, and families of zones. Both have the same methods, so callers rarely tell them apart.

Coordinates are always north first: latitude then longitude, or north then east. Angles are in degrees.
"""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike

from . import proj
from .areas import Area
from .datums import Datum
from .ellipsoids import Ellipsoid
from .messages import excerpt, refusal, tr
from .numerics.arrays import ARC_SECONDS_PER_RADIAN, Array, floats
from .projections import Projected, Projection

# What a table may write around a zone's name or number: a ".0", spaces and punctuation, words for "origin" or "zone",
# and the 제 and 계 of 제5계. The 제 of 제주 is part of the name.
_AROUND_A_ZONE = re.compile(r"\.0*(?=\D|$)|[\s_\-()°]|원점|原點|原点|좌표계|투영|origin|belt|zone|^제(?!주)|[계系도]$")
# What a table may write around a zone's number or meridian: leading zeros, and the E of E127 or 127E.
_AROUND_A_NUMBER = re.compile(r"^0+|^e(?=\d)|(?<=\d)e$")

_HALF_STEP = 2.0  # arc seconds of latitude to either side of a point, for a central difference


class Zone(NamedTuple):
    """The part of the country that a system serves."""

    name: str
    """Untranslated. Empty for a system that serves the whole country."""
    area: Area
    """Where the system is meant to be used."""
    spellings: tuple[str, ...] = ()
    """The ways in which tables name the zone, in lower case. Messages show the first."""


class ForeignProjection(NamedTuple):
    """A projection that PROJ runs, because the core computes only Gauss double and Gauss-Krüger itself."""

    definition: str
    """A PROJ string, or the WKT2 of a projected CRS."""
    ellipsoid: Ellipsoid
    unit: float = 1.0
    """Metres in one unit of the plane coordinates."""

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> Projected:
        """Return plane coordinates in the projection's own unit, with convergence and scale.

        The projection need not be conformal, so its scale may depend on direction. The convergence and the scale are
        therefore measured along the meridian, between points just south and just north of each position.
        """
        lat, lon = floats(latitude, longitude)
        # Row 0 is the point itself, row 1 lies just south of it, and row 2 just north.
        latitudes = np.add.outer([0, -_HALF_STEP / 3600, _HALF_STEP / 3600], lat)
        east, north = proj.transform(self.definition, lon, latitudes)
        north_change = north[2] - north[1]
        east_change = east[2] - east[1]
        meridian_arc = 2 * _HALF_STEP / ARC_SECONDS_PER_RADIAN * self.ellipsoid.meridian_radius(lat)
        scale = np.hypot(north_change, east_change) * self.unit / meridian_arc
        # Subtracting from zero gives 0.0 on the central meridian, where a minus sign would give -0.0.
        convergence = np.degrees(np.arctan2(0 - east_change, north_change))
        return Projected(north=north[0], east=east[0], convergence=convergence, scale=scale)

    def inverse(self, north: ArrayLike, east: ArrayLike) -> tuple[Array, Array]:
        """Return the latitude and longitude of plane coordinates; NaN where PROJ finds none."""
        longitude, latitude = proj.transform(self.definition, east, north, inverse=True)
        return latitude, longitude


class System(NamedTuple):
    """One coordinate system. Its methods take a `zone` only so as to match those of `Family`, and ignore it."""

    key: str
    """Its name in scripts, such as EPSG:5186 or gauss-central. It may be empty for a system outside the catalogue."""
    series: str
    """The untranslated name that it shares with the other zones of its family."""
    datum: Datum
    zone: Zone
    projection: Projection | None = None
    """None for a geographic system."""

    @property
    def title(self) -> str:
        """The full translated name, such as "Central origin · KGD2002, 2010 belts (EPSG:5186)"."""
        name = " · ".join(tr(part) for part in (self.zone.name, self.series) if part)
        return f"{name} ({self.key})" if self.key else name

    @property
    def label(self) -> str:
        """The shortest name that tells it from others: its key, or its title if it has no key."""
        return self.key or self.title

    @property
    def is_plane(self) -> bool:
        """Whether its coordinates are north and east on a plane, rather than latitude and longitude."""
        return self.projection is not None

    @property
    def members(self) -> tuple[System, ...]:
        """The system alone, as if it were a family of one zone."""
        return (self,)

    def zone_of(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Return zero for each point, which is the index of the only zone in `members`."""
        lat, _ = floats(latitude, longitude)
        return np.zeros(lat.shape, dtype=int)

    def to_geographic(self, north: ArrayLike, east: ArrayLike, zone: ArrayLike = 0) -> tuple[Array, Array]:
        """Return the latitude and longitude of its coordinates, on its own datum; NaN where there is no such place.

        A geographic system only checks that the angles are in range, and turns a longitude such as 200° into -160°.
        """
        if self.projection is not None:
            return self.projection.inverse(north, east)
        lat, lon = floats(north, east)
        is_valid = (np.abs(lat) <= 90) & (np.abs(lon) <= 360)
        wrapped_lon = np.where(lon > 180, lon - 360, lon)
        return np.where(is_valid, lat, np.nan), np.where(is_valid, wrapped_lon, np.nan)

    def from_geographic(self, latitude: ArrayLike, longitude: ArrayLike, zone: ArrayLike = 0) -> Projected:
        """Return its coordinates for latitude and longitude on its own datum.

        A geographic system returns the latitude as north and the longitude as east, and NaN for convergence and scale.
        """
        if self.projection is not None:
            return self.projection.forward(latitude, longitude)
        lat, lon = floats(latitude, longitude)
        return Projected(north=lat, east=lon, convergence=np.full(lat.shape, np.nan), scale=np.full(lat.shape, np.nan))

    def in_zone(self, latitude: ArrayLike, longitude: ArrayLike, zone: ArrayLike = 0, margin: float = 0.0) -> Array:
        """Return a mask of the points inside the system's zone, or within `margin` degrees of it."""
        return self.zone.area.contains(latitude, longitude, margin)


class Family(NamedTuple):
    """Plane systems that share a datum and divide the country. A `zone` argument holds indices into `members`."""

    key: str
    """What scripts call it, such as belts-2010."""
    series: str
    """Its untranslated name."""
    members: tuple[System, ...]
    """A system for each zone."""
    claims: tuple[tuple[int, Area], ...]
    """Which member a point goes to, as pairs of a member's index and an area. The first area to hold the point wins.

    An area's sides may be infinite, so that a point beyond every zone still goes to a member.
    """

    @property
    def title(self) -> str:
        """The full translated name, such as "All zones · KGD2002, 2010 belts (belts-2010)"."""
        return f"{tr('All zones')} · {tr(self.series)} ({self.key})"

    @property
    def label(self) -> str:
        """The shortest name that tells it from others, which is its key."""
        return self.key

    @property
    def datum(self) -> Datum:
        """The datum that all members share."""
        return self.members[0].datum

    @property
    def is_plane(self) -> bool:
        """Always true, since every member is a plane system."""
        return True

    def zone_of(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Return the index of the member that each point lies in.

        A point on a boundary goes to the zone east or north of it. A NaN position gives zero.
        """
        lat, lon = floats(latitude, longitude)
        zone = np.zeros(lat.shape, dtype=int)
        for index, area in reversed(self.claims):  # so that the first claim is written last
            is_claimed = (lon >= area.west) & (lon < area.east) & (lat >= area.south) & (lat < area.north)
            zone[is_claimed] = index
        return zone

    def zone_named(self, text: str) -> int:
        """Return the index of the member that a table's cell names, by the member's key or a spelling of its zone.

        For example, the central belt may be 중부, 중부원점, 中, central or 127, and a numbered zone may be V or 5.

        Raises `GeodesyError`, with a list of the choices, if the text names no member.
        """
        normalised = unicodedata.normalize("NFKC", text).strip().lower()
        bare_name = _AROUND_A_NUMBER.sub("", _AROUND_A_ZONE.sub("", normalised))
        for index, member in enumerate(self.members):
            if bare_name in member.zone.spellings or member.key.lower() in (normalised, f"epsg:{bare_name}"):
                return index
        choices = ", ".join(member.zone.spellings[0] for member in self.members)
        raise refusal(
            "“{text}” is not a zone of {family}; use {choices}", text=excerpt(text), family=self.title, choices=choices
        )

    def to_geographic(self, north: ArrayLike, east: ArrayLike, zone: ArrayLike) -> tuple[Array, Array]:
        """Return latitude and longitude on the family's datum, reading each point in its own `zone`.

        They are NaN where there is no such place, or no such zone.
        """
        north, east, zone = floats(north, east, zone)
        result = np.full((2, *north.shape), np.nan)
        for index, member in enumerate(self.members):
            in_member = zone == index
            result[:, in_member] = member.to_geographic(north[in_member], east[in_member])
        latitude, longitude = result
        return latitude, longitude

    def from_geographic(self, latitude: ArrayLike, longitude: ArrayLike, zone: ArrayLike) -> Projected:
        """Project latitude and longitude on the family's datum, each point in its own `zone`; NaN for no such zone."""
        lat, lon, zone = floats(latitude, longitude, zone)
        result = np.full((len(Projected._fields), *lat.shape), np.nan)
        for index, member in enumerate(self.members):
            in_member = zone == index
            result[:, in_member] = member.from_geographic(lat[in_member], lon[in_member])
        return Projected(*result)

    def in_zone(self, latitude: ArrayLike, longitude: ArrayLike, zone: ArrayLike, margin: float = 0.0) -> Array:
        """Return a mask of the points inside the area of their own `zone`, or within `margin` degrees of it."""
        lat, lon, zone = floats(latitude, longitude, zone)
        inside = np.zeros(lat.shape, dtype=bool)
        for index, member in enumerate(self.members):
            inside |= (zone == index) & member.in_zone(lat, lon, margin=margin)
        return inside


SystemOrFamily = Union[System, Family]
