"""Seeded mutation of valid input for each of our parsers. scripts/fuzz runs it for minutes."""

import io
import json
import random

from drawings import survey
from simulated import GVX, POS, SKI, TDEF

from korea_geodesy.geodesy import dxf, local_fit, lookup
from korea_geodesy.geodesy.formats import geoid_text, transformation
from korea_geodesy.geodesy.formats.angles import parse_angle
from korea_geodesy.geodesy.formats.numbers import parse_number
from korea_geodesy.geodesy.formats.receivers import baselines
from korea_geodesy.geodesy.formats.tables.delimited import DelimitedFile
from korea_geodesy.geodesy.formats.tables.sheets import Sheet
from korea_geodesy.geodesy.formats.text import detect_encoding
from korea_geodesy.geodesy.messages import GeodesyError
from support import AS_SAVED, REAL_FILES, ROOT

PIECES = [
    *"\"',;:.-+ \t\n\r%[]{}()=?°″도N0159eE\0〃−１²٣",
    "nan",
    "inf",
    "1e308",
    "1e-320",
    "9" * 400,
    "null",
    "true",
    "[[",
    "0,0",
    "#N/A",
]


def _table(path):
    sheet = Sheet(DelimitedFile(path, detect_encoding(path)).records)
    chunks = list(sheet.chunks())
    assert sum(len(chunk.lines) for chunk in chunks) == sheet.count
    assert all(len(chunk.columns) == len(sheet.columns) for chunk in chunks)


def _text(parse):
    return lambda path: parse(path.read_bytes().decode(errors="replace"))


def _transformation(path):
    loaded = transformation.load(path)
    loaded = loaded.within(next(iter(loaded.shifts), "")) if isinstance(loaded, local_fit.Blocks) else loaded
    affine = local_fit.affine_part(loaded)
    affine.outside_hull(loaded.inverse(loaded.forward(affine.hull)))


def _drawing(path):
    drawing = dxf.scan_drawing(path)
    if len(drawing.places):
        dxf.move_drawing(drawing, path.with_name("moved.dxf"), lambda places: places * (0.8 + 0.6j) + 100)


def _entities():
    """A drawing without its tables and objects, so that most changes fall on what is read."""
    stream = io.StringIO()
    survey(198_000, 451_000).write(stream)
    text = stream.getvalue()
    return "  0\nSECTION\n  2\n" + text[text.index("BLOCKS\n") : text.index("OBJECTS\n")] + "OBJECTS\n  0\nEOF\n"


def _encoded(*texts):
    return [text.encode() for text in texts]


_DEGREES = (
    POS.replace("x-ecef(m) y-ecef(m) z-ecef(m)", "latitude(deg) longitude(deg) height(m)")
    .replace("Static", "Kinematic")
    .replace("%\n", "% (lat/lon/height=WGS84/ellipsoidal)\n")
)
for old, new in (
    ("-3062023.0000", "37.2"),
    ("-3062123", "37"),
    ("4055449", "127"),
    ("4055649", "127"),
    ("3841819", "90"),
    ("3841519", "80"),
):
    _DEGREES = _DEGREES.replace(old, new)

PARSERS = {
    "tables": (
        _table,
        [path.read_bytes() for path in sorted(AS_SAVED.iterdir())]
        + _encoded("a b  c\n1 2  3\n     4\n", "a;b\n1,5;1.234\n"),
    ),
    "angles": (
        _text(lambda text: (parse_angle(text), parse_angle(text, "lat", True))),
        _encoded("북위 37도 30분 15.5초", "-0°30'", "37.3015"),
    ),
    "numbers": (
        _text(lambda text: (parse_number(text), parse_number(text, ","))),
        _encoded("+1,234.5", "1 234,5", "1.5e-3"),
    ),
    "grids": (
        geoid_text.read_text_grid,
        _encoded("35 36 127 129 1 1\n1 2 3\n4 9999 6\n", "lat lon N\n35 127 1\n35 128 2\n36 127 3\n36 128 4\n"),
    ),
    "receivers": (lambda path: baselines.read_baselines([path, path]), _encoded(TDEF, POS, _DEGREES, GVX, SKI)),
    "transformations": (
        _transformation,
        _encoded(
            *(
                json.dumps(json.loads(path.read_text()))
                for path in sorted(ROOT.glob("tests/data/stored/transformation-*"))
            )
        ),
    ),
    "drawings": (_drawing, [*_encoded(_entities()), (REAL_FILES / "parcel_949.dxf").read_bytes()]),
    "positions": (
        _text(lookup.read),
        _encoded("451000 198000 5174", "37-33-59.4 126-58-40.8", "다사52414090", "34707052"),
    ),
}


def _mangled(data, draw):
    for _ in range(draw.choice((1, 1, 2, 3, 8))):
        at = draw.randrange(len(data) + 1)
        span = draw.choice((0, 1, 1, 3, 12, 60))
        piece = draw.choice(
            [draw.choice(PIECES).encode()] * 5
            + [b"", draw.randbytes(1), data[at : at + span] * 2, data[draw.randrange(len(data) + 1) :][:span]]
        )
        data = data[:at] + (piece + data[at + span :] if draw.random() > 0.03 else b"")
    return data


def fuzz(name, folder, seeds):
    """How many inputs were accepted and refused. Any other exception names its seed and input."""
    (parse, originals) = PARSERS[name]
    path = folder / "input.txt"
    counts = [0, 0]
    for seed in seeds:
        draw = random.Random(seed)
        path.write_bytes(data := _mangled(draw.choice(originals), draw))
        try:
            parse(path)
            counts[0] += 1
        except GeodesyError:
            counts[1] += 1
        except Exception as error:
            raise AssertionError(f"{name}, seed {seed}: {error!r} on {data[:1500]!r}") from error
    return counts
