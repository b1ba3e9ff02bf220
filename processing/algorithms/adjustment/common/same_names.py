"""Reading the lists of names that the user types into SAME_NAMES and SEPARATE_NAMES."""

from __future__ import annotations

import re

from ....tool.job import Job


def entries(job: Job, parameter: str) -> list[str]:
    """Return the entries of a list that is parted by commas, semicolons or line ends."""
    return [entry.strip() for entry in re.split("[,;\n]", job.text(parameter)) if entry.strip()]


def spellings(job: Job) -> dict[str, str]:
    """Return the name that stands for each other spelling. In SAME_NAMES, A=B=C makes B and C spellings of A."""
    name_of = {}
    for entry in entries(job, "SAME_NAMES"):
        name, *others = (part.strip() for part in entry.split("="))
        name_of.update({other: name for other in others if name and other})
    return name_of
