"""Levelling from staff books and levels' files, against the heights that they were simulated from."""

import csv

import openpyxl
import pytest
from level_files import dini, leica
from qgis.core import QgsVectorLayer

from support import INSTRUMENTS, TEMPORARY, reference, refusal, run, save, write

LAYERS = dict.fromkeys(("RESIDUALS", "LOOPS"), TEMPORARY)
CONTROL = INSTRUMENTS / "levels_control.csv"
BOOKS = [
    "hi_book.csv",
    "hi_book.xlsx",
    "slip_book.csv",
    "rise_fall_book.csv",
    "reused_tp_book.csv",
    "inverted_book.csv",
]


def adjust(observations, **parameters):
    return run("adjustlevels", OBSERVATIONS=observations, **LAYERS | parameters)


def adjust_text(folder, book, control="BM1,50", **parameters):
    return adjust(
        write(folder / "book.csv", book), CONTROL=write(folder / "known.csv", f"name,h_ortho\n{control}"), **parameters
    )


def heights(result):
    return {row["name"]: row["h_ortho"] for row in result.rows()}


def closures(result):
    return [
        (row["kind"], row["stations"], round(row["misclos_mm"], 3), row["over_limit"]) for row in result.rows("LOOPS")
    ]


def truth(book):
    with (INSTRUMENTS / "levels_truth.csv").open(encoding="utf-8-sig") as stream:
        rows = [row for row in csv.DictReader(stream) if row["book"] == book.partition(".")[0]]
    expected = {row["name"]: float(row["h_ortho"]) for row in rows}
    if book.startswith("reused"):
        expected |= {"TP1": 52.949, "TP1 (2)": 53.232, "TP2": 53.704, "TP2 (2)": 52.968}
    return expected


@pytest.mark.parametrize("book", BOOKS)
def test_each_book_gives_its_true_heights(book):
    result = adjust(INSTRUMENTS / book, CONTROL=CONTROL)
    assert heights(result) == pytest.approx(truth(book), abs=1e-6)
    assert ("arithmetic" in result.warnings) == (book == "slip_book.csv")


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "xlsx", "dbf"])
@pytest.mark.parametrize("book", ["rise_fall_book.csv", "reused_tp_book.csv"])
def test_the_imported_table_gives_the_same(tmp_path, book, suffix):
    output = tmp_path / f"rows.{suffix.replace('dbf', 'shp')}"
    imported = run("importobservations", INPUT=INSTRUMENTS / book, OUTPUT=output)
    result = adjust(imported["OUTPUT"], CONTROL=CONTROL)
    assert heights(result) == pytest.approx(truth(book), abs=1e-6)
    assert closures(result) == closures(adjust(INSTRUMENTS / book, CONTROL=CONTROL))


def test_the_imported_rows_and_points():
    result = run("importobservations", INPUT=INSTRUMENTS / "slip_book.csv", POINTS=TEMPORARY)
    rows = [(row["from"], row["to"], row["dh"], row["sight"], row["line"]) for row in result.rows()]
    assert rows[2:4] == [("BM1", "No.1+10", -0.787, "intermediate", 8), ("BM1", "TP1", 0.536, "fore", 9)]
    assert {row["name"]: row["h_ortho"] for row in result.rows("POINTS")}["TP2"] == 54.446
    assert "TP2 (line 12), where the height (지반고) is 54.446 but the readings give 54.346" in result.warnings


def test_without_control_the_first_height_is_known():
    result = adjust(INSTRUMENTS / "hi_book.csv")
    assert heights(result) == pytest.approx(truth("hi_book"))
    assert [row["name"] for row in result.rows() if row["fixed"]] == ["BM1"]


def test_a_book_on_the_map_or_in_a_geopackage(tmp_path):
    assert heights(adjust(QgsVectorLayer(str(INSTRUMENTS / "hi_book.xlsx"), "book"))) == pytest.approx(truth("hi_book"))
    package = save(QgsVectorLayer(str(INSTRUMENTS / "inverted_book.csv"), "book"), tmp_path / "book.gpkg")
    assert heights(adjust(package)) == pytest.approx(truth("inverted_book"))


