"""The parameters of an algorithm that moves one layer."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterField

from ...solver.language import tr
from ..framework import parameters as p


def layer_to_move(help_text: str = "") -> p.Parameter:
    """INPUT: any layer, or a table with coordinate columns."""
    help_text = help_text or tr(
        "The features to move, or a table with coordinate columns. A layer in another CRS than "
        "the source CRS is reprojected to it first."
    )
    return p.layer("INPUT", tr("Layer to transform"), help_text, p.TABLE)


def moving_fields() -> list[p.Parameter]:
    """The advanced parameters that name the fields of INPUT which move with it."""
    found = tr("A column that holds the position, and moves with it. If empty, it is looked for.")
    turned = tr("If empty, a field that turns the layer's symbols or labels is taken.")
    angles = tr("Fields in degrees counter-clockwise from east, which turn with the fit.")
    azimuths = tr("Fields in degrees clockwise from north, which turn with the fit.")
    return p.advanced(
        p.field("X_FIELD", tr("X (easting) field"), found, "INPUT"),
        p.field("Y_FIELD", tr("Y (northing) field"), found, "INPUT"),
        p.field("Z_FIELD", tr("Z (height) field"), found, "INPUT"),
        _fields("ANGLE_FIELDS", tr("Angle fields"), f"{angles} {turned}"),
        _fields("AZIMUTH_FIELDS", tr("Azimuth fields"), f"{azimuths} {turned}"),
    )


def uncertainty() -> list[p.Parameter]:
    """UNCERTAINTY, which is advanced."""
    help_text = tr(
        "Adds fit_sig_x and fit_sig_y, the standard deviations that the fit gives the feature's "
        "worst vertex, and outside, which is true beyond the hull of the control."
    )
    return p.advanced(p.switch("UNCERTAINTY", tr("Add the uncertainty of each feature"), help_text))


def inverse() -> p.Parameter:
    """INVERSE, beside a saved transformation."""
    return p.switch("INVERSE", tr("Inverse"), tr("Goes from the target back to the source."))


def moved_layer() -> p.Parameter:
    """OUTPUT."""
    return p.sink("OUTPUT", tr("Transformed"), tr("Every feature, moved, with its attributes."))


def _fields(name: str, label: str, help_text: str) -> p.Parameter:
    parameter = QgsProcessingParameterField(
        name, label, None, "INPUT", allowMultiple=True, optional=True
    )
    return p.explained(parameter, help_text)
