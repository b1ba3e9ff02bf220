"""Common points, which are known in both systems, and the fitting of any model to them by its name.

The plane models are helmert, rigid and affine, each of which is one formula for the whole area. The regional models add
local shifts to a Helmert transformation: "blocks" one shift for each named block of land, and "collocation" a shift
that is interpolated between the common points.
"""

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
    """The same points in the `source` and in the `target` system, as rows of north and east.

    The source is in units of `unit` metres, and the target in metres. `blocks` has the name of each point's block, and
    is empty if the table has no such column.
    """

    source: Array
    target: Array
    unit: float
    blocks: list[str]

    def fit(self, model: str, tolerance: float, progress: Progress) -> RegionalFit:
        """Return the fit of the model that `model` names. `tolerance` is the largest residual that passes, in metres.

        The result's `errors` are the expected standard deviations of each point's leave-one-out error. They are NaN for
        a plane model, which predicts none. Raises GeodesyError if the points do not suit the model.
        """
        if model == "blocks":
            return geodesy.local_fit.fit_blocks(self.source, self.target, self.blocks, tolerance, self.unit, progress)
        if model == "collocation":
            return geodesy.local_fit.fit_collocation(self.source, self.target, tolerance, self.unit, progress)
        fit = geodesy.local_fit.plane.fit(self.source, self.target, model, tolerance, self.unit, progress)
        no_errors = np.full(len(self.source), np.nan)
        return geodesy.local_fit.RegionalFit(transformation=fit.transformation, fit=fit, errors=no_errors)

    def fit_every_model(
        self, chosen_model: str, chosen_fit: PlaneFit, tolerance: float, progress: Progress
    ) -> dict[str, PlaneFit]:
        """Return the fit of every model that the points suit, by its name. The chosen one is not fitted again."""
        fits = {}
        models = [*geodesy.local_fit.plane.MODELS, *geodesy.local_fit.MODELS]
        for done, model in enumerate(models):
            if model == "blocks" and not self.blocks:
                continue
            if model == chosen_model:
                fits[model] = chosen_fit
                continue
            model_progress = stage(progress, done / len(models), (done + 1) / len(models))
            with suppress(GeodesyError):
                fits[model] = self.fit(model, tolerance, model_progress).fit
        return fits
