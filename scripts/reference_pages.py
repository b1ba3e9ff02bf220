"""Writes the pages of the manual that come from the provider and the catalogue."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

import bootstrap
from qgis.core import QgsApplication

_GENERATED = "<!-- Written by scripts/generate. Change the source, not this page. -->"


def _parameter(parameter: Any) -> str:
    keys = list(parameter.metadata().get("keys", ()))
    default = parameter.defaultValue()
    text = parameter.help()
    if keys:
        systems = import_module("korea_geodesy.geodesy.catalogue").CATALOGUE
        default = keys[default]
        listed = [f"`{key}`" for key in keys if len(keys) <= 8 or key not in systems]
        text += f" Keys: {', '.join(listed + ['those of the [catalogue](catalogue.md)'] * (len(keys) > 8))}."
    optional = parameter.flags() & type(parameter).Flag.FlagOptional
    shown = "optional" if optional else "required" if default is None else f"`{default}`"
    return f"| `{parameter.name()}` | {parameter.description()} | {shown} | {text} |"


def _tools() -> Iterator[str]:
    tools = [
        QgsApplication.processingRegistry().algorithmById(f"koreageodesy:{tool.ID}")
        for tool in import_module("korea_geodesy.processing.provider").TOOLS
    ]
    yield f"{_GENERATED}\n# Tools\n"
    yield "Each id follows `koreageodesy:`. A choice takes its key as text in scripts and on the command line."
    yield "[Tables](tables.md) explains how inputs are read, and [columns](columns.md) what the outputs hold.\n"
    yield from (f"- {tool.group()}: [{tool.displayName()}](#{tool.name()})" for tool in tools)
    for tool in tools:
        yield f"\n## {tool.name()}\n\n**{tool.displayName()}.** " + tool.shortHelpString().replace("\n", "\n\n")
        parameters = tool.parameterDefinitions()
        # The column parameters all work alike, so they are only listed.
        columns = [parameter for parameter in parameters if parameter.type() == "field"]
        others = [parameter for parameter in parameters if parameter not in columns]
        if others:
            yield "\n| Parameter | Label | Default | Meaning |\n|---|---|---|---|"
            yield from map(_parameter, others)
        if columns:
            names = ", ".join(f"`{column.name()}`" for column in columns)
            yield f"\nColumns, found by their headers unless named: {names}."
        values = [output for output in tool.outputDefinitions() if not tool.parameterDefinition(output.name())]
        if values:
            yield f"\nAlso returns: {'; '.join(f'`{output.name()}`, {output.description()}' for output in values)}."
    yield "\n## Expression functions\n\nAngles may be numbers, or text in any usual spelling. NULL gives NULL.\n"
    yield "| Function | Meaning | Example |\n|---|---|---|"
    for function in import_module("korea_geodesy.plugin.expressions").FUNCTIONS:
        yield f"| `{function.name}({', '.join(function.arguments)})` | {function.summary} | `{function.example}` |"


def _columns() -> Iterator[str]:
    yield f"{_GENERATED}\n# Output columns\n"
    yield "The input's columns come first. If one clashes with ours, ours keeps the name and the input's gets a suffix"
    yield "such as `_1`. So does a `fid` that is not a key, in a GeoPackage. One that does not apply is left out.\n"
    yield "The attribute table shows each title, in the user's language, and the decimals given here. The stored value"
    yield "is not rounded, unless it is edited. Rows in equal rows out plus `REJECTED`; if no row is usable the run"
    yield "fails. [Outputs](outputs.md) tells what each format holds."
    outputs = {
        f"{tool.ID} {name}": columns
        for tool in import_module("korea_geodesy.processing.provider").TOOLS
        for name, columns in tool.COLUMNS.items()
    }
    outputs["REJECTED"] = [import_module("korea_geodesy.processing.outputs.columns").REASON]
    kinds = {str: "text", int: "whole", bool: "true or false"}
    for name, columns in outputs.items():
        yield f"\n## {name}\n\n| Column | Title | Shown as | Meaning |\n|---|---|---|---|"
        for column in columns:
            shown = kinds.get(column.kind) or f"{column.decimals} decimals"
            yield f"| `{column.name}` | {column.heading} | {shown} | {column.meaning} |"


def _catalogue() -> Iterator[str]:
    catalogue = import_module("korea_geodesy.geodesy.catalogue")
    yield f"{_GENERATED}\n# Catalogue\n"
    yield "[Coordinate systems](systems.md) explains these. Origins are in each system's own datum.\n"
    yield "| Key | Name | Datum | Projection | Origin | Scale | False north, east |\n|---|---|---|---|---|---|---|"
    for key, system in catalogue.SYSTEMS.items():
        grid = system.projection
        details = " | | | "
        if hasattr(grid, "central_meridian"):
            method = "Gauss double" if type(grid).__name__ == "GaussDouble" else "Gauss-Krüger"
            origin = f"{grid.origin_latitude}°N {grid.central_meridian:.10g}°E"
            details = f"{method} | {origin} | {grid.scale_factor:g} | {grid.false_north}, {grid.false_east}"
        yield f"| `{key}` | {system.title.removesuffix(f' ({key})')} | {system.datum.definition} | {details} |"
    yield "\n| Family | Name | Zones |\n|---|---|---|"
    for key, family in catalogue.FAMILIES.items():
        yield f"| `{key}` | {family.series} | {', '.join(member.key for member in family.members)} |"


def pages() -> dict[Path, str]:
    """Each page and its text. The plugin must be running, in English."""
    return {
        bootstrap.ROOT / "docs" / name: "\n".join(lines) + "\n"
        for name, lines in (("tools.md", _tools()), ("columns.md", _columns()), ("catalogue.md", _catalogue()))
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        application = bootstrap.start_qgis(Path(scratch))
        plugin = bootstrap.start_plugin()
        for page, content in pages().items():
            page.write_text(content, encoding="utf-8")
        plugin.unload()
        application.exitQgis()
