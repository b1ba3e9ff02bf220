"""An output is written in a hidden folder beside its place, and moved there only if the whole run succeeds."""

from __future__ import annotations

import os
import shutil
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal

from ...geodesy.messages import GeodesyError, tr
from ..gdal_calls import attempt

# Files that describe the old content of an output, and would mislead about the new.
_STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")
_STALE_SHAPEFILE_SUFFIXES = (".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")


def write_failure(name: str, detail: object) -> GeodesyError:
    return GeodesyError(
        tr(
            "{name} could not be written: {detail}. Check the disk, or choose another file or format.",
            name=name,
            detail=detail,
        )
    )


class Place(NamedTuple):
    """A file, or one table of a GeoPackage."""

    path: Path
    table: str = ""

    def __str__(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    def overlaps(self, other: Place) -> bool:
        first, second = self.path, other.path
        if {first.suffix.lower(), second.suffix.lower()} == {".shp", ".dbf"}:
            second = second.with_suffix(first.suffix)
        same = first.samefile(second) if first.exists() and second.exists() else first.resolve() == second.resolve()
        return same and (not (self.table and other.table) or self.table.lower() == other.table.lower())


class Stage:
    """Write to `path`."""

    def __init__(self, name: str, place: Place) -> None:
        self._name, self._place = name, place
        self._folder = place.path.parent / f".korea-geodesy-{os.urandom(6).hex()}"
        self._folder.mkdir()
        self.path = self._folder / place.path.name

    def check_room(self) -> None:
        """Most drivers cannot report a write that fails as they close. If one did, its file cannot grow now either."""
        try:
            for path in self._folder.iterdir():
                with path.open("ab") as stream:
                    size = stream.tell()
                    stream.write(bytes(8192))
                os.truncate(path, size)
        except OSError as error:
            raise write_failure(self._name, error.strerror) from None

    def publish(self) -> None:
        final, table = self._place
        if table:
            mode = "overwrite" if final.exists() else None
            # One transaction, so the old table stays if this fails.
            options = {"format": "GPKG", "accessMode": mode, "layerName": table, "options": ["-ds_transaction"]}
            if attempt(gdal.VectorTranslate, str(final), str(self.path), **options) is None:
                raise write_failure(self._name, gdal.GetLastErrorMsg())
            return
        stale = [Path(f"{final}{ending}") for ending in _STALE_ENDINGS]
        stale += [final.with_suffix(suffix) for suffix in _STALE_SHAPEFILE_SUFFIXES if final.suffix.lower() == ".shp"]
        written = sorted(self._folder.iterdir(), key=lambda path: path != self.path)
        try:
            for path in written:
                path.replace(final.parent / path.name)
            for path in stale:
                if self._folder / path.name not in written:
                    path.unlink(missing_ok=True)
        except OSError:
            raise GeodesyError(
                tr("{file} could not be replaced. Close it in QGIS or Excel, or choose another file.", file=final)
            ) from None

    def discard(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)
