"""Residuals distributed linearly within Delaunay triangles."""
