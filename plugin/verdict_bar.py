"""A verdict or a warning in QGIS's message bar."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

from qgis.core import Qgis
from qgis.gui import QgsMessageBar, QgsMessageBarItem
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ..solver.language import tr

if TYPE_CHECKING:
    from ..solver.fitting.verdict import Verdict

_NAME = "controlfit_verdict"
_LEVELS = {
    "good": Qgis.MessageLevel.Success,
    "caution": Qgis.MessageLevel.Warning,
    "bad": Qgis.MessageLevel.Critical,
}


def show_verdict(bar: QgsMessageBar, verdict: Verdict, report_path: str) -> None:
    """It stays until it is closed, and replaces an earlier one that is no graver.

    So the last run of a batch cannot hide an earlier run's bad verdict.
    """
    rank = list(_LEVELS).index(verdict.grade)
    for earlier in bar.items():
        if earlier.objectName() == _NAME and earlier.property("rank") <= rank:
            bar.popWidget(earlier)
    item = _item(verdict.headline, _LEVELS[verdict.grade])
    if report_path:
        button = QPushButton(tr("Open the report"), item)  # setWidget does not take ownership
        button.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(report_path)))
        item.setWidget(button)
    item.setToolTip(f"<p>{escape(verdict.headline)}</p><p>{escape(verdict.advice)}</p>")
    item.setObjectName(_NAME)
    item.setProperty("rank", rank)
    bar.pushItem(item)


def show_warning(bar: QgsMessageBar, text: str) -> None:
    """It stays until it is closed."""
    bar.pushItem(_item(text, Qgis.MessageLevel.Warning))


def _item(text: str, level: Qgis.MessageLevel) -> QgsMessageBarItem:
    item = QgsMessageBarItem("ControlFit", escape(text, quote=False), level, 0)
    item.setToolTip(f"<p>{escape(text)}</p>")
    return item
