"""Staff books in the layouts that surveyors type. Each holds the same short line, worked by hand."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from korea_geodesy.geodesy.formats.instruments import is_staff_book, read_staff_books
from korea_geodesy.geodesy.messages import GeodesyError

# Each forward sight: its set-up's backsight, its own point, the rise to it, and whether it is the foresight.
LINE = [("BM1", "A", 0.3, False), ("BM1", "TP1", 0.5, True), ("TP1", "BM2", -0.25, True)]
TURNING = LINE[1:]
PLAIN = "측점,후시,전시\nBM1,1.5,\nA,,1.2\nTP1,2,1\nBM2,,2.25"


def records(text):
    separator = ";" if ";" in text else ","
    return [(number, line.split(separator)) for number, line in enumerate(text.split("\n"), 1)]


def read(text):
    return read_staff_books({"book.csv": records(text)})[0]


def sights(book):
    return [
        (set_up.back.name, sight.name, round(set_up.rise_to(sight), 6), sight is set_up.fore)
        for line in book.lines
        for set_up in line
        for sight in set_up.forward_sights
    ]


@pytest.mark.parametrize(
    "header",
    [
        "측점,후시,이기점,중간점",
        "측 점,후 시,전 시,중 간 점",
        "측점명,후시(B.S),전시(T.P),전시(I.P)",
        "No.,B.S.(m),F.S.(m),I.S.(m)",
        "Station,Back sight,Fore sight,Intermediate sight",
        "위치,후시,이기점,중간점",
        "測點,後視,前視,中視",
        "수준측량 야장\n측량자: 갑,,날씨: 맑음\n\n측점,후시,전시,\n,,이기점,중간점",
        "측점,후시,전시,전시\n측점,후시,T.P,I.P",
        "측점,표척 읽음,,\n,후시,전시,\n,,이기점,중간점",
        "측점,후시,전시,중간점\n,(+),(-),(-)",
        "측점,후시,전시,중간점\n,(m),(m),(m)",
        "측점,왕,,\n,후시,전시,중간점",
    ],
)
def test_headers(header):
    text = f"{header}\nBM1,1.5,,\nA,,,1.2\nTP1,2,1,\nBM2,,2.25,"
    assert is_staff_book(records(text))
    assert sights(read(text)) == LINE
    assert not read(text).warnings


@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        PLAIN + "\n계,3.5,3.25\n검산,0.25,0.25\nΣ후시-Σ전시=0.25\n측량자: 갑,,확인자: 을",
        PLAIN + "\n합 계,3.5,4.45",
        PLAIN + "\n,3.5,3.25",
        PLAIN + "\nΣB.S,3.5,ΣF.S\n전시계,,3.25\n고저차,0.25\n폐합오차,0.001",
        *(PLAIN.replace("\nBM2", f"\n{label},3.5,1\nBM2") for label in ("소계(1)", "이월", "Sub-total", "여기까지")),
        PLAIN.replace("\nBM2", "\n측점,후시,전시\nTP1,2,1\nBM2"),
        PLAIN.replace("\nBM2", "\n측점,후시,전시\nTP1,2,\nBM2"),
        PLAIN.replace("TP1,2,1", "TP1,,1\n〃,2,"),
        "Sta,BS,FS,Elev\nBM1,,,EL.50.000\n,1.5,,\nA,,1.2,\nTP1,,1,\n,2,,\nBM2,,2.25,",
        "BS,IS,FS,Remarks\n1.5,,,BM1\n,1.2,,A\n2,,1,TP1\n,,2.25,BM2",
        "측점,후시,,,전시,,\n,상,중,하,상,중,하\nBM1,1.6,1.5,1.4\nA,,,,1.5,1.2,.9\nTP1,2.3,2,1.7,1.2,1,.8\nBM2,,,,,2.25",
        "측점,후시,,전시,\n,1회,평균,1회,평균\nBM1,1.501,1.5\nA,,,1.202,1.2\nTP1,2.001,2,1.003,1\nBM2,,,2.251,2.25",
        "측점,후시,전시\nBM1,1.5,\nA,,1.2\nTP1,,1\nTP1,2,\nBM2,,2.25",
        "측점,후시,전시\nBM1,1.5,\nA,,1.2\nTP1,,1\n,2,\nBM2,,2.25",
        "측점,후시,전시\nBM1,1.5,\nTP1,,1\nA,,1.2\nTP1,2,\nBM2,,2.25",
        "측점,후시,전시\nBM1,1.5,0\nA,0.000,1.2\nTP1,2,1\nBM2,-,2.25",
        "측점,후시,전시\nBM1,1.5,\nA,,1.2\nTP1,,1\n소계,1.5,1\n2쪽\n측점,전시,후시\nTP1,,2\nBM2,2.25,",
        "번호,측점,후시,전시\n1,BM1,1.5,\n2,A,,1.2\n3,TP1,2,1\n4,BM2,,2.25",
        "측점,후시(mm),전시(mm)\nBM1,1500,\nA,,1200\nTP1,2000,1000\nBM2,,2250",
        "단위: mm\n측점;후시;전시\nBM1;1,500;\nA;;1,200\nTP1;2,000;1,000\nBM2;;2,250",
        "측점;후시;전시\nBM1;1,500;\nA;;1.200\nTP1;2,000;1,000\nBM2;;2,250",
        "측점,후시,이기점,중간점\nBM1,1.5,,\nA,,,1.2\nTP1,2,,1\nBM2,,2.25,",
        "후시점,전시점,후시,전시\nBM1,A,1.5,1.2\n,TP1,,1\nTP1,BM2,2,2.25",
    ],
)
def test_layouts(text):
    assert sights(read(text)) == LINE
    assert not read(text).warnings


@pytest.mark.parametrize(
    "text",
    [
        "측점,거리,후시,전시\nBM1,,1.5,\nA,10,,1.2\nTP1,50,2,1\nBM2,40,,2.25",
        "측점,거리,후시,전시\nBM1,10,1.5,\nA,50,,1.2\nTP1,40,2,1\nBM2,,,2.25",
        "측점,거리,후시,전시\nBM1,0,1.5,\nA,10,,1.2\nTP1,60,2,1\nBM2,100,,2.25",
        "측점,추가거리(km),후시,전시\nBM1,1.2,1.5,\nTP1,1.26,2,1\nBM2,1.3,,2.25",
        "측점,거리,후시,전시\nBM1,31,1.5,\nTP1,29,,1\nTP1,20,2,\nBM2,20,,2.25",
        "측점,거리,,후시,전시\n,후시,전시,,\nBM1,31,,1.5,\nTP1,20,29,2,1\nBM2,,20,,2.25",
        "측점,후시,,전시,\n,거리,읽음값,거리,읽음값\nBM1,31,1.5,,\nTP1,20,2,29,1\nBM2,,,20,2.25",
        "측점,후시,,전시,\n,시거,독정치,시거,독정치\nBM1,31,1.5,,\nTP1,20,2,29,1\nBM2,,,20,2.25",
        "측점,추가거리,후시,전시\nBM1,0,1.5,\nA,40,,1.2\nTP1,,2,1\nB,80,,1\nBM2,100,,2.25",
        "측점,거리,후시,전시\nBM1,,,\nTP1,60,1.5,1\nBM2,40,2,2.25",
        "측점,거리,후시,전시\nBM1~TP1,60,1.5,1\nTP1-BM2,40,2,2.25",
    ],
)
def test_distances(text):
    (line,) = read(text).lines
    assert [set_up.length for set_up in line] == pytest.approx([60, 40])
    assert [sight for sight in sights(read(text)) if sight[-1]] == TURNING


@pytest.mark.parametrize(
    ("header", "distances", "lengths"),
    [
        ("거리", ",,,,400", [100] * 4),
        ("거리", ",60,60,70,80", [60, 60, 70, 80]),
        ("구간거리", ",50,60,70,80", [50, 60, 70, 80]),
        ("거리", "0,100,200,300,400", [100] * 4),
    ],
)
def test_each_line_has_distances_of_its_own(header, distances, lengths):
    readings = ["A,1,", "1,1.1,2", "2,1.2,2", "3,1.3,2", "B,,2"]
    rows = "".join(f"\n{row},{distance}" for row, distance in zip(readings, distances.split(",")))
    book = read(f"측점,후시,전시,{header}{rows}{rows}")
    assert [[set_up.length for set_up in line] for line in book.lines] == [pytest.approx(lengths)] * 2


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("BM1,1.5,\nA,,1.2\nTP1,2,1", "BM2,,2.25"),
        ("BM1,1.5,\nA,,1.2\nTP1,2,1", "TP1,2,\nBM2,,2.25"),
        ("BM1,1.5,\nA,,1.2\nTP1,2,1", "TP1,2,1\nBM2,,2.25"),
        ("BM1,1.5,\nA,,1.2\nTP1,,1", "TP1,2,\nBM2,,2.25"),
        ("BM1,1.5,\nA,,1.2", "TP1,2,1\nBM2,,2.25"),
    ],
)
def test_a_line_runs_on_to_the_next_sheet(first, second):
    books = read_staff_books({rows: records(f"측점,후시,전시\n{rows}") for rows in (first, second, "")})
    assert [sight[:3] for book in books for sight in sights(book)] == [sight[:3] for sight in LINE]


def test_a_point_that_is_called_check():
    assert sights(read(PLAIN.replace("TP1", "Check")))[-1] == ("Check", "BM2", -0.25, True)


def test_the_readings_of_a_point_called_check_are_checked_like_any_other():
    with pytest.raises(GeodesyError, match=r"line 4: “2\.O” under 후시 is not a number"):
        read(PLAIN.replace("TP1,2,1", "Check,2.O,1"))


def test_a_backsight_that_is_the_sum_of_those_above_is_no_total():
    assert len(read("측점,후시,전시\nA,0.512,\n,0.733,1.2\n,1.245,1.9\nB,,1.3").lines[0]) == 3


def test_the_observed_height_is_not_the_planned_one():
    assert read("측점,후시,전시,표고,\n,,,계획,현황\nA,1.5,,51,50\nB,,1,,").lines[0][0].back.stated_height == 50


def test_only_the_plain_height_is_the_books_own():
    book = read("측점,후시,전시,계획고,조정,지반고,조정지반고\n,,,,지반고,,\nBM1,1.5,,7,8,50,9\nBM2,,1,7,8,50.5,9")
    assert book.lines[0][0].back.stated_height == 50


def test_a_backsight_on_another_point_starts_another_line():
    assert [len(line) for line in read(PLAIN + "\n\nBM7,1,\nBM8,,2").lines] == [2, 1]


def test_a_point_without_a_name_is_called_after_its_row():
    assert sights(read(PLAIN.replace("TP1", "")))[-1] == ("@4", "BM2", -0.25, True)


def test_a_book_may_end_with_intermediate_sights():
    (line,) = read("측점,후시,이기점,중간점\nBM1,1.5,,\nA,,,1.2").lines
    assert line[0].fore is None
    assert math.isnan(line[0].length)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (PLAIN + "\n계,3.6,", "line 6: the total under 후시 is 3.6, but the readings add up to 3.500"),
        (PLAIN.replace("A,,1.2", "No.1,,"), "left out, at lines 3"),
        (
            PLAIN.replace("TP1,2,", "TP1,,"),
            "no backsight, so the sights after them are taken from the same set-up: TP1",
        ),
        ("측점,후시,이기점,중간점\nBM1,1.5,,\nP,,1,\nA,,,1.2\nBM2,,2,", "P (line 3)"),
        (PLAIN.replace("2,1", "2,-1").replace("2.25", "-2.25"), "every foresight is negative"),
        (PLAIN.replace("1.5", "15.0"), "line 2: 15.0 under 후시 is longer than any staff"),
        ("측점,거리,후시,전시\nBM1,,1.5,\nBM2,0.1,,1", "(km)"),
    ],
)
def test_warnings(text, words):
    assert words in read(text).warnings[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (PLAIN.replace("1.2", "1.2o"), "line 3: “1.2o” under 전시 is not a number"),
        (PLAIN.replace("1.2", "(1.2)"), "line 3: .* minus sign"),
        (PLAIN.replace("TP1,2,", "TP1,#REF!,"), "line 4: “#REF!”"),
        (PLAIN.replace("2.25", "2250"), r"line 5: .* \(mm\)"),
        (PLAIN.replace("BM1,1.5,\n", ""), "line 2: the first point has no backsight"),
        (PLAIN.replace("\nBM2,,2.25", ""), "line 4: the book ends with a backsight"),
        ("측점,후시,전시\nBM1,1.5,\nTP1,2,\nBM2,,1", "line 3: the backsight above has no foresight"),
        ("측점,후시,전시\n1,1.5,1\n2,2,2.25", "line 2: .* 후시점 and 전시점"),
        ("측점,후시,전시,후시,전시\nA,1,,,1\nB,,2,2,", "line 1: it is not clear what the column “후시”"),
        ("측점,후시,이기점,중간점\nA,1,,\nB,,2,3", "line 3: the row has both"),
        ("측점,후시,,전시,\n,왕,복,왕,복\nA,1,,,1\nB,,2,2,", "line 1: it is not clear what the column “후시 왕”"),
        ("측점,후시,,전시,\n,D,R,D,R\nA,15,1.5,,\nB,,,14,1", "line 1: it is not clear"),
        ("측점,후시,,전시,\n,1회,2회,1회,2회\nA,1,1,,\nB,,,2,2", "line 1: it is not clear"),
        ("측점,후시,전시\nBM-1,1.5,1\nTP-1,2,2.25", "line 2: .* 후시점 and 전시점"),
        ("측점,후시,전시\nBM1,,\nTP1,2,1\nBM2,,2.25", "line 2: the first point has no backsight"),
        ("측점,후시,전시", "empty"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(GeodesyError, match=words):
        read(text)


READINGS = st.integers(-4000, 4000).filter(bool).map(lambda millimetres: millimetres / 1000)


@given(
    st.lists(st.tuples(READINGS, st.lists(READINGS, max_size=3), READINGS), min_size=1, max_size=6),
    st.booleans(),
    st.booleans(),
    st.permutations(range(4)),
)
def test_any_book_gives_its_readings(set_ups, has_intermediate_column, has_row_for_each_staff, order):
    rows = [["측점", "후시", "전시", "중간점"], ["P0", "", "", ""]]
    expected = []
    for number, (back, intermediates, fore) in enumerate(set_ups):
        if has_row_for_each_staff and number:
            rows.append([f"P{number}", "", "", ""])
        rows[-1][1] = back
        for index, reading in enumerate(intermediates):
            rows.append([f"S{number}{index}", "", *(("", reading) if has_intermediate_column else (reading, ""))])
            expected.append((f"P{number}", f"S{number}{index}", round(back - reading, 6), False))
        rows.append([f"P{number + 1}", "", fore, ""])
        expected.append((f"P{number}", f"P{number + 1}", round(back - fore, 6), True))
    assert sights(read("\n".join(",".join(str(row[column]) for column in order) for row in rows))) == expected
