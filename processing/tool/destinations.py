"""From the parameters that name outputs to where each one goes."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsSettings

from ..base.compat import is_null
from ..outputs.destinations import Destination
from ..outputs.formats import is_known
from ..outputs.places import Place
from .capture import plain_value

_NOT_A_FILE = re.compile(r"[A-Za-z_]{2,}:|/vsi|TEMPORARY_OUTPUT$")
_PACKAGE_TABLE = re.compile(r"""ogr:dbname='(.*\.gpkg)' table="([^"]*)".*|(.*\.gpkg)\|layername=(.*)""", re.IGNORECASE)


def _unescaped(path: str) -> str:
    """The dialog doubles each backslash of a GeoPackage's path. A script may not: then a network path stays."""
    is_escaped = re.fullmatch(r"(?:[^\\]|\\['\\])*", path)
    return re.sub(r"\\(['\\])", r"\1", path) if is_escaped else path


def _place(text: str, definition: Any) -> Place | None:
    if table := _PACKAGE_TABLE.fullmatch(text):
        return Place(Path(_unescaped(table[1]) if table[1] else table[3]), table[2] or table[4])
    if _NOT_A_FILE.match(text):
        return None
    suffix = Path(text).suffix
    has_format = is_known(suffix) if definition.type() == "sink" else bool(suffix)
    return Place(Path(text if has_format else f"{text}.{definition.defaultFileExtension()}"))


def _is_unchosen(encoding: str) -> bool:
    """Until the user chooses one, QGIS 3.44 on Linux and macOS fills in UTF-8 where 3.22 says “System”."""
    return encoding.upper() == "UTF-8" and QgsSettings().value("Processing/encoding", "System") == "System"


def forget_unchosen_encodings(parameters: dict[str, Any]) -> None:
    """The dialog states an encoding for every output, whether or not the user chose one."""
    for value in parameters.values():
        is_layer = isinstance(value, QgsProcessingOutputLayerDefinition)
        if is_layer and _is_unchosen(value.createOptions.get("fileEncoding") or ""):
            value.createOptions = value.createOptions | {"fileEncoding": "System"}


def wanted_destinations(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> Iterator[Destination]:
    usual = "" if _is_unchosen(context.defaultEncoding()) else context.defaultEncoding()
    for definition in tool.destinationParameterDefinitions():
        name = definition.name()
        value = parameters.get(name)
        detailed = isinstance(value, QgsProcessingOutputLayerDefinition)
        given: Any = value if detailed else QgsProcessingOutputLayerDefinition()
        text = plain_value(given.sink if detailed else value, context)
        if is_null(text) or text == "":
            continue
        claim = tool.parameterAsFileOutput if definition.type() == "fileDestination" else tool.parameterAsOutputLayer
        encoding = given.createOptions.get("fileEncoding") or usual
        yield Destination(
            name=name,
            claim=partial(claim, parameters, name, context),
            open_sink=partial(tool.parameterAsSink, parameters, name, context),
            place=_place(str(text), definition),
            is_temporary=str(text).startswith(("TEMPORARY_OUTPUT", "memory:")),
            is_appended=given.useRemapping(),
            encoding="" if encoding.lower() == "system" else encoding,
            is_loaded=given.destinationProject is not None,
        )
