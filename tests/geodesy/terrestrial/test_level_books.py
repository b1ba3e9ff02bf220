"""The arithmetic and the reused names of staff books and levels' files, on lines whose true places are known."""

import pytest

from korea_geodesy.geodesy.formats.instruments import LevelBook, SetUp, Sight, read_level_file, read_staff_books
from korea_geodesy.geodesy.terrestrial import NameRules, find_slips, name_places
from support import reference


def line(text):
    """Return the set-ups of a line such as "A=0 (S=1) B=2", which gives heights. Brackets mark intermediate sights."""
    set_ups = []
    intermediates = []
    back = None
    for word in text.split():
        name, height = word.strip("()").split("=")
        sight = Sight(name=name, reading=-float(height), line_number=0, stated_height=float(height))
        if word.startswith("("):
            intermediates.append(sight)
            continue
        if back:
            set_ups.append(SetUp(back=back, fore=sight, intermediates=intermediates))
        back = sight
        intermediates = []
    return set_ups


def named(*lines, **rules):
    """Return the names that the lines' visits get, in the form of `line`, and the decisions by name."""
    book = LevelBook(title="a", format="", lines=list(map(line, lines)), rounding=0, is_typed=True)
    (renamed,), reused = name_places([book], NameRules(**rules))
    names = [
        [set_ups[0].back.name] + [sight.name for set_up in set_ups for sight in set_up.forward_sights]
        for set_ups in renamed.lines
    ]
    return " | ".join(" ".join(name.replace(" ", "") for name in of_line) for of_line in names), {
        entry.name: entry for entry in reused
    }


CASES = {
    "other pegs on the way back": (["BM1=0 TP1=1 X=2 TP1=1.3 BM1=0"], "BM1 TP1 X TP1(2) BM1"),
    "the same pegs": (["BM1=0 TP1=1 TP2=3 X=2 TP2=3.002 TP1=1.001 BM1=0"], "BM1 TP1 TP2 X TP2 TP1 BM1"),
    "one peg of three agrees by chance": (
        ["A=0 1=1 2=2 3=3 B=4", "A=0 1=1.5 2=2.001 3=2.5 B=4"],
        "A 1 2 3 B | A 1(2) 2(2) 3(2) B",
    ),
    "a blunder does not part a bench mark": (["A=0 BM2=1 B=2 BM2=2 C=5"], "A BM2 B BM2 C"),
    "nor a loop from its start": (["1=0 2=1 3=2 1=1"], "1 2 3 1"),
    "nor numbered marks": (["70=0 1=1 90=2", "70=0 1=1.4 90=2.2"], "70 1 90 | 70 1(2) 90"),
    "unless they are metres apart": (["A=0 1=1 90=2", "A=0 1=1.4 90=9"], "A 1 90 | A 1(2) 90(2)"),
    "a line's end, metres from a turning point": (["A=0 P=1", "A=0 P=3 B=4"], "A P | A P(2) B"),
    "a lone peg has to agree very closely": (["A=0 TP1=1 B=2 TP1=1.004 C=3"], "A TP1 B TP1(2) C"),
    "and is then one": (["A=0 TP1=1 B=2 TP1=1.001 A=0"], "A TP1 B TP1 A"),
    "an offset is no name": (["A=0 (+10=1) No.2=2 (+10=1) B=3"], "A +10 No.2 +10(2) B"),
    "the two ends of a set-up": (["A=0 P=1 P=1.001 7=2 7=2 B=2"], "A P P(2) 7 7(2) B"),
    "a counted last number is no mark": (["A=0 1=1 2=2", "B=0 1=3 2=7"], "A 1 2 | B 1(2) 2(2)"),
    "pages carry on": (
        ["A=0 TP1=1", "TP1=0 B=1 TP1=5", "TP1=0 C=1"],
        "A TP1 | TP1 B TP1(2) | TP1(2) C",
    ),
    "a spur from a turning point": (["A=0 TP1=1 B=2", "TP1=0 C=1"], "A TP1 B | TP1 C"),
    "a spur from the one at its height": (
        ["A=51 TP1=52 X=53 TP1=54 B=55", "TP1=52 C=1"],
        "A TP1 X TP1(2) B | TP1 C",
    ),
    "even from a made-up start": (["A=50 TP1=52 X=53 TP1=54 B=55", "TP1=52 C=1"], "A TP1 X TP1(2) B | TP1 C"),
    "another job that starts on the same number": (["A=51 1=52 B=55", "1=83 2=84 C=81"], "A 1 B | 1(2) 2 C"),
    "a proper name that agrees": (["A=0 P=1 B=2", "A=0 P=1.02 C=2"], "A P B | A P C"),
    "a label": (["A=0 (맨홀=1) (맨홀=1.001) (맨홀=2) B=2"], "A 맨홀 맨홀(2) 맨홀(3) B"),
    "every turning point is TP": (["A=0 TP=1 TP=1.001 TP=2 B=2"], "A TP TP(2) TP(3) B"),
    "chainages of two routes": (["A=0 (No.1=1) B=2", "C=0 (No.1=1) D=2"], "A No.1 B | C No.1(2) D"),
    "near twins": (["RP1=0 A=1 rp1=0"], "RP1 A rp1"),
}


