"""The base of every algorithm."""

from __future__ import annotations

from html import escape
from typing import Any, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ...solver.language import tr, translatable
from .overwrite_guard import check_outputs
from .parameter_values import ParameterValues
from .run import Run

Values = dict[str, Any]


class Group(NamedTuple):
    """A folder of the toolbox."""

    id: str
    title: str


TRANSFORM = Group("transform", translatable("Fit and transform"))
CONTROL_POINTS = Group("control", translatable("Control points"))
SURVEY = Group("survey", translatable("Survey tools"))


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets the constants, declares its parameters, and performs one run."""

    NAME: str
    TITLE: str
    GROUP: Group
    TAGS: str  # separated by commas
    HELP: str  # paragraphs, separated by line ends

    def declare(self) -> list[QgsProcessingParameterDefinition]:
        """The parameters, destinations included."""
        raise NotImplementedError

    def declare_values(self) -> list[QgsProcessingOutputDefinition]:
        """The outputs that are plain values."""
        return []

    def perform(self, run: Run) -> Values:
        """Do the work and give the plain values. Raise ControlFitError for bad input."""
        raise NotImplementedError

    def initAlgorithm(self, configuration: Values | None = None) -> None:
        for parameter in self.declare():
            self.addParameter(parameter)
        for output in self.declare_values():
            self.addOutput(output)

    def checkParameterValues(
        self, parameters: Values, context: QgsProcessingContext
    ) -> tuple[bool, str]:
        good, message = super().checkParameterValues(parameters, context)
        if good:
            return good, message
        return good, ParameterValues(self, parameters, context).file_that_is_no_layer() or message

    def prepareAlgorithm(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        Run(self, parameters, context, feedback).load_inputs()
        return True

    def processAlgorithm(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        run = Run(self, parameters, context, feedback)
        with run.guarded():
            check_outputs(run)
            values = self.perform(run)
        run.progress(1)
        return {**run.written, **values}

    def createInstance(self) -> Algorithm:
        return type(self)()

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP.id

    def group(self) -> str:
        return tr(self.GROUP.title)

    def tags(self) -> list[str]:
        both = f"{self.TAGS},{tr(self.TAGS)}".split(",")
        return list(dict.fromkeys(tag.strip() for tag in both))

    def shortDescription(self) -> str:
        return tr(self.HELP).split("\n")[0]

    def shortHelpString(self) -> str:
        return escape(tr(self.HELP), quote=False)

    def helpUrl(self) -> str:
        provider = self.provider()
        return provider.help_url(self.NAME) if provider else ""

    def svgIconPath(self) -> str:
        provider = self.provider()
        return provider.icon_path(self.GROUP.id) if provider else super().svgIconPath()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())
