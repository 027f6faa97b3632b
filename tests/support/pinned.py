"""A second adjustment, slow and plain, written from the manual's formulas and nothing else.

It works in the parameters that users read, with full matrices, real refits and scipy's
distributions, so it shares no shortcut with the solver.
"""

from functools import cached_property

import numpy as np
import pytest
from scipy import optimize, stats

from support.truth import control

PARAMETERS = {
    "translation": {"tx": 0, "ty": 0},
    "rigid": {"tx": 0, "ty": 0, "rotation": 20},
    "similarity": {"a": 1, "b": 0, "tx": 0, "ty": 0},
    "orthogonal": {"tx": 0, "ty": 0, "scale_x": 1, "scale_y": 1, "rotation": 20},
    "affine": dict(zip("abcdef", [1, 0, 0, 0, 1, 0])),
    "projective": dict(zip("abcdefgh", [1, -0.4, 5000, 0.5, 0.8, 7000, 0, 0])),
    **{
        f"polynomial{degree}": {
            f"{letter}{order - j}{j}": 0
            for letter in "ab"
            for order in range(degree + 1)
            for j in range(order + 1)
        }
        for degree in (2, 3)
    },
    "similarity3d": {"tx": 0, "ty": 0, "tz": 0, "scale": 1, "omega": 5, "phi": -15, "kappa": 20},
    "height_shift": {"tz": 0},
    "height_plane": {"slope_x": 0, "slope_y": 0, "tz": 0},
}


def turned(degrees, x, y):
    cos, sin = np.cos(degrees * np.pi / 180), np.sin(degrees * np.pi / 180)
    return x * cos - y * sin, x * sin + y * cos


def equations(model, p, points, scale, centre):
    x, y = points[:, 0], points[:, 1]
    if model == "translation":
        return scale * x + p["tx"], scale * y + p["ty"]
    if model in ("rigid", "orthogonal"):
        x, y = turned(p["rotation"], x * p.get("scale_x", scale), y * p.get("scale_y", scale))
        return x + p["tx"], y + p["ty"]
    if model == "similarity":
        return p["a"] * x - p["b"] * y + p["tx"], p["b"] * x + p["a"] * y + p["ty"]
    if model in ("affine", "projective"):
        depth = p.get("g", 0) * x + p.get("h", 0) * y + 1
        return [(p[i] * x + p[j] * y + p[k]) / depth for i, j, k in ("abc", "def")]
    if model == "similarity3d":
        x, y = turned(p["kappa"], x, y)
        z, x = turned(p["phi"], points[:, 2], x)
        y, z = turned(p["omega"], y, z)
        return p["scale"] * x + p["tx"], p["scale"] * y + p["ty"], p["scale"] * z + p["tz"]
    if model.startswith("height"):
        return [p.get("slope_x", 0) * x + p.get("slope_y", 0) * y + p["tz"]]
    x, y = x - centre[0], y - centre[1]
    return [
        sum(p[name] * x ** int(name[1]) * y ** int(name[2]) for name in p if name[0] == letter)
        for letter in "ab"
    ]


def slopes(function, at):
    """Derivatives by an imaginary step, along a new last axis."""
    return np.stack([function(at + step).imag / 1e-40 for step in 1e-40j * np.eye(len(at))], -1)


def near(value, rel=1e-6):
    return pytest.approx(value, rel=rel, abs=1e-300)


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))


def norms(vectors):
    return np.linalg.norm(vectors, axis=-1)


