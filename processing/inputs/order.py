"""Settling which of two coordinate columns is north, and warning if the evidence contradicts the result.

docs/tables.md ranks the evidence, from the strongest: the user's choice, the rows' own latitudes and longitudes, their
addresses, a publisher's known convention, and the zone that the points land in.

The rows' own latitudes and longitudes and their addresses are called clues, and a finding is what one kind of clue
says. An axis order is AS_GIVEN (0) or SWAPPED (1), so `1 - order` is the opposite order. For columns that are called
only X and Y, AS_GIVEN takes X as east, as GIS does, and SWAPPED takes X as north, as surveyors do.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ... import geodesy
from ...geodesy.formats.tables import headers
from ...geodesy.messages import GeodesyError, tr
from ...geodesy.systems import SystemOrFamily
from .axes import Axes
from .clues import AS_GIVEN, SWAPPED, clue_description, contradiction_warning
from .table import Table


class OrderDecision(NamedTuple):
    """An axis order, AS_GIVEN or SWAPPED, and a sentence for the log that says why it was taken."""

    order: int
    explanation: str


class AxisOrderTrial(NamedTuple):
    """The evidence for reading a table's coordinates as given, and for reading them swapped."""

    table: Table
    system: SystemOrFamily
    axes: Axes | None
    """The coordinate columns as given; None if the coordinates come from the geometry."""
    findings: Sequence[geodesy.identify.weighing.Finding]
    """What the table's other columns say, the strongest first."""
    zones: geodesy.identify.weighing.ZoneCounts
    """Where the points land in each order. Its `winner` is the order that puts most in their zone, or None."""

    @property
    def is_stated(self) -> bool:
        """Whether the user, the headers or the geometry say which axis is north. The order is then only checked."""
        return self.axes is None or self.axes.certain

    def _north_header(self, order: int) -> str:
        """Return the header of the column that an order takes as north; empty for the geometry."""
        if self.axes is None:
            return ""
        return self.table.headers[self.axes.north if order == AS_GIVEN else self.axes.east]

    def _parameter_names(self) -> dict[str, str]:
        """Return the names of the parameters that choose the two columns, for a message's {north} and {east}."""
        return {side: self.table.parameter(side) for side in ("north", "east")}

    def by_evidence(self) -> OrderDecision | None:
        """Return the order that the clues or a publisher's convention give, or None if neither tells."""
        for finding in self.findings:
            order = finding.order
            if order is not None:
                explanation = tr(
                    "“{header}” is taken as north, since only then do the rows agree with {clue}.",
                    header=self._north_header(order),
                    clue=clue_description(finding),
                )
                return OrderDecision(order=order, explanation=explanation)
        return self._by_convention()

    def _by_convention(self) -> OrderDecision | None:
        """Return the order that takes X as east, if the header or the system is known to be published that way.

        Returns None if neither is, or if that order would not put the points near Korea.
        """
        if self.axes is None:
            return None
        for order in (AS_GIVEN, SWAPPED):
            east_header = self._north_header(1 - order)
            x_means_east = headers.x_is_east(east_header) or self.system.key == "wcongnamul"  # Kakao's maps
            if x_means_east and headers.candidates([east_header], "x") and self.zones.near_korea(order):
                explanation = tr(
                    "“{header}” is taken as east, following the convention of those who publish data in this form.",
                    header=east_header,
                )
                return OrderDecision(order=order, explanation=explanation)
        return None

    def _by_zone(self, warn_of_other_order: bool) -> int:
        """Return the order that puts the points in the zone, and log it. Raises GeodesyError if both do, or neither."""
        log = self.table.log
        order = self.zones.winner()
        if order is None:
            question = tr(
                "Cannot tell which of “{x}” and “{y}” is north. With “{x}” as north the points land at {surveyor}; "
                "with “{x}” as east, at {gis}. Name the columns in {north} and {east}. If neither place is right, "
                "check SOURCE.",
                x=self._north_header(SWAPPED),
                y=self._north_header(AS_GIVEN),
                surveyor=self.zones.landing(SWAPPED),
                gis=self.zones.landing(AS_GIVEN),
                **self._parameter_names(),
            )
            objection = contradiction_warning(self.table, self.system, self.findings, AS_GIVEN)
            raise GeodesyError(f"{question} {objection}".strip())
        if warn_of_other_order and self.zones.on_land(1 - order):
            log.warn(
                "“{header}” is taken as north, because that puts the points inside the system's zone, at {chosen}. "
                "With north and east swapped, the points also lie in Korea, at {other}, and nationwide data is often "
                "kept in a single zone. If the second place is the right one, choose the columns in {north} and "
                "{east}.",
                header=self._north_header(order),
                chosen=self.zones.landing(order),
                other=self.zones.landing(1 - order),
                **self._parameter_names(),
            )
        log.info(
            "The headers do not say which axis is north. “{header}” is taken as north, because only then do the "
            "points lie inside the system's zone.",
            header=self._north_header(order),
        )
        return order

    def settle(self, warn_of_other_order: bool) -> tuple[int, bool]:
        """Return the order to use, and whether evidence other than the zone confirms it.

        The log says why the order was taken, and warns of what speaks against it. If only the zone decided, and the
        opposite order lands in Korea too, `warn_of_other_order` adds a warning of that. Raises GeodesyError if nothing
        tells the order.
        """
        log = self.table.log
        decision = self.by_evidence()
        if self.is_stated:
            order = AS_GIVEN
        elif decision:
            order = decision.order
            log.info(decision.explanation)
        else:
            order = self._by_zone(warn_of_other_order)
        objection = contradiction_warning(self.table, self.system, self.findings, order)
        log.warn(objection)
        if self.findings:
            has_evidence = True
        else:
            has_evidence = decision is not None and decision.order == order and self.zones.on_land(order)
        if not has_evidence and self.zones.winner() == 1 - order:
            log.warn(
                "North and east look swapped in {table}: as given, the points land at {given}; the other way round, "
                "at {swapped}, inside the zone. Check {north} and {east}.",
                table=self.table.title,
                given=self.zones.landing(order),
                swapped=self.zones.landing(1 - order),
                **self._parameter_names(),
            )
        return order, has_evidence and not objection
