"""Sets and faces, from books written as STATION:TARGET=READING, with z for a zenith, h a height and s a set."""

import re

import numpy as np
import pytest

from korea_geodesy.geodesy.terrestrial import CircleReadings, find_sets, number_sets


def sets_in(book):
    """Return the sets of directions in a book whose known points are K and L."""
    rows = [re.fullmatch(r"(\w+):(\w+)=([\d.]+)(.*)", sight).groups() for sight in book.split()]
    stations, targets, readings, suffixes = zip(*rows)
    extras = [dict(re.findall(r"([zhs])([\d.]+)", text)) for text in suffixes]
    circle_readings = CircleReadings(
        station=stations,
        set_label=[row.get("s", "") for row in extras],
        target=targets,
        reading=np.array(readings, dtype=float),
        zenith=np.array([row.get("z", "nan") for row in extras], dtype=float),
        instrument_height=np.array([row.get("h", "nan") for row in extras], dtype=float),
    )
    return find_sets(circle_readings, known=["K", "L"])


def set_numbers(first_row):
    """Return the set of each reading as one digit, counted from zero."""
    _, numbers = np.unique(first_row, return_inverse=True)
    return "".join(map(str, numbers))


def doubts_of(direction_sets):
    """Return the doubts as text, each written ROW:NAME."""
    return " ".join(f"{row}:{doubt.name}" for row, doubt in direction_sets.doubts.items())


@pytest.mark.parametrize(
    ("book", "sets", "doubts"),
    [
        # A reading that agrees with the circle stays.
        ("A:K=0 A:P=50 A:K=0.003 A:Q=70", "0000", ""),
        ("A:K=0 A:P=50 A:K=359.999 A:Q=70 A:P=50.001 A:K=0.002", "000000", ""),
        ("A:K=0 A:P=50 A:Q=70 A:Q=70.001 A:P=50 A:K=0", "000000", ""),
        # A second round, on another zero or the same.
        ("A:K=0 A:P=50 A:K=60 A:P=110", "0011", ""),
        ("A:K=0 A:P=50 A:P=140 A:K=90", "0011", ""),
        ("A:K=0 A:P=50 A:K=0.06 A:P=50.06", "0011", ""),
        ("A:K=0 A:P=50 A:K=0.001 A:K=0 A:P=50 A:K=0.002", "000111", ""),
        ("A:K=10 A:P=50 A:K=0 A:Q=70", "0011", ""),
        ("A:K=0 A:P=50 A:K=90 A:K=270 A:Q=70z90", "00111", "4:FACE"),
        # A reading that disagrees.
        ("A:K=0 A:P=50 A:K=0.08", "000", "2:MISCLOSED"),
        ("A:K=0 A:P=50 A:K=5", "000", "2:MISCLOSED"),
        ("A:K=0 A:P=50 A:K=0.08 A:K=180.08", "0000", "2:MISCLOSED 3:MISCLOSED"),
        ("A:K=0 A:P=50 A:K=0.08 A:Q=70", "0000", "2:MISCLOSED"),
        ("A:K=0 A:P=50 A:K=5 A:Q=70 A:P=50.001", "00000", "2:MISCLOSED"),
        ("A:K=0 A:P=50 A:K=5 A:Q=70", "0011", "2:NEW_ZERO"),
        # A new set-up on the same station.
        ("A:K=0h1.4 A:P=50h1.4 A:L=0h1.5 A:Q=70h1.5", "0011", ""),
        ("A:K=0h1.4 A:P=50h1.4 A:K=0.001h1.5 A:Q=70h1.5", "0011", ""),
        ("A:K=0 A:P=50 A:L=0 A:K=77 A:Q=70", "00111", ""),
        ("A:K=0 A:P=50 A:L=0 A:Q=70", "0011", "2:NEW_SET_UP"),
        ("A:K=0 A:P=50 A:L=0 A:Q=70 A:K=0 A:R=9", "001122", "2:NEW_SET_UP 4:NEW_SET_UP"),
        ("A:K=10h1.4 A:P=50h1.4 A:L=33h1.5 A:Q=70h1.5", "0011", "2:NEW_SET_UP"),
        # What only looks like one.
        ("A:P=50 A:Q=70 A:K=0 A:R=90", "0000", ""),
        ("A:K=0 A:P=50 A:L=0 A:P=50.001", "0000", ""),
        ("A:K=0h1.4 A:P=50h1.5 A:L=60h1.6 A:Q=70h1.7", "0000", ""),
        ("A:K=0 A:P=50 A:Q=0 A:R=70", "0000", "2:SAME_SET_UP"),
        ("A:K=0h1.4 A:P=50h1.4 A:Q=60h1.5 A:R=70h1.5", "0000", "2:SAME_SET_UP"),
        # A numbered set is final.
        ("A:K=0s1 A:P=50s1 A:K=5s1 A:Q=70s1", "0000", ""),
        ("A:K=0s1 A:P=50s1 A:K=60s1 A:P=110s1", "0000", ""),
        ("A:K=0s1h1.4 A:P=50s1h1.4 A:L=0s1h1.5 A:Q=70s1h1.5", "0000", ""),
        ("A:K=0s1 A:P=50s1 A:K=0.001s2 A:Q=70s2", "0011", ""),
        ("A:K=0z90s1 A:P=50z90s1 A:P=230s2 A:K=180s2", "0011", ""),
        ("A:K=0z90s1 A:P=50z90s1 A:P=230s2 A:K=180s2 A:Q=70z90s2", "00111", "4:FACE"),
        ("A:K=0s1 A:K=60s2 A:P=50s1 A:P=110s2", "0101", ""),
        # The book comes back to a station.
        ("A:K=0 A:B=50 B:A=0 B:L=9 A:K=0 A:P=70", "001122", ""),
        ("A:K=0 A:B=50 B:A=0 B:L=9 A:P=70", "00110", "4:RETURN"),
        ("A:K=0s1 A:B=50s1 B:A=0s1 B:L=9s1 A:K=0.001s1 A:P=70s1", "001100", ""),
        ("A:K=0s1 A:B=50s1 B:A=0s1 B:L=9s1 A:Q=60s1 A:P=70s1", "001100", "4:RETURN"),
        ("A:K=0s1 A:B=50s1 B:A=0s1 B:L=9s1 A:B=0s1 A:P=70s1", "001122", "4:NUMBER_REUSED"),
    ],
)
def test_where_a_set_ends(book, sets, doubts):
    direction_sets = sets_in(book)
    assert set_numbers(direction_sets.first_row) == sets
    assert doubts_of(direction_sets) == doubts


