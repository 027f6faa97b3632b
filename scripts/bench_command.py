"""Times `controlfit apply` on a list of points, and gives its peak memory.

Usage: bench_command.py [POINTS]. Each run is a process of its own, as a user's is.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from checkout import ROOT

SECONDS, MEGABYTES = 10, 300  # the aim, for a million points
CONTROL = "id,x,y,X,Y\n1,0,0,500000,4000000\n2,9000,0,508000,4004000\n3,0,9000,496000,4008000\n"
# The header, a row, and the flags.
LISTS: dict[str, tuple[str, str, list[str]]] = {
    "id,x,y": ("id,x,y\n", "{0},{1:.3f},{2:.3f}\n", []),
    "id,x,y,z,description": ("id,x,y,z,description\n", "P{0},{1:.3f},{2:.3f},{3:.3f},TOE\n", []),
    "PNEZD": ("", "{0},{2:.4f},{1:.4f},{3:.4f},IRON PIN\n", ["--order", "PNEZD"]),
    "PNEZD between spaces": ("", "{0} {2:.3f} {1:.3f} {3:.3f} TOE\n", ["--order", "PNEZD"]),
    "quoted texts": ('"id","x","y","note"\n', '"P{0}",{1:.3f},{2:.3f},"TOE"\n', []),
    "semicolons, decimal commas": ("Nr;Rechts;Hoch;Höhe\n", "{0};{1:.3f};{2:.3f};{3:.3f}\n", []),
}


def command(*arguments: object) -> tuple[float, float, float]:
    """The seconds on the clock and of the CPU, and the peak megabytes."""
    started = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "solver", *map(str, arguments)],
        cwd=ROOT,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"controlfit {arguments[0]} failed")
    return time.perf_counter() - started, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000


def write_list(path: Path, header: str, row: str, count: int) -> None:
    """In pieces, since a child starts with the memory that this process holds."""
    chance = np.random.default_rng(0)
    with open(path, "w", encoding="utf-8", newline="\r\n") as file:
        file.write(header)
        for start in range(0, count, 10_000):
            points = chance.uniform(0, [9000, 9000, 400], (min(10_000, count - start), 3)).tolist()
            text = "".join(row.format(n, *point) for n, point in enumerate(points, start + 1))
            file.write(text.replace(".", ",") if ";" in row else text)


def main(count: int) -> None:
    print(f"controlfit apply, {count:,} points (aim for a million: {SECONDS} s, {MEGABYTES} MB)\n")
    print("| List | Seconds | CPU seconds | Peak MB |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        control, saved, given, moved = (
            Path(name, each) for each in ("control.csv", "fit.json", "points.txt", "moved.csv")
        )
        control.write_text(CONTROL)
        command("fit", control, "--save", saved)
        for title, (header, row, flags) in LISTS.items():
            write_list(given, header, row, count)
            seconds, cpu, megabytes = command("apply", saved, given, "--output", moved, *flags)
            with open(moved, "rb") as file:
                if sum(1 for _ in file) != count + 1:
                    raise SystemExit(f"{title}: points are missing")
            print(f"| {title} | {seconds:.1f} | {cpu:.1f} | {megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000)
