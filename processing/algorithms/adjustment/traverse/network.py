"""Reading all of a traverse's inputs, and making of them the network that the core adjusts.

CONTROL is the table of known points, and STATIONS a table of rough coordinates and heights. A mark is a reference mark:
a point that is sighted from only one station and has no distance, so that it gets no coordinates. To reduce an
observation is to correct it for height and projection, so that it holds on the grid.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy import catalogue
from .....geodesy.messages import refusal
from .....geodesy.numerics.arrays import Array
from .....geodesy.systems import System
from ....tool.job import Job
from ..common.point_tables import ListedPoints
from ..common.terrestrial import known_points
from . import assumptions, file_control, weights
from .baselines import with_baselines
from .control import Control, read_stations
from .direction_sets import with_sets
from .read import FieldBook, read_field_book

if TYPE_CHECKING:
    from .....geodesy.terrestrial import KnownPoints, Means, PlaneObservations, Reductions, Site, SpatialVectors


class Network(NamedTuple):
    """A field book that is ready to be adjusted."""

    book: FieldBook
    is_spatial: bool
    observed: PlaneObservations
    """The means of the rounds and all other observations, zenith angles among them, each with its error."""
    rows: Array
    """The row of the book that each observation stands on."""
    is_adjusted: Array
    """A mask of the observations that the adjustment takes. On the plane, it leaves out the zenith angles."""
    states_error: Array
    """A mask of the observations whose standard deviation the book states."""
    states_every_error: bool
    means: Means
    vectors: SpatialVectors | None
    control: Control
    known: KnownPoints
    """The points whose north and east are held."""
    is_placed_by_files: bool
    """Whether the known points come from the book's own files."""
    stations: ListedPoints
    is_mark: Array
    is_shot: Array
    """A mask of the points that are side shots."""
    site: Site | None
    """None on a local plane."""

    @property
    def grid(self) -> System | None:
        """The system of the result. None on a local plane."""
        return self.site.grid if self.site else None

    @property
    def placed_by(self) -> ListedPoints:
        """What the table whose coordinates position the network lists."""
        return self.control.listed if len(self.known.points) else self.stations

    def geoid_above_grs80(self, reductions: Reductions | None) -> Array:
        """Return the geoid's height at each point, in metres. It is NaN if unknown, and on a Bessel grid."""
        if reductions is None or self.grid is None or not self.grid.datum.is_geocentric:
            return np.full(len(self.book.names), np.nan)
        return reductions.heights.geoid


def _site(job: Job, grid: System, control: ListedPoints, stations: ListedPoints) -> Site:
    """Return the grid, heights and geoid for the reductions.

    A point that has either kind of height in CONTROL takes no height from STATIONS.
    """
    geoid = job.optional_geoid("GEOID")
    if geoid is not None:
        geoid.require_absolute(gnss=False)
    is_in_control = np.isfinite(control.orthometric) | np.isfinite(control.ellipsoidal)
    return geodesy.terrestrial.Site(
        grid=grid,
        orthometric=np.where(is_in_control, control.orthometric, stations.orthometric),
        ellipsoidal=np.where(is_in_control, control.ellipsoidal, stations.ellipsoidal),
        geoid=geoid,
        height=job.optional_number("HEIGHT") or 0.0,
        refraction=job.number("REFRACTION"),
    )


def _mean_rounds(job: Job, book: FieldBook, control: Control) -> Means:
    """Return the book's observations with its directions in their sets, and its two faces and rounds meaned."""
    known_names = [book.names[point] for point in np.flatnonzero(np.isfinite(control.listed.positions[:, 0]))]
    observed, is_face_right = with_sets(job.log, book.observed, book.directions, known_names)
    face_of_row = np.zeros(len(book.batch), dtype=bool)
    face_of_row[book.rows[is_face_right]] = True
    means = geodesy.terrestrial.mean_rounds(observed, book.rows, face_of_row)
    rows_in_mean = np.bincount(means.mean_row)
    if rows_in_mean.max() > 1:
        job.log.info(
            "The two faces and the rounds are meaned: {rows} rows give {means} means.",
            rows=rows_in_mean[rows_in_mean > 1].sum(),
            means=(rows_in_mean > 1).sum(),
        )
    return means


def _usable_in_space(book: FieldBook, observed: PlaneObservations, rows: Array, control: Control) -> Array:
    """Return a mask of the observations but the spare zenith angles of an instrument. A typed book has none such."""
    has_known_height = np.isfinite(control.listed.orthometric) | np.isfinite(control.listed.ellipsoidal)
    return ~(geodesy.terrestrial.spare_zenith_angles(observed, rows, has_known_height) & book.is_from_instrument)


def read_network(job: Job) -> Network:
    """Read the run's inputs, and tell the user what has to be assumed of them."""
    is_spatial = job.choice("MODEL") == "spatial"
    if job.given("BASELINES") and not is_spatial:
        raise refusal(
            "BASELINES are used only in a spatial adjustment. Choose that in MODEL, or leave BASELINES empty."
        )
    chosen_grid = catalogue.SYSTEMS.get(job.choice("GRID"))
    book = read_field_book(job, is_spatial)
    vectors = None
    if job.given("BASELINES"):
        book, vectors = with_baselines(job, book)
    names = book.names
    control, own_points = file_control.read_known_points(job, book, chosen_grid)
    stations = read_stations(job, book, chosen_grid)
    book.rejects.finish()

    means = _mean_rounds(job, book, control)
    anchored = file_control.anchor(job, book, means, control, own_points)
    control = anchored.control
    observed = means.observations.followed_by(anchored.bearings)
    counts = np.append(means.counts, np.ones(len(anchored.rows), dtype=int))
    known = known_points(control.listed.positions, control.listed.errors)
    if not len(known.points):
        assumptions.warn_of_free_network(job, names, observed, stations)

    # The reductions depend on where the network lies on the grid, so without any coordinates the grid is not used.
    placed_by = control.listed if len(known.points) else stations
    grid = chosen_grid if np.isfinite(placed_by.positions).any() else None
    if grid is None:
        assumptions.log_no_reductions(job, placed_by)
    is_mark = observed.marks(len(names), known.points)
    assumptions.log_sighted_marks(job, names, observed, is_mark)
    is_shot = geodesy.terrestrial.find_side_shots(observed, len(names), known.points)
    rows = np.append(means.rows, anchored.rows)
    is_adjusted = observed.kind != geodesy.terrestrial.Kind.ZENITH
    if is_spatial:
        is_adjusted |= _usable_in_space(book, observed, rows, control) & ~is_mark[observed.target]
    weights.log_defaults(job, observed.only(is_adjusted), is_mark)
    site = None
    if grid:
        site = _site(job, grid, control.listed, stations)
        assumptions.log_datum_scale(job, grid)
    return Network(
        book=book,
        is_spatial=is_spatial,
        observed=weights.with_errors(job, observed, counts, is_mark, is_shot),
        rows=rows,
        is_adjusted=is_adjusted,
        states_error=np.isfinite(observed.error),
        states_every_error=weights.states_every_error(observed.only(is_adjusted)),
        means=means,
        vectors=vectors,
        control=control,
        known=known,
        is_placed_by_files=own_points is not None,
        stations=stations,
        is_mark=is_mark,
        is_shot=is_shot,
        site=site,
    )
