"""An adjusted field book: all that its layers, its report and its workbook are made from."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy import catalogue, datums
from .....geodesy.messages import listing, refusal, tr
from .....geodesy.numerics.arrays import Array, stage
from .....geodesy.systems import System
from ....tool.job import Job
from ....tool.rejects import Rejects
from ... import point_lists
from ..common.book import Book
from ..common.points import Listed, PointList
from ..common.work import Work
from .direction_sets import with_sets
from .field_book import read_field_book
from .survey_accuracy import Accuracy, judge

if TYPE_CHECKING:
    from .....geodesy.terrestrial import PlaneObservations, Reductions, Site, Traverses


class Survey(NamedTuple):
    """`values` are the points' by column. `new` are the points that have been given coordinates."""

    work: Work
    observations: PlaneObservations
    reductions: Reductions | None
    traverses: Traverses
    accuracy: Accuracy
    values: dict[str, Any]
    new: Array
    grid: System | None


def _listed(job: Job, name: str, book: Book, grid: System | None, rejects: Rejects) -> Listed:
    if not job.given(name):
        return Listed.nothing(len(book.names))
    points = PointList(job, name, book.names)
    for role in ("h_ortho", "h_ell") if grid else ():
        points.heights(role, points.table.find(role))
    if name == "CONTROL":
        points.errors("sd_horiz")
    if not point_lists.has_positions(points.table):
        if name == "CONTROL" or not grid:
            raise points.table.missing("north", "east")
    elif grid:
        points.positions(grid)
    else:
        points.plain_positions()
    listed = points.finish(rejects)
    if name == "CONTROL" and np.isnan(listed.places).all():
        raise refusal("No usable row of CONTROL has a position. For a free network, leave CONTROL empty.")
    return listed


def _weighted(job: Job, observations: PlaneObservations, is_mark: Array) -> PlaneObservations:
    """A bearing is held if its error is zero, or if it states none and only orients its station."""
    error = observations.error.copy()
    is_length = observations.is_length
    to_mark = (observations.kind == geodesy.terrestrial.Kind.BEARING) & is_mark[observations.target]
    error[(error == 0) | (to_mark & np.isnan(error))] = geodesy.terrestrial.HELD
    seconds, mm, ppm = map(job.number, ("SIGMA_ANGLE", "SIGMA_MM", "SIGMA_PPM"))
    if np.isnan(error[~is_length]).any():
        job.log.info("Angles with no stated error are weighted by {seconds:g}″.", seconds=seconds)
    if np.isnan(error[is_length]).any():
        job.log.info("Distances with no stated error are weighted by {mm:g} mm + {ppm:g} ppm.", mm=mm, ppm=ppm)
    return observations._replace(error=error).with_model_errors(seconds, mm, ppm)


def _site(job: Job, grid: System, control: Listed, stations: Listed) -> Site:
    geoid = job.optional_geoid("GEOID")
    if geoid is not None:
        geoid.require_absolute(gnss=False)
    is_control = np.isfinite(control.orthometric) | np.isfinite(control.ellipsoidal)
    return geodesy.terrestrial.Site(
        grid=grid,
        orthometric=np.where(is_control, control.orthometric, stations.orthometric),
        ellipsoidal=np.where(is_control, control.ellipsoidal, stations.ellipsoidal),
        geoid=geoid,
        height=job.optional_number("HEIGHT") or 0.0,
        refraction=job.number("REFRACTION"),
    )


def _tell_of_heights(job: Job, book: Book, observations: PlaneObservations, site: Site, reductions: Reductions) -> None:
    """What had to be assumed, and what it costs."""
    heights = reductions.heights
    is_length = observations.is_length
    measured = np.union1d(observations.station[is_length], observations.target[is_length])
    assumed = measured[~(heights.is_listed | heights.is_carried)[measured]]
    if not measured.size:
        return
    if not heights.is_listed.any():
        text = tr(
            "No point has a height, so {height:g} m is assumed. Each 100 m of height shortens a kilometre by 16 mm. "
            "Give the heights of the known points, or HEIGHT.",
            height=site.height,
        )
        job.log.warn("" if job.given("HEIGHT") else text)
    elif assumed.size:
        job.log.warn(
            "These points have no height, so the mean of the others is assumed, {height:.1f} m above the ellipsoid: "
            "{rows}. Each 10 m of error costs 1.6 mm in a kilometre. Give zenith angles, or their heights in STATIONS.",
            height=heights.values[assumed[0]],
            rows=listing([book.names[at] for at in assumed]),
        )
    if np.isnan(heights.geoid).all() and site.geoid is not None:
        raise refusal("GEOID does not cover the network. Check GRID, the known points and the geoid.")
    if np.isnan(heights.geoid).all() and (np.isfinite(site.orthometric).any() or not heights.is_listed.any()):
        job.log.warn(
            "With no GEOID, the geoid height is assumed to be zero, so distances are reduced only to sea level. In "
            "Korea that leaves them about 4 mm/km too long on GRS80, and 10 mm/km too short on Bessel."
        )


