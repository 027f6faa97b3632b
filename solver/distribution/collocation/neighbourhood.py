"""What each mark's nearest neighbours say of it, without any covariance."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, lengths, radius
from ...models.base import weighted_solve
from ..distances import distance_tables
from ..marks import Marks
from .signal import Patch

_NEIGHBOURS = 8
_ODD = 5.0  # times what three quarters of the marks stay within
_PATCH_RADIUS = 2.5  # times the distance to the marks that vouch
_STEEPEST = 0.1  # a miss over that distance; more is a mistake that they share, and would fold


class Neighbourhood:
    """``rows`` and ``distances`` (n, k) are those of each mark's neighbours, the nearest first."""

    def __init__(self, marks: Marks) -> None:
        self._marks, count = marks, min(_NEIGHBOURS, len(marks) - 1)
        self.distances = np.empty((len(marks), count))
        self.rows = np.empty_like(self.distances, int)
        for block, squares, _ in distance_tables(marks.nodes, marks.nodes):
            np.fill_diagonal(squares[:, block], np.inf)
            nearest = np.argpartition(squares, count, axis=1)[:, :count]
            order = np.argsort(np.take_along_axis(squares, nearest, axis=1), axis=1)
            self.rows[block] = np.take_along_axis(nearest, order, axis=1)
            self.distances[block] = np.sqrt(np.take_along_axis(squares, self.rows[block], axis=1))

    @property
    def spacing(self) -> float:
        """The usual distance from one mark to the next. Tight clusters do not make it tiny."""
        count, many = self.rows.shape
        least = (radius(self._marks.nodes) or 1.0) / np.sqrt(count) / 4
        return float(max(np.median(self.distances[:, -1]) / np.sqrt(many), least) if many else 1.0)

    def first_factors(self, own: Array, axes: Array) -> Array:
        """Large factors (n,) for the variances of marks that are far from the rest, or from those
        around them. A sound one soon gets its weight back.
        """
        marks, weights = self._marks, np.ones(len(own))

        def oddness(offsets: Array) -> Array:
            squares = (offsets**2 / axes).sum(axis=1) / np.maximum(own, 1)
            return squares / max(_ODD**2 * np.quantile(squares, 0.75), 1e-60)

        values = marks.values
        for _ in range(8):  # blunders may have pulled the model
            values = marks.values - marks.design @ weighted_solve(
                marks.design, marks.values, weights
            )
            weights = 1 / (1 + _ODD**2 * oddness(values))
            if len(marks) < 2 * marks.model.minimum_points + 2:
                break
        around = np.concatenate([values[:, None], values[self.rows]], axis=1)
        odd = np.maximum(oddness(values), oddness(values - np.median(around, axis=1)))
        return np.clip(odd, 1, 1e7) ** 2

    def patches(
        self, errors: Array, missed: Array, patched: Array, axes: Array
    ) -> dict[int, Patch]:
        """A patch for each row that is ``missed`` (n,), if neighbours vouch for it.

        They do where two are missed in the same way, where three have the same value, or where one
        has that is ``patched`` (n,) already. None counts that lies behind a mark which disagrees.
        """
        rows, values = np.flatnonzero(missed), self._marks.values
        around, sizes = self.rows[rows], lengths(errors[rows])
        theirs = np.linalg.norm(errors[around], axis=2)
        apart = np.linalg.norm(errors[around] - errors[rows, None], axis=2)
        alike = missed[around] & (apart < 0.7 * np.maximum(sizes[:, None], theirs))
        same = np.linalg.norm(values[around] - values[rows, None], axis=2) < sizes[:, None] / 4
        ways = self._marks.nodes[around] - self._marks.nodes[rows, None]
        between = ways @ ways.swapaxes(1, 2) > self.distances[rows, None] ** 2
        clear = ~(between & ~(alike | same)[:, None]).any(axis=2)
        alike, same = alike & clear, same & clear
        extents = np.min(
            [
                np.sort(np.where(vouching, self.distances[rows], np.inf), axis=1)[:, needed - 1]
                for vouching, needed in ((alike, 2), (same, 3), (same & patched[around], 1))
            ],
            axis=0,
        )
        sideways = sizes * (self._marks.model.outputs > 1)
        vouched = np.isfinite(extents) & (sideways < _STEEPEST * extents)
        rows, radii = rows[vouched], _PATCH_RADIUS * extents[vouched]
        variances = (errors[rows] ** 2 / axes).mean(axis=1) / 2  # since patches overlap
        table = np.column_stack([self._marks.nodes[rows], radii, variances])
        return dict(zip(rows.tolist(), map(Patch._make, table.tolist())))

    def agreement(self) -> Array:
        """Within how much (n,) two neighbours have each mark's value."""
        values = self._marks.values
        return np.sort(np.linalg.norm(values[self.rows] - values[:, None], axis=2), axis=1)[:, 1]
