"""Bytes to lines."""

from __future__ import annotations

import codecs
import locale
import os
import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from ..errors import ControlFitError
from ..language import quoted, tr
from ..monitor import checkpoint

MAX_MEGABYTES = 200
MAX_LINE = 100_000  # characters
_START = 16_384  # bytes
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\x1a]")


Line = tuple[int, str]  # with its number


class Text(NamedTuple):
    """``guessed_encoding`` names the code page, where the file does not show which it is."""

    content: str  # with \n for every line end
    guessed_encoding: str | None

    def lines(self) -> Iterator[Line]:
        """One by one, since a list of them would take three times the memory."""
        number, start = 1, 0
        while start < len(self.content):
            checkpoint()
            end = self.content.find("\n", start + MAX_LINE)
            end = len(self.content) if end < 0 else end
            lines = self.content[start:end].split("\n")
            if max(map(len, lines)) > MAX_LINE:
                raise ControlFitError(
                    tr(
                        "Line {line} is longer than the limit of {limit} characters.",
                        line=number + lines.index(max(lines, key=len)),
                        limit=MAX_LINE,
                    )
                )
            yield from enumerate(lines, number)
            number, start = number + len(lines), end + 1


class File:
    """A user's file, of which a format needs only the ``start`` to know whether it is its own."""

    def __init__(self, path: str | os.PathLike[str], encoding: str | None = None) -> None:
        self.path, self.encoding = os.fspath(path), encoding
        self.suffix = os.path.splitext(self.path)[1].lower()
        # A pipe can be read only once.
        self._piped = None if os.path.isfile(path) else read_bytes(path)
        self.start = _read(path, _START) if self._piped is None else self._piped[:_START]

    @property
    def is_binary(self) -> bool:
        """Whether it is no text in any encoding."""
        return b"\0" in self.start and not (
            _marked(self.start) or "".join(self.first_lines).replace("\t", " ").isprintable()
        )

    @cached_property
    def first_lines(self) -> list[str]:
        """Those of the start that are not blank, trimmed, and right at least in their ASCII."""
        text = self.start.decode(
            _marked(self.start) or _unmarked_utf16(self.start) or "latin-1", "ignore"
        )
        lines = re.split(r"[\r\n]+", _INVISIBLE.sub("", text))
        whole = lines if len(self.start) < _START else lines[:-1] or lines
        return list(filter(None, map(str.strip, whole)))

    def text(self) -> Text:
        """The whole file."""
        return decode(read_bytes(self.path) if self._piped is None else self._piped, self.encoding)


def read_bytes(path: str | os.PathLike[str], megabytes: int = MAX_MEGABYTES) -> bytes:
    """The file's content. A file beyond the limit is refused unread."""
    limit = megabytes * 1_000_000
    size = os.path.getsize(path) if os.path.isfile(path) else 0
    data = b"" if size > limit else _read(path, (size or limit) + 1)
    if max(size, len(data)) > limit:
        raise ControlFitError(
            tr("{path} is larger than the limit of {limit} MB.", path=path, limit=megabytes)
        )
    return data


def _read(path: str | os.PathLike[str], most: int) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(most)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise ControlFitError(
            tr("Cannot read {path}: {reason}.", path=path, reason=reason)
        ) from None


def decode(data: bytes, encoding: str | None = None) -> Text:
    """A byte-order mark decides; else ``encoding``; else UTF-8; else the Windows code page."""
    known = _marked(data) or encoding or _unmarked_utf16(data)
    guessed = None
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF", b"SQLite format")):
        raise _not_text()
    try:
        text = data.decode(known or "utf-8")
    except LookupError:
        raise ControlFitError(tr("There is no encoding {name}.", name=quoted(str(known)))) from None
    except UnicodeError as error:
        if known:
            raise ControlFitError(
                tr(
                    "Line {line} is not valid {encoding}. Save the file again, or set the "
                    "encoding (ENCODING, --encoding).",
                    line=data.count(b"\n", 0, getattr(error, "start", 0)) + 1,
                    encoding=known,
                )
            ) from None
        system = locale.getpreferredencoding(False).lower()
        guessed = system if re.fullmatch(r"cp\d{3,4}", system) else "cp1252"
        text = _mostly_utf8(data, guessed) or data.decode(guessed, errors="replace")
    del data
    text = _INVISIBLE.sub("", text).rstrip("\0")
    if "\0" in text:
        raise _not_text()
    for ending in ("\r\r\n", "\r\n", *"\r\x85\u2028\u2029"):
        text = text.replace(ending, "\n")
    return Text(text, guessed)


def _marked(data: bytes) -> str | None:
    return next((name for mark, name in _MARKS if data.startswith(mark)), None)


def _mostly_utf8(data: bytes, code_page: str) -> str | None:
    """UTF-8 into which a few letters of a code page were pasted."""
    text = data.decode("utf-8", "surrogateescape")
    strays = re.compile("[\udc80-\udcff]")
    if 4 * len(strays.findall(text)) > len(text) - len(text.encode("ascii", "ignore")):
        return None
    return strays.sub(lambda m: bytes([ord(m[0]) & 255]).decode(code_page, "replace"), text)


def _unmarked_utf16(data: bytes) -> str | None:
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 > min(even, odd) * 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _not_text() -> ControlFitError:
    return ControlFitError(tr("This is not a text file. Save it as CSV or plain text."))
