"""Moves a DXF as a drawing. Only this folder imports ezdxf, which QGIS does not ship."""
