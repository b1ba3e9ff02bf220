"""reprojectdrawing, with ezdxf as the independent reader."""

import json
import shutil

import ezdxf
import numpy as np
import pytest
from drawings import apart, shapes, survey
from qgis.core import QgsProject

from support import REAL_FILES, ROOT, TEMPORARY, by_proj, refusal, rows_of, run, run_and_load, write

pytestmark = pytest.mark.slow

CORNER = 198_000, 451_000
TURN = 1.02 * np.exp(0.5j)
SHIFT = 30_000 + 70_000j
# What may differ: X and Y of points and vectors, and sizes and angles.
MOVABLE = {*range(10, 17), *range(20, 27), *range(40, 54), 140, 145, *range(210, 214), *range(220, 224)}


def nationally(places):
    """Return places, as X + iY, converted by PROJ from EPSG:5174 to EPSG:5186."""
    east, north = by_proj(5174, 5186, places.real, places.imag)
    return np.asarray(east) + 1j * np.asarray(north)


@pytest.fixture
def move(tmp_path):
    """A function that runs reprojectdrawing on a path or an ezdxf document. With `how=refusal` it must refuse."""

    def moved(drawing, how=run, **changes):
        if hasattr(drawing, "saveas"):
            path = tmp_path / "현황도.dxf"
            drawing.saveas(path)
        else:
            path = drawing
        route = {} if "TRANSFORMATION" in changes else {"SOURCE": "EPSG:5174"}
        return how("reprojectdrawing", **{"INPUT": path, "OUTPUT": tmp_path / "결과.dxf"} | route | changes)

    return moved


@pytest.fixture
def turning(tmp_path):
    """A transformation that turns and scales so much that whatever fails to follow shows."""
    content = json.loads((ROOT / "tests/data/stored/transformation-1.json").read_text())
    content |= {"matrix": [[TURN.real, TURN.imag], [-TURN.imag, TURN.real]], "offset": [SHIFT.imag, SHIFT.real]}
    return write(tmp_path / "t.json", json.dumps(content))


def groups(path):
    """Return each group of a DXF file as its two lines: the code and the value."""
    lines = path.read_bytes().splitlines(keepends=True)
    return list(zip(lines[::2], lines[1::2]))


@pytest.mark.parametrize("version", ["R2000", "R2018"])
@pytest.mark.parametrize("by_file", [False, True])
def test_every_entity_is_drawn_where_its_points_go(move, tmp_path, turning, version, by_file):
    result = move(survey(*CORNER, version), **({"TRANSFORMATION": turning} if by_file else {}))
    expected = (lambda places: places * TURN + SHIFT) if by_file else nationally
    before = ezdxf.readfile(tmp_path / "현황도.dxf")
    after = ezdxf.readfile(result["OUTPUT"])
    assert result["MOVED_COUNT"] == len(before.modelspace())
    assert result["UNMOVED_COUNT"] == 0
    assert not after.audit().has_errors
    wrong = []
    for old, new in zip(before.modelspace(), after.modelspace(), strict=True):
        for (line, heights), (moved, kept) in zip(shapes(old), shapes(new), strict=True):
            miss = max(apart(expected(line), moved), apart(moved, expected(line)))
            if not (miss < 0.003 and np.allclose([heights.min(), heights.max()], [kept.min(), kept.max()])):
                wrong.append((old.dxftype(), old.dxf.handle, round(miss, 4)))
        assert shapes(old)
    assert not wrong


def test_what_is_not_drawn_follows_too(move, tmp_path, turning):
    after = ezdxf.readfile(move(survey(*CORNER), TRANSFORMATION=turning)["OUTPUT"])
    before = ezdxf.readfile(tmp_path / "현황도.dxf")

    def place(point):
        return complex(point[0], point[1])

    for old, new in zip(before.modelspace().query("DIMENSION")[:3], after.modelspace().query("DIMENSION")):
        assert new.get_measurement() == pytest.approx(abs(TURN) * old.get_measurement())
        assert place(new.dxf.defpoint) == pytest.approx(place(old.dxf.defpoint) * TURN + SHIFT, abs=1e-4)
    old, new = (document.modelspace().query("HATCH")[0].pattern.lines[0] for document in (before, after))
    assert place(new.offset) == pytest.approx(place(old.offset) * TURN)
    assert place(new.base_point) == pytest.approx(place(old.base_point) * TURN + SHIFT, abs=0.001)
    assert new.angle == pytest.approx(old.angle + np.degrees(0.5))
    old, new = (place(document.viewports.get("*Active")[0].dxf.center) for document in (before, after))
    assert new == pytest.approx(old * TURN + SHIFT, abs=0.001)
    corners = (complex(*CORNER) + np.array([-2 - 5j, 130 - 5j, 130 + 70j, -2 + 70j])) * TURN + SHIFT
    assert after.header["$EXTMIN"][:2] == pytest.approx((corners.real.min(), corners.imag.min()), abs=0.001)
    assert after.header["$EXTMAX"][:2] == pytest.approx((corners.real.max(), corners.imag.max()), abs=0.001)


