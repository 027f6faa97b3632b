"""From a run's destination parameters to the writers."""

from __future__ import annotations

from ..adapters.write.control_table import write_control
from ..adapters.write.destination import Destination
from ..adapters.write.text_outputs import text_outputs

__all__ = ["Destination", "text_outputs", "write_control"]
