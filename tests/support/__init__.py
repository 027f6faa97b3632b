"""What the tests share: data, independent formulas, and the way into QGIS."""
