"""What the solver writes: saved transformations, tables, and definitions for other software."""
