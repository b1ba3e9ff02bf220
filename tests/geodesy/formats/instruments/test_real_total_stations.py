"""Real total stations' files, against the coordinates and the distances that the instruments computed themselves."""

import cmath
import math
import re

import pytest

from korea_geodesy.geodesy.formats.instruments import PointKind, read_station_file
from support import reference


def read(name):
    return read_station_file(reference(f"instruments/{name}"))


def shots(file):
    """Return north, east and height of each measured target by its name, from the file's station and orientation."""
    stored = {point.name: point for point in file.points}
    found = {}
    for measured in file.sets:
        station = stored[measured.station]
        for sight in measured.measurements:
            zenith = math.radians(sight.zenith)
            chord = cmath.rect(sight.slope * math.sin(zenith), math.radians(sight.direction + measured.orientation))
            instrument = 0 if math.isnan(sight.instrument_height) else sight.instrument_height
            rise = sight.slope * math.cos(zenith) + instrument - sight.target_height
            found[sight.target] = (station.north + chord.real, station.east + chord.imag, station.height + rise)
    return found


@pytest.mark.parametrize(
    ("name", "kind", "count"),
    [
        ("sokkia/set1030.sdr", "Sokkia SDR33", 14),
        ("sokkia/focus6.sdr", "Sokkia SDR33", 18),  # 17 sights and the record of the backsight
        ("leica/gsi16_rounds.gsi", "Leica GSI", 172),
        ("leica/gsi8_ertola.gsi", "Leica GSI", 694),
        ("leica/gsi8_rilievo.gsi", "Leica GSI", 23),
        ("topcon/gpt7000.gts7", "Topcon GTS-7", 4),
        ("topcon/gts210.raw", "Topcon GTS-210", 409),
        ("nikon/npl332.raw", "Nikon RAW", 20),
        ("nikon/npl350_gon.raw", "Nikon RAW", 12),
        ("nikon/ruide_r2.sdr", "Nikon RAW", 71),
        ("trimble/m3_1.m5", "Trimble M5", 20),
        ("trimble/rounds.jxl", "Trimble JobXML", 20),
        ("carlson/tps1200.rw5", "RW5", 10),
    ],
)
def test_every_measurement_is_read(name, kind, count):
    file = read(name)
    assert (file.format, len(file.measurements)) == (kind, count)
    assert not any("not understood" in warning for warning in file.warnings)


@pytest.mark.parametrize(
    ("name", "lines", "count"),
    [
        ("trimble/m3_1.m5", range(100), 19),
        ("trimble/m3_4.m5", range(100), 21),
        ("leica/gsi8_ertola.gsi", range(500, 624), 117),
    ],
)
def test_shots_give_the_instruments_own_coordinates(name, lines, count):
    file = read(name)
    found = shots(file)
    computed = [point for point in file.points if point.kind == PointKind.COMPUTED and point.line_number in lines]
    assert len(computed) == count
    for point in computed:
        # The instrument writes whole millimetres, so the two are compared in those.
        assert [round(1000 * value) for value in found[point.name]] == pytest.approx(
            [round(1000 * value) for value in point[2:5]], abs=1
        ), point


def test_stations_without_a_record_are_found_from_their_shots():
    file = read("leica/gsi8_ertola.gsi")
    found = shots(file)
    computed = [point for point in file.points if point.kind == PointKind.COMPUTED]
    assert len(computed) == 687  # each with a name of its own, though the numbering starts again
    for point in computed:
        # The station's coordinates and the shot's are both good to 1 mm.
        assert found[point.name][:2] == pytest.approx(point[2:4], abs=0.002), point


def test_a_station_that_moved_without_a_record_is_a_new_one():
    file = read("leica/gsi8_ertola.gsi")
    stored = {point.name: point.place for point in file.points}
    last = file.sets[-1]
    assert last.measurements[0].line_number == 624
    assert abs(stored[last.station] - stored["STAZLIB4"]) == pytest.approx(0.37, abs=0.01)


def test_a_sokkia_with_east_first_and_a_circle_that_is_no_azimuth():
    assert shots(read("sokkia/set1030.sdr"))["0004"] == pytest.approx((15046.481, 6557.677, 121.267), abs=0.001)


@pytest.mark.parametrize(
    ("name", "count", "point", "coordinates"),
    [
        ("sokkia/set5f_points.sdr", 13, "9", (510.504, 908.838, 19.699)),
        ("leica/gsi16_points.gsi", 48, "9001", (173419.641, 698460.332, -0.092)),
    ],
)
def test_a_file_of_points(name, count, point, coordinates):
    points = read(name).points
    assert len(points) == count
    assert next(found[2:5] for found in points if found.name == point) == pytest.approx(coordinates)


def test_one_sight_in_every_unit():
    for found in read("leica/gsi_mixed_units.gsi").measurements:
        assert found.direction == pytest.approx(249.7175, abs=1 / 3600)
        assert found.slope == pytest.approx(7.3493, abs=1e-4)


def test_a_topcon_stream_gives_its_own_horizontal_distances():
    stated = re.findall(r"d\+([0-9]{8})t", reference("instruments/topcon/gts210.raw").read_text("latin-1"))
    found = [sight.slope * math.sin(math.radians(sight.zenith)) for sight in read("topcon/gts210.raw").measurements]
    assert found == pytest.approx([int(digits) / 1000 for digits in stated], abs=0.001)


def test_the_garbled_records_of_a_carlson_traverse_are_named():
    (warning,) = read("carlson/traverse_19_legs.rw5").warnings
    assert "“FD” ×2 (first at line 547), “FR” ×2 (first at line 548)" in warning
