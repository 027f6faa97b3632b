"""What concerns a CRS: units, local planes, grid factors and published operations."""
