"""Least squares for networks of any kind of observation, with the tests of the observations and of the control.

The unknowns are grouped into nodes, such as the north, east and up of one station. Every node of a network has the same
number of unknowns. Each observation ties a few nodes. Nodes and observations are numbered from zero, and an
observation's number is called its row.

A caller forms `Equations`, passes their nodes to `order_nodes`, and passes both to `solve`. `find_outliers` and
`check_control` then test the `Solution`.

The notation is the usual one: v are the residuals and P the weights, so vᵀPv is the weighted sum of squared residuals.
Cofactors are covariances that have not been scaled by the variance factor. `freedom` is the degrees of freedom.
"""

from .._aliases import keep_old_names
from .control import ControlTest, check_control, unchecked_nodes
from .equations import (
    Equations,
    Solution,
    corrections,
    inner_cofactors,
    inner_joint_cofactors,
    joint_cofactors,
    known_point_equations,
    solve,
)
from .graph import Circuit, circuits, hops, routes_and_loops
from .ordering import Ordering, order_nodes
from .precision import ellipse_offsets, error_ellipses, horizontal_deviations, standard_deviations
from .snooping import Outliers, find_outliers

__all__ = [
    "Circuit",
    "ControlTest",
    "Equations",
    "Ordering",
    "Outliers",
    "Solution",
    "check_control",
    "circuits",
    "corrections",
    "ellipse_offsets",
    "error_ellipses",
    "find_outliers",
    "hops",
    "horizontal_deviations",
    "inner_cofactors",
    "inner_joint_cofactors",
    "joint_cofactors",
    "known_point_equations",
    "order_nodes",
    "routes_and_loops",
    "solve",
    "standard_deviations",
    "unchecked_nodes",
]

keep_old_names(__name__)
