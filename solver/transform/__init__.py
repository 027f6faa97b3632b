"""Transformations as values: what a fit leaves behind to move points with."""
