"""Features through a transformation."""
