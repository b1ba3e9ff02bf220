"""The description of one place in several systems."""

from korea_geodesy.geodesy import catalogue, lookup
from support import by_proj


def test_a_description_says_when_it_crossed_datums():
    systems = [catalogue.find(key) for key in ("belts-2010", "5174", "5176")]
    place, new, old, eastern = lookup.describe(lookup.read("451000 198000 5174")[0], systems)
    east, north = by_proj(5174, 5186, 198000, 451000)
    assert new.coordinates == f"{north:.3f}\t{east:.3f}"
    assert "EPSG:5186" in new.title
    assert old.coordinates == "451000.000\t198000.000"
    cautions = [[fact.text for fact in section.facts if fact.caution] for section in (place, new, old, eastern)]
    assert cautions == [["good to about 1 m"], ["good to about 1 m"], [], ["outside this zone"]]
    dokdo = lookup.describe(lookup.read("37.24 131.87")[0], systems[1:2])[1]
    assert any("metres off" in fact.text for fact in dokdo.facts)
