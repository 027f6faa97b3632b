"""Least-squares collocation: tells the distortion that neighbours share from their noise."""
