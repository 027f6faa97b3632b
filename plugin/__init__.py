"""The QGIS shell: lifecycle, provider, translator, icons, styles and sample models."""
