"""Writes files whole or not at all."""

from __future__ import annotations

import contextlib
import os
import shutil
import uuid
from collections.abc import Iterator, Mapping
from pathlib import Path

from ..errors import ControlFitError
from ..language import tr


def cannot_write(path: object, reason: object) -> ControlFitError:
    return ControlFitError(
        tr(
            "Cannot write {path}: {reason}. Check the folder and the free space, "
            "and that the format can hold the result.",
            path=path,
            reason=str(reason).strip().rstrip("."),
        )
    )


def refuse_special_file(path: str | os.PathLike[str]) -> None:
    """A folder or a device must not be replaced."""
    if os.path.exists(path) and not os.path.isfile(path):
        raise cannot_write(path, tr("it is not an ordinary file"))


@contextlib.contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """A scratch path beside ``path``, which takes its place only if the block succeeds."""
    final = Path(os.path.realpath(path))
    scratch = final.parent / f".{uuid.uuid4().hex[:12]}{final.suffix}"
    try:
        refuse_special_file(path)
        yield scratch
        if final.exists():
            shutil.copymode(final, scratch)
        os.replace(scratch, final)
    except OSError as error:
        raise cannot_write(path, error.strerror or error) from None
    finally:
        with contextlib.suppress(OSError):
            scratch.unlink()


@contextlib.contextmanager
def staged(texts: Mapping[str, str]) -> Iterator[None]:
    """Write each text to its path, but let none appear unless all can, and the block succeeds."""
    with contextlib.ExitStack() as stack:
        for path, text in texts.items():
            with open(stack.enter_context(replacing(path)), "wb") as file:
                file.write(text.encode("utf-8", "replace"))
                file.flush()
                os.fsync(file.fileno())
        yield


def write_text(path: str | os.PathLike[str], text: str) -> None:
    with staged({os.fspath(path): text}):
        pass


def same_file(first: str, second: str) -> bool:
    """Whether two paths are one file, or would be."""
    return identity(first) == identity(second)


def identity(path: str) -> tuple[int, int] | str:
    """What every path to one file has in common, whether or not that file exists yet."""
    try:
        found = os.stat(path)
    except OSError:
        return os.path.normcase(os.path.realpath(path))
    return found.st_dev, found.st_ino


def overwrites_input(path: str) -> ControlFitError:
    return ControlFitError(
        tr(
            "The output {path} is also an input, which would be lost. Choose another file.",
            path=path,
        )
    )


def written_twice(path: str) -> ControlFitError:
    return ControlFitError(tr("Two outputs are both set to {path}. Give each its own.", path=path))
