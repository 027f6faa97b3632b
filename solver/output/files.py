"""Writes files whole or not at all: each is built beside its place, and swapped in at the end."""

from __future__ import annotations

import contextlib
import errno
import gc
import os
import re
import shutil
import time
import uuid
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, TypeVar, Union

from ..errors import ControlFitError
from ..language import tr

FilePath = Union[str, "os.PathLike[str]"]
_Self = TypeVar("_Self")

_SCRATCH = re.compile(r"\.controlfit-[0-9a-f]{8}")
_ABANDONED_AFTER = 24 * 3600  # seconds
_WAITS = (0.05, 0.2, 0.5)  # seconds; a virus scanner holds a new file for a moment


class _Output(NamedTuple):
    path: str
    scratch: str
    sidecars: tuple[str, ...] = ()
    replaces: bool = False

    def older_files(self) -> list[str]:
        return [path for path in (self.path, *self.sidecars) if os.path.exists(path)]


class WholeOrNothing:
    """In a ``with`` block it is committed if the block succeeds, and then discarded in any case."""

    def commit(self) -> None:
        """Put everything in its place."""
        raise NotImplementedError

    def discard(self) -> None:
        """Remove whatever is not in its place."""
        raise NotImplementedError

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        try:
            if kind is None:
                self.commit()
        finally:
            self.discard()


class StagedFiles(WholeOrNothing):
    """Files that appear together, when ``commit`` is called or a ``with`` block succeeds.

    Each has a hidden folder beside its place, so that a writer sees the file's real name, and
    whatever sidecars it makes come along.
    """

    def __init__(self) -> None:
        self._outputs: dict[str, _Output] = {}

    def path(self, path: FilePath, sidecars: Iterable[str] = ()) -> str:
        """Where to build the file. Raise ControlFitError now if it cannot be put at ``path``.

        ``sidecars`` are the paths that belong to an older file there, and go with it.
        """
        _check_replaceable(os.fspath(path))
        output = self._output(path)
        known = tuple(dict.fromkeys([*output.sidecars, *map(os.path.abspath, sidecars)]))
        output = self._outputs[_key(path)] = output._replace(sidecars=known, replaces=True)
        for sidecar in known:
            _check_replaceable(sidecar)
        return output.scratch

    def scratch(self, path: FilePath) -> str:
        """Like ``path``, for a file that the caller merges into the older one. It is not moved."""
        return self._output(path).scratch

    def write(self, path: FilePath, content: str | bytes) -> None:
        """Text is written as UTF-8, with its line ends as they are."""
        data = content.encode("utf-8", "replace") if isinstance(content, str) else content
        with writing(path):
            Path(self.path(path)).write_bytes(data)

    def clear(self, path: FilePath) -> None:
        """Forget what was built for ``path``."""
        folder = Path(self.scratch(path)).parent
        with writing(path):
            for each in folder.iterdir():
                (shutil.rmtree if each.is_dir() else os.remove)(each)

    def new_sidecars(self) -> list[str]:
        """The places of the files that writers have made beside those that were asked for."""
        moves = [(output, move) for output in self._outputs.values() for move in _moves(output)]
        return [place for output, (new, place) in moves if new != output.scratch]

    def prepare(self) -> None:
        """Do all that can fail before the swap, so that it does not fail half way."""
        for output in self._outputs.values():
            with writing(output.path):
                moves = _moves(output)
                for new, _ in moves:
                    _flush(new)
                for path in dict.fromkeys([*_outdated(output, moves), *(to for _, to in moves)]):
                    _check_replaceable(path)

    def commit(self) -> None:
        """Put every file in its place."""
        self.prepare()
        for output in self._outputs.values():
            with writing(output.path):
                _swap(output)

    def discard(self) -> None:
        """Remove the scratch folders."""
        while self._outputs:
            remove_folder(os.path.dirname(self._outputs.popitem()[1].scratch))

    def _output(self, given: FilePath) -> _Output:
        path, key = os.path.abspath(given), _key(given)
        if key not in self._outputs:
            parent = os.path.dirname(os.path.realpath(path))
            if not os.path.isdir(parent):
                raise cannot_write(given, tr("its folder does not exist"))
            _remove_abandoned(parent)
            # Not mkdtemp: on Windows its files would stay private to this user.
            folder = os.path.join(parent, f".controlfit-{uuid.uuid4().hex[:8]}")
            scratch = os.path.join(folder, os.path.basename(path))
            with writing(given):
                os.mkdir(folder)
                self._outputs[key] = _Output(path, scratch)
                Path(scratch).touch()  # the file system may refuse the name
                os.remove(scratch)
        return self._outputs[key]


def _key(path: FilePath) -> str:
    return os.path.normcase(os.path.realpath(path))


def _moves(output: _Output) -> list[tuple[str, str]]:
    """Each new file with its place. The main file comes last."""
    folder, main = os.path.split(output.scratch)
    names = sorted(os.listdir(folder), key=main.__eq__) if output.replaces else []
    beside = os.path.dirname(output.path)
    return [(os.path.join(folder, n), os.path.realpath(os.path.join(beside, n))) for n in names]


