"""Lets go of the iterators and files that an exception's traceback keeps open."""

from __future__ import annotations

import traceback


def release_readers(error: BaseException | None) -> None:
    """QGIS crashes on closing an iterator whose layer is gone, so call this at once.

    Windows, too, cannot remove a file until then.
    """
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__
