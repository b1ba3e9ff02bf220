"""`Tool`, the base class of every tool, which adapts it to QGIS's Processing framework."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ...geodesy.messages import GeodesyError, mark, tr
from ..base.log import Cancelled, Log
from ..base.main_thread import on_main_thread
from ..outputs.columns import Column
from ..outputs.styling import PendingStyle, apply_styles
from . import choices
from .capture import capture_inputs, is_left_to_the_run, is_list_for, raster_in
from .destinations import forget_unchosen_encodings
from .job import Job
from .parameters import Parameter
from .preselection import preselect
from .wording import with_labels

GROUPS = {
    "coordinates": mark("Points and tables"),
    "repair": mark("Layers, drawings and rasters"),
    "geoid": mark("Geoid and heights"),
    "gnss": mark("GNSS baselines"),
    "terrestrial": mark("Traverses and levelling"),
    "reference": mark("Zones and reference"),
}
"""The title of each group of the toolbox, by its id. The id is also the name of the group's icon."""
ICONS = Path(__file__).parents[1] / "presentation" / "icons"


class Tool(QgsProcessingAlgorithm):
    """The base class of every tool. algorithms/geoid/compute_deflections.py is a short example.

    A subclass sets the constants below, lists its parameters in `define`, and does its work in `execute`. It does not
    need to override any of QGIS's methods. In return:

    - a script may give a drop-down's option by its key, such as "EPSG:5186", as well as by its position;
    - a GeodesyError reaches the user as a plain message, without a traceback;
    - output files appear only if the whole run succeeds, so a failed or cancelled run leaves earlier results alone.
    """

    ID = ""
    """The name by which scripts and models call the tool, after “koreageodesy:”. It never changes once released."""
    TITLE = ""
    """The name in the toolbox. Write it in English inside `mark`, so that it is translated."""
    HELP = ""
    """The text beside the tool's dialog, also inside `mark`."""
    GROUP = ""
    """The tool's group in the toolbox, a key of `GROUPS`."""
    KEYWORDS = ""
    """Search words, separated by commas. Give English and Korean ones, so that either finds the tool in any locale."""
    COLUMNS: ClassVar[Mapping[str, Sequence[Column]]] = {}
    """The columns that the tool adds to each output layer, in order, by the name of the output."""
    PRESELECT: ClassVar[Mapping[str, Sequence[str]]] = {}
    """The kinds of layer that the dialog preselects for each input, the best first, by the name of the input.

    A kind is a list of requirements, separated by spaces. Each is the role of a column that the layer must have, or
    `points` or `shapes` for its geometry; a leading minus means that it must not have it. For example,
    `("points zone", "north east -dh")` asks for a point layer with a zone column, or failing that for a layer with
    north and east columns and no dh column.
    """
    TAKES_RASTER = False
    """Whether a script may give a raster as INPUT, which is then read as its outline."""
    EVERY_LAYER = False
    """Whether the tool converts all the layers of a file, such as a ZIP, that is given by its path.

    It then gets those that have geometry from `Job.every_layer`.
    """

    def define(self) -> Iterable[Parameter | QgsProcessingOutputDefinition]:
        """Yield the tool's parameters in the order of its dialog, and any outputs that are plain numbers or text.

        Make the parameters with the functions of parameters.py.
        """
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        """Do the tool's work: read the inputs from `job`, call the core, and write the outputs through `job`.

        To stop with a message for the user, raise a `refusal`. This may run on a worker thread, so whatever builds
        a CRS or touches a loaded layer has to go through `on_main_thread`.
        """
        raise NotImplementedError

    def createInstance(self) -> Tool:
        return type(self)()

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.groupId()])

    def shortHelpString(self) -> str:
        return tr(self.HELP)

    def tags(self) -> list[str]:
        return [*self.KEYWORDS.split(","), self.TITLE.lower()]

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.groupId()}.svg")

    def initAlgorithm(self, config: Any = None) -> None:
        """Add what `define` yields. A tool that has a REJECTED output also gets REJECTED_COUNT."""
        for definition in self.define():
            if definition.name() == "REPORT":  # the Results Viewer lists a report by its description
                definition.setDescription(tr("Report: {tool}", tool=self.displayName()))
            if isinstance(definition, Parameter):
                self.addParameter(definition)
            else:
                self.addOutput(definition)
        if self.parameterDefinition("REJECTED"):
            self.addOutput(QgsProcessingOutputNumber("REJECTED_COUNT", tr("Number of rejected rows")))

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """Preselect the input layers, and return None so that QGIS builds its usual dialog.

        QGIS calls this just before it builds the dialog, and never for a model, a batch or a script.
        """
        preselect(self, self.PRESELECT)

    def validateInputCrs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> bool:
        """Accept inputs in different CRSs, since each tool brings its inputs to one system itself."""
        return True

    def preprocessParameters(self, parameters: dict[str, Any]) -> dict[str, Any]:
        forget_unchosen_encodings(parameters)
        return parameters

    def _with_choice_positions(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """Return a copy of the parameters with each choice given by its position, which is all that QGIS accepts."""
        converted = dict(parameters)
        for definition in self.parameterDefinitions():
            name = definition.name()
            if name in parameters and choices.keys_of(definition):
                converted[name] = choices.position_of(definition, parameters[name])
        return converted

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Check the values as QGIS does, but also accept keys for choices, and any file that exists as an input."""
        try:
            checked = self._with_choice_positions(parameters)
        except GeodesyError as error:
            return False, str(error)
        for definition in self.parameterDefinitions():
            value = checked.get(definition.name())
            is_raster = self.TAKES_RASTER and definition.name() == "INPUT" and raster_in(value, context) is not None
            # QGIS might call these inputs “not found”, so it is shown an empty layer in their place.
            is_list = is_list_for(definition, value)
            if definition.type() == "source" and (is_raster or is_list or is_left_to_the_run(value, context)):
                checked[definition.name()] = QgsVectorLayer("None", "", "memory")
            elif definition.type() == "raster" and is_left_to_the_run(value, context):
                checked[definition.name()] = QgsRasterLayer()
        return super().checkParameterValues(checked, context)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Record on the main thread where each input comes from, for `processAlgorithm` to use on any thread."""
        self._inputs = on_main_thread(lambda: capture_inputs(self, parameters, context, self.EVERY_LAYER), context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """Run `execute` and return its results, which are empty if it was cancelled.

        A refusal, a lack of memory or a file error reaches the user as a plain message.
        """
        self._styles: list[PendingStyle] = []
        inputs = self._inputs
        self._inputs = {}
        log = Log(feedback, reword=partial(with_labels, self))
        try:
            with Job(self, self._with_choice_positions(parameters), context, log, inputs) as job:
                self.execute(job)
        except Cancelled:
            return {}
        except GeodesyError as error:
            message = str(error)
        except MemoryError:
            message = tr("There is not enough memory. Close other programs, or process the data in parts.")
        except OSError as error:
            message = tr("A file could not be read or written: {error}. Check the folder and the disk.", error=error)
        else:
            self._styles = job.outputs.styles
            return job.results
        # Raised here, the error carries no traceback of its cause into the user's log.
        raise QgsProcessingException(with_labels(self, message))

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """Style the output layers, on the main thread."""
        styles = self._styles
        self._styles = []
        if styles:
            on_main_thread(lambda: apply_styles(Log(feedback), styles, context), context)
        return {}
