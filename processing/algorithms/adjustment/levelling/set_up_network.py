"""What the adjustment does with a table of set-ups beyond what it does with plain height differences.

A *side shot* is an intermediate sight that checks nothing, and so takes no part in the adjustment. An intermediate
sight to a known point, to a turning point, or to a bench mark that is sighted again, is an observation like any other.
A *part* is a set of points that are joined to one another, and to no others.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....base.log import Log
from ....inputs.batch import Batch
from ..common.observations import ObservationTable
from .set_up_table import SetUpRows

if TYPE_CHECKING:
    from .....geodesy.terrestrial import AdjustedNetwork, ReusedName

# In metres.
_SIDE_SHOT_SPREAD = 0.01  # two sights to one point that differ by more are warned of
_START_HEIGHT_GAP = 0.05  # so is a line whose own starting height is further than this from the adjusted one
_EDITED_RISE = 0.00002  # and a row whose dh is further than this from its readings


class SetUpNetwork(NamedTuple):
    """The usable rows of a table of set-ups. Each array has a value for each row."""

    rows: SetUpRows
    rises: Array
    lengths: Array
    """In metres; NaN where no distance was booked."""
    is_side_shot: Array
    own_heights: dict[str, float]
    """The files' own heights that stand in for known ones, by name. It is empty if CONTROL is given."""
    reused_names: Sequence[ReusedName]
    """What was decided of the names. It is empty for an imported table, whose names are decided already."""

    def set_up_of(self, ends: Array) -> Array:
        """Return, for each row, the row of its set-up's foresight, or -1 if there is none. `ends` is (rows, 2)."""
        rows = self.rows
        fore_rows = np.append(np.flatnonzero(~rows.is_intermediate), -1)
        following = fore_rows[np.searchsorted(fore_rows[:-1], np.arange(len(ends)))]
        is_same_set_up = (ends[following, 0] == ends[:, 0]) & (rows.routes[following] == rows.routes)
        return np.where(is_same_set_up, following, -1)


def _parts(count: int, ends: Array) -> Array:
    """Return the number of each point's part, given the two points of each row."""
    return geodesy.terrestrial.differences.carry_differences(count, ends[:, 0], ends[:, 1], np.zeros(len(ends)))[1]


def reject_loose_parts(
    batch: Batch, end_names: Sequence[tuple[str, str]], rows: SetUpRows, known_names: Collection[str] | None
) -> dict[str, float]:
    """Reject the rows of each part that has no height to start from, and return the files' own heights that serve.

    A level's file often holds several jobs, so such rows do not stop the run. `known_names` is None if there is no
    CONTROL. Each part then starts from the first height that its file states. No row is rejected if no part has one.
    """
    usable = np.flatnonzero(batch.usable)
    names, points = np.unique(np.array(end_names, dtype=object).reshape(-1, 2)[usable], return_inverse=True)
    ends = points.reshape(-1, 2)
    part = _parts(len(names), ends)
    first_heights: dict[int, tuple[str, float]] = {}  # by part
    if known_names is None:
        stated = np.column_stack([rows.from_height, rows.to_height])[usable]
        for point, height in zip(ends[np.isfinite(stated)].tolist(), stated[np.isfinite(stated)].tolist()):
            first_heights.setdefault(part[point], (names[point], height))
    own_heights = dict(first_heights.values())
    held_parts = part[[name in (known_names or own_heights) for name in names]]
    if len(held_parts):
        for row in usable[~np.isin(part[ends[:, 0]], held_parts)].tolist():
            batch.reject_row(row, tr("no levelling joins it to a known height. Give a height for its line in CONTROL"))
    return own_heights


