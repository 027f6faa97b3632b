"""What examples/site was made from."""

import numpy as np

DRAWN = {
    "101": (1000, 500),
    "102": (1121.7, 509.5),
    "103": (1126.3, 571.8),
    "104": (1109.9, 634.6),
    "105": (994.2, 618.3),
    "106": (1039.2, 572),
    "107": (1070.4, 612.8),
    "108": (1077.5, 544.9),
    "109": (1011.4, 533.5),
    "110": (1091.6, 564.2),
}


def in_place(points):
    """Where points (n, 2) of the drawing belong. The survey has 8 mm of noise about that."""
    x, y = np.asarray(points, float)[:, :2].T
    placed = (x - 1000 + 1j * (y - 500)) * np.exp(1j * np.radians(27.5)) + 174200 + 212100j
    return np.column_stack([placed.real, placed.imag])
