"""Puts rows on pages, and those into a PDF with a numbered foot on each."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.PyQt.QtCore import QBuffer, QCoreApplication, QIODevice, QLocale, QMarginsF
from qgis.PyQt.QtGui import QFont, QFontInfo, QGuiApplication, QPageSize, QPainter, QPdfWriter

from ....solver.errors import ControlFitError
from ....solver.language import tr
from ....solver.monitor import checkpoint
from .typesetting import NOTE, Fonts, Row, Typesetter

_LEFT, _RIGHT, _TOP, _BOTTOM, _FOOT = 54.0, 40.0, 38.0, 50.0, 42.0  # with room to punch holes
_RESOLUTION = 1200
_LETTER_COUNTRIES = ("US", "CA", "MX", "PR", "PH", "CL", "CO", "VE", "CR", "GT", "PA")
_FEWEST_TOGETHER = 3  # rows of a block that start it on a page


class Pages:
    """Collects rows, each with its distance from the top of its page."""

    def __init__(self, setter: Typesetter, height: float) -> None:
        self.setter = setter
        self.filled: list[list[tuple[float, Row]]] = [[]]
        self._end, self._y = height - _BOTTOM, _TOP

    @property
    def room(self) -> float:
        """The height that is left on this page."""
        return self._end - self._y

    def add(self, rows: Sequence[Row], gap: float = 0.0, head: Row | None = None) -> None:
        """One block, a ``gap`` below the last. Its ``head`` starts it on every page."""
        if not rows:
            return
        heads = [] if head is None else [head]
        if gap + sum(row.height for row in (*heads, *rows[:_FEWEST_TOGETHER])) > self.room:
            self._carry_over()
        self._y += gap if self.filled[-1] else 0.0
        self._put(*heads, rows[0])
        for row in rows[1:]:
            if row.height > self.room:
                self.turn()
                self._put(*heads)
            self._put(row)

    def turn(self) -> None:
        """Go on at the top of a page."""
        checkpoint()
        if self.filled[-1]:
            self.filled.append([])
        self._y = _TOP

    def _carry_over(self) -> None:
        """Turn the page, and take along a heading that would end it."""
        page, carried = self.filled[-1], list[Row]()
        while page and page[-1][1].keep_with_next:
            carried.insert(0, page.pop()[1])
        self.turn()
        self._put(*carried)

    def _put(self, *rows: Row) -> None:
        for row in rows:
            self.filled[-1].append((self._y, row))
            self._y += row.height


def write_pages(lay_out: Callable[[Pages], None], name: str) -> bytes:
    """The PDF of what ``lay_out`` adds. Each page's foot has the ``name`` and its number."""
    _refuse_without_fonts()
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer, paper = QPdfWriter(buffer), _paper()
    writer.setPageSize(paper)
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    writer.setResolution(_RESOLUTION)
    writer.setTitle(name)
    writer.setCreator("ControlFit")
    size = paper.sizePoints()
    pages = Pages(Typesetter(Fonts(writer), _LEFT, size.width() - _LEFT - _RIGHT), size.height())
    lay_out(pages)
    filled, painter = [page for page in pages.filled if page], QPainter(writer)
    try:
        for number, page in enumerate(filled, 1):
            checkpoint()
            if number > 1:
                writer.newPage()
            foot = _foot(
                pages.setter, name, tr("Page {page} of {count}", page=number, count=len(filled))
            )
            for y, row in (*page, (size.height() - _FOOT, foot)):
                painter.resetTransform()
                painter.scale(_RESOLUTION / 72, _RESOLUTION / 72)
                painter.translate(0, y)
                row.paint(painter)
    finally:
        painter.end()
    return bytes(buffer.data())


def _paper() -> QPageSize:
    letter = QLocale.system().name().partition("_")[2] in _LETTER_COUNTRIES
    return QPageSize(QPageSize.PageSizeId.Letter if letter else QPageSize.PageSizeId.A4)


def _foot(setter: Typesetter, name: str, number: str) -> Row:
    first_line = setter.inset(0, setter.fonts.width(number, NOTE) + 20).lines(name, NOTE)[:1]
    text = Row.overlay([*first_line, *setter.lines(number, NOTE, flush_right=True)])
    return Row.stack([setter.rule("#c8ccd0"), Row(3), text])


def _refuse_without_fonts() -> None:
    """Qt would write blank pages without a font, and abort without a graphical application."""
    has_gui = isinstance(QCoreApplication.instance(), QGuiApplication)
    if not (has_gui and QFontInfo(QFont("Arial")).family()):
        raise ControlFitError(
            tr(
                "Qt finds no font here, so it cannot write a PDF. Give the report a name that ends "
                "in .html, or set QT_QPA_FONTDIR to a folder of fonts."
            )
        )
