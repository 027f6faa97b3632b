"""Between QGIS layers and the solver's arrays."""
