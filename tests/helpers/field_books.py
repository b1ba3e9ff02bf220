"""Field books for the tests, simulated or from Krumm's collection, as lists of rows.

A row is a dict by column name. `places` maps the names of points to north + i·east, in metres.
"""

import cmath
import itertools
import math
import re

import numpy as np
from pyproj import CRS, Transformer

from korea_geodesy.geodesy.terrestrial import Kind, KnownPoints, Labels, PlaneObservations

# The sections of Krumm's files that hold observations, and the columns of their lines. A standard error may follow.
_KRUMM_COLUMNS = {
    "Angles": ("station", "back", "target", "angle"),
    "Winkel": ("station", "back", "target", "angle"),
    "Directions": ("station", "target", "direction"),
    "Azimuth": ("station", "target", "bearing"),
    "Distances": ("station", "target", "distance"),
    "LevelledHeightDifferences": ("from", "to", "dh", "length"),
}
_DEGREES_PER_GON = 0.9
_SECONDS_PER_GON = 3240


def _bearing(start, end):
    """Return the bearing from one place to another, in degrees from −180 to 180."""
    return math.degrees(cmath.phase(end - start))


def observe(places, *sights, seed=None, sd_angle=3.0, sd_dist=0.003):
    """Return a row for each sight: "angle AT BACK TO", "direction AT TO", "bearing AT TO" or "distance AT TO".

    With a `seed`, the values have noise of `sd_angle` arc seconds and `sd_dist` metres. Without, they are exact.
    """
    random = np.random.default_rng(seed)
    orientations = {}
    rows = []
    for kind, station, *sighted in map(str.split, sights):
        target = sighted[-1]
        noise = 0 if seed is None else random.normal()
        row = {"station": station, "target": target}
        if kind == "distance":
            row["distance"] = abs(places[target] - places[station]) + noise * sd_dist
            row["sd_dist"] = sd_dist
            rows.append(row)
            continue
        if kind == "angle":
            zero_bearing = _bearing(places[station], places[sighted[0]])
        elif kind == "direction":  # each station's circle has its own, arbitrary, zero
            zero_bearing = orientations.setdefault(station, 37.0 * (len(orientations) + 1))
        else:
            zero_bearing = 0
        row[kind] = (_bearing(places[station], places[target]) - zero_bearing + noise * sd_angle / 3600) % 360
        row["sd_angle"] = sd_angle
        if kind == "angle":
            row["back"] = sighted[0]
        rows.append(row)
    return rows


def traverse(*names, oriented=True):
    """Return the sights of a traverse, for `observe`. If it is `oriented`, its two ends are only sighted."""
    angles = [f"angle {station} {back} {target}" for back, station, target in zip(names, names[1:], names[2:])]
    measured = names[1:-1] if oriented else names
    return angles + [f"distance {station} {target}" for station, target in itertools.pairwise(measured)]


def _observation(row, index_of):
    """Return a row of `observe` as `PlaneObservations` of single numbers. `index_of` numbers the points."""
    kind = next(kind for kind in Kind if kind.name.lower() in row)
    station = index_of[row["station"]]
    # The directions of a station form one set, which takes the station's number.
    back = station if kind == Kind.DIRECTION else index_of.get(row.get("back"), -1)
    return PlaneObservations(
        kind=kind,
        station=station,
        target=index_of[row["target"]],
        back=back,
        value=row[kind.name.lower()],
        error=row.get("sd_angle", row.get("sd_dist")),
        zenith=np.nan,
        instrument=0.0,
        reflector=0.0,
    )


def core_inputs(rows, known, places, sd=0.0):
    """Return the labels, observations and known points that the core takes, for rows of `observe`.

    `known` names the known points, and `sd` is their standard error in metres.
    """
    mentioned = [row[key] for row in rows for key in ("station", "back", "target") if key in row]
    names = list(dict.fromkeys(mentioned))
    index_of = {name: index for index, name in enumerate(names)}
    columns = zip(*(_observation(row, index_of) for row in rows))
    observations = PlaneObservations(*map(np.array, columns))
    control = KnownPoints(
        points=np.array([index_of[name] for name in known], dtype=int),
        values=np.array([[places[name].real, places[name].imag] for name in known]).reshape(-1, 2),
        errors=np.full(len(known), sd),
    )
    return Labels(names), observations, control


def mesh(rows, columns, side=200.0):
    """Return places on a shaken lattice with cells of `side` metres, and their sights for `observe`.

    A point is named like P2-3, by its row and column. It has a direction to each neighbour, and a distance to those
    north and east of it.
    """
    random = np.random.default_rng(rows)
    cells = list(itertools.product(range(rows), range(columns)))
    places = {}
    for row, column in cells:
        north, east = np.array([row, column]) + random.uniform(-0.25, 0.25, 2)
        places[f"P{row}-{column}"] = side * complex(north, east)
    sights = []
    for row, column in cells:
        station = f"P{row}-{column}"
        neighbours = [f"P{row + 1}-{column}", f"P{row}-{column + 1}", f"P{row - 1}-{column}", f"P{row}-{column - 1}"]
        sights += [f"direction {station} {target}" for target in neighbours if target in places]
        sights += [f"distance {station} {target}" for target in neighbours[:2] if target in places]
    return places, sights


