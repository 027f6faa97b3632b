"""The QGIS shell: lifecycle, provider, menu, the panel and its job, styles and sample models."""
