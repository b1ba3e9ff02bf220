"""Telling face right from face left in a set of directions, where some rows have no zenith angle to show it.

A pointing is one row of the field book. Its `booked` is the circle reading as written, and its `reading` is the same in
face left as far as the zenith angle tells. Its `is_face_right` is None if it has no zenith angle.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from .pointings import SAME_READING, Doubt, Pointing, first_of_each_target


def _in_face_left(reading: float, is_face_right: bool) -> float:
    """Return a reading in degrees, with half a turn added if it is in face right. It may then be over 360°."""
    return reading + 180 if is_face_right else reading


def _infer_faces(pointings: Sequence[Pointing], with_zenith: dict[Hashable, Pointing]) -> list[bool]:
    """Return whether each reading is in face right. `with_zenith` has, by target, a pointing whose face is stated.

    A reading with no zenith angle is compared with another reading of the same target. If there is none to compare
    with, it is taken as face left, unless the observer seems to be partway through the face right readings: the row
    before was inferred to be face right, and some target still awaits its face right reading.
    """
    references = dict(with_zenith)  # by target, a pointing whose reading is as in face left
    awaiting_face_right: set[Hashable] = set()
    faces: list[bool] = []
    for position, pointing in enumerate(pointings):
        if pointing.is_face_right is not None:
            is_right = pointing.is_face_right
        elif pointing.target in references:
            is_right = abs(pointing.turn_from(references[pointing.target])) > 90
        else:
            # If the row before showed face right by a zenith angle, a face right here would have a zenith angle too.
            follows_inferred_face_right = position > 0 and faces[-1] and pointings[position - 1].is_face_right is None
            is_right = follows_inferred_face_right and bool(awaiting_face_right)
            references[pointing.target] = pointing._replace(reading=_in_face_left(pointing.reading, is_right))
        if is_right:
            awaiting_face_right.discard(pointing.target)
        else:
            awaiting_face_right.add(pointing.target)
        faces.append(is_right)
    return faces


def _face_doubts(
    pointings: Sequence[Pointing], faces: list[bool], with_zenith: dict[Hashable, Pointing]
) -> dict[int, Doubt]:
    """Return, by row, where the faces that were inferred are in doubt. `faces` is True for face right.

    A new target after a reading in face right is in doubt, unless zenith angles give the faces of both targets.
    If a target whose face was assumed in that way is later read in the other face, the faces are mixed.
    """
    doubts: dict[int, Doubt] = {}
    seen: set[Hashable] = set()
    assumed_faces: dict[Hashable, bool] = {}
    for position, pointing in enumerate(pointings):
        target = pointing.target
        if target in assumed_faces and faces[position] != assumed_faces[target]:
            doubts[pointing.row] = Doubt.FACES_MIXED
        follows_face_right = position > 0 and faces[position - 1]
        if follows_face_right and target not in seen:
            if target not in with_zenith:
                assumed_faces[target] = faces[position]
            if target not in with_zenith or pointings[position - 1].target not in with_zenith:
                doubts[pointing.row] = Doubt.FACE
        seen.add(target)
    return doubts


def face_left_readings(pointings: Sequence[Pointing]) -> tuple[list[float], dict[int, Doubt]]:
    """Return the readings of one set as in face left, in degrees, and by row where a face is in doubt."""
    with_zenith = first_of_each_target([pointing for pointing in pointings if pointing.is_face_right is not None])
    faces = _infer_faces(pointings, with_zenith)
    readings = [_in_face_left(pointing.booked, is_right) % 360 for pointing, is_right in zip(pointings, faces)]
    return readings, _face_doubts(pointings, faces, with_zenith)


def doubts_after(earlier: Sequence[Pointing], pointings: Sequence[Pointing]) -> dict[int, Doubt]:
    """Return {row: `Doubt.FACE`} if a set may begin as the face right half of the station's `earlier` set; else {}.

    The sign is a target with no zenith angle whose reading is 180° from its reading in the earlier set. Either the
    telescope is in face right, or the circle was advanced by 180°. Which is true matters only if other readings of the
    set do have a zenith angle, and the doubt is put on the first of those.
    """
    with_zenith = [pointing for pointing in pointings if pointing.is_face_right is not None]
    targets_with_zenith = {pointing.target for pointing in with_zenith}
    first_of_target = first_of_each_target(earlier)
    is_half_turned = any(
        abs(pointing.turn_from(first_of_target[pointing.target])) > 180 - SAME_READING
        for pointing in pointings
        if pointing.target in first_of_target and pointing.target not in targets_with_zenith
    )
    if with_zenith and is_half_turned:
        return {with_zenith[0].row: Doubt.FACE}
    return {}
