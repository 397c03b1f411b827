"""When a search has to end."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from ..errors import Cancelled

_NEXT_TO_NOTHING = 0.02  # of the time limit


@dataclass(frozen=True)
class Stop:
    """A time limit, an optional cap on iterations, and the user's Cancel.

    With `iterations`, no choice depends on the clock until the time is up, so a run repeats exactly.

    Each search names the parts of its time in a schedule. A part is a share of the time that is left when it begins,
    for `share` or `afresh`. A reserve is a multiple of the time used so far, for `sparing`.
    """

    seconds: float = 60.0
    iterations: int | None = None
    is_cancelled: Callable[[], bool] = lambda: False
    started: float = field(default_factory=time.monotonic)
    phase_end: float = math.inf
    #: Called whenever a search asks whether to stop, which is often: the place to move a progress bar.
    heartbeat: Callable[[], None] = lambda: None

    def elapsed(self) -> float:
        return time.monotonic() - self.started

    def remaining(self) -> float:
        return max(0.0, min(self.phase_end, self.started + self.seconds) - time.monotonic())

    @property
    def is_used_up(self) -> bool:
        """Whether next to nothing is left, so that more time might have helped."""
        return self.remaining() < _NEXT_TO_NOTHING * self.seconds

    def reached(self) -> bool:
        self.heartbeat()
        return self.remaining() <= 0 or self.is_cancelled()

    def share(self, fraction: float) -> Stop:
        """The rule for a phase that may use this much of the time left."""
        if self.iterations is not None:
            return self
        return replace(self, phase_end=time.monotonic() + fraction * self.remaining())

    def sparing(self, share: float) -> Stop:
        """Leaves time for work that cannot be cut short, such as measuring: this share of the time used so far."""
        return replace(self, phase_end=time.monotonic() + self.remaining() - share * self.elapsed())

    def afresh(self, fraction: float) -> Stop:
        """Like `share`, for a phase whose patience is also to follow its own length and not the whole run's."""
        if self.iterations is not None:
            return self
        return replace(self, seconds=fraction * self.remaining(), started=time.monotonic())

    def showing(self, progress: Callable[[float], None]) -> Stop:
        """The same rule, which also reports the share of the time used, a few times a second."""
        last = -math.inf

        def heartbeat() -> None:
            nonlocal last
            if (elapsed := self.elapsed()) - last >= 0.2:
                last = elapsed
                progress(0.02 + 0.95 * min(1, elapsed / max(self.seconds, 1e-9)))

        return replace(self, heartbeat=heartbeat)

    def check_cancel(self) -> None:
        """For work that has no answer to return yet."""
        self.heartbeat()
        if self.is_cancelled():
            raise Cancelled
