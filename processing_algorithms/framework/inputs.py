"""From a run's input parameters to the readers."""

from __future__ import annotations

from ..adapters.read.records import Records

__all__ = ["Records"]
