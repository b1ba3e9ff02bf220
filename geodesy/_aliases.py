"""The one table of released module paths and names that have since moved, and the code that keeps them working.

A released path is where a module or a name was in a published version of the plugin. The table serves users' scripts
only. The plugin's own code uses today's paths.
"""

from __future__ import annotations

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

_CORE = __name__.rpartition(".")[0]

# Released path -> today's path, both relative to the core. A module is written `package.module`, and a name in it
# `package.module:name`. A name needs its own row only if it was renamed or left the rest of its module.
ALIASES = {
    "adjustment:known_values": "adjustment:known_point_equations",
    "areas:place": "areas:format_position",
    "arrays": "numerics.arrays",
    "arrays:ARC_SECONDS": "numerics.arrays:ARC_SECONDS_PER_RADIAN",
    "diagnosis": "identify.diagnosis",
    "diagnosis:sheet_causes": "identify.diagnosis:explain_sheet_outliers",
    "distances:Reduced": "distances:ReducedDistances",
    "distortion:zone_range": "distortion:scale_error_range",
    "dxf:Moved": "dxf:MoveSummary",
    "dxf:survey_drawing": "dxf:scan_drawing",
    "evidence": "identify.weighing",
    "evidence:District": "identify.districts:District",
    "evidence:ZoneTrial": "identify.weighing:ZoneCounts",
    "evidence:addressed": "identify.districts:districts_from_addresses",
    "evidence:agreeing": "identify.weighing:rows_agreeing_with_clues",
    "evidence:coordinate_pair": "identify.columns:coordinate_pair",
    "evidence:district_at": "identify.districts:district_at",
    "evidence:locality": "identify.districts:locality",
    "evidence:looks_like_degrees": "identify.columns:looks_like_degrees",
    "evidence:place_name": "identify.districts:place_name",
    "evidence:weigh": "identify.weighing:check_against_clues",
    "formats.baselines": "formats.receivers.baselines",
    "formats.delimited": "formats.tables.delimited",
    "formats.headers": "formats.tables.headers",
    "formats.headers:BY_PARTS": "formats.tables.headers:RANK_BY_PARTS",
    "formats.headers:sighted_points": "formats.tables.headers:point_name_headers",
    "formats.headers:unread_unit": "formats.tables.headers:unapplied_unit",
    "formats.layout": "formats.tables.layout",
    "formats.rtklib": "formats.receivers.rtklib",
    "formats.sheets": "formats.tables.sheets",
    "formats.sheets:Column": "formats.tables.sheets:SheetColumn",
    "formats.survey": "formats.receivers.records",
    "formats.survey:Survey": "formats.receivers.records:BaselineSet",
    "formats.tdef": "formats.receivers.tdef",
    "formats.transformation:Stored": "formats.transformation:StoredTransformation",
    "gnss:Checked": "gnss:GnssAdjustment",
    "gnss:close": "gnss:close_vectors",
    "gnss:copies": "gnss:duplicate_vectors",
    "identification": "identify.ranking",
    "identification:Verdict": "identify.ranking:Ranking",
    "identification:judge": "identify.ranking:rank_candidates",
    "identification:one_pair": "identify.ranking:known_point_evidence",
    "identification:same_points": "identify.ranking:own_positions_evidence",
    "identification:within": "identify.ranking:radius_evidence",
    "linalg": "numerics.linalg",
    "lookup:spelled": "lookup:format_reading",
    "lookup:spoken_name": "lookup:reading_title",
    "loops": "gnss.loops",
    "network": "gnss.network",
    "network:ellipse_offsets": "adjustment:ellipse_offsets",
    "network:error_ellipses": "adjustment:error_ellipses",
    "network:standard_deviations": "adjustment:standard_deviations",
    "plane_fit": "local_fit.plane",
    "recognition": "identify.recognition",
    "regional": "local_fit",
    "regional:Covariance": "local_fit:ResidualCovariance",
    "regional:Field": "local_fit:ResidualField",
    "regional:check_count": "local_fit:check_collocation_size",
    "statistics": "numerics.statistics",
    "terrestrial:Adjusted": "terrestrial:AdjustedNetwork",
    "terrestrial:HELD": "terrestrial:HELD_BEARING_ERROR",
    "terrestrial:Known": "terrestrial:KnownPoints",
    "terrestrial:Observations": "terrestrial:PlaneObservations",
    "terrestrial:Survey": "terrestrial:PlaneSurvey",
    "terrestrial:look_packed": "terrestrial:look_like_packed_dms",
    "terrestrial:runs_back": "terrestrial:signed_back_runs",
}


def _locate(module: str, name: str) -> tuple[ModuleType, str]:
    """Today's module and name for a name in a released module."""
    path = ALIASES.get(f"{module}:{name}") or f"{ALIASES[module]}:{name}"
    module_today, name_today = path.split(":")
    return import_module(f"{_CORE}.{module_today}"), name_today


class _MovedModule(ModuleType):
    """Stands at a released path, and passes each use on to today's module, which is loaded at the first use."""

    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            return dir(self)
        # Python and its tools ask every module for names such as __file__, which must not load anything.
        if name.startswith("__"):
            raise AttributeError(name)
        return getattr(*_locate(_within_core(self.__name__), name))

    def __setattr__(self, name: str, value: Any) -> None:
        if name.startswith("__"):
            super().__setattr__(name, value)
        else:
            setattr(*_locate(_within_core(self.__name__), name), value)

    def __dir__(self) -> list[str]:
        released = _within_core(self.__name__)
        today = vars(import_module(f"{_CORE}.{ALIASES[released]}"))
        renamed = [path.partition(":")[2] for path in ALIASES if path.startswith(f"{released}:")]
        return [name for name in {*today, *renamed} if not name.startswith("_")]


def _within_core(module: str) -> str:
    return module.removeprefix(f"{_CORE}.")


def install() -> None:
    """Put a stand-in at each released module path, so that importing that path works."""
    for released in ALIASES:
        if ":" not in released:
            stand_in = _MovedModule(f"{_CORE}.{released}")
            stand_in.__spec__ = ModuleSpec(stand_in.__name__, loader=None)
            sys.modules[stand_in.__name__] = stand_in


def keep_old_names(module: str) -> None:
    """Make the old names work in a module that is still at its released path. Call this on the module's last line."""
    namespace = vars(sys.modules[module])
    for path in ALIASES:
        released_module, _, old_name = path.partition(":")
        if released_module == _within_core(module):
            namespace[old_name] = getattr(*_locate(released_module, old_name))
            if "__all__" in namespace:
                namespace["__all__"].append(old_name)
