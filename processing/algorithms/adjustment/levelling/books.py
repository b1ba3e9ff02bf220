"""Reading staff books and digital levels' files, and telling the user what their checks have found.

“Adjust levelling” and “Import observations” both start here. Only the first has known heights, as further evidence on
the names.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from math import isnan
from typing import TYPE_CHECKING

from ..... import geodesy
from .....geodesy.messages import GeodesyError, listing, mark, refusal, tr
from ....base.log import Log
from ....inputs.level_books import read_level_books
from ....inputs.origins import Input
from ....tool.job import Job
from ..common.copies import without_copies
from ..common.same_names import entries, spellings

if TYPE_CHECKING:
    from .....geodesy.formats.instruments import LevelBook
    from .....geodesy.terrestrial import NameRules, ReusedName, Slip

_MOST_NAMES_LISTED = 30
_QUANTITIES = {
    "height": mark("the height (지반고)"),
    "collimation": mark("the height of collimation (기계고)"),
    "rise": mark("the rise or fall (승, 강)"),
}


def not_a_book(origin: Input) -> GeodesyError:
    """Return the error to raise for an input that has to be a staff book or a level's file, and is not."""
    return refusal(
        "{file} is neither a staff book nor a digital level's file. A staff book needs headers such as 측점, 후시 and "
        "전시, or B.S and F.S. A table of height differences goes into “Adjust levelling” as it is, and on its own.",
        file=origin.title,
    )


def _readings(book: LevelBook) -> tuple[tuple[str, float], ...]:
    """Return the name and the reading of each sight, by which a copy of a book is known."""
    return tuple((sight.name, sight.reading) for sight in book.sights)


def _log_slips(log: Log, book: LevelBook, slips: Sequence[Slip]) -> None:
    places = []
    for slip in slips:
        line = tr("line {number}", number=slip.sight.result_line_number or slip.sight.line_number)
        places.append(f"{slip.sight.name} ({line})")
    if not book.is_typed:
        differences = [f"{place} {1000 * (slip.stated - slip.computed):+.2f} mm" for place, slip in zip(places, slips)]
        log.warn(
            "{file}: the level's own heights depart from its readings at {rows}. A set-up may have been deleted there, "
            "or a figure edited. The readings are used.",
            file=book.title,
            rows=listing(differences),
        )
        return
    first = slips[0]
    log.warn(
        "{file}: the book's arithmetic first goes wrong at {place}, where {quantity} is {stated:.3f} but the readings "
        "give {computed:.3f}. The readings are used; check that they were typed rightly.",
        file=book.title,
        place=places[0],
        quantity=tr(_QUANTITIES[first.quantity]),
        stated=first.stated,
        computed=first.computed,
    )
    if len(slips) > 1:
        log.warn("{file}: it goes wrong again at {rows}.", file=book.title, rows=listing(places[1:]))


def _log_book(log: Log, book: LevelBook) -> None:
    set_ups = book.set_ups
    log.info(
        "{file} is read as: {format}. Levelling lines: {lines}; set-ups: {set_ups}; intermediate sights: {sights}.",
        file=book.title,
        format=book.format,
        lines=len(book.lines),
        set_ups=len(set_ups),
        sights=sum(len(set_up.intermediates) for set_up in set_ups),
    )
    for note in book.notes:
        log.info(note)
    for warning in book.warnings:
        log.warn(warning)
    if slips := geodesy.terrestrial.find_slips(book):
        _log_slips(log, book, slips)


def read_books(job: Job, parameter: str) -> list[LevelBook]:
    """Return the books of all the files that were given for a parameter, with their names as they were booked.

    The list is empty if there is one input, and it is no book. Raises GeodesyError if one of several is none.
    """
    origins = job.origins(parameter)
    books = []
    for origin in origins:
        of_origin = read_level_books(job.log, origin)
        if not of_origin and len(origins) > 1:
            raise not_a_book(origin)
        if of_origin:
            job.warn_of_unread_layers(origin, [origin])
        books += of_origin
    books = without_copies(job.log, books, _readings)
    for book in books:
        _log_book(job.log, book)
    return books


def _name_rules(job: Job, known_heights: Mapping[str, float]) -> NameRules:
    return geodesy.terrestrial.NameRules(
        known_heights=known_heights,
        same=[entry for entry in entries(job, "SAME_NAMES") if "=" not in entry],
        separate=entries(job, "SEPARATE_NAMES"),
        spellings=spellings(job),
    )


def _with_gap(entry: ReusedName) -> str:
    """Return a reused name for a message, with the number of its places and how far their heights differ."""
    count = f" ×{len(entry.places)}" if len(entry.places) > 1 else ""
    return f"{entry.name}{count}" if isnan(entry.gap) else f"{entry.name}{count} ({entry.gap:.3f} m)"


def _log_names(log: Log, reused: Sequence[ReusedName], known_heights: Mapping[str, float]) -> None:
    parted = [entry for entry in reused if len(entry.places) > 1]
    if parted:
        log.warn(
            "Each of these names is taken as several places, since nothing shows that it is one (in brackets, the "
            "least difference in height): {names}. The other places are numbered, as in “{example}”. If a name is one "
            "place, enter it in SAME_NAMES.",
            names=listing(list(map(_with_gap, parted)), most=_MOST_NAMES_LISTED),
            example=next(name for name in parted[0].places if name != parted[0].name),
        )
    for entry in parted:
        if entry.name in known_heights:
            visit = entry.places[entry.name][0]
            log.warn(
                "The known height of {name} is given to the point at line {line} of {file}. If it belongs to another "
                "point of that name, give it under that point's numbered name.",
                name=entry.name,
                line=visit.sight.line_number,
                file=visit.book.title,
            )
    if joined := [entry for entry in reused if len(entry.places) == 1]:
        log.info(
            "Each of these names is taken as one place (in brackets, the greatest difference in height): {names}. If a "
            "name is several places, enter it in SEPARATE_NAMES.",
            names=listing(list(map(_with_gap, joined)), most=_MOST_NAMES_LISTED),
        )
    if strained := [entry for entry in reused if entry.is_strained]:
        log.warn(
            "Each of these names is taken as one place, though its heights disagree: {names}. Look for a wrong reading "
            "or name. If a name is several places, enter it in SEPARATE_NAMES.",
            names=listing(list(map(_with_gap, strained))),
        )
    if guesses := [entry.name for entry in reused if entry.is_guess]:
        log.warn(
            "Lines are joined at these points by the name alone: {names}. If such a name is several places, the "
            "heights beyond it are wrong; enter it in SEPARATE_NAMES.",
            names=listing(guesses),
        )


def name_places(
    job: Job, books: Sequence[LevelBook], known_heights: Mapping[str, float]
) -> tuple[list[LevelBook], list[ReusedName]]:
    """Return the books with one name for each place, and the decisions on reused names, which are also logged."""
    rules = _name_rules(job, known_heights)
    booked = {sight.name for book in books for sight in book.sights}
    entered = [*rules.same, *rules.separate, *rules.spellings]
    if unused := [name for name in entered if name not in booked and not set(name) & set("*?")]:
        job.log.warn("SAME_NAMES or SEPARATE_NAMES has names that no book has: {names}.", names=listing(unused))
    named_books, reused = geodesy.terrestrial.name_places(books, rules, job.log.check_cancel)
    _log_names(job.log, reused, known_heights)
    return named_books, reused
