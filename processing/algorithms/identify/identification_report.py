"""The outcome of identifying a layer's system, in sentences and as a report, and the columns of its candidates.

A candidate is one way to read the layer's raw coordinates: a system, with north and east as given or `swapped`. Its
`miss` is the metres by which it disagrees with the strongest evidence, and its `also` has the keys of other systems
that put the layer in the same place.

`ranking.ranked` lists the candidates, the likeliest first, and `ranking.leaders` is the number of them that fit.
`ranking.best` is the candidate that fits if there is just one, and otherwise None.
"""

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
MISS = metres(
    "miss", mark("Miss"), "how far this system puts the layer from where the strongest evidence says it is", 1
)
IN_ZONE = number("in_zone", mark("Share in the zone"), "", 2)
ON_LAND = number("on_land", mark("Share on land"), "", 2)
SAME_AS = text("same_as", mark("The same as"), "the keys of other systems that put the layer in the same place")

_FEWEST_CANDIDATES_LISTED = 15


def with_axis_order(name: str, candidate: Candidate) -> str:
    """Return a name for a candidate's system, with a note added if the candidate swaps the axes."""
    return tr("{system}, axes swapped", system=name) if candidate.swapped else name


def _look_alike_titles(candidate: Candidate) -> list[str]:
    """Return the titles of the other systems that put the layer in the same place."""
    return [catalogue.SYSTEMS[key].title for key in candidate.also]


def _explain_answer(best: Candidate, has_evidence: bool) -> Iterator[str]:
    """Yield the sentences that name the only system that fits, and say what to do next."""
    yield tr(
        "The layer is in {system}, and lies around {place}.",
        system=best.system.title,
        place=geodesy.identify.districts.place_name(*best.centre),
    )
    if has_evidence:
        yield tr(
            "In that system, the layer is {metres:.1f} m from where the evidence places it. No other system comes "
            "close.",
            metres=best.miss,
        )
    else:
        yield tr(
            "This is the only system that puts the layer inside the zone that the system is meant for. To be sure, "
            "compare the preview with a base map."
        )
    if best.also:
        look_alikes = listing(_look_alike_titles(best))
        yield tr("{systems} would put it in the same place, within centimetres.", systems=look_alikes)
    if best.swapped:
        yield tr("Its north and east are swapped: tick SWAP_AXES, or exchange NORTH_FIELD and EAST_FIELD.")
    yield tr(
        "To move the layer to its true place, run the tool that reprojects layers, points, drawings or rasters, with "
        "{system} as SOURCE.",
        system=best.system.title,
    )


def _explain_tie(tied: Sequence[Candidate]) -> Iterator[str]:
    """Yield the sentences that name the tied systems, and say what would tell them apart."""
    titles = [f"[{with_axis_order(candidate.system.title, candidate)}]" for candidate in tied]
    yield tr(
        "The evidence cannot tell these systems apart, so they are tied: {systems}.", systems=listing(titles, most=20)
    )
    yield tr(
        "Any one of these would settle it: a correctly placed layer of the same features, given as REFERENCE; "
        "latitude and longitude columns in the table; or one point of the layer, given as CORNER, with its true "
        "position as NEAR. In the repair assistant, you give that point and its true position with two clicks on the "
        "map."
    )


def explain(ranking: Ranking, has_evidence: bool) -> Iterator[str]:
    """Yield translated sentences that say which system fits, or that several do, or that none does.

    `has_evidence` is false if nothing but the coordinates themselves was known of where the layer lies.
    """
    if ranking.best is not None:
        yield from _explain_answer(ranking.best, has_evidence)
    elif ranking.leaders:
        yield from _explain_tie(ranking.ranked[: ranking.leaders])
    else:
        yield tr(
            "No system that the plugin knows fits the layer. Check the evidence you gave. If the layer is on a local "
            "origin or its unit is the 간, fit it to common points with “Fit a local transformation”."
        )
    if not has_evidence and any(catalogue.is_old_origin(candidate.system.key) for candidate in ranking.ranked):
        yield tr(
            "Coordinates this small may also be on one of the old local origins. To find out which, give evidence "
            "such as a known place or a trusted layer."
        )


def build(ranking: Ranking, sentences: Sequence[str]) -> Report:
    """Return the report: the `sentences`, and a table of the likeliest candidates, with those that fit highlighted."""
    listed = ranking.ranked[: max(ranking.leaders, _FEWEST_CANDIDATES_LISTED)]
    places = [geodesy.identify.districts.place_name(*candidate.centre) for candidate in listed]
    report = Report()
    for sentence in sentences:
        report.paragraph(sentence)
    report.heading(tr("Candidates"))
    report.table(
        TITLE.reported([candidate.system.title for candidate in listed]),
        SWAPPED.reported([tr("Yes") if candidate.swapped else "" for candidate in listed]),
        TableColumn(tr("Lands at"), places),
        MISS.reported([candidate.miss for candidate in listed]),
        IN_ZONE.reported([candidate.in_zone for candidate in listed]),
        ON_LAND.reported([candidate.on_land for candidate in listed]),
        SAME_AS.reported([", ".join(_look_alike_titles(candidate)) for candidate in listed]),
        flagged=range(ranking.leaders),
    )
    report.paragraph(
        tr(
            "The share on land is measured on a coarse world map that lacks small islands. It is therefore used only "
            "to rank the candidates, never to exclude one."
        )
    )
    return report
