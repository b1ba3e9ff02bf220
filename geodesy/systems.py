"""Coordinate systems, and families of zones. Both answer the same calls, so callers rarely tell them apart.

Coordinates are always north first: latitude then longitude, or north then east.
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
from .numerics.arrays import ARC_SECONDS, Array, floats
from .projections import Projected, Projection


class Zone(NamedTuple):
    """A zone's name, where it is meant to be used, and the ways in which tables spell it."""

    name: str
    area: Area
    spellings: tuple[str, ...] = ()


class ForeignProjection(NamedTuple):
    """Any other projection, run by PROJ. Convergence and scale are those of the meridian, by central difference."""

    definition: str
    ellipsoid: Ellipsoid
    unit: float = 1.0

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> Projected:
        lat, lon = floats(latitude, longitude)
        half_step = 2.0  # arc seconds
        east, north = proj.transform(self.definition, lon, np.add.outer([0, -half_step / 3600, half_step / 3600], lat))
        d_north = north[2] - north[1]
        d_east = east[2] - east[1]
        arc = 2 * half_step / ARC_SECONDS * self.ellipsoid.meridian_radius(lat)
        scale = np.hypot(d_north, d_east) * self.unit / arc
        return Projected(north[0], east[0], np.degrees(np.arctan2(0 - d_east, d_north)), scale)

    def inverse(self, north: ArrayLike, east: ArrayLike) -> tuple[Array, Array]:
        longitude, latitude = proj.transform(self.definition, east, north, inverse=True)
        return latitude, longitude


class System(NamedTuple):
    """One coordinate system. It is geographic when it has no projection."""

    key: str
    series: str
    datum: Datum
    zone: Zone
    projection: Projection | None = None

    @property
    def title(self) -> str:
        name = " · ".join(tr(part) for part in (self.zone.name, self.series) if part)
        return f"{name} ({self.key})" if self.key else name

    @property
    def label(self) -> str:
        """The shortest name that tells it from others."""
        return self.key or self.title

    @property
    def is_plane(self) -> bool:
        return self.projection is not None

    @property
    def members(self) -> tuple[System, ...]:
        return (self,)

    def zone_of(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        return np.zeros(floats(latitude, longitude)[0].shape, dtype=int)

    def to_geographic(self, north: ArrayLike, east: ArrayLike, zone: ArrayLike = 0) -> tuple[Array, Array]:
        """Latitude and longitude on its own datum; NaN where there is no such place."""
        if self.projection is not None:
            return self.projection.inverse(north, east)
        lat, lon = floats(north, east)
        valid = (np.abs(lat) <= 90) & (np.abs(lon) <= 360)
        return np.where(valid, lat, np.nan), np.where(valid, np.where(lon > 180, lon - 360, lon), np.nan)

    def from_geographic(self, latitude: ArrayLike, longitude: ArrayLike, zone: ArrayLike = 0) -> Projected:
        """Its coordinates for latitude and longitude on its own datum."""
        if self.projection is not None:
            return self.projection.forward(latitude, longitude)
        lat, lon = floats(latitude, longitude)
        return Projected(lat, lon, np.full(lat.shape, np.nan), np.full(lat.shape, np.nan))

    def in_zone(self, latitude: ArrayLike, longitude: ArrayLike, zone: ArrayLike = 0, margin: float = 0.0) -> Array:
        return self.zone.area.contains(latitude, longitude, margin)


class Family(NamedTuple):
    """Plane systems that share a datum and divide the country. A `zone` argument indexes `members`."""

    key: str
    series: str
    members: tuple[System, ...]
    claims: tuple[tuple[int, Area], ...]
    """Members and the areas they take, which may be unbounded. The first claim that holds a point wins."""

    @property
    def title(self) -> str:
        return f"{tr('All zones')} · {tr(self.series)} ({self.key})"

    @property
    def label(self) -> str:
        return self.key

    @property
    def datum(self) -> Datum:
        return self.members[0].datum

    @property
    def is_plane(self) -> bool:
        return True

    def zone_of(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """The member that each point lies in. A point on a boundary goes to the zone east or north of it."""
        lat, lon = floats(latitude, longitude)
        zone = np.zeros(lat.shape, dtype=int)
        for member, area in reversed(self.claims):
            zone[(lon >= area.west) & (lon < area.east) & (lat >= area.south) & (lat < area.north)] = member
        return zone

    def zone_named(self, text: str) -> int:
        """The member that a table's cell names: 중부, 중부원점, 中, central, 127, V, 5 or its key."""
        plain = unicodedata.normalize("NFKC", text).strip().lower()
        word = re.sub(
            r"\.0*(?=\D|$)|[\s_\-()°]|원점|原點|原点|좌표계|투영|origin|belt|zone|^제(?!주)|[계系도]$", "", plain
        )
        word = re.sub(r"^0+|^e(?=\d)|(?<=\d)e$", "", word)
        for index, member in enumerate(self.members):
            if word in member.zone.spellings or member.key.lower() in (plain, f"epsg:{word}"):
                return index
        choices = ", ".join(member.zone.spellings[0] for member in self.members)
        raise refusal(
            "“{text}” is not a zone of {family}; use {choices}", text=excerpt(text), family=self.title, choices=choices
        )

    def to_geographic(self, north: ArrayLike, east: ArrayLike, zone: ArrayLike) -> tuple[Array, Array]:
        north, east, zone = floats(north, east, zone)
        result = np.full((2, *north.shape), np.nan)
        for index, member in enumerate(self.members):
            result[:, zone == index] = member.to_geographic(north[zone == index], east[zone == index])
        return result[0], result[1]

    def from_geographic(self, latitude: ArrayLike, longitude: ArrayLike, zone: ArrayLike) -> Projected:
        lat, lon, zone = floats(latitude, longitude, zone)
        result = np.full((4, *lat.shape), np.nan)
        for index, member in enumerate(self.members):
            result[:, zone == index] = member.from_geographic(lat[zone == index], lon[zone == index])
        return Projected(*result)

    def in_zone(self, latitude: ArrayLike, longitude: ArrayLike, zone: ArrayLike, margin: float = 0.0) -> Array:
        lat, lon, zone = floats(latitude, longitude, zone)
        inside = np.zeros(lat.shape, dtype=bool)
        for index, member in enumerate(self.members):
            inside |= (zone == index) & member.in_zone(lat, lon, margin=margin)
        return inside


SystemOrFamily = Union[System, Family]
