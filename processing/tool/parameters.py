"""The functions, here called makers, that make the parameters which a tool's `define` yields.

Most take the same first three arguments: `name`, by which scripts and the `Job` know the parameter; `title`, its label
in the dialog; and `help_text`, its tooltip. An `advanced` parameter is folded away under Advanced. A maker that returns
an iterator makes several parameters, so write `yield from` for it.

Give the title and help in English: the maker translates them. They are collected for translation if they are literals
given as the second and third arguments of a call such as `parameters.number(…)`. Any other text needs `tr` or `mark`.
"""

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
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...geodesy.messages import tr
from ..inputs.roles import column_title, field_parameter
from .choices import system_options

# The kinds of geometry that `layer_output` takes.
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
ANY_TABLE = QgsProcessing.SourceType.TypeVector
# Ranges for the `within` of `number`.
_ANY_NUMBER = (-sys.float_info.max, sys.float_info.max)
FROM_ZERO = (0, sys.float_info.max)


def described(parameter: Parameter, help_text: str, advanced: bool = False) -> Parameter:
    """Translate a parameter's title, give it its help, and return it. Use it for a kind that has no maker here."""
    parameter.setDescription(tr(parameter.description()))
    parameter.setHelp(tr(help_text))
    if advanced:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def table(name: str, title: str, help_text: str, optional: bool = False, advanced: bool = False) -> Parameter:
    """Return an input for any table: a layer with or without geometry, a text file or a workbook. See `Job.table`."""
    parameter = QgsProcessingParameterFeatureSource(name, title, [ANY_TABLE], optional=optional)
    return described(parameter, help_text, advanced)


def tables(name: str, title: str, help_text: str) -> Iterator[Parameter]:
    """Yield an input like `table`, and MORE_`name` for further files. Read them all with `Job.origins`.

    QGIS's widget for a table takes only one, hence the second parameter. A script may give `name` a list instead.
    """
    first = table(name, title, help_text)
    first.setMetadata({"takes_list": True})
    yield first
    kind = QgsProcessing.SourceType.TypeFile
    more = QgsProcessingParameterMultipleLayers(f"MORE_{name}", tr("More files"), kind, optional=True)
    yield described(more, tr("Further instruments' files or staff books of the same job."))


def layer(name: str, title: str, help_text: str, optional: bool = False) -> Parameter:
    """Return an input for a vector layer that has geometry. Read it with `Job.table`."""
    return described(QgsProcessingParameterFeatureSource(name, title, [ANY_GEOMETRY], optional=optional), help_text)


def file(name: str, title: str, help_text: str, patterns: str, optional: bool = False) -> Parameter:
    """Return an input for a file. `patterns` filter the file dialog, as in "*.dxf". Read it with `Job.path`."""
    file_filter = f"{tr(title)} ({patterns});;{tr('All files')} (*)"
    return described(QgsProcessingParameterFile(name, title, fileFilter=file_filter, optional=optional), help_text)


def raster(name: str, title: str, help_text: str, optional: bool = False) -> Parameter:
    """Return an input for a raster layer. Read it with `Job.geoid` or `Job.origin`."""
    return described(QgsProcessingParameterRasterLayer(name, title, optional=optional), help_text)


def choice(
    name: str, title: str, help_text: str, options: dict[str, str], default: str | None = "", advanced: bool = False
) -> Parameter:
    """Return a drop-down. `Job.choice` gives the key of the chosen option.

    `options` are translated titles by key. Add new ones only at the end, since saved models store a choice by its
    position. `default` is a key; an empty string means the first option, and None means that a script has to choose.
    """
    if default is None:
        position = None
    elif default:
        position = list(options).index(default)
    else:
        position = 0
    parameter = QgsProcessingParameterEnum(name, title, list(options.values()), defaultValue=position)
    parameter.setMetadata({"keys": list(options)})
    return described(parameter, help_text, advanced)


def system(
    name: str, title: str, help_text: str, options: dict[str, str], default: str = "", advanced: bool = False
) -> Iterator[Parameter]:
    """Yield a drop-down of systems, and the parameter `name`_CRS that its option "other" stands for.

    `options` come from `choices.system_options`. Read the pair with `Job.system` or `Job.optional_system`.
    """
    yield choice(name, title, help_text, options, default, advanced)
    crs = QgsProcessingParameterCrs(f"{name}_CRS", tr("{title}: another CRS", title=tr(title)), optional=True)
    yield described(crs, tr("Used when “Another CRS” is chosen."), advanced=True)


def source() -> Iterator[Parameter]:
    """Yield SOURCE and SOURCE_CRS, the system of the input. Read them with `Job.system_of`."""
    return system(
        "SOURCE",
        "Source system",
        "The coordinate system of the input. A table has no CRS, so choose a system for it. For a layer, a system "
        "chosen here overrides the layer's CRS.",
        system_options("layer", "other"),
    )


def source_unit(title: str = "", help_text: str = "") -> Parameter:
    """Return SOURCE_UNIT, a choice of metres or 간, which `Job.system_of` applies by itself.

    It is an advanced parameter unless it is given a `title`.
    """
    units = {"metre": tr("Metres"), "gan": tr("간 (20/11 m)")}
    help_text = help_text or tr("Coordinates on the old local origins are often in 간 (about 1.818 m).")
    return choice("SOURCE_UNIT", title or tr("Unit of the source"), help_text, units, advanced=not title)


