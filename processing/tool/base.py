"""The base of every algorithm: keys for choices, clear errors, and outputs that appear only when all went well."""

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
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ...geodesy.messages import GeodesyError, mark, tr
from ..base.log import Cancelled, Log
from ..base.main_thread import on_main_thread
from ..outputs.columns import Column
from ..outputs.styling import PendingStyle, apply_styles
from . import choices
from .capture import capture_inputs, is_opened_by_us, raster_in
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
ICONS = Path(__file__).parents[1] / "presentation" / "icons"


class Tool(QgsProcessingAlgorithm):
    """A subclass sets the constants, lists its parameters in `define` and does its work in `execute`."""

    ID = TITLE = HELP = ""
    GROUP = ""
    """The tool's group in the toolbox, a key of `GROUPS`."""
    KEYWORDS = ""
    """Search words in both languages, apart by commas, so that either finds the tool in any locale."""
    COLUMNS: ClassVar[Mapping[str, Sequence[Column]]] = {}
    """The columns that each output adds, in their order."""
    PRESELECT: ClassVar[Mapping[str, Sequence[str]]] = {}
    """By input, the kinds of layer to preselect, each as its columns' roles, `points` or `shapes`, apart by spaces."""
    TAKES_RASTER = False
    """Whether a script may give a raster as INPUT, which is then read as its outline."""
    EVERY_LAYER = False
    """Whether a file that is given by its path is opened with all its layers."""

    def define(self) -> Iterable[Parameter | QgsProcessingOutputDefinition]:
        raise NotImplementedError

    def execute(self, job: Job) -> None:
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
        for item in self.define():
            if item.name() == "REPORT":  # the Results Viewer lists it by this
                item.setDescription(tr("Report: {tool}", tool=self.displayName()))
            if isinstance(item, Parameter):
                self.addParameter(item)
            else:
                self.addOutput(item)
        if self.parameterDefinition("REJECTED"):
            self.addOutput(QgsProcessingOutputNumber("REJECTED_COUNT", tr("Number of rejected rows")))

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """QGIS asks this just before it builds its own dialog, and never for a model, a batch or a script."""
        preselect(self, self.PRESELECT)

    def validateInputCrs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> bool:
        """Each tool brings its inputs to one system itself."""
        return True

    def preprocessParameters(self, parameters: dict[str, Any]) -> dict[str, Any]:
        forget_unchosen_encodings(parameters)
        return parameters

    def _with_positions(self, parameters: dict[str, Any]) -> dict[str, Any]:
        return parameters | {
            definition.name(): choices.position_of(definition, parameters[definition.name()])
            for definition in self.parameterDefinitions()
            if definition.name() in parameters and choices.keys_of(definition)
        }

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        try:
            checked = self._with_positions(parameters)
        except GeodesyError as error:
            return False, str(error)
        for definition in self.parameterDefinitions():
            value = checked.get(definition.name())
            is_raster = self.TAKES_RASTER and definition.name() == "INPUT" and raster_in(value, context) is not None
            if definition.type() == "source" and (is_raster or is_opened_by_us(value, context)):
                checked[definition.name()] = QgsVectorLayer("None", "", "memory")
        return super().checkParameterValues(checked, context)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        self._inputs = on_main_thread(lambda: capture_inputs(self, parameters, context, self.EVERY_LAYER), context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        self._styles: list[PendingStyle] = []
        inputs = self._inputs
        self._inputs = {}
        log = Log(feedback, partial(with_labels, self))
        try:
            with Job(self, self._with_positions(parameters), context, log, inputs) as job:
                self.execute(job)
        except Cancelled:
            return {}
        except GeodesyError as error:
            problem = str(error)
        except MemoryError:
            problem = tr("There is not enough memory. Close other programs, or process the data in parts.")
        except OSError as error:
            problem = tr("A file could not be read or written: {error}. Check the folder and the disk.", error=error)
        else:
            self._styles = job.outputs.styles
            return job.results
        # Raised here, the error carries no traceback of its cause into the user's log.
        raise QgsProcessingException(with_labels(self, problem))

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        results = self._styles
        self._styles = []
        if results:
            on_main_thread(lambda: apply_styles(Log(feedback), results, context), context)
        return {}
