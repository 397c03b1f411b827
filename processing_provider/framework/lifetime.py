"""Lets the plugin be unloaded while its algorithms are running or open in a dialog."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsProcessingFeedback, QgsProcessingProvider

from ...core.errors import InputError


class Lifetime:
    """Shared by a provider and every copy of its algorithms.

    QGIS deletes a provider that is removed, but leaves the copies in dialogs, models and tasks pointing to it. So they
    point to a `stand_in`, which lives as long as they do.
    """

    def __init__(self, stand_in: QgsProcessingProvider | None) -> None:
        self.stand_in, self._is_over = stand_in, False
        self._runs: list[tuple[int, QgsProcessingFeedback]] = []
        self._changed = threading.Condition()

    @contextmanager
    def running(self, feedback: QgsProcessingFeedback) -> Iterator[None]:
        run = threading.get_ident(), feedback
        with self._changed:
            if self._is_over:
                raise InputError("Indoor Planner has been disabled or reloaded: close this dialog and open it again.")
            self._runs.append(run)
        try:
            yield
        finally:
            with self._changed:
                self._runs.remove(run)
                self._changed.notify_all()

    def end(self) -> None:
        """Cancels every run and waits for it, but for one in this very thread, which cannot end meanwhile."""
        with self._changed:
            self._is_over = True
            for _, feedback in self._runs:
                feedback.cancel()
            self._changed.wait_for(lambda: all(thread == threading.get_ident() for thread, _ in self._runs))
