"""An output column, declared once. Here are those that several groups of tools share; the others stand with their tool.

A declaration gives the field, its alias and format in the attribute table, a report's heading, and docs/columns.md.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...geodesy.messages import mark, tr
from ..presentation.report import TableColumn


class Column(NamedTuple):
    """`name` is stored, and fits a shapefile. `decimals` are only shown. `meaning` is for the manual."""

    name: str
    kind: type
    title: str
    unit: str = ""
    decimals: int | None = None
    meaning: str = ""

    @property
    def heading(self) -> str:
        return f"{tr(self.title)} ({self.unit})" if self.unit else tr(self.title)

    def reported(self, values: Any) -> TableColumn:
        return TableColumn(self.heading, values, self.decimals)

    def reported_in_mm(self, metres: Any) -> TableColumn:
        return self._replace(unit="mm", decimals=1).reported(1000 * metres)


def number(name: str, title: str, unit: str, decimals: int, meaning: str = "") -> Column:
    return Column(name, float, title, unit, decimals, meaning)


def metres(name: str, title: str, meaning: str = "", decimals: int = 3) -> Column:
    return number(name, title, "m", decimals, meaning)


def text(name: str, title: str, meaning: str = "") -> Column:
    return Column(name, str, title, meaning=meaning)


def flag(name: str, title: str, meaning: str = "") -> Column:
    return Column(name, bool, title, meaning=meaning)


def present(layer: QgsVectorLayer, columns: Iterable[Column]) -> None:
    """Set each column's alias and decimals on a layer, except where it has an alias already."""
    for column in columns:
        index = layer.fields().indexOf(column.name)
        if index < 0 or layer.attributeAlias(index):
            continue
        layer.setFieldAlias(index, column.heading)
        if column.kind is float:
            limits = {"Precision": column.decimals, "Min": -1e15, "Max": 1e15, "AllowNull": True, "Style": "SpinBox"}
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", limits))


NAME = text("name", mark("Point name"))
NORTH = metres("north", mark("North X"))
EAST = metres("east", mark("East Y"))
LATITUDE = number("lat", mark("Latitude"), "°", 9)
LONGITUDE = number("lon", mark("Longitude"), "°", 9)
LATITUDE_DMS = text("lat_dms", mark("Latitude, DMS"))
LONGITUDE_DMS = text("lon_dms", mark("Longitude, DMS"))
ELLIPSOIDAL_HEIGHT = metres("h_ell", mark("Ellipsoidal height"))
ORTHOMETRIC_HEIGHT = metres("h_ortho", mark("Orthometric height"))
GEOID_HEIGHT = metres("geoid", mark("Geoid height"))
ZONE = text("zone", mark("Zone or origin"), "the key of the system")
NORTH_DIFFERENCE = metres("d_north", mark("North difference"), "listed minus computed")
EAST_DIFFERENCE = metres("d_east", mark("East difference"), "listed minus computed")
OUTLIER = flag("outlier", mark("Outlier"))
REASON = text("reason", mark("Reason"), "the line, column, value and cause")
