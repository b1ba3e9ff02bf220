"""Digital levels' files, against the heights that they were simulated from and those that real levels recorded."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from level_files import dini, gsi, leica, m5_message, m5_point

from korea_geodesy.geodesy.formats.instruments import read_level_file
from korea_geodesy.geodesy.messages import GeodesyError
from support import reference

POINTS = [("BM1", 50.0), ("1", 50.71234), ("2", 49.9), ("BM2", 48.00001)]
DINI_METHODS = ["BF", "aBF", "BFFB", "aBFFB", "BBFF", "BFBF", "aBFBF", "FBBF"]
LEICA_METHODS = ["BF", "aBF", "BFFB", "aBFFB"]
WRITERS = st.one_of(
    st.sampled_from(DINI_METHODS).map(lambda method: lambda points: dini(points, method)),
    st.tuples(st.sampled_from(LEICA_METHODS), st.sampled_from([8, 16])).map(
        lambda layout: lambda points: leica(points, *layout)
    ),
)
NAMES = st.from_regex(r"[A-Z1-9][A-Za-z0-9.+-]{0,7}", fullmatch=True)
LINES = st.lists(
    st.tuples(NAMES, st.integers(-200_000, 200_000).map(lambda steps: steps / 1e5)), min_size=2, max_size=6
)


def read(folder, text, encoding="utf-8"):
    path = folder / "job.dat"
    path.write_bytes(text.encode(encoding))
    return read_level_file(path)


def carried(line):
    """Return each point of a line with the height that the readings give it, to a hundredth of a millimetre."""
    height = line[0].back.stated_height
    points = [(line[0].back.name, round(height, 5))]
    for set_up in line:
        points += [(sight.name, round(height + set_up.rise_to(sight), 5)) for sight in set_up.forward_sights]
        height += set_up.rise_to(set_up.fore) if set_up.fore else 0
    return points


def with_lines(text, at, *inserted, removing=0):
    """Return a file with some lines put in before the line numbered `at`, and some taken out from there."""
    lines = text.splitlines(keepends=True)
    lines[at - 1 : at - 1 + removing] = inserted
    return "".join(lines)


@given(WRITERS, st.lists(LINES, min_size=1, max_size=3))
def test_any_lines_in_any_order_of_readings_give_their_heights(tmp_path_factory, write, lines):
    book = read(tmp_path_factory.mktemp("level"), "".join(map(write, lines)))
    assert [carried(line) for line in book.lines] == lines
    assert {set_up.length for line in book.lines for set_up in line} == {41}
    assert not book.warnings


@given(WRITERS, st.data())
def test_a_cut_file_is_refused_or_gives_only_true_heights(tmp_path_factory, write, data):
    text = write(POINTS)
    try:
        book = read(tmp_path_factory.mktemp("level"), text[: data.draw(st.integers(0, len(text)))])
    except GeodesyError as error:
        assert re.search(r"line \d+", str(error))
        return
    points = carried(book.lines[0]) if book else []
    assert points == POINTS[: len(points)]


@given(WRITERS, st.data())
def test_a_lost_line_is_refused_or_warned_of_or_changes_no_rise(tmp_path_factory, write, data):
    text = write(POINTS)
    try:
        book = read(
            tmp_path_factory.mktemp("level"),
            with_lines(text, data.draw(st.integers(1, text.count("\n"))), removing=1),
        )
    except GeodesyError as error:
        assert re.search(r"line \d+", str(error))
        return
    rises = [set_up.rise_to(set_up.fore) for line in book.lines for set_up in line]
    assert book.warnings or rises == pytest.approx([0.71234, -0.81234, -1.89999], abs=1e-9)


@pytest.mark.parametrize("text", [dini(POINTS), leica(POINTS)], ids=["dini", "leica"])
def test_a_lost_set_up_is_refused(tmp_path, text):
    with pytest.raises(GeodesyError, match="line 6: a reading is missing"):
        read(tmp_path, with_lines(text, 6, removing=3))


@pytest.mark.parametrize("text", [dini(POINTS), leica(POINTS)], ids=["dini", "leica"])
def test_a_damaged_reading_is_refused(tmp_path, text):
    with pytest.raises(GeodesyError, match=r"line 3: .* damaged"):
        read(tmp_path, text.replace("21234", "2I234", 1))


@pytest.mark.parametrize("mark_of_height", ["#####", ""])
def test_rejected_readings_are_left_out(tmp_path, mark_of_height):
    rejected = [m5_point("9", "#####", Rf=1.7, HD=21), m5_point("9", mark_of_height, Z=50.5), m5_message("Repeated")]
    book = read(tmp_path, with_lines(dini(POINTS), 4, *rejected))
    assert [carried(line) for line in book.lines] == [POINTS]
    assert book.notes == ["job.dat: rejected readings are left out, at lines 4."]


@pytest.mark.parametrize(
    "repeated",
    [
        [gsi("BM1", {"331": 1.0})],
        [gsi("BM1", {"331": 1.0}), gsi("1", {"332": 1.1})],
        [gsi("BM1", {"331": 1.0}), gsi("1", {"332": 1.1}), gsi("1", {"83": 49.9})],
    ],
)
def test_readings_that_a_leica_took_again_are_replaced(tmp_path, repeated):
    book = read(tmp_path, with_lines(leica(POINTS), 3, *repeated))
    assert [carried(line) for line in book.lines] == [POINTS]


def test_a_foresight_that_a_leica_took_again_after_its_result(tmp_path):
    book = read(tmp_path, with_lines(leica(POINTS), 4, gsi("1", {"332": 1.1}), gsi("1", {"83": 51.11234})))
    assert [carried(line) for line in book.lines] == [POINTS]


@pytest.mark.parametrize("at", [4, 6], ids=["before the foresight", "after the result"])
@pytest.mark.parametrize(
    ("text", "sight"),
    [
        (dini(POINTS), m5_point("C", Rz=-1.0, HD=5, Z=53.21234)),
        (leica(POINTS), gsi("C", {"333": -1.0}) + gsi("C", {"83": 53.21234})),
    ],
    ids=["dini", "leica"],
)
def test_an_intermediate_sight_belongs_to_the_last_backsight(tmp_path, text, sight, at):
    (line,) = read(tmp_path, with_lines(text, at, sight)).lines
    assert carried(line) == [POINTS[0], ("C", 53.21234), *POINTS[1:]]
    assert line[0].intermediates[0].stated_height == pytest.approx(53.21234)


def test_sights_after_a_line_go_with_their_own_reference(tmp_path):
    radial = m5_point("K", Z=10) + m5_point("K", R=1.5, HD=9) + m5_point("P", Rz=1.0, HD=5, Z=10.5)
    book = read(tmp_path, dini(POINTS) + m5_point("X", Rz=1.0) + radial)
    assert [carried(line) for line in book.lines] == [POINTS, [("K", 10), ("P", 10.5)]]
    assert "belong to no levelling line are left out, at lines 14." in book.warnings[0]


def test_a_line_that_is_continued(tmp_path):
    text = with_lines(dini(POINTS), 6, m5_point("1", Sh=0.71234), m5_message("End-Line"), m5_message("Cont-Line"))
    assert [carried(line) for line in read(tmp_path, text).lines] == [POINTS]


def test_the_name_that_a_line_is_closed_under_is_that_of_its_last_point(tmp_path):
    text = with_lines(dini(POINTS), 12, m5_point("TBM", Sh=-2, dz=0.001, Z=48.001), removing=1)
    assert carried(read(tmp_path, text).lines[0])[-1] == ("TBM", 48.00001)


def test_german_tags_feet_and_korean_names(tmp_path):
    text = dini([("A", 0), ("BB", 1)]).replace("Rb", "Lr").replace("Rf", "Lv").replace("HD", "E ")
    text = text.replace(" m  ", " ft ").replace("BB", "가").replace("Start-Line         BF", "Zugbeginn          RV")
    assert carried(read(tmp_path, text, "cp949").lines[0]) == [("A", 0), ("가", 0.3048)]


def test_two_rises_that_disagree_are_warned_of(tmp_path):
    book = read(tmp_path, dini(POINTS, "BFFB").replace("1.50010", "1.50510", 1))
    assert "two rises of a set-up disagree, at lines 3 (5.0 mm)" in book.warnings[0]


def test_a_collimation_test_is_no_levelling(tmp_path):
    test = "410001+?.....10 \r\n" + gsi("A1", {"331": 1.0}) + gsi("B1", {"332": 1.1})
    assert [carried(line) for line in read(tmp_path, test + leica(POINTS)).lines] == [POINTS]


def test_a_real_dini_gives_its_own_heights():
    book = read_level_file(reference("instruments/levels/dini.dat"))
    rises = [sum(set_up.rise_to(set_up.fore) for set_up in line) for line in book.lines]
    assert rises == pytest.approx([-0.00075, -0.00098, -8.54471, -0.03091, 0.00048], abs=1e-9)
    heights = [height for line in book.lines for _, height in carried(line)[1:]]
    stated = [sight.stated_height for line in book.lines for set_up in line for sight in set_up.forward_sights]
    assert len(heights) == 58 + 44
    assert heights == pytest.approx(stated, abs=1e-9)
    assert "line 139: the height that was typed into the level for RP1 is 4.0010 m" in book.warnings[0]


def test_a_real_dna_gives_its_own_rises_but_at_two_set_ups():
    book = read_level_file(reference("instruments/levels/dna_gsi16.gsi"))
    set_ups = [set_up for line in book.lines for set_up in line]
    assert (len(book.lines), len(set_ups)) == (32, 336)
    differing = [
        set_up.fore.line_number
        for set_up in set_ups
        if not abs(set_up.back.stated_height + set_up.rise_to(set_up.fore) - set_up.fore.stated_height) <= 2.001e-5
    ]
    assert differing == [254, 532]


@pytest.mark.parametrize("name", ["leica/gsi16_rounds.gsi", "leica/gsi8_ertola.gsi", "trimble/m3_1.m5"])
def test_a_total_stations_file_is_no_levels(name):
    assert read_level_file(reference(f"instruments/{name}")) is None
