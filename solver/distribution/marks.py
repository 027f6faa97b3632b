"""Control as a distribution sees it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array, times
from ..models.base import Model


@dataclass(frozen=True, eq=False)
class Marks:
    """What ``model``, with its ``coefficients``, leaves to be corrected. All is in its Frame.

    ``values`` (n, d) are the corrections that would land the ``source`` points (n, 2 or 3).
    ``variances`` (n, d) are those of their noise, to within a common factor.
    """

    model: Model
    coefficients: Array
    source: Array
    values: Array
    variances: Array

    def __len__(self) -> int:
        return len(self.source)

    def __getitem__(self, rows: Any) -> Marks:
        return replace(
            self, source=self.source[rows], values=self.values[rows], variances=self.variances[rows]
        )

    @property
    def nodes(self) -> Array:
        """The positions in plan (n, 2)."""
        return self.source[:, :2]

    @cached_property
    def design(self) -> Array:
        """The derivatives of the model by its coefficients (n, d, k)."""
        return self.model.jacobian(self.coefficients, self.source)

    @cached_property
    def offsets(self) -> Array:
        """How far each node would have to move for the model alone to land it (n, 2)."""
        if self.model.outputs == 1:
            return np.zeros_like(self.nodes)
        gradient = self.model.gradient(self.coefficients, self.source)
        gradient[~(np.abs(np.linalg.det(gradient)) > 1e-200)] = np.eye(self.model.outputs)
        return times(np.linalg.inv(gradient), self.values)[:, :2]

    def table(self) -> Array:
        """A row for each mark: its source, its value and its variances."""
        return np.hstack([self.source, self.values, self.variances])

    @classmethod
    def from_table(cls, model: Model, coefficients: Array, table: Array) -> Marks:
        """The marks that ``table`` describes."""
        source, values, variances = np.hsplit(table, [model.dimension, -model.outputs])
        return cls(model, coefficients, source, values, variances)

    def stepped(self, step: Array) -> Marks:
        """The same marks, after the coefficients have changed by ``step``."""
        coefficients, evaluate = self.coefficients + step, self.model.evaluate
        change = evaluate(coefficients, self.source) - evaluate(self.coefficients, self.source)
        return replace(self, coefficients=coefficients, values=self.values - change)
