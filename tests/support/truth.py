"""Each model's equations, written out from the manual, to make control with a known answer."""

import numpy as np

MODELS = [
    "translation",
    "rigid",
    "similarity",
    "orthogonal",
    "affine",
    "projective",
    "polynomial2",
    "polynomial3",
    "similarity3d",
]
PLANE_MODELS = MODELS[:-1]
PARAMETER_COUNTS = dict(zip(MODELS, [2, 3, 4, 5, 6, 8, 12, 20, 7]))


def rotation_3d(omega, phi, kappa):
    """Rx Ry Rz, of angles in degrees."""
    (so, sp, sk), (co, cp, ck) = (f(np.radians([omega, phi, kappa])) for f in (np.sin, np.cos))
    about_x = np.array([[1, 0, 0], [0, co, -so], [0, so, co]])
    about_y = np.array([[cp, 0, sp], [0, 1, 0], [-sp, 0, cp]])
    return about_x @ about_y @ np.array([[ck, -sk, 0], [sk, ck, 0], [0, 0, 1]])


def true_map(model, points, degrees=25.0):
    """A transformation of this model, for points from 0 to 1000."""
    points = np.asarray(points, float)
    if model == "similarity3d":
        return 1.2 * points @ rotation_3d(10, -20, degrees).T + [5000, 7000, 300]
    x, y = points[:, 0], points[:, 1]
    u, v = {
        "translation": (x, y),
        "rigid": (x, y),
        "similarity": (1.2 * x, 1.2 * y),
        "orthogonal": (1.2 * x, 0.9 * y),
        "affine": (1.2 * x + 0.1 * y, 0.9 * y),
        "projective": (1.2 * x / (1 + 2e-4 * x + 1e-4 * y), 0.9 * y / (1 + 2e-4 * x + 1e-4 * y)),
        "polynomial2": (x + 4e-5 * x * y + 2e-5 * y * y, y - 3e-5 * x * x),
        "polynomial3": (x + 4e-5 * x * y + 2e-8 * y**3, y - 3e-8 * x * x * y),
    }[model]
    turn = 0 if model == "translation" else np.radians(degrees)
    cos, sin = np.cos(turn), np.sin(turn)
    return np.column_stack([cos * u - sin * v + 5000, sin * u + cos * v + 7000])


def control(model, seed=0, count=25, noise=0.02, degrees=25.0):
    random = np.random.default_rng(seed)
    source = random.uniform(0, 1000, (count, 3 if model == "similarity3d" else 2))
    return source, true_map(model, source, degrees) + random.normal(0, noise, source.shape)


def codes(result):
    return {notice.code for notice in result.notices if notice.warning}


def notice(result, code):
    return next(each.text for each in result.notices if each.code == code)


def rate(name, outcomes):
    share = float(np.mean(outcomes))
    print(f"\n{name}: {share:.1%} of {len(outcomes)}")
    return share
