"""The old way to a layer output, for the adapters that still take a Run."""

from ...framework.destination import Destination

__all__ = ["Destination"]
