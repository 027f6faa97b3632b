"""Point ids: text, compared without regard to case or outer spaces."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

from ..errors import ControlFitError
from ..language import listing, tr
from ..notices import Notice


def key_of(name: str) -> str:
    """What two spellings of one id have in common."""
    return unicodedata.normalize("NFC", name).replace("\xa0", " ").strip().casefold()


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


def merged_ids(ids: Sequence[str], as_numbers: bool, layer: str) -> list[Notice]:
    """Warn where ids have lost what may have told them apart, before they could be read."""
    garbled = [name for name in dict.fromkeys(ids) if "\ufffd" in name]
    if garbled:
        text = tr(
            "{layer}: these ids have lost letters, so different points may share one: {ids}. "
            "Set the layer's encoding, under Properties and Source, to that of its file.",
            layer=layer,
            ids=listing(garbled),
        )
        return [Notice("encoding", text)]
    counts = Counter(ids if as_numbers else ())
    repeated = [name for name in counts if counts[name] > 1 and re.fullmatch(r"\d+\.\d+", name)]
    if not repeated:
        return []
    text = tr(
        "{layer}: these ids are repeated, and stored as numbers, which makes 66.1 and 66.10 the "
        "same: {ids}. If they are different points, store the ids as text.",
        layer=layer,
        ids=listing(repeated),
    )
    return [Notice("numeric_ids", text)]
