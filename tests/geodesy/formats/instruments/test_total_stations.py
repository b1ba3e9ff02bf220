"""Simulated files of every make of total station come back as they were written, and their faults are named."""

import cmath
import math
import re
from functools import partial

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from level_files import dini, leica
from station_files import WRITERS, Occupation, Shot, gsi, gts7, gts210, in_blocks, jobxml, nikon, rw5, sdr

from korea_geodesy.geodesy.formats.instruments import PointKind, number_reused_shots, read_station_file
from korea_geodesy.geodesy.messages import GeodesyError

SHOTS = [Shot("K2", 0, 89.5, 184.409, 1.6, "CP"), Shot("101", 35.25, 91.75, 92.46, 2.15, "맨홀")]
JOB = [Occupation("K1", 1.512, SHOTS)]
VARIANTS = {
    **WRITERS,
    "GSI-8": partial(gsi, width=8),
    "SDR in gon and feet": partial(sdr, options="223111"),
    "SDR in mil": partial(sdr, options="313111"),
}


def whole_seconds(least, greatest):
    return st.integers(least * 3600, greatest * 3600 - 1).map(lambda seconds: seconds / 3600)


def millimetres(least, greatest):
    return st.integers(least, greatest).map(lambda count: count / 1000)


@st.composite
def jobs(draw):
    """Up to three stations with up to four shots each, in either face, and a name of its own for every point."""
    names = iter(
        draw(st.lists(st.from_regex("[A-Z1-9][A-Z0-9]{0,3}", fullmatch=True), min_size=15, max_size=15, unique=True))
    )
    values = st.tuples(
        whole_seconds(0, 360),
        whole_seconds(1, 179) | whole_seconds(181, 359),
        millimetres(500, 2_000_000),
        millimetres(0, 5000),
        st.sampled_from(["", "MH", "맨홀", "B-1"]),
    )
    return [
        Occupation(next(names), draw(millimetres(0, 2000)), [Shot(next(names), *shot) for shot in shots])
        for shots in draw(st.lists(st.lists(values, min_size=1, max_size=4), min_size=1, max_size=3))
    ]


def read(folder, content):
    path = folder / "job.dat"
    path.write_bytes(content if isinstance(content, bytes) else content.encode("cp949"))
    return read_station_file(path)


def assert_holds(file, job):
    assert [measured.station for measured in file.sets] == [occupation.station for occupation in job]
    for measured, occupation in zip(file.sets, job):
        assert [(found.target, found.code) for found in measured.measurements] == [
            (shot.name, shot.code) for shot in occupation.shots
        ]
        for found, shot in zip(measured.measurements, occupation.shots):
            assert (found.direction, found.zenith) == pytest.approx((shot.direction, shot.zenith), abs=1e-5)
            lengths = (found.slope, found.instrument_height, found.target_height)
            assert lengths == pytest.approx((shot.slope, occupation.height, shot.height), abs=1e-5)


@pytest.mark.parametrize("variant", VARIANTS)
@settings(max_examples=25)
@given(job=jobs(), line_end=st.sampled_from(["\r\n", "\n", "\r"]))
def test_any_job_comes_back(tmp_path_factory, variant, job, line_end):
    file = read(tmp_path_factory.getbasetemp(), VARIANTS[variant](job).replace("\r\n", line_end))
    assert_holds(file, job)
    assert file.warnings == []


@pytest.mark.parametrize("name", WRITERS)
def test_the_format_is_told_from_the_content(tmp_path, name):
    assert read(tmp_path, WRITERS[name](JOB)).format == name


@pytest.mark.parametrize("name", WRITERS)
def test_a_file_that_is_cut_anywhere_never_gives_a_wrong_value_in_silence(tmp_path, name):
    content = WRITERS[name](JOB).encode("cp949")
    for length in range(len(content) - 150, len(content)):
        try:
            file = read(tmp_path, content[:length])
        except GeodesyError as error:
            assert "job.dat, line" in str(error)
            continue
        if file is not None and not file.warnings:
            for found, shot in zip(file.measurements, SHOTS):
                values = (found.direction, found.zenith, found.slope, found.target_height)
                assert values == pytest.approx(shot[1:5]), content[:length]


@pytest.mark.parametrize(
    "text", ["station,target,direction\nK1,K2,0\n", "", dini([("A", 0), ("B", 1)]), leica([("A", 0), ("B", 1)])]
)
def test_a_table_and_a_level_file_are_not_taken_for_one(tmp_path, text):
    assert read(tmp_path, text) is None


@pytest.mark.parametrize(
    ("write", "old", "new", "line"),
    [
        (sdr, "92.46000", "92.4x000", 6),
        (gsi, "0000000003515000", "0000000003575000", 3),
        (gts7, "35.15000", "35.75000", 7),
        (nikon, "92.460", "92.4.60", 6),
        (rw5, "UN1", "UN7", 2),
        (jobxml, "<TargetID>t0-1", "<TargetID>t9", 9),
    ],
)
def test_a_damaged_record_is_refused_with_its_line(tmp_path, write, old, new, line):
    with pytest.raises(GeodesyError, match=f"job.dat, line {line}:"):
        read(tmp_path, write(JOB).replace(old, new))


