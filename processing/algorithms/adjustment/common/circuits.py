"""The names and kinds of circuits: routes from one known point to another, and loops."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from .....geodesy.numerics.arrays import Array

if TYPE_CHECKING:
    from .....geodesy.adjustment import Circuit


def circuit_names(names: Sequence[str], circuits: Sequence[Circuit]) -> Array:
    """Return an array with a name such as "A–B–C" for each circuit. `names` are those of all the points."""
    return np.array(["–".join(names[point] for point in circuit.nodes) for circuit in circuits], dtype=object)


def are_loops(circuits: Sequence[Circuit]) -> Array:
    """Return, for each circuit, whether it ends where it starts."""
    return np.array([circuit.nodes[0] == circuit.nodes[-1] for circuit in circuits], dtype=bool)
