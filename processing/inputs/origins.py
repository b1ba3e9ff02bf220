"""The record of where an input comes from, and reading the files that lie beside it or in its ZIP."""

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

_SMALL_BLOCK_BYTES = 1 << 16
_LARGE_BLOCK_BYTES = 1 << 22
# A .dbf file starts with 32 bytes, of which bytes 8 and 9 give the offset of the first record. Then come 32 bytes for
# each field, of which the first 11 are its name, padded with zeros.
_DBF_RECORDS_OFFSET = slice(8, 10)
_DBF_ENTRY_BYTES = 32
_DBF_NAME_BYTES = 11


class Input(NamedTuple):
    """Where one input of a run comes from. It is captured on the main thread, and any thread may then use it."""

    title: str
    """The name of the layer or file, for messages."""
    path: Path | None
    """The file on disk, if there is one."""
    crs: QgsCoordinateReferenceSystem
    """Invalid if the input has no CRS."""
    source: Any = None
    """QGIS's feature source, or for a raster the text by which GDAL opens it. None if we read `path` ourselves."""
    sheet: str = ""
    """The sheet of a workbook or the table of a GeoPackage; empty if none is named."""
    shown_names: tuple[str, ...] = ()
    """The field names that QGIS shows, which may be garbled."""
    settings: Mapping[str, str] = MappingProxyType({})
    """What the user set for a delimited text layer, by the provider's keys, such as “delimiter” and “xField”."""
    selection: frozenset[int] | None = None
    """For a file that we read ourselves, the feature ids of the selected or filtered rows. None means all rows."""
    provider: str = ""
    """The key of the layer's data provider, such as “ogr”."""
    is_whole_package: bool = False
    """Whether the layer is a GeoPackage table with no edit, filter or selection, so that SQLite gives the same rows."""
    key_columns: tuple[int, ...] = ()
    """The indexes of the primary key's columns."""
    encoding: str = ""
    """The encoding that a shapefile was found to have, and is read in; empty if that is left to QGIS."""
    states_its_type: bool = True
    """False if the file leaves the geometry type open, as drawings and KML do."""
    layers: tuple[Sublayer, ...] = ()
    """The file's layers that have rows, with this input's own first. Empty if the user named a layer."""
    siblings: tuple[Input, ...] = ()
    """The file's other layers that have geometry of their own, opened only for a tool that takes them all."""
    shapefile: str = ""
    """GDAL's path to the .shp or .dbf, which may lie in a ZIP; empty for other formats."""
    member: str = ""
    """GDAL's path to a text file or workbook inside the ZIP at `path`; empty for any other input."""
    is_drawing: bool = False
    """Whether the layer comes from a DXF file."""
    is_raster: bool = False
    """Whether the input is a raster rather than a table."""


def _blocks(name: str, size: int) -> Iterator[bytes]:
    """Yield a file's content in blocks of `size` bytes, or nothing if it is missing. It may lie in a ZIP."""
    stream = attempt(gdal.VSIFOpenL, name, "rb")
    if stream is None:
        return
    try:
        while block := gdal.VSIFReadL(1, size, stream):
            yield bytes(block)
    finally:
        gdal.VSIFCloseL(stream)


def read_sidecar(shapefile: str, suffix: str, block_size: int = _SMALL_BLOCK_BYTES) -> Iterator[bytes]:
    """Yield the content of one of a shapefile's files, such as its ".prj", in blocks. The suffix may be in capitals.

    Nothing is yielded if that file is missing or `shapefile` is empty.
    """
    stem = shapefile[: -len(".shp")]
    names = [stem + suffix, stem + suffix.upper()] if shapefile else []
    existing_name = next((name for name in names if attempt(gdal.VSIStatL, name)), "")
    return _blocks(existing_name, block_size)


def unpack_member(origin: Input, check_cancel: Callable[[], None]) -> Path:
    """Copy an input out of its ZIP into a temporary file, and return that file's path. QGIS deletes it on exit."""
    path = Path(QgsProcessingUtils.generateTempFilename("table")).with_name(origin.title)
    with path.open("wb") as stream:
        for block in _blocks(origin.member, _LARGE_BLOCK_BYTES):
            check_cancel()
            stream.write(block)
    return path


def _dbf_text_sample(shapefile: str) -> bytes:
    """Return bytes from which to judge a .dbf's encoding: its first block that is not all ASCII, or else its last.

    Of the file's binary header, only the field names are included.
    """
    blocks = read_sidecar(shapefile, ".dbf", _LARGE_BLOCK_BYTES)
    first_block = next(blocks, b"")
    records_start = int.from_bytes(first_block[_DBF_RECORDS_OFFSET], "little")
    field_names = [
        first_block[start : start + _DBF_NAME_BYTES].partition(b"\0")[0]
        for start in range(_DBF_ENTRY_BYTES, records_start, _DBF_ENTRY_BYTES)
    ]
    sample = b" ".join(field_names) + first_block[records_start:]
    while sample.isascii() and (block := next(blocks, b"")):
        sample = block
    return sample


def _decoding_errors(text: bytes, encoding: str) -> int:
    return text.decode(encoding, "replace").count("\ufffd")


def dbf_encoding(shapefile: str) -> str:
    """Return the encoding to read a shapefile's attributes in, "CP949" or "UTF-8"; empty to leave it to QGIS.

    The encoding is judged from the content of the .dbf. If the .cpg file declares an encoding, that is left to QGIS,
    with one exception: a .cpg that declares UTF-8 is overruled if the content is CP949.
    """
    declaration = b"".join(read_sidecar(shapefile, ".cpg")).upper()
    declares_utf8 = b"8" in declaration.partition(b"UTF")[2]
    if declaration and not declares_utf8:
        return ""
    sample = _dbf_text_sample(shapefile)
    # Fields are cut at a byte count, often inside a letter, so a few errors prove nothing.
    utf8_errors = _decoding_errors(sample, "utf-8")
    cp949_errors = _decoding_errors(sample, "cp949")
    if utf8_errors > 2 * cp949_errors:
        return "CP949"
    if cp949_errors > 2 * utf8_errors and not declaration:
        return "UTF-8"
    return ""
