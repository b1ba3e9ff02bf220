"""The options of drop-down parameters. Each option has a key, which a script may pass in place of its position."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

from ...geodesy.catalogue import CATALOGUE
from ...geodesy.messages import GeodesyError, mark, tr
from ...geodesy.systems import Family, SystemOrFamily

_SPECIAL_OPTIONS = {
    "layer": mark("The layer's own CRS"),
    "other": mark("Another CRS (set it under Advanced)"),
    "none": mark("None"),
    "auto": mark("Automatic"),
}


def system_options(*special: str, keep: Callable[[SystemOrFamily], bool] = bool) -> dict[str, str]:
    """Return the options for a choice of system, as translated titles by key.

    First come the options in `special`, each of which is "layer", "other", "none" or "auto". Then come the catalogue's
    entries for which `keep` is true, which by default is all of them.
    """
    special_options = {key: tr(_SPECIAL_OPTIONS[key]) for key in special}
    catalogue_options = {key: entry.title for key, entry in CATALOGUE.items() if keep(entry)}
    return special_options | catalogue_options


def is_single(entry: SystemOrFamily) -> bool:
    """Return whether a catalogue entry is one system, rather than a family of zones."""
    return not isinstance(entry, Family)


def is_single_plane(entry: SystemOrFamily) -> bool:
    """Return whether a catalogue entry is one system with plane coordinates."""
    return is_single(entry) and entry.is_plane


def keys_of(definition: QgsProcessingParameterDefinition) -> list[str]:
    """Return the keys of a parameter's options, in order; an empty list if it is not a choice."""
    return list(definition.metadata().get("keys", ()))


def position_of(definition: QgsProcessingParameterDefinition, value: Any) -> Any:
    """Return the position of the option that a value names by its key, its bare EPSG code or its position.

    Empty text gives the default. A value that is neither text nor an integer is returned as it is, for QGIS to read.
    Raises GeodesyError if there is no such option.
    """
    if not isinstance(value, (str, int)):
        return value
    keys = keys_of(definition)
    text = str(value).strip().lower()
    for position, key in enumerate(keys):
        if key.lower() in (text, f"epsg:{text}") or text == str(position):
            return position
    if not text:
        return definition.defaultValue()
    message = tr(
        "“{value}” is not a choice of {name}. Use one of: {keys}.",
        value=value,
        name=definition.name(),
        keys=", ".join(keys),
    )
    if "other" in keys:
        message += " " + tr("For any other CRS, choose “other” and set {name}_CRS.", name=definition.name())
    raise GeodesyError(message)
