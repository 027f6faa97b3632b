"""Short ways to declare a parameter, each with its help."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...solver.language import tr

Parameter = Any  # a QgsProcessingParameterDefinition

TABLE = QgsProcessing.SourceType.TypeVector
GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine


def explained(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def layer(name: str, label: str, help_text: str, kind: Any = GEOMETRY) -> Parameter:
    return explained(QgsProcessingParameterFeatureSource(name, label, [kind]), help_text)


def field(name: str, label: str, help_text: str, parent: str) -> Parameter:
    """Of any type, since a CSV's numbers are text."""
    parameter = QgsProcessingParameterField(name, label, None, parent, optional=True)
    return explained(parameter, help_text)


def expression(name: str, label: str, help_text: str, parent: str) -> Parameter:
    return explained(QgsProcessingParameterExpression(name, label, None, parent, True), help_text)


def number(
    name: str, label: str, help_text: str, decimals: int, default: float | None = None
) -> Parameter:
    """Optional where it has no default. The dialog rounds what is typed to ``decimals``."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return explained(parameter, help_text)


def choice(
    name: str, label: str, help_text: str, options: Sequence[str], default: int = 0
) -> Parameter:
    parameter = QgsProcessingParameterEnum(name, label, list(options), defaultValue=default)
    return explained(parameter, help_text)


def switch(name: str, label: str, help_text: str) -> Parameter:
    return explained(QgsProcessingParameterBoolean(name, label, False), help_text)


def text(name: str, label: str, help_text: str) -> Parameter:
    return explained(QgsProcessingParameterString(name, label, optional=True), help_text)


def crs(name: str, label: str, help_text: str) -> Parameter:
    return explained(QgsProcessingParameterCrs(name, label, optional=True), help_text)


def file(name: str, label: str, help_text: str) -> Parameter:
    return explained(QgsProcessingParameterFile(name, label), help_text)


def sink(name: str, label: str, help_text: str, kind: Any = GEOMETRY) -> Parameter:
    return explained(QgsProcessingParameterFeatureSink(name, label, kind), help_text)


def optional(destination: Parameter, by_default: bool = True) -> Parameter:
    """A destination that can be skipped, as a model does with what it leaves unused."""
    destination.setFlags(destination.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    destination.setCreateByDefault(by_default)
    return destination


def report(label: str, help_text: str, pdf: bool = False) -> Parameter:
    kinds = f"{tr('HTML files')} (*.html)" + (f";;{tr('PDF files')} (*.pdf)" if pdf else "")
    return _text_file("REPORT", label, help_text, kinds)


def transformation_output() -> Parameter:
    help_text = tr("A JSON file with all that is needed to apply, invert and audit the result.")
    kind = f"{tr('JSON files')} (*.json)"
    return _text_file("TRANSFORMATION", tr("Transformation"), help_text, kind)


def transformation_input() -> Parameter:
    help_text = tr("The JSON file that a fit, or Grid to ground, has saved.")
    return file("TRANSFORMATION", tr("Transformation"), help_text)


def decimal_mark() -> Parameter:
    help_text = tr("Needed only where the numbers themselves leave it open, as 1,234 does.")
    options = [tr("Detect"), tr("Point (1,234.5)"), tr("Comma (1.234,5)")]
    return choice("DECIMAL", tr("Decimal mark"), help_text, options)


def encoding() -> Parameter:
    help_text = tr("The code page of a file that is not Unicode, such as cp1250.")
    return text("ENCODING", tr("Encoding"), help_text)


def _text_file(name: str, label: str, help_text: str, kind: str) -> Parameter:
    return optional(explained(QgsProcessingParameterFileDestination(name, label, kind), help_text))
