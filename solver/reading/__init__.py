"""Reads files as people save or type them: bytes to text, text to cells, cells to points."""
