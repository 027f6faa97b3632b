"""What the file behind a layer holds beside it: other layers, and styles."""

from __future__ import annotations

import contextlib
import os
from functools import cached_property

from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ....solver.language import listing, quoted, tr
from ....solver.notices import Notice, remark
from ..write.layer_styles import TABLE
from .looks import Looks, looks_of

_ONE_LAYER = ("GeoJSON", "GeoJSONSeq", "CSV", "DXF", "ESRI Shapefile", "MapInfo File", "FlatGeobuf")
_NOT_DATA = (TABLE, "qgis_projects")


class FileLayers:
    """Empty for a layer that GDAL does not read."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._layer, is_ogr = layer, layer.providerType() == "ogr"
        self._uri = (
            QgsProviderRegistry.instance().decodeUri("ogr", layer.source()) if is_ogr else {}
        )
        self.path: str = self._uri.get("path") or ""

    @property
    def names(self) -> list[str]:
        """Those of all its layers; empty where it can hold only one."""
        return [name for name in self._tables if name not in _NOT_DATA]

    @property
    def own_name(self) -> str:
        """Which of the ``names`` the layer is; empty if there are none."""
        index = self._uri.get("layerId") or 0
        own = self._uri.get("layerName") or "".join(self._tables[index : index + 1])
        return str(own) if self._tables else ""

    @property
    def title(self) -> str:
        """Its own name, unless that says nothing: a workbook's only sheet goes by the file's."""
        only_sheet = self._layer.storageType() in ("XLSX", "ODS") and len(self.names) == 1
        return "" if only_sheet else self.own_name

    def saved_looks(self) -> Looks:
        """The style with which QGIS would open the layer, if one was saved with it."""
        if TABLE not in self._tables and not os.path.isfile(self._layer.styleURI()):
            return Looks()
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        styled = QgsVectorLayer(self._layer.source(), "", self._layer.providerType(), options)
        return looks_of(styled) if styled.loadDefaultStyle()[1] else Looks()

    def left_behind(self, guessed: bool = False) -> list[Notice]:
        """What is not moved with the layer. It is a warning if nobody chose among the layers."""
        others = [name for name in self.names if name.lower() != self.own_name.lower()]
        advice = tr("To move them all, use Apply a saved transformation to several layers.")
        file = os.path.basename(self.path)
        if others:
            text = tr(
                "Of {file}, the layer {layer} is taken. These are not moved: {others}.",
                file=file,
                layer=quoted(self.own_name),
                others=listing(map(quoted, others)),
            )
            chosen = not guessed and (self._uri.get("layerName") or self._uri.get("layerId"))
            return [(remark if chosen else Notice)("sister_layers", f"{text} {advice}")]
        if self._uri.get("geometryType") and not self._shows_every_feature():
            text = tr("Only one kind of geometry is taken from {file}. The others are not moved.")
            return [Notice("sister_layers", f"{text.format(file=file)} {advice}")]
        return []

    def _shows_every_feature(self) -> bool:
        """QGIS asks for one kind of geometry also of a file that holds no other."""
        with contextlib.suppress(RuntimeError):
            dataset = self._open()
            whole = None if dataset is None else dataset.GetLayer(self.own_name or 0)
            shown = self._layer.dataProvider().featureCount()
            return whole is not None and bool(0 <= shown == whole.GetFeatureCount())
        return False

    def _open(self) -> gdal.Dataset | None:
        return gdal.OpenEx((self._uri.get("vsiPrefix") or "") + self.path, gdal.OF_VECTOR)

    @cached_property
    def _tables(self) -> list[str]:
        holds_files = os.path.isdir(self.path) or self.path.lower().endswith(".zip")
        if not self.path or (self._layer.storageType() in _ONE_LAYER and not holds_files):
            return []
        with contextlib.suppress(RuntimeError):
            if (dataset := self._open()) is not None:
                return [dataset.GetLayer(at).GetName() for at in range(dataset.GetLayerCount())]
        return []
