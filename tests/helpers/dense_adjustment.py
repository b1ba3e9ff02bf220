"""A plain least-squares adjustment in flat Cartesian space, by numerical derivatives and a dense matrix.

It shares no code with the plugin, and so gives the tests their expected values. Rows are those of a field book, with
angles in degrees; positions are north, east and height.
"""

import math

import numpy as np

KINDS = ("angle", "direction", "bearing", "distance", "slope", "zenith")


def computed(kind, row, positions, orientation=0.0):
    """Return what an observation would be without error, in degrees or metres."""
    chord = np.subtract(positions[row["target"]], positions[row["station"]])
    horizontal = math.hypot(chord[0], chord[1])
    vertical = chord[2] + row.get("h_target", 0) - row.get("h_inst", 0)
    bearing = math.degrees(math.atan2(chord[1], chord[0]))
    if kind == "angle":
        return (bearing - computed("bearing", row | {"target": row["back"]}, positions)) % 360
    return {
        "direction": (bearing - orientation) % 360,
        "bearing": bearing % 360,
        "distance": horizontal,
        "slope": math.hypot(horizontal, vertical),
        "zenith": math.degrees(math.atan2(horizontal, vertical)),
    }[kind]


def simulate(positions, sights, seed=None, sd_angle=3.0, sd_dist=0.002, **more):
    """Return a row for each sight, such as "A B direction slope zenith". For an angle it is "A B angle BACKSIGHT"."""
    random = np.random.default_rng(seed)
    rows = []
    for station, target, *words in map(str.split, sights):
        row = {"station": station, "target": target, "sd_angle": sd_angle, "sd_dist": sd_dist, **more}
        if "angle" in words:
            row["back"] = words[words.index("angle") + 1]
        for kind in (word for word in words if word in KINDS):
            error = sd_dist if kind in ("distance", "slope") else sd_angle / 3600
            row[kind] = computed(kind, row, positions, orientation=25.0) + (
                0 if seed is None else random.normal(0, error)
            )
        rows.append(row)
    return rows


def adjust(rows, positions, fixed, axes=3, datum=None):
    """Return each point's adjusted position and its a priori standard deviations, by name, and vᵀPv.

    `positions` are approximate, but exact for the `fixed` points. With `datum`, which names some points, the network
    is free, and is moved as little as possible at those points.
    """
    free = [name for name in positions if name not in fixed]
    stations = list(dict.fromkeys(row["station"] for row in rows if "direction" in row))
    observations = [(kind, row) for row in rows for kind in KINDS[: 6 if axes == 3 else 4] if kind in row]

    def positions_at(unknowns):
        moved = {name: np.array(position, dtype=float) for name, position in positions.items()}
        for name, shift in zip(free, unknowns[: axes * len(free)].reshape(-1, axes)):
            moved[name][:axes] += shift
        return moved

    def weighted_residuals(unknowns):
        moved = positions_at(unknowns)
        orientations = dict(zip(stations, 25 + unknowns[axes * len(free) :] / 3600))
        residuals = []
        for kind, row in observations:
            residual = computed(kind, row, moved, orientations.get(row["station"], 0)) - row[kind]
            is_length = kind in ("distance", "slope")
            residuals.append(
                residual / row["sd_dist"] if is_length else ((residual + 180) % 360 - 180) * 3600 / row["sd_angle"]
            )
        return np.array(residuals)

    unknowns = np.zeros(axes * len(free) + len(stations))
    in_datum = np.append(np.repeat([name in (datum or ()) for name in free], axes), np.zeros(len(stations)))
    for _ in range(4):
        steps = 1e-3 * np.eye(len(unknowns))
        design = (
            np.array([weighted_residuals(unknowns + step) - weighted_residuals(unknowns - step) for step in steps]).T
            / 2e-3
        )
        _, sizes, directions = np.linalg.svd(design)
        rank = (sizes > 1e-7 * sizes[0]).sum()
        constraints = directions[rank:] * in_datum
        bordered = np.block([[design.T @ design, constraints.T], [constraints, np.zeros((len(constraints),) * 2)]])
        cofactors = np.linalg.inv(bordered)[: len(unknowns), : len(unknowns)]
        unknowns -= cofactors @ design.T @ weighted_residuals(unknowns)
    deviations = np.sqrt(np.diag(cofactors)[: axes * len(free)]).reshape(-1, axes)
    adjusted = positions_at(unknowns)
    return {name: (adjusted[name][:axes], sd) for name, sd in zip(free, deviations)}, (
        weighted_residuals(unknowns) ** 2
    ).sum()


def by_station(rows):
    """Return the rows with each station's together, so that its directions are one set."""
    return sorted(rows, key=lambda row: row["station"])
