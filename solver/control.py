"""The control set: pairs of points, as every reader delivers them and every fit takes them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, read_only
from .errors import ControlFitError
from .language import listing, quoted, tr
from .notices import Notice

CONTROL, CHECK, OFF, REJECTED = "control", "check", "off", "rejected"
HORIZONTAL, VERTICAL = "horizontal", "vertical"
ROLES = (CONTROL, HORIZONTAL, VERTICAL, CHECK, OFF)
MAX_POINTS = 1_000_000
MAX_COORDINATE = 1e15

SOURCE_COLUMNS = ("source_x", "source_y", "source_z")
TARGET_COLUMNS = ("target_x", "target_y", "target_z")
TARGET_SIGMA_COLUMNS = ("sigma_x", "sigma_y", "sigma_z")
SOURCE_SIGMA_COLUMNS = ("src_sig_x", "src_sig_y", "src_sig_z")
NUMBER_COLUMNS = (
    *SOURCE_COLUMNS,
    *TARGET_COLUMNS,
    "weight",
    *TARGET_SIGMA_COLUMNS,
    *SOURCE_SIGMA_COLUMNS,
)
STANDARD_COLUMNS = ("id", *NUMBER_COLUMNS, "role", "source_crs", "target_crs")
_ARRAYS = ("source", "target", "weights", "target_sigma", "source_sigma", "roles")


@dataclass(frozen=True, eq=False)
class ControlSet:
    """Points known in two coordinate systems. Build one with ``of``, or with ``read_control``.

    Attributes:
        ids: The n names.
        source: Coordinates (n, 3): east or longitude, north or latitude, height. NaN is unknown.
        target: Where they belong (n, 3), likewise.
        weights: (n,). A weight w divides the variance by w; 0 makes a check point.
        target_sigma: Standard deviations (n, 3) in the side's unit, metres for degrees; or NaN.
        source_sigma: The same for the source.
        roles: (n,) of "control", "horizontal" (plan alone), "vertical" (height alone), "check"
            (judged but not fitted) and "off" (neither).
        source_crs: Any text that PROJ reads, or None.
        target_crs: Likewise.
        notices: What was noticed while reading.
        descriptions: A text for each point, or none at all.

    Example:
        >>> from controlfit_solver import ControlSet
        >>> control = ControlSet.of([[0, 0], [9, 0]], [[5, 5], [5, 14]], ids=["A", "B"])
        >>> control.switching_off(["B"]).roles.tolist()
        ['control', 'off']
    """

    ids: tuple[str, ...]
    source: Array
    target: Array
    weights: Array
    target_sigma: Array
    source_sigma: Array
    roles: Array
    source_crs: str | None = None
    target_crs: str | None = None
    notices: tuple[Notice, ...] = ()
    descriptions: tuple[str, ...] = ()

    @classmethod
    def of(
        cls,
        source: ArrayLike,
        target: ArrayLike,
        *,
        ids: Iterable[object] | None = None,
        weights: ArrayLike | None = None,
        target_sigma: ArrayLike | None = None,
        source_sigma: ArrayLike | None = None,
        roles: Iterable[str | None] | None = None,
        source_crs: str | None = None,
        target_crs: str | None = None,
        notices: Iterable[Notice] = (),
        descriptions: Iterable[str | None] | None = None,
    ) -> ControlSet:
        """Take (n, 2) or (n, 3) coordinates; the rest is as in the class's attributes.

        Ids count from 1 where none are given. A weight is one number, or one a point. A sigma is
        one number, one a point, or an (n, d) or (1, d) array of one an axis.
        """
        source, target = _coordinates(source, "source"), _coordinates(target, "target")
        count = len(source)
        refuse_too_many(count)
        names = tuple(map(str, range(1, count + 1) if ids is None else ids))
        role_texts = None if roles is None else list(roles)
        notes = None if descriptions is None else tuple(str(each or "") for each in descriptions)
        for name, values in (
            ("target", target),
            ("ids", names),
            ("roles", role_texts),
            ("descriptions", notes),
        ):
            if values is not None and len(values) != count:
                raise _shape_error(name, count)
        notices = [
            *notices,
            *_ambiguous_sigma(target_sigma, target, "target_sigma"),
            *_ambiguous_sigma(source_sigma, source, "source_sigma"),
        ]
        return cls(
            names,
            source,
            target,
            _broadcast(1.0 if weights is None else weights, (count,), "weights"),
            _sigmas(target_sigma, count, "target_sigma"),
            _sigmas(source_sigma, count, "source_sigma"),
            np.full(count, CONTROL, "U10") if role_texts is None else _roles(role_texts, names),
            source_crs or None,
            target_crs or None,
            tuple(notices),
            notes if notes and any(notes) else (),
        )

    @classmethod
    def from_columns(cls, columns: dict[str, Any], notices: Iterable[Notice] = ()) -> ControlSet:
        """Take standard columns. Only the four plane coordinates are needed."""
        unknown = np.full(len(columns["source_x"]), np.nan)

        def block(names: Sequence[str]) -> Array:
            return np.column_stack([columns.get(name, unknown) for name in names])

        ids = columns.get("id")
        return cls.of(
            block(SOURCE_COLUMNS),
            block(TARGET_COLUMNS),
            ids=None if ids is None else [name or row for row, name in enumerate(ids, 1)],
            weights=columns.get("weight"),
            target_sigma=block(TARGET_SIGMA_COLUMNS),
            source_sigma=block(SOURCE_SIGMA_COLUMNS),
            roles=columns.get("role"),
            source_crs=_one_crs(columns.get("source_crs", ()), "source_crs"),
            target_crs=_one_crs(columns.get("target_crs", ()), "target_crs"),
            notices=notices,
            descriptions=columns.get("description"),
        )

    def columns(self) -> dict[str, Any]:
        """The standard columns, in their standard order."""
        numbers = np.column_stack(
            [self.source, self.target, self.weights, self.target_sigma, self.source_sigma]
        )
        return {
            "id": self.ids,
            **dict(zip(NUMBER_COLUMNS, numbers.T)),
            "role": self.roles,
            "source_crs": [self.source_crs] * len(self),
            "target_crs": [self.target_crs] * len(self),
        }

    def __repr__(self) -> str:
        return f"<ControlSet of {len(self)} points>"

    def __len__(self) -> int:
        return len(self.ids)

    def names(self, which: Any) -> str:
        """The ids of the points that a mask or a list of rows picks, for a message."""
        return listing(self.ids_of(which))

    def ids_of(self, which: Any) -> tuple[str, ...]:
        """The ids of the points that a mask or a list of rows picks."""
        rows = np.asarray(which)
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        return tuple(self.ids[row] for row in rows)

    def all_names(self, which: Array) -> str:
        """The same, never cut short: every point that leaves a fit is named."""
        return ", ".join(self.ids[row] for row in np.flatnonzero(which))

    def refuse(self, faulty: Array, message: str) -> None:
        """Raise ControlFitError if a mask picks any point, with their ids as {points}."""
        if faulty.any():
            raise ControlFitError(message.format(points=self.names(faulty)))

    def frozen(self) -> ControlSet:
        """A copy with arrays of its own, which cannot be written to."""
        copies: dict[str, Any] = {name: read_only(getattr(self, name).copy()) for name in _ARRAYS}
        return replace(self, **copies)

    def subset(self, keep: Array) -> ControlSet:
        """The points where ``keep`` is true."""
        ids = tuple(name for name, kept in zip(self.ids, keep) if kept)
        notes = tuple(note for note, kept in zip(self.descriptions, keep) if kept)
        return replace(
            self,
            ids=ids,
            descriptions=notes,
            **{name: getattr(self, name)[keep] for name in _ARRAYS},
        )

    def with_role(self, which: Array, role: str) -> ControlSet:
        """A copy in which the points that ``which`` picks have this role."""
        roles = self.roles.copy()
        roles[which] = role
        return replace(self, roles=roles)

    def noting(self, *notices: Notice) -> ControlSet:
        """A copy that carries these notices too."""
        return replace(self, notices=self.notices + notices)

    def paired(self) -> ControlSet:
        """A copy without the rows that have no target at all, which a notice names."""
        lacking = ~self.has_target_plan & ~self.has_heights
        if not lacking.any():
            return self
        text = tr("Left out, for want of a target: {points}.", points=self.all_names(lacking))
        return self.subset(~lacking).noting(Notice("no_target", text, points=self.ids_of(lacking)))

    def excluding(self, ids: Iterable[str]) -> ControlSet:
        """A copy in which these points are check points: judged, but not fitted."""
        unknown = tr("There is no point {id} to exclude. The ids are: {ids}.")
        picked = self._rows_named(ids, unknown)
        return self.with_role(picked & (self.roles != OFF), CHECK) if picked.any() else self

    def switching_off(self, ids: Iterable[str]) -> ControlSet:
        """A copy in which these points are off: neither fitted nor judged."""
        unknown = tr("There is no point {id} to switch off. The ids are: {ids}.")
        picked = self._rows_named(ids, unknown)
        return self.with_role(picked, OFF) if picked.any() else self

    def _rows_named(self, ids: Iterable[str], unknown: str) -> Array:
        wanted, picked = id_list(ids), np.zeros(len(self), bool)
        if not wanted:
            return picked
        exact = np.array([name.strip() for name in self.ids])
        folded = np.array([name.casefold() for name in exact])
        for name in wanted:
            found = exact == name if (exact == name).any() else folded == name.casefold()
            if not found.any():
                raise ControlFitError(unknown.format(id=quoted(name), ids=listing(self.ids)))
            picked |= found
        return picked

    def in_roles(self, *roles: str) -> Array:
        """Which points (n,) have one of these roles."""
        return np.isin(self.roles, roles)

    @property
    def has_target_plan(self) -> Array:
        """Which points (n,) have a target x or y. A benchmark may have neither."""
        return read_only(~(np.isnan(self.target[:, 0]) & np.isnan(self.target[:, 1])))

    @property
    def has_heights(self) -> Array:
        """Which points (n,) have a Z on both sides."""
        return read_only(np.isfinite(self.source[:, 2]) & np.isfinite(self.target[:, 2]))


def id_list(ids: Iterable[object]) -> tuple[str, ...]:
    """Ids from a list, or from one text with commas between them."""
    names = (str(name).strip() for name in (ids.split(",") if isinstance(ids, str) else ids))
    return tuple(filter(None, names))


def refuse_too_many(count: int) -> None:
    """Raise if ``count`` points are more than the stated limit."""
    if count > MAX_POINTS:
        raise ControlFitError(
            tr("There are more than {limit} points, which is the limit.", limit=MAX_POINTS)
        )


def _shape_error(name: str, count: int) -> ControlFitError:
    return ControlFitError(
        tr("{name} must have one entry for each of the {count} points.", name=name, count=count)
    )


def as_numbers(values: Any, name: str) -> Array:
    """What a program passed as ``name``, as floats. It may be the caller's own array."""
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise ControlFitError(tr("{name} must be an array of numbers.", name=name)) from None


