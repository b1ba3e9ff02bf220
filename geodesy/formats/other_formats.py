"""Naming the format of a file that the plugin does not read, and saying what to export instead.

A format is known by the first bytes of its files, or else by their suffix.
"""

from __future__ import annotations

import re
from pathlib import PurePath
from typing import NamedTuple

from ..messages import mark, tr

HEAD_BYTES = 256
"""How many of a file's first bytes tell its format."""

_TO_TABLE = mark("Copy the table into a spreadsheet, and save it as .xlsx or CSV.")
_TO_WORKBOOK = mark("Save it as .xlsx or CSV in the program that made it.")
_TO_LAYER = mark("Export its layers as GeoPackage or shapefile from the program that made it.")
_TO_DXF = mark("Open it in your CAD program, and save it as DXF in text (ASCII) form.")
_TO_UNPACK = mark("Unpack it, and choose the file inside. Of archives, only ZIP is read directly.")
_TO_TRAVERSE = mark("Give it to “Adjust a traverse” or “Import observations”, or export its coordinates as CSV.")
_TO_ADJUSTMENT = mark(
    "Give it to “Adjust a traverse”, “Adjust levelling” or “Import observations”, or export its coordinates as CSV."
)
_TO_JOBXML = mark("Export the job as JobXML or CSV from the controller or the office software.")


class OtherFormat(NamedTuple):
    """A format that the plugin does not read. `title` and `cure` are translated when they are used."""

    title: str
    suffixes: str
    """A pattern for its suffixes, in lower case and without the dot."""
    cure: str
    signature: bytes = b""
    """A pattern for its first bytes; empty if the suffix has to do."""


_FORMATS = (
    OtherFormat("AutoCAD DWG", "dwg", _TO_DXF, rb"AC10[0-9]{2}\x00"),
    OtherFormat("MicroStation DGN", "dgn", _TO_DXF),
    OtherFormat(mark("Hangul (HWP)"), "hwpx?", _TO_TABLE, rb"HWP Document File"),
    OtherFormat("PDF", "pdf", _TO_TABLE, rb"%PDF-"),
    OtherFormat("Word", "docx?", _TO_TABLE),
    OtherFormat(mark("Hancell"), "cell|nxl", _TO_WORKBOOK),
    OtherFormat("Excel XLSB", "xlsb", _TO_WORKBOOK),
    OtherFormat("Apple Numbers", "numbers", _TO_WORKBOOK),
    OtherFormat("Access", "mdb|accdb", _TO_LAYER),
    OtherFormat("ArcGIS", "mxd|aprx|lyrx?|[lm]pkx?", _TO_LAYER),
    OtherFormat(mark("QGIS project"), "qg[sz]", mark("Open the project, and choose one of its layers.")),
    OtherFormat("7-Zip", "7z", _TO_UNPACK, rb"7z\xbc\xaf"),
    OtherFormat("RAR", "rar", _TO_UNPACK, rb"Rar!\x1a"),
    OtherFormat("ALZip", "alz|egg", _TO_UNPACK, rb"ALZ\x01|EGGA\x00"),
    OtherFormat("gzip, tar", "gz|tgz|tar", _TO_UNPACK, rb"\x1f\x8b"),
    OtherFormat(mark("binary digital map"), "nbi|ndb", mark("Download the sheet as NGI, DXF or SHP.")),
    OtherFormat(mark("LAS point cloud"), "la[sz]", mark("Export its points as X Y Z text, or as a raster."), rb"LASF"),
    OtherFormat(
        "RINEX",
        "rnx|crx|[0-9]{2}[odng]",
        mark("Compute the baselines in your GNSS software, and read its export with “Import baselines”."),
        rb".{60}C?RINEX VERS",
    ),
    OtherFormat("Leica GSI", "gsi", _TO_ADJUSTMENT, rb"\*?[14]1[0-9.]{4}[+-]\w{8}(\w{8})? [0-9]{2}[0-9.]{4}[+-]"),
    OtherFormat("Sokkia SDR", "sdr", _TO_TRAVERSE, rb"\x02?\s*00NMSDR"),
    OtherFormat("Topcon GTS", "gt[67]", _TO_TRAVERSE, rb"GTS-700"),
    OtherFormat("Nikon RAW", "", _TO_TRAVERSE, rb"CO,Nikon RAW"),
    OtherFormat("Trimble M5", "m5", _TO_ADJUSTMENT, rb"For[ _]M5\|"),
    OtherFormat("Trimble Job", "job", _TO_JOBXML),
    OtherFormat("Trimble JobXML", "jxl", _TO_TRAVERSE),
    OtherFormat("RW5", "rw5", _TO_TRAVERSE, rb"JB,NM"),
)
# For each kind of file that only accompanies another, a pattern for its suffixes and the main file's.
_MAIN_SUFFIXES = {"shx|prj|cpg|sbn|sbx|qix|qpj": ".shp", "tfw": ".tif", "jgw": ".jpg", "pgw": ".png", "id|map": ".tab"}


def _formats_by_suffix(name: str) -> list[OtherFormat]:
    """Return the formats whose files have the suffix of this file's name."""
    suffix = PurePath(name).suffix[1:].lower()
    return [known for known in _FORMATS if suffix and re.fullmatch(known.suffixes, suffix)]


def instrument_format_by_suffix(name: str) -> str:
    """Return the format that a file's suffix promises, if it is an instrument's format that we read; else ""."""
    return next((known.title for known in _formats_by_suffix(name) if known.cure in (_TO_TRAVERSE, _TO_ADJUSTMENT)), "")


def describe_other_format(name: str, head: bytes) -> str:
    """Return a message on why a file is not read and what to give instead, or an empty string if we do not know it.

    `name` is the file's name, and `head` its first `HEAD_BYTES` bytes.
    """
    suffix = PurePath(name).suffix[1:].lower()
    by_content = [known for known in _FORMATS if known.signature and re.match(known.signature, head)]
    by_suffix = _formats_by_suffix(name)
    if by_content or by_suffix:
        known = (by_content or by_suffix)[0]
        return tr(
            "The format of {file} is {format}, which this tool does not read. {cure}",
            file=name,
            format=tr(known.title),
            cure=tr(known.cure),
        )
    for suffixes, main_suffix in _MAIN_SUFFIXES.items():
        if re.fullmatch(suffixes, suffix):
            main_name = PurePath(name).with_suffix(main_suffix).name
            return tr("{file} only accompanies another file. Choose {main} instead.", file=name, main=main_name)
    return ""
