"""Drop-down options. Each has a key, which scripts may pass in place of its position."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from ...geodesy.catalogue import CATALOGUE
from ...geodesy.messages import GeodesyError, mark, tr
from ...geodesy.systems import Family, SystemOrFamily

_SPECIAL = {
    "layer": mark("The layer's own CRS"),
    "other": mark("Another CRS (set it under Advanced)"),
    "none": mark("None"),
    "auto": mark("Automatic"),
}


def system_options(*special: str, keep: Callable[[SystemOrFamily], bool] = bool) -> dict[str, str]:
    """Keys and titles: the special choices, then the catalogue's entries that `keep` accepts."""
    return {key: tr(_SPECIAL[key]) for key in special} | {
        key: entry.title for key, entry in CATALOGUE.items() if keep(entry)
    }


def is_single(entry: SystemOrFamily) -> bool:
    return not isinstance(entry, Family)


def is_single_plane(entry: SystemOrFamily) -> bool:
    return is_single(entry) and entry.is_plane


def keys_of(definition: QgsProcessingParameterDefinition) -> list[str]:
    """Empty unless the parameter is a choice."""
    return list(definition.metadata().get("keys", ()))


def position_of(definition: QgsProcessingParameterDefinition, value: Any) -> Any:
    """The position for a key or a bare EPSG code. Anything that is neither text nor a number is left to QGIS."""
    if not isinstance(value, (str, int)):
        return value
    keys = keys_of(definition)
    text = str(value).strip().lower()
    for position, key in enumerate(keys):
        if key.lower() in (text, f"epsg:{text}") or text == str(position):
            return position
    if not text:
        return definition.defaultValue()
    hint = (
        " " + tr("For any other CRS, choose “other” and set {name}_CRS.", name=definition.name())
        if "other" in keys
        else ""
    )
    raise GeodesyError(
        tr(
            "“{value}” is not a choice of {name}. Use one of: {keys}.",
            value=value,
            name=definition.name(),
            keys=", ".join(keys),
        )
        + hint
    )
