"""What the panel works on, as plain objects that need neither a window nor QGIS."""
