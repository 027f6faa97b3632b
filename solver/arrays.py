"""The array type, and arithmetic on batches of points and small matrices."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from .monitor import checkpoint

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    Array = np.ndarray  # not subscriptable before numpy 1.22

EPSILON = float(np.finfo(float).eps)
_BLOCK = 8192  # rows


def blocks(count: int) -> Iterator[slice]:
    """Runs of rows of about one size, which fit the processor's cache. Each answers a cancel."""
    parts = -(-count // _BLOCK)
    for part in range(parts):
        checkpoint()
        yield slice(count * part // parts, count * (part + 1) // parts)


def read_only(values: Array) -> Array:
    """The same array, closed to writing."""
    values.flags.writeable = False
    return values


def lengths(vectors: Array) -> Array:
    """The length of each row."""
    return np.sqrt(np.einsum("ij,ij->i", vectors, vectors))


def finite_rows(points: Array) -> Array:
    """Which rows hold finite numbers only."""
    finite = np.isfinite(points[:, 0])
    for column in points.T[1:]:
        finite &= np.isfinite(column)
    return finite


def thinned(rows: Array, most: int) -> Array:
    """At most so many of the rows, evenly spaced."""
    return rows[:: len(rows) // most + 1]


def rms(values: Array) -> float | None:
    """The root mean square, or None if there are no values or one is unknown."""
    return number(np.sqrt(np.mean(values**2))) if len(values) else None


def number(value: Any) -> float | None:
    """A plain float, or None for what is not a finite number."""
    return float(value) if value is not None and np.isfinite(value) else None


def combine(terms: Array, matrix: Array) -> Array:
    """``terms @ matrix.T``, with a rounding that does not depend on the row's place in the batch.

    BLAS rounds edge rows differently, which would part vertices that two features share.
    """
    result = np.empty((len(matrix), len(terms)))
    for total, row in zip(result, matrix):
        np.multiply(terms[:, 0], row[0], out=total)
        for column in range(1, len(row)):
            total += terms[:, column] * row[column]
    return result.T


def times(matrices: Array, vectors: Array) -> Array:
    """Each (d, k) matrix times its own k-vector."""
    return np.einsum("nij,nj->ni", matrices, vectors)


def gram(matrices: Array) -> Array:
    """Each matrix times its own transpose."""
    return np.einsum("nik,njk->nij", matrices, matrices)


def symmetric_eigen(matrices: Array) -> tuple[Array, Array]:
    """Rising eigenvalues (n, d) and eigenvectors as columns (n, d, d), as ``eigh`` gives them."""
    if matrices.shape[1] != 2:
        values, vectors = np.linalg.eigh(matrices)
        return values, vectors
    # The closed form is several times faster than LAPACK on many 2 x 2 matrices.
    xx, xy, yy = matrices[:, 0, 0], matrices[:, 0, 1], matrices[:, 1, 1]
    mean, reach = (xx + yy) / 2, np.hypot((xx - yy) / 2, xy)
    turn = np.arctan2(2 * xy, xx - yy) / 2
    cos, sin = np.cos(turn), np.sin(turn)
    vectors = np.stack([-sin, cos, cos, sin], axis=1).reshape(-1, 2, 2)
    return np.stack([mean - reach, mean + reach], axis=1), vectors


def principal_extents(points: Array) -> Array:
    """The RMS extent of the points along each of their principal axes, longest first."""
    sizes = np.linalg.svd(points - points.mean(axis=0), compute_uv=False) / np.sqrt(len(points))
    return np.pad(sizes, (0, points.shape[1] - len(sizes)))


def radius(points: Array) -> float:
    """The RMS distance of the points from their centre."""
    return float(np.sqrt(points.var(axis=0).sum()))


def largest(values: Array, count: int) -> Array:
    """The rows of the ``count`` largest values, in no order."""
    return np.argpartition(-values, min(count, len(values)) - 1)[:count]


def twins(points: Array) -> list[Array]:
    """The groups of rows that hold the same point."""
    if np.diff(np.sort(points[:, 0])).all():  # the usual case, and far quicker to see
        return []
    order = np.argsort(points[:, 0], kind="stable")
    tied = np.diff(points[order, 0]) == 0
    order = order[np.append(tied, False) | np.append(False, tied)]
    order = order[np.lexsort(points[order].T[::-1])]
    same = (np.diff(points[order], axis=0) == 0).all(axis=1)
    edges = np.flatnonzero(np.diff(np.concatenate([[0], same, [0]])))
    return [order[first : last + 1] for first, last in zip(edges[::2], edges[1::2])]
