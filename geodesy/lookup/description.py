"""All that can be said of one place, as lines of text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .. import catalogue, conversion, datums
from ..formats.angles import format_angle
from ..grids import Geoid
from ..identify.districts import locality
from ..messages import tr
from ..systems import System, SystemOrFamily
from .numbering import map_sheets, point_numbers
from .readings import Reading


class Fact(NamedTuple):
    """A `caution` limits the other facts of its section."""

    label: str
    text: str
    caution: bool = False


class Section(NamedTuple):
    """`coordinates` are north and east apart by a tab, as a spreadsheet takes them. `key` is that of a system."""

    title: str
    coordinates: str
    facts: list[Fact]
    key: str = ""


def _accuracy(reading: Reading, target: System) -> Iterator[Fact]:
    source = reading.system.datum
    datum = target.datum
    if target != reading.system and any(catalogue.is_old_origin(side.key) for side in (reading.system, target)):
        yield Fact(tr("Old local triangulation"), tr("good to metres only; fit a local transformation"), caution=True)
    errors = [step.accuracy for step in datums.steps(source, datum)]
    if datums.outside_area(source, datum, np.array(reading.latitude), np.array(reading.longitude)):
        yield Fact(tr("Datum shift"), tr("outside its area of use; may be metres off"), caution=True)
    elif any(error < 0 for error in errors):
        yield Fact(tr("Datum shift"), tr("accuracy unknown"), caution=True)
    elif any(errors):
        yield Fact(tr("Datum shift"), tr("good to about {metres:g} m", metres=sum(errors)), caution=True)


def _angle(label: str, degrees: float) -> Iterator[Fact]:
    yield Fact(label, format_angle(degrees, 4) or "")
    yield Fact(f"{label} (°)", f"{degrees:.8f}")


def _in_system(reading: Reading, target: SystemOrFamily) -> Section:
    place = np.array(reading.latitude), np.array(reading.longitude)
    moved = conversion.from_geographic(reading.system.datum, target, *place)
    member = target.members[int(moved.zone)]
    north = float(moved.north)
    east = float(moved.east)
    if target.is_plane:
        coordinates = f"{north:.3f}\t{east:.3f}"
        facts = [
            Fact(tr("North X"), f"{north:.3f}"),
            Fact(tr("East Y"), f"{east:.3f}"),
            Fact(tr("Convergence"), format_angle(float(moved.convergence), 2) or ""),
            Fact(tr("Scale factor"), f"{float(moved.scale):.8f}"),
        ]
    else:
        coordinates = f"{north:.8f}\t{east:.8f}"
        facts = [*_angle(tr("Latitude"), north), *_angle(tr("Longitude"), east)]
    facts += _accuracy(reading, member)
    if not member.in_zone(moved.latitude, moved.longitude):
        facts.append(Fact(tr("Zone or origin"), tr("outside this zone"), caution=True))
    return Section(member.title, coordinates, facts, target.key)


def _geoid_height(reading: Reading, geoid: Geoid) -> Iterator[Fact]:
    height = float(geoid.height_at(reading.system.datum, reading.latitude, reading.longitude))
    if np.isnan(height):
        yield Fact(tr("Geoid height"), tr("outside the geoid's grid"), caution=True)
        return
    yield Fact(f"{tr('Geoid height')} (m)", f"{height:.3f}")
    if geoid.relative:
        yield Fact(tr("Geoid"), tr("relative: its level is arbitrary"), caution=True)
    if not geoid.datum.is_geocentric:
        yield Fact(tr("Geoid"), tr("above {datum}; not for GNSS heights", datum=geoid.datum.title), caution=True)


def describe(reading: Reading, systems: Sequence[SystemOrFamily], geoid: Geoid | None = None) -> list[Section]:
    """First the place itself, on KGD2002, and then its coordinates in each system."""
    latitude, longitude = reading.on(datums.KGD2002)
    facts = [
        Fact(tr("District, roughly"), locality(latitude, longitude)),
        *_angle(tr("Latitude"), latitude),
        *_angle(tr("Longitude"), longitude),
        Fact(tr("National point number"), point_numbers(latitude, longitude)[0] or "–"),
        Fact(tr("Map sheet, 1:5,000"), map_sheets(latitude, longitude)[0] or "–"),
        *(_geoid_height(reading, geoid) if geoid else ()),
        *_accuracy(reading, catalogue.geographic(datums.KGD2002)),
    ]
    place = Section(tr("Place, on KGD2002"), f"{latitude:.8f}\t{longitude:.8f}", facts)
    return [place, *(_in_system(reading, system) for system in systems)]