def columns(parent: str, *roles: str, prefix: str = "", owner: str = "", advanced: bool = True) -> Iterator[Parameter]:
    """Yield an optional field parameter for each role, such as NORTH_FIELD, for the input named `parent`.

    The user sets one where a column cannot be found by its header. For a tool's second table, give `prefix` and
    `owner`. `prefix`, such as "CONTROL_", goes before the parameters' names, and must be given to `Job.table` too.
    `owner` is a translated name for that table, and goes before the parameters' titles.
    """
    for role in roles:
        title = tr("{column} column", column=column_title(role))
        field = QgsProcessingParameterField(
            field_parameter(role, prefix), f"{owner}: {title}" if owner else title, None, parent, optional=True
        )
        if role in ("north", "east"):
            help_text = tr(
                "Leave empty to use the geometry or, if there is no geometry, to find the column by its header."
            )
        else:
            help_text = tr("Leave empty to find it by its header, such as “{header}”.", header=role)
        yield described(field, help_text, advanced)


def target(options: dict[str, str], default: str) -> Iterator[Parameter]:
    """Yield TARGET and TARGET_CRS, the system to convert to. The arguments are as in `system`."""
    return system("TARGET", "Target system", "The system to convert to.", options, default)


def geographic_datum(help_text: str, advanced: bool = False) -> Parameter:
    """Return GEOGRAPHIC, a choice of latitude and longitude system or "auto". Read it with `Job.choice`."""
    options = system_options("auto", keep=lambda entry: not entry.is_plane)
    return choice("GEOGRAPHIC", "Datum of latitude and longitude", help_text, options, advanced=advanced)


def packed() -> Parameter:
    """Return PACKED, the checkbox for angles written as DD.MMSS, which `Job.table` applies by itself."""
    return flag(
        "PACKED",
        "Angles are packed as DD.MMSS",
        "Reads 37.30155 as 37°30′15.5″. This notation is never detected automatically.",
        advanced=True,
    )


def positions(parent: str = "INPUT", advanced: bool = True) -> Iterator[Parameter]:
    """Yield the parameters that say how to read the positions of the input `parent`.

    They are SOURCE and SOURCE_CRS, the north, east and zone columns, and PACKED. `advanced` applies to the three
    columns.
    """
    yield from source()
    yield from columns(parent, "north", "east", "zone", advanced=advanced)
    yield packed()


def number(
    name: str,
    title: str,
    help_text: str,
    default: float | None = None,
    within: Any = _ANY_NUMBER,
    advanced: bool = False,
) -> Parameter:
    """Return a number parameter. Read it with `Job.number`, or `Job.optional_number` if it has no default.

    It is optional if `default` is None, and takes only whole numbers if `default` is an int, so write the default as
    1.0, not 1, to allow decimals. `within` is a pair: the least and the greatest value.
    """
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if isinstance(default, int) else kinds.Double
    least, greatest = within
    parameter = QgsProcessingParameterNumber(
        name, title, kind, default, optional=default is None, minValue=least, maxValue=greatest
    )
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return described(parameter, help_text, advanced)


def text(name: str, title: str, help_text: str, default: Any = None, advanced: bool = False) -> Parameter:
    """Return a text parameter, which is optional if `default` is None. Read it with `Job.text`."""
    return described(QgsProcessingParameterString(name, title, default, optional=default is None), help_text, advanced)


def flag(name: str, title: str, help_text: str, advanced: bool = False) -> Parameter:
    """Return a checkbox, which is off by default. Read it with `Job.flag`."""
    return described(QgsProcessingParameterBoolean(name, title, False), help_text, advanced)


def grid(extent_help: str) -> Iterator[Parameter]:
    """Yield EXTENT and CELL_SIZE, in arc minutes, for an output raster. Read the extent with `Job.area`."""
    yield described(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True), extent_help, advanced=True)
    yield number(
        "CELL_SIZE",
        "Cell size (arc minutes)",
        "One minute is about 1.8 km.",
        default=1.0,
        within=(0.001, 600),
        advanced=True,
    )


def layer_output(name: str, title: str, help_text: str, kind: Any = POINTS, optional: bool = False) -> Parameter:
    """Return an output layer. `kind` is its geometry, such as POINTS or LINES. Write it with `Job.layer`."""
    return described(QgsProcessingParameterFeatureSink(name, title, kind, optional=optional), help_text)


def raster_output(name: str, title: str, help_text: str, optional: bool = False) -> Parameter:
    """Return an output raster. Write it with `Job.raster`."""
    return described(QgsProcessingParameterRasterDestination(name, title, optional=optional), help_text)


def fit_residuals() -> Parameter:
    """Return RESIDUALS, the optional layer of a fit's residuals at its points."""
    help_text = tr(
        "Each point with its residual (observed minus fitted) and its leave-one-out error (the residual when that "
        "point is left out of the fit)."
    )
    return layer_output("RESIDUALS", "Residuals", help_text, optional=True)


def rejected() -> Parameter:
    """Return REJECTED, the optional layer of the rows that could not be used. Write it with `Job.rejects`."""
    help_text = tr("Rows that could not be used, each with its reason. It is loaded only if there are any.")
    return layer_output("REJECTED", "Rejected rows", help_text, ANY_TABLE, optional=True)


def sheet(help_text: str) -> Parameter:
    """Return SHEET, the optional Excel workbook of forms to submit. Write it with `Job.write_forms`."""
    parameter = QgsProcessingParameterFileDestination("SHEET", tr("Sheets to hand in"), "Excel (*.xlsx)", optional=True)
    return described(parameter, help_text)


def report() -> Parameter:
    """Return REPORT, the optional HTML report. Write it with `Job.write_report`."""
    parameter = QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=True)
    return described(parameter, tr("One HTML file with the inputs, method and results, ready to print."))
