"""Traverses, triangulation and levelling, on the solver and the tests of `adjustment`."""

from .books import are_bearings, face_left, look_packed, not_zenith_angles
from .levels import LevelClosures, Runs, adjust_levels, close_levels, error_by_length, residual_per_km, runs_back
from .model import Known
from .observations import HELD, Kind, Observations
from .plane import Survey, adjust_plane
from .pointings import Doubt
from .reduction import Reductions, Site
from .result import Adjusted, Labels
from .sets import CircleReadings, DirectionSets, find_sets, number_sets
from .traverses import Traverses, close_traverses

__all__ = [
    "HELD",
    "Adjusted",
    "CircleReadings",
    "DirectionSets",
    "Doubt",
    "Kind",
    "Known",
    "Labels",
    "LevelClosures",
    "Observations",
    "Reductions",
    "Runs",
    "Site",
    "Survey",
    "Traverses",
    "adjust_levels",
    "adjust_plane",
    "are_bearings",
    "close_levels",
    "close_traverses",
    "error_by_length",
    "face_left",
    "find_sets",
    "look_packed",
    "not_zenith_angles",
    "number_sets",
    "residual_per_km",
    "runs_back",
]
