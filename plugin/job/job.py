"""The panel's state, with its history."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable

from .state import End, State

_STEPS = 200


class Job:
    """``pending`` is a source that waits for its target. ``observers`` hear of every change."""

    def __init__(self) -> None:
        self.state = State()
        self.pending: End | None = None
        self.observers: list[Callable[[], None]] = []
        self._past: deque[State] = deque(maxlen=_STEPS)
        self._future: list[State] = []

    @property
    def can_undo(self) -> bool:
        return bool(self._past or self.pending)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def open(self, state: State) -> None:
        """Start from this state, with no history."""
        self._past.clear()
        self._future.clear()
        self._become(state, None)

    def change(self, state: State) -> None:
        """Take one step, which can be undone."""
        self._step(state, self.pending if state.layers == self.state.layers else None)

    def begin_pair(self, source: End | None) -> None:
        """Hold a source until its target is given. None lets it go."""
        self._become(self.state, source)

    def end_pair(self, target: End, state: State | None = None) -> None:
        """Complete the pending pair. ``state`` holds what else changes in the same step."""
        if self.pending is not None:
            self._step((state or self.state).adding([(self.pending, target)]), None)

    def undo(self) -> None:
        if self.pending is not None:
            self.begin_pair(None)
        elif self._past:
            self._future.append(self.state)
            self._become(self._past.pop(), None)

    def redo(self) -> None:
        if self._future:
            self._past.append(self.state)
            self._become(self._future.pop(), None)

    def _step(self, state: State, pending: End | None) -> None:
        self._past.append(self.state)
        self._future.clear()
        self._become(state, pending)

    def _become(self, state: State, pending: End | None) -> None:
        self.state, self.pending = state, pending
        for observer in self.observers:
            observer()
