"""Editing in place, so that a run which fails or is cancelled leaves the layer as it was."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer

from ....solver.errors import ControlFitError
from ....solver.language import tr
from ...framework.run import Run
from ..crs import same_crs
from ..write.geometry_types import holds
from .mover import Mover


class InPlaceEdit:
    """All the new geometries are worked out before the first is changed.

    Processing's executor keeps a cancelled edit half done, and answers a failure by rolling back
    the user's own unsaved edits too. It calls the layer through Python, so for the length of the
    run two of the layer's methods are shadowed to prevent both.
    """

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._layer = layer
        self._has_own_edits = layer.isModified()
        self._waiting: dict[int, QgsGeometry] | None = None
        if layer.isEditCommandActive():
            layer.endEditCommand = self._end

    def prepare(self, run: Run, mover: Mover) -> None:
        """Raise ControlFitError where the layer cannot take the result."""
        if mover.uncertainty:
            raise _refusal(tr("The uncertainty needs new fields."))
        _check_crs(run, mover)
        waiting = {}
        for batch in mover.batches():
            if mover.densified or not holds(self._layer.wkbType(), batch.types):
                raise _refusal(
                    tr("The geometry type would change: arcs, or mixed types, are lost.")
                )
            waiting.update({feature.id(): feature.geometry() for feature in batch.features})
        mover.conclude()
        self._waiting = waiting

    def moved(self, feature: QgsFeature) -> QgsFeature:
        if self._waiting is None or feature.id() not in self._waiting:
            self._waiting = None
            raise QgsProcessingException(tr("The layer changed during the run."))
        feature.setGeometry(self._waiting.pop(feature.id()))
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


def _check_crs(run: Run, mover: Mover) -> None:
    held, leaves, reaches = (
        mover.crs,
        mover.transformation.input_side.crs,
        mover.transformation.output_side.crs,
    )
    if held and reaches and not same_crs(held, reaches):
        text = tr("The CRS would change from {source} to {target}.")
        raise _refusal(text.format(source=held.label, target=reaches.label))
    if held and leaves and not reaches:
        text = tr("The CRS would change from {source} to one that is not known.")
        raise _refusal(text.format(source=held.label))
    if reaches and not held:
        text = tr("The layer's coordinates are now in {crs}. Assign that CRS to it.")
        run.warn(text.format(crs=reaches.label))


def _refusal(reason: str) -> ControlFitError:
    return ControlFitError(
        tr(
            "The layer cannot be edited in place. {reason} Write a new layer instead.",
            reason=reason,
        )
    )