def _tell_of_datum(job: Job, book: Book, observations: PlaneObservations, stations: Listed) -> None:
    if job.given("CONTROL"):
        return
    if np.isfinite(stations.places).any():
        job.log.warn("No point is held, so the network is free, and is fitted to STATIONS.")
        return
    job.log.warn(
        "No point is known, so the network is free, on a plain plane with {name} at zero. Unless a bearing was "
        "observed, its north is arbitrary.",
        name=book.names[0],
    )
    if observations.is_length.all():
        job.log.warn("With distances alone, the result may be the mirror image of the true figure.")


def _tell_of_marks(job: Job, book: Book, observations: PlaneObservations, is_mark: Array) -> None:
    """A mark with a bearing is meant to be one. Any other may be a misspelt name."""
    if (marks := np.flatnonzero(is_mark)).size:
        text = tr(
            "These points are only sighted, from one station, so they cannot be fixed and get no coordinates: {rows}.",
            rows=listing([book.names[at] for at in marks], most=30),
        )
        are_meant = np.isin(marks, observations.target[observations.kind == geodesy.terrestrial.Kind.BEARING]).all()
        (job.log.info if are_meant else job.log.warn)(text)


def adjust(job: Job) -> Survey:
    grid = catalogue.SYSTEMS.get(job.choice("GRID"))
    progress = job.log.progress
    book, observations, directions, rejects = read_field_book(job)
    control, stations = (_listed(job, name, book, grid, rejects) for name in ("CONTROL", "STATIONS"))
    rejects.finish()
    _tell_of_datum(job, book, observations, stations)
    known = control.known(control.places)
    observations = with_sets(job.log, observations, directions, [book.names[at] for at in known.points])
    placing = control if len(known.points) else stations
    grid = grid if np.isfinite(placing.places).any() else None
    if grid is None and (placing.system or job.given("GEOID") or job.choice("CONTROL_SOURCE") != "layer"):
        job.log.warn("With no GRID, nothing is reduced, and distances may be off by 10 cm/km or more. Choose a GRID.")
    elif grid is None:
        job.log.info("The network is computed on a plain plane, with no reductions.")
    is_mark = observations.marks(len(book.names), known.points)
    _tell_of_marks(job, book, observations, is_mark)
    observations = _weighted(job, observations, is_mark)
    site = _site(job, grid, control, stations) if grid else None
    if grid and not grid.datum.is_geocentric:
        job.log.info(
            "On a Bessel grid, distances are shortened by {ppm:.1f} ppm, the scale of the national datum shift.",
            ppm=1e6 * (1 - datums.length_scale(grid.datum)),
        )
    labels = geodesy.terrestrial.Labels(book.names, lambda row: f"{book.labels[row]} ({book.place(row)})")
    result = geodesy.terrestrial.adjust_plane(
        labels,
        observations,
        known,
        stations.places,
        site,
        stage(progress, 0, 0.8),
        errors_are_weights=book.states_every_error,
    )
    adjusted = result.adjusted
    if site and result.reductions:
        _tell_of_heights(job, book, observations, site, result.reductions)
    traverses = geodesy.terrestrial.close_traverses(result.sights, known, stage(progress, 0.8, 0.9))
    new = np.setdiff1d(np.flatnonzero(~is_mark), known.points)
    accuracy = judge(job, book, observations, adjusted, traverses, new)
    work = Work(
        job=job,
        book=book,
        known=known,
        adjusted=adjusted,
        checks=accuracy,
        places=adjusted.values,
        system=grid or placing.system,
    )
    errors = geodesy.gnss.network.standard_deviations(adjusted.covariance)
    values = {"name": book.names, "north": adjusted.values[:, 0], "east": adjusted.values[:, 1], "fixed": work.is_known}
    values |= {"sd_north": errors[:, 0], "sd_east": errors[:, 1]}
    return Survey(
        work=work,
        observations=observations,
        reductions=result.reductions,
        traverses=traverses,
        accuracy=accuracy,
        values=values,
        new=new,
        grid=grid,
    )