@pytest.mark.parametrize(
    ("book", "in_face_left", "doubts"),
    [
        ("A:K=0z90 A:P=50z90 A:P=230z270 A:K=180z270 A:Q=70z90", [0, 50, 50, 0, 70], ""),
        ("A:K=0z90 A:P=50z90 A:P=230 A:K=180 A:Q=70z90", [0, 50, 50, 0, 70], ""),
        ("A:K=0z90s1 A:P=50z90s1 A:P=230s1 A:K=180s1 A:Q=70z90s1", [0, 50, 50, 0, 70], ""),
        ("A:K=180 A:P=230 A:P=50z90 A:K=0z90 A:Q=70z90", [0, 50, 50, 0, 70], ""),
        ("A:K=0z90 A:K=180 A:P=230 A:P=50z90", [0, 0, 50, 50], ""),
        ("A:K=0 A:P=50 A:K=180 A:P=230", [0, 50, 0, 50], ""),
        ("A:K=0 A:P=50 A:P=230 A:K=180 A:Q=70 A:R=80", [0, 50, 50, 0, 70, 80], "4:FACE"),
        ("A:K=0 A:P=50 A:P=230 A:Q=250 A:K=180", [0, 50, 50, 70, 0], "3:FACE"),
        ("A:K=0z90 A:P=50z90 A:K=180z270 A:Q=70", [0, 50, 0, 70], "3:FACE"),
    ],
)
def test_faces_make_one_set(book, in_face_left, doubts):
    direction_sets = sets_in(book)
    assert not direction_sets.first_row.any()
    assert direction_sets.reading.tolist() == in_face_left
    assert doubts_of(direction_sets) == doubts


@pytest.mark.parametrize("book", ["A:K=0 A:K=180 A:P=50 A:P=230", "A:K=0 A:K=180 A:P=230 A:P=50"])
def test_faces_in_turn_cannot_be_told_without_zenith_angles(book):
    assert "3:FACES_MIXED" in doubts_of(sets_in(book))


@pytest.mark.parametrize(
    ("book", "sets", "mixed"),
    [
        ("A:B=0 A:C=50 B:A=0 B:C=70 A:C=10 A:D=30", "001122", False),  # A is set up again
        ("A:B=0 B:A=0 A:C=50 B:C=70 A:D=90", "01010", False),  # sorted by something else
        ("A:B=0 A:C=50 A:B=90 A:C=140", "0011", False),
        ("A:B=0 A:C=50 A:B=359.999", "000", False),  # the round is closed
        ("A:B=0 A:B=0.001 A:C=50 A:C=50.001", "0000", False),
        ("A:B=0 A:C=50 A:C=230 A:B=180", "0011", False),
        ("A:B=0 A:B=180 A:C=50 A:C=230", "0112", True),
    ],
)
def test_where_a_set_of_directions_ends(book, sets, mixed):
    stations, targets, readings = zip(*(sight.replace("=", ":").split(":") for sight in book.split()))
    first_row, mixed_rows = number_sets(stations, targets, np.array(readings, dtype=float))
    assert set_numbers(first_row) == sets
    assert bool(mixed_rows) == mixed
