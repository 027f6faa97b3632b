"""Bytes to lines."""

from __future__ import annotations

import codecs
import locale
import os
import re
from typing import NamedTuple

from ..control import MAX_POINTS, refuse_too_many
from ..errors import ControlFitError
from ..language import quoted, tr

MAX_MEGABYTES = 200
MAX_LINE = 100_000  # characters
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\x1a]")


class Text(NamedTuple):
    """``guessed_encoding`` names the code page, where the file does not show which it is."""

    lines: list[str]
    guessed_encoding: str | None


def read_bytes(path: str | os.PathLike[str], megabytes: int = MAX_MEGABYTES) -> bytes:
    """The file's content. A file beyond the limit is refused unread."""
    limit = megabytes * 1_000_000
    try:
        with open(path, "rb") as file:
            size = os.fstat(file.fileno()).st_size  # 0 for a pipe
            data = b"" if size > limit else file.read((size or limit) + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise ControlFitError(
            tr("Cannot read {path}: {reason}.", path=path, reason=reason)
        ) from None
    if max(size, len(data)) > limit:
        raise ControlFitError(
            tr("{path} is larger than the limit of {limit} MB.", path=path, limit=megabytes)
        )
    return data


def decode(data: bytes, encoding: str | None = None) -> Text:
    """A byte-order mark decides; else ``encoding``; else UTF-8; else the Windows code page."""
    known = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    known = known or encoding or _unmarked_utf16(data)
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
    text = _INVISIBLE.sub("", text).rstrip("\0")
    if "\0" in text:
        raise _not_text()
    if max(text.count("\n"), text.count("\r") // 2) > 2 * MAX_POINTS + 100:
        refuse_too_many(MAX_POINTS + 1)
    lines = re.split("\r\r?\n|[\r\n\x85\u2028\u2029]", text)
    if max(map(len, lines)) > MAX_LINE:
        line = next(number for number, line in enumerate(lines, 1) if len(line) > MAX_LINE)
        raise ControlFitError(
            tr(
                "Line {line} is longer than the limit of {limit} characters.",
                line=line,
                limit=MAX_LINE,
            )
        )
    return Text(lines, guessed)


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
