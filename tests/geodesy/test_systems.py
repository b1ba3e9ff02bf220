import numpy as np
import pytest
from pyproj import CRS

from korea_geodesy.geodesy import catalogue, conversion, datums, wkt
from korea_geodesy.geodesy.identify.recognition import recognise
from korea_geodesy.geodesy.messages import GeodesyError
from support import OLD, by_proj

EPSG = [5132, 4162, 4737, 4326, 3857, 2097, 5170, 5174, 5178, 5179, 5181, 5186]
CENTRAL = "+proj=tmerc +lat_0=38 +lon_0=127.0028902777778 +k=1 +x_0=200000 +y_0=500000 +ellps=bessel +units=m"
WEB_SHIFT = " +towgs84=-145.907,505.034,685.756,-1.162,2.347,1.592,6.342"


@pytest.mark.parametrize("source", EPSG)
def test_between_epsg_systems_it_equals_proj(source):
    x, y = by_proj(4737, source, np.array([126.2, 127.0, 127.9]), np.array([34.5, 37.5, 38.1]))
    for target in EPSG:
        ours = conversion.convert(f"EPSG:{source}", f"EPSG:{target}", y, x)
        expected = by_proj(source, target, x, y)
        metres = 111_000 if CRS(target).is_geographic else 1
        assert np.hypot(ours.east - expected[0], ours.north - expected[1]).max() * metres < 1e-4, target


def test_the_shift_in_3d_closes_and_lowers_the_geoid_below_bessel():
    moved = datums.shift_3d(datums.KGD2002, datums.KOREAN_1985, 36.5434, 127.8708, 26.46)
    assert -67 < moved[2] < -55  # the range at Kim's stations
    back = datums.shift_3d(datums.KOREAN_1985, datums.KGD2002, *moved)
    assert np.abs((np.array(back) - [36.5434, 127.8708, 26.46]) * [1e5, 1e5, 1]).max() < 1e-4


@pytest.mark.parametrize(
    ("family", "lat", "lon", "key"),
    [
        ("proposed", 37.24, 131.87, "proposed-8"),
        ("proposed", 33.4, 126.5, "proposed-7"),
        ("proposed", 37.96, 124.7, "proposed-1"),
        ("proposed", 37.0, 127.0, "proposed-2"),
        ("proposed", 37.7, 128.9, "proposed-3"),
        ("proposed", 34.7, 125.4, "proposed-4"),
        ("proposed", 36.99, 128 + OLD - 1e-6, "proposed-5"),
        ("proposed", 35.1, 129.0, "proposed-6"),
        ("belts-2010", 33.4, 126.5, "EPSG:5186"),
        ("belts-2010", 36.0, 128.0, "EPSG:5187"),
        ("belts-2002", 33.4, 126.5, "EPSG:5182"),
        ("modified", 33.4, 126.5, "EPSG:5175"),
        ("bessel", 37.5, 130.9, "EPSG:5167"),
        ("bessel", 34.7, 125.4, "EPSG:2098"),
        ("cadastral", 33.4, 126.5, "cadastral-jeju"),
        ("gauss", 33.4, 126.5, "gauss-central"),
    ],
)
def test_the_zone_a_point_lies_in(family, lat, lon, key):
    zones = catalogue.FAMILIES[family]
    assert zones.members[int(zones.zone_of(lat, lon))].key == key


@pytest.mark.parametrize(
    ("family", "key", "spellings"),
    [
        (
            "gauss",
            "gauss-central",
            ["중부", "중부원점", "중부 원점", "中", "Central", "127", "127.0", "127°E", "１２７", "gauss-central"],
        ),
        ("belts-2010", "EPSG:5188", ["동해", "동해원점", "East Sea", "131", "5188", "EPSG:5188", "동해(울릉)원점"]),
        ("cadastral", "cadastral-jeju", ["제주", "제주원점", "Jeju"]),
        ("proposed", "proposed-5", ["V", "v", "Ⅴ", "5", "5.0", "05", "제5계", "zone 5"]),
    ],
)
def test_zone_spellings(family, key, spellings):
    zones = catalogue.FAMILIES[family]
    assert {zones.members[zones.zone_named(text)].key for text in spellings} == {key}


