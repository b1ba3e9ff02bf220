"""Traverses, triangulation and levelling, on the solver and the tests of `adjustment`.

`find_sets` groups a field book's circle readings into sets of directions, and `mean_rounds` means their two faces and
rounds. `adjust_plane` adjusts a total station's observations, and `adjust_heights` the `height_differences` of its
zenith angles. `adjust_spatial` does both at once. `close_traverses` and `close_heights` give the misclosures.
`adjust_levels` and `close_levels` do the same for levelling. Before a staff book is adjusted, `find_slips` checks its
arithmetic and `name_places` its names.

Points are numbered from zero, in the order of their names in `Labels`. A field named `error` or `errors` holds standard
deviations.
"""

from .._aliases import keep_old_names
from . import differences as differences
from . import rounding as rounding
from . import set_ups as set_ups
from .angle_conventions import are_bearings, face_left, look_like_packed_dms, not_zenith_angles
from .final_adjustment import AdjustedNetwork, Labels
from .gon import DEGREES_PER_GON, fits_only_in_gon, look_level_in_gon, zenith_sums_show_gon
from .level_closures import LevelClosures, close_levels
from .level_names import is_bench_mark, is_made_up
from .levels import Runs, adjust_levels, error_by_length, residual_per_km, signed_back_runs
from .name_evidence import NameRules
from .network_model import KnownPoints
from .observations import HELD_BEARING_ERROR, Kind, PlaneObservations
from .plane import PlaneSurvey, UnfixedPoints, adjust_plane, reachable_points
from .pointings import Doubt
from .reduction import Reductions, Site, line_scales, orthometric_heights
from .reused_names import ReusedName, name_places
from .rounds import Means, RoundChecks, error_factors, mean_rounds
from .sets import CircleReadings, DirectionSets, find_sets, number_sets
from .side_shots import find_side_shots
from .slips import Slip, find_slips
from .spatial import SpatialControl, SpatialSetting, adjust_spatial, vectors_are_east_first
from .spatial_model import NO_VECTORS, SpatialVectors, are_plumb, holds_on_plane
from .traverses import Traverses, close_traverses
from .trig_heights import (
    HeightClosures,
    HeightDifferences,
    TrigHeights,
    adjust_heights,
    close_heights,
    height_differences,
    need_unmeasured_sights,
    spare_zenith_angles,
    with_height_errors,
)
from .twins import PlacedPoints, Twin, TwinKind, close_with_twins_joined, find_twins, misspelt_foresights

__all__ = [
    "DEGREES_PER_GON",
    "HELD_BEARING_ERROR",
    "NO_VECTORS",
    "AdjustedNetwork",
    "CircleReadings",
    "DirectionSets",
    "Doubt",
    "HeightClosures",
    "HeightDifferences",
    "Kind",
    "KnownPoints",
    "Labels",
    "LevelClosures",
    "Means",
    "NameRules",
    "PlacedPoints",
    "PlaneObservations",
    "PlaneSurvey",
    "Reductions",
    "ReusedName",
    "RoundChecks",
    "Runs",
    "Site",
    "Slip",
    "SpatialControl",
    "SpatialSetting",
    "SpatialVectors",
    "Traverses",
    "TrigHeights",
    "Twin",
    "TwinKind",
    "UnfixedPoints",
    "adjust_heights",
    "adjust_levels",
    "adjust_plane",
    "adjust_spatial",
    "are_bearings",
    "are_plumb",
    "close_heights",
    "close_levels",
    "close_traverses",
    "close_with_twins_joined",
    "error_by_length",
    "error_factors",
    "face_left",
    "find_sets",
    "find_side_shots",
    "find_slips",
    "find_twins",
    "fits_only_in_gon",
    "height_differences",
    "holds_on_plane",
    "is_bench_mark",
    "is_made_up",
    "line_scales",
    "look_level_in_gon",
    "look_like_packed_dms",
    "mean_rounds",
    "misspelt_foresights",
    "name_places",
    "need_unmeasured_sights",
    "not_zenith_angles",
    "number_sets",
    "orthometric_heights",
    "reachable_points",
    "residual_per_km",
    "signed_back_runs",
    "spare_zenith_angles",
    "vectors_are_east_first",
    "with_height_errors",
    "zenith_sums_show_gon",
]

keep_old_names(__name__)
