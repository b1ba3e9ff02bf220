"""Writes docs/tools.md, docs/columns.md and docs/catalogue.md from the tools' own definitions and the catalogue."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

import bootstrap
from qgis.core import QgsApplication

_GENERATED = "<!-- Written by scripts/generate. Change the source, not this page. -->"
_MAX_KEYS_LISTED = 8  # a longer choice links to the catalogue in place of listing its systems
_COLUMN_KINDS = {str: "text", int: "whole number", bool: "true or false"}
_DATUM_NAMES = {
    "EPSG:4737": "KGD2002",
    "EPSG:4326": "WGS 84",
    "EPSG:4162": "Bessel, Korean 1985",
    "EPSG:5132": "Bessel, 1910s longitudes",
}

_TOOLS_OPENING = """\
This page helps you choose a tool and fill in its dialog. [Tables](tables.md) explains how your inputs are read, and
[Output columns](columns.md) what the results hold. The [expression functions](#expression-functions), for the field
calculator, are at the end.
"""

_TOOLS_KEY = """
## How to read this page

Each tool is headed by its id, and has a table with a row for each input, setting and output of its dialog.

- **Label** is what the dialog shows. If you cannot see a label there, open the **Advanced** section.
- **Parameter** is the name used by the log, by scripts and by the rest of this manual.
- **Default** is what the tool uses if you change nothing. *Optional* means that you may leave it empty. *Required*
  means that it needs a value; in the dialog, a required output that you leave empty becomes a temporary one.
- **Choices** are the entries of a drop-down list. Each is followed by its *key*, the short name that scripts use.

Most tools find the columns of your table by their [headers](tables.md#headers). If a tool misses a column or takes the
wrong one, choose the column yourself under **Advanced**. The parameters for this end in `_FIELD`, and are listed below
the tool's table: `NORTH_FIELD`, for example, chooses the column of northings.

In a script or on the command line, put `koreageodesy:` before the id, as in `koreageodesy:reprojectpoints`. Give a
choice by its key, as in `TARGET=EPSG:5186`, and a tick box as true or false.

## Terms

| Term | Meaning |
|---|---|
| CRS | Coordinate reference system: QGIS's term for the coordinate system that a layer is labelled with. |
| KGD2002 | The current national datum (세계측지계). |
| Bessel, Korean 1985 | *Bessel* is the old datum (동경측지계), which has two forms. One keeps the longitudes of the \
1910s survey. The other, *Korean 1985*, adds 10.405″ to them. |
| National shift | The [national datum shift](systems.md#datums) between Bessel and KGD2002, good to about 1 m. |
| Plane system, grid | A system of north (X) and east (Y) coordinates. A *geoid grid* and an *NTv2 grid* are something \
else: files of values at regular intervals. |
| Zone, origin | A zone is the area that one plane system serves. Each has its own projection origin, so result sheets \
name the zone by its origin, such as 중부 (central). |
| Family, All zones | A family is a set of zones that together cover the country. A drop-down list shows it as “All \
zones” and the family's name. Its key, such as `belts-2010`, is in the [table of families](catalogue.md#families). |
| Proposed zones | Eight zones that [a paper by Choi Jae-Hwa](papers.md#choi-plane-coordinates) proposes. They are \
not official, so do not hand in results in them. |
| Old local origins | The eleven [origins of the old small triangulation](systems.md#the-old-origins) (구소삼각). |
| 간 (`gan`) | An old unit of length: 20/11 m, or about 1.818 m. |
| Block | In a local transformation, a part of the district that gets a shift of its own. It has nothing to do with a \
block in a CAD drawing. |
| Known points, control | Points whose coordinates or heights you give to an adjustment. A point is *held* if the \
adjustment uses those values: either *fixed*, so that it cannot move, or *weighted* by its standard deviation. |
| Free network | A network with no known points. The adjustment gives its shape, but not its true position or level. |
| σ, rms, ppm | Standard deviation; root mean square; parts per million (1 ppm is 1 mm in a kilometre). |
| vᵀPv | The weighted sum of the squared residuals. [Adjustment methods](methods-adjustment.md) explains its test. |

The limits of the three adjustments come from the public survey regulation (공공측량 작업규정) and, for angular
misclosures, the cadastral survey rules (지적측량 시행규칙). Many grow with the size of what is checked, and you enter
only the coefficient:

| Tool | What is checked | Limit | Where |
|---|---|---|---|
| Adjust a network | a loop | `LIMIT_LOOP` × √N | N is the number of baselines in the loop |
| Adjust a network | a known point | `LIMIT_CONTROL` + `LIMIT_CONTROL_SIDE` × √N | N is the number of baselines \
between that point and the one fixed point |
| Adjust a traverse | the angles of a route or loop | `LIMIT_ANGLES` × √n | n is the number of angles |
| Adjust a traverse | a route between known points | `LIMIT_ROUTE` + `LIMIT_ROUTE_SIDE` × L × √N | L is its length in \
km, and N the number of its sides |
| Adjust a traverse | a loop | `LIMIT_LOOP` × L × √N | L is its length in km, and N the number of its sides |
| Adjust levelling | a route, a loop, or a run out and back | `LIMIT_ROUTE`, `LIMIT_LOOP` or `LIMIT_REPEAT` × √L | L \
is its length in km, one way |

For example, with a `LIMIT_LOOP` of 10 mm, a traverse loop of 3 km with 4 sides may misclose by 10 × 3 × √4 = 60 mm."""

_FUNCTIONS_OPENING = """
## Expression functions

Use these in the field calculator, in labels, or in any other QGIS expression. An angle may be a number of degrees, or
text such as `'37-30-15.5'`. Give a system by its key in the [catalogue](catalogue.md), or by its EPSG number alone.
Lengths are in metres. If any argument is NULL (an empty cell), the result is NULL.

An argument shown with `=` may be left out, and then has the value shown. To give another value, write only that value,
without the name or the `=`. In an example, the result follows the arrow, and `[0]` takes the first value of an array.
"""

_COLUMNS_OPENING = """\
This page helps you read the attribute table of a result. It has a table for each output to which a tool adds columns,
headed by the tool and the output. [Outputs](outputs.md) tells what each file format can hold.

## How to read this page

- **Column** is the name that is stored in the file, and that you use in expressions.
- **Title** is what QGIS's attribute table shows in place of that name, in your language.
- **Shown as** is the kind of value, or the number of decimals displayed. The stored number is not rounded, unless you
  edit it.
- **Meaning** is empty where the title, or a term below, says it all. A name in capitals is a parameter of the
  [tool](tools.md): “with `GRID`” means that the column is added only if you set `GRID`.

Where a result has a row for each row of your input, your own columns come first. If one has the same name as a column
that the tool adds, yours gets a suffix such as `_1`. In a GeoPackage, your column `fid` is renamed in the same way,
unless it was the input's unique row id. A column that does not apply to your run is left out.

A row that the tool cannot use goes to [Rejected rows](#rejected-rows) instead. If no row is usable, the run fails.

## Terms

| Term | Meaning |
|---|---|
| Key | The short name of a system in the [catalogue](catalogue.md), such as `EPSG:5186`. |
| N, E, U | North, east and up, as in σN and vU. |
| X, Y, Z | Geocentric axes, as in ΔX and σZ. Only “North X” and “East Y” are plane coordinates. |
| σ | Standard deviation. |
| v | Residual of an adjustment: the adjusted value minus the observed value. |
| w | Standardised residual: v divided by its own standard deviation. It is seldom beyond ±3 for a sound observation. \
“Largest w” is the largest in the row, ignoring sign. |
| r | Redundancy number, from 0 to 1: the share of an observation's error that shows in its residual. Near 0, nothing \
checks the observation, so a small residual proves nothing. |
| Outlier | A row that fails the tool's test. Check it for a blunder. |
| Suspect | A known point that disagrees with the observations. Check its coordinates or height. |
| Left out | Computed from a fit to all the other points, which shows how well the fit predicts a new point. |
| Candidate, tied | A candidate is a system and an axis order that **Identify a layer's system** tries. Candidates \
are tied if several fit the evidence, and it cannot tell them apart. |
| Share | The part of the sampled points, from 0 to 1, that a candidate puts in its own zone, or on land. |
| ξ, η | The north and east components of the deflection of the vertical. |
| t − T | The arc-to-chord correction: the grid bearing of the straight line, minus that of the projected geodesic. |
| ppm | Parts per million: 1 ppm is 1 mm in a kilometre. |

[Tools](tools.md#terms) defines the other terms, and [Adjustment methods](methods-adjustment.md) explains the tests."""

_CATALOGUE_OPENING = """\
This page helps you find a coordinate system in the tools' drop-down lists, and check its definition against your data.
For help in choosing one, see [Coordinate systems](systems.md).

## Systems

- **Key** is the short name that the result columns, expressions and scripts use. **Name** is what the lists show.
- **Datum** is KGD2002, the current national datum (세계측지계); WGS 84; or one of the two forms of Bessel, the old
  datum. One form keeps the longitudes of the 1910s survey, and the other, Korean 1985, adds 10.405″ to them.
- **Projection** is Gauss-Krüger (transverse Mercator), or the Gauss double projection (가우스 상사 이중 투영) of
  the 1910s survey and the cadastre. This cell and those after it are empty for latitude and longitude, and for Web
  Mercator.
- **Origin** is the latitude and longitude of the projection's origin, on the system's own datum. “With 10.405″” in a
  name means that the origin lies 10.405″ (0.0028903°) east of the whole degree.
- **Scale** is the scale factor on the central meridian.
- **False north, east** are the coordinates given to the origin. They are in metres, except in `wcongnamul`, whose
  coordinates are metres multiplied by 2.5.

A *belt* is a zone 2° of longitude wide. The eight `proposed-` zones come from
[a paper by Choi Jae-Hwa](papers.md#choi-plane-coordinates), and are not official. The `old-` systems are the
[old local origins](systems.md#the-old-origins) (구소삼각), and are accurate only to some metres.
"""

_FAMILIES_OPENING = """
## Families

A *family* is a set of zones that together cover the country. The drop-down lists show it as “All zones” and the name
below. Choose a family if your points are in several zones. As the source, it needs a column that names each row's
zone. As the target, it converts each point to the zone that the point lies in.
"""


def _tools() -> list[Any]:
    """Return the tools as QGIS has registered them, with their parameters defined."""
    registry = QgsApplication.processingRegistry()
    tool_classes = import_module("korea_geodesy.processing.provider").TOOLS
    return [registry.algorithmById(f"koreageodesy:{tool_class.ID}") for tool_class in tool_classes]


def _choice(key: str, label: str) -> str:
    """Return one entry of a drop-down list in Markdown: its label, and then its key."""
    return f"{label.removesuffix(f' ({key})')} (`{key}`)"


def _list_of_choices(labels_by_key: dict[str, str]) -> str:
    """Return the entries of a drop-down list in Markdown. A long list names only the kinds of system that it offers."""
    if len(labels_by_key) <= _MAX_KEYS_LISTED:
        return "; ".join(_choice(key, label) for key, label in labels_by_key.items())
    catalogue = import_module("korea_geodesy.geodesy.catalogue")
    choices = [_choice(key, label) for key, label in labels_by_key.items() if key not in catalogue.CATALOGUE]
    only_plane = all(system.is_plane for key, system in catalogue.SYSTEMS.items() if key in labels_by_key)
    choices.append(f"a {'plane system' if only_plane else 'system'} of the [catalogue](catalogue.md)")
    if any(key in catalogue.FAMILIES for key in labels_by_key):
        choices.append("All zones of a [family](catalogue.md#families)")
    return "; ".join(choices)


def _parameter_row(parameter: Any) -> str:
    """Return a parameter's row of its tool's table."""
    keys = list(parameter.metadata().get("keys", ()))
    default = parameter.defaultValue()
    meaning = parameter.help()
    if keys:
        default = keys[default]
        meaning += f" Choices: {_list_of_choices(dict(zip(keys, parameter.options())))}."
    if parameter.flags() & type(parameter).Flag.FlagOptional:
        shown_default = "optional"
    elif default is None:
        shown_default = "required"
    elif isinstance(default, bool):
        shown_default = "ticked" if default else "not ticked"
    else:
        shown_default = f"`{default}`"
    return f"| `{parameter.name()}` | {parameter.description()} | {shown_default} | {meaning} |"


def _tool_section(tool: Any) -> Iterator[str]:
    """Yield the lines on one tool: its help, its parameters, and the values that it returns."""
    yield f"\n## {tool.name()}\n\n**{tool.displayName()}.** " + tool.shortHelpString().replace("\n", "\n\n")
    parameters = tool.parameterDefinitions()
    # The column parameters all work alike, so they are only listed.
    columns = [parameter for parameter in parameters if parameter.type() == "field"]
    others = [parameter for parameter in parameters if parameter not in columns]
    if others:
        yield "\n| Parameter | Label | Default | Meaning |\n|---|---|---|---|"
        yield from map(_parameter_row, others)
    if columns:
        names = ", ".join(f"`{column.name()}`" for column in columns)
        yield f"\nTo choose an input column yourself, set: {names}."
    returned = [output for output in tool.outputDefinitions() if not tool.parameterDefinition(output.name())]
    if returned:
        yield "\nThe tool also returns these values, which a model or script can use:\n"
        for output in returned:
            yield f"- `{output.name()}`: {output.description()}"


def _signature(function: Any) -> str:
    """Return how an expression function is called, with the default of each argument that may be left out."""
    required_count = len(function.arguments) - len(function.defaults)
    arguments = list(function.arguments[:required_count])
    for name, default in zip(function.arguments[required_count:], function.defaults):
        literal = str(default).lower() if isinstance(default, bool) else repr(default)
        arguments.append(f"{name}={literal}")
    return f"{function.name}({', '.join(arguments)})"


def _tools_page() -> Iterator[str]:
    """Yield the lines of tools.md."""
    tools = _tools()
    yield f"{_GENERATED}\n# Tools\n"
    yield _TOOLS_OPENING
    for tool in tools:
        yield f"- {tool.group()}: [{tool.displayName()}](#{tool.name()})"
    yield _TOOLS_KEY
    for tool in tools:
        yield from _tool_section(tool)
    yield _FUNCTIONS_OPENING
    yield "| Function | Meaning | Example |\n|---|---|---|"
    for function in import_module("korea_geodesy.plugin.expressions").FUNCTIONS:
        yield f"| `{_signature(function)}` | {function.summary} | `{function.example}` |"


def _column_table(columns: Iterable[Any]) -> Iterator[str]:
    """Yield the lines of the table of one output's columns."""
    yield "| Column | Title | Shown as | Meaning |\n|---|---|---|---|"
    for column in columns:
        decimals = "1 decimal" if column.decimals == 1 else f"{column.decimals} decimals"
        yield f"| `{column.name}` | {column.heading} | {_COLUMN_KINDS.get(column.kind, decimals)} | {column.meaning} |"


def _columns_page() -> Iterator[str]:
    """Yield the lines of columns.md."""
    yield f"{_GENERATED}\n# Output columns\n"
    yield _COLUMNS_OPENING
    for tool in _tools():
        for name, columns in tool.COLUMNS.items():
            yield f"\n## {tool.displayName()}: {tool.parameterDefinition(name).description()} (`{name}`)\n"
            yield from _column_table(columns)
    yield "\n## Rejected rows\n\nThe output `REJECTED` is the same in every tool that has it.\n"
    yield from _column_table([import_module("korea_geodesy.processing.outputs.columns").REASON])


def _projection_cells(projection: Any) -> str:
    """Return the catalogue's four cells on a projection. They are empty for a system with no central meridian."""
    if not hasattr(projection, "central_meridian"):
        return " | | | "
    method = "Gauss double" if type(projection).__name__ == "GaussDouble" else "Gauss-Krüger"
    origin = f"{projection.origin_latitude:.10g}°N {projection.central_meridian:.10g}°E"
    false_origin = f"{projection.false_north:.10g}, {projection.false_east:.10g}"
    return f"{method} | {origin} | {projection.scale_factor:g} | {false_origin}"


def _catalogue_page() -> Iterator[str]:
    """Yield the lines of catalogue.md."""
    catalogue = import_module("korea_geodesy.geodesy.catalogue")
    yield f"{_GENERATED}\n# Catalogue\n"
    yield _CATALOGUE_OPENING
    yield "| Key | Name | Datum | Projection | Origin | Scale | False north, east |\n|---|---|---|---|---|---|---|"
    for key, system in catalogue.SYSTEMS.items():
        name = system.title.removesuffix(f" ({key})")
        yield f"| `{key}` | {name} | {_DATUM_NAMES[system.datum.definition]} | {_projection_cells(system.projection)} |"
    yield _FAMILIES_OPENING
    yield "| Key | Name | Zones |\n|---|---|---|"
    for key, family in catalogue.FAMILIES.items():
        yield f"| `{key}` | {family.series} | {', '.join(member.key for member in family.members)} |"


def pages() -> dict[Path, str]:
    """Return the text of each page, by its path. The plugin must be running, in English."""
    lines_by_name = {"tools.md": _tools_page(), "columns.md": _columns_page(), "catalogue.md": _catalogue_page()}
    return {bootstrap.ROOT / "docs" / name: "\n".join(lines) + "\n" for name, lines in lines_by_name.items()}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        application = bootstrap.start_qgis(Path(scratch))
        plugin = bootstrap.start_plugin()
        for page, content in pages().items():
            page.write_text(content, encoding="utf-8")
        plugin.unload()
        application.exitQgis()
