"""The verdict, the key figures, and the warnings, which lead to their points."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtCore import QSize, Qt, QUrl
from qgis.PyQt.QtWidgets import QFrame, QLabel, QTextBrowser, QVBoxLayout, QWidget

from ....solver.api import FitResult
from ....solver.digits import length
from ....solver.language import tr, translatable
from ....solver.models import model_named
from ....solver.notices import Notice
from ....solver.report.summary import angle_text, scale_text
from ..session import Session

# White letters show on these in any theme.
_GRADES = {
    "good": (translatable("Good"), "#00704f"),
    "caution": (translatable("Caution"), "#8a5a00"),
    "bad": (translatable("Bad"), "#b23a00"),
    "": (translatable("No fit"), "#5f6670"),
}


class _Details(QTextBrowser):
    """It asks for little room, so that the verdict and the figures are never cut off."""

    def sizeHint(self) -> QSize:
        return QSize(100, 2 * self.fontMetrics().height() + 8)

    minimumSizeHint = sizeHint


class VerdictBox(QWidget):
    """``grade`` is the one that is shown; it is empty without a fit."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self.grade = session, ""
        self._notices: list[Notice] = []
        self.headline, self.figures, self.details = QLabel(), QLabel(), _Details()
        for label in (self.headline, self.figures):
            label.setWordWrap(True)
            label.setTextFormat(Qt.TextFormat.RichText)
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.details.setOpenLinks(False)
        self.details.setFrameShape(QFrame.Shape.NoFrame)
        self.details.setAccessibleName(tr("Warnings"))
        self.details.anchorClicked.connect(self._show_points)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        for widget, stretch in ((self.headline, 0), (self.figures, 0), (self.details, 1)):
            layout.addWidget(widget, stretch)
        session.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        session, result = self._session, self._session.outcome.result
        self._notices = sorted(result.notices, key=lambda each: -each.severity) if result else []
        if result is not None:
            self.grade, headline, advice = result.verdict
            lines = [escape(advice), *map(self._line, range(len(self._notices)))]
            lines.append(escape(result.accuracy.sentence))
        else:
            self.grade, (headline, *lines) = "", self._why_not().splitlines()
            lines = list(map(escape, lines))
        word, colour = _GRADES["bad" if session.outcome.error else self.grade]
        word = _GRADES[self.grade][0]
        self.headline.setText(f"<b>{escape(tr(word))}:</b> {escape(headline)}")
        self.headline.setStyleSheet(
            f"QLabel {{ background: {colour}; color: white; padding: 4px }}"
        )
        self.figures.setText(_figures(result) if result else "")
        self.figures.setToolTip(f"<pre>{escape(session.outcome.summary)}</pre>" if result else "")
        self.figures.setVisible(result is not None)
        self.details.setHtml("".join(f'<p style="margin: 0 0 3px">{line}</p>' for line in lines))

    def _why_not(self) -> str:
        session = self._session
        if session.background.is_running("fit"):
            return tr("Fitting…")
        needed = model_named(session.state.options.model).minimum_points
        return session.outcome.error or tr("Pairs needed for this model: {count}", count=needed)

    def _line(self, place: int) -> str:
        notice = self._notices[place]
        text = f"⚠ {escape(notice.text)}" if notice.warning else escape(notice.text)
        if not notice.points:
            return text
        colour = self.details.palette().text().color().name()  # a link's blue is lost in the dark
        return f'<a href="#{place}" style="color: {colour}">{text}</a>'

    def _show_points(self, link: QUrl) -> None:
        points = set(self._notices[int(link.fragment())].points)
        ids = self._session.state.control.ids
        self._session.select([row for row, name in enumerate(ids) if name in points])


def _figures(result: FitResult) -> str:
    figures = {tr("RMSE"): length(result.rmse, result.unit)}
    if result.height_rmse is not None:
        figures[tr("in height")] = length(result.height_rmse, result.height_unit)
    found = result.parameters
    if result.scale is not None:
        sigma = found.get("scale", found.get("scale_x"))
        figures[tr("Scale")] = scale_text(
            result.scale, sigma and sigma.sigma, result.problem.unit_ratio
        )
    if "rotation" in found:
        figures[tr("Rotation")] = angle_text(
            found["rotation"].value or 0.0, found["rotation"].sigma
        )
    cells = (f"{escape(name)} <b>{escape(text)}</b>" for name, text in figures.items())
    return " &nbsp; ".join(cell.replace(" ", "&nbsp;") for cell in cells)