class Adjustment:
    """``variance`` and ``source_variance`` broadcast to (n, d), and hold the weights already."""

    def __init__(self, model, source, target, variance=1.0, source_variance=None, scale=1.0):
        self.model, self.source, self.target, self.scale = model, source, target, scale
        self.variance = np.broadcast_to(variance, target.shape)
        self.names, self.centre = list(PARAMETERS[model]), source.mean(axis=0)
        self.count, self.axes = target.shape
        self.dof, size = target.size - len(self.names), len(self.names)
        unknowns = np.array(list(PARAMETERS[model].values()), float)
        if source_variance is not None:  # then the true source points are unknowns too
            unknowns = np.append(unknowns, source)

        def corrections(unknowns):
            if source_variance is None:
                return ((self.image(source, unknowns) - target) / self.variance**0.5).ravel()
            true = unknowns[size:].reshape(source.shape)
            of_target = (self.image(true, unknowns[:size]) - target) / self.variance**0.5
            return np.append(of_target, (true - source) / source_variance**0.5)

        for _ in range(40):
            design, before = slopes(corrections, unknowns), corrections(unknowns)
            sizes = norms(design.T)
            step = np.linalg.lstsq(design / sizes, -before, rcond=None)[0] / sizes
            unknowns = unknowns + step
            if norms(design @ step) < 1e-8 * (norms(before) + 1e-2):
                break
        else:
            raise AssertionError("the plain adjustment did not settle")
        inverse = np.linalg.pinv(design / sizes) / sizes[:, None]
        self.values, self.cofactors = unknowns[:size], (inverse @ inverse.T)[:size, :size]
        self.omega = float(np.sum(corrections(unknowns) ** 2))
        self.sigma0 = (self.omega / self.dof) ** 0.5 if self.dof else np.nan
        self.residuals = self.image(source) - target
        self.distances = norms(self.residuals)

    def image(self, points, values=None):
        named = dict(zip(self.names, self.values if values is None else values))
        return np.column_stack(equations(self.model, named, points, self.scale, self.centre))

    def point_cofactors(self, points):
        design = slopes(lambda values: self.image(points, values), self.values)
        return design @ self.cofactors @ design.swapaxes(1, 2)

    def covariance(self, points):
        return self.sigma0**2 * self.point_cofactors(points)

    def inverse_covariance(self, points):
        """Of the source points themselves, when they are found from their images."""
        gradient = slopes(lambda step: self.image(points + step), np.zeros(points.shape[1]))
        back = np.linalg.inv(gradient)
        return back @ self.covariance(points) @ back.swapaxes(1, 2)

    def ellipses(self, points):
        """Semi-major axis, semi-minor axis and azimuth, by the textbook's closed form."""
        covariance = self.covariance(points)
        east, north, both = covariance[:, 0, 0], covariance[:, 1, 1], covariance[:, 0, 1]
        mean, reach = (east + north) / 2, np.hypot((north - east) / 2, both)
        azimuth = np.degrees(np.arctan2(2 * both, north - east)) / 2 % 180
        return np.sqrt(mean + reach), np.sqrt(mean - reach), azimuth

    def derived(self, values):
        """The parameters, with the scales and angles that follow from them."""
        p = dict(zip(self.names, values))
        if self.model == "similarity":
            p.update(scale=np.sqrt(p["a"] ** 2 + p["b"] ** 2), rotation=direction(p["a"], p["b"]))
        if self.model == "affine":
            p["scale_x"] = np.sqrt(p["a"] ** 2 + p["d"] ** 2)
            p["scale_y"] = np.sqrt(p["b"] ** 2 + p["e"] ** 2)
            p["rotation"] = direction(p["a"], p["d"])
            p["non_orthogonality"] = direction(p["e"], -p["b"]) - p["rotation"]
        return p

    def parameters(self, unit_ratio=1.0):
        """Each name's value, sigma, t and p-value."""
        design = slopes(lambda at: np.array(list(self.derived(at).values())), self.values)
        sigmas = self.sigma0 * np.sqrt(np.diag(design @ self.cofactors @ design.T))
        found = {}
        for (name, value), sigma in zip(self.derived(self.values).items(), sigmas):
            t = (value - unit_ratio * name.startswith("scale")) / sigma
            found[name] = value, sigma, t, 2 * stats.t.sf(abs(t), self.dof)
        return found

    @cached_property
    def refits(self):
        """The adjustment without each point in turn."""
        keep = ~np.eye(self.count, dtype=bool)
        return [
            Adjustment(
                self.model, self.source[k], self.target[k], self.variance[k], None, self.scale
            )
            for k in keep
        ]

    @cached_property
    def loo_distances(self):
        images = [refit.image(self.source[[row]])[0] for row, refit in enumerate(self.refits)]
        return norms(images - self.target)

    @cached_property
    def p_values(self):
        rests, dof = np.array([refit.omega for refit in self.refits]), self.dof - self.axes
        return stats.f.sf((self.omega - rests) / self.axes / (rests / dof), self.axes, dof)

    @cached_property
    def redundancy(self):
        leverage = np.einsum("nii->ni", self.point_cofactors(self.source)) / self.variance
        return 1 - leverage.mean(axis=1)

    @cached_property
    def standard_errors(self):
        return self.sigma0 * np.sqrt(self.variance.mean(axis=1))

    @cached_property
    def miss_sigmas(self):
        """Of each point's miss in a fit without it, in the worst direction, at a sigma0 of 1."""
        cofactors = [
            refit.point_cofactors(self.source[[row]])[0] + np.diag(self.variance[row])
            for row, refit in enumerate(self.refits)
        ]
        return np.sqrt(np.linalg.eigvalsh(cofactors)[:, -1])

    def level(self, confidence=0.95):
        return 1 - confidence ** (1 / self.count)

    def detectable(self, confidence=0.95, by_sigmas=False):
        """What the F-test finds four times in five; or Baarda's test, which trusts the sigmas."""
        dofs = [self.axes] if by_sigmas else [self.axes, self.dof - self.axes]
        central, shifted = (stats.chi2, stats.ncx2) if by_sigmas else (stats.f, stats.ncf)
        limit = central.isf(self.level(confidence) / (4 if by_sigmas else 1), *dofs)
        shift = optimize.brentq(lambda shift: shifted.sf(limit, *dofs, shift) - 0.8, 1, 1000)
        return shift**0.5 * self.miss_sigmas * (1 if by_sigmas else self.sigma0)


