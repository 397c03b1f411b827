"""One run of an algorithm: its parameter values, its log and its clock."""

from __future__ import annotations

import copy
import math
import re
import time
from typing import Any

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...core.notes import Notes
from ...core.optimize.solver import Solver, SolverChoice, choose_backend
from ...core.optimize.stop import Stop
from ...core.optimize.worker import Worker
from ..inputs.projections import Projection
from ..inputs.snapshots import Snapshot
from ..outputs.delivery import Delivery
from ..outputs.layer_files import rehearse
from ..outputs.places import Place, check_apart
from ..outputs.spreadsheets import as_layer
from .compat import plain, quiet_gdal
from .preparation import Preparation
from .translation import worded


class Run:
    """`files` are the outputs that are files, and `used` is what they must leave alone."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        prepared: Preparation,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.values, self.context, self.feedback = algorithm, prepared.values, context, feedback
        self.files, self.used, self.transform_context = prepared.files, prepared.used, prepared.transform_context
        self._prepared, self.notes = prepared, Notes()
        self._solver: Solver | None = None
        #: Fields, in lower case, that are named like a level but hold none.
        self.no_levels: set[str] = set()
        #: For the report: the values that the run used, where something overrides a parameter.
        self.in_effect: dict[str, str] = {}
        seconds = self.number("TIME_LIMIT") if algorithm.parameterDefinition("TIME_LIMIT") else math.inf
        started = time.monotonic() - prepared.seconds
        self.stop = Stop(seconds, self.optional_whole("ITERATIONS"), feedback.isCanceled, started)
        for name in prepared.unknown:
            self.notes.warn("Ignored {name!p}, which is not a parameter of this algorithm", name=name)

    def with_notes(self, notes: Notes) -> Run:
        """The same run, for work whose messages are not for the user."""
        twin = copy.copy(self)
        twin.notes = notes
        return twin

    def check_outputs(self) -> None:
        """Before the work: raises if a file cannot be written, or would destroy an input or another output."""
        with Delivery(self.used) as trial, quiet_gdal():
            check_apart([Place(one.name, one.path, one.table) for one in self.files.values()], self.used)
            for destination in self.files.values():
                rehearse(trial, destination)
            trial.check()

    def layers(self, name: str) -> list[Snapshot]:
        return [as_layer(layer, name, self.notes) for layer in self._prepared.layers.get(name, ())]

    def layer(self, name: str) -> Snapshot:
        return self.layers(name)[0]

    def projection(self, name: str) -> Projection:
        return self._prepared.projections.get(name, Projection())

    def has(self, name: str) -> bool:
        return name in self.values

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.values, name, self.context)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.has(name) else None

    def whole(self, name: str) -> int:
        """A whole number, or the position of an option."""
        return round(self.number(name))

    def optional_whole(self, name: str) -> int | None:
        return self.whole(name) if self.has(name) else None

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.values, name, self.context)

    def text(self, name: str) -> str:
        value = self.values.get(name)
        if isinstance(value, (list, tuple)):
            return ",".join(map(str, value))
        return self.algorithm.parameterAsString(self.values, name, self.context).strip()

    def settings(self) -> dict[str, str | bool]:
        """Each input that has a value, by its label."""
        found: dict[str, str | bool] = {}
        for parameter in self.algorithm.parameterDefinitions():
            name, kind = parameter.name(), parameter.type()
            if parameter.isDestination() or (name not in self.values and parameter.defaultValue() is None):
                continue
            value: str | bool
            if kind == "source":
                value = self._prepared.layers[name][0].name
            elif kind == "enum":
                value = parameter.options()[self.whole(name)]
            elif kind == "boolean":
                value = self.flag(name)
            elif kind == "matrix":
                cells, width = (
                    list(map(str, self.cells(name) or parameter.defaultValue() or ())),
                    len(parameter.headers()),
                )
                value = "; ".join(", ".join(cells[start : start + width]) for start in range(0, len(cells), width))
            else:
                value = self.text(name)
            found[parameter.description()] = self.in_effect.get(name, value)
        return found

    def solver(self) -> Solver:
        """The same one at each call."""
        if self._solver is None:
            backend = choose_backend(SolverChoice(self.whole("SOLVER")), self.notes)
            worker = Worker(backend, self.notes) if backend else None
            self._solver = Solver(backend, np.random.default_rng(self.whole("SEED")), self.notes, worker=worker)
        return self._solver

    def close(self) -> None:
        if self._solver and self._solver.worker:
            self._solver.worker.close()
        self.log()

    def cells(self, name: str) -> list[object]:
        """A table's cells, row by row."""
        value = self.values.get(name, [])
        cells = re.split("[,;]", value) if isinstance(value, str) else _as_list(value)
        return [plain(cell) for row in cells for cell in _as_list(row)]

    def mapping(self, name: str) -> dict[str, str]:
        """A table of two columns as text, less its empty rows."""
        cells = ["" if cell is None else str(cell).strip() for cell in self.cells(name)]
        return {key: value for key, value in zip(cells[::2], [*cells[1::2], ""]) if key or value}

    def progress(self, share: float) -> None:
        self.feedback.setProgress(100 * share)
        self.log()

    def say(self, text: str, is_warning: bool = False) -> None:
        """A whole sentence, at once, and so before the notes that are waiting."""
        (self.feedback.pushWarning if is_warning else self.feedback.pushInfo)(worded(text, self.algorithm))

    def log(self, *last: Notes) -> None:
        """The run's notes, and then any others."""
        for is_warning, text in (note for notes in (self.notes, *last) for note in notes.take()):
            self.say(text, is_warning)


def _as_list(value: object) -> list[Any]:
    return list(value) if isinstance(value, (list, tuple)) else [value]
