"""reprojectdrawing on blocks, offsets and dimensions, whose numbers are not simply places. ezdxf reads the results."""

import ezdxf
import numpy as np
import pytest
from drawings import shapes
from ezdxf import disassemble
from ezdxf.math import Vec2

from support import SILENT, by_proj, refusal, run

BOX = 198_000 + 451_600j + np.array([0, 40, 40 + 30j, 30j])


@pytest.fixture
def move(tmp_path):
    """A function that runs reprojectdrawing on a path or an ezdxf document. With `how=refusal` it must refuse."""

    def moved(drawing, target=5186, how=run):
        if hasattr(drawing, "saveas"):
            path = tmp_path / "in.dxf"
            drawing.saveas(path)
        else:
            path = drawing
        route = {"SOURCE": "EPSG:5174", "TARGET": f"EPSG:{target}"}
        return how("reprojectdrawing", INPUT=path, OUTPUT=tmp_path / "out.dxf", **route)

    return moved


def model_space(result):
    return ezdxf.readfile(result["OUTPUT"]).modelspace()


def by_proj_to(target, places):
    """Return places, as X + iY, converted by PROJ from EPSG:5174 to the EPSG code `target`."""
    east, north = by_proj(5174, target, np.real(places), np.imag(places))
    return np.asarray(east) + 1j * np.asarray(north)


def miss(insert, expected):
    """Return the farthest that an expected corner is from all that the insert draws, in metres."""
    parts = disassemble.recursive_decompose([insert])
    drawn = np.concatenate([line for part in parts for line, _ in shapes(part)])
    return np.abs(expected[:, None] - drawn).min(axis=1).max()


def points(places):
    """Return X + iY as rows of X and Y."""
    return np.column_stack([places.real, places.imag])


@pytest.mark.parametrize("target", [5186, 5179])
@pytest.mark.parametrize("name", ["block_plain", "block_hatch", "block_nested"])
def test_a_block_at_zero_is_moved_where_it_draws(move, name, target):
    result = move(SILENT / f"{name}.dxf", target)
    assert miss(model_space(result).query("INSERT")[0], by_proj_to(target, BOX)) < 0.001
    assert not result.warnings


def test_blocks_in_blocks_may_be_turned_mirrored_and_alone_in_the_drawing(move):
    document = ezdxf.new()
    outer, middle, inner = map(document.blocks.new, ("outer", "middle", "inner"))
    outer.add_blockref("middle", (0, 0), {"rotation": 90})
    middle.add_blockref("inner", (0, 0), {"xscale": 2, "yscale": 2})
    from_below = -(BOX / 2j).conjugate()
    inner.add_polyline2d(points(from_below), dxfattribs={"extrusion": (0, 0, -1)})
    document.modelspace().add_blockref("outer", (0, 0))
    assert miss(document.modelspace()[0], BOX) < 1e-6
    assert miss(model_space(move(document, 5179))[0], by_proj_to(5179, BOX)) < 0.001


def test_a_reference_at_zero_is_left_and_named(move):
    result = move(SILENT / "block_xref.dxf")
    (insert,) = model_space(result).query("INSERT")
    assert insert.dxf.insert == (0, 0, 0)
    assert insert.dxf.rotation == 0
    assert insert.dxf.xscale == 1
    assert "where their contents lie: BASEMAP." in result.warnings
    assert "zone" not in result.warnings
    assert result["MOVED_COUNT"] == 1
    assert result["UNMOVED_COUNT"] == 1


def test_a_reference_moves_only_if_it_is_inserted_within_the_drawing(move):
    document = ezdxf.new()
    document.add_xref_def("other.dxf", "other")
    document.blocks.new("wrapper").add_blockref("other", (0, 0))
    document.modelspace().add_blockref("wrapper", (0, 0))
    assert "nothing in model space" in move(document, how=refusal)
    document.modelspace().add_blockref("other", (0, -100_000))
    document.modelspace().add_blockref("other", points(BOX)[0])
    document.modelspace().add_point(points(BOX)[2])
    result = move(document)
    places = [complex(*insert.dxf.insert.vec2) for insert in model_space(result).query("INSERT")]
    assert places == pytest.approx([0, -100_000j, by_proj_to(5186, BOX[0])], abs=0.001)
    assert "where their contents lie: wrapper, other." in result.warnings


def test_a_block_too_wide_to_move_as_a_whole_is_named_with_its_miss(move):
    document = ezdxf.new()
    corners = BOX[0] + 300 * (BOX - BOX.mean())
    document.blocks.new("county").add_lwpolyline(points(corners))
    document.modelspace().add_blockref("county", (0, 0))
    result = move(document, 5187)
    stated = float(result.warnings.partition("county (")[2].partition(" m")[0])
    assert stated == pytest.approx(miss(model_space(result)[0], by_proj_to(5187, corners)), abs=0.006)
    assert stated > 0.05


@pytest.mark.parametrize("target", [5186, 5179])
def test_an_mpolygons_vertices_count_from_its_offset(move, target):
    (polygon,) = model_space(move(SILENT / "mpolygon_offset.dxf", target)).query("MPOLYGON")
    offset = complex(*Vec2(polygon.dxf.offset_vector))
    corners = [offset + complex(x, y) for x, y, _ in polygon.paths[0].vertices]
    assert corners == pytest.approx(by_proj_to(target, BOX), abs=0.001)


def test_a_dimension_turns_once(move):
    (dimension,) = model_space(move(SILENT / "dimension_angles.dxf", 5187)).query("DIMENSION")
    turn = np.degrees(np.angle(np.diff(by_proj_to(5187, BOX[:2]))[0]))
    angles = [dimension.dxf.get(name) for name in ("angle", "horizontal_direction", "oblique_angle", "text_rotation")]
    assert angles == pytest.approx([10 + turn, 350 - turn, 60, 25], abs=0.001)


@pytest.mark.parametrize("target", [5186, 5187])
def test_an_ordinate_dimension_keeps_its_figure_and_says_so(move, target):
    result = move(SILENT / "dimension_ordinate.dxf", target)
    (dimension,) = model_space(result).query("DIMENSION")
    origin, feature = (complex(*point.vec2) for point in (dimension.dxf.defpoint, dimension.dxf.defpoint2))
    along_its_axes = (feature - origin) * np.exp(1j * np.radians(dimension.dxf.horizontal_direction))
    scale = abs(np.diff(by_proj_to(target, BOX[0] + np.array([-20, 20])))[0]) / 40
    assert feature == pytest.approx(by_proj_to(target, BOX[0]), abs=0.001)
    assert along_its_axes / scale == pytest.approx(BOX[0], abs=0.5)
    assert "still print the old coordinates" in result.warnings


def test_a_geographic_location_is_warned_of(move):
    assert "GEODATA" in move(SILENT / "geodata.dxf").warnings


@pytest.mark.parametrize("number", ["inf", "nan", "1e308", "x"])
def test_an_insert_with_a_broken_number_is_left_and_named(move, tmp_path, number):
    document = ezdxf.readfile(SILENT / "block_plain.dxf")
    document.modelspace().query("INSERT")[0].dxf.rotation = 12.375
    path = tmp_path / "broken.dxf"
    document.saveas(path)
    path.write_bytes(path.read_bytes().replace(b"12.375", number.encode()))
    assert "INSERT ×1" in move(path).warnings
