"""Small survey jobs with a known answer: a similarity in plan, and a shift in height."""

import numpy as np

SQUARE = np.array([[0, 0], [200, 0], [200, 200], [0, 200]], float)
NOISE = 0.01
# What a user says of the control's quality.
STATED = {
    "sigmas": {"target_sigma": NOISE},
    "tolerance": {"tolerance": 0.05},
    "neither": {},
}


def on_the_ground(source, scale=1.0):
    source = np.asarray(source, float)
    plan = (source[:, 0] + 1j * source[:, 1]) * scale * np.exp(0.5j) + (500_000 + 4_400_000j)
    return np.column_stack([plan.real, plan.imag, source[:, 2:] * scale + 1500])


def surveyed(source, random, noise=NOISE, scale=1.0):
    exact = on_the_ground(source, scale)
    return exact + random.normal(0, noise, exact.shape)


def scattered(random, count, heights=False):
    """Over 200 m, with 10 m of relief."""
    return random.uniform(0, [200, 200, 10], (count, 3))[:, : 2 + heights]


def sideways(random, size):
    """An error of this size, in any direction in plan."""
    angle = random.uniform(0, 2 * np.pi)
    return size * np.array([np.cos(angle), np.sin(angle)])


def stated(kind, height="keep"):
    options = {**STATED[kind], "height": height}
    if kind == "tolerance" and height != "keep":
        options["height_tolerance"] = options["tolerance"]
    return options
