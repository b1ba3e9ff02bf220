"""Handing a traverse's network to the core, on the plane or in space, and saying why if it cannot be right."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..... import geodesy
from .....geodesy.messages import GeodesyError, listing, refusal, tr
from .....geodesy.numerics.arrays import Array, stage
from ....tool.job import Job
from .baselines import refuse_geocentric_vectors
from .network import Network

if TYPE_CHECKING:
    from .....geodesy.terrestrial import Labels, PlaneObservations, PlaneSurvey, SpatialControl, SpatialVectors

# With residuals this many times their stated errors, the unit of the angles is in doubt.
_SUSPICIOUS_VARIANCE_FACTOR = 10**2


def spatial_control(network: Network) -> SpatialControl:
    """Return the known positions and heights of a spatial network.

    A point with only an ellipsoidal height gets an orthometric one through the geoid. If no point has an orthometric
    height and there is no geoid, the ellipsoidal heights stand in for them.
    """
    listed = network.control.listed
    heights = listed.orthometric
    if network.site is not None and np.isfinite(listed.ellipsoidal).any():
        places = listed.positions[:, 0] + 1j * listed.positions[:, 1]
        through_geoid = geodesy.terrestrial.orthometric_heights(network.site, places)
        is_known = np.isfinite(listed.ellipsoidal) & np.isnan(heights)
        heights = np.where(is_known, through_geoid, heights)
        if np.isnan(heights).all():
            heights = geodesy.terrestrial.orthometric_heights(network.site, places, default_geoid=0.0)
    positions = np.column_stack([listed.positions, heights])
    points = np.flatnonzero(np.isfinite(positions).any(axis=1))
    return geodesy.terrestrial.SpatialControl(
        points=points,
        positions=positions[points],
        plan_errors=np.nan_to_num(listed.errors[points]),
        height_errors=np.nan_to_num(network.control.height_errors[points]),
    )


def _vectors(job: Job, network: Network, control: SpatialControl, rough: Array) -> SpatialVectors:
    """Return the vectors as the core takes them: geocentric on a grid, and north, east and up on a local plane."""
    vectors = network.vectors
    if vectors is None:
        return geodesy.terrestrial.NO_VECTORS
    if network.site is not None:
        if network.site.geoid is None:
            job.log.warn(
                "Baselines measure ellipsoidal heights, and zenith angles orthometric ones. "
                "With no GEOID, the slope of the geoid is not allowed for, "
                "which in Korea can be 5 cm in a kilometre. Give a GEOID."
            )
        return vectors
    is_from_receiver = job.table("BASELINES", silent=True).named("solution") is not None
    if is_from_receiver or network.placed_by.system or job.choice("GRID") != "none":
        raise refuse_geocentric_vectors()
    observed = network.observed.only(network.is_adjusted)
    is_east_first = geodesy.terrestrial.vectors_are_east_first(observed, vectors, control, rough)
    axes = tr("dx east, dy north and dz up") if is_east_first else tr("dx north, dy east and dz up")
    job.log.warn(
        "With no GRID, the baselines are taken as differences on the local plane, with {axes}. If they are geocentric, "
        "as GNSS gives them, the result is wrong: choose a GRID.",
        axes=axes,
    )
    order = [1, 0, 2] if is_east_first else [0, 1, 2]
    return vectors._replace(
        difference=vectors.difference[:, order], covariance=vectors.covariance[:, order][:, :, order]
    )


def _adjust(job: Job, network: Network, observed: PlaneObservations, labels: Labels) -> PlaneSurvey:
    """Return the core's adjustment of the `observed`, on the plane or in space."""
    progress = stage(job.log.progress, 0, 0.7)
    if not network.is_spatial:
        return geodesy.terrestrial.adjust_plane(
            labels,
            observed,
            network.known,
            network.stations.positions,
            network.site,
            progress=progress,
            errors_are_weights=network.states_every_error,
        )
    control = spatial_control(network)
    rough = np.column_stack([network.stations.positions, network.stations.orthometric])
    return geodesy.terrestrial.adjust_spatial(
        labels,
        observed,
        control,
        rough,
        geodesy.terrestrial.SpatialSetting(site=network.site, refraction=job.number("REFRACTION")),
        _vectors(job, network, control, rough),
        progress=progress,
        errors_are_weights=network.states_every_error,
    )


def observations_to_adjust(job: Job, network: Network) -> PlaneObservations:
    """Return the observations that the adjustment takes.

    In space, the error of the taped heights is added to those whose error the book does not state.
    """
    observed = network.observed
    if network.is_spatial:
        height_errors = job.number("SIGMA_HEIGHTS") / 1000 * ~network.states_error
        observed = geodesy.terrestrial.with_height_errors(observed, network.rows, height_errors)
    return observed.only(network.is_adjusted)


def _refuse_gon(network: Network) -> None:
    """Raise GeodesyError if the network closes only when its angles are taken as gon."""
    observed = network.observed.only(geodesy.terrestrial.holds_on_plane(network.observed))
    if geodesy.terrestrial.fits_only_in_gon(observed, len(network.book.names), network.known):
        raise refusal(
            "The angles do not fit as degrees, but they do as gon, of which 400 make a turn. "
            "Add (gon) to the header of each column of angles, as in “direction (gon)”."
        )


def _with_misspelt_names(network: Network, error: GeodesyError) -> GeodesyError:
    """Return an error of the adjustment, with any foresight that seems misspelt named after it."""
    names = network.book.names
    pairs = geodesy.terrestrial.misspelt_foresights(network.observed, names)
    if not pairs:
        return error
    advice = tr(
        "A foresight may be misspelt: the station before never sights {stations}, but does sight {targets}. If so, "
        "correct it, or enter {entries} in SAME_NAMES.",
        stations=listing([names[station] for station, _ in pairs]),
        targets=listing([names[target] for _, target in pairs]),
        entries=listing([f"{names[station]}={names[target]}" for station, target in pairs]),
    )
    return GeodesyError(f"{error} {advice}")


def solve(job: Job, network: Network, observed: PlaneObservations, labels: Labels) -> PlaneSurvey:
    """Return the adjusted network. Raises GeodesyError if it cannot be adjusted, or if its angles are in gon."""
    try:
        survey = _adjust(job, network, observed, labels)
    except GeodesyError as error:
        _refuse_gon(network)
        raise _with_misspelt_names(network, error) from None
    if survey.adjusted.variance_factor > _SUSPICIOUS_VARIANCE_FACTOR:
        _refuse_gon(network)
    return survey
