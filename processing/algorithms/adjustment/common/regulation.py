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
    """One limit of a regulation, which becomes a parameter of the tool."""

    title: str
    defaults: Sequence[float]
    """A value in `unit` for each of the survey classes 1 to 4, or a single value for all. Zero means no limit."""
    article: str
    """The article's number, and perhaps its clause: "27③"."""
    unit: str = "mm"
    regulation: str = "공공측량 작업규정"

    @property
    def depends_on_class(self) -> bool:
        """Whether each survey class has a value of its own."""
        return len(self.defaults) > 1

    @property
    def source(self) -> str:
        """The regulation and its article, as the user reads them."""
        number = self.article.rstrip("①②③④")
        clause = self.article.removeprefix(number)
        return tr("{regulation} article {number}{clause}", regulation=self.regulation, number=number, clause=clause)


def limit_parameters(limits: Mapping[str, Limit]) -> Iterator[Any]:
    """Yield an advanced parameter for each limit, named by its key."""
    for name, limit in limits.items():
        if limit.depends_on_class:
            help_text = tr(
                "If empty, the limit is the one that {article} sets for the class of the survey. Zero sets no limit.",
                article=limit.source,
            )
            default = None
        else:
            help_text = tr("The default is from {article}. Zero sets no limit.", article=limit.source)
            default = float(limit.defaults[0])
        yield parameters.number(name, limit.title, help_text, default, parameters.FROM_ZERO, advanced=True)


def class_parameter() -> Any:
    """Return the parameter CLASS, which chooses among the four survey classes."""
    classes = {f"class{number}": tr("Class {number}", number=number) for number in range(1, 5)}
    return parameters.choice(
        "CLASS",
        "Class of the survey",
        "The class decides which limits of the public survey regulation apply. You can change each limit under "
        "Advanced.",
        classes,
    )


def survey_class(job: Job) -> int:
    """Return the class that the user has chosen, from 1 to 4."""
    return int(job.choice("CLASS").removeprefix("class"))


class Limits:
    """The limits in force for one run: the user's value where there is one, and otherwise the regulation's.

    A limit is named by its parameter. `regulated` has, by name, the limits that a regulation sets. Any other limit
    cites no article, and is off unless the user gives it a value.
    """

    def __init__(self, job: Job, regulated: Mapping[str, Limit], class_number: int = 1) -> None:
        self._job = job
        self._regulated = regulated
        self._class_number = class_number

    def _default(self, name: str) -> float:
        if name not in self._regulated:
            return 0
        limit = self._regulated[name]
        return limit.defaults[self._class_number - 1 if limit.depends_on_class else 0]

    def _unit(self, name: str) -> str:
        return self._regulated[name].unit if name in self._regulated else "mm"

    def _stated(self, name: str) -> float:
        """Return the limit in its parameter's own unit."""
        return self._job.number(name) if self._job.given(name) else self._default(name)

    def term(self, name: str) -> float:
        """Return the value of a parameter that is one term of a limit, such as the a of a + b·√n.

        It is in metres or arc seconds. Unlike in `value`, zero stays zero.
        """
        stated = self._stated(name)
        return stated / 1000 if self._unit(name) == "mm" else stated

    def value(self, name: str) -> float:
        """Return a limit in metres or arc seconds, or NaN if it is switched off."""
        return self.term(name) or np.nan

    def rule(self, formula: str, *names: str) -> str:
        """Return the limit in words, with its source. `formula` has a {} for each of the named limits.

        The text is "None" if the first named limit is switched off. If the user has changed any of the limits, the text
        says so instead of citing the regulation.
        """
        if not self._stated(names[0]):
            return tr("None")
        amounts = [f"{self._stated(name):g} {self._unit(name)}".replace(" ″", "″") for name in names]
        stated = formula.format(*amounts)
        if any(self._stated(name) != self._default(name) for name in names):
            return tr("{limit}, as set for this job", limit=stated)
        limit = self._regulated[names[0]]
        parts = [stated, limit.source]
        if limit.depends_on_class:
            parts.append(tr("Class {number}", number=self._class_number))
        return ", ".join(parts)

    def check(
        self, name: str, title: str, row_names: Sequence[str], values: Array, formula: str = "{}", times: Any = 1.0
    ) -> LimitCheck:
        """Return the check of `values`, of shape (rows, components) in metres or arc seconds, against the limit `name`.

        A limit that grows with a route's size is multiplied by `times`, a factor for each row, and `formula` says so
        in words: "{}·√km".
        """
        return LimitCheck(
            title=title,
            rule=self.rule(formula, name),
            names=row_names,
            values=values,
            limits=np.full(len(row_names), self.value(name)) * times,
            unit=self._unit(name),
        )