@pytest.mark.parametrize("line_end", [b"\n", b"\r\n"])
def test_all_else_stays_byte_for_byte(move, tmp_path, line_end):
    document = survey(*CORNER, "R2000")
    document.modelspace().delete_entity(document.modelspace().query("INSERT[name=='결합']")[0])
    document.layout("Layout1").add_line((0, 0), (297, 210))
    document.modelspace()[0].set_xdata("ACAD", [(1000, "비고"), (1010, (1, 2, 3))])
    path = tmp_path / "a.dxf"
    document.saveas(path)
    path.write_bytes(path.read_bytes().replace(b"\n", line_end))
    result = move(path)
    before = groups(path)
    after = groups(tmp_path / "결과.dxf")
    assert [code for code, _ in before] == [code for code, _ in after]
    assert {int(old[0]) for old, new in zip(before, after) if old != new} <= MOVABLE
    assert all(value.endswith(line_end) for _, value in after)
    assert "도근점 똠".encode("cp949") in b"".join(value for _, value in after)
    moved = ezdxf.readfile(result["OUTPUT"])
    assert moved.layout("Layout1").query("LINE")[0].dxf.end == (297, 210)
    assert "Paper space" in result.warnings
    assert moved.blocks["기준점"][1].dxf.end == (2, 1)


@pytest.mark.parametrize("source", ["old-gyeyang", "EPSG:5179"])
def test_a_point_at_zero_is_a_place_only_round_a_local_origin(move, source):
    document = ezdxf.new()
    is_local = source == "old-gyeyang"
    insert = (-3, -1) if is_local else (950_000, 1_950_000)
    document.modelspace().add_text(
        "원점", dxfattribs={"insert": insert, "align_point": (0, 0), "halign": int(is_local)}
    )
    (text,) = ezdxf.readfile(move(document, SOURCE=source)["OUTPUT"]).modelspace()
    assert text.dxf.insert.y > 500_000
    assert text.dxf.align_point.distance(text.dxf.insert if is_local else (0, 0)) < 4


def test_a_drawing_of_many_batches(move):
    document = ezdxf.new("R12")
    points = complex(*CORNER) + np.arange(30_000) * (0.1 + 0.05j)
    document.modelspace().add_polyline2d(np.column_stack([points.real, points.imag]))
    (line,) = ezdxf.readfile(move(document)["OUTPUT"]).modelspace()
    assert np.abs([complex(point.x, point.y) for point in line.points()] - nationally(points)).max() < 0.001


def test_what_cannot_be_moved_is_counted_and_named(move, tmp_path):
    document = survey(*CORNER)
    space = document.modelspace()
    tilted = space.add_circle((1, 2), 3, {"extrusion": (1, 0, 1), "layer": "지번"})
    space.add_polyline2d([(0, 0), (1, 1), (2, 0)], dxfattribs={"extrusion": (0, 1, 1)})
    space.add_point((9e7, 9e7))
    space.add_ray((*CORNER, 0), (1, 0, 0))
    path = tmp_path / "a.dxf"
    document.saveas(path)
    path.write_bytes(path.read_bytes().replace(b"\nRAY\n", b"\nAECC_COGO_POINT\n"))
    result = move(path)
    assert result["UNMOVED_COUNT"] == 4
    assert f"CIRCLE 지번 #{tilted.dxf.handle}" in result.warnings
    assert "AECC_COGO_POINT ×1" in result.warnings
    assert "POINT ×1" in result.warnings

    def unknown_entity(file):
        return file.read_bytes().split(b"\nAECC_COGO_POINT\n")[1].split(b"ENDSEC")[0]

    assert unknown_entity(path) == unknown_entity(tmp_path / "결과.dxf")


def test_other_files_get_a_cure(move, tmp_path):
    binary = tmp_path / "b.dxf"
    survey(*CORNER).saveas(binary, fmt="bin")
    cut = tmp_path / "c.dxf"
    survey(*CORNER).saveas(cut)
    cut.write_bytes(cut.read_bytes()[:30_000])
    assert "binary DXF" in move(binary, refusal)
    assert "Save As" in move(write(tmp_path / "a.dwg", "AC1032\0\0"), refusal)
    assert "cut off" in move(cut, refusal)
    assert "not a DXF" in move(write(tmp_path / "d.dxf", "점명,X,Y\n"), refusal)
    assert "nothing in model space" in move(ezdxf.new(), refusal)
    assert "its unit is the metre" in move(survey(198e6, 451e6), refusal)
    assert "SOURCE" in move(survey(*CORNER), refusal, SOURCE="layer")
    assert not (tmp_path / "결과.dxf").exists()


@pytest.mark.parametrize("name", ["parcel_949.dxf", "parcel_nocodepage.dxf"])
def test_reprojectlayer_reads_korean_and_points_here(tmp_path, name):
    given = {"INPUT": str(shutil.copy(REAL_FILES / name, tmp_path)), "SOURCE": "EPSG:5174"}
    result = run("reprojectlayer", **given, OUTPUT=tmp_path / "a.gpkg")
    assert [(row["Layer"], row["Text"]) for row in result.rows()] == [
        ("경계", None),
        ("지번", "12-3대"),
        ("기준점", None),
    ]
    assert "Reproject a drawing" in result.info
    assert len(rows_of(run_and_load("reprojectlayer", **given, OUTPUT=TEMPORARY)["OUTPUT"])) == 3
    QgsProject.instance().clear()