def as_points(values: Any, name: str) -> Array:
    """The same, of the shape (n, 2) or (n, 3)."""
    points = as_numbers(values, name)
    if points.shape == (0,):
        return np.empty((0, 2))
    if points.ndim != 2 or points.shape[1] not in (2, 3):
        raise ControlFitError(tr("{name} must have two or three columns.", name=name))
    return points


def _coordinates(values: Any, name: str) -> Array:
    return _three_columns(as_points(values, name))


def _three_columns(values: Array) -> Array:
    return np.pad(values, ((0, 0), (0, 3 - values.shape[1])), constant_values=np.nan)


def _broadcast(values: Any, shape: tuple[int, ...], name: str) -> Array:
    numbers = as_numbers(values, name)
    try:
        return np.broadcast_to(numbers, shape).copy()
    except ValueError:
        raise _shape_error(name, shape[0]) from None


def _sigmas(values: Any, count: int, name: str) -> Array:
    sigmas = as_numbers(np.nan if values is None else values, name)
    if sigmas.ndim == 1 and len(sigmas) != count and len(sigmas) in (2, 3):
        sigmas = sigmas[None, :]
    if sigmas.ndim < 2:
        sigmas = sigmas.reshape(-1, 1)
    if sigmas.ndim != 2 or sigmas.shape[1] > 3:
        raise _shape_error(name, count)
    return _broadcast(_three_columns(sigmas), (count, 3), name)


