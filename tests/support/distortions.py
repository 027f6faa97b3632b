"""Control on a site of 1000 by 1000, with a known distortion."""

import numpy as np

from .truth import true_map

NOISE = 0.01


def flat(points, random):
    return 0 * points


def waves(points, random):
    """Smooth, and ten times the noise."""
    a, b, c, d = random.uniform(0, 6, 4)
    x, y = points.T
    return 0.1 * np.column_stack(
        [np.sin(x / 200 + a) * np.cos(y / 260 + b), np.sin(y / 170 + c) * np.cos(x / 300 + d)]
    )


def rough(points, random):
    """A Gaussian field with an exponential covariance."""
    covariance = 0.01 * np.exp(-np.hypot(*(points[:, None] - points).T) / 300)
    return np.linalg.cholesky(covariance) @ random.normal(size=points.shape)


def site(field, count, seed=0):
    """Source points, where they truly belong, and where they were measured."""
    random = np.random.default_rng(seed)
    source = random.uniform(0, 1000, (count, 2))
    truth = true_map("affine", source) + field(source, random)
    return source, truth, truth + random.normal(0, NOISE, truth.shape)


def misses(result, source, target):
    return np.hypot(*(result.transformation.apply(source) - target).T)
