"""Measures how often find_pairs succeeds, how often it matches wrongly, and how long it takes.

Usage: bench_pairs.py [--trials N] [--only WORD] [BUILDINGS]
BUILDINGS is a layer of footprints in metres; by default the 160 buildings of Delft.
"""

from __future__ import annotations

import argparse
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

import numpy as np
from checkout import ROOT, load_package

DELFT = ROOT.parent / "shared" / "data" / "delft_buildings.sqlite"
NOISE = 0.015  # metres, in each axis
DISTANCE = 0.06


class Trial(NamedTuple):
    """``truth`` is where each target belongs in the source, as x + iy; NaN for a stray."""

    source: Any
    target: Any
    truth: Any
    scale: float


def footprints(path: Path) -> list[Any]:
    """The distinct corners of each building, as x + iy."""
    from osgeo import ogr

    def corners(shape: Any) -> list[complex]:
        parts = [shape.GetGeometryRef(part) for part in range(shape.GetGeometryCount())]
        own = [complex(*point[:2]) for point in shape.GetPoints() or ()] if not parts else []
        return own + [corner for part in parts for corner in corners(part)]

    dataset = ogr.Open(str(path))
    return [np.unique(corners(feature.GetGeometryRef())) for feature in dataset.GetLayer(0)]


def surveyed(draw: Any, drawing: Any, corners: Any, strays: Any) -> Trial:
    """The drawing at any rotation and scale, and a survey of its corners and of other points."""
    points = np.concatenate([corners, strays])
    points = points + NOISE * (draw.normal(size=len(points)) + 1j * draw.normal(size=len(points)))
    factor = 10 ** draw.uniform(-1, 3) * np.exp(2j * np.pi * draw.uniform())
    truth = np.concatenate([corners, np.full(len(strays), np.nan)])
    order = draw.permutation(len(points))
    source, truth = (factor * (each - drawing.mean()) for each in (drawing, truth))
    return Trial(source, points[order], truth[order], 1 / abs(factor))


def scattered(draw: Any, around: Any, count: int) -> Any:
    x, y = (draw.uniform(axis.min(), axis.max(), count) for axis in (around.real, around.imag))
    return x + 1j * y


def jobs(buildings: list[Any]) -> dict[str, Callable[[Any], Trial]]:
    corners = np.unique(np.concatenate(buildings))
    none = corners[:0]

    def usual(draw: Any, drawing: Any = corners) -> Trial:
        return surveyed(draw, drawing, draw.choice(drawing, 14, False), scattered(draw, drawing, 6))

    def other_half(draw: Any) -> Trial:
        along = (corners * np.exp(2j * np.pi * draw.uniform())).real
        drawn = along < np.median(along)
        return surveyed(draw, corners[drawn], none, draw.choice(corners[~drawn], 20, False))

    def one_building(draw: Any, drawn: bool) -> Trial:
        own = buildings[draw.choice([n for n, each in enumerate(buildings) if len(each) >= 6])]
        if drawn:
            return surveyed(draw, corners, own, none)
        return surveyed(draw, np.setdiff1d(corners, own), none, own)

    def town(draw: Any) -> Trial:
        step = 1.2 * max(np.ptp(corners.real), np.ptp(corners.imag))
        turns = np.exp(2j * np.pi * draw.uniform(size=16)) * draw.uniform(0.8, 1.2, 16)
        shifts = step * (np.arange(16) % 4 + 1j * (np.arange(16) // 4))
        return usual(draw, (turns[:, None] * (corners - corners.mean()) + shifts[:, None]).ravel())

    return {
        "14 corners, 6 strays": usual,
        "unrelated, scattered": lambda draw: surveyed(
            draw, corners, none, scattered(draw, corners, 20)
        ),
        "unrelated, the other half": other_half,
        "one building": lambda draw: one_building(draw, True),
        "unrelated, one building": lambda draw: one_building(draw, False),
        f"town of {16 * len(corners)} corners": town,
    }


def outcome(trial: Trial, distance: float | None, fixed: bool) -> str:
    """Right is: all but one of the true pairs, and at most one stray that lies on a corner."""
    finding = load_package("solver.pairing.finding")
    source, target = (np.column_stack([each.real, each.imag]) for each in trial[:2])
    try:
        pairs = finding.find_pairs(source, target, distance, trial.scale if fixed else None)
    except finding.PairingError as error:
        return f"refused ({error.reason})"
    misses = np.abs(trial.source[pairs[:, 0]] - trial.truth[pairs[:, 1]]) * trial.scale
    right = int((misses < 2 * DISTANCE).sum())
    if right < max(3, len(pairs) - 1):
        return "WRONG"
    return "right" if right >= np.isfinite(trial.truth).sum() - 1 else "right, but incomplete"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("buildings", nargs="?", type=Path, default=DELFT)
    parser.add_argument("--trials", type=int, default=10)
    parser.add_argument("--only", default="", help="the rows whose names hold this")
    given = parser.parse_args()
    if not given.buildings.exists():
        print(f"Skipped: {given.buildings} is absent.")
        return
    ways = {
        "free": (DISTANCE, False),
        "fixed": (DISTANCE, True),
        "free, no distance": (None, False),
    }
    for job, make in jobs(footprints(given.buildings)).items():
        for way, (distance, fixed) in ways.items():
            name = f"{job}; {way}:"
            if given.only not in name or (job.startswith("town") and not fixed):
                continue
            outcomes, seconds = Counter[str](), []
            for seed in range(given.trials):
                trial, started = make(np.random.default_rng(seed)), time.process_time()
                outcomes[outcome(trial, distance, fixed)] += 1
                seconds.append(time.process_time() - started)
            counts = ", ".join(f"{count} {word}" for word, count in outcomes.most_common())
            print(f"{name} {counts}; median {median(seconds):.2f} s of CPU", flush=True)


if __name__ == "__main__":
    main()
