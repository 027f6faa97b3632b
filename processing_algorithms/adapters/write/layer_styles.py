"""The table in which QGIS keeps a GeoPackage's styles."""

from __future__ import annotations

from typing import Any

from osgeo import ogr

TABLE = "layer_styles"
_TEXTS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"),
    *("styleName", "styleQML", "styleSLD", "description", "owner", "ui"),
)


def save_style(dataset: Any, table: str, qml: str) -> None:
    """Make it the style with which the table opens. ``dataset`` is open for update."""
    column = dataset.GetLayerByName(table).GetGeometryColumn()
    values = {"f_table_name": table, "f_geometry_column": column, "styleName": table}
    _add(dataset, {**dict.fromkeys(_TEXTS, ""), **values, "styleQML": qml, "useAsDefault": 1})


def copy_styles(source: Any, dataset: Any) -> None:
    for row in source.GetLayerByName(TABLE):
        _add(dataset, row.items())


def _add(dataset: Any, values: dict[str, Any]) -> None:
    """The table's other styles stay, but not as its default."""
    styles = dataset.GetLayerByName(TABLE)
    if styles is None:
        styles = _create(dataset)
    for row in [row for row in styles if row["f_table_name"] == values["f_table_name"]]:
        if row["styleName"] == values["styleName"]:
            styles.DeleteFeature(row.GetFID())
        elif values["useAsDefault"]:
            row.SetField("useAsDefault", 0)
            styles.SetFeature(row)
    row = ogr.Feature(styles.GetLayerDefn())
    for name, value in values.items():
        if value is not None and row.GetFieldIndex(name) >= 0:
            row.SetField(name, value)
    styles.CreateFeature(row)


def _create(dataset: Any) -> Any:
    styles = dataset.CreateLayer(TABLE, geom_type=ogr.wkbNone, options=["FID=id"])
    default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    default.SetSubType(ogr.OFSTBoolean)
    changed = ogr.FieldDefn("update_time", ogr.OFTDateTime)
    changed.SetDefault("CURRENT_TIMESTAMP")
    texts = [ogr.FieldDefn(name, ogr.OFTString) for name in _TEXTS]
    for field in (*texts[:7], default, *texts[7:], changed):
        styles.CreateField(field)
    return styles
