"""Where an input or an output lies on disk, and whether writing to one place would overwrite another."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple

# A dataset's companions are the files beside it that describe its content. If they were left from an earlier run, they
# would mislead about the new result. Some add an ending to the whole name of any file, as in a.tif.aux.xml.
_COMPANION_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")
# The others belong to one format, and take the place of its suffix.
_COMPANION_SUFFIXES = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".dbf": (".cpg",),
    ".csv": (".csvt",),
    ".gml": (".gfs", ".xsd"),
    ".tab": (".map", ".id", ".ind"),
}


def same_file(first: Path, second: Path) -> bool:
    """Return whether two paths lead to one file, which need not exist yet.

    `Path.samefile` will not do. It compares file numbers (inodes), and some Windows network drives give every file the
    same number. So a file number of zero is not trusted, and the size and the time of change have to agree too.
    """
    if os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second)):
        return True
    try:
        first_status = os.stat(first)
        second_status = os.stat(second)
    except OSError:
        return False
    return first_status.st_ino != 0 and _identity(first_status) == _identity(second_status)


def _identity(status: os.stat_result) -> tuple[int, int, int, int]:
    """Return what tells a file from any other: its number, its device, its size and its time of change."""
    return status.st_ino, status.st_dev, status.st_size, status.st_mtime_ns


class Place(NamedTuple):
    """A whole file, or one table in a file such as a GeoPackage. As a string it is a source that QGIS can open."""

    path: Path
    """The file."""
    table: str = ""
    """The name of the table. Empty for the whole file."""

    def __str__(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    @property
    def suffix(self) -> str:
        """The file's suffix in lower case, such as ".gpkg"."""
        return self.path.suffix.lower()

    def files(self) -> list[Path]:
        """Return the file and every companion that it may have, such as a shapefile's .prj. They need not exist."""
        with_suffix = [self.path.with_suffix(suffix) for suffix in _COMPANION_SUFFIXES.get(self.suffix, ())]
        with_ending = [Path(f"{self.path}{ending}") for ending in _COMPANION_ENDINGS]
        return [self.path, *with_suffix, *with_ending]

    def overlaps(self, other: Place) -> bool:
        """Return whether writing to one of the two places would overwrite the other.

        Two tables of one file do not overlap, but each overlaps the whole file. A .shp overlaps its .dbf.
        """
        other_path = other.path
        if {self.suffix, other.suffix} == {".shp", ".dbf"}:
            other_path = other.path.with_suffix(self.path.suffix)
        if self.table and other.table and self.table.lower() != other.table.lower():
            return False
        return same_file(self.path, other_path)
