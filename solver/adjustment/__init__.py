"""Least squares and its statistics, written once for every model."""
