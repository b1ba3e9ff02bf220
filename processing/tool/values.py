"""`Values`, the part of a `Job` that reads its parameters as plain values and systems."""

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
from ..base.crs import qgis_crs, system_of_crs, warn_of_old_origin
from ..base.log import Log
from ..base.main_thread import on_main_thread
from . import choices


class Values:
    """Reads the parameters of one run. `name` is always the name of a parameter, such as "SOURCE"."""

    def __init__(
        self, tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, log: Log
    ) -> None:
        self._tool = tool
        self._parameters = parameters
        self.context = context
        self.log = log

    def given(self, name: str) -> bool:
        """Return whether a parameter has a value that is not NULL or blank. Its default does not count."""
        value = self._parameters.get(name)
        is_blank = isinstance(value, str) and not value.strip()
        return not (is_null(value) or is_blank)

    def text(self, name: str) -> str:
        """Return a parameter as stripped text; empty if it has no value."""
        return str(self._tool.parameterAsString(self._parameters, name, self.context)).strip()

    def path(self, name: str) -> Path:
        """Return the path that a file parameter gives. The file may not exist."""
        return Path(self._tool.parameterAsFile(self._parameters, name, self.context))

    def flag(self, name: str) -> bool:
        """Return whether a checkbox is ticked."""
        return bool(self._tool.parameterAsBoolean(self._parameters, name, self.context))

    def number(self, name: str) -> float:
        """Return a number parameter as a float. Raises GeodesyError if it is infinite or NaN."""
        value = float(self._tool.parameterAsDouble(self._parameters, name, self.context))
        if not math.isfinite(value):
            raise GeodesyError(f"{name}: {tr('not a finite number')}")
        return value

    def optional_number(self, name: str) -> float | None:
        """Return a number parameter as a float, or None if it was left empty."""
        return self.number(name) if self.given(name) else None

    def choice(self, name: str) -> str:
        """Return the key of the option chosen in a drop-down.

        If the option is a system on an old local origin (구소삼각원점), the log warns of its poor accuracy.
        """
        keys = choices.keys_of(self._tool.parameterDefinition(name))
        key = keys[self._tool.parameterAsEnum(self._parameters, name, self.context)]
        warn_of_old_origin(self.log, key)
        return key

    @property
    def in_gan(self) -> bool:
        """Whether the user said that the source coordinates are in 간 (20/11 m). False without SOURCE_UNIT."""
        return self._tool.parameterDefinition("SOURCE_UNIT") is not None and self.choice("SOURCE_UNIT") == "gan"

    def angle(self, name: str, axis: str) -> float:
        """Return a latitude or longitude, typed in any spelling, in decimal degrees.

        `axis` is "lat" or "lon". Raises GeodesyError if the text is empty, is not an angle, or is out of range.
        """
        limit = 90 if axis == "lat" else 180
        try:
            value = parse_angle(self.text(name), axis)
            if math.isnan(value) or abs(value) > limit:
                raise refusal("there is no such latitude and longitude.")
        except GeodesyError as error:
            raise GeodesyError(f"{name} “{self.text(name)}”: {error}") from None
        return value

    def _read_on_main_thread(self, read: Any, name: str, *target: QgsCoordinateReferenceSystem) -> Any:
        """Call a `parameterAs…` method that may build a CRS, on the main thread. `target` is a CRS to convert to."""
        return on_main_thread(lambda: read(self._parameters, name, self.context, *target), self.context)

    def point(self, name: str, wanted: Datum | QgsCoordinateReferenceSystem | None = None) -> QgsPointXY:
        """Return a point parameter, converted to degrees on the datum `wanted`, or to the CRS `wanted`.

        The point is returned as it is written if it states no CRS of its own, or if `wanted` is None.
        """
        return self._read_on_main_thread(self._tool.parameterAsPoint, name, qgis_crs(wanted))

    def area(self, datum: Datum) -> Area | None:
        """Return the EXTENT parameter in degrees on a datum, or None if it was left empty."""
        if not self.given("EXTENT"):
            return None
        box = self._read_on_main_thread(self._tool.parameterAsExtent, "EXTENT", qgis_crs(datum))
        return Area(west=box.xMinimum(), south=box.yMinimum(), east=box.xMaximum(), north=box.yMaximum())

    def expression_context(self) -> Any:
        """Return the context in which to evaluate the user's expressions. Call this on the main thread."""
        return self._tool.createExpressionContext(self._parameters, self.context)

    def optional_system(self, name: str) -> SystemOrFamily | None:
        """Return the system that a drop-down names; None for the options "layer", "none" and "auto".

        For "other", it is the system of the parameter `name`_CRS. Raises GeodesyError if that is empty.
        """
        crs_name = f"{name}_CRS"
        key = self.choice(name)
        if key != "other":
            if self.given(crs_name):
                self.log.warn("{crs} is ignored, because {name} is not “Another CRS”.", name=name, crs=crs_name)
            return catalogue.CATALOGUE.get(key)
        crs = self._read_on_main_thread(self._tool.parameterAsCrs, crs_name)
        if not crs.isValid():
            raise refusal(
                "{name} is “Another CRS”, but {crs} is empty. Set it under Advanced.", name=name, crs=crs_name
            )
        return system_of_crs(self.log, crs, crs_name, repair=False)

    def system(self, name: str) -> SystemOrFamily:
        """Return the system that a drop-down names, where every option is a system or "other"."""
        return self.optional_system(name) or catalogue.find(self.choice(name))

    def source_system(
        self,
        crs: QgsCoordinateReferenceSystem,
        owner: str,
        name: str = "SOURCE",
        fallback: SystemOrFamily | None = None,
    ) -> SystemOrFamily:
        """Return the system of an input, in 간 if the user chose that, and log it.

        It is the one chosen in the parameter `name`, else the one behind the input's own `crs`, else `fallback`.
        `owner` names the input in messages. Raises GeodesyError if none of these gives a system. For a table, use
        `Job.system_of`.
        """
        system = self.optional_system(name)
        if system is None:
            system = system_of_crs(self.log, crs, owner) if crs.isValid() else fallback
        if system is None:
            raise refusal(
                "{owner} has no CRS. Choose its system in {name}; if you do not know it, run “Identify a layer's "
                "system”.",
                owner=owner,
                name=name,
            )
        if self.in_gan:
            system = catalogue.in_gan(system)
        self.log.info("System of {owner}: {system}.", owner=owner, system=system.title)
        return system
