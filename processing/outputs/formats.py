"""File formats: how each is opened for writing, and how much text it holds."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterable, Sequence
from itertools import filterfalse
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFields,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...geodesy.messages import refusal
from .sinks import WriteError

SHAPEFILE = (".shp", ".dbf")
MAPINFO = (".tab", ".mif")
TEXT = (".csv", ".tsv")
NO_SHAPES = (*TEXT, ".dbf", ".xlsx", ".ods")
ONE_KIND_OF_SHAPE = (".shp", ".gdb")
_SHEET_NAME_LENGTH = 31  # as Excel counts, in UTF-16
_DRIVERS = {".mif": "MapInfo MIF", ".tsv": "CSV"}


def _driver(suffix: str) -> str:
    return _DRIVERS.get(suffix.lower()) or str(QgsVectorFileWriter.driverForExtension(suffix))


def is_known(suffix: str) -> bool:
    return bool(suffix and _driver(suffix))


class TextLimits(NamedTuple):
    """A format's encoding, and the bytes that it has for a name and for a value; zero for any number."""

    encoding: str = "UTF-8"
    name_bytes: int = 0
    value_bytes: int = 0

    def _fitted(self, text: str, most: int) -> str:
        return text.encode(self.encoding, "replace")[: most or None].decode(self.encoding, "ignore")

    def name(self, text: str, suffix: str = "") -> str:
        """As much of a name as fits before the suffix."""
        return self._fitted(text, self.name_bytes and self.name_bytes - len(suffix)) + suffix

    def value(self, text: str) -> str:
        """As much of a value as fits, with ? for a letter that the encoding lacks."""
        return self._fitted(text, self.value_bytes)


def _usual_name(encoding: str) -> str:
    """Qt has four names for CP949. This is the one that Python and a .cpg understand too."""
    if "949" in encoding:
        return "CP949"
    try:
        return "UTF-8" if codecs.lookup(encoding).name == "utf-8" else encoding
    except LookupError:
        raise refusal(
            "The encoding {encoding} cannot be written. Choose UTF-8 or windows-949.", encoding=encoding
        ) from None


def text_limits(suffix: str, chosen: str, names: Sequence[str], values: Iterable[str]) -> TextLimits:
    """The `chosen` encoding where a format has a choice; else the one that loses least of the values, then names.

    A Korean syllable takes three bytes in UTF-8 and two in CP949, but CP949 lacks letters such as é.
    """
    if suffix in TEXT:
        return TextLimits(_usual_name(chosen or "UTF-8"))
    if suffix not in SHAPEFILE + MAPINFO:
        return TextLimits()
    usual = ("UTF-8", "CP949") if suffix in SHAPEFILE else ("CP949", "UTF-8")  # MapInfo itself needs a code page
    encodings = [_usual_name(chosen)] if chosen else usual
    candidates = [TextLimits(encoding, 10 if suffix in SHAPEFILE else 31, 254) for encoding in encodings]
    spoiled = dict.fromkeys(candidates, 0)
    for text in () if chosen else filterfalse(str.isascii, values):
        for limits in candidates:
            spoiled[limits] += _letters_lost(text, limits.value(text))

    def loss(limits: TextLimits) -> tuple[int, int]:
        return spoiled[limits], sum(_letters_lost(name, limits.name(name)) for name in names)

    return min(candidates, key=loss)


def _letters_lost(text: str, fitted: str) -> int:
    return 0 if fitted == text else len(text) - len(fitted) + fitted.count("?")


def _layer_options(suffix: str, encoding: str) -> list[str]:
    if suffix in TEXT:  # the mark lets Excel read Korean text in UTF-8
        return ["WRITE_BOM=YES"] * (encoding == "UTF-8") + ["SEPARATOR=TAB"] * (suffix == ".tsv")
    if suffix in MAPINFO:
        return [] if encoding == "UTF-8" else [f"ENCODING={encoding}"]
    if suffix == ".gpkg":
        return ["SPATIAL_INDEX=NO"]
    return list(QgsVectorFileWriter.defaultLayerOptions(_driver(suffix)))


def sheet_name(stem: str) -> str:
    """A file's stem as the name of a sheet. Excel calls a workbook damaged if a name breaks its rules."""
    name = " ".join(re.sub(r"[\[\]:*?/\\]", " ", stem).split())
    fitted = name.encode("utf-16-le")[: 2 * _SHEET_NAME_LENGTH].decode("utf-16-le", "ignore").strip("' ")
    return fitted if fitted.lower() not in ("", "history") else "Sheet1"


def open_writer(
    path: Path,
    fields: QgsFields,
    wkb_type: QgsWkbTypes.Type,
    crs: QgsCoordinateReferenceSystem,
    encoding: str,
    transformations: QgsCoordinateTransformContext,
) -> QgsVectorFileWriter:
    """A new file. Call `written_file` once the writer is gone."""
    suffix = path.suffix.lower()
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = _driver(suffix)
    if suffix in (".xlsx", ".ods"):
        options.layerName = sheet_name(path.stem)
    options.fileEncoding = "UTF-8" if suffix in MAPINFO else encoding  # there, GDAL recodes
    options.layerOptions = _layer_options(suffix, encoding)
    options.datasourceOptions = [] if suffix in MAPINFO else QgsVectorFileWriter.defaultDatasetOptions(_driver(suffix))
    target = path.with_suffix(".shp") if suffix == ".dbf" else path
    writer = QgsVectorFileWriter.create(str(target), fields, wkb_type, crs, transformations, options)
    if writer.hasError():
        raise WriteError(writer.errorMessage())
    return writer


def written_file(path: Path) -> Path:
    """QGIS adds a driver's first suffix to a name that has its second. A shapefile without shapes is just its .dbf."""
    if path.exists():
        return path
    if path.suffix.lower() in SHAPEFILE:
        return path.with_suffix(".dbf")
    for written in list(path.parent.iterdir()):
        if written.stem == path.name:
            written.rename(path)
    return path
