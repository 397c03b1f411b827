"""Where only candidates are searched, more of them may save a device."""

from __future__ import annotations

from ..pool import first_candidates
from ..state import State

_MOST_TIMES = 2
_MOST_ENTRIES, _MOST_CANDIDATES = 4_000_000, 100_000
_GROWTH = 4  # of the table, when the pitch is halved


class Refining:
    def __init__(self, state: State) -> None:
        self._state, self._times = state, 0

    @property
    def may_help(self) -> bool:
        state, table = self._state, self._state.table
        is_roomy = _GROWTH * table.matrix.nnz < _MOST_ENTRIES and _GROWTH * len(table.candidates) < _MOST_CANDIDATES
        return state.bound > state.bound_anywhere and self._times < _MOST_TIMES and is_roomy

    def run(self) -> None:
        """Halve the pitch of the candidates."""
        state, ground = self._state, self._state.ground
        self._times += 1
        finer = 0.5**self._times
        state.table.add_candidates(first_candidates(ground.optics, ground.mounts, finer * state.pitch, finer**0.5))
        state.table.keep_for_good()
