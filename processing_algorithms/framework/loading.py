"""Which layers a finished run adds to the project, under what names and in what styles."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)


@dataclass
class LoadedLayer:
    """``identifier`` is empty for an output as a whole. ``facts`` are for the style."""

    identifier: str = ""
    title: str = ""
    style: str = ""
    facts: dict[str, Any] = field(default_factory=dict)


class Loading:
    """By parameter name. An output that has ``parts`` loads as those, and not as a whole."""

    def __init__(self) -> None:
        self.wholes: dict[str, LoadedLayer] = defaultdict(LoadedLayer)
        self.parts: dict[str, list[LoadedLayer]] = defaultdict(list)

    def request(
        self,
        algorithm: QgsProcessingAlgorithm,
        context: QgsProcessingContext,
        name: str,
        definition: QgsProcessingOutputLayerDefinition,
        identifier: str,
    ) -> None:
        """Ask Processing to load an output, which is in its place."""
        parameter, provider = algorithm.parameterDefinition(name), algorithm.provider()
        parts, hints = self.parts[name], QgsProcessingUtils.LayerHint
        if parameter.type() == "fileDestination" and not parts:
            return
        hint = hints.Raster if parameter.type() == "rasterDestination" else hints.Vector
        for layer in parts or [self.wholes[name]]:
            chosen = "" if parts else definition.destinationName
            title = chosen or layer.title or parameter.description()
            details = QgsProcessingContext.LayerDetails(
                title, definition.destinationProject, name, hint
            )
            details.forceName = bool(parts)
            loaded = layer.identifier or identifier
            context.addLayerToLoadOnCompletion(loaded, details)
            if provider and layer.style:
                details = context.layerToLoadOnCompletionDetails(loaded)
                on_top = layer.style in ("residuals", "vectors")
                details.layerSortKey = int(on_top)  # from 3.32
                details.setPostProcessor(provider.post_processor(layer.style, layer.facts))
