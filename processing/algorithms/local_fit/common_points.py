"""Common points, and each model fitted to them."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .... import geodesy
from ....geodesy.messages import GeodesyError
from ....geodesy.numerics.arrays import Array, Progress, stage

if TYPE_CHECKING:
    from ....geodesy.local_fit import RegionalFit
    from ....geodesy.local_fit.plane import PlaneFit


class CommonPoints(NamedTuple):
    """`source` is in units of `unit` metres. `blocks` is empty if the table names none."""

    source: Array
    target: Array
    unit: float
    blocks: list[str]

    def fit(self, model: str, tolerance: float, progress: Progress) -> RegionalFit:
        if model == "blocks":
            return geodesy.local_fit.fit_blocks(self.source, self.target, self.blocks, tolerance, self.unit, progress)
        if model == "collocation":
            return geodesy.local_fit.fit_collocation(self.source, self.target, tolerance, self.unit, progress)
        fit = geodesy.local_fit.plane.fit(self.source, self.target, model, tolerance, self.unit, progress)
        return geodesy.local_fit.RegionalFit(fit.transformation, fit, np.full(len(self.source), np.nan))

    def compare(self, chosen: str, fit: PlaneFit, tolerance: float, progress: Progress) -> dict[str, PlaneFit]:
        """Every model that the points can take."""
        fits = {}
        models = [*geodesy.local_fit.plane.MODELS, *geodesy.local_fit.MODELS]
        for done, model in enumerate(models):
            share = stage(progress, done / len(models), (done + 1) / len(models))
            if self.blocks or model != "blocks":
                with suppress(GeodesyError):
                    fits[model] = fit if model == chosen else self.fit(model, tolerance, share).fit
        return fits
