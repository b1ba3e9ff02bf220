"""What the search for a layer's system found, in plain sentences and as a report."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....geodesy.areas import place
from ....geodesy.messages import listing, tr
from ...presentation.report import Report
from ...tool.job import Job

if TYPE_CHECKING:
    from ....geodesy.identification import Candidate, Verdict


def title(candidate: Candidate) -> str:
    return tr("{system}, axes swapped", system=candidate.system.key) if candidate.swapped else candidate.system.key


def explain(verdict: Verdict, has_evidence: bool) -> list[str]:
    best, leaders = verdict.best, verdict.ranked[: verdict.leaders]
    if best is not None:
        sentences = [
            tr(
                "The layer is in {system}, and lies around {place}.",
                system=best.system.title,
                place=place(*best.centre),
            )
        ]
        if has_evidence:
            sentences.append(
                tr("It misses the evidence by {metres:.1f} m, and no other system comes close.", metres=best.miss)
            )
        else:
            sentences.append(
                tr("No other system puts it inside its own zone. Compare the preview with a base map to be sure.")
            )
        if best.also:
            sentences.append(
                tr("{systems} would put it in the same place, within centimetres.", systems=listing(best.also))
            )
        if best.swapped:
            sentences.append(
                tr("Its north and east are swapped: tick SWAP_AXES, or exchange NORTH_FIELD and EAST_FIELD.")
            )
        return [
            *sentences,
            tr(
                "To move it, run “Reproject a layer” or “Reproject points” with {system} as SOURCE.",
                system=best.system.key,
            ),
        ]
    if leaders:
        return [
            tr(
                "The evidence cannot tell these systems apart, so they are tied: {systems}.",
                systems=listing([title(one) for one in leaders], most=20),
            ),
            tr(
                "A trusted layer of the same things (REFERENCE), or latitude and longitude columns in the same table, "
                "would settle it. A known place (NEAR) only separates systems that are kilometres apart. You can also "
                "compare the preview with a base map, zoomed in on a road or a river."
            ),
        ]
    return [
        tr(
            "No system of the catalogue fits. Check the evidence you gave. The layer may be on a local origin or in "
            "간; then fit it to common points with “Fit a local transformation”."
        )
    ]


def write(job: Job, verdict: Verdict, sentences: list[str]) -> None:
    report, shown = Report(job), verdict.ranked[: max(verdict.leaders, 15)]
    report.heading(tr("Result"))
    for sentence in sentences:
        report.paragraph(sentence)
    report.heading(tr("Candidates"))
    report.table(
        (tr("System"), [one.system.title for one in shown], None),
        (tr("Axes swapped"), [tr("Yes") if one.swapped else "" for one in shown], None),
        (tr("Lands at"), [place(*one.centre) for one in shown], None),
        (tr("Miss (m)"), [one.miss for one in shown], 1),
        (tr("In zone (%)"), [100 * one.in_zone for one in shown], 0),
        (tr("On land (%)"), [100 * one.on_land for one in shown], 0),
        (tr("The same as"), [", ".join(one.also) for one in shown], None),
        flagged=range(verdict.leaders),
    )
    report.paragraph(
        tr("Land comes from a coarse world map that lacks small islands, so it orders candidates but excludes none.")
    )
    report.write()
