"""What places, turns and scales a plane network: the known points, or else the constraints of a free one."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..messages import listing, refusal
from ..numerics.arrays import Array
from .approximate_coordinates import fit_similarity
from .differences import carry_differences
from .sights import Sights, as_complex, as_rows


def require_datum(names: Sequence[str], sights: Sights, given: Array) -> None:
    """Each connected part needs two `given` points, or one with a bearing and a distance. None at all is free."""
    ends = np.concatenate([sights.target, sights.back])
    _, part = carry_differences(len(sights.is_point), np.tile(sights.station, 2), ends, np.zeros(len(ends)))
    sizes = np.bincount(part)
    anchors = np.bincount(part[given], minlength=part.max() + 1)
    for number in np.flatnonzero(anchors < 2).tolist():
        points = listing([names[at] for at in np.flatnonzero((part == number) & sights.is_point)])
        rows = part[sights.station] == number
        if not anchors[number] and (len(given) or number != sizes.argmax()):
            raise refusal(
                "No observation ties these points to a known point, or to the rest: {points}. Check their names, or "
                "give two of them in CONTROL.",
                points=points,
            )
        if not sights.is_length[rows].any():
            raise refusal(
                "The datum lacks a scale for {points}. Measure a distance, or give two known points.", points=points
            )
        if anchors[number] and not sights.is_bearing[rows].any():
            raise refusal(
                "The datum lacks an orientation for {points}: they can turn about {known}. Give a bearing, or a second "
                "known point.",
                points=points,
                known=names[given[part[given] == number][0]],
            )


class FreeDatum:
    """A network is computed with the least held that stops it, and then fitted to the `rough` places, if any."""

    def __init__(self, sights: Sights, places: Array, rough: Array) -> None:
        self._is_point = sights.is_point
        self._turns = not sights.is_bearing.any()
        self._scales = not sights.is_length.any()
        self._rough = np.full(len(sights.is_point), np.nan, dtype=complex)
        self._rough[: len(rough)] = rough
        self._given = np.isfinite(self._rough) & sights.is_point
        self.chosen = self._given if self._given.any() else sights.is_point
        """The nodes about whose mean the errors are taken."""
        ties = np.bincount(np.concatenate([sights.station, sights.target]))[: len(places)]
        ties = np.where(sights.is_point[: len(ties)], ties, 0)
        self.origin = int(ties.argmax())
        chords = np.nan_to_num(places[: len(ties)] - places[self.origin])
        far = int((np.abs(chords) * ties).argmax())
        self.held = np.zeros((len(sights.is_point), 2), dtype=bool)
        self.held[self.origin] = True
        along = int(abs(chords[far].imag) > abs(chords[far].real))
        self.held[far, along], self.held[far, 1 - along] = self._scales, self._turns

    def placed(self, values: Array) -> Array:
        """With no rough places, the first point is at zero."""
        places = as_complex(values)
        source = places[self._given]
        target = self._rough[self._given]
        if not self._given.any():
            source = places[self._is_point][:1]
            target = np.zeros(1)
        factor = fit_similarity(source, target)[0] if len(source) > 1 else 1 + 0j
        turn = np.angle(factor) if self._turns else 0.0
        factor = (abs(factor) if self._scales else 1) * np.exp(1j * turn)
        moved = as_rows(factor * (places - source.mean()) + target.mean())
        return np.where(self._is_point[:, None], moved, values + np.array([turn, 0]))

    def motions(self, values: Array) -> Array:
        places = as_complex(values)
        arms = places - places[self.chosen].mean()
        motions = [np.ones_like(arms), np.full_like(arms, 1j)] + [1j * arms] * self._turns + [arms] * self._scales
        return np.stack([as_rows(motion * self._is_point) for motion in motions], axis=2)
