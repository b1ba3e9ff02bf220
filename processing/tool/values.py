"""The values of a run's parameters."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProcessingAlgorithm, QgsProcessingContext

from ...geodesy import catalogue
from ...geodesy.areas import Area
from ...geodesy.datums import Datum
from ...geodesy.formats.angles import parse_angle
from ...geodesy.messages import GeodesyError, refusal, tr
from ...geodesy.systems import SystemOrFamily
from ..base.compat import is_null
from ..base.crs import qgis_crs, recognised, warn_of_old_origin
from ..base.log import Log
from ..base.main_thread import on_main_thread
from . import choices


class Values:
    def __init__(
        self, tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, log: Log
    ) -> None:
        self._tool = tool
        self._parameters = parameters
        self.context = context
        self.log = log

    def given(self, name: str) -> bool:
        value = self._parameters.get(name)
        return not (is_null(value) or (isinstance(value, str) and not value.strip()))

    def text(self, name: str) -> str:
        return str(self._tool.parameterAsString(self._parameters, name, self.context)).strip()

    def path(self, name: str) -> Path:
        return Path(self._tool.parameterAsFile(self._parameters, name, self.context))

    def flag(self, name: str) -> bool:
        return bool(self._tool.parameterAsBoolean(self._parameters, name, self.context))

    def number(self, name: str) -> float:
        value = float(self._tool.parameterAsDouble(self._parameters, name, self.context))
        if not math.isfinite(value):
            raise GeodesyError(f"{name}: {tr('not a finite number')}")
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def choice(self, name: str) -> str:
        keys = choices.keys_of(self._tool.parameterDefinition(name))
        key = keys[self._tool.parameterAsEnum(self._parameters, name, self.context)]
        warn_of_old_origin(self.log, key)
        return key

    @property
    def in_gan(self) -> bool:
        return self._tool.parameterDefinition("SOURCE_UNIT") is not None and self.choice("SOURCE_UNIT") == "gan"

    def angle(self, name: str, axis: str) -> float:
        """A latitude or longitude typed in any spelling."""
        try:
            value = parse_angle(self.text(name), axis)
            if not abs(value) <= (90 if axis == "lat" else 180):
                raise refusal("there is no such latitude and longitude.")
        except GeodesyError as error:
            raise GeodesyError(f"{name} “{self.text(name)}”: {error}") from None
        return value

    def _with_crs(self, read: Any, name: str, *target: QgsCoordinateReferenceSystem) -> Any:
        return on_main_thread(lambda: read(self._parameters, name, self.context, *target), self.context)

    def point(self, name: str, wanted: Datum | QgsCoordinateReferenceSystem | None = None) -> QgsPointXY:
        """In degrees on a datum or in a CRS, if it states its own; else as it is written."""
        return self._with_crs(self._tool.parameterAsPoint, name, qgis_crs(wanted))

    def area(self, datum: Datum) -> Area | None:
        """EXTENT in degrees on a datum, if it is given."""
        if not self.given("EXTENT"):
            return None
        box = self._with_crs(self._tool.parameterAsExtent, "EXTENT", qgis_crs(datum))
        return Area(west=box.xMinimum(), south=box.yMinimum(), east=box.xMaximum(), north=box.yMaximum())

    def expression_context(self) -> Any:
        """Call this on the main thread."""
        return self._tool.createExpressionContext(self._parameters, self.context)

    def optional_system(self, name: str) -> SystemOrFamily | None:
        """The system that a parameter names. None for `layer`, `none` and `auto`."""
        words = {"name": name, "crs": f"{name}_CRS"}
        if self.choice(name) != "other":
            if self.given(words["crs"]):
                self.log.warn("{crs} is ignored, because {name} is not “Another CRS”.", **words)
            return catalogue.CATALOGUE.get(self.choice(name))
        crs = self._with_crs(self._tool.parameterAsCrs, words["crs"])
        if not crs.isValid():
            raise refusal("{name} is “Another CRS”, but {crs} is empty. Set it under Advanced.", **words)
        return recognised(self.log, crs, words["crs"], repair=False)

    def system(self, name: str) -> SystemOrFamily:
        """For a parameter whose every option is a system."""
        return self.optional_system(name) or catalogue.find(self.choice(name))

    def source_system(
        self,
        crs: QgsCoordinateReferenceSystem,
        owner: str,
        name: str = "SOURCE",
        fallback: SystemOrFamily | None = None,
    ) -> SystemOrFamily:
        """The chosen system, else the one behind the input's own `crs`, else `fallback`."""
        system = self.optional_system(name) or (recognised(self.log, crs, owner) if crs.isValid() else fallback)
        if system is None:
            raise refusal(
                "{owner} has no CRS. Choose its system in {name}; if you do not know it, run “Identify a layer's "
                "system”.",
                owner=owner,
                name=name,
            )
        system = catalogue.in_gan(system) if self.in_gan else system
        self.log.info("System of {owner}: {system}.", owner=owner, system=system.title)
        return system
