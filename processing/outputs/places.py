"""Where an output lies: a file with its companions, or one table of a GeoPackage."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple

# Files that describe a dataset's content. Left from an earlier run, they would mislead about the new one.
_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")
_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".dbf": (".cpg",),
    ".csv": (".csvt",),
    ".gml": (".gfs", ".xsd"),
    ".tab": (".map", ".id", ".ind"),
}


def same_file(first: Path, second: Path) -> bool:
    """`Path.samefile` is true for any two files on some Windows network drives, which number them all alike."""
    if os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second)):
        return True
    try:
        marks = {
            (found.st_ino, found.st_dev, found.st_size, found.st_mtime_ns) for found in map(os.stat, (first, second))
        }
    except OSError:
        return False
    return len(marks) == 1 and marks.pop()[0] != 0


class Place(NamedTuple):
    path: Path
    table: str = ""

    def __str__(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    def files(self) -> list[Path]:
        """The file and every companion that it may have."""
        companions = [self.path.with_suffix(suffix) for suffix in _COMPANIONS.get(self.suffix, ())]
        return [self.path, *companions, *(Path(f"{self.path}{ending}") for ending in _ENDINGS)]

    def overlaps(self, other: Place) -> bool:
        path = (
            other.path.with_suffix(self.path.suffix) if {self.suffix, other.suffix} == {".shp", ".dbf"} else other.path
        )
        apart = self.table and other.table and self.table.lower() != other.table.lower()
        return not apart and same_file(self.path, path)
