"""Where an input comes from, as plain values that any thread may use."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ..base.layer_files import existing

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


def _sibling(path: Path, suffix: str) -> Path | None:
    return existing(str(path.with_suffix(suffix))) or existing(str(path.with_suffix(suffix.upper())))


def dbf_encoding(path: Path) -> str:
    """CP949 or UTF-8 for a shapefile that declares nothing, or wrongly declares UTF-8; empty to leave it alone."""
    table, declaration = _sibling(path, ".dbf"), _sibling(path, ".cpg")
    if table is None or (declaration and b"8" not in declaration.read_bytes().upper().partition(b"UTF")[2]):
        return ""
    with table.open("rb") as stream:
        header = stream.read(int.from_bytes(stream.read(32)[8:10], "little") - 32)
        text = b" ".join(header[at : at + 11].partition(b"\0")[0] for at in range(0, len(header), 32)) + stream.read(
            1 << 22
        )
        while text.isascii() and (more := stream.read(1 << 22)):
            text = more
    # Fields are cut at a byte count, often inside a letter, so a few errors prove nothing.
    utf8, cp949 = (text.decode(encoding, "replace").count("\ufffd") for encoding in ("utf-8", "cp949"))
    return "CP949" if utf8 > 2 * cp949 else "UTF-8" if cp949 > 2 * utf8 and not declaration else ""
