"""The solver's notices, into a feedback."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsProcessingFeedback

from ...solver.notices import Notice


def tell(feedback: QgsProcessingFeedback, notices: Iterable[Notice]) -> None:
    for notice in notices:
        (feedback.pushWarning if notice.warning else feedback.pushInfo)(notice.text)