def _ambiguous_sigma(values: Any, points: Array, name: str) -> list[Notice]:
    axes = 2 if np.isnan(points[:, 2]).all() else 3
    sigmas = as_numbers(np.nan if values is None else values, name)
    if sigmas.shape != (axes,) or len(points) != axes or not np.ptp(sigmas) > 0:
        return []
    text = tr(
        "{name} is ambiguous: there are as many points as axes. It is read as one sigma a point. "
        "Write it as one row, [[x, y, z]], for a sigma an axis, or as one column to keep this.",
        name=name,
    )
    return [Notice("ambiguous_sigma", text)]


def _roles(texts: Sequence[str | None], ids: Sequence[str]) -> Array:
    known = {"": CONTROL, REJECTED: OFF, **{role: role for role in ROLES}}
    roles = []
    for name, text in zip(ids, texts):
        role = known.get(str(text or "").strip().lower())
        if role is None:
            raise ControlFitError(
                tr(
                    "Point {id} has the role {role}. A role is control, horizontal, vertical, "
                    "check or off.",
                    id=name,
                    role=quoted(str(text)),
                )
            )
        roles.append(role)
    return np.array(roles, "U10")


def _one_crs(texts: Iterable[str | None], column: str) -> str | None:
    distinct = {text.strip().upper(): text.strip() for text in set(texts) if text and text.strip()}
    if len(distinct) > 1:
        raise ControlFitError(
            tr(
                "The column {column} holds more than one CRS: {values}. One fit takes one.",
                column=column,
                values=listing(map(quoted, sorted(distinct.values()))),
            )
        )
    return next(iter(distinct.values()), None)
