"""Predicts NGS marks' NAD83 positions from the other marks, and compares the NADCON grid.

python3 scripts/measure_nad27.py MARKS [GRID]
"""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
from checkout import load_package

FOLDS = 5
NEIGHBOURS, NEAREST, FARTHEST = 20, 200.0, 8046.72  # metres; the last is 5 miles
NAD27, NAD83 = "EPSG:26785", "EPSG:26985"  # Maryland state plane: US survey feet, and metres


def read_marks(path: Path) -> tuple[Any, Any]:
    """Each mark's state plane coordinates in NAD27 and in NAD83."""
    rows = [line.split() for line in path.read_text().splitlines()[1:] if line.strip()]
    sides = []
    for place, grid in ((3, NAD27), (7, NAD83)):
        latitude, longitude = ([_degrees(row[place + k]) for row in rows] for k in (0, 1))
        sides.append(np.column_stack(pyproj.Proj(grid)(longitude, latitude)))
    return sides[0], sides[1]


def local_misses(source: Any, target: Any) -> Any:
    """In metres, by a robust affine fit to the neighbours alone."""
    fit = load_package("solver").fit
    misses = []
    for mark, truth in zip(source, target):
        distances = np.hypot(*(target - truth).T)
        near = [row for row in np.argsort(distances) if NEAREST <= distances[row] <= FARTHEST]
        near = near[:NEIGHBOURS]
        result = fit(source[near], target[near], "affine", outliers="robust")
        misses.append(np.hypot(*(result.transformation.apply(mark) - truth)))
    return np.array(misses)


def by_folds(source: Any, target: Any, distribution: str) -> tuple[Any, Any]:
    """Each mark's miss by one robust affine fit to the other folds, and that fit's ACCURACY_95."""
    fit = load_package("solver").fit
    misses, stated = np.empty((2, len(source)))
    for fold in range(FOLDS):
        out = np.arange(len(source)) % FOLDS == fold
        result = fit(
            source[~out], target[~out], "affine", outliers="robust", distribution=distribution
        )
        misses[out] = np.hypot(*(result.transformation.apply(source[out]) - target[out]).T)
        stated[out] = result.accuracy_95
    return misses, stated


def grid_misses(source: Any, target: Any, grid: Path) -> Any:
    shift = pyproj.Transformer.from_pipeline(f'+proj=hgridshift +grids="{grid.resolve()}"')
    shifted = shift.transform(*pyproj.Proj(NAD27)(*source.T, inverse=True))
    return np.hypot(*(np.array(pyproj.Proj(NAD83)(*shifted)) - target.T))


def _degrees(packed: str) -> float:
    whole, seconds = divmod(float(packed[1:]), 100)
    degrees, minutes = divmod(whole, 100)
    return (degrees + minutes / 60 + seconds / 3600) * (-1 if packed[0] in "SW" else 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("marks", type=Path, help="NGS marks in both datums, in packed DMS")
    parser.add_argument("grid", type=Path, nargs="?", help="the NADCON grid, conus")
    given = parser.parse_args()
    marks = read_marks(given.marks)
    for distribution in load_package("solver.fitting.options").DISTRIBUTIONS:
        misses, stated = by_folds(*marks, distribution)
        print(f"{_line(distribution, misses)}, ACCURACY_95 covers {np.mean(misses <= stated):.1%}")
    print(_line("A fit to each mark's neighbours", local_misses(*marks)))
    if given.grid:
        print(_line("NADCON grid", grid_misses(*marks, given.grid)))


def _line(name: str, misses: Any) -> str:
    median, most = np.percentile(misses, [50, 95])
    return f"{name}: {len(misses)} marks, median miss {median:.3f} m, 95% within {most:.3f} m"


if __name__ == "__main__":
    main()