@pytest.mark.parametrize(
    ("family", "text"),
    [("proposed", "127"), ("proposed", "중부"), ("gauss", "5"), ("gauss", "원점"), ("gauss", "127.5")],
)
def test_a_zone_that_is_not_clear_is_refused(family, text):
    with pytest.raises(GeodesyError, match="not a zone"):
        catalogue.FAMILIES[family].zone_named(text)


def test_a_source_family_needs_zones_and_an_unknown_key_is_named():
    with pytest.raises(GeodesyError, match="zone"):
        conversion.convert("gauss", "EPSG:4737", 0, 0)
    with pytest.raises(GeodesyError, match="gauss-centre"):
        catalogue.find("gauss-centre")


@pytest.mark.parametrize("version", ["WKT2_2019", "WKT1_ESRI"])
def test_every_system_is_recognised_from_its_own_definition(version):
    for key, system in catalogue.SYSTEMS.items():
        found = recognise(CRS(wkt.definition(system)).to_wkt(version))
        if key != "EPSG:3857":
            assert found.system.key == key
            assert found.defect == ""


@pytest.mark.parametrize(
    ("definition", "key", "defect"),
    [
        (CENTRAL, "EPSG:5174", "only the Bessel"),
        (CENTRAL.replace("127.0028902777778", "127.00289"), "EPSG:5174", "only the Bessel"),
        (CENTRAL.replace("127.0028902777778", "127"), "EPSG:2097", "only the Bessel"),
        (CENTRAL + WEB_SHIFT, "EPSG:5174", "+towgs84"),
        (CENTRAL + " +towgs84=-115.80,474.99,674.11,1.16,-2.31,-1.63,6.43", "EPSG:5174", "+towgs84"),
        (CENTRAL + " +towgs84=0,0,0", "EPSG:5174", "Bessel"),
        (CENTRAL.replace("tmerc", "gstmerc"), "cadastral-central", "only the Bessel"),
        ("+proj=longlat +ellps=bessel", "EPSG:4162", "only the Bessel"),
        ("+proj=tmerc +lat_0=38 +lon_0=127.5 +k=0.9996 +x_0=1e6 +y_0=2e6 +ellps=GRS80", "EPSG:5179", "Korean datum"),
    ],
)
def test_defective_definitions_are_seen_through(definition, key, defect):
    found = recognise(definition)
    assert found.system.key == key
    assert defect in found.defect


def test_a_crs_given_on_purpose_is_used_as_written_but_never_without_a_shift():
    ours = conversion.convert(recognise(CENTRAL + WEB_SHIFT, repair=False).system, "EPSG:4326", 450000, 200000)
    assert (ours.east, ours.north) == pytest.approx(by_proj(CENTRAL + WEB_SHIFT, 4326, 200000, 450000), abs=1e-9)
    with pytest.raises(GeodesyError, match="EPSG:5174"):
        recognise(CENTRAL, repair=False)
    with pytest.raises(GeodesyError, match="No datum shift"):
        conversion.convert(recognise("+proj=longlat +ellps=clrk66").system, "EPSG:5186", 37, 127)


@pytest.mark.parametrize("code", [32652, 4301])
def test_foreign_systems_go_through_proj(code):
    system = recognise(f"EPSG:{code}").system
    (x, y) = by_proj(4326, code, 128.5, 36.0)
    there = conversion.convert("EPSG:4326", system, 36.0, 128.5)
    back = conversion.convert(system, "EPSG:4326", y, x)
    metres = 1 if system.is_plane else 111_000
    assert np.hypot(there.east - x, there.north - y) * metres < 1e-4
    assert (back.east, back.north) == pytest.approx(by_proj(code, 4326, x, y), abs=1e-9)


def test_convergence_and_scale_of_a_foreign_projection():
    from pyproj import Proj

    ours = conversion.convert("EPSG:4326", recognise("EPSG:32652").system, 36.0, 127.0)
    factors = Proj("EPSG:32652").get_factors(127, 36)
    assert (ours.convergence, ours.scale) == pytest.approx(
        (factors.meridian_convergence, factors.meridional_scale), abs=1e-8
    )
