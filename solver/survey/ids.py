"""Point ids: text, compared without regard to case or outer spaces."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence

from ..errors import ControlFitError
from ..language import listing, tr


def key_of(name: str) -> str:
    return unicodedata.normalize("NFC", name).strip().casefold()


def rows_by_id(ids: Sequence[str]) -> dict[str, list[int]]:
    """The rows of each id, in the order of first appearance. Empty ids are left out."""
    groups: dict[str, list[int]] = {}
    for row, name in enumerate(ids):
        if key_of(name):
            groups.setdefault(key_of(name), []).append(row)
    return groups


def unique_rows(ids: Sequence[str], layer: str) -> dict[str, int]:
    """The row of each id. Raise if an id is repeated."""
    groups = rows_by_id(ids)
    repeated = [ids[rows[0]].strip() for rows in groups.values() if len(rows) > 1]
    if repeated:
        raise ControlFitError(
            tr(
                "{layer}: these ids are repeated: {ids}. Rename the points, or merge them with "
                "the weighted mean.",
                layer=layer,
                ids=listing(repeated),
            )
        )
    return {key: rows[0] for key, rows in groups.items()}
