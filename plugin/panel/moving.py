"""Moves the ticked layers through the algorithms, and loads the results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...solver.api import FitResult
from ...solver.output.files import same_file
from . import layers
from .scans import is_in_pixels


class Move(NamedTuple):
    """Vector layers to one GeoPackage, or one raster to a GeoTIFF."""

    layers: list[QgsMapLayer]
    path: str


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.errors.append(text)


class Moving(QObject):
    """One press of the button: its moves run one after another, as tasks.

    Attributes:
        loaded: The layers that have been added to the project.
        warnings: What the algorithms warned of.
        error: Why a move failed; the later ones are then not made.
    """

    ended = pyqtSignal()

    def __init__(
        self,
        project: QgsProject,
        result: FitResult,
        inputs: Mapping[str, str],
        moves: Sequence[Move],
    ) -> None:
        super().__init__()
        self._project, self._waiting = project, list(moves)
        self._transformation = QgsProcessingUtils.generateTempFilename("transformation.json")
        result.save(self._transformation, inputs)
        self.loaded: list[QgsMapLayer] = []
        self.warnings: list[str] = []
        self.error, self.cancelled = "", False
        self._task: QgsProcessingAlgRunnerTask | None = None

    def start(self) -> None:
        """Begin the next move."""
        move = self._waiting.pop(0)
        self._ids = [layer.id() for layer in move.layers]
        self._replaced = self._unload(move.path)
        parameters: dict[str, Any] = {
            "TRANSFORMATION": self._transformation,
            "OUTPUT": QgsProcessingOutputLayerDefinition(move.path, self._project),
        }
        if layers.is_vector(move.layers[0]):
            name, parameters["INPUTS"] = "applylayers", self._ids
        else:
            name, parameters["INPUT"] = "applyraster", self._ids[0]
            parameters["PIXEL_CONTROL"] = is_in_pixels(move.layers[0])
        self._context, self._log = QgsProcessingContext(), _Log()
        self._context.setProject(self._project)
        self._context.setTransformContext(self._project.transformContext())
        algorithm = QgsApplication.processingRegistry().algorithmById(f"controlfit:{name}")
        self._task = QgsProcessingAlgRunnerTask(algorithm, parameters, self._context, self._log)
        if self._task.isCanceled():  # it could not be prepared
            self._end(False)
        else:
            self._task.moving = self, self._context, self._log  # which must outlive it
            self._task.executed.connect(self._end)
            QgsApplication.taskManager().addTask(self._task)

    def cancel(self) -> None:
        """Stop, and wait until the algorithm has let go of its layers."""
        self.cancelled, self._waiting = True, []
        if self._task is not None:
            self._task.cancel()
            self._task.waitForFinished()

    def _end(self, succeeded: bool, *_: object) -> None:
        self._task = None
        self.warnings += self._log.warnings
        if succeeded:
            self.loaded += self._load()
        else:
            self.error = "" if self.cancelled else "\n".join(self._log.errors)
            self._reload()
        if succeeded and self._waiting:
            self.start()
        else:
            self.ended.emit()

    def _load(self) -> list[QgsMapLayer]:
        context, loaded = self._context, []
        for source, details in context.layersToLoadOnCompletion().items():
            layer = QgsProcessingUtils.mapLayerFromString(
                source, context, True, details.layerTypeHint
            )
            if layer is not None:
                details.setOutputLayerName(layer)
                layer = context.temporaryLayerStore().takeMapLayer(layer) or layer
                layer.setCustomProperty(layers.PLACED_FROM, "\n".join(self._ids))
                loaded.append((layer, details.postProcessor()))
        # Points and texts lie on lines, those on areas, and all on a scan.
        loaded.sort(
            key=lambda each: -int(each[0].geometryType()) if layers.is_vector(each[0]) else 0
        )
        for layer, post_processor in loaded:
            self._add(layer)
            if post_processor is not None:
                post_processor.postProcessLayer(layer, context, self._log)
        return [layer for layer, _ in loaded]

    def _add(self, layer: QgsMapLayer) -> None:
        """Just above what was moved, so that the survey stays in sight."""
        root = self._project.layerTreeRoot()
        self._project.addMapLayer(layer, False)
        for place, node in enumerate(root.children()):
            held = (
                [node.layer()] if hasattr(node, "layer") else [n.layer() for n in node.findLayers()]
            )
            if any(
                each and (each.id() in self._ids or layers.is_placed_from(each, self._ids))
                for each in held
            ):
                root.insertLayer(place, layer)
                return
        root.insertLayer(0, layer)

    def _unload(self, path: str) -> list[tuple[type, str, str]]:
        """An earlier result in the same file must leave the project before it is replaced."""
        earlier = [
            layer
            for layer in self._project.mapLayers().values()
            if layers.is_placed_from(layer, self._ids)
            and same_file(str(layers.file_of(layer)), path)
        ]
        kinds = (QgsVectorLayer if layers.is_vector(each) else QgsRasterLayer for each in earlier)
        found = [(kind, layer.source(), layer.name()) for kind, layer in zip(kinds, earlier)]
        self._project.removeMapLayers([layer.id() for layer in earlier])
        return found

    def _reload(self) -> None:
        """A move that failed has left that file as it was."""
        still_open = any(map(self._project.mapLayer, self._ids))
        for kind, source, name in self._replaced if still_open else ():
            layer = kind(source, name)
            layer.setCustomProperty(layers.PLACED_FROM, "\n".join(self._ids))
            self._add(layer)
