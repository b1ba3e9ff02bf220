"""What the search for a layer's system found, in plain sentences and as a report."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from .... import geodesy
from ....geodesy import catalogue
from ....geodesy.messages import listing, mark, tr
from ...outputs.columns import flag, metres, number, text
from ...presentation.report import Report, TableColumn

if TYPE_CHECKING:
    from ....geodesy.identify.ranking import Candidate, Ranking

TITLE = text("title", mark("System"))
SWAPPED = flag("swapped", mark("Axes swapped"), "the geometry's X, or the column taken as east, is really north")
MISS = metres("miss", mark("Miss"), "by the strongest evidence", 1)
IN_ZONE = number("in_zone", mark("Share in the zone"), "", 2)
ON_LAND = number("on_land", mark("Share on land"), "", 2)
SAME_AS = text("same_as", mark("The same as"), "keys of the systems that put the layer in the same place")


def titled(name: str, candidate: Candidate) -> str:
    return tr("{system}, axes swapped", system=name) if candidate.swapped else name


def _twins(candidate: Candidate) -> list[str]:
    return [catalogue.SYSTEMS[key].title for key in candidate.also]


def explain(verdict: Ranking, has_evidence: bool) -> Iterator[str]:
    if (best := verdict.best) is not None:
        yield tr(
            "The layer is in {system}, and lies around {place}.",
            system=best.system.title,
            place=geodesy.identify.districts.place_name(*best.centre),
        )
        if has_evidence:
            yield tr("It misses the evidence by {metres:.1f} m, and no other system comes close.", metres=best.miss)
        else:
            yield tr("No other system puts it inside its own zone. Compare the preview with a base map to be sure.")
        if best.also:
            yield tr("{systems} would put it in the same place, within centimetres.", systems=listing(_twins(best)))
        if best.swapped:
            yield tr("Its north and east are swapped: tick SWAP_AXES, or exchange NORTH_FIELD and EAST_FIELD.")
        yield tr(
            "To move it, run the tool that reprojects layers, points, drawings or rasters, with {system} as SOURCE.",
            system=best.system.title,
        )
    elif verdict.leaders:
        tied = [f"[{titled(one.system.title, one)}]" for one in verdict.ranked[: verdict.leaders]]
        yield tr(
            "The evidence cannot tell these systems apart, so they are tied: {systems}.", systems=listing(tied, most=20)
        )
        yield tr(
            "A layer of the same things as REFERENCE, latitude and longitude columns in the same table, or one CORNER "
            "with its true place as NEAR would settle it. The repair assistant does that with two clicks on the map."
        )
    else:
        yield tr(
            "No system of the catalogue fits. Check the evidence you gave. The layer may be on a local origin or in "
            "간; then fit it to common points with “Fit a local transformation”."
        )
    if not has_evidence and any(catalogue.is_old_origin(one.system.key) for one in verdict.ranked):
        yield tr("Coordinates this small may also be on one of the old local origins. Only evidence can tell which.")


def build(verdict: Ranking, sentences: Sequence[str]) -> Report:
    shown = verdict.ranked[: max(verdict.leaders, 15)]
    report = Report()
    for sentence in sentences:
        report.paragraph(sentence)
    report.heading(tr("Candidates"))
    report.table(
        TITLE.reported([one.system.title for one in shown]),
        SWAPPED.reported([tr("Yes") if one.swapped else "" for one in shown]),
        TableColumn(tr("Lands at"), [geodesy.identify.districts.place_name(*one.centre) for one in shown]),
        MISS.reported([one.miss for one in shown]),
        IN_ZONE.reported([one.in_zone for one in shown]),
        ON_LAND.reported([one.on_land for one in shown]),
        SAME_AS.reported([", ".join(_twins(one)) for one in shown]),
        flagged=range(verdict.leaders),
    )
    report.paragraph(
        tr("Land comes from a coarse world map that lacks small islands, so it orders candidates but excludes none.")
    )
    return report
