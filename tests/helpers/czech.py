"""GNU Gama's dopnul.xml as tables."""

from xml.etree import ElementTree

from support import write_csv


def czech_tables(path, folder):
    """The STATIONS and BASELINES parameters, the fixed stations, and how many stations the vectors reach."""
    model = ElementTree.parse(path).find("{*}g3-model")
    lines = {
        key: [vector.findtext(f"{{*}}{key}").strip() for vector in model.iterfind(".//{*}vector")]
        for key in ("from", "to", "dx", "dy", "dz")
    }
    diagonals = [[value.text for value in matrix.iterfind("{*}flt")] for matrix in model.iterfind(".//{*}cov-mat")]
    lines |= dict(zip(("cxx", "cyy", "czz"), zip(*diagonals))) | {
        key: [0] * len(diagonals) for key in ("cxy", "cxz", "cyz")
    }
    reached = {*lines["from"], *lines["to"]}
    points = []
    for element in model:
        if element.tag.endswith("constr"):  # the fixed points end here
            break
        if element.tag.endswith("point") and element.findtext("{*}id") in reached:
            points.append([element.findtext(f"{{*}}{key}") for key in ("id", "x", "y", "z")])
    stations = write_csv(
        folder / "czech_stations.csv", **dict(zip(("name", "x_ecef", "y_ecef", "z_ecef"), zip(*points)))
    )
    return (
        {"STATIONS": stations, "BASELINES": write_csv(folder / "czech_lines.csv", **lines)},
        [point[0] for point in points],
        len(reached),
    )
