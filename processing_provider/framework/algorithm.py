"""What every algorithm does the same way."""

from __future__ import annotations

import sys
from functools import partial
from types import ModuleType
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, InputError
from ...core.messages import Message
from ..presentation.styles import style_output
from .declare import Parameter
from .dependencies import require
from .late_imports import import_late
from .lifetime import Lifetime
from .preparation import Preparation, prepare
from .translation import tr, worded
from .value_checks import check_values, is_empty

if TYPE_CHECKING:
    from .run import Run


class Algorithm(QgsProcessingAlgorithm):
    """A subclass names itself, declares its parameters and implements `execute`. Its docstring is its help."""

    ID: str
    TITLE: str
    GROUP: str
    TAGS: tuple[str, ...]
    PACKAGES: tuple[str, ...] = ("numpy", "scipy", "shapely")
    _module: ModuleType

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        # Held here, since unloading the plugin takes its modules out of the list.
        cls._module = sys.modules[cls.__module__]

    def __init__(self, lifetime: Lifetime | None = None) -> None:
        super().__init__()
        self._lifetime = lifetime or Lifetime(None)
        self._prepared: Preparation | Exception | None = None
        self._results: dict[str, Any] = {}

    def declare(self) -> list[Parameter | QgsProcessingOutputDefinition]:
        raise NotImplementedError

    def execute(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def group(self) -> str:
        return tr(self.GROUP)

    def groupId(self) -> str:
        return self.GROUP.lower()

    def tags(self) -> list[str]:
        return list(self.TAGS)

    def icon(self) -> QIcon:
        return self.provider().icon() if self.provider() else QIcon()

    def shortHelpString(self) -> str:
        return "\n".join(tr(" ".join(paragraph.split())) for paragraph in (self.__doc__ or "").split("\n\n"))

    def createInstance(self) -> Algorithm:
        return type(self)(self._lifetime)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.setProvider(self._lifetime.stand_in)
        for item in self.declare():
            if isinstance(item, Parameter):
                self.addParameter(_translated(item))
            else:
                item.setDescription(tr(item.description()))
                self.addOutput(item)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        try:
            check_values(self, parameters, context)
        except InputError as error:
            return False, worded(error.message, self)
        return super().checkParameterValues(self._given(parameters), context)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        check_cancel = partial(_check_cancel, feedback)
        try:
            self._prepared = prepare(self, self._given(parameters), context, check_cancel)
        except (Cancelled, InputError, MemoryError) as error:
            # Raised here, its sentence would not reach a script.
            self._prepared = error
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        if self._prepared is None:
            self.prepareAlgorithm(parameters, context, feedback)
        self._results = {}
        try:
            with self._lifetime.running(feedback):
                try:
                    self._results = self._process(context, feedback)
                except Cancelled:
                    feedback.pushInfo(tr("Cancelled; nothing was written."))
            return self._results
        except InputError as error:
            message = error.message
        except MemoryError:
            message = Message(
                "The run ran out of memory: "
                "give fewer {LEVELS}, or a larger {RANGE}, {FOV}, {CELL_SIZE} or {EDGE_LENGTH}."
            )
        # Raised out here so that it carries no other exception with it.
        raise QgsProcessingException(worded(message, self))

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        for parameter in self.destinationParameterDefinitions():
            if parameter.type() == "sink" and (destination := self._results.get(parameter.name())):
                style_output(self.ID, parameter.name(), destination, context)
        return self._results

    def _process(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        prepared, self._prepared = self._prepared, None
        require(self.PACKAGES)
        if not isinstance(prepared, Preparation):
            raise prepared or Cancelled
        from .run import Run

        import_late(self._module)
        run = Run(self, prepared, context, feedback)
        try:
            run.check_outputs()
            return self.execute(run)
        finally:
            run.close()

    def _given(self, parameters: dict[str, Any]) -> dict[str, Any]:
        given = {name: value for name, value in parameters.items() if not is_empty(value)}
        required = (
            one for one in self.destinationParameterDefinitions() if not one.flags() & Parameter.Flag.FlagOptional
        )
        return {one.name(): QgsProcessing.TEMPORARY_OUTPUT for one in required} | given


def _check_cancel(feedback: QgsProcessingFeedback | None) -> None:
    if feedback is not None and feedback.isCanceled():
        raise Cancelled


def _translated(parameter: Parameter) -> Parameter:
    parameter.setDescription(tr(parameter.description()))
    parameter.setHelp(tr(parameter.help()))
    if parameter.type() == "enum":
        parameter.setOptions(list(map(tr, parameter.options())))
    elif parameter.type() == "matrix":
        parameter.setHeaders(list(map(tr, parameter.headers())))
    return parameter
