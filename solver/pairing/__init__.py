"""Finds which points of two sets are the same, with no ids and no rough position."""
