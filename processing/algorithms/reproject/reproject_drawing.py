"""The tool that moves a DXF drawing to another coordinate system, and changes nothing else in it.

A route is the conversion that the user chose: between two systems, or by a transformation file. `drawing.places` is a
sample of the drawing's points, each as the complex number east + i·north. That is the drawing's own X + iY, unlike the
north-first order elsewhere. `route.move` takes an array of such numbers, and returns where they go.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from .... import geodesy
from ....geodesy.messages import listing, mark, refusal, tr
from ....geodesy.numerics.arrays import Array, stage
from ...base.crs import qgis_crs
from ...base.log import Log
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single_plane
from ...tool.job import Job
from ..route import Route, choose_route, route_parameters


def _require_similarity(route: Route, places: Array) -> None:
    """Refuse a route that does more than shift, turn and scale, which is all that can be done to circles and texts.

    A stretch of under 1% in one direction is let pass, since every affine transformation or collocation has a little.
    """
    if not geodesy.local_fit.assessment.keeps_shapes(route.move, places):
        raise refusal(
            "This transformation would mirror the drawing or stretch it in one direction, which cannot be done to its "
            "circles and texts. Use plane systems, or a Helmert transformation."
        )


def _warn_of_what_did_not_follow(log: Log, drawing: geodesy.dxf.Drawing, moved: geodesy.dxf.MoveSummary) -> None:
    """Warn of each part of the drawing that was left behind or moved imperfectly, and say how to mend it."""
    if moved.unmoved:
        log.warn(
            "These entities are left in the old place: {kinds}. Each is of an unknown kind or extent, tilted, broken "
            "or far outside Korea. Move or explode them in your CAD program. You can find them by layer and handle: "
            "{examples}.",
            kinds=", ".join(f"{kind} ×{count}" for kind, count in moved.unmoved.items()),
            examples=listing(moved.examples, sum(moved.unmoved.values()), most=20),
        )
    if moved.blocks_left:
        log.warn(
            "These external references (xrefs) or blocks are left alone, because this file does not show where their "
            "contents lie: {names}. Reproject each referenced drawing too, or bind it in your CAD program and run the "
            "tool again.",
            names=listing(moved.blocks_left),
        )
    if moved.blocks_bent:
        log.warn(
            "A block can only be moved as a whole, so the edges of these wide blocks are misplaced by the distances "
            "shown: {names}. Explode them in your CAD program, and run the tool again.",
            names=listing([f"{name} ({miss:.2f} m)" for name, miss in moved.blocks_bent]),
        )
    if moved.ordinates:
        log.warn(
            "Ordinate dimensions ({count}) are moved with their origin, so they still print the old coordinates. Draw "
            "them again for the new ones.",
            count=moved.ordinates,
        )
    if drawing.is_geolocated:
        log.warn(
            "The drawing's geographic location (GEODATA) still names the old system and place. Remove it or set it "
            "again in your CAD program, or its maps and exports will be misplaced."
        )
    if moved.on_paper:
        log.warn("Paper space was not changed. In your CAD program, point its viewports at the drawing's new position.")


class ReprojectDrawing(Tool):
    """Moves the coordinates in a DXF file's model space, between two systems or by a transformation file."""

    ID = "reprojectdrawing"
    GROUP = "repair"
    TITLE = mark("Reproject a drawing")
    HELP = mark(
        "Converts a DXF drawing between Korean coordinate systems, or by a local transformation. Only the coordinates "
        "change, and the rotations and sizes that depend on them. CAD layers and blocks, Korean text, styles, heights "
        "and paper space are kept exactly as they are.\n"
        "A DXF file does not record its coordinate system, so change the source system from “The layer's own CRS” to "
        "the true one, or give a transformation file. An entity that cannot be moved stays where it was, and is "
        "reported in the log."
    )
    KEYWORDS = "dxf,dwg,cad,autocad,transform,convert,도면,캐드,좌표변환,세계측지계변환,현황도,수치지도"

    def define(self) -> Iterator[Any]:
        yield parameters.file(
            "INPUT",
            "Drawing",
            "A DXF file in text (ASCII) form. If it is drawn in 간 rather than metres, set “Unit of the source”.",
            "*.dxf *.DXF",
        )
        yield from route_parameters(is_single_plane)
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Reprojected drawing"), "DXF (*.dxf)")
        yield parameters.described(output, tr("The same drawing in the target system."))
        yield QgsProcessingOutputNumber("MOVED_COUNT", tr("Number of entities moved"))
        yield QgsProcessingOutputNumber("UNMOVED_COUNT", tr("Number of entities not moved"))

    def execute(self, job: Job) -> None:
        path = job.path("INPUT")
        log = job.log
        drawing = geodesy.dxf.scan_drawing(path, stage(log.progress, 0, 0.25))
        if not len(drawing.places):
            raise refusal("{file} has nothing in model space that could be moved. Check the file.", file=path.name)
        route = choose_route(job, qgis_crs(None), path.name, drawing.places)
        _require_similarity(route, drawing.places)
        output_path = job.outputs.stage("OUTPUT")
        if output_path.suffix.lower() != ".dxf":
            raise refusal("OUTPUT is written as DXF. Give it a name that ends in .dxf.")
        moved = geodesy.dxf.move_drawing(drawing, output_path, route.move, stage(log.progress, 0.25, 1))
        job.results.update(MOVED_COUNT=moved.done, UNMOVED_COUNT=sum(moved.unmoved.values()))
        log.info("{count} entities were moved.", count=moved.done)
        if route.target is not None:
            log.info(
                "A DXF file does not store a CRS. When you open the result in QGIS, set its CRS to {system}.",
                system=route.target.title,
            )
        _warn_of_what_did_not_follow(log, drawing, moved)
