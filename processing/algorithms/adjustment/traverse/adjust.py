"""The steps of adjusting a traverse: read the inputs, solve in the core, and set the result beside its limits."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark
from .....geodesy.numerics.arrays import Array, stage
from .....geodesy.systems import System
from ....tool.job import Job
from ..common.observations import ObservationTable
from ..common.result import AdjustmentResult
from ..common.terrestrial import terrestrial_result
from . import assumptions, file_control
from .heights import Heights, find_heights
from .limits import TraverseChecks, check_limits
from .network import Network, read_network
from .solve import observations_to_adjust, solve, spatial_control
from .twins import Twins, find_twins

if TYPE_CHECKING:
    from .....geodesy.terrestrial import AdjustedNetwork, PlaneObservations, Reductions, Traverses

_SHOTS_NOTE = mark(
    "Side shots are computed from their station and its backsight, and nothing else checks them: {rows}."
)


class TraverseSurvey(NamedTuple):
    """An adjusted field book: all that its layers, its report and its forms are made from."""

    result: AdjustmentResult
    """The outcome, in the form that all three kinds of adjustment share."""
    network: Network
    observed: PlaneObservations
    """The observations of `result`, as they were measured or meaned, with the errors that weighted them."""
    reductions: Reductions | None
    """The reduction of the observations to `grid`. None on a local plane."""
    solution: AdjustedNetwork
    """The core's coordinates, covariances and residuals."""
    closures: Traverses
    """The misclosures of the routes between known points, and of the loops."""
    heights: Heights
    twins: Twins
    checks: TraverseChecks
    new_points: Array
    """The indices of the points that are neither known points, nor marks, nor side shots."""

    @property
    def grid(self) -> System | None:
        """The system of the result. None on a local plane."""
        return self.network.grid

    @property
    def has_heights(self) -> bool:
        """Whether any height was computed, and not just given."""
        return bool(np.isfinite(np.delete(self.heights.values, self.heights.known.points)).any())

    @property
    def is_detail(self) -> Array:
        """A mask of the points that are detail and not control: the side shots of a book that has codes."""
        return np.asarray(self.network.is_shot & (self.network.book.codes is not None))


def _codes(network: Network) -> list[str]:
    """Return each point's code: the first that a sight of it has, or else the one that a file stores with it."""
    book = network.book
    code_of: dict[str, str] = {}
    sighted = zip((book.names[target] for target in book.ends[:, 1].tolist()), book.codes or ())
    stored = ((point.name, point.code) for file in book.files for point in file.points)
    for name, code in (*sighted, *stored):
        if code:
            code_of.setdefault(name, code)
    return [code_of.get(name, "") for name in book.names]


def _point_values(network: Network, solution: AdjustedNetwork, heights: Heights, codes: list[str]) -> dict[str, Any]:
    """Return the columns of OUTPUT that are this tool's own, by their names."""
    north, east = solution.values[:, :2].T
    sd_north, sd_east = geodesy.adjustment.standard_deviations(solution.covariance[:, :2, :2]).T
    is_known = np.isin(np.arange(len(north)), network.known.points)
    return {
        "north": north,
        "east": east,
        "sd_north": sd_north,
        "sd_east": sd_east,
        "h_ortho": heights.values,
        "sd_up": heights.errors,
        "code": codes,
        "kind": np.select([is_known, network.is_shot], ["known", "shot"], "new").tolist(),
    }


def _observation_table(network: Network, observed: PlaneObservations) -> ObservationTable:
    """Return the book with the `observed`, which are those that are adjusted."""
    table = network.book.observation_table(observed, network.rows[network.is_adjusted])
    return table._replace(states_every_error=network.states_every_error, mean_rows=network.means.mean_row)


def _orienting_shots(network: Network, observed: PlaneObservations) -> Array:
    """Return the indices in `observed` of the directions that are their set's only one to a point that is no shot."""
    directions = np.flatnonzero(
        (observed.kind == geodesy.terrestrial.Kind.DIRECTION) & ~network.is_shot[observed.target]
    )
    _, first, counts = np.unique(observed.back[directions], return_index=True, return_counts=True)
    return np.asarray(directions[first[counts == 1]])


def adjust(job: Job) -> TraverseSurvey:
    """Read the run's inputs, and return the adjusted traverse with its tests."""
    network = read_network(job)
    names = network.book.names
    observed = observations_to_adjust(job, network)
    observations = _observation_table(network, observed)

    def label_with_place(observation: int) -> str:
        """Return an observation's name and its place in the file, such as "distance A–B (line 12)"."""
        return f"{observations.labels[observation]} ({observations.place(observation)})"

    plane = solve(job, network, observed, geodesy.terrestrial.Labels(points=names, observation=label_with_place))
    solution = plane.adjusted
    if network.site and plane.reductions:
        assumptions.check_heights(job, names, observed, network.site, plane.reductions)
    # A side shot closes nothing.
    sights = plane.sights.only(~network.is_shot[plane.sights.target])
    closures = geodesy.terrestrial.close_traverses(sights, network.known, stage(job.log.progress, 0.7, 0.8))
    heights = find_heights(job, network, plane, closures)
    codes = _codes(network)
    twins = find_twins(job.log, network, plane, closures, heights.values, codes)
    if network.is_placed_by_files and job.choice("CONTROL_SOURCE") == "layer":
        positions = np.column_stack([solution.values[:, :2], heights.values])
        file_control.compare_with_instrument(job.log, network.book, positions)
    new_points = np.setdiff1d(np.flatnonzero(~network.is_mark & ~network.is_shot), network.known.points)
    checks = check_limits(job, network, observations, solution, closures, heights, new_points)

    result = terrestrial_result(
        observations,
        spatial_control(network).points if network.is_spatial else network.known.points,
        solution,
        axes=["north", "east", "up"] if network.is_spatial else ["north", "east"],
        weight_column="sd_horiz",
        values=_point_values(network, solution, heights, codes),
        positions=solution.values[:, :2],
        system=network.grid or network.placed_by.system,
        checks=checks,
    )
    result = result._replace(
        terms=result.terms._replace(side_points=_SHOTS_NOTE),
        side_points=np.flatnonzero(network.is_shot).tolist(),
        unchecked_observations=np.setdiff1d(
            solution.unchecked_observations, _orienting_shots(network, observed)
        ).tolist(),
        has_height_faults=heights.has_faults,
    )
    return TraverseSurvey(
        result=result,
        network=network,
        observed=observed,
        reductions=plane.reductions,
        solution=solution,
        closures=closures,
        heights=heights,
        twins=twins,
        checks=checks,
        new_points=new_points,
    )
