"""The fields that turn or grow with a transformation: angles, azimuths and heights of text."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np

from ....solver.arrays import Array, lengths, times
from ....solver.errors import ControlFitError
from ....solver.language import listing, quoted, tr
from ....solver.notices import Notice, remark
from .column_values import first_numbers
from .input_layer import InputLayer

_ANGLE_WORD = re.compile(
    r"angle|rotat|azim|bearing|heading|orient|direction|winkel|richtung|drehung|[aá]ngulo|acimut"
    r"|rumbo|(?<![a-z])(hoek|rot|ang|angl|az|azi|dir|brg|strike|aspect|yaw)(?![a-z])"
)
_OTHER_WORD = re.compile(r"(tri|rect|quadr)angle|vert|zenith|slope|dip(?!.*(dir|az))")


class TurningFields:
    """``angles``, ``azimuths`` and ``sizes`` are indices: the user's choice, else the style's."""

    def __init__(self, given: InputLayer) -> None:
        self._given = given
        chosen, looks = given.chosen, given.looks
        if both := set(chosen.angles) & set(chosen.azimuths):
            text = tr("{fields} cannot be both an angle field and an azimuth field.")
            raise ControlFitError(text.format(fields=listing(map(quoted, sorted(both)))))
        named = {*chosen.angles, *chosen.azimuths}
        self.angles = self._indices(chosen.angles) + self._from_style(looks.angles, named)
        self.azimuths = self._indices(chosen.azimuths) + self._from_style(looks.azimuths, named)
        self.sizes = self._from_style(looks.sizes, named)

    @property
    def axes(self) -> dict[int, int | None]:
        """Their indices, as ColumnValues takes them."""
        return {**dict.fromkeys(self.angles + self.azimuths, 0), **dict.fromkeys(self.sizes)}

    def leave(self, index: int) -> None:
        """Do not change this field after all."""
        for indices in (self.angles, self.azimuths, self.sizes):
            indices[:] = [each for each in indices if each != index]

    def turn(self, columns: dict[int, Array], gradients: Array) -> None:
        """Change their values (n,) by the gradients (n, 2, 2). NaN there leaves a value as it is.

        An angle follows the direction that it names, so a mirror reflects it.
        """
        baseline = np.broadcast_to([1.0, 0.0], (len(gradients), 2))
        for index in self.angles + self.azimuths:
            order = slice(None, None, 1 if index in self.angles else -1)
            before = np.radians(columns[index])
            direction = np.column_stack([np.cos(before), np.sin(before)])[:, order]
            image = times(gradients, direction)[:, order]
            after = np.degrees(np.arctan2(image[:, 1], image[:, 0])).round(9) % 360
            columns[index] = np.where(np.isfinite(after), after, columns[index])
            if [index] == self.angles[:1]:
                baseline = np.where(np.isfinite(direction), direction, baseline)
        # A text's height is measured square to its baseline.
        area = gradients[:, 0, 0] * gradients[:, 1, 1] - gradients[:, 0, 1] * gradients[:, 1, 0]
        factors = np.nan_to_num(np.abs(area) / lengths(times(gradients, baseline)), nan=1.0)
        for index in self.sizes:
            columns[index] = columns[index] * factors

    def notices(self, turns: bool) -> list[Notice]:
        """Which fields change. If the move ``turns`` anything, also those that look as if."""
        given, notices = self._given, []
        for indices, text in (
            (self.angles, tr("Angles (counter-clockwise) of {layer} that turn with it: {fields}.")),
            (self.azimuths, tr("Azimuths (clockwise) of {layer} that turn with it: {fields}.")),
            (self.sizes, tr("Text heights of {layer} that are scaled with it: {fields}.")),
        ):
            if indices:
                names = listing(quoted(given.names[index]) for index in indices)
                notices.append(remark("turned", text.format(layer=given.title, fields=names)))
        left = [name for at, name in enumerate(given.names) if at not in self.axes]
        styled = {*given.looks.unclear, *given.looks.angles, *given.looks.azimuths}
        suspects = [name for name in left if name in styled or self._looks_like_angle(name)]
        if suspects and turns:
            text = tr(
                "Fields of {layer} that look like angles, but are not turned: {fields}. To turn "
                "them, choose them as angle fields (ANGLE_FIELDS) or azimuth fields "
                "(AZIMUTH_FIELDS).",
                layer=given.title,
                fields=listing(map(quoted, suspects)),
            )
            notices.append((remark if styled.isdisjoint(suspects) else Notice)("not_turned", text))
        return notices

    def _indices(self, names: Iterable[str]) -> list[int]:
        return [self._given.names.index(name) for name in dict.fromkeys(names)]

    def _from_style(self, names: Iterable[str], named: set[str]) -> list[int]:
        indices = self._indices(n for n in names if n in self._given.names and n not in named)
        return [index for index in indices if first_numbers(self._given, index, 0) is not None]

    def _looks_like_angle(self, name: str) -> bool:
        words = re.sub(r"([a-z])([A-Z])", r"\1 \2", name).lower()
        return bool(_ANGLE_WORD.search(words) and not _OTHER_WORD.search(words))
