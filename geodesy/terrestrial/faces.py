"""Telling face right from face left in a set of directions, where some rows have no zenith angle to show it."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from .pointings import SAME_READING, Doubt, Pointing, first_of_each_target


def _in_face_right(pointings: Sequence[Pointing], with_zenith: dict[Hashable, Pointing]) -> list[bool]:
    """Whether each reading is in face right. `with_zenith` has, by target, a pointing whose face is stated.

    A reading with no zenith angle is compared with another of its target. The first of a target is in face left,
    unless it comes in the middle of a half round in face right.
    """
    references = dict(with_zenith)  # by target, a pointing whose reading is as in face left
    awaiting_face_right: set[Hashable] = set()
    faces: list[bool] = []
    for at, pointing in enumerate(pointings):
        if pointing.is_face_right is not None:
            is_right = pointing.is_face_right
        elif pointing.target in references:
            is_right = abs(pointing.turn_from(references[pointing.target])) > 90
        else:
            # A book that gives the zenith angle of the face right before would give one here too.
            follows_bare_face_right = at > 0 and faces[-1] and pointings[at - 1].is_face_right is None
            is_right = follows_bare_face_right and bool(awaiting_face_right)
            references[pointing.target] = pointing._replace(reading=pointing.reading + (180 if is_right else 0))
        if is_right:
            awaiting_face_right.discard(pointing.target)
        else:
            awaiting_face_right.add(pointing.target)
        faces.append(is_right)
    return faces


def _doubts(
    pointings: Sequence[Pointing], faces: list[bool], with_zenith: dict[Hashable, Pointing]
) -> dict[int, Doubt]:
    """By row. A new target after a face right is in doubt, unless zenith angles give the faces of both targets."""
    doubts: dict[int, Doubt] = {}
    seen: set[Hashable] = set()
    assumed_faces: dict[Hashable, bool] = {}
    for at, pointing in enumerate(pointings):
        target = pointing.target
        if target in assumed_faces and faces[at] != assumed_faces[target]:
            doubts[pointing.row] = Doubt.FACES_MIXED
        follows_face_right = at > 0 and faces[at - 1]
        if follows_face_right and target not in seen:
            if target not in with_zenith:
                assumed_faces[target] = faces[at]
            if target not in with_zenith or pointings[at - 1].target not in with_zenith:
                doubts[pointing.row] = Doubt.FACE
        seen.add(target)
    return doubts


def face_left_readings(pointings: Sequence[Pointing]) -> tuple[list[float], dict[int, Doubt]]:
    """The readings of one set as in face left, in degrees; and by row, where a face is in doubt."""
    with_zenith = first_of_each_target([one for one in pointings if one.is_face_right is not None])
    faces = _in_face_right(pointings, with_zenith)
    readings = [(one.booked + (180 if is_right else 0)) % 360 for one, is_right in zip(pointings, faces)]
    return readings, _doubts(pointings, faces, with_zenith)


def doubts_after(earlier: Sequence[Pointing], pointings: Sequence[Pointing]) -> dict[int, Doubt]:
    """By row, where a set may be the face right of the station's `earlier` set, and go on in face left.

    Its readings with no zenith angle are then a half turn from the earlier ones, as they also are if the circle was
    set on by 180°. That matters only to its readings that do have a zenith angle, of which the first is in doubt.
    """
    with_zenith = [one for one in pointings if one.is_face_right is not None]
    settled = {one.target for one in with_zenith}
    first_of_target = first_of_each_target(earlier)
    is_half_turned = any(
        abs(one.turn_from(first_of_target[one.target])) > 180 - SAME_READING
        for one in pointings
        if one.target in first_of_target and one.target not in settled
    )
    return {with_zenith[0].row: Doubt.FACE} if with_zenith and is_half_turned else {}
