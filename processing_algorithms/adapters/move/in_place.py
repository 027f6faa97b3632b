"""Editing in place, so that a run which fails or is cancelled leaves the layer as it was."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsField, QgsGeometry, QgsProcessingException, QgsVectorLayer

from ....solver.errors import ControlFitError
from ....solver.language import listing, quoted, tr
from ..crs import same_crs
from ..log import tell
from ..nulls import is_null
from ..read.faithful import faithful_source
from ..write.fields import new_field
from ..write.geometry_types import holds
from .mover import Mover


class InPlaceEdit:
    """All the new geometries and values are worked out before the first is changed.

    Processing's executor keeps a cancelled edit half done, and answers a failure by rolling back
    the user's own unsaved edits too. It calls the layer through Python, so for the length of the
    run two of the layer's methods are shadowed to prevent both.
    """

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._layer = layer
        self._has_own_edits = layer.isModified()
        self._waiting: dict[int, tuple[QgsGeometry, dict[int, Any]]] | None = None
        if layer.isEditCommandActive():
            layer.endEditCommand = self._end

    def prepare(self, mover: Mover) -> None:
        """Raise ControlFitError where the layer cannot take the result."""
        if mover.move.uncertainty:
            raise _refusal(tr("The uncertainty needs new fields."))
        if faithful_source(self._layer, []).featureCount() > self._layer.featureCount():
            raise _refusal(tr("QGIS does not show all the rows of its file."))
        _check_crs(mover)
        fields, waiting = _editable_fields(self._layer, mover), {}
        for batch in mover.batches():
            if mover.geometries.densified or not holds(self._layer.wkbType(), batch.types):
                raise _refusal(
                    tr("The geometry type would change: arcs, or mixed types, are lost.")
                )
            for feature in batch.features:
                values = {at: _suited(feature[at], field) for at, field in fields.items()}
                waiting[feature.id()] = feature.geometry(), values
        tell(mover.feedback, mover.conclude())
        self._waiting = waiting

    def moved(self, feature: QgsFeature) -> QgsFeature:
        """The same feature, with what was worked out for it."""
        if self._waiting is None or feature.id() not in self._waiting:
            self._waiting = None
            raise QgsProcessingException(tr("The layer changed during the run."))
        geometry, values = self._waiting.pop(feature.id())
        feature.setGeometry(geometry)
        for index, value in values.items():
            feature.setAttribute(index, value)
        return feature

    def _end(self) -> None:
        layer = self._layer
        del layer.endEditCommand
        if self._waiting == {}:
            layer.endEditCommand()
            return
        if self._waiting is not None:
            self._waiting = None
            layer.endEditCommand = self._end  # the executor's handler ends the command again
            raise QgsProcessingException(tr("Cancelled. The layer is as it was."))
        layer.destroyEditCommand()
        if self._has_own_edits:
            layer.rollBack = lambda *_: delattr(layer, "rollBack")


def _check_crs(mover: Mover) -> None:
    held, transformation = mover.crs, mover.move.transformation
    start, end = transformation.input_side.crs, transformation.output_side.crs
    if held and end and not same_crs(held, end):
        text = tr("The CRS would change from {source} to {target}.")
        raise _refusal(text.format(source=held.label, target=end.label))
    if held and start and not end:
        text = tr("The CRS would change from {source} to one that is not known.")
        raise _refusal(text.format(source=held.label))
    if end and not held and not mover.given.is_table:
        text = tr("The layer's coordinates are now in {crs}. Assign that CRS to it.")
        mover.feedback.pushWarning(text.format(crs=end.label))


def _editable_fields(layer: QgsVectorLayer, mover: Mover) -> dict[int, QgsField]:
    """Those that change, by place. A virtual field follows by itself."""
    fields, attributes = layer.fields(), mover.attributes
    indices = attributes.indices + attributes.wkt_indices
    changing = {at: fields[at] for at in indices if not layer.expressionField(at)}
    unfit = [
        field.name()
        for index, field in changing.items()
        if _is_locked(layer, index) or (index in attributes.coordinates and _is_whole(field))
    ]
    if unfit:
        text = tr(
            "These fields cannot take the new values, being joined or whole numbers: {names}."
        )
        raise _refusal(text.format(names=listing(map(quoted, unfit))))
    return changing


def _is_locked(layer: QgsVectorLayer, index: int) -> bool:
    join = layer.joinBuffer().joinForFieldIndex(index, layer.fields())[0]
    return join is not None and not join.isEditable()


def _is_whole(field: QgsField) -> bool:
    return bool(field.isNumeric() and field.type() != new_field("", float).type())


def _suited(value: Any, field: QgsField) -> Any:
    """A new value as the field holds it."""
    if is_null(value) or isinstance(value, str):
        return value
    if field.isNumeric():
        return round(value) if _is_whole(field) else value
    return f"{value:.15g}"


def _refusal(reason: str) -> ControlFitError:
    return ControlFitError(
        tr(
            "The layer cannot be edited in place. {reason} Write a new layer instead.",
            reason=reason,
        )
    )
