"""Limits that default to those of the public survey regulation (공공측량 작업규정), and that the user may change."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from .....geodesy.messages import tr
from .....geodesy.numerics.arrays import Array
from ....presentation.limits import LimitCheck
from ....tool import parameters
from ....tool.job import Job


class Limit(NamedTuple):
    """`defaults` are for classes 1 to 4, or one for all. Zero is no limit."""

    title: str
    defaults: Sequence[float]
    article: str
    unit: str = "mm"
    regulation: str = "공공측량 작업규정"

    @property
    def source(self) -> str:
        number = self.article.rstrip("①②③④")
        clause = self.article.removeprefix(number)
        return tr("{regulation} article {number}{clause}", regulation=self.regulation, number=number, clause=clause)


def limit_parameters(table: Mapping[str, Limit]) -> Iterator[Any]:
    for name, limit in table.items():
        if len(limit.defaults) > 1:
            help_text = tr("Empty takes that of {article} for the class. Zero sets no limit.", article=limit.source)
        else:
            help_text = tr("The default is from {article}. Zero sets no limit.", article=limit.source)
        default = None if len(limit.defaults) > 1 else float(limit.defaults[0])
        yield parameters.number(name, limit.title, help_text, default, parameters.FROM_ZERO, True)


def class_parameter() -> Any:
    classes = {f"class{number}": tr("Class {number}", number=number) for number in range(1, 5)}
    return parameters.choice("CLASS", "Class of the survey", "It sets the limits, which are under Advanced.", classes)


def grade_of(job: Job) -> int:
    return int(job.choice("CLASS")[-1]) - 1


class Limits:
    """`grade` counts the classes from zero. A name that is not in `table` is a parameter with no source."""

    def __init__(self, job: Job, table: Mapping[str, Limit], grade: int = 0) -> None:
        self._table = table
        self._job = job
        self._grade = grade

    def _default(self, name: str) -> float:
        defaults = self._table[name].defaults if name in self._table else [0]
        return defaults[self._grade if len(defaults) > 1 else 0]

    def _unit(self, name: str) -> str:
        return self._table[name].unit if name in self._table else "mm"

    def _stated(self, name: str) -> float:
        return self._job.number(name) if self._job.given(name) else self._default(name)

    def term(self, name: str) -> float:
        """In metres or arc seconds."""
        return self._stated(name) / (1000 if self._unit(name) == "mm" else 1)

    def value(self, name: str) -> float:
        """NaN for no limit."""
        return self.term(name) or np.nan

    def rule(self, text: str, *names: str) -> str:
        """A limit that the user has changed is not passed off as the regulation's."""
        if not self._stated(names[0]):
            return tr("None")
        stated = text.format(*(f"{self._stated(name):g} {self._unit(name)}".replace(" ″", "″") for name in names))
        if any(self._stated(name) != self._default(name) for name in names):
            return tr("{limit}, as set for this job", limit=stated)
        limit = self._table[names[0]]
        grade = [tr("Class {number}", number=self._grade + 1)] * (len(limit.defaults) > 1)
        return ", ".join([stated, limit.source, *grade])

    def judged(
        self, name: str, title: str, names: Sequence[str], values: Array, text: str = "{}", times: Any = 1.0
    ) -> LimitCheck:
        """Against one limit, `times` a number for each row, as `text` puts it."""
        limits = np.full(len(names), self.value(name)) * times
        return LimitCheck(title, self.rule(text, name), names, values, limits, self._unit(name))