def direction(x, y):
    """In degrees, of a vector with x above zero."""
    return np.arctan(y / x) * 180 / np.pi


def weighted_job(model, count=14, seed=5):
    """Clean control with uneven weights, and its adjustment."""
    source, target = control(model, seed, count)
    weights = np.random.default_rng(seed).uniform(0.5, 2, count)
    return source, target, weights, Adjustment(model, source, target, 1 / weights[:, None])


def height_job(count=12, seed=2):
    """A similarity in plan with 2 cm of noise; heights with a shift, a tilt and 3 cm of noise."""
    source, target = control("similarity", seed, count)
    random = np.random.default_rng(seed + 100)
    low = random.uniform(100, 140, count)
    high = low - 61.2 + source @ [2e-4, 1e-5] + random.normal(0, 0.03, count)
    return np.column_stack([source, low]), np.column_stack([target, high])


def inverse_distance(nodes, values, points):
    """Shepard's mean, with weights of one over the squared distance."""
    weights = 1 / norms(points[:, None] - nodes) ** 2
    return weights @ values / weights.sum(axis=1, keepdims=True)


def agrees(text, value):
    """Whether a figure in a text is the value, to the digits that it shows."""
    figure = text.split()[0].rstrip(",;:").rstrip(".")
    if figure == "<":
        return value < float(text.split()[1])
    if "°" in figure:
        degrees, minutes, seconds = figure.lstrip("-").translate({176: 32, 39: 32, 34: 32}).split()
        whole = 3600 * int(degrees) + 60 * int(minutes)
        return agrees(seconds, (-3600 if figure[0] == "-" else 3600) * value - whole)
    digits, _, power = figure.partition("e")
    last_digit = 10.0 ** (int(power or 0) - len(digits.partition(".")[2]))
    return abs(float(figure) - value) <= 0.51 * last_digit
