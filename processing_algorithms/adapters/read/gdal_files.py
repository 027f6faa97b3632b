"""Opening a user's file with GDAL, whether or not its exceptions are on."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from typing import Any

from osgeo import gdal


@contextlib.contextmanager
def opened(path: str, kind: int, drivers: Sequence[str] = ()) -> Iterator[Any]:
    """The dataset, or None. GDAL's own messages are not shown."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        dataset = None
        with contextlib.suppress(RuntimeError):
            dataset = gdal.OpenEx(path, kind, **({"allowed_drivers": drivers} if drivers else {}))
        yield dataset
    finally:
        gdal.PopErrorHandler()
