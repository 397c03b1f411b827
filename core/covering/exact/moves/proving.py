"""The fewest devices for the witnesses so far, which raises the bound and may lower the best."""

from __future__ import annotations

import time

from ....optimize.mending import mend
from ....optimize.stop import Stop
from ..bound import CandidateBound, OverlayBound
from ..optics import Poses
from ..overlay import Overlay, overlay
from ..pool import aimed
from ..schedule import MOST_ROUNDS, Turn
from ..state import State
from ..witnesses import witnesses_in
from .witnessing import add_witnesses, check_chosen


class Proving:
    """By the overlay of the witnesses' views while that can be made, and else on the candidates alone.

    A space that `has_overlaid` keeps to the overlay's bound, since that holds anywhere.
    """

    def __init__(self, state: State) -> None:
        self._state, self._can_overlay, self._round_seconds = state, state.ground.optics.can_overlay, 0.0
        self.has_overlaid = False

    def run(self, rounds: int, stop: Stop, latest: Stop) -> None:
        """Rounds of choosing and checking until `stop`. None is begun that would end after `latest`."""
        state = self._state
        for _ in range(min(rounds, MOST_ROUNDS)):
            known, started = len(state.table.demands), time.monotonic()
            if latest.remaining() <= self._round_seconds:
                break  # an overlay cannot be cut short
            self._choose(stop)
            self._round_seconds = (time.monotonic() - started) * self._can_overlay
            if len(state.chosen) < len(state.best):
                check_chosen(state)
            if state.is_proved or len(state.table.demands) == known or stop.reached() or not self._can_overlay:
                break

    def _choose(self, stop: Stop) -> None:
        state, ground, witnesses = self._state, self._state.ground, self._state.table.witnesses
        faces = overlay(ground.optics, ground.mounts, witnesses, ground.request.k) if self._can_overlay else None
        if faces is None:
            self._can_overlay = False
            bound = self._on_candidates(stop)
            if not self.has_overlaid:
                state.consider(bound)
            return
        self.has_overlaid = True
        if (hopeful := self._on_faces(faces, stop)) is None:
            return
        self._on_candidates(stop)
        # Faces too thin for a real position would hold the bound down for good, unless their gaps get witnesses too.
        if len(state.chosen) >= len(state.best) > len(hopeful) > 0 and (gaps := ground.gaps(hopeful)):
            add_witnesses(state, witnesses_in(gaps, state.solver.rng))

    def _on_faces(self, faces: Overlay, stop: Stop) -> Poses | None:
        """The faces of the best cover, or None if the chosen devices do as well."""
        state, table, optics = self._state, self._state.table, self._state.ground.optics
        kept = table.swap_passing(aimed(optics, faces.spots), state.chosen)
        state.chosen = mend(table.part(), kept, state.solver.rng, stop.share(Turn.MENDING))
        if len(state.chosen) <= state.bound:
            return None
        bound = OverlayBound(table, faces, stop.afresh(Turn.FACES), state.solver)
        state.consider(bound)
        is_done = len(state.chosen) <= len(bound.chosen) or state.is_proved
        return None if is_done else optics.poses(faces.points[bound.chosen])

    def _on_candidates(self, stop: Stop) -> CandidateBound:
        state = self._state
        bound = CandidateBound(state.table, state.chosen, stop.afresh(Turn.CANDIDATES), state.solver)
        state.chosen = bound.chosen
        return bound
