"""A real Czech GNSS network, GNU Gama's dopnul.xml, as tables that `adjustnetwork` reads."""

from xml.etree import ElementTree

from support import write_csv


def _baseline_columns(model):
    """Return the columns of the baselines' table. The file gives only the diagonal of each covariance."""
    vectors = model.findall(".//{*}vector")
    columns = {}
    for key in ("from", "to", "dx", "dy", "dz"):
        columns[key] = [vector.findtext(f"{{*}}{key}").strip() for vector in vectors]
    diagonals = [[value.text for value in matrix.iterfind("{*}flt")] for matrix in model.iterfind(".//{*}cov-mat")]
    for axis, key in enumerate(("cxx", "cyy", "czz")):
        columns[key] = [diagonal[axis] for diagonal in diagonals]
    for key in ("cxy", "cxz", "cyz"):
        columns[key] = [0] * len(diagonals)
    return columns


def _fixed_points(model, observed):
    """Return the name, X, Y and Z of each fixed point that is among the `observed` names."""
    points = []
    for element in model:
        if element.tag.endswith("constr"):  # the fixed points end here
            break
        if element.tag.endswith("point") and element.findtext("{*}id") in observed:
            points.append([element.findtext(f"{{*}}{key}") for key in ("id", "x", "y", "z")])
    return points


def czech_tables(path, folder):
    """Write the network's tables into a folder.

    Return the STATIONS and BASELINES parameters, the fixed stations' names, and how many stations the vectors reach.
    """
    model = ElementTree.parse(path).find("{*}g3-model")
    baselines = _baseline_columns(model)
    observed = {*baselines["from"], *baselines["to"]}
    names, x, y, z = zip(*_fixed_points(model, observed))
    tables = {
        "STATIONS": write_csv(folder / "czech_stations.csv", name=names, x_ecef=x, y_ecef=y, z_ecef=z),
        "BASELINES": write_csv(folder / "czech_lines.csv", **baselines),
    }
    return tables, list(names), len(observed)
