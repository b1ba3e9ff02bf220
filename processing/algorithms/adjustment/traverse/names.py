"""The names of a field book that the user has joined in SAME_NAMES, and other spellings of them."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping

from .....geodesy.messages import listing, refusal
from ....tool.job import Job
from ..common.same_names import entries, spellings


def joined_names(job: Job, booked: Collection[str]) -> dict[str, str]:
    """Return what each joined name is to be called: the first name of its entry. `booked` are the book's names.

    Raises GeodesyError if an entry joins nothing, since the user then expects a closure that would not be made.
    """
    name_of = spellings(job)
    idle = [entry for entry in entries(job, "SAME_NAMES") if "=" not in entry]
    idle += [f"{name}={other}" for other, name in name_of.items() if other not in booked]
    if idle:
        raise refusal(
            "These entries of SAME_NAMES join nothing: {entries}. Write the name to keep, an equals sign, "
            "and the other name as the field book has it, as in K1=K1A.",
            entries=listing(idle),
        )
    # With A=B and B=C, C is A too. A circle of entries ends after as many steps as there are entries.
    for _ in name_of:
        name_of = {other: name_of.get(name, name) for other, name in name_of.items()}
    return name_of


def name_in_book(names: Collection[str], joined: Mapping[str, str], ignore_padding: bool) -> Callable[[str], str]:
    """Return a function that gives the book's spelling of a name from another table, or else the name itself.

    With `ignore_padding`, leading zeros do not count in a name of digits, since instruments pad such names with them.
    """
    booked = set(names)
    by_number = {name.lstrip("0"): name for name in names if name.isdigit() and ignore_padding}

    def spelling(name: str) -> str:
        name = joined.get(name, name)
        return name if name in booked or not name.isdigit() else by_number.get(name.lstrip("0"), name)

    return spelling
