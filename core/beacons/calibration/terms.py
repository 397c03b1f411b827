"""The multi-wall model as a linear one. Its terms: the level at 1 m, the exponent, each phone's offset, the losses."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ..request import Radio
from .fit import Fit, Regression
from .readings import Readings

#: How far from its starting value each may well lie, in decibels but for the exponent.
_LEVEL_SPREAD, _PHONE_SPREAD, _EXPONENT_SPREAD, _LEAST_LOSS_SPREAD, _UNKNOWN_LOSS_SPREAD = 15, 10, 0.7, 4, 6
_LEAST_EXPONENT, _MOST_EXPONENT = 1, 10
#: A value is the survey's own once that has cut its doubt to this share.
_TOLD = 0.45


@dataclass(frozen=True)
class Value:
    """`doubt` is its standard error. Where the survey says little it is not `is_told`, and is held near its `start`."""

    value: float
    start: float
    doubt: float
    is_told: bool


class Terms:
    """`distances` and `crossings` are for each link. `unknown` names the materials that have no starting value."""

    def __init__(
        self,
        readings: Readings,
        radio: Radio,
        distances: Floats,
        crossings: Mapping[str, Floats],
        unknown: Collection[str],
    ) -> None:
        self._phones = len(readings.phones) if len(readings.phones) > 1 else 0
        self._materials = {name: 2 + self._phones + index for index, name in enumerate(crossings)}
        columns = [np.ones(len(distances)), -10 * np.log10(np.maximum(distances, 1))]
        columns += [readings.phone == phone for phone in range(self._phones)]
        self.design = np.column_stack([*columns, *(-counts for counts in crossings.values())])
        priors = [
            (radio.rssi_1m, _LEVEL_SPREAD, -math.inf, math.inf),
            (radio.exponent, _EXPONENT_SPREAD, _LEAST_EXPONENT, _MOST_EXPONENT),
            *[(0, _PHONE_SPREAD, -math.inf, math.inf)] * self._phones,
        ]
        for name in crossings:
            loss = radio.materials[name].loss
            priors.append(
                (loss, _UNKNOWN_LOSS_SPREAD if name in unknown else max(_LEAST_LOSS_SPREAD, loss / 2), 0, math.inf)
            )
        self.priors = np.array(priors, float)

    def values(self, regression: Regression, fit: Fit) -> tuple[list[Value], Value, dict[str, Value]]:
        """Each phone's level at 1 m, the exponent, and the losses."""
        covariance = regression.covariance(fit)

        def sum_of(*terms: int) -> Value:
            own = list(terms)
            doubt = math.sqrt(covariance[np.ix_(own, own)].sum())
            is_told = doubt < _TOLD * self.priors[terms[0], 1]
            return Value(float(fit.coefficients[own].sum()), float(self.priors[own, 0].sum()), doubt, bool(is_told))

        levels = [sum_of(0, 2 + phone) for phone in range(self._phones)] or [sum_of(0)]
        return levels, sum_of(1), {name: sum_of(term) for name, term in self._materials.items()}
