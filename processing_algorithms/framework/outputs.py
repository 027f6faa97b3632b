"""From a run's destination parameters to the writers."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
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


def output_path(run: Run, name: str) -> str:
    """The real path of a file or a raster; empty where it is skipped.

    Build it at ``run.staging.file(path)``.
    """
    path = run.target(name)
    if path:
        run.written[name] = path
    return path


def write_file(run: Run, name: str, make: Callable[[], str | bytes]) -> None:
    """``make`` gives the content, unless the output is skipped."""
    if path := output_path(run, name):
        run.staging.write(path, make())
