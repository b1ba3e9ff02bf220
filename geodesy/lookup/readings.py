"""The places that a typed position may mean."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from .. import catalogue, datums
from ..areas import NEAR_KOREA, Area, place
from ..formats.angles import parse_angle
from ..formats.numbers import plain_text
from ..identify import ranking, recognition
from ..identify.districts import district_at, locality
from ..messages import GeodesyError, excerpt, refusal, tr
from ..systems import System, SystemOrFamily
from . import typed
from .numbering import POINT_NUMBER_SYSTEM, read_map_sheet, read_point_number
from .search import spoken_name

_LONGEST = 200  # characters
_KGD2002 = catalogue.SYSTEMS["EPSG:4737"]
_GEOGRAPHIC = [catalogue.SYSTEMS[f"EPSG:{code}"] for code in (4737, 4162, 5132)]


class Reading(NamedTuple):
    """One place. `latitude` and `longitude` are on the datum of its `system`.

    `swapped` says that east was written first. `note` tells what was assumed, and `sheet` bounds a map sheet.
    """

    system: System
    north: float
    east: float
    latitude: float
    longitude: float
    swapped: bool = False
    note: str = ""
    sheet: Area | None = None

    def on(self, datum: datums.Datum) -> tuple[float, float]:
        """Latitude and longitude on another datum."""
        latitude, longitude = datums.shift(self.system.datum, datum, self.latitude, self.longitude)
        return float(latitude), float(longitude)

    @property
    def title(self) -> str:
        return spoken_name(self.system, self.swapped, locality(*self.on(datums.KGD2002)))


def _placed(system: System, north: float, east: float, swapped: bool = False) -> Reading:
    latitude, longitude = system.to_geographic(north, east)
    return Reading(system, north, east, float(latitude), float(longitude), swapped)


def _is_near(reading: Reading) -> bool:
    return bool(NEAR_KOREA.contains(reading.latitude, reading.longitude))


def _far_away(reading: Reading) -> GeodesyError:
    lost = np.isnan(reading.latitude + reading.longitude)
    return refusal(
        "In {system} that is at {place}, far outside Korea. Check the numbers and the system.",
        system=reading.system.title,
        place=tr("nowhere on Earth") if lost else place(reading.latitude, reading.longitude),
    )


def in_system(system: System, north: float, east: float) -> Reading:
    """The place of coordinates whose system and order are known. Raises if it is far outside Korea."""
    reading = _placed(system, north, east)
    if not _is_near(reading):
        raise _far_away(reading)
    return reading


def _named_system(text: str) -> tuple[str, SystemOrFamily | None]:
    """The text without the key or EPSG code at its end, and that system."""
    found = re.fullmatch(r"(.*?\S[\s,;|/].*?)[\s,;|/]+[(\[]?((?:epsg:? ?)?[\w-]+)[)\]]?", text, re.I | re.DOTALL)
    if found is None or not next(typed.pairs(found[1]), None):
        return text, None
    code = re.fullmatch(r"(?:epsg:? ?)([0-9]+)|([2-9][0-9]{3}|[1-9][0-9]{4})", found[2], re.IGNORECASE)
    if code:
        if code[2] and f"EPSG:{code[2]}" not in catalogue.SYSTEMS and re.match(r"[0-9]{1,3}\s", text):
            return text, None  # a numbered point, whose east this is
        return found[1], recognition.recognise(f"EPSG:{code[1] or code[2]}").system
    with suppress(GeodesyError):
        return found[1], catalogue.find(found[2])
    return text, None


def _numbered(text: str) -> Reading | None:
    if re.fullmatch(r"[가-하]\s?[가-하](?:[\s.,_-]*[0-9]){1,9}", text) and not re.search("[위경선]", text):
        note = tr("A national point number names a 10 m square. This is its middle.")
        return in_system(POINT_NUMBER_SYSTEM, *read_point_number(text))._replace(note=note)
    if re.fullmatch("[0-9]+|[0-9]{5}-[0-9]{1,3}", text):
        sheet = read_map_sheet(text)
        middle = _placed(_KGD2002, (sheet.south + sheet.north) / 2, (sheet.west + sheet.east) / 2)
        return middle._replace(note=tr("This is the middle of map sheet {number}.", number=text), sheet=sheet)
    return None


def _orders(pair: typed.Pair, system: System) -> Iterator[Reading]:
    yield _placed(system, pair.north, pair.east)
    if not pair.certain:
        # Latitude and longitude cannot be mistaken for each other in Korea, so either order is as good.
        yield _placed(system, pair.east, pair.north, swapped=system.is_plane)


def _is_degrees(pair: typed.Pair) -> bool:
    return bool(pair.is_angle or NEAR_KOREA.contains([pair.north, pair.east], [pair.east, pair.north]).any())


def _in_any_system(pair: typed.Pair) -> list[Reading]:
    found = ranking.candidates(np.array([pair.north]), np.array([pair.east]))
    found = [one for one in found if not (one.swapped and (pair.certain or catalogue.is_old_origin(one.system.key)))]
    verdict = ranking.judge(found, [])
    districts = [district_at(*one.centre) for one in verdict.ranked]
    on_land = [
        one
        for wanted in filter(None, dict.fromkeys(districts))
        for one, at in zip(verdict.ranked, districts)
        if at == wanted
    ]
    return [
        _placed(one.system, *((pair.east, pair.north) if one.swapped else (pair.north, pair.east)), one.swapped)
        for one in on_land or verdict.ranked[: verdict.leaders]
    ]


def _in_known_system(pair: typed.Pair, system: SystemOrFamily) -> list[Reading]:
    near = [one for member in system.members for one in _orders(pair, member) if _is_near(one)]
    on_land = [one for one in near if district_at(one.latitude, one.longitude)]
    # The order as written stays if it is inside the zone, though at sea: a buoy is not to be moved ashore unasked.
    afloat = [one for one in near if not one.swapped and one.system.in_zone(one.latitude, one.longitude)]
    return list(dict.fromkeys(on_land + afloat)) or near


def _readings(pair: typed.Pair, system: SystemOrFamily | None) -> list[Reading]:
    if _is_degrees(pair):
        systems = system.members if system and not system.is_plane else _GEOGRAPHIC
        found = [one for each in systems for one in _orders(pair, each) if _is_near(one)]
    else:
        found = _in_known_system(pair, system) if system and system.is_plane else _in_any_system(pair)
    note = tr("Passed over: {text}.", text=pair.ignored) if pair.ignored else ""
    return [one._replace(note=note) for one in found]


def _unreadable(text: str) -> GeodesyError:
    """Says what is wrong with an angle, if the text seems to hold two."""
    halves = re.split(r"[\s,;]+", text)
    for half in halves if len(halves) == 2 else ():
        try:
            if re.fullmatch(r"[0-9]{2,3}[-:°].+", half):
                parse_angle(half)
        except GeodesyError as error:
            return GeodesyError(f"“{half}”: {error}")
    return refusal(
        "“{text}” is not a position. Write it as 451000 198000 5174, 37-33-59.4 126-58-40.8, 다사52414090 or 34707052.",
        text=excerpt(text),
    )


def read(text: str, system: SystemOrFamily | None = None) -> list[Reading]:
    """Every place near Korea that the text may mean, the likeliest first. Raises if there is none.

    A key or EPSG code at the end of the text goes before `system`. Degrees with no geographic system are read on each
    datum, and metres with no plane system in every one that puts them in a district.
    """
    text = plain_text(unicodedata.normalize("NFC", text))
    if len(text) > _LONGEST or "\n" in text.replace("\n", "", 1):
        raise refusal("That is more than one position. For a list, use “Reproject points”.")
    if numbered := _numbered(text):
        return [numbered]
    rest, named = _named_system(text)
    system = named or system
    groups = list(typed.pairs(rest))
    for group in groups:
        if named and any(_is_degrees(pair) == named.is_plane for pair in group):
            continue
        if found := [reading for pair in group for reading in _readings(pair, system)]:
            return found
    if not groups:
        raise _unreadable(text)
    first = groups[0][0]
    if named and _is_degrees(first) == named.is_plane:
        raise refusal(
            "One of the coordinates and {system} is in degrees, and the other in metres. Check the system.",
            system=named.title,
        )
    if system and _is_degrees(first) != system.is_plane:
        raise _far_away(_placed(system.members[0], first.north, first.east))
    raise refusal("No system puts that position in Korea. Check the numbers.")


def spelled(reading: Reading) -> str:
    """Text that `read` takes back to the same place, and to no other."""
    if not reading.system.key:
        reading = _placed(_KGD2002, *reading.on(datums.KGD2002))
    decimals = 3 if reading.system.is_plane else 9
    return f"N {reading.north:.{decimals}f} E {reading.east:.{decimals}f} {reading.system.key}"
