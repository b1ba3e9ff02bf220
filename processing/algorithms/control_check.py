"""What an adjustment of any observations says of its known points, and of the points that nothing checks."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ...geodesy.arrays import Array
from ...geodesy.messages import listing, mark, tr
from ..outputs import columns
from ..outputs.columns import flag, metres
from ..tool import parameters
from ..tool.job import Job

if TYPE_CHECKING:
    from ...geodesy.adjustment import ControlTest

_MEANING = "known minus computed with one point fixed"
COLUMNS = (
    columns.NAME,
    metres("d_north", mark("North difference"), _MEANING, 4),
    metres("d_east", mark("East difference"), _MEANING, 4),
    metres("d_up", mark("Height difference"), _MEANING, 4),
    metres("limit", mark("Limit"), "for the length of the three"),
    flag("suspect", mark("Suspect")),
)


def outputs() -> Iterator[Any]:
    help_text = tr("How far each known point is from where the observations put it.")
    yield parameters.layer_output("CONTROL_CHECK", "Control check", help_text, optional=True)
    yield QgsProcessingOutputString("SUSPECT_CONTROL", tr("Suspect known points"))
    yield QgsProcessingOutputString("UNCHECKED", tr("Stations that nothing checks"))


def suspect_rows(test: ControlTest) -> list[int]:
    return list(dict.fromkeys(row for group in test.suspects for row in group))


def tell_of_control(
    job: Job, test: ControlTest, names: Sequence[str], spread: float, observation: Callable[[int], str]
) -> None:
    """`names` are those of the known points, and `spread` is how far they disagree, in metres."""
    job.results["SUSPECT_CONTROL"] = ",".join(names[row] for row in suspect_rows(test))
    for group, links in zip(test.suspects, test.links):
        points = listing([names[row] for row in group])
        if len(group) > 1:
            job.log.warn(
                "The known points {points} disagree, and cannot be told apart: one of them is wrong. Tie the network "
                "to another known point.",
                points=points,
            )
        else:
            job.log.warn(
                "The known point {points} disagrees with the other control. Check its coordinates, its mark and the "
                "instrument's height there, or leave it out. While it is held, it distorts the result.",
                points=points,
            )
        if links:
            job.log.warn(
                "Only {points} checks {lines}, so the error may be there instead. Observe again to tell.",
                points=points,
                lines=listing(list(map(observation, links))),
            )
    if test.scattered and test.suspects:
        job.log.warn("The other known points disagree among themselves too. See the control check.")
    elif test.scattered:
        job.log.warn(
            "The control disagrees within itself, by up to {mm:.0f} mm, and no one point stands out. If that is within "
            "its accuracy, weight it with sd_horiz and sd_up. Remove no observation for it.",
            mm=1000 * spread,
        )


def tell_of_unchecked(job: Job, names: Sequence[str], unchecked: Array) -> None:
    job.results["UNCHECKED"] = ",".join(names[at] for at in unchecked)
    if len(unchecked):
        job.log.warn(
            "Nothing checks these stations, so a wrong instrument height or any other blunder would not show: {rows}. "
            "Observe each from another station.",
            rows=listing([names[at] for at in unchecked], most=100),
        )