# Two set-ups that miss BM2 by 8 mm. Without distances each takes half, and its line of sight a quarter more.
MISSES = "측점,후시,전시\nBM1,1.5,\nA,,1\nTP1,2,1\nB,,1\nBM2,,1.492"


def test_intermediate_sights_follow_their_set_ups(tmp_path):
    result = adjust_text(tmp_path, MISSES, "BM1,50\nBM2,51")
    assert heights(result) == pytest.approx({"BM1": 50, "A": 50.498, "TP1": 50.496, "B": 51.494, "BM2": 51})
    assert result["UNCHECKED"] == "A,B"
    assert [(row["name"], row["kind"]) for row in result.rows() if row["unchecked"]] == [
        ("A", "intermediate"),
        ("B", "intermediate"),
    ]
    assert "Nothing checks" not in result.warnings


def test_an_intermediate_sight_to_a_known_point_is_a_check(tmp_path):
    result = adjust_text(tmp_path, MISSES, "BM1,50\nB,51.49")
    assert closures(result) == [("route", "BM1–TP1–B", 10, True)]


def test_a_point_that_is_sighted_twice_gets_the_mean_and_moves_nothing(tmp_path):
    result = adjust_text(tmp_path, MISSES.replace("B,,1", "A,,1.996"))
    assert heights(result) == pytest.approx({"BM1": 50, "A": 50.502, "TP1": 50.5, "BM2": 51.008})
    assert result["DOF"] == 0


def test_a_book_of_intermediate_sights_alone(tmp_path):
    result = adjust_text(
        tmp_path, "측점,후시,중간점\nBM1,1.5,\nA,,1", SHEET=tmp_path / "s.xlsx", REPORT=tmp_path / "r.html"
    )
    assert heights(result) == pytest.approx({"BM1": 50, "A": 50.5})


def test_the_user_overrules_the_names():
    book = INSTRUMENTS / "reused_tp_book.csv"
    assert "TP1 ×2 (0.283 m), TP2 ×2 (0.736 m)" in adjust(book).warnings
    assert "TP1 (2)" not in heights(adjust(book, SAME_NAMES="TP1"))
    assert heights(adjust(book, SEPARATE_NAMES="BM1"))["BM1 (2)"] == pytest.approx(52.34)
    assert "no book has: TP9" in adjust(book, SAME_NAMES="TP9").warnings


def test_near_twins_are_pointed_out_and_joined_only_on_request(tmp_path):
    book = "측점,후시,전시\nBM1,1.5,\n1,2,1\nB.M.1,,2.499"
    result = adjust_text(tmp_path, book)
    assert "BM1 / B.M.1" in result.warnings
    assert not closures(result)
    assert len(closures(adjust_text(tmp_path, book, SAME_NAMES="BM1=B.M.1"))) == 1


SHORT_LOOP = "측점,거리,후시,전시\nBM1,,1.501,\n1,14,1.212,1.333\n2,12,1.405,1.287\nBM1,14,,{}"


@pytest.mark.parametrize(("last", "fails"), [(1.497, False), (1.496, False), (1.494, True)])
def test_a_short_loop_is_not_failed_on_rounding(tmp_path, last, fails):
    result = adjust_text(tmp_path, SHORT_LOOP.format(last))
    (loop,) = result.rows("LOOPS")
    assert loop["limit_mm"] == pytest.approx(3.29 * (6 / 12) ** 0.5, abs=0.01)  # six readings, each to 1 mm
    assert loop["over_limit"] == fails
    assert ("Outliers" in result.warnings) == fails


def test_nor_is_a_short_loop_of_height_differences(tmp_path):
    result = adjust_text(tmp_path, "from,to,dh,length\nBM1,P,0.168,24\nP,Q,-0.075,8\nQ,BM1,-0.092,8")
    assert closures(result) == [("loop", "BM1–P–Q–BM1", 1, False)]
    assert "failed" not in result.warnings


