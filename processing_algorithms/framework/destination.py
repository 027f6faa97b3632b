"""A run's destination parameters: where each goes, and the layer that is written there."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsField

from ...solver.geodesy.crs import Crs
from ..adapters.write.fields import NO_GEOMETRY
from ..adapters.write.layer_output import LayerOutput
from .run import Run


class Destination(LayerOutput):
    """The layer of a destination parameter. ``title`` names it, in place of the label."""

    def __init__(self, run: Run, name: str, title: str = "") -> None:
        self._run, self._parameter = run, name
        label = run.algorithm.parameterDefinition(name).description()
        super().__init__(run.staging, run.target(name), title or label, run.definition(name))
        if title:
            run.name_on_load(name, title)

    def write(
        self,
        fields: Sequence[QgsField],
        features: Iterable[QgsFeature],
        wkb_type: Any = NO_GEOMETRY,
        crs: Crs | None = None,
        style: str = "plain",
        **facts: Any,
    ) -> None:
        """Write a whole layer, unless the user skips this output. ``facts`` are for its style."""
        super().write(fields, features, wkb_type, crs)
        facts.update(fields=self.free_fields(fields), has_crs=crs is not None)
        self._run.style_on_load(self._parameter, style, **facts)

    def _arrive(self, identifier: str) -> None:
        super()._arrive(identifier)
        self._run.written[self._parameter] = identifier
