"""Times fits with all their statistics, beside scikit-image's bare estimate.

With --small it only tries the rows for distributed residuals, at a twentieth of their size.
"""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from checkout import load_package
from timing import medians, peak_megabytes

STATISTICS = (
    "rmse",
    "parameters",
    "redundancy",
    "p_values",
    "loo_distances",
    "detectable_blunders",
    "position_errors",
    "fitted_covariances",
)


def control(count: int, blunders: float = 0.0) -> tuple[Any, Any]:
    random = np.random.default_rng(0)
    source = random.uniform(0, 10_000, (count, 2))
    target = source @ [[1.1, 0.3], [-0.2, 0.9]] + 500_000 + random.normal(0, 0.05, source.shape)
    wrong = int(count * blunders)
    target[:wrong] += random.normal(0, 50, (wrong, 2))
    return source, target


def fit(pairs: tuple[Any, Any], model: str, outliers: str = "flag") -> list[object]:
    result = load_package("solver").fit(*pairs, model, outliers=outliers)
    return [getattr(result, name) for name in STATISTICS]


def beside_scikit_image() -> None:
    import skimage
    from skimage.transform import estimate_transform

    pairs = control(1000)
    for model in ("affine", "projective"):
        jobs = {
            "ours": partial(fit, pairs, model),
            "peer": partial(estimate_transform, model, *pairs),
        }
        ours, peer = medians(jobs, 31).values()
        print(
            f"{model}, 1000 points: {1000 * ours:.1f} ms; scikit-image {skimage.__version__}: "
            f"{1000 * peer:.1f} ms; ratio {ours / peer:.2f}"
        )


def growth(outliers: str, counts: tuple[int, ...]) -> None:
    jobs = {str(count): _job(count, outliers) for count in counts}
    before = None
    for count, seconds in medians(jobs, 7).items():
        megabytes = float(subprocess.check_output([sys.executable, __file__, count, outliers]))
        ratio = f", {seconds / before:.1f} times the last" if before else ""
        print(f"affine, {outliers}, {count} points: {seconds:.3f} s{ratio}, {megabytes:.0f} MB")
        before = seconds


def distributions(divisor: int) -> None:
    """A fit with its accuracy, and the cost of then moving a vertex forth and back."""
    vertices = np.random.default_rng(1).uniform(0, 10_000, (50_000 // divisor, 2))
    for way, count in (("collocation", 2000), ("triangles", 500), ("triangles", 50_000)):
        source, target = control(max(count // divisor, 20), 0.02)
        target += np.sin(source[:, ::-1] / 1500)
        job = partial(_distributed, source, target, way)
        forth = job()
        jobs: dict[str, Callable[[], object]] = {
            "fit": job,
            "forth": partial(forth.apply, vertices),
            "back": partial(forth.inverse().apply_or_nan, forth.apply(vertices)),
        }
        seconds, *moves = medians(jobs, 3).values()
        there, back = (1e6 * each / len(vertices) for each in moves)
        print(
            f"affine, robust, 2% blunders, {way}, {len(source)} points: {seconds:.2f} s; "
            f"{there:.2f} µs a vertex, and {back:.2f} µs back"
        )


def _distributed(source: Any, target: Any, way: str) -> Any:
    solver = load_package("solver")
    result = solver.fit(source, target, "affine", outliers="robust", distribution=way)
    result.summary()
    return result.transformation


def _job(count: int, outliers: str) -> Callable[[], object]:
    return partial(fit, control(count, 0.2 if outliers == "robust" else 0.0), "affine", outliers)


if __name__ == "__main__":
    if sys.argv[1:] == ["--small"]:
        distributions(20)
    elif sys.argv[1:]:  # one fit in a process of its own, for its memory
        _job(int(sys.argv[1]), sys.argv[2])()
        print(peak_megabytes())
    else:
        beside_scikit_image()
        growth("flag", (10_000, 100_000, 1_000_000))
        growth("robust", (1000, 10_000))
        distributions(1)