def in_space(crs, places, heights, pairs, instrument=0.0, reflector=0.0):
    """Return a row of direction, slope distance and zenith angle for each pair of station and target, by PROJ alone.

    `places` are in `crs`, and `heights` are ellipsoidal. `instrument` and `reflector` are heights above the marks.
    Every circle has its zero at an azimuth of 77°.
    """
    crs = CRS(crs)
    to_degrees = Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True)
    ellipsoid_options = f"+a={crs.ellipsoid.semi_major_metre} +rf={crs.ellipsoid.inverse_flattening}"
    degrees = {name: to_degrees.transform(place.imag, place.real) for name, place in places.items()}
    rows = []
    for station, target in pairs:
        lon, lat = degrees[station]
        to_local = Transformer.from_pipeline(
            f"+proj=pipeline +step +proj=cart {ellipsoid_options} +step +proj=topocentric {ellipsoid_options} "
            f"+lon_0={lon} +lat_0={lat} +h_0={heights[station] + instrument}"
        )
        east, north, up = to_local.transform(*degrees[target], heights[target] + reflector)
        direction = (math.degrees(math.atan2(east, north)) - 77) % 360
        slope = math.hypot(east, north, up)
        zenith = math.degrees(math.atan2(math.hypot(east, north), up))
        rows.append({"station": station, "target": target, "direction": direction, "slope": slope, "zenith": zenith})
    return rows


def as_columns(rows):
    """Return rows as lists by column name, for `write_csv`. A cell that a row lacks is empty."""
    names = dict.fromkeys(name for row in rows for name in row)
    return {name: [row.get(name, "") for row in rows] for name in names}


def _sexagesimal_degrees(text):
    parts = re.findall(r"[\d.]+", text)
    return sum(float(part) / 60**place for place, part in enumerate(parts))


def _krumm_sections(path):
    """Return the lines of each [section] of a file, as lists of words, without comments."""
    text = re.sub(r"[%#].*", "", path.read_text(encoding="utf-8"))
    sections = {}
    for block in text.split("[")[1:]:
        title, _, body = block.partition("]")
        sections[title] = [line.split() for line in body.splitlines() if line.split()]
    return sections


def _krumm_observations(title, lines):
    """Return the rows of a section, or none if it holds no observations. Angles are in gon unless it says "dms"."""
    kind = title.split(",")[0]
    if kind not in _KRUMM_COLUMNS:
        return []
    columns = _KRUMM_COLUMNS[kind]
    value_column = columns[-1]
    rows = []
    sd = ""
    for cells in lines:
        row = dict(zip(columns, cells))
        if len(cells) > len(columns):  # a line without a standard error has that of the line before
            sd = float(cells[len(columns)].strip('"'))
        if kind == "LevelledHeightDifferences":
            row["sd_dh"] = sd * math.sqrt(float(row["length"]) / 1000)
        elif kind == "Distances":
            row["sd_dist"] = sd
        elif "dms" in title:
            row[value_column] = _sexagesimal_degrees(row[value_column])
            row["sd_angle"] = sd
        else:
            row[value_column] = _DEGREES_PER_GON * float(row[value_column])
            row["sd_angle"] = sd * _SECONDS_PER_GON
        rows.append(row)
    return rows


def _krumm_datum(sections, is_levelling):
    """Return the parameter that takes the points of the datum, and their rows.

    The section starts with "fix", "free" or "dyn", and lists heights by their point's name, or coordinates like xA and
    yA. With "dyn" they are weighted: each line has a row of the heights' covariance, or a coordinate's standard error.
    """
    points = {}
    for name, *cells in sections["Coordinates"]:
        if is_levelling:
            points[name] = {"name": name, "h_ortho": cells[-1]}
        else:
            points[name] = {"name": name, "north": cells[1], "east": cells[0]}
    (method, *unknowns), *further_lines = sections["Datum"]
    unknowns += [line[0] for line in further_lines]
    if method == "dyn":
        for index, (unknown, *weights) in enumerate(further_lines):
            if is_levelling:
                points[unknown]["sd_up"] = math.sqrt(float(weights[index]))
            else:
                points[unknown[1:]]["sd_horiz"] = weights[0]
    elif not is_levelling:
        unknowns += [unknown for line in further_lines for unknown in line[1:]]
    names = unknowns if is_levelling else [unknown[1:] for unknown in unknowns]
    parameter = "STATIONS" if method == "free" else "CONTROL"
    return parameter, [points[name] for name in dict.fromkeys(names)]


def _krumm_answer(path, is_levelling):
    """Return the published coordinates and standard errors of an .adj file in metres, by point."""
    answer = {}
    for line in re.sub("#.*", "", path.read_text()).strip().splitlines():
        name, *cells = line.split()
        values = list(map(float, cells))
        if is_levelling:
            answer[name] = {"h_ortho": values[0], "sd_up": values[2] / 1000}
        else:
            answer[name] = {
                "east": values[0],
                "sd_east": values[2] / 100,
                "north": values[3],
                "sd_north": values[5] / 100,
            }
    return answer


def krumm(path):
    """Read a network of Krumm's collection of textbook adjustments, which comes with GNU Gama.

    Return the rows of each table by the name of its parameter, and the published answer by point.
    """
    sections = _krumm_sections(path)
    is_levelling = "LevelledHeightDifferences" in sections
    observations = []
    for title, lines in sections.items():
        observations += _krumm_observations(title, lines)
    datum_parameter, datum_points = _krumm_datum(sections, is_levelling)
    answer = _krumm_answer(path.with_suffix(".adj"), is_levelling)
    return {"OBSERVATIONS": observations, datum_parameter: datum_points}, answer
