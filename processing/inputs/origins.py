"""Where an input comes from, as plain values that any thread may use."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils

from ..base.gdal_calls import attempt
from .sublayers import Sublayer

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".prn", ".psv", ".asc", ".xyz", "")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")


class Input(NamedTuple):
    """A table is read from `path` by our own reader when `source` is None, and through QGIS otherwise."""

    title: str
    path: Path | None
    crs: QgsCoordinateReferenceSystem
    source: Any = None
    sheet: str = ""
    shown_names: tuple[str, ...] = ()
    """The field names that QGIS shows, which may be garbled."""
    settings: Mapping[str, str] = MappingProxyType({})
    """What the user set for a delimited text layer, by the provider's keys."""
    selection: frozenset[int] | None = None
    """The feature ids of a file's rows to use, when they are selected or filtered."""
    provider: str = ""
    is_whole_package: bool = False
    """The layer is a GeoPackage table just as it is saved."""
    key_columns: tuple[int, ...] = ()
    encoding: str = ""
    """Set when the layer was opened again in its right encoding."""
    states_its_type: bool = True
    """False if the file leaves the geometry type open, as drawings and KML do."""
    layers: tuple[Sublayer, ...] = ()
    """All the layers of the file, this one first, if the user named none."""
    siblings: tuple[Input, ...] = ()
    """The file's other main layers, opened for a tool that takes them all."""
    shapefile: str = ""
    """GDAL's path to the .shp or .dbf, which may lie in a ZIP."""
    member: str = ""
    """GDAL's path to a text file or workbook inside the ZIP at `path`."""
    is_drawing: bool = False
    is_raster: bool = False
    """Then `source` is the text by which GDAL opens it."""


def _blocks(name: str, size: int) -> Iterator[bytes]:
    """A file in a folder or in a ZIP. Nothing if it is missing."""
    stream = attempt(gdal.VSIFOpenL, name, "rb")
    if stream is None:
        return
    try:
        while block := gdal.VSIFReadL(1, size, stream):
            yield bytes(block)
    finally:
        gdal.VSIFCloseL(stream)


def sidecar(shapefile: str, suffix: str, size: int = 1 << 16) -> Iterator[bytes]:
    names = [shapefile[:-4] + ending for ending in (suffix, suffix.upper())] if shapefile else []
    return _blocks(next((name for name in names if attempt(gdal.VSIStatL, name)), ""), size)


def unpacked(origin: Input, check_cancel: Callable[[], None]) -> Path:
    """A temporary copy of a ZIP's member. QGIS removes it on closing."""
    path = Path(QgsProcessingUtils.generateTempFilename("table")).with_name(origin.title)
    with path.open("wb") as stream:
        for block in _blocks(origin.member, 1 << 22):
            check_cancel()
            stream.write(block)
    return path


def dbf_encoding(shapefile: str) -> str:
    """CP949 or UTF-8 for a shapefile that declares nothing, or wrongly declares UTF-8; empty to leave it alone."""
    declaration = b"".join(sidecar(shapefile, ".cpg")).upper()
    if declaration and b"8" not in declaration.partition(b"UTF")[2]:
        return ""
    blocks = sidecar(shapefile, ".dbf", 1 << 22)
    first = next(blocks, b"")
    start = int.from_bytes(first[8:10], "little")
    text = b" ".join(first[at : at + 11].partition(b"\0")[0] for at in range(32, start, 32)) + first[start:]
    while text.isascii() and (more := next(blocks, b"")):
        text = more
    # Fields are cut at a byte count, often inside a letter, so a few errors prove nothing.
    utf8, cp949 = (text.decode(encoding, "replace").count("\ufffd") for encoding in ("utf-8", "cp949"))
    return "CP949" if utf8 > 2 * cp949 else "UTF-8" if cp949 > 2 * utf8 and not declaration else ""