def test_out_and_back_over_the_same_pegs_is_judged_between_the_marks(tmp_path):
    out = [("BM1", 50), ("1", 51), ("2", 52), ("BM2", 53)]
    back = [("BM2", 0), ("2", -1.0009), ("1", -2), ("BM1", -3.0002)]
    result = adjust(write(tmp_path / "a.dat", dini(out) + dini(back)))
    assert closures(result) == [("repeat", "BM1–BM2", -0.2, False)]
    assert len(heights(result)) == 4


def test_several_files_are_joined_by_their_rises(tmp_path):
    first = write(tmp_path / "a.dat", dini([("BM1", 50), ("1", 51), ("BM2", 53)], "aBFFB"))
    second = write(tmp_path / "b.gsi", leica([("BM2", 0), ("1", 1), ("BM3", 2)], "BFFB"))
    third = write(tmp_path / "c.csv", "측점,후시,전시\nBM3,1,\nBM4,,2")
    expected = {"BM1": 50, "1": 51, "BM2": 53, "1 (2)": 54, "BM3": 55, "BM4": 54}
    assert heights(adjust([str(first), str(second), str(third)])) == pytest.approx(expected)
    result = adjust(first, MORE_OBSERVATIONS=[str(second), str(third), str(first)])
    assert heights(result) == pytest.approx(expected)
    assert "a.dat has the same readings" in result.warnings
    table = write(tmp_path / "d.csv", "from,to,dh,length\nBM1,P,1,100")
    assert "d.csv is neither" in refusal("adjustlevels", OBSERVATIONS=[str(first), str(table)])
    assert "could not be opened" in refusal("adjustlevels", OBSERVATIONS=[str(first), str(tmp_path / "gone.dat")])


