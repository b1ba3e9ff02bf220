"""What an adjustment of any observations says of its fit, its known points, and the points that nothing checks."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from .....geodesy.messages import listing, mark, tr
from .....geodesy.numerics.arrays import Array
from .....geodesy.numerics.statistics import ENOUGH_FREEDOM, chi_square_range
from ....outputs import columns
from ....outputs.columns import flag, metres
from ....presentation.report import Report
from ....tool import parameters
from ....tool.job import Job

if TYPE_CHECKING:
    from .....geodesy.adjustment import ControlTest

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


def job_parameters() -> Iterator[Any]:
    yield parameters.text("JOB", "Job name", "For the report and the sheets.", advanced=True)
    yield parameters.text("SURVEYOR", "Surveyor", "For the report and the sheets.", advanced=True)


def last_outputs(forms: str) -> Iterator[Any]:
    """`forms` says what the workbook holds."""
    yield parameters.rejected()
    yield parameters.sheet(forms)
    yield parameters.report()
    yield QgsProcessingOutputNumber("DOF", tr("Degrees of freedom"))
    yield QgsProcessingOutputNumber("VTPV", "vᵀPv")


def start_report(job: str, surveyor: str, sources: Sequence[str]) -> Report:
    report = Report(tr("Job"))
    report.form([(tr("Job name"), job), (tr("Surveyor"), surveyor)], [(tr("Period"), ""), (tr("Checked by"), "")])
    report.facts([(tr("Source files"), listing(sources, most=300))])
    return report


def named(items: Sequence[str]) -> str:
    return listing(items, most=30) or tr("None")


def global_test(vtpv: float, freedom: int, control_at_fault: bool = False) -> tuple[bool, str]:
    """Whether the χ² test passes, and a sentence that says so."""
    if not freedom:
        return False, tr("No observation is redundant, so nothing checks the result. Observe loops or repeats.")
    low, high = chi_square_range(freedom)
    if vtpv > high and control_at_fault:
        verdict = tr("failed: the control does not fit the observations")
    elif vtpv > high:
        verdict = tr("failed: there is a blunder, or the stated errors are too small")
    else:
        verdict = tr("passed") if vtpv >= low else tr("failed on the low side: the stated errors are too large")
    sentence = tr(
        "Global χ² test at 95%, vᵀPv = {vtpv:.4f} against {low:.1f} to {high:.1f}: {verdict}.",
        vtpv=vtpv,
        low=low,
        high=high,
        verdict=verdict,
    )
    return low <= vtpv <= high, sentence


def variance_used(vtpv: float, freedom: int, applied_variance: float) -> str:
    """A sentence on what the standard deviations rest on: the stated errors, or the residuals."""
    if applied_variance == 1 and freedom < ENOUGH_FREEDOM and vtpv <= freedom:
        return tr(
            "Standard deviations are a priori: they follow the stated errors, and are not scaled down, since the "
            "degrees of freedom ({freedom}) are too few to estimate the variance.",
            freedom=freedom,
        )
    sentence = tr(
        "Standard deviations are a posteriori: the stated errors are scaled by {factor:.3g}, the standard deviation of "
        "unit weight.",
        factor=applied_variance**0.5,
    )
    if applied_variance < 1 and freedom < ENOUGH_FREEDOM:
        caution = tr(
            "On so few degrees of freedom ({freedom}) they may be too small by luck. Error ellipses are not scaled "
            "down.",
            freedom=freedom,
        )
        return f"{sentence} {caution}"
    return sentence


def tell_of_outliers(
    job: Job, groups: Sequence[Sequence[int]], observation: Callable[[int], str], place: Callable[[int], str]
) -> None:
    if groups:
        lines = [f"{observation(row)} ({place(row)})" for group in groups for row in group]
        job.log.warn(f"{tr('Outliers, the worst first')}: {listing(lines)}.")
    for group in (group for group in groups if len(group) > 1):
        lines = list(map(observation, group))
        job.log.warn("The blunder could be in any of {lines}. Observe more to tell which.", lines=listing(lines))


def suspect_rows(test: ControlTest) -> list[int]:
    return list(dict.fromkeys(row for group in test.suspects for row in group))


def tell_of_control(
    job: Job,
    test: ControlTest,
    names: Sequence[str],
    spread: float,
    observation: Callable[[int], str],
    weights: str = "sd_horiz, sd_up",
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
            "its accuracy, weight it with {columns}. Remove no observation for it.",
            columns=weights,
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
