"""A DXF with its colours and texts: reading it, drawing it, and writing it again."""
