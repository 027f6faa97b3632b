"""The lists and ranges that limit a field's values, which QGIS's writer leaves behind."""

from __future__ import annotations

import contextlib
from typing import Any

from osgeo import gdal, ogr

from ..locations import Location


class FieldDomains:
    """Those of a layer's file. ``names`` gives the domain of each field that has one."""

    def __init__(self, origin: Location | None) -> None:
        self.names: dict[str, str] = {}
        self._dataset: Any = None
        if origin is None or not origin.format.transactions or not hasattr(ogr, "FieldDomain"):
            return
        with contextlib.suppress(RuntimeError):
            self._dataset = gdal.OpenEx(origin.path, gdal.OF_VECTOR)
        layer = None if self._dataset is None else self._dataset.GetLayerByName(origin.table)
        for field in () if layer is None else layer.schema:
            if field.GetDomainName():
                self.names[field.GetName()] = field.GetDomainName()

    def copy_to(self, dataset: Any, layer: Any) -> list[str]:
        """Give them to the fields of the same names. Returns the fields that got theirs."""
        done = []
        for field, name in self.names.items():
            index, domain = layer.FindFieldIndex(field, True), self._dataset.GetFieldDomain(name)
            if index < 0 or domain is None:
                continue
            if dataset.GetFieldDomain(name) is None and not dataset.AddFieldDomain(domain):
                continue
            limited = ogr.FieldDefn(field)
            limited.SetDomainName(name)
            if not layer.AlterFieldDefn(index, limited, ogr.ALTER_DOMAIN_FLAG):
                done.append(field)
        return done