@pytest.mark.parametrize("case", CASES)
def test_which_visits_are_one_place(case):
    lines, expected = CASES[case]
    assert named(*lines)[0] == expected


def test_the_evidence_is_given():
    _, reused = named("BM1=0 TP1=1 X=2 TP1=1.3 BM1=0.002", "X=0 7=1 B=2", "7=0 C=1")
    assert {name: entry.gap for name, entry in reused.items()} == pytest.approx(
        {"BM1": 0.002, "TP1": 0.3, "X": 0, "7": 0}
    )
    assert [name for name, entry in reused.items() if entry.is_guess] == ["7"]


def test_known_heights_are_evidence():
    lines = ("A=0 P=1 B=2", "C=0 P=1 D=2")
    assert named(*lines, known_heights={"A": 10, "C": 10})[0] == "A P B | C P D"
    assert named(*lines, known_heights={"A": 10, "C": 15})[0] == "A P B | C P(2) D"


def test_the_user_overrules():
    text = "BM1=0 TP1=1 RP1=2 TP1=1.3 rp1=2 BM1=4"
    assert named(text, same=["TP*"], separate=["BM1"], spellings={"rp1": "RP1"})[0] == "BM1 TP1 RP1 TP1 RP1 BM1(2)"


def test_only_the_very_name_parts_a_line_from_the_one_before():
    lines = ("A=0 TP1=1", "TP1=0 B=1")
    assert named(*lines, separate=["TP*"])[0] == "A TP1 | TP1 B"
    assert named(*lines, separate=["TP1"])[0] == "A TP1 | TP1(2) B"


def test_the_names_of_a_real_dini():
    _, reused = name_places([read_level_file(reference("instruments/levels/dini.dat"))], NameRules())
    assert {entry.name for entry in reused if len(entry.places) == 1} == {"1", "rp1", "RP2", "12479"}


def test_the_letters_of_a_real_dna_are_its_marks():
    _, reused = name_places([read_level_file(reference("instruments/levels/dna_gsi16.gsi"))], NameRules())
    assert {len(entry.places) for entry in reused if not entry.name.isdigit()} == {1}
    assert {len(visits) for entry in reused if entry.name.isdigit() for visits in entry.places.values()} == {1}


BOOK = """측점,후시,기계고,이기점,중간점,승,강,지반고
BM1,1.523,53.863,,,,,52.340
A,,,,1.245,0.278,,52.618
B,,,,1.872,,0.349,51.991
TP1,2.104,54.980,0.987,,0.536,,52.876
BM2,,,1.655,,0.449,,53.325"""


def slips(text):
    (book,) = read_staff_books({"a": [(number, row.split(",")) for number, row in enumerate(text.split("\n"), 1)]})
    return [(slip.sight.name, slip.quantity, round(slip.computed, 4)) for slip in find_slips(book)]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"0.349": "0.627", "0.536": "0.885"}, []),
        ({"52.618": "52.62", "51.991": "51.99"}, []),
        ({"52.618": "52.619"}, [("A", "height", 52.618)]),
        ({"52.876": "52.867"}, [("TP1", "height", 52.876)]),
        ({"52.876": "52.976", "54.980": "55.080", "53.325": "53.425"}, [("TP1", "height", 52.876)]),
        ({"54.980": "55.980", "53.325": "54.325"}, [("TP1", "collimation", 54.98)]),
        ({"0.449,,53.325": ",0.449,52.427"}, [("BM2", "rise", 0.449)]),
    ],
    ids=["sound", "rises from the row above", "centimetres", "1 mm", "miscopied", "carried", "기계고", "승 as 강"],
)
def test_a_slip_is_named_once(changes, expected):
    text = BOOK
    for old, new in changes.items():
        text = text.replace(old, new)
    assert slips(text) == expected


def test_a_real_levels_own_heights():
    assert not find_slips(read_level_file(reference("instruments/levels/dini.dat")))
    found = find_slips(read_level_file(reference("instruments/levels/dna_gsi16.gsi")))
    assert [abs(slip.stated - slip.computed) for slip in found] == pytest.approx([0.00065, 0.66448], abs=2e-5)
