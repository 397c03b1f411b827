"""The large neighbourhood searches (sections 4.3 and 4.4) and the evolutionary algorithm (section 4.5)."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterator

import numpy as np

from ...optimize.stop import Stop
from ..schedule import Paper
from .instance import Instance
from .repair import Layout

_DESTROYED = 0.2
_POPULATION = 20
_UNIFORM_SHARE = 0.25
_MUTATION_RATE = 0.5
_FRUITLESS_STEPS = 500
_FRUITLESS_TIME = 0.25  # of the time limit


class Record:
    """The best placement so far, and the rule that ends a search."""

    def __init__(self, report: Callable[[float], None]) -> None:
        self.best: list[int] | None = None
        self._report, self._gains = report, 0

    def offer(self, layout: Layout) -> None:
        if self.best is None or len(layout.chosen) < len(self.best):
            self.best, self._gains = list(layout.chosen), self._gains + 1
            self._report(len(self.best))

    def steps(self, stop: Stop, patience: int = _FRUITLESS_STEPS) -> Iterator[None]:
        step, gains, last_step, last_time = 0, self._gains, 0, time.monotonic()
        while step < (stop.iterations or math.inf) and step - last_step < patience and not stop.reached():
            yield
            step += 1
            if self._gains > gains:
                gains, last_step, last_time = self._gains, step, time.monotonic()
            if stop.iterations is None and time.monotonic() - last_time > _FRUITLESS_TIME * stop.seconds:
                return


def random_start(instance: Instance) -> Layout:
    """sqrt(length · width) beacons on each level."""
    layout = Layout(instance)
    for level in instance.levels:
        mounts = np.flatnonzero(instance.mounts.level == level)
        layout.extend(instance.rng.choice(mounts, _start_count(instance, level)))
    return layout


def uniform_start(instance: Instance) -> Layout:
    """As many beacons as `random_start` has, on a square lattice."""
    layout, mounts = Layout(instance), instance.mounts
    for level in instance.levels:
        own = np.flatnonzero(mounts.level == level)
        step = max(math.sqrt(_start_count(instance, level)), instance.request.spacing + instance.request.cell_size)
        lattice, offsets = np.divmod(mounts.xy[own] - mounts.xy[own].min(axis=0), step)
        square = (lattice @ (lattice[:, 1].max() + 1, 1)).astype(int)
        order = np.lexsort((np.abs(offsets - step / 2).sum(axis=1), square))
        layout.extend(own[order[np.r_[True, np.diff(square[order]) > 0]]])
    return layout


def destroy(layout: Layout) -> Layout:
    """A copy without a random fifth of the beacons."""
    trial = layout.copy()
    count = math.ceil(_DESTROYED * len(trial.chosen))
    trial.remove(layout.instance.rng.permutation(trial.chosen)[:count].tolist())
    return trial


def search(layout: Layout, change: Callable[[Layout], Layout], steps: Iterator[None], record: Record) -> None:
    """Destroy and repair, going on from each placement that is no larger."""
    if not layout.repair():
        layout = Layout(layout.instance, record.best or ())
    record.offer(layout)
    for _ in steps:
        trial = change(layout)
        if trial.repair() and len(trial.chosen) <= len(layout.chosen):
            layout = trial
            record.offer(layout)


def evolve(instance: Instance, record: Record, stop: Stop) -> None:
    rng, births = instance.rng, stop.share(Paper.BIRTHS)
    population: list[list[int]] = []
    for index in range(_POPULATION):
        if population and births.reached():
            break
        layout = (uniform_start if index * _UNIFORM_SHARE % 1 >= 1 - _UNIFORM_SHARE else random_start)(instance)
        if layout.repair():
            population.append(layout.chosen)
            record.offer(layout)
    for _ in record.steps(stop, _FRUITLESS_STEPS // _POPULATION) if population else ():
        fitness = 1 / np.maximum(list(map(len, population)), 1)
        children: list[list[int]] = []
        while len(children) < len(population) and not stop.reached():
            first, second = rng.choice(len(population), 2, replace=len(population) < 2, p=fitness / fitness.sum())
            child = Layout(instance, _crossover(instance, population[first], population[second]))
            is_whole = child.repair()
            if is_whole and rng.random() < _MUTATION_RATE:
                child = destroy(child)
                is_whole = child.repair()
            children.append(child.chosen if is_whole else population[first])
            if is_whole:
                record.offer(child)
        population = sorted(children + population, key=len)[: len(population)]


def _crossover(instance: Instance, first: list[int], second: list[int]) -> list[int]:
    """Each level from one parent, more likely the one with fewer beacons there, and at least one from each."""
    options = [[instance.on_level(parent, level) for parent in (first, second)] for level in instance.levels]
    picks = [int(instance.rng.random() * (len(one) + len(other)) < len(one)) for one, other in options]
    if len(picks) > 1 and len(set(picks)) == 1:
        picks[instance.rng.integers(len(picks))] ^= 1
    return [column for own, pick in zip(options, picks) for column in own[pick]]


def _start_count(instance: Instance, level: int) -> int:
    """The root of the floor area, which is the paper's sqrt(length · width) for a rectangle."""
    cells = np.count_nonzero(instance.places.level == level)
    return math.ceil(math.sqrt(cells) * instance.request.cell_size)
