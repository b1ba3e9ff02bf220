"""Parameters, made the same way for every tool. Each maker translates its title and help."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...geodesy.messages import tr
from ..inputs.roles import column_title, field_parameter
from .choices import system_options

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
ANY_TABLE = QgsProcessing.SourceType.TypeVector
_ANY = (-sys.float_info.max, sys.float_info.max)
FROM_ZERO = (0, sys.float_info.max)


def described(parameter: Parameter, help_text: str, advanced: bool = False) -> Parameter:
    parameter.setDescription(tr(parameter.description()))
    parameter.setHelp(tr(help_text))
    if advanced:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def table(name: str, title: str, help_text: str, optional: bool = False, advanced: bool = False) -> Parameter:
    parameter = QgsProcessingParameterFeatureSource(name, title, [ANY_TABLE], optional=optional)
    return described(parameter, help_text, advanced)


def layer(name: str, title: str, help_text: str, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterFeatureSource(name, title, [ANY_GEOMETRY], optional=optional), help_text)


def file(name: str, title: str, help_text: str, patterns: str, optional: bool = False) -> Parameter:
    file_filter = f"{tr(title)} ({patterns});;{tr('All files')} (*)"
    return described(QgsProcessingParameterFile(name, title, fileFilter=file_filter, optional=optional), help_text)


def raster(name: str, title: str, help_text: str, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterRasterLayer(name, title, optional=optional), help_text)


def choice(
    name: str, title: str, help_text: str, options: dict[str, str], default: str | None = "", advanced: bool = False
) -> Parameter:
    """`options` maps keys to titles. The default is the first unless named; None makes a script choose."""
    position = None if default is None else list(options).index(default) if default else 0
    parameter = QgsProcessingParameterEnum(name, title, list(options.values()), defaultValue=position)
    parameter.setMetadata({"keys": list(options)})
    return described(parameter, help_text, advanced)


def system(
    name: str, title: str, help_text: str, options: dict[str, str], default: str = "", advanced: bool = False
) -> Iterator[Parameter]:
    """A choice of system, and the CRS that its option `other` stands for."""
    yield choice(name, title, help_text, options, default, advanced)
    crs = QgsProcessingParameterCrs(f"{name}_CRS", tr("{title}: another CRS", title=tr(title)), optional=True)
    yield described(crs, tr("Used when “Another CRS” is chosen."), advanced=True)


def source() -> Iterator[Parameter]:
    return system(
        "SOURCE",
        "Source system",
        "What the coordinates are in. A table has no CRS, so choose one. A choice here overrides a wrong label.",
        system_options("layer", "other"),
    )


def source_unit(title: str = "", help_text: str = "") -> Parameter:
    """It is among the advanced ones unless it is given a title."""
    units = {"metre": tr("Metres"), "gan": tr("간 (20/11 m)")}
    help_text = help_text or tr("Coordinates on the old local origins are often in 간.")
    return choice("SOURCE_UNIT", title or tr("Unit of the source"), help_text, units, advanced=not title)


def columns(parent: str, *roles: str, prefix: str = "", owner: str = "", advanced: bool = True) -> Iterator[Parameter]:
    """An optional field parameter for each role. `owner` tells apart the columns of a second table."""
    for role in roles:
        title = tr("{column} column", column=column_title(role))
        field = QgsProcessingParameterField(
            field_parameter(role, prefix), f"{owner}: {title}" if owner else title, None, parent, optional=True
        )
        if role in ("north", "east"):
            help_text = tr("Leave empty to use the geometry, or else the column that its header names.")
        else:
            help_text = tr("Leave empty to find it by its header, such as “{header}”.", header=role)
        yield described(field, help_text, advanced)


def target(options: dict[str, str], default: str) -> Iterator[Parameter]:
    return system("TARGET", "Target system", "The system to convert to.", options, default)


def geographic_datum(help_text: str, advanced: bool = False) -> Parameter:
    options = system_options("auto", keep=lambda entry: not entry.is_plane)
    return choice("GEOGRAPHIC", "Datum of latitude and longitude", help_text, options, advanced=advanced)


def packed() -> Parameter:
    return flag(
        "PACKED", "Angles are packed as DD.MMSS", "Read 37.30155 as 37°30′15.5″. This is never guessed.", advanced=True
    )


def positions(parent: str = "INPUT", advanced: bool = True) -> Iterator[Parameter]:
    """All that tells where a table's rows are."""
    yield from source()
    yield from columns(parent, "north", "east", "zone", advanced=advanced)
    yield packed()


def number(
    name: str, title: str, help_text: str, default: float | None = None, within: Any = _ANY, advanced: bool = False
) -> Parameter:
    """Optional when it has no default, and whole when its default is an int. `within` is its least and most."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if isinstance(default, int) else kinds.Double
    parameter = QgsProcessingParameterNumber(name, title, kind, default, default is None, *within)
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return described(parameter, help_text, advanced)


def text(name: str, title: str, help_text: str, default: Any = None, advanced: bool = False) -> Parameter:
    return described(QgsProcessingParameterString(name, title, default, optional=default is None), help_text, advanced)


def flag(name: str, title: str, help_text: str, advanced: bool = False) -> Parameter:
    return described(QgsProcessingParameterBoolean(name, title, False), help_text, advanced)


def grid(extent_help: str) -> Iterator[Parameter]:
    """The extent and cell size of an output raster."""
    yield described(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True), extent_help, advanced=True)
    yield number("CELL_SIZE", "Cell size (arc minutes)", "One minute is about 1.8 km.", 1.0, (0.001, 600), True)


def layer_output(name: str, title: str, help_text: str, kind: Any = POINTS, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterFeatureSink(name, title, kind, optional=optional), help_text)


def raster_output(name: str, title: str, help_text: str, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterRasterDestination(name, title, optional=optional), help_text)


def fit_residuals() -> Parameter:
    help_text = tr("Observed minus fitted, and leave-one-out errors, at each point.")
    return layer_output("RESIDUALS", "Residuals", help_text, optional=True)


def rejected() -> Parameter:
    help_text = tr("Rows that could not be used, each with its reason. It is loaded only if there are any.")
    return layer_output("REJECTED", "Rejected rows", help_text, ANY_TABLE, optional=True)


def sheet(help_text: str) -> Parameter:
    parameter = QgsProcessingParameterFileDestination("SHEET", tr("Sheets to hand in"), "Excel (*.xlsx)", optional=True)
    return described(parameter, help_text)


def report() -> Parameter:
    parameter = QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=True)
    return described(parameter, tr("One HTML file with the inputs, method and results, ready to print."))
