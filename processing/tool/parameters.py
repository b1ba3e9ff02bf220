"""Parameters, made the same way for every tool."""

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
from qgis.core import (
    QgsProcessingParameterDefinition as Parameter,
)

from ...geodesy.messages import mark, tr
from .choices import system_options

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
ANY_TABLE = QgsProcessing.SourceType.TypeVector

COLUMNS = {
    "north": mark("North (X) or latitude"),
    "east": mark("East (Y) or longitude"),
    "zone": mark("Zone or origin"),
    "name": mark("Point name"),
    "lat": mark("Latitude"),
    "lon": mark("Longitude"),
    "h_ell": mark("Ellipsoidal height"),
    "h_ortho": mark("Orthometric height"),
    "x_ecef": mark("Geocentric X"),
    "y_ecef": mark("Geocentric Y"),
    "z_ecef": mark("Geocentric Z"),
    "xi": mark("Deflection ξ, north (″)"),
    "eta": mark("Deflection η, east (″)"),
    "sigma_xi": mark("Standard deviation of ξ (″)"),
    "sigma_eta": mark("Standard deviation of η (″)"),
    "sigma_h": mark("Standard deviation of the geoid height (m)"),
    "astro_lat": mark("Astronomic latitude"),
    "astro_lon": mark("Astronomic longitude"),
    "astro_az": mark("Astronomic azimuth"),
    "geod_az": mark("Geodetic azimuth"),
    "from": mark("From station"),
    "to": mark("To station"),
    "slope": mark("Slope distance"),
    "from_north": mark("North (X) before"),
    "from_east": mark("East (Y) before"),
    "to_north": mark("North (X) after"),
    "to_east": mark("East (Y) after"),
}


def column_title(role: str) -> str:
    """Roles such as dx and cxy are their own title."""
    return tr(COLUMNS[role]) if role in COLUMNS else role


def field_parameter(role: str, prefix: str = "") -> str:
    return f"{prefix}{role.upper()}_FIELD"


def described(parameter: Parameter, help_text: str, advanced: bool = False) -> Parameter:
    parameter.setHelp(help_text)
    if advanced:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def table(name: str, title: str, help_text: str, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterFeatureSource(name, title, [ANY_TABLE], optional=optional), help_text)


def layer(name: str, title: str, help_text: str, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterFeatureSource(name, title, [ANY_GEOMETRY], optional=optional), help_text)


def file(name: str, title: str, help_text: str, patterns: str) -> Parameter:
    file_filter = f"{title} ({patterns});;{tr('All files')} (*)"
    return described(QgsProcessingParameterFile(name, title, fileFilter=file_filter), help_text)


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
    crs = QgsProcessingParameterCrs(f"{name}_CRS", tr("{title}: another CRS", title=title), optional=True)
    yield described(crs, tr("Used when “Another CRS” is chosen."), advanced=True)


def source() -> Iterator[Parameter]:
    return system(
        "SOURCE",
        tr("Source system"),
        tr("What the coordinates are in. A table has no CRS, so choose one. A choice here overrides a wrong label."),
        system_options("layer", "other"),
    )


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


def packed() -> Parameter:
    return flag(
        "PACKED",
        tr("Angles are packed as DD.MMSS"),
        tr("Read 37.30155 as 37°30′15.5″. This is never guessed."),
        advanced=True,
    )


def positions(parent: str = "INPUT", advanced: bool = True) -> Iterator[Parameter]:
    """All that tells where a table's rows are."""
    yield from source()
    yield from columns(parent, "north", "east", "zone", advanced=advanced)
    yield packed()


def stations() -> Parameter:
    help_text = tr("name, with x_ecef, y_ecef and z_ecef or with lat, lon and h_ell; and perhaps h_ortho.")
    return table("STATIONS", tr("Stations"), help_text)


def station_columns() -> Iterator[Parameter]:
    """All that the GNSS tools may need to read STATIONS."""
    help_text = tr("For stations without geocentric coordinates. By default the layer's CRS, or KGD2002 for a table.")
    yield from system(
        "SOURCE", tr("System of the stations"), help_text, system_options("layer", "other"), advanced=True
    )
    yield from columns("STATIONS", "name", "x_ecef", "y_ecef", "z_ecef", "north", "east", "zone", "h_ell", "h_ortho")
    yield packed()


def number(
    name: str,
    title: str,
    help_text: str,
    default: float | None = None,
    least: float = -sys.float_info.max,
    most: float = sys.float_info.max,
    advanced: bool = False,
) -> Parameter:
    """Optional when it has no default, and whole when its default is an int."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if isinstance(default, int) else kinds.Double
    parameter = QgsProcessingParameterNumber(name, title, kind, default, default is None, least, most)
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return described(parameter, help_text, advanced)


def text(name: str, title: str, help_text: str, default: Any = None, advanced: bool = False) -> Parameter:
    return described(QgsProcessingParameterString(name, title, default, optional=default is None), help_text, advanced)


def flag(name: str, title: str, help_text: str, advanced: bool = False) -> Parameter:
    return described(QgsProcessingParameterBoolean(name, title, False), help_text, advanced)


def grid(extent_help: str) -> Iterator[Parameter]:
    """The extent and cell size of an output raster."""
    yield described(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True), extent_help, advanced=True)
    yield number("CELL_SIZE", tr("Cell size (arc minutes)"), tr("One minute is about 1.8 km."), 1.0, 0.001, 600, True)


def layer_output(name: str, title: str, help_text: str, kind: Any = POINTS, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterFeatureSink(name, title, kind, optional=optional), help_text)


def raster_output(name: str, title: str, help_text: str, optional: bool = False) -> Parameter:
    return described(QgsProcessingParameterRasterDestination(name, title, optional=optional), help_text)


def fit_residuals() -> Parameter:
    help_text = tr("Observed minus fitted, and leave-one-out errors, at each point.")
    return layer_output("RESIDUALS", tr("Residuals"), help_text, optional=True)


def rejected() -> Parameter:
    help_text = tr("Rows that could not be used, each with its reason. It is loaded only if there are any.")
    return layer_output("REJECTED", tr("Rejected rows"), help_text, ANY_TABLE, optional=True)


def report() -> Parameter:
    parameter = QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=True)
    return described(parameter, tr("One HTML file with the inputs, method and results, ready to print."))
