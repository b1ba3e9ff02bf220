"""Writes docs/tools.md, docs/columns.md and docs/catalogue.md from the tools' own definitions and the catalogue."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

import bootstrap
from qgis.core import QgsApplication

_GENERATED = "<!-- Written by scripts/generate. Change the source, not this page. -->"
_MAX_KEYS_LISTED = 8  # a longer choice links to the catalogue in place of listing its systems
_COLUMN_KINDS = {str: "text", int: "whole", bool: "true or false"}


def _tool_classes() -> Any:
    return import_module("korea_geodesy.processing.provider").TOOLS


def _list_of_keys(keys: list[str]) -> str:
    """Return the keys of a choice as a list in Markdown."""
    if len(keys) <= _MAX_KEYS_LISTED:
        return ", ".join(f"`{key}`" for key in keys)
    systems = import_module("korea_geodesy.geodesy.catalogue").CATALOGUE
    special_keys = [f"`{key}`" for key in keys if key not in systems]
    return ", ".join([*special_keys, "those of the [catalogue](catalogue.md)"])


def _parameter_row(parameter: Any) -> str:
    """Return a parameter's row of its tool's table."""
    keys = list(parameter.metadata().get("keys", ()))
    default = parameter.defaultValue()
    meaning = parameter.help()
    if keys:
        default = keys[default]
        meaning += f" Keys: {_list_of_keys(keys)}."
    if parameter.flags() & type(parameter).Flag.FlagOptional:
        shown_default = "optional"
    elif default is None:
        shown_default = "required"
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
        yield f"\nColumns, found by their headers unless named: {names}."
    returned = [output for output in tool.outputDefinitions() if not tool.parameterDefinition(output.name())]
    if returned:
        descriptions = "; ".join(f"`{output.name()}`, {output.description()}" for output in returned)
        yield f"\nAlso returns: {descriptions}."


def _tools_page() -> Iterator[str]:
    """Yield the lines of tools.md."""
    registry = QgsApplication.processingRegistry()
    tools = [registry.algorithmById(f"koreageodesy:{tool_class.ID}") for tool_class in _tool_classes()]
    yield f"{_GENERATED}\n# Tools\n"
    yield "Each id follows `koreageodesy:`. A choice takes its key as text in scripts and on the command line."
    yield "[Tables](tables.md) explains how inputs are read, and [columns](columns.md) what the outputs hold.\n"
    for tool in tools:
        yield f"- {tool.group()}: [{tool.displayName()}](#{tool.name()})"
    for tool in tools:
        yield from _tool_section(tool)
    yield "\n## Expression functions\n\nAngles may be numbers, or text in any usual spelling. NULL gives NULL.\n"
    yield "| Function | Meaning | Example |\n|---|---|---|"
    for function in import_module("korea_geodesy.plugin.expressions").FUNCTIONS:
        yield f"| `{function.name}({', '.join(function.arguments)})` | {function.summary} | `{function.example}` |"


def _columns_page() -> Iterator[str]:
    """Yield the lines of columns.md."""
    yield f"{_GENERATED}\n# Output columns\n"
    yield "The input's columns come first. If one clashes with ours, ours keeps the name and the input's gets a suffix"
    yield "such as `_1`. So does a `fid` that is not a key, in a GeoPackage. One that does not apply is left out.\n"
    yield "The attribute table shows each title, in the user's language, and the decimals given here. The stored value"
    yield "is not rounded, unless it is edited. Rows in equal rows out plus `REJECTED`; if no row is usable the run"
    yield "fails. [Outputs](outputs.md) tells what each format holds."
    outputs = {f"{tool.ID} {name}": columns for tool in _tool_classes() for name, columns in tool.COLUMNS.items()}
    outputs["REJECTED"] = [import_module("korea_geodesy.processing.outputs.columns").REASON]
    for name, columns in outputs.items():
        yield f"\n## {name}\n\n| Column | Title | Shown as | Meaning |\n|---|---|---|---|"
        for column in columns:
            shown = _COLUMN_KINDS.get(column.kind, f"{column.decimals} decimals")
            yield f"| `{column.name}` | {column.heading} | {shown} | {column.meaning} |"


def _projection_cells(projection: Any) -> str:
    """Return the catalogue's four cells on a projection. They are empty for a system with no central meridian."""
    if not hasattr(projection, "central_meridian"):
        return " | | | "
    method = "Gauss double" if type(projection).__name__ == "GaussDouble" else "Gauss-Krüger"
    origin = f"{projection.origin_latitude}°N {projection.central_meridian:.10g}°E"
    return f"{method} | {origin} | {projection.scale_factor:g} | {projection.false_north}, {projection.false_east}"


def _catalogue_page() -> Iterator[str]:
    """Yield the lines of catalogue.md."""
    catalogue = import_module("korea_geodesy.geodesy.catalogue")
    yield f"{_GENERATED}\n# Catalogue\n"
    yield "[Coordinate systems](systems.md) explains these. Origins are in each system's own datum.\n"
    yield "| Key | Name | Datum | Projection | Origin | Scale | False north, east |\n|---|---|---|---|---|---|---|"
    for key, system in catalogue.SYSTEMS.items():
        name = system.title.removesuffix(f" ({key})")
        yield f"| `{key}` | {name} | {system.datum.definition} | {_projection_cells(system.projection)} |"
    yield "\n| Family | Name | Zones |\n|---|---|---|"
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
