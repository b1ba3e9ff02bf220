"""Settling which column is north, and checking the system, by the evidence that docs/tables.md ranks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ... import geodesy
from ...geodesy.formats.tables import headers
from ...geodesy.messages import GeodesyError, tr
from ...geodesy.systems import SystemOrFamily
from .axes import Axes
from .clues import contradiction, source_of
from .table import Table


class Trial(NamedTuple):
    """All that is known of two orders: 0 is the axes as given, and 1 swapped. `axes` is None for the geometry."""

    table: Table
    system: SystemOrFamily
    axes: Axes | None
    findings: Sequence[geodesy.identify.weighing.Finding]
    zones: geodesy.identify.weighing.ZoneTrial

    @property
    def is_stated(self) -> bool:
        return self.axes is None or self.axes.certain

    def _header(self, order: int) -> str:
        """The header of the column that an order takes as north."""
        return self.table.headers[self.axes[order]] if self.axes else ""

    def _parameters(self) -> dict[str, str]:
        return {side: self.table.parameter(side) for side in ("north", "east")}

    def by_evidence(self) -> tuple[int, str] | None:
        """The order that evidence stronger than the zone gives, and a sentence that says why."""
        for finding in self.findings:
            if (order := finding.order) is not None:
                text = tr(
                    "“{header}” is taken as north, since only then do the rows agree with {clue}.",
                    header=self._header(order),
                    clue=source_of(finding),
                )
                return order, text
        for order in (0, 1) if self.axes else ():
            east = self._header(1 - order)
            is_published = headers.x_is_east(east) or self.system.key == "wcongnamul"
            if is_published and headers.candidates([east], "x") and self.zones.near_korea(order):
                return order, tr("“{header}” is taken as east, as its publisher means it.", header=east)
        return None

    def _by_zone(self, warn: bool) -> int:
        log = self.table.log
        order = self.zones.winner()
        if order is None:
            question = tr(
                "Cannot tell which of “{x}” and “{y}” is north. With “{x}” as north the points land at {surveyor}; "
                "with “{x}” as east, at {gis}. Name the columns in {north} and {east}. If neither place is right, "
                "check SOURCE.",
                x=self._header(1),
                y=self._header(0),
                surveyor=self.zones.landing(1),
                gis=self.zones.landing(0),
                **self._parameters(),
            )
            raise GeodesyError(f"{question} {contradiction(self.table, self.system, self.findings, 0)}".strip())
        if warn and self.zones.on_land(1 - order):
            log.warn(
                "“{header}” is taken as north, which puts the points in the zone, at {chosen}. But national data is "
                "often kept in one zone, and the other order lands in Korea too, at {other}. If that is the true "
                "place, name the columns in {north} and {east}.",
                header=self._header(order),
                chosen=self.zones.landing(order),
                other=self.zones.landing(1 - order),
                **self._parameters(),
            )
        log.info(
            "The headers do not say which axis is north. Only “{header}” as north puts the points in the zone.",
            header=self._header(order),
        )
        return order

    def settle(self, warn_of_other_order: bool) -> tuple[int, bool]:
        """The order to use, and whether evidence confirms it. The log says why, and what speaks against it."""
        log = self.table.log
        evidence = self.by_evidence()
        if self.is_stated:
            order = 0
        elif evidence:
            order = evidence[0]
            log.info(evidence[1])
        else:
            order = self._by_zone(warn_of_other_order)
        against = contradiction(self.table, self.system, self.findings, order)
        log.warn(against)
        agrees = bool(self.findings or (evidence and evidence[0] == order and self.zones.on_land(order)))
        if not agrees and self.zones.winner() == 1 - order:
            log.warn(
                "North and east look swapped in {table}: as given, the points land at {given}; the other way round, "
                "at {swapped}, inside the zone. Check {north} and {east}.",
                table=self.table.title,
                given=self.zones.landing(order),
                swapped=self.zones.landing(1 - order),
                **self._parameters(),
            )
        return order, agrees and not against