def test_each_sheet_of_a_workbook_is_a_book(tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active.append(["표지"])
    for title, start, end in (("1노선", "BM1", "BM2"), ("2노선", "BM2", "BM3")):
        sheet = workbook.create_sheet(title)
        for row in (["측점", "후시", "전시", "지반고"], [start, 1.5, None, 50.1], [end, None, 1.1]):
            sheet.append(row)
    workbook.save(tmp_path / "a.xlsx")
    assert heights(adjust(tmp_path / "a.xlsx")) == pytest.approx({"BM1": 50.1, "BM2": 50.5, "BM3": 50.9})
    assert heights(adjust(f"{tmp_path / 'a.xlsx'}|layername=2노선")) == pytest.approx({"BM2": 50.1, "BM3": 50.5})


def test_a_table_of_differences_is_not_taken_for_a_book(tmp_path):
    result = adjust_text(tmp_path, "시점,종점,후시,전시,고저차,거리\nBM1,P,5,3,2.001,500")
    assert heights(result)["P"] == pytest.approx(52.001)


def test_nor_is_one_whose_columns_the_user_names(tmp_path):
    table = "a,b,BS,FS,dh,length,route,sight\nBM1,P,5,3,2.001,500,1,clear"
    result = adjust_text(tmp_path, table, FROM_FIELD="a", TO_FIELD="b")
    assert heights(result)["P"] == pytest.approx(52.001)
    assert "kind" not in result.rows()[0]


def test_lines_that_cross_at_a_numbered_point_close_through_it(tmp_path):
    book = "측점,후시,전시\nBM1,1.5,\n101,1.5,1.2\nBM2,,1.2\nBM3,1.5,\n101,1.5,1.2\nBM4,,1.2"
    result = adjust_text(tmp_path, book, "BM1,50\nBM3,50.012", SAME_NAMES="101")
    assert closures(result) == [("route", "BM3–101–BM1", 12, True)]


def test_a_bench_mark_whose_heights_disagree_is_named(tmp_path):
    result = adjust_text(tmp_path, "측점,후시,전시\nBM1,1.5,\n1,2,1\nBM1,,1.5")
    assert "though its heights disagree: BM1 (1.000 m)" in result.warnings


def test_another_jobs_lines_are_rejected_with_their_place(tmp_path):
    text = dini([("BM1", 0), ("A", 1)]) + dini([("K", 7), ("B", 8)])
    result = adjust_text(tmp_path, text)
    assert heights(result) == pytest.approx({"BM1": 50, "A": 51})
    assert result.rows("REJECTED")[0]["reason"].startswith("book.csv, line 11: no levelling joins it")


def test_a_blunder_is_placed_in_the_users_file_even_after_import(tmp_path):
    text = "".join(dini([("BM1", 0), (f"{line}1", 1 + line), ("BM2", 3 + 0.1 * (line == 2))]) for line in range(1, 5))
    imported = run("importobservations", INPUT=write(tmp_path / "a.dat", text))
    for observations in (tmp_path / "a.dat", imported["OUTPUT"]):
        assert "the worst first: BM1–BM2 (a.dat, line 14 – line 17)." in adjust(observations).warnings


def test_a_reading_that_is_edited_without_its_rise(tmp_path):
    book = "from,to,dh,sight,route,read_back,read_fore\nBM1,A,0.5,fore,1,1.5,1.1"
    assert "dh is not read_back minus read_fore: line 2" in adjust_text(tmp_path, book).warnings


def test_long_and_unbalanced_sights(tmp_path):
    book = "측점,후시,전시,후시거리,전시거리\nBM1,1.5,,55,\n1,2,1,20,30\nBM2,,1,,22"
    result = adjust_text(tmp_path, book, REPORT=tmp_path / "r.html")
    assert "Lengths of sights, over the limit (50 m" in result.warnings
    assert "BM1–1 (book.csv, line 3)." in result.warnings
    assert "worst in BM1–BM2, at +23.0 m. In one set-up they differ by up to 25.0 m" in result.info
    assert '<td class="n">75.0</td>' in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "Lengths of sights" not in adjust_text(tmp_path, book, CLASS="class2").warnings


def test_the_computed_book(tmp_path):
    adjust(INSTRUMENTS / "rise_fall_book.csv", CONTROL=CONTROL, CLASS="class4", SHEET=tmp_path / "s.xlsx")
    rows = {row[0]: row[1:] for row in openpyxl.load_workbook(tmp_path / "s.xlsx")["야장"].values if row[0]}
    assert rows["3"] == (100, 1.159, 53.387, 2.467, None, None, 1.733, 52.228, -3.6, 52.224, None)
    assert rows["계"][:7] == (400, 8.095, None, 7.325, None, 3.247, 2.477)
    (check,) = (text for text in rows if text.startswith("검산"))
    assert check.count("0.770") == 3
    assert check.endswith("(일치)")


def test_what_is_no_book_is_refused(tmp_path):
    assert "후시 and 전시" in refusal("importobservations", INPUT=write(tmp_path / "a.csv", "name,h\nA,1"))
    cut = write(tmp_path / "a.gsi", leica([("BM1", 0), ("A", 1)])[:-9])
    assert "a.gsi, line 5" in refusal("adjustlevels", OBSERVATIONS=cut)
    assert "“Adjust levelling”" in refusal("reprojectpoints", INPUT=cut, SOURCE="EPSG:5186")


def test_a_real_dini_from_one_bench_mark(tmp_path):
    control = write(tmp_path / "known.csv", "name,h_ortho\nrp1,143.0748\n12479,197.876")
    result = adjust(reference("instruments/levels/dini.dat"), CONTROL=control)
    own = {"2525": 134.53009, "10055": 134.56285, "101": 142.61367, "101 (2)": 197.32966, "148": 197.87648}
    assert {name: heights(result)[name] for name in own} == pytest.approx(own, abs=1e-6)
    assert closures(result) == [("loop", "rp1–RP2–1–rp1", -0.75, False)]


def test_a_real_dna_closes_but_for_one_misnamed_start():
    result = adjust(reference("instruments/levels/dna_gsi16.gsi"))
    # By the level's own heights, I to N is −0.1787 m and N to I is +0.1053 m.
    assert [(row[1], row[2]) for row in closures(result) if row[3]] == [("I–N–I", pytest.approx(-73.4, abs=0.1))]
    assert "M (line 534) -664." in result.warnings
