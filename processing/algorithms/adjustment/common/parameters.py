"""The parameters and outputs that the adjustments' dialogs share.

Names in capitals are those of parameters and outputs. CONTROL is the table of known points, and STATIONS an optional
table of approximate coordinates or heights for the other points.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from .....geodesy.messages import tr
from ....tool import parameters
from ....tool.choices import system_options
from ... import point_lists

EARTH_HEIGHTS = (-500, 9000)
"""The lowest and the highest ground on Earth, in round metres."""


def job_names() -> Iterator[Any]:
    """Yield JOB and SURVEYOR, which head the report and the forms."""
    yield parameters.text("JOB", "Job name", "Printed in the report and the result sheets.", advanced=True)
    yield parameters.text("SURVEYOR", "Surveyor", "Printed in the report and the result sheets.", advanced=True)


def control_columns(*roles: str) -> Iterator[Any]:
    """Yield, for each role, the parameter in which the user chooses that role's column of CONTROL."""
    yield from parameters.columns("CONTROL", *roles, prefix="CONTROL_", owner=tr("Known points"))


def station_columns(table_title: str) -> Iterator[Any]:
    """Yield the parameters that choose the system and the columns of STATIONS, which the dialog calls `table_title`."""
    options = system_options("layer", "other")
    yield from parameters.system("SOURCE", "System of the stations", point_lists.system_help(), options, advanced=True)
    yield from parameters.columns("STATIONS", "name", "north", "east", "zone", "h_ortho", "h_ell", owner=table_title)


def exaggeration() -> Any:
    """Return EXAGGERATION, the factor by which the error ellipses are enlarged on the map."""
    help_text = tr(
        "How many times the error ellipses are enlarged on the map. If empty, the tool chooses a factor that suits "
        "the network."
    )
    return parameters.number("EXAGGERATION", "Ellipse exaggeration", help_text, within=(0, 1e9), advanced=True)


def line_outputs() -> Iterator[Any]:
    """Yield the outputs RESIDUALS and LOOPS of the traverse and levelling tools.

    Their help speaks of a field book and of routes, so the GNSS tool declares its own.
    """
    help_text = tr("Each row of the book, with its residuals and tests.")
    yield parameters.layer_output("RESIDUALS", "Residuals", help_text, parameters.LINES, optional=True)
    help_text = tr("Misclosures of the routes between known points and of the loops, beside their limits.")
    yield parameters.layer_output("LOOPS", "Routes and loops", help_text, parameters.LINES, optional=True)


def ellipses_output() -> Any:
    """Return the output ELLIPSES, the layer of error ellipses."""
    help_text = tr("The 95% error ellipses, enlarged by the factor that the legend states.")
    return parameters.layer_output("ELLIPSES", "Error ellipses", help_text, parameters.POLYGONS, optional=True)


def last_outputs(sheet_help: str) -> Iterator[Any]:
    """Yield the outputs that every adjustment ends with. `sheet_help` says which forms its workbook holds."""
    help_text = tr("How far each known point is from where the observations put it.")
    yield parameters.layer_output("CONTROL_CHECK", "Control check", help_text, optional=True)
    yield QgsProcessingOutputString("SUSPECT_CONTROL", tr("Suspect known points"))
    yield QgsProcessingOutputString("UNCHECKED", tr("Stations that nothing checks"))
    yield parameters.rejected()
    yield parameters.sheet(sheet_help)
    yield parameters.report()
    yield QgsProcessingOutputNumber("DOF", tr("Degrees of freedom"))
    yield QgsProcessingOutputNumber("VTPV", "vᵀPv")