def _outdated(output: _Output, moves: list[tuple[str, str]]) -> list[str]:
    """The older files that must be out of the way first. One file alone is replaced in one step."""
    older = output.older_files() if moves and os.path.exists(output.scratch) else []
    if len(moves) == 1 and older == [output.path] and os.path.isfile(output.path):
        return []
    return list(map(os.path.realpath, older))


def _swap(output: _Output) -> None:
    """The older main file goes first and the new one comes last, so no mix of both can be read."""
    moves = _moves(output)
    for new, place in moves:
        with contextlib.suppress(OSError):  # there may be no older file, or no permissions to keep
            shutil.copymode(place, new)
    outdated = enumerate(_outdated(output, moves))
    with contextlib.ExitStack() as undo:
        for path, to in [*((older, f"{output.scratch}.{n}") for n, older in outdated), *moves]:
            if os.path.exists(path):  # where letter case does not count, a file is listed twice
                _rename(path, to)
                undo.callback(_rename, to, path)
        undo.pop_all()


def _rename(path: str, to: str) -> None:
    for wait in _WAITS:
        with contextlib.suppress(PermissionError):
            os.replace(path, to)
            return
        time.sleep(wait)
    try:
        os.replace(path, to)
    except PermissionError:
        raise in_use(path if _SCRATCH.search(to) else to) from None


def _check_replaceable(path: str) -> None:
    if not os.path.exists(path):
        return
    is_geodatabase = os.path.isfile(os.path.join(path, "gdb"))
    if not (os.path.isfile(path) or is_geodatabase):  # another folder, or a device
        raise cannot_write(path, tr("it is not an ordinary file"))
    if not os.access(path, os.W_OK):
        raise cannot_write(path, tr("it is read-only"))
    with contextlib.suppress(OSError):
        _rename(path, path)  # which changes nothing, but Windows refuses it for an open file


def _flush(path: str) -> None:
    """To the disk, so that a power cut cannot leave an empty file under the real name."""
    if os.path.isfile(path):
        with open(path, "rb+") as file:
            try:
                os.fsync(file.fileno())
            except OSError as error:
                if error.errno not in (errno.EINVAL, errno.ENOTSUP):  # some drives cannot
                    raise


def _remove_abandoned(parent: str) -> None:
    """The scratch folders of runs that were killed."""
    with contextlib.suppress(OSError):
        for name in filter(_SCRATCH.fullmatch, os.listdir(parent)):
            folder = Path(parent, name)
            changed = max(each.stat().st_mtime for each in (folder, *folder.iterdir()))
            if time.time() - changed > _ABANDONED_AFTER:
                shutil.rmtree(folder, ignore_errors=True)


def remove_folder(folder: str) -> None:
    """Windows keeps a file that is open, as it may be in an object that awaits collection."""
    shutil.rmtree(folder, ignore_errors=True)
    if os.path.exists(folder):
        gc.collect()
        shutil.rmtree(folder, ignore_errors=True)


@contextlib.contextmanager
def writing(path: FilePath) -> Iterator[None]:
    """Turn the system's errors into a message about ``path``."""
    try:
        yield
    except OSError as error:
        raise cannot_write(path, error.strerror or error) from None


def write_text(path: FilePath, text: str) -> None:
    """Write one file, whole or not at all."""
    with StagedFiles() as files:
        files.write(path, text)


def same_file(first: str, second: str) -> bool:
    """Whether two paths are one file, or would be."""
    return identity(first) == identity(second)


def identity(path: str) -> tuple[int, int] | str:
    """What every path to one file has in common, whether or not that file exists yet."""
    with contextlib.suppress(OSError):
        found = os.stat(path)
        if found.st_ino:  # a network drive may give 0 for every file
            return found.st_dev, found.st_ino
    return os.path.normcase(os.path.realpath(path))


def cannot_write(path: object, reason: object) -> ControlFitError:
    """The reason may come from a writer, which knows the file by its scratch path."""
    return ControlFitError(
        tr(
            "Cannot write {path}: {reason}. Check the folder and the free space, "
            "and that the format can hold the result.",
            path=path,
            reason=re.sub(_SCRATCH.pattern + r"[/\\]", "", str(reason)).strip().rstrip("."),
        )
    )


def in_use(path: object) -> ControlFitError:
    """For a file that the system will not let go of."""
    return ControlFitError(
        tr(
            "Cannot write {path}: it is open in QGIS or in another program. "
            "Please close it there, or choose another name.",
            path=path,
        )
    )


def overwrites_input(path: str) -> ControlFitError:
    """For an output that the run also reads."""
    return ControlFitError(
        tr(
            "The output {path} is also an input, which would be lost. Choose another file.",
            path=path,
        )
    )


def written_twice(path: str) -> ControlFitError:
    """For two outputs in one place."""
    return ControlFitError(tr("Two outputs are both set to {path}. Give each its own.", path=path))
