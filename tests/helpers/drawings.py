"""A simulated survey drawing with every kind of entity, written and read by ezdxf.

In the functions that draw, `at(x, y, z)` gives the point at that offset from the drawing's corner, and `plane` holds
the DXF attributes of the plane to draw in.
"""

import ezdxf
import numpy as np
from ezdxf import disassemble
from ezdxf.math import Vec2, Vec3
from ezdxf.render import mleader

# The plane as seen from below, in which X is mirrored.
BELOW = {"extrusion": (0, 0, -1)}


def _hatches(space, at, **plane):
    """Draw hatches with every kind of boundary: a polyline, arcs in both senses, and a spline."""
    hatch = space.add_hatch(dxfattribs=plane)
    hatch.set_pattern_fill("ANSI31", scale=0.5, angle=10)
    hatch.paths.add_polyline_path([(*at(0, 0).vec2, 0.4), (*at(9, 0).vec2, 0), (*at(9, 7).vec2, 0)])
    hatch.set_seed_points([at(7, 1).xyz[:2]])
    for counter_clockwise, y in ((True, 10), (False, 0)):
        edges = space.add_hatch(color=3, dxfattribs=plane).paths.add_edge_path()
        edges.add_arc(at(20, y).vec2, 4, 20, 140, counter_clockwise)
        edges.add_ellipse(at(30, y).vec2, (4, 1), 0.5, 10, 170, counter_clockwise)
        edges.add_line(at(34, 0).vec2, at(20, -3).vec2)
    spline = space.add_hatch(dxfattribs=plane).paths.add_edge_path()
    spline.add_spline(control_points=[at(x, y).vec2 for x, y in ((40, 0), (43, 6), (47, 6), (50, 0))])


def _planar(space, at, **plane):
    """Draw the kinds of entity that are stored in the coordinates of their own plane."""
    space.add_circle(at(5, 20, 12.5), 3, plane)
    space.add_arc(at(15, 20), 4, 30, 200, dxfattribs=plane)
    corners = [(*at(25, 18).vec2, 0.3, 0.1, 0.5), (*at(32, 18).vec2, 0, 0, 0), (*at(32, 24).vec2, 0, 0, -0.3)]
    space.add_lwpolyline(corners, close=True, dxfattribs=plane | {"elevation": 35.0, "layer": "지적선"})
    space.add_polyline2d([(x + 12, *rest) for x, *rest in corners], format="xyseb", dxfattribs=plane)
    space.add_solid([at(50, 18), at(54, 18), at(50, 22), at(55, 23)], plane)
    space.add_text("123-4 대", height=1.5, dxfattribs=plane | {"insert": at(0, 28), "layer": "지번", "style": "한글"})
    label = space.add_text("도근점 똠", height=1.2, rotation=25, dxfattribs=plane | {"style": "한글"})
    label.set_placement(at(25, 29), align=ezdxf.enums.TextEntityAlignment.MIDDLE_CENTER)
    space.add_blockref("기준점", at(38, 29, 41.2), plane).add_attrib("점명", "No.7", at(40, 29), plane | {"height": 1})
    space.add_blockref("기준점", at(50, 29), plane | {"rotation": 40, "xscale": -1.5, "yscale": 2})
    _hatches(space, at, **plane)


def _dimensions(space, at):
    """Draw each kind of dimension, and a leader."""
    size = {"dimtxt": 1, "dimasz": 0.8, "dimblk": "OPEN"}
    for dimension in (
        space.add_linear_dim(at(0, 64), at(0, 60), at(12, 61), override=size),
        space.add_linear_dim(at(15, 60), at(18, 58), at(19, 66), angle=90, override=size),
        space.add_radius_dim(at(28, 61), radius=4, angle=30, override=size),
        space.add_angular_dim_3p(at(46, 64), at(40, 58), at(48, 59), at(42, 66), override=size),
    ):
        dimension.render()
    space.add_leader([at(54, 58), at(57, 63), at(61, 63)], dxfattribs={"has_arrowhead": 0})  # its size is the style's


def _new_document(version):
    """Return an empty drawing with a Korean text style, two layers and the block of a control point."""
    document = ezdxf.new(version)
    document.encoding = "cp949"
    document.styles.add("한글", font="NanumGothic.ttf")
    for name in ("지적선", "지번"):
        document.layers.add(name, color=1)
    symbol = document.blocks.new("기준점")
    symbol.add_circle((0, 0), 1)
    symbol.add_line((0, 0), (2, 1))
    return document


