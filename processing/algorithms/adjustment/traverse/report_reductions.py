"""The part of a traverse's report that shows how each observation was reduced to the grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..... import geodesy
from .....geodesy.formats.angles import format_angles
from .....geodesy.messages import tr
from ....outputs.columns import ELLIPSOIDAL_HEIGHT, GEOID_HEIGHT, NAME
from ....presentation.report import Report, TableColumn
from .adjust import TraverseSurvey

if TYPE_CHECKING:
    from .....geodesy.terrestrial import Reductions


def _add_distance_reductions(report: Report, survey: TraverseSurvey, reduced: Reductions) -> None:
    observed = survey.observed
    distances = np.flatnonzero(observed.is_length & ~survey.is_detail[observed.target])
    is_slope = observed.kind[distances] == geodesy.terrestrial.Kind.SLOPE
    report.heading(tr("Reduction of the distances"))
    report.table(
        TableColumn(tr("Observation"), survey.result.labels_of(distances)),
        TableColumn(f"{tr('Slope distance')} (m)", np.where(is_slope, observed.value[distances], np.nan), 4),
        TableColumn(tr("Zenith angle"), format_angles(observed.zenith[distances], 0)),
        TableColumn(f"{tr('Horizontal distance')} (m)", reduced.horizontal[distances], 4),
        TableColumn(f"{tr('Mean height')} (m)", reduced.height[distances], 1),
        TableColumn(f"{tr('On the ellipsoid')} (m)", reduced.ellipsoid[distances], 4),
        TableColumn(tr("Line scale factor"), reduced.line_scale[distances], 7),
        TableColumn(f"{tr('Grid distance')} (m)", reduced.value[distances], 4),
    )


def _add_reduction_heights(report: Report, survey: TraverseSurvey, reduced: Reductions) -> None:
    """Add the height at which each point's distances were reduced, and where that height came from.

    It is listed in CONTROL or STATIONS, or carried from a listed height along zenith angles, or else assumed.
    """
    heights = reduced.heights
    points = np.flatnonzero(survey.result.is_adjusted & ~survey.is_detail)
    sources = np.select([heights.is_listed, heights.is_carried], [tr("listed"), tr("by zenith angles")], tr("assumed"))
    report.heading(tr("Heights for the reductions"))
    report.table(
        NAME.reported(survey.result.names_of(points)),
        ELLIPSOIDAL_HEIGHT._replace(decimals=1).reported(heights.values[points]),
        GEOID_HEIGHT._replace(decimals=1).reported(heights.geoid[points]),
        TableColumn(tr("Source of the height"), sources[points]),
    )


def _add_angle_reductions(report: Report, survey: TraverseSurvey, reduced: Reductions) -> None:
    # Only angles and directions are reduced. Bearings and distances have NaN for this correction.
    angles = np.flatnonzero(np.isfinite(reduced.arc_to_chord) & ~survey.is_detail[survey.observed.target])
    if not angles.size:
        return
    report.heading(tr("Reduction of the angles"))
    report.table(
        TableColumn(tr("Observation"), survey.result.labels_of(angles)),
        TableColumn(tr("Observed"), format_angles(survey.observed.value[angles], 2)),
        TableColumn(f"{tr('Arc-to-chord correction')} (″)", reduced.arc_to_chord[angles], 2),
        TableColumn(f"{tr('For the height of the target')} (″)", reduced.skew_normal[angles], 2),
        TableColumn(tr("On the grid"), format_angles(reduced.value[angles] % 360, 2)),
    )


def add_reductions(report: Report, survey: TraverseSurvey) -> None:
    """Add the steps from each measured value to the grid, but not those of detail. A local plane has none."""
    if survey.reductions is None:
        return
    if survey.observed.is_length.any():
        _add_distance_reductions(report, survey, survey.reductions)
        _add_reduction_heights(report, survey, survey.reductions)
    _add_angle_reductions(report, survey, survey.reductions)
