"""The formats of vector files: how each is opened for writing, and how much text it holds.

A format is known by the suffix of its file, in lower case and with the dot.
"""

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
SPREADSHEET = (".xlsx", ".ods")
NO_SHAPES = (*TEXT, ".dbf", *SPREADSHEET)
"""The formats that hold no geometry."""
ONE_KIND_OF_SHAPE = (".shp", ".gdb")
"""The formats that cannot mix points, lines and polygons in one layer."""

_SHAPEFILE_NAME_BYTES = 10
_MAPINFO_NAME_BYTES = 31
_VALUE_BYTES = 254  # in both shapefiles and MapInfo
_SHEET_NAME_LENGTH = 31  # as Excel counts, in units of UTF-16, which are two bytes each
_FORBIDDEN_IN_SHEET_NAME = re.compile(r"[\[\]:*?/\\]")
_DRIVERS = {".mif": "MapInfo MIF", ".tsv": "CSV"}


def _driver(suffix: str) -> str:
    """Return the name of the driver that writes a format, or an empty string if there is none."""
    return _DRIVERS.get(suffix.lower()) or str(QgsVectorFileWriter.driverForExtension(suffix))


def is_known(suffix: str) -> bool:
    """Return whether a suffix, in any case, is that of a vector format that can be written."""
    return bool(suffix and _driver(suffix))


class TextLimits(NamedTuple):
    """How much text a format holds. The defaults mean UTF-8 with no limit."""

    encoding: str = "UTF-8"
    """The encoding that its text is written in."""
    name_bytes: int = 0
    """The most bytes that a column's name may have. Zero if there is no limit."""
    value_bytes: int = 0
    """The most bytes that a value may have. Zero if there is no limit."""

    def _fitted(self, text: str, most_bytes: int) -> str:
        """Return as many whole letters as fit in `most_bytes`, or all of them if that is zero."""
        encoded = text.encode(self.encoding, "replace")
        if most_bytes:
            encoded = encoded[:most_bytes]
        return encoded.decode(self.encoding, "ignore")

    def name(self, text: str, suffix: str = "") -> str:
        """Return as much of a column's name as fits, followed by the whole of a `suffix` such as "_1"."""
        most_bytes = self.name_bytes - len(suffix) if self.name_bytes else 0
        return self._fitted(text, most_bytes) + suffix

    def value(self, text: str) -> str:
        """Return as much of a value as fits, with ? for each letter that the encoding lacks."""
        return self._fitted(text, self.value_bytes)


def _standard_encoding_name(encoding: str) -> str:
    """Return an encoding's name in a spelling that Qt, Python and a shapefile's .cpg all understand.

    Raises a refusal if Python does not know the encoding.
    """
    if "949" in encoding:  # Qt has four names for CP949
        return "CP949"
    try:
        return "UTF-8" if codecs.lookup(encoding).name == "utf-8" else encoding
    except LookupError:
        raise refusal(
            "The encoding {encoding} cannot be written. Choose UTF-8 or windows-949.", encoding=encoding
        ) from None


def text_limits(suffix: str, chosen_encoding: str, names: Sequence[str], values: Iterable[str]) -> TextLimits:
    """Return the encoding in which an output is to be written, and the room that it has for text.

    Only CSV, shapefiles and MapInfo have a choice of encoding; the rest are in UTF-8. `chosen_encoding` is the user's,
    or empty. If it is empty, a shapefile or a MapInfo file gets whichever of UTF-8 and CP949 loses least of the column
    `names` and text `values`: a Korean syllable takes three bytes in UTF-8 and two in CP949, but CP949 lacks letters
    such as é.
    """
    if suffix in TEXT:
        return TextLimits(encoding=_standard_encoding_name(chosen_encoding or "UTF-8"))
    if suffix in SHAPEFILE:
        name_bytes = _SHAPEFILE_NAME_BYTES
        encodings = ["UTF-8", "CP949"]
    elif suffix in MAPINFO:
        name_bytes = _MAPINFO_NAME_BYTES
        encodings = ["CP949", "UTF-8"]  # CP949 is preferred, because MapInfo itself needs a code page
    else:
        return TextLimits()
    if chosen_encoding:
        encoding = _standard_encoding_name(chosen_encoding)
        return TextLimits(encoding=encoding, name_bytes=name_bytes, value_bytes=_VALUE_BYTES)
    candidates = [
        TextLimits(encoding=encoding, name_bytes=name_bytes, value_bytes=_VALUE_BYTES) for encoding in encodings
    ]
    return _least_lossy(candidates, names, values)


