"""Declaring the columns that tools add to their outputs.

A column is declared once, with `metres`, `number`, `text` or `flag`, and listed in its tool's `COLUMNS`::

    GEOID_HEIGHT = metres("geoid", mark("Geoid height"))

That one declaration gives the field, its title and decimals in the attribute table, its heading in a report, and its
row in docs/columns.md. The columns at the end of this module are those that several groups of tools share. The others
are declared beside their tool.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...geodesy.messages import mark, tr
from ..presentation.report import TableColumn

_LARGEST_SHOWN = 1e15  # QGIS's Range widget, which sets the decimals that are shown, needs bounds


class Column(NamedTuple):
    """A column that a tool adds to an output layer."""

    name: str
    """The name of the field, and the key of its values in `LayerWriter.write`. A shapefile allows ten letters."""
    kind: type
    """The type of its values: float, int, str or bool."""
    title: str
    """What the user sees in place of the name, in English and without the unit. Wrap it in `mark`, for translation."""
    unit: str = ""
    """The unit that the values are stored in, such as "m" or "°". Empty if they have none."""
    decimals: int | None = None
    """How many decimals the attribute table and a report show; the stored values are not rounded. None for text."""
    meaning: str = ""
    """An explanation for the column's row in the manual. Empty if the title says enough."""

    @property
    def heading(self) -> str:
        """The title in the user's language, with the unit in brackets, as in "North X (m)"."""
        return f"{tr(self.title)} ({self.unit})" if self.unit else tr(self.title)

    def reported(self, values: Any) -> TableColumn:
        """Return the values as a column for `Report.table`, with this column's heading and decimals."""
        return TableColumn(heading=self.heading, values=values, decimals=self.decimals)

    def reported_in_mm(self, metres: Any) -> TableColumn:
        """Return an array of metres as a column for `Report.table` that shows millimetres, to one decimal."""
        return self._replace(unit="mm", decimals=1).reported(1000 * metres)


def number(name: str, title: str, unit: str, decimals: int, meaning: str = "") -> Column:
    """Declare a column of real numbers. The arguments are the fields of `Column`."""
    return Column(name=name, kind=float, title=title, unit=unit, decimals=decimals, meaning=meaning)


def metres(name: str, title: str, meaning: str = "", decimals: int = 3) -> Column:
    """Declare a column of lengths in metres, which by default are shown to the millimetre."""
    return number(name, title, "m", decimals, meaning)


def text(name: str, title: str, meaning: str = "") -> Column:
    """Declare a column of text."""
    return Column(name=name, kind=str, title=title, meaning=meaning)


def flag(name: str, title: str, meaning: str = "") -> Column:
    """Declare a column that is true or false."""
    return Column(name=name, kind=bool, title=title, meaning=meaning)


def set_titles_and_decimals(layer: QgsVectorLayer, columns: Iterable[Column]) -> None:
    """Make a layer's attribute table show each column with its heading and decimals.

    A column that the layer lacks is skipped, and one that has an alias already is left as it is.
    """
    for column in columns:
        index = layer.fields().indexOf(column.name)
        if index < 0 or layer.attributeAlias(index):
            continue
        layer.setFieldAlias(index, column.heading)
        if column.kind is float:
            settings = {
                "Precision": column.decimals,
                "Min": -_LARGEST_SHOWN,
                "Max": _LARGEST_SHOWN,
                "AllowNull": True,
                "Style": "SpinBox",
            }
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", settings))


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
ZONE = text("zone", mark("Zone or origin"), "the key of the zone's plane system")
NORTH_DIFFERENCE = metres("d_north", mark("North difference"), "listed minus computed")
EAST_DIFFERENCE = metres("d_east", mark("East difference"), "listed minus computed")
OUTLIER = flag("outlier", mark("Outlier"))
REASON = text(
    "reason", mark("Reason"), "where the row is in the input, the column and value at fault, and what is wrong"
)
