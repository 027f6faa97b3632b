"""Pairs the points of two sets, by id or by position."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..arrays import Array, finite_rows, lengths
from ..control import ControlSet
from ..language import listing, tr
from ..monitor import checkpoint
from ..notices import Notice, remark
from .ids import unique_rows

if TYPE_CHECKING:
    from ..reading.point_files import SurveyPoints


class Matching(NamedTuple):
    """``pairs`` (m, 2) holds a source row and a target row, in source order."""

    pairs: Array
    notices: list[Notice]


def pair_by_id(source: SurveyPoints, target: SurveyPoints) -> ControlSet:
    """The points that share an id, as control. Its notices name the others."""
    pairs, notices = match_by_id(source.ids, target.ids)
    control = control_of_pairs(source, target, pairs, [source.ids[row] for row in pairs[:, 0]])
    for points, rows, title in zip((source, target), pairs.T, (tr("the source"), tr("the target"))):
        notices += unmatched_notice(points, rows, title)
    return control.noting(*source.notices, *target.notices, *notices)


def control_of_pairs(
    source: SurveyPoints, target: SurveyPoints, pairs: Array, ids: Sequence[str]
) -> ControlSet:
    """From rows (m, 2). Of what a pair has only once, the target's is taken where it has any."""
    ours, theirs = pairs.T
    notices = []

    def once(name: str, of_source: Any, of_target: Any) -> Any:
        if of_source is not None and of_target is not None:
            text = tr("Both layers have the field {field}. That of the target is taken.")
            notices.append(Notice("in_both", text.format(field=name)))
        values, rows = (of_source, ours) if of_target is None else (of_target, theirs)
        return None if values is None else [values[row] for row in rows]

    weights = once("weight", source.weights, target.weights)
    roles = once("role", source.roles, target.roles)
    return ControlSet.of(
        source.points[ours],
        target.points[theirs],
        ids=ids,
        weights=weights,
        roles=roles,
        source_sigma=None if source.sigmas is None else source.sigmas[ours],
        target_sigma=None if target.sigmas is None else target.sigmas[theirs],
        source_crs=source.crs,
        target_crs=target.crs,
        notices=notices,
        descriptions=[target.descriptions[b] or source.descriptions[a] for a, b in pairs.tolist()],
    )


def unmatched(points: SurveyPoints, paired: Array) -> list[int]:
    """The rows that are not among the ``paired`` (m,)."""
    return sorted(set(range(len(points.ids))).difference(paired.tolist()))


def unmatched_notice(points: SurveyPoints, paired: Array, layer: str) -> list[Notice]:
    """A remark that names them."""
    ids = tuple(points.ids[row] for row in unmatched(points, paired))
    text = tr("Unmatched in {layer}: {points}.", layer=layer, points=listing(ids))
    return [remark("unmatched", text, ids)] if ids else []


def match_by_id(source_ids: Sequence[str], target_ids: Sequence[str]) -> Matching:
    """Pair equal ids. Raises where one side repeats an id."""
    source = unique_rows(source_ids, tr("Source points"))
    target = unique_rows(target_ids, tr("Target points"))
    pairs = [(row, target[key]) for key, row in source.items() if key in target]
    numbers = {_as_number(key): row for key, row in target.items() if key not in source}
    numbers.pop(None, None)
    alike = [
        f"{source_ids[row].strip()} / {target_ids[numbers[_as_number(key)]].strip()}"
        for key, row in source.items()
        if key not in target and _as_number(key) in numbers
    ]
    notices = []
    if alike:
        text = tr(
            "These ids are equal as numbers but differ as text, so they are not paired: {ids}. "
            "If they are the same points, spell them alike, and load the ids as text.",
            ids=listing(alike),
        )
        notices.append(Notice("numeric_ids", text))
    return Matching(np.array(pairs, int).reshape(-1, 2), notices)


def match_by_position(source: Array, target: Array, max_distance: float) -> Matching:
    """Pair points that are each other's nearest, within ``max_distance``. A tie pairs nothing."""
    forward, tied = _nearest(source, target, max_distance)
    backward, tied_back = _nearest(target, source, max_distance)
    rows = np.flatnonzero(forward >= 0)
    rows = rows[backward[forward[rows]] == rows]
    notices = []
    if tied + tied_back:
        text = tr(
            "Points with two equally near neighbours are left unmatched: {count}.",
            count=tied + tied_back,
        )
        notices.append(Notice("tied", text))
    return Matching(np.column_stack([rows, forward[rows]]), notices)


def _as_number(text: str) -> float | None:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return None


def _nearest(points: Array, others: Array, max_distance: float) -> tuple[Array, int]:
    """Each point's one nearest other within the distance, else -1; and the number of ties."""
    nearest, ties = np.full(len(points), -1), 0
    open_rows, candidates = np.flatnonzero(finite_rows(points)), np.flatnonzero(finite_rows(others))
    if not len(open_rows) or not len(candidates):
        return nearest, ties
    extent = np.ptp(np.vstack([points[open_rows], others[candidates]]), axis=0).max()
    # Searching ever wider keeps the cells nearly empty, however generous the distance is.
    radius = max(min(max_distance, extent / len(candidates)), extent * 1e-9, 1e-12)
    while len(open_rows):
        best, found, tied = _search(points[open_rows], others[candidates], radius)
        done = best <= min(radius, max_distance)
        nearest[open_rows[done & ~tied]] = candidates[found[done & ~tied]]
        ties += int((done & tied).sum())
        open_rows = open_rows[~done]
        if radius >= max_distance:
            break
        radius = min(radius * 4, max_distance)
    return nearest, ties


def _search(points: Array, others: Array, cell: float) -> tuple[Array, Array, Array]:
    """The distance and row of the nearest other in the nine cells around, and whether it ties."""
    corner = np.minimum(points.min(axis=0), others.min(axis=0))

    def keys(positions: Array) -> Array:
        cells = ((positions - corner) // cell).astype(np.int64) + 1
        return cells[:, 0] * 2**31 + cells[:, 1]

    order = np.argsort(keys(others))
    sorted_keys, own = keys(others)[order], keys(points)
    best, found = np.full(len(points), np.inf), np.zeros(len(points), int)
    tied = np.zeros(len(points), bool)
    for column in (-(2**31), 0, 2**31):
        at = np.searchsorted(sorted_keys, own + column - 1)
        end = np.searchsorted(sorted_keys, own + column + 2)
        rows = np.flatnonzero(at < end)
        while len(rows):
            checkpoint()
            distance = lengths(others[order[at[rows]]] - points[rows])
            closer = distance < best[rows]
            tied[rows] = ~closer & (tied[rows] | (distance == best[rows]))
            best[rows[closer]], found[rows[closer]] = distance[closer], order[at[rows[closer]]]
            at[rows] += 1
            rows = rows[at[rows] < end[rows]]
    return best, found, tied