def find_side_shots(names: Sequence[str], ends: Array, rows: SetUpRows, known_names: Collection[str]) -> Array:
    """Return a mask of the rows that are side shots."""
    targets = ends[:, 1]
    is_needed = np.array([name in known_names for name in names])
    is_needed[ends[:, 0]] = True
    is_needed[targets[~rows.is_intermediate]] = True
    is_sighted_again = np.bincount(targets, minlength=len(names)) > 1
    is_needed |= is_sighted_again & np.array([geodesy.terrestrial.is_bench_mark(name) for name in names])
    # A point that is sighted from two parts is all that joins them.
    part = _parts(len(names), ends[is_needed[targets]])
    sighted_from = np.unique(np.column_stack([targets, part[ends[:, 0]]]), axis=0)
    is_needed |= np.bincount(sighted_from[:, 0], minlength=len(names)) > 1
    return np.asarray(~is_needed[targets])


def repeated_side_shots(ends: Array, is_side_shot: Array) -> Array:
    """Return a mask of the side shots to a point that an earlier row has sighted.

    A point's first side shot is given to the adjustment, for its standard deviation. It cannot move any other point.
    """
    is_repeat = is_side_shot.copy()
    is_repeat[np.unique(ends[:, 1], return_index=True)[1]] = False
    return is_repeat


def warn_of_edited_rows(batch: Batch, network: SetUpNetwork) -> None:
    """Warn of the rows whose height difference is not the difference of their readings."""
    rows = network.rows
    edited = np.flatnonzero(np.abs(rows.back_reading - rows.fore_reading - network.rises) > _EDITED_RISE)
    if len(edited):
        batch.schema.log.warn(
            "In these rows, dh is not read_back minus read_fore: {rows}. The adjustment uses dh, so correct that too "
            "when you correct a reading.",
            rows=listing([batch.place(row) for row in edited.tolist()]),
        )


def heights_with_side_shots(
    log: Log, observations: ObservationTable, network: SetUpNetwork, solution: AdjustedNetwork
) -> Array:
    """Return every point's height in metres. That of a side shot comes from its set-up's adjusted line of sight."""
    ends = observations.ends
    residuals = np.zeros(len(ends))
    residuals[observations.rows] = solution.residuals
    shot_rows = np.flatnonzero(network.is_side_shot)
    fore_rows = network.set_up_of(ends)[shot_rows]
    shots = geodesy.terrestrial.set_ups.SideShots(
        back=ends[shot_rows, 0],
        target=ends[shot_rows, 1],
        rise=network.rises[shot_rows],
        set_up_residual=np.where(fore_rows >= 0, residuals[fore_rows], 0),
        back_share=network.rows.back_distance[fore_rows] / network.lengths[fore_rows],
    )
    heights, spreads = geodesy.terrestrial.set_ups.with_side_shots(solution.values[:, 0], shots)
    doubtful = np.flatnonzero(spreads > _SIDE_SHOT_SPREAD).tolist()
    if doubtful:
        log.warn(
            "The intermediate sights to each of these points disagree, and their mean is used: {rows}. Check the "
            "readings and the names.",
            rows=listing([f"{observations.names[point]} ({spreads[point]:.3f} m)" for point in doubtful]),
        )
    return heights


def warn_of_unused_start_heights(
    log: Log, observations: ObservationTable, network: SetUpNetwork, heights: Array
) -> None:
    """Warn of the lines that their file starts at another height than the adjusted one, unless that is made up."""
    _, first_rows = np.unique(network.rows.routes, return_index=True)
    differing = []
    for row in sorted(first_rows.tolist()):
        point = observations.ends[row, 0]
        stated = network.rows.from_height[row]
        if abs(stated - heights[point]) > _START_HEIGHT_GAP and not geodesy.terrestrial.is_made_up(stated):
            differing.append(f"{observations.names[point]} {stated:.3f} → {heights[point]:.3f}")
    if differing:
        log.warn(
            "Some lines start from another height in their file than in the result: {rows}. Lines are joined by their "
            "rises, so those heights are not used. If one is right, give it in CONTROL.",
            rows=listing(list(dict.fromkeys(differing))),
        )
