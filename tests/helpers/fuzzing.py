"""Seeded mutation of valid input for each of our parsers. scripts/fuzz runs it for minutes."""

import io
import json
import random

from drawings import survey
from level_files import dini, gsi, leica, m5_point
from simulated import GVX, POS, SKI, TDEF
from station_files import WRITERS, Occupation, Shot

from korea_geodesy.geodesy import dxf, local_fit, lookup
from korea_geodesy.geodesy.formats import digital_map, geoid_text, instruments, terrain_text, transformation
from korea_geodesy.geodesy.formats.angles import parse_angle
from korea_geodesy.geodesy.formats.numbers import parse_number
from korea_geodesy.geodesy.formats.receivers import baselines
from korea_geodesy.geodesy.formats.tables.delimited import DelimitedFile
from korea_geodesy.geodesy.formats.tables.sheets import Sheet
from korea_geodesy.geodesy.formats.text import detect_encoding
from korea_geodesy.geodesy.messages import GeodesyError
from support import AS_SAVED, INSTRUMENTS, MORE_FILES, REAL_FILES, ROOT

# What is put into an input: characters and words that parsers treat specially.
FRAGMENTS = [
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


def _read_table(path):
    """Read a delimited table to its end, and check that its chunks agree with its size."""
    sheet = Sheet(DelimitedFile(path, detect_encoding(path)).records)
    chunks = list(sheet.chunks())
    assert sum(len(chunk.lines) for chunk in chunks) == sheet.count
    assert all(len(chunk.columns) == len(sheet.columns) for chunk in chunks)


def _read_staff_book(path):
    return instruments.read_staff_books({path.name: list(DelimitedFile(path, detect_encoding(path)).records())})


def _on_text(parse):
    """Return a function that hands a file's text to `parse`."""
    return lambda path: parse(path.read_bytes().decode(errors="replace"))


def _use_transformation(path):
    """Load a saved transformation, and use it in both directions."""
    loaded = transformation.load(path)
    if isinstance(loaded, local_fit.Blocks):
        first_block = next(iter(loaded.shifts), "")
        loaded = loaded.within(first_block)
    affine = local_fit.affine_part(loaded)
    affine.outside_hull(loaded.inverse(loaded.forward(affine.hull)))


def _move_drawing(path):
    """Scan a DXF, and write it turned and shifted."""
    drawing = dxf.scan_drawing(path)
    if len(drawing.places):
        dxf.move_drawing(drawing, path.with_name("moved.dxf"), lambda places: places * (0.8 + 0.6j) + 100)


def _entities():
    """Return a drawing without its tables and objects, so that most changes fall on what is read."""
    stream = io.StringIO()
    survey(198_000, 451_000).write(stream)
    text = stream.getvalue()
    return "  0\nSECTION\n  2\n" + text[text.index("BLOCKS\n") : text.index("OBJECTS\n")] + "OBJECTS\n  0\nEOF\n"


def _encoded(*texts):
    return [text.encode() for text in texts]


# RTKLIB's solution again, as a kinematic one in degrees.
_POS_IN_DEGREES = (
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
    _POS_IN_DEGREES = _POS_IN_DEGREES.replace(old, new)

_LEVELLED = [("BM1", 50), ("1", 50.7), ("2", 49.9), ("BM1", 50.001)]
_SHOTS = [Shot("K2", 0, 89.5, 184.409), Shot("K2", 180, 270.5, 184.41), Shot("7", 35.25, 91.75, 92.46, 2.15, "맨홀")]
_OCCUPATIONS = [Occupation("K1", 1.512, _SHOTS), Occupation("7", 1.4, _SHOTS[:2])]
_STORED_TRANSFORMATIONS = sorted(ROOT.glob("tests/data/stored/transformation-*"))

# For each parser, a function that takes a file's path, and the valid inputs to mangle.
PARSERS = {
    "tables": (
        _read_table,
        [path.read_bytes() for path in sorted(AS_SAVED.iterdir())]
        + _encoded("a b  c\n1 2  3\n     4\n", "a;b\n1,5;1.234\n")
        + [(MORE_FILES / name).read_bytes() for name in ("preamble.dat", "kma_grid.csv")],
    ),
    "angles": (
        _on_text(lambda text: (parse_angle(text), parse_angle(text, "lat", True))),
        _encoded("북위 37도 30분 15.5초", "-0°30'", "37.3015"),
    ),
    "numbers": (
        _on_text(lambda text: (parse_number(text), parse_number(text, ","))),
        _encoded("+1,234.5", "1 234,5", "1.5e-3"),
    ),
    "grids": (
        geoid_text.read_text_grid,
        _encoded("35 36 127 129 1 1\n1 2 3\n4 9999 6\n", "lat lon N\n35 127 1\n35 128 2\n36 127 3\n36 128 4\n"),
    ),
    "receivers": (lambda path: baselines.read_baselines([path, path]), _encoded(TDEF, POS, _POS_IN_DEGREES, GVX, SKI)),
    "transformations": (
        _use_transformation,
        [json.dumps(json.loads(path.read_text())).encode() for path in _STORED_TRANSFORMATIONS],
    ),
    "drawings": (_move_drawing, [*_encoded(_entities()), (REAL_FILES / "parcel_949.dxf").read_bytes()]),
    "map shapes": (lambda path: digital_map.read_sheet(path, None), [(MORE_FILES / "sheet.ngi").read_bytes()]),
    "map attributes": (
        lambda path: digital_map.read_sheet(MORE_FILES / "sheet.ngi", path),
        [(MORE_FILES / "sheet.nda").read_bytes()],
    ),
    "terrain": (terrain_text.read_terrain, [(MORE_FILES / "dem_columns_gaps.xyz").read_bytes()]),
    "digital levels": (
        instruments.read_level_file,
        _encoded(
            dini(_LEVELLED) + dini(_LEVELLED, "aBFFB") + m5_point("K", R=1.5, Z=9) + m5_point("P", Rz=1, Z=9.5),
            leica(_LEVELLED) + gsi("C", {"333": 1}) + gsi("C", {"83": 50.5}) + leica(_LEVELLED, "aBFFB", width=16),
        ),
    ),
    "total stations": (
        instruments.read_station_file,
        [write(_OCCUPATIONS).encode("cp949") for write in WRITERS.values()]
        + [(INSTRUMENTS / "daejeon.sdr").read_bytes()],
    ),
    "staff books": (_read_staff_book, [path.read_bytes() for path in sorted(INSTRUMENTS.glob("*_book.csv"))]),
    "positions": (
        _on_text(lookup.read),
        _encoded("451000 198000 5174", "37-33-59.4 126-58-40.8", "다사52414090", "다사51ab37ba", "34707052"),
    ),
}


def _mangled(data, generator):
    """Return the bytes with a few random changes. Each replaces a short stretch, or now and then cuts the rest off."""
    for _ in range(generator.choice((1, 1, 2, 3, 8))):
        start = generator.randrange(len(data) + 1)
        length = generator.choice((0, 1, 1, 3, 12, 60))
        fragment = generator.choice(FRAGMENTS).encode()
        random_byte = generator.randbytes(1)
        doubled = data[start : start + length] * 2
        elsewhere = generator.randrange(len(data) + 1)
        copied = data[elsewhere : elsewhere + length]
        replacement = generator.choice([fragment] * 5 + [b"", random_byte, doubled, copied])
        is_cut_off = generator.random() <= 0.03
        rest = b"" if is_cut_off else replacement + data[start + length :]
        data = data[:start] + rest
    return data


def fuzz(name, folder, seeds):
    """Give one of `PARSERS` a mangled input for each seed, and return how many it accepted and how many it refused.

    Any exception other than GeodesyError becomes an AssertionError that names the seed and the input.
    """
    parse, originals = PARSERS[name]
    path = folder / "input.txt"
    accepted = 0
    refused = 0
    for seed in seeds:
        generator = random.Random(seed)
        data = _mangled(generator.choice(originals), generator)
        path.write_bytes(data)
        try:
            parse(path)
            accepted += 1
        except GeodesyError:
            refused += 1
        except Exception as error:
            raise AssertionError(f"{name}, seed {seed}: {error!r} on {data[:1500]!r}") from error
    return [accepted, refused]
