"""Times fits with all their statistics, beside scikit-image's bare estimate."""

from __future__ import annotations

import subprocess
import sys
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


def alone(count: int, outliers: str) -> None:
    pairs = control(count, 0.2 if outliers == "robust" else 0.0)
    print(medians({"": partial(fit, pairs, "affine", outliers)}, 5)[""], peak_megabytes())


def main() -> None:
    beside_scikit_image()
    for outliers, counts in (("flag", (10_000, 100_000, 1_000_000)), ("robust", (1000, 10_000))):
        before = None
        for count in counts:
            printed = subprocess.check_output([sys.executable, __file__, str(count), outliers])
            seconds, megabytes = map(float, printed.split())
            growth = f", {seconds / before:.1f} times the last" if before else ""
            print(
                f"affine, {outliers}, {count} points: {seconds:.3f} s{growth}, {megabytes:.0f} MB"
            )
            before = seconds


if __name__ == "__main__":
    alone(int(sys.argv[1]), sys.argv[2]) if sys.argv[1:] else main()
