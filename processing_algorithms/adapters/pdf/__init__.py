"""Paints text, tables and drawings onto the pages of a PDF."""
