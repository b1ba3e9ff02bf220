"""Traverses, triangulation and levelling, on the solver and the tests of `adjustment`.

`find_sets` groups a field book's circle readings into sets of directions. `adjust_plane` adjusts a total station's
observations, and `close_traverses` gives their misclosures. `adjust_levels` and `close_levels` do the same for
levelling. Before a staff book is adjusted, `find_slips` checks its arithmetic and `name_places` its names.

Points are numbered from zero, in the order of their names in `Labels`. A field named `error` or `errors` holds standard
deviations.
"""

from .._aliases import keep_old_names
from . import differences as differences
from . import rounding as rounding
from . import set_ups as set_ups
from .angle_conventions import are_bearings, face_left, look_like_packed_dms, not_zenith_angles
from .final_adjustment import AdjustedNetwork, Labels
from .level_closures import LevelClosures, close_levels
from .level_names import is_bench_mark, is_made_up
from .levels import Runs, adjust_levels, error_by_length, residual_per_km, signed_back_runs
from .name_evidence import NameRules
from .network_model import KnownPoints
from .observations import HELD_BEARING_ERROR, Kind, PlaneObservations
from .plane import PlaneSurvey, adjust_plane
from .pointings import Doubt
from .reduction import Reductions, Site
from .reused_names import ReusedName, name_places
from .sets import CircleReadings, DirectionSets, find_sets, number_sets
from .slips import Slip, find_slips
from .traverses import Traverses, close_traverses

__all__ = [
    "HELD_BEARING_ERROR",
    "AdjustedNetwork",
    "CircleReadings",
    "DirectionSets",
    "Doubt",
    "Kind",
    "KnownPoints",
    "Labels",
    "LevelClosures",
    "NameRules",
    "PlaneObservations",
    "PlaneSurvey",
    "Reductions",
    "ReusedName",
    "Runs",
    "Site",
    "Slip",
    "Traverses",
    "adjust_levels",
    "adjust_plane",
    "are_bearings",
    "close_levels",
    "close_traverses",
    "error_by_length",
    "face_left",
    "find_sets",
    "find_slips",
    "is_bench_mark",
    "is_made_up",
    "look_like_packed_dms",
    "name_places",
    "not_zenith_angles",
    "number_sets",
    "residual_per_km",
    "signed_back_runs",
]

keep_old_names(__name__)
