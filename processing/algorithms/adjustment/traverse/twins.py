"""Telling the user of points that lie on other points: check shots, closures under another name and misspelt names."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....base.log import Log
from .network import Network

if TYPE_CHECKING:
    from .....geodesy.terrestrial import PlaneSurvey, Traverses, Twin, TwinKind

_POOR_CHECK = 0.05  # metres in plan or in height, beyond which a check shot is warned of
_MOST_CIRCUITS = 3


class Twins(NamedTuple):
    """The twins of an adjusted book."""

    pairs: list[Twin]
    names: list[str]
    """The book's points, and then the known points that it does not name."""

    def of_kind(self, kind: TwinKind) -> list[Twin]:
        """Return the twins of one kind."""
        return [twin for twin in self.pairs if twin.kind == kind]

    def described(self, twins: Sequence[Twin]) -> str:
        """Return twins for a message, each with how far it is from the other point, the furthest first."""
        texts = []
        for twin in sorted(twins, key=_gap, reverse=True):
            north, east, up = 1000 * twin.offset
            offset = f"ΔN {north:+.0f}, ΔE {east:+.0f}" + (f", ΔH {up:+.0f}" if np.isfinite(up) else "")
            texts.append(f"{self.names[twin.point]} → {self.names[twin.other]} ({offset} mm)")
        return listing(texts)

    def entries(self, twins: Sequence[Twin]) -> str:
        """Return what to type into SAME_NAMES to join some twins."""
        groups: dict[int, list[str]] = {}
        for twin in twins:
            groups.setdefault(twin.other, [self.names[twin.other]]).append(self.names[twin.point])
        return ", ".join("=".join(group) for group in groups.values())


def _gap(twin: Twin) -> float:
    """Return how far a twin is from the other point in plan or in height, whichever is more, in metres."""
    return float(np.fmax(np.hypot(twin.offset[0], twin.offset[1]), abs(twin.offset[2])))


def _new_misclosures(names: list[str], before: Traverses, after: Traverses) -> list[str]:
    """Return the routes and loops that joining the twins would close, each with its misclosures."""
    closed_already = {frozenset(circuit.nodes) for circuit in before.ways}
    texts = []
    for circuit, position, angular in zip(after.ways, after.misclosure_length, after.angular):
        if frozenset(circuit.nodes) not in closed_already:
            misclosures = [f"{1000 * position:.0f} mm"] if np.isfinite(position) else []
            misclosures += [f"{abs(angular):.0f}″"] if np.isfinite(angular) else []
            texts.append(f"{'–'.join(names[point] for point in circuit.nodes)} ({', '.join(misclosures)})")
    return texts


def _log_unjoined(log: Log, twins: Twins, misclosures: list[str]) -> None:
    """Warn of the twins that the user should join. `misclosures` describe the circuits that this would close."""
    closing = (
        tr("The misclosures would then be: {rows}.", rows=listing(misclosures, most=_MOST_CIRCUITS))
        if misclosures
        else ""
    )
    if closures := twins.of_kind(geodesy.terrestrial.TwinKind.CLOSURE):
        text = tr(
            "The traverse seems to close on a point under another name: {rows}. As booked these are different points, "
            "so the closure is not used. To join them, enter “{entries}” in SAME_NAMES.",
            rows=twins.described(closures),
            entries=twins.entries(closures),
        )
        log.warn(f"{text} {closing}".strip())
    if misspelt := twins.of_kind(geodesy.terrestrial.TwinKind.MISSPELT_FORESIGHT):
        text = tr(
            "These foresights lie on the next station but have another name, so they are probably misspelt: {rows}. "
            "Correct them, or enter “{entries}” in SAME_NAMES.",
            rows=twins.described(misspelt),
            entries=twins.entries(misspelt),
        )
        log.warn(f"{text} {closing}".strip())


def _log_check_shots(log: Log, twins: Twins) -> None:
    checks = twins.of_kind(geodesy.terrestrial.TwinKind.CHECK_SHOT)
    if checks:
        log.info(
            "These shots lie on a known point or a station, and are taken as check shots: {rows}. They are not used in "
            "the adjustment.",
            rows=twins.described(checks),
        )
    if poor := [twin for twin in checks if _gap(twin) > _POOR_CHECK]:
        log.warn(
            "These check shots miss their point by more than {mm:.0f} mm: {rows}. Check the set-up, the backsight and "
            "the height of the target.",
            mm=1000 * _POOR_CHECK,
            rows=twins.described(poor),
        )


def find_twins(
    log: Log, network: Network, plane: PlaneSurvey, closures: Traverses, heights: Array, codes: list[str]
) -> Twins:
    """Return the twins of an adjusted network, and log them. `heights` and `codes` are by point."""
    adjusted = plane.adjusted
    count = len(network.book.names)
    unnamed = network.control.unnamed
    numbers = np.arange(count + len(unnamed))
    points = geodesy.terrestrial.PlacedPoints(
        names=[*network.book.names, *unnamed],
        codes=codes + [""] * len(unnamed),
        positions=np.vstack([np.column_stack([adjusted.values[:, :2], heights]), *unnamed.values()]),
        errors=np.append(geodesy.adjustment.horizontal_deviations(adjusted.covariance), np.zeros(len(unnamed))),
        is_known=np.isin(numbers, network.known.points) | (numbers >= count),
        is_unchecked=np.isin(numbers, adjusted.unchecked),
    )
    twins = Twins(pairs=geodesy.terrestrial.find_twins(network.observed, points), names=list(points.names))
    kinds = geodesy.terrestrial.TwinKind
    unjoined = twins.of_kind(kinds.CLOSURE) + twins.of_kind(kinds.MISSPELT_FORESIGHT)
    if unjoined:
        joined = geodesy.terrestrial.close_with_twins_joined(
            plane.sights, network.known, unjoined, points.positions, count
        )
        _log_unjoined(log, twins, _new_misclosures(twins.names, closures, joined))
    _log_check_shots(log, twins)
    return twins
