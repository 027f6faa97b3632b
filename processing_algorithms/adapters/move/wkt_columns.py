"""Text columns that repeat the geometry as WKT, as a CSV's does."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsGeometry

from .input_layer import InputLayer

_ROUNDING = 0.01  # of a length


def wkt_columns(given: InputLayer) -> list[int]:
    """Their indices, going by the first feature that has a geometry."""
    feature = next((each for each in given.first_features if not each.geometry().isEmpty()), None)
    if feature is None:
        return []
    box = feature.geometry().boundingBox()

    def repeats(value: object) -> bool:
        is_wkt = isinstance(value, str) and value.rstrip().endswith(")")
        shape = QgsGeometry.fromWkt(value) if is_wkt else QgsGeometry()
        return (
            not shape.isEmpty() and shape.boundingBox().center().distance(box.center()) < _ROUNDING
        )

    return [index for index, value in enumerate(feature.attributes()) if repeats(value)]


def renew_wkt(features: list[QgsFeature], indices: list[int]) -> None:
    """From each feature's geometry."""
    for index in indices:
        for feature in filter(QgsFeature.hasGeometry, features):
            feature.setAttribute(index, feature.geometry().asWkt(10))
