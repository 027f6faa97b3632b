"""What reading control and reading points share: both take a file or a layer."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Mapping
from typing import Union

from qgis.core import QgsProcessingFeedback, QgsVectorLayer

from ....solver.monitor import cancellable
from ....solver.notices import Notice
from ....solver.reading.columns import ColumnGuess
from ....solver.reading.pair_columns import meanings_of
from .faithful import faithful_source
from .records import Records, text_of

FileOrLayer = Union[str, "os.PathLike[str]", QgsVectorLayer]


def records_of(layer: QgsVectorLayer) -> Records:
    """Every row that the layer's filter lets through, with what was noticed in ``notices``."""
    notices: list[Notice] = []
    records = Records(faithful_source(layer, notices))
    records.notices[:0] = notices
    return records


def guess_of(records: Records, indices: Mapping[str, int]) -> ColumnGuess:
    """A layer's fields and first rows, with the meanings that stand at these indices."""
    sample = [list(map(text_of, feature.attributes())) for feature in records.features[:5]]
    return ColumnGuess(records.names, meanings_of(indices, len(records.names)), sample)


def cancelled_by(feedback: QgsProcessingFeedback | None) -> contextlib.AbstractContextManager[None]:
    """A block that stops when the feedback is cancelled."""
    return contextlib.nullcontext() if feedback is None else cancellable(feedback.isCanceled)
