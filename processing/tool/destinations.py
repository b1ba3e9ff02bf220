"""Turning the values of a tool's output parameters into `Destination` records, which say where each output goes."""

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

# A provider's prefix such as memory: (a Windows drive has one letter), a GDAL virtual file, or a temporary output.
_NOT_A_FILE = re.compile(r"[A-Za-z_]{2,}:|/vsi|TEMPORARY_OUTPUT$")
# A table of a GeoPackage, as the dialog writes it and as a layer's source does.
_DIALOG_TABLE = re.compile(r"""ogr:dbname='(?P<file>.*\.gpkg)' table="(?P<table>[^"]*)".*""", re.IGNORECASE)
_SOURCE_TABLE = re.compile(r"(?P<file>.*\.gpkg)\|layername=(?P<table>.*)", re.IGNORECASE)


def _unescaped(path: str) -> str:
    """Return a GeoPackage's path without the backslashes that the dialog puts before each backslash and apostrophe.

    A script may give the path unescaped. It is then left alone, so that a network path keeps its two backslashes.
    """
    is_escaped = re.fullmatch(r"(?:[^\\]|\\['\\])*", path)
    return re.sub(r"\\(['\\])", r"\1", path) if is_escaped else path


def _place(text: str, definition: Any) -> Place | None:
    """Return the file, and the table in it, that an output's value names; None if it names no file.

    A name without a usable suffix gets the default one of the parameter `definition`.
    """
    if match := _DIALOG_TABLE.fullmatch(text):
        return Place(Path(_unescaped(match["file"])), match["table"])
    if match := _SOURCE_TABLE.fullmatch(text):
        return Place(Path(match["file"]), match["table"])
    if _NOT_A_FILE.match(text):
        return None
    suffix = Path(text).suffix
    has_format = is_known(suffix) if definition.type() == "sink" else bool(suffix)
    return Place(Path(text if has_format else f"{text}.{definition.defaultFileExtension()}"))


def _is_unchosen(encoding: str) -> bool:
    """Return whether an encoding is only QGIS's default, rather than the user's choice.

    Until the user chooses one, QGIS 3.44 on Linux and macOS fills in UTF-8 where 3.22 says “System”.
    """
    return encoding.upper() == "UTF-8" and QgsSettings().value("Processing/encoding", "System") == "System"


def forget_unchosen_encodings(parameters: dict[str, Any]) -> None:
    """Reset to “System”, in place, the encoding of each output for which the user did not choose one.

    The dialog states an encoding for every output, whether or not the user chose it.
    """
    for value in parameters.values():
        is_layer = isinstance(value, QgsProcessingOutputLayerDefinition)
        if is_layer and _is_unchosen(value.createOptions.get("fileEncoding") or ""):
            value.createOptions = value.createOptions | {"fileEncoding": "System"}


def wanted_destinations(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> Iterator[Destination]:
    """Yield the destination of each output that the user has not skipped."""
    default_encoding = "" if _is_unchosen(context.defaultEncoding()) else context.defaultEncoding()
    for definition in tool.destinationParameterDefinitions():
        name = definition.name()
        value = parameters.get(name)
        has_options = isinstance(value, QgsProcessingOutputLayerDefinition)
        output: Any = value if has_options else QgsProcessingOutputLayerDefinition()
        text = plain_value(output.sink if has_options else value, context)
        if is_null(text) or text == "":
            continue
        # Calling either method gives the output's path. For a layer, it also has QGIS load the result if that is
        # wanted.
        claim = tool.parameterAsFileOutput if definition.type() == "fileDestination" else tool.parameterAsOutputLayer
        encoding = output.createOptions.get("fileEncoding") or default_encoding
        yield Destination(
            name=name,
            claim=partial(claim, parameters, name, context),
            open_sink=partial(tool.parameterAsSink, parameters, name, context),
            place=_place(str(text), definition),
            is_temporary=str(text).startswith(("TEMPORARY_OUTPUT", "memory:")),
            is_appended=output.useRemapping(),
            encoding="" if encoding.lower() == "system" else encoding,
            is_loaded=output.destinationProject is not None,
        )
