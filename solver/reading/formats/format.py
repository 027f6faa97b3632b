"""What a file format is."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..table import Table
from ..text import File


class Format(NamedTuple):
    """``read`` takes a file and the fewest numbers that a row of data holds."""

    recognises: Callable[[File], bool]
    read: Callable[[File, int], Table]