@pytest.mark.parametrize(
    ("write", "record", "kind"),
    [
        (sdr, "11TP              K1", "11TP"),
        (gts7, "OFFSET  0.5,0.0,0.0", "OFFSET"),
        (nikon, "ZZ,1,2", "ZZ"),
        (rw5, "OF,AR90.3333", "OF"),
        (rw5, "FD,OPK1,FPCK.,AR34.0000,ZE-61.5811,SD90.212", "FD"),
        (gsi, "*410009+0000000000000013", "41: 13"),
    ],
)
def test_records_that_are_not_understood_are_counted_and_named(tmp_path, write, record, kind):
    text = write(JOB)
    file = read(tmp_path, text + f"{record}\r\n" * 2)
    assert_holds(file, JOB)
    assert f"“{kind}” ×2 (first at line {len(text.splitlines()) + 1})" in file.warnings[0]


def test_the_blocks_of_a_topcon_cable_are_joined(tmp_path):
    job = [Occupation("K1", 1.5, [Shot(str(number), number, 90, 10 + number, 1.3, "맨홀") for number in range(1, 30)])]
    file = read(tmp_path, in_blocks(gts210(job).encode("cp949")))
    assert_holds(file, job)
    assert file.warnings == []


def test_a_round_on_a_new_zero_is_a_new_set(tmp_path):
    advanced = [shot._replace(direction=shot.direction + 90) for shot in SHOTS]
    file = read(tmp_path, gsi([Occupation("K1", 1.5, SHOTS + advanced)]))
    assert [[found.target for found in measured.measurements] for measured in file.sets] == [["K2", "101"]] * 2


def test_a_name_that_is_used_for_another_point_is_numbered(tmp_path):
    elsewhere = Shot("101", 200, 90, 30)
    file = read(tmp_path, gsi([Occupation("K1", 1.5, [*SHOTS, elsewhere, elsewhere, Shot("K1", 10, 90, 5)])]))
    assert [found.target for found in file.measurements] == ["K2", "101", "101 (2)", "101 (2)", "K1 (2)"]
    assert "101 (2) (line 4), K1 (2) (line 6)" in file.warnings[0]


def seen_from(station, **places):
    """Return an occupation of the place `station` that measures some places, all as north + i·east."""
    chords = {name: place - places[station] for name, place in places.items() if name != station}
    shots = [Shot(name, math.degrees(cmath.phase(chord)) % 360, 90, abs(chord)) for name, chord in chords.items()]
    return Occupation(station, 1.5, shots)


@pytest.mark.parametrize(
    ("second", "names"),
    [
        (seen_from("B", B=50j, A=0, P=10, Q=-40 + 3j), ["A", "P", "Q (2)"]),
        (seen_from("B", B=500j, P=10, Q=20 + 5j, R=7j), ["P", "Q", "R"]),
        (seen_from("B", B=500j, P=480j, Q=20 + 510j, R=5 + 507j), ["P (2)", "Q (2)", "R (2)"]),
    ],
)
def test_shots_that_reuse_the_names_of_another_set_up_are_numbered(tmp_path, second, names):
    first = seen_from("A", A=0, P=10, Q=20 + 5j, R=7j)
    in_one_file = read(tmp_path, sdr([first, second]))
    _, in_its_own_file = number_reused_shots([read(tmp_path, sdr([first])), read(tmp_path, sdr([second]))])
    for file in (in_one_file, in_its_own_file):
        assert [found.target for found in file.sets[-1].measurements] == names


def test_a_station_name_at_other_coordinates_is_numbered(tmp_path):
    text = rw5(JOB * 3).replace("N ,E ", "N 0,E 0", 2).replace("N ,E ", "N 50,E 0")
    assert [measured.station for measured in read(tmp_path, text).sets] == ["K1", "K1", "K1 (2)"]


def test_the_record_of_a_backsight_is_a_reading_of_it(tmp_path):
    text = rw5(JOB).replace("LS,HI", "BK,OPK1,BPK9,BS100.0000,BC10.3000\r\nLS,HI")
    (measured,) = read(tmp_path, text).sets
    assert measured.measurements[0][:3] == (4, "K9", 10.5)
    assert measured.orientation == 89.5


def test_a_nikon_backsight_is_put_on_the_circle_that_was_then_set(tmp_path):
    faces = "F1,K9,1.5,50.0,0.0000,90.0000,\r\nF2,K9,1.5,50.0,180.0036,270.0000,\r\n*SS,replaced\r\n"
    file = read(tmp_path, nikon(JOB).replace(",,,,1.512,0.0000,0.0000\r\n", f",,K9,,1.512,30.0000,30.0000\r\n{faces}"))
    assert [found.direction for found in file.measurements] == pytest.approx([30, 210.01, 0, 35.25])
    assert file.warnings == []


