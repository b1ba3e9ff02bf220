"""A table can be read with only a log and plain values, outside any run of a tool."""

from korea_geodesy.processing.base.crs import qgis_crs
from korea_geodesy.processing.base.log import Log
from korea_geodesy.processing.inputs.origins import Input
from korea_geodesy.processing.inputs.schema import ReadingOptions
from korea_geodesy.processing.inputs.sources import open_table
from support import write


def test_the_reader_needs_no_tool(tmp_path):
    path = write(tmp_path / "a.csv", "점명,표고,높이\n가람,12.5,1\n", "cp949")
    log = Log()
    table = open_table(log, Input("a.csv", path, qgis_crs(None)), ReadingOptions({"H_ELL_FIELD": "높이"}))
    assert [table.read_all().lengths(column)[0] for column in table.need("h_ortho", "h_ell")] == [12.5, 1]
    assert "a.csv is read as CP949." in log.notes
