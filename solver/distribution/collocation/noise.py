"""Noise with heavy tails, which lets a bad mark count for little.

Each mark's variance is the usual one times an unknown factor. The factors are distributed so that
the noise is Student's t, with a few blunders of any size.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...monitor import checkpoint

_FACTORS = 3.0 ** np.arange(-2, 30)
_DEGREES = np.array([4.0, 30.0])  # of freedom: the usual robust choice, and one as good as normal
_NORMAL_UNLESS = 2.0  # heavy tails are this much more likely, as a logarithm
_BLUNDERS = 0.01
_SAMPLE = 1000


def _chances_of_factors() -> Array:
    chances = np.exp(-_DEGREES[:, None] / 2 * (np.log(_FACTORS) + 1 / _FACTORS))
    gross = _FACTORS > 50
    return (1 - _BLUNDERS) * chances / chances.sum(axis=1)[
        :, None
    ] + _BLUNDERS * gross / gross.sum()


_CHANCES = _chances_of_factors()


class Misses(NamedTuple):
    """For each mark (n,): its squared leave-one-out miss, and the two variances of one axis.

    ``own`` is that of its noise, to within a common factor; ``predicted`` that of its prediction.
    """

    squares: Array
    own: Array
    predicted: Array
    dimension: int

    def likelihoods(self, size: float) -> Array:
        """Of each miss under each factor (n, f), where the usual variance is ``size`` own."""
        variances = self.predicted[:, None] + size * self.own[:, None] * _FACTORS
        exponents = np.minimum(self.squares[:, None] / variances, 1000 - 10 * np.log(_FACTORS))
        return np.exp(-(exponents + self.dimension * np.log(variances / self.own[:, None])) / 2)


class Noise(NamedTuple):
    """``size`` is the factor of the marks' own variances. ``tails`` is a place in _DEGREES."""

    size: float
    tails: int

    @classmethod
    def behind(cls, misses: Misses, about: float) -> Noise:
        """The most likely noise, of a size within some powers of ten of ``about``."""
        step = len(misses.squares) // _SAMPLE + 1
        squares, own, predicted = (each[::step] for each in misses[:3])
        sample = Misses(squares, own, predicted, misses.dimension)
        sizes = about * 2.0 ** np.arange(-10, 4)
        fits = np.array([np.log(sample.likelihoods(s) @ _CHANCES.T).sum(axis=0) for s in sizes])
        fits[:, -1] += _NORMAL_UNLESS
        # A few marks of which two agree by luck must not make all the others look bad.
        fits -= np.log(sizes / about)[:, None] ** 2 / 4
        size, tails = np.unravel_index(fits.argmax(), fits.shape)
        return cls(float(sizes[size]), int(tails))

    def factors(self, misses: Misses) -> Array:
        """The factor (n,) that gives each mark its expected pull on a prediction."""
        checkpoint()
        chances = misses.likelihoods(self.size) * _CHANCES[self.tails]
        pulls = chances / (misses.predicted[:, None] + self.size * misses.own[:, None] * _FACTORS)
        return pulls @ _FACTORS / pulls.sum(axis=1)
