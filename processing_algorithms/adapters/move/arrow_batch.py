"""The columns of a batch from GDAL's Arrow stream, as numpy sees them. Needs no pyarrow.

The structures are those of the Arrow C data interface.
"""

from __future__ import annotations

import contextlib
import ctypes
from collections.abc import Iterator
from typing import Any

import numpy as np

from ....solver.arrays import Array


class _Schema(ctypes.Structure):
    pass


class _Array(ctypes.Structure):
    pass


_Schema._fields_ = [
    *((name, ctypes.c_char_p) for name in ("format", "name")),
    ("metadata", ctypes.c_void_p),
    *((name, ctypes.c_int64) for name in ("flags", "n_children")),
    ("children", ctypes.POINTER(ctypes.POINTER(_Schema))),
    *((name, ctypes.c_void_p) for name in ("dictionary", "release", "private_data")),
]
_Array._fields_ = [
    *((name, ctypes.c_int64) for name in ("length", "null_count", "offset")),
    *((name, ctypes.c_int64) for name in ("n_buffers", "n_children")),
    ("buffers", ctypes.POINTER(ctypes.c_void_p)),
    ("children", ctypes.POINTER(ctypes.POINTER(_Array))),
    *((name, ctypes.c_void_p) for name in ("dictionary", "release", "private_data")),
]

BINARY, TEXT = "z", "u"  # formats


def column_formats(schema: Any) -> dict[str, str]:
    """By name, in order. That of a column of codes for a list of values is "dictionary"."""
    whole = _Schema.from_address(schema._getPtr())
    columns = (whole.children[index].contents for index in range(whole.n_children))
    return {
        each.name.decode(errors="replace"): "dictionary"
        if each.dictionary
        else each.format.decode()
        for each in columns
    }


class BytesColumn:
    """A column of the format BINARY or TEXT. It must not outlive its batch.

    Row i lies in ``data`` from ``bounds[i]`` to ``bounds[i + 1]``. Both are the batch's own memory.
    """

    def __init__(self, batch: Any, index: int) -> None:
        self._column = column = _Array.from_address(batch._getPtr()).children[index].contents
        ends = _view(column.buffers[1], 4 * (column.offset + column.length + 1)).view(np.int32)
        self.bounds = ends[column.offset :]
        self.data = _view(column.buffers[2], int(self.bounds[-1]))

    @contextlib.contextmanager
    def replaced(self, data: Array, bounds: Array) -> Iterator[None]:
        """Within the block the batch holds these rows. GDAL then frees its own."""
        buffers = self._column.buffers
        own = buffers[1], buffers[2]
        ends = np.concatenate([np.zeros(self._column.offset), bounds]).astype(np.int32)
        buffers[1], buffers[2] = ends.ctypes.data, data.ctypes.data
        try:
            yield
        finally:
            buffers[1], buffers[2] = own


def _view(address: int | None, size: int) -> Array:
    if not (address and size):
        return np.empty(0, np.uint8)
    return np.ctypeslib.as_array(ctypes.cast(address, ctypes.POINTER(ctypes.c_uint8)), (size,))
