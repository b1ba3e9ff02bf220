"""The layers of a file that may hold several: a ZIP, a GeoPackage, the folders of a KML file, a GPX file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, count
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from osgeo import gdal, ogr

from ..base.gdal_calls import attempt

_CONTAINERS = (".gpkg", ".sqlite", ".gdb", ".kml", ".kmz", ".gpx", ".gml")
_IN_A_ZIP = (*_CONTAINERS, ".shp", ".geojson", ".dxf", ".tab", ".mif", ".fgb")
_TABLE_FILES = (".csv", ".tsv", ".txt", ".xlsx", ".xls")
_REPEATS = ("route_points", "track_points")  # GDAL shows a GPX file's lines again as points


class Sublayer(NamedTuple):
    name: str
    source: str
    """As QGIS opens it."""
    is_spatial: bool
    is_repeat: bool = False
    is_table_file: bool = False

    @property
    def is_main(self) -> bool:
        return self.is_spatial and not self.is_repeat


def _korean(name: str) -> str:
    """Korean Windows zips names in CP949 without saying so, and GDAL takes them for CP437."""
    with suppress(UnicodeError):
        return name.encode("cp437").decode("cp949")
    return name


def _layers(file: str) -> Iterator[Sublayer]:
    dataset = attempt(gdal.OpenEx, file, gdal.OF_VECTOR)
    for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())) if dataset else ():
        name = layer.GetName()
        if name != "layer_styles" and attempt(layer.GetNextFeature) is not None:
            repeats = name in _REPEATS and file.lower().endswith(".gpx")
            yield Sublayer(name, f"{file}|layername={name}", layer.GetGeomType() != ogr.wkbNone, repeats)


def _named_apart(layers: list[Sublayer]) -> Iterator[Sublayer]:
    """The folders of a ZIP may each hold a 지적.shp."""
    taken: set[str] = set()
    for layer in layers:
        ending = PurePosixPath(layer.name).suffix if layer.is_table_file else ""
        names = chain([layer.name], (f"{layer.name.removesuffix(ending)}_{number}{ending}" for number in count(2)))
        name = next(name for name in names if name.lower() not in taken)
        taken.add(name.lower())
        yield layer._replace(name=name)


def _zipped(path: Path) -> list[Sublayer]:
    """Text files and workbooks count only where there are no layers, beside which they are the documentation."""
    archive = f"/vsizip/{path.absolute().as_posix()}"
    names = sorted(attempt(gdal.ReadDirRecursive, archive) or (), key=_korean)
    members = [member for member in map(PurePosixPath, names) if "__MACOSX" not in member.parts]
    files = (f"{archive}/{member}" for member in members if member.suffix.lower() in _IN_A_ZIP)
    found = [layer for file in files for layer in _layers(file)] or [
        Sublayer(member.name, f"{archive}/{member}", is_spatial=False, is_table_file=True)
        for member in members
        if member.suffix.lower() in _TABLE_FILES
    ]
    return [layer._replace(name=_korean(layer.name)) for layer in found]


def sublayers(path: Path) -> list[Sublayer]:
    """The layers that are not empty, the main ones first. Nothing for a format that has only ever one."""
    suffix = path.suffix.lower()
    found = _zipped(path) if suffix == ".zip" else _layers(str(path)) if suffix in _CONTAINERS else ()
    return list(_named_apart(sorted(found, key=lambda layer: not layer.is_main)))


def behind_first(source: str, path: Path) -> tuple[Sublayer, ...]:
    """The layers of a file, led by the one that QGIS shows when `source` names none."""
    first = next((_korean(layer.name) for layer in _layers(source)), "")
    return tuple(sorted(sublayers(path), key=lambda layer: layer.name != first))


def shapefile_of(source: str) -> str:
    """GDAL's path to the shapefile of a layer, whose source may name only the ZIP or the folder that holds it."""
    file, *options = source.split("|")
    if file.lower().endswith((".shp", ".dbf")):
        return file
    folder = file if file.startswith("/vsi") or Path(file).is_dir() else f"/vsizip/{file}"
    named = dict(option.partition("=")[::2] for option in options)
    dataset = attempt(gdal.OpenEx, folder, gdal.OF_VECTOR)
    layer = dataset and attempt(dataset.GetLayer, named.get("layername") or int(named.get("layerid", 0)))
    return "" if layer is None else f"{folder}/{layer.GetName()}.shp"
