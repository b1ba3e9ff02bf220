"""Simulated field books, as lists of rows. Places on a plane are north + i·east."""

import cmath
import itertools
import math
import re

import numpy as np
from pyproj import CRS, Transformer

from korea_geodesy.geodesy.terrestrial import Kind, KnownPoints, Labels, PlaneObservations


def observe(places, *sights, seed=None, sd_angle=3.0, sd_dist=0.003):
    """A row for each of "angle AT BACK TO", "direction AT TO", "bearing AT TO" and "distance AT TO"."""
    random = np.random.default_rng(seed)
    zeros = {}
    rows = []
    for kind, station, *ends in map(str.split, sights):
        chords = [places[end] - places[station] for end in ends]
        noise = 0 if seed is None else random.normal()
        row = {"station": station, "target": ends[-1]}
        if kind == "distance":
            rows.append(row | {kind: abs(chords[0]) + noise * sd_dist, "sd_dist": sd_dist})
            continue
        zero = math.degrees(cmath.phase(chords[0])) if kind == "angle" else 0
        zero = zeros.setdefault(station, 37.0 * (len(zeros) + 1)) if kind == "direction" else zero
        value = (math.degrees(cmath.phase(chords[-1])) - zero + noise * sd_angle / 3600) % 360
        rows.append(row | {kind: value, "sd_angle": sd_angle} | ({"back": ends[0]} if kind == "angle" else {}))
    return rows


def traverse(*names, oriented=True):
    """The sights along a way. If it is `oriented`, its first and last names are only backsights."""
    angles = [f"angle {at} {back} {to}" for back, at, to in zip(names, names[1:], names[2:])]
    measured = names[1:-1] if oriented else names
    return angles + [f"distance {at} {to}" for at, to in itertools.pairwise(measured)]


def core_inputs(rows, known, places, sd=0.0):
    """The labels, observations and known points that the core takes, for rows of `observe`."""
    names = list(dict.fromkeys(row[key] for row in rows for key in ("station", "back", "target") if key in row))
    index = {name: at for at, name in enumerate(names)}
    parts = []
    for row in rows:
        kind = next(kind for kind in Kind if kind.name.lower() in row)
        back = index[row["station"]] if kind == Kind.DIRECTION else index.get(row.get("back"), -1)
        numbers = row[kind.name.lower()], row.get("sd_angle", row.get("sd_dist")), np.nan, 0.0, 0.0
        parts.append((kind, index[row["station"]], index[row["target"]], back, *numbers))
    values = np.array([[places[name].real, places[name].imag] for name in known]).reshape(-1, 2)
    control = KnownPoints(np.array([index[name] for name in known], dtype=int), values, np.full(len(known), sd))
    return Labels(names), PlaneObservations(*map(np.array, zip(*parts))), control


def mesh(rows, columns, side=200.0):
    """Places on a shaken lattice, and a set of directions at each, with distances."""
    random = np.random.default_rng(rows)
    cells = list(itertools.product(range(rows), range(columns)))
    places = {f"P{r}-{c}": side * complex(*(np.array([r, c]) + random.uniform(-0.25, 0.25, 2))) for r, c in cells}
    sights = []
    for r, c in cells:
        ends = [f"P{r + down}-{c + across}" for down, across in ((1, 0), (0, 1), (-1, 0), (0, -1))]
        sights += [f"direction P{r}-{c} {end}" for end in ends if end in places]
        sights += [f"distance P{r}-{c} {end}" for end in ends[:2] if end in places]
    return places, sights


def in_space(crs, places, heights, pairs, instrument=0.0, reflector=0.0):
    """Directions, slope distances and zenith angles, from geocentric coordinates by PROJ. Heights are ellipsoidal."""
    crs = CRS(crs)
    to_degrees = Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True)
    shape = f"+a={crs.ellipsoid.semi_major_metre} +rf={crs.ellipsoid.inverse_flattening}"
    degrees = {name: to_degrees.transform(place.imag, place.real) for name, place in places.items()}
    rows = []
    for station, target in pairs:
        lon, lat = degrees[station]
        local = Transformer.from_pipeline(
            f"+proj=pipeline +step +proj=cart {shape} +step +proj=topocentric {shape} +lon_0={lon} +lat_0={lat} "
            f"+h_0={heights[station] + instrument}"
        )
        east, north, up = local.transform(*degrees[target], heights[target] + reflector)
        row = {"station": station, "target": target, "direction": (math.degrees(math.atan2(east, north)) - 77) % 360}
        zenith = math.degrees(math.atan2(math.hypot(east, north), up))
        rows.append(row | {"slope": math.hypot(east, north, up), "zenith": zenith})
    return rows


def as_columns(rows):
    return {key: [row.get(key, "") for row in rows] for key in dict.fromkeys(itertools.chain(*rows))}


def _degrees(text, in_gon):
    return (
        0.9 * float(text)
        if in_gon
        else sum(float(part) / 60**at for at, part in enumerate(re.findall(r"[\d.]+", text)))
    )


def krumm(path):
    """A network of Krumm's collection as the tools take it: rows by parameter, and the published answer by point."""
    sections = {}
    for block in re.sub(r"[%#].*", "", path.read_text(encoding="utf-8")).split("[")[1:]:
        title, _, body = block.partition("]")
        sections[title] = [line.split() for line in body.splitlines() if line.split()]
    is_level = "LevelledHeightDifferences" in sections
    rows = []
    for title, lines in sections.items():
        kind = title.split(",")[0]
        in_gon = "dms" not in title
        sd = ""
        role = {"Angles": "angle", "Winkel": "angle", "Directions": "direction", "Azimuth": "bearing"}.get(kind)
        for cells in lines if role or kind in ("Distances", "LevelledHeightDifferences") else ():
            keys = ["from", "to", "dh", "length"] if is_level else ["station", "target", role or "distance"]
            keys[1:1] = ["back"] * (role == "angle")
            row = dict(zip(keys, cells))
            sd = float(cells[len(keys)].strip('"')) if cells[len(keys) :] else sd
            if is_level:
                row["sd_dh"] = sd * math.sqrt(float(row["length"]) / 1000)
            elif role:
                row |= {role: _degrees(row[role], in_gon), "sd_angle": sd * 3240 if in_gon else sd}
            rows.append(row if is_level or role else row | {"sd_dist": sd})
    points = {
        name: {"name": name} | ({"h_ortho": cells[-1]} if is_level else {"north": cells[1], "east": cells[0]})
        for name, *cells in sections["Coordinates"]
    }
    (how, *words), *more = sections["Datum"]
    names = dict.fromkeys(word if is_level else word[1:] for word in words + [line[0] for line in more])
    names |= {} if how == "dyn" or is_level else dict.fromkeys(word[1:] for line in more for word in line)
    for at, line in enumerate(more if how == "dyn" else ()):
        weight = {"sd_up": math.sqrt(float(line[at + 1]))} if is_level else {"sd_horiz": line[1]}
        points[line[0] if is_level else line[0][1:]] |= weight
    answer = {}
    for name, *cells in map(str.split, re.sub("#.*", "", path.with_suffix(".adj").read_text()).strip().splitlines()):
        values = list(map(float, cells))
        answer[name] = (
            {"h_ortho": values[0], "sd_up": values[2] / 1000}
            if is_level
            else {"east": values[0], "sd_east": values[2] / 100, "north": values[3], "sd_north": values[5] / 100}
        )
    return {"OBSERVATIONS": rows, "STATIONS" if how == "free" else "CONTROL": [points[name] for name in names]}, answer
