"""What the subcommands share: flags for reading, the overwrite guard, and messages."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Sequence
from itertools import combinations

from ..language import tr
from ..notices import Notice
from ..output.files import overwrites_input, same_file, written_twice
from ..reading.numbers import DECIMALS


def add_reading_flags(command: argparse.ArgumentParser) -> None:
    command.add_argument("--decimal", choices=DECIMALS, default="detect", help="the decimal mark")
    command.add_argument("--encoding", help="such as cp1250, for a file that is not Unicode")


def refuse_overwrites(inputs: Sequence[str], outputs: Sequence[str | None]) -> None:
    written = [path for path in outputs if path]
    for path in written:
        if any(same_file(path, other) for other in inputs):
            raise overwrites_input(path)
    for first, second in combinations(written, 2):
        if same_file(first, second):
            raise written_twice(first)


def tell(notices: Iterable[Notice]) -> None:
    for notice in notices:
        text = tr("Warning: {message}", message=notice.text) if notice.warning else notice.text
        print(text, file=sys.stderr)