def _spatial(space, at):
    """Draw the kinds of entity that are stored in the world's coordinates."""
    space.add_point(at(0, 40, 17.25))
    space.add_line(at(3, 40, 1), at(12, 45, 2))
    space.add_polyline3d([at(14, 40, 1), at(18, 45, 2), at(22, 40, 3)])
    space.add_polyface().append_face([at(24, 40, 1), at(28, 40, 2), at(28, 45, 3)])
    space.add_3dface([at(30, 40, 1), at(35, 40, 2), at(35, 45, 3), at(30, 44, 1)])
    space.add_ellipse(at(43, 42), (4, 2, 0), 0.4, 0.3, 4)
    space.add_ellipse(at(53, 42), (4, 2, 0), 0.4, 0.3, 4, BELOW)
    space.add_open_spline([at(60, 40), at(63, 47), at(67, 38), at(72, 44)])
    space.add_spline(
        [at(75, 40), at(78, 46), at(84, 41)], dxfattribs={"start_tangent": (1, 0, 0), "end_tangent": (0, 1, 0)}
    )
    space.add_mtext("현황\\P측량", {"insert": at(90, 46), "char_height": 2, "style": "한글"})
    space.add_mtext("B", {"insert": at(100, 46), "char_height": 2, "text_direction": (1, 1, 0)})


def survey(east, north, version="R2010"):
    """Return an ezdxf document of about 130 m by 80 m, whose south-west corner is at `east` and `north`."""
    document = _new_document(version)
    space = document.modelspace()
    origin = Vec3(east, north)

    def at(x, y, z=0.0):
        return origin + Vec3(x, y, z)

    def at_from_below(x, y, z=0.0):
        return Vec3(-east - 130 + x, north + y, -z)

    _planar(space, at)
    _planar(space, at_from_below, **BELOW)
    _spatial(space, at)
    _dimensions(space, at)
    bound = document.blocks.new("결합")  # a bound reference: drawn in the world's coordinates, and inserted at 0, 0
    bound.add_lwpolyline([at(70, 58).vec2, at(80, 58).vec2, at(80, 66).vec2], close=True)
    space.add_blockref("결합", (0, 0))
    if version >= "R2007":
        note = space.add_multileader_mtext("Standard")
        note.set_content("A", char_height=2)
        note.add_leader_line(mleader.ConnectionSide.left, [Vec2(at(85, 56))])
        note.build(Vec2(at(105, 64)))
    document.set_modelspace_vport(100, at(65, 35).vec2)
    space.dxf.extmin = at(-2, -5)
    space.dxf.extmax = at(130, 70)
    return document


def _paths(entity):
    """Return what an entity draws as ezdxf paths, with its blocks exploded. Points come last, as empty paths."""
    if entity.dxftype() == "HATCH":
        return list(ezdxf.path.from_hatch(entity))
    lines = []
    points = []
    for part in disassemble.to_primitives(disassemble.recursive_decompose([entity])):
        if part.entity.dxftype() == "POINT":
            points.append(ezdxf.path.Path(part.entity.dxf.location))
        elif part.path:
            lines.append(part.path)
        else:
            lines.append(ezdxf.path.from_vertices(part.vertices()))
    return lines + points


def shapes(entity):
    """Return each line that an entity draws, as an array of X + iY and one of Z.

    Curves are cut into chords within 0.2 mm, so that two drawings can be compared.
    """
    lines = []
    for path in _paths(entity):
        vertices = list(path.flattening(0.0002))
        if not vertices:
            vertices = [path.start]
        x, y, z = np.array([vertex.xyz for vertex in vertices]).T
        lines.append((x + 1j * y, z))
    return lines


def apart(points, line):
    """Return the greatest distance of any of the points from a polyline. Both are arrays of X + iY."""
    if len(line) > 1:
        starts = line[:-1]
        segments = np.diff(line)
    else:
        starts = line
        segments = np.zeros(1)
    offsets = points[:, None] - starts
    squared_lengths = np.maximum(np.abs(segments) ** 2, 1e-18)
    fractions = np.clip((offsets * segments.conj()).real / squared_lengths, 0, 1)
    distances = np.abs(offsets - fractions * segments)
    return distances.min(axis=1).max()