def _least_lossy(candidates: Sequence[TextLimits], names: Sequence[str], values: Iterable[str]) -> TextLimits:
    """Return the candidate that loses fewest letters of the values.

    In a tie it is the one that loses fewest letters of the column names, and then the one that is listed first.
    """
    lost_from_values = dict.fromkeys(candidates, 0)
    for text in filterfalse(str.isascii, values):  # ASCII fares the same in every encoding
        for limits in candidates:
            lost_from_values[limits] += _letters_lost(text, limits.value(text))

    def letters_lost(limits: TextLimits) -> tuple[int, int]:
        lost_from_names = sum(_letters_lost(name, limits.name(name)) for name in names)
        return lost_from_values[limits], lost_from_names

    return min(candidates, key=letters_lost)


def _letters_lost(text: str, fitted: str) -> int:
    """Return how many letters of a text were cut off, or turned into ?, when it was `fitted` to a format."""
    if fitted == text:
        return 0
    return len(text) - len(fitted) + fitted.count("?")


def _layer_options(suffix: str, encoding: str) -> list[str]:
    """Return GDAL's layer creation options for a format."""
    if suffix in TEXT:
        options = []
        if encoding == "UTF-8":
            options.append("WRITE_BOM=YES")  # the byte order mark lets Excel read Korean text in UTF-8
        if suffix == ".tsv":
            options.append("SEPARATOR=TAB")
        return options
    if suffix in MAPINFO:
        return [] if encoding == "UTF-8" else [f"ENCODING={encoding}"]
    if suffix == ".gpkg":
        return ["SPATIAL_INDEX=NO"]  # `geopackages.finish` adds the index later, where it can be cancelled
    return list(QgsVectorFileWriter.defaultLayerOptions(_driver(suffix)))


def sheet_name(stem: str) -> str:
    """Return a file's stem as the name of a sheet. Excel calls a workbook damaged if a name breaks its rules."""
    words = _FORBIDDEN_IN_SHEET_NAME.sub(" ", stem).split()
    encoded = " ".join(words).encode("utf-16-le")
    shortened = encoded[: 2 * _SHEET_NAME_LENGTH].decode("utf-16-le", "ignore")
    name = shortened.strip("' ")
    if name.lower() in ("", "history"):  # Excel keeps the name History for itself
        return "Sheet1"
    return name


def open_writer(
    path: Path,
    fields: QgsFields,
    wkb_type: QgsWkbTypes.Type,
    crs: QgsCoordinateReferenceSystem,
    encoding: str,
    transformations: QgsCoordinateTransformContext,
) -> QgsVectorFileWriter:
    """Create a file in the format that its suffix names, and return QGIS's writer for it.

    QGIS may not give the file exactly this name, so call `written_file` once the writer has been deleted. Raises
    `WriteError` if the file cannot be created.
    """
    suffix = path.suffix.lower()
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = _driver(suffix)
    options.layerOptions = _layer_options(suffix, encoding)
    if suffix in SPREADSHEET:
        options.layerName = sheet_name(path.stem)
    if suffix in MAPINFO:
        options.fileEncoding = "UTF-8"  # GDAL recodes the text, as the layer options tell it to
        options.datasourceOptions = []
    else:
        options.fileEncoding = encoding
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(_driver(suffix))
    target = path.with_suffix(".shp") if suffix == ".dbf" else path  # a .dbf is written as a shapefile without shapes
    writer = QgsVectorFileWriter.create(str(target), fields, wkb_type, crs, transformations, options)
    if writer.hasError():
        raise WriteError(writer.errorMessage())
    return writer


def written_file(path: Path) -> Path:
    """Return the file that `open_writer` wrote when it was asked for `path`.

    That is `path` itself, except for a shapefile without shapes, which is just its .dbf. If a driver has several
    suffixes, QGIS adds the first to a name that ends in another, as in a.tsv.csv. Such a file is renamed to `path`.
    """
    if path.exists():
        return path
    if path.suffix.lower() in SHAPEFILE:
        return path.with_suffix(".dbf")
    for written in list(path.parent.iterdir()):
        if written.stem == path.name:
            written.rename(path)
    return path