def test_the_height_of_an_antenna_is_not_taken_for_that_of_the_prism(tmp_path):
    text = rw5(JOB) + "LS,HR2.000\r\nGPS,PN9,LA36.1,LN127.1,EL80\r\n--GS,PN9,N 5.0,E 6.0,EL7.0\r\n"
    file = read(tmp_path, text + "SS,OPK1,FP102,AL10.0000,VA2.0000,HD100.0\r\n")
    last = file.measurements[-1]
    assert (last.direction, last.zenith, last.target_height) == (350, 88, 2.15)
    assert last.slope == pytest.approx(100 / math.cos(math.radians(2)))
    assert [point[1:6] for point in file.points] == [("9", 5, 6, 7, PointKind.ENTERED)]


def test_a_horizontal_distance_and_a_height_difference_give_the_slope(tmp_path):
    (found,) = read(tmp_path, "UNITS M,G\nSTN K1,1.5,\nSS 7,1.5,\nHD 100.0,4.0,3.0\n").measurements
    assert (found.direction, found.zenith, found.slope) == pytest.approx((90, math.degrees(math.atan2(4, 3)), 5))


def test_angles_from_the_horizon_and_a_prism_constant_still_to_apply(tmp_path):
    instrument = "01NM" + " " * 45 + "32" + " " * 32 + "-30.000"
    from_horizon = [shot._replace(zenith=(90 - shot.zenith) % 360, slope=shot.slope + 0.03) for shot in SHOTS]
    file = read(tmp_path, sdr([JOB[0]._replace(shots=from_horizon)]).replace("02TP", f"{instrument}\r\n02TP"))
    assert_holds(file, JOB)
    assert "-30 mm, is added" in file.warnings[0]


@pytest.mark.parametrize(("coordinates", "is_swapped"), [("30.0,40.0", False), ("40.0,30.0", True)])
def test_an_azimuth_settles_the_order_of_the_axes(tmp_path, coordinates, is_swapped):
    text = f"UNITS M,D\nSTN K1,1.5,\nXYZ 0,0,0\nBKB K2,36.5212,0.0\nXYZ {coordinates},0\nSS 7,1.5,\nSD 1.0,90.0,5.0\n"
    file = read(tmp_path, text)
    assert (file.points[1].north, file.points[1].east) == (40, 30)
    assert bool(file.warnings) == is_swapped


def test_a_deleted_record_of_a_trimble_job_is_left_out(tmp_path):
    text = re.sub("(<Name>101</Name>)", r"\1<Deleted>true</Deleted>", jobxml(JOB))
    assert [found.target for found in read(tmp_path, text).measurements] == ["K2"]


@pytest.mark.parametrize(
    ("circle", "stations", "words"), [("35959550", 2, "a new station is assumed"), ("04500000", 1, "no new station")]
)
def test_a_new_instrument_height_in_a_gsi_file_without_stations(tmp_path, circle, stations, words):
    sights = [("A", "00000000", 1500), ("T", "15607290", 1500), ("5", circle, 1620), ("6", "16700190", 1620)]
    lines = [
        f"110001+{name:0>8} 21.324+{reading} 22.324+09000000 31...0+00094429 87...0+00001600 88...0+{height:08}\r\n"
        for name, reading, height in sights
    ]
    file = read(tmp_path, "".join(lines))
    assert len({measured.station for measured in file.sets}) == stations
    assert words in file.warnings[0]


@pytest.mark.parametrize(("setting", "circle"), [("HA zero to BS", "30.0000"), ("Azimuth", "0.0000")])
def test_a_nikon_station_that_contradicts_its_header_is_named(tmp_path, setting, circle):
    records = f"ST,A,,B,,1.5,30.0000,{circle}\r\nF1,B,1.5,50.0,0.0000,90.0000,\r\nSS,1,1.5,20.0,14.0000,90.0000,\r\n"
    file = read(tmp_path, f"CO,Angle Units: DDDMMSS\r\nCO,HA Raw data: {setting}\r\n{records}")
    assert [found.direction for found in file.measurements] == [0, 14]
    assert "line 3 contradicts" in file.warnings[0]


def test_topcon_blocks_that_have_lost_their_control_characters(tmp_path):
    shots = [f"_+{n}_ ?+000{n}000m0900000+0{n}0000d+000{n}000t60+00+00103_*_,1.500" for n in range(10, 20)]
    stream = "_'K1_(_)1.512" + "".join(shots) + "_"
    blocks = [f"{stream[start : start + 128]:128}0048\r\n" for start in range(0, len(stream), 128)]
    file = read(tmp_path, "".join(blocks))
    assert [(found.slope, found.direction, found.target_height) for found in file.measurements] == [
        (number, number, 1.5) for number in range(10, 20)
    ]
