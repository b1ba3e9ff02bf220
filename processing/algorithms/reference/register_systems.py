"""The tool that adds the plugin's custom coordinate systems to QGIS's CRS picker."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingOutputNumber, QgsProcessingOutputString

from ....geodesy import catalogue
from ....geodesy.messages import mark, tr
from ...base import user_crs
from ...tool.base import Tool
from ...tool.job import Job


class RegisterSystems(Tool):
    """Register the custom systems as user CRSs, and output the id that QGIS gives each, such as USER:100001."""

    ID = "registersystems"
    GROUP = "reference"
    TITLE = mark("Register the custom coordinate systems")
    HELP = mark(
        "Adds the Korean systems that QGIS lacks to its CRS picker: the eight proposed zones, the Gauss double and "
        "cadastral systems, the old origins, KATEC and WCONGNAMUL. They appear as user systems whose names start with "
        "“Korea Geodesy”. Nothing is added twice, and your own entries are not changed.\n"
        "The plugin does this whenever it starts, unless you have chosen “Remove the custom coordinate systems” in "
        "its menu."
    )
    KEYWORDS = "crs,custom,user,katec,좌표계,사용자,등록,가우스상사이중투영,지적"

    def flags(self) -> Any:
        """Keep the tool on the main thread, to which the CRS registry belongs."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def define(self) -> Iterator[Any]:
        yield QgsProcessingOutputString("USER_IDS", tr("Each system's key, with its USER id in QGIS"))
        yield QgsProcessingOutputNumber("COUNT", tr("Number of systems"))

    def execute(self, job: Job) -> None:
        user_ids = user_crs.register()
        for key, user_id in user_ids.items():
            job.log.info(f"{user_id}: {catalogue.SYSTEMS[key].title}")
        job.results["USER_IDS"] = ",".join(f"{key}={user_id}" for key, user_id in user_ids.items())
        job.results["COUNT"] = len(user_ids)
