"""A linear model of signals, fitted to readings of which the weak ones were not heard.

A reading r is normal round the model's μ, with the spread s. A phone hears it with the chance (1 - q) Φ((r - t) / w):
t is the signal at which it starts to miss packets, w how gradually, and q the share that it misses at any strength.
So a scan that was not heard has the chance 1 - (1 - q) Φ((μ - t) / √(s² + w²)). Least squares on what was heard would
see only the luckier of the weak readings, and overstate the reach. Without q, one lost packet would look like a wall.

Each coefficient has a normal prior, which holds it where the data say little. The fit is the most probable one.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, log_ndtr, ndtr

from ...arrays import Bools, Floats
from .readings import Readings

#: Priors as a mean, a spread, a least and a most value. They are wide: the data decide these.
_LOG_SIGMA = (math.log(5), 1, math.log(0.2), math.log(40))
_LOG_WIDTH = (0, 1, math.log(0.2), math.log(6))
_LOGIT_LOST = (-4, 2, -12, 9)
_THRESHOLD_SPREAD = 10  # dB
_ROOT_OF_TWO_PI = math.sqrt(2 * math.pi)


@dataclass(frozen=True)
class Fit:
    """`values`: the coefficients, log s and log w, then each phone's t, and each phone's logit q."""

    values: Floats
    terms: int

    @property
    def coefficients(self) -> Floats:
        return self.values[: self.terms]

    @property
    def sigma(self) -> float:
        return math.exp(self.values[self.terms])

    @property
    def width(self) -> float:
        return math.exp(self.values[self.terms + 1])

    @property
    def thresholds(self) -> Floats:
        return np.split(self.values[self.terms + 2 :], 2)[0]

    @property
    def lost(self) -> Floats:
        return expit(np.split(self.values[self.terms + 2 :], 2)[1])

    def chance_heard(self, signals: Floats, phone: Floats) -> Floats:
        return (1 - self.lost[phone]) * ndtr((signals - self.thresholds[phone]) / math.hypot(self.sigma, self.width))

    def luck(self, signals: Floats, phone: Floats) -> Floats:
        """The decibels by which a reading that was heard lies above its signal, on average."""
        both = math.hypot(self.sigma, self.width)
        above = (signals - self.thresholds[phone]) / both
        return self.sigma**2 / both * np.exp(-(above**2) / 2 - log_ndtr(above)) / _ROOT_OF_TWO_PI


class Regression:
    """The signal of each link is `known` plus its row of `design` times the coefficients.

    priors: (coefficients, 4) a mean, a spread, a least and a most value. Each link weighs 1, however many scans it has.
    """

    def __init__(
        self, readings: Readings, design: Floats, known: Floats, priors: Floats, check: Callable[[], None]
    ) -> None:
        self._readings, self._design, self._known, self._check = readings, design, known, check
        of_values = readings.phone[readings.owners]
        weakest = [readings.values[of_values == phone].min() for phone in range(len(readings.phones))]
        thresholds = [(one, _THRESHOLD_SPREAD, one - 30, one + 30) for one in weakest]
        self._priors = np.r_[priors, [_LOG_SIGMA, _LOG_WIDTH, *thresholds, *[_LOGIT_LOST] * len(weakest)]]
        self._distinct, self._kind = np.unique(np.c_[of_values, readings.values.round(1)], axis=0, return_inverse=True)

    def signals(self, fit: Fit) -> Floats:
        return self._known + self._design @ fit.coefficients

    def fit(self, used: Bools, start: Fit | None = None) -> Fit:
        """To the links that are `used`."""
        mean, spread, least, most = self._priors.T
        cost = self._cost(used)
        # In steps of about one standard error, which the minimiser needs to converge.
        scale = np.r_[1 / np.sqrt(self._information(used, 5).diagonal()), np.ones(len(mean) - self._design.shape[1])]
        scale[self._design.shape[1] :] = np.maximum(spread[self._design.shape[1] :] / math.sqrt(used.sum()), 0.01)

        def scaled(steps: Floats) -> tuple[float, Floats]:
            self._check()
            values = steps * scale
            total, slopes = cost(Fit(values, self._design.shape[1]))
            strain = (values - mean) / spread
            return total + strain @ strain / 2, (slopes + strain / spread) * scale

        first = (mean if start is None else start.values).clip(least, most)
        options = {"maxiter": 1000, "maxcor": 30, "ftol": 1e-12}
        found = minimize(
            scaled,
            first / scale,
            jac=True,
            method="L-BFGS-B",
            bounds=np.c_[least, most] / scale[:, None],
            options=options,
        )
        return Fit(found.x * scale, self._design.shape[1])

    def covariance(self, fit: Fit) -> Floats:
        """Of the coefficients, going by what was heard."""
        return np.linalg.inv(self._information(self._readings.heard > 0, fit.sigma))

    def _information(self, used: Bools, sigma: float) -> Floats:
        rows = self._design[used & (self._readings.heard > 0)]
        return rows.T @ rows / sigma**2 + np.diag(self._priors[: rows.shape[1], 1] ** -2.0)

    def _cost(self, used: Bools) -> Callable[[Fit], tuple[float, Floats]]:
        """The negative log-likelihood, and its slopes."""
        readings, phones = self._readings, len(self._readings.phones)
        design, known, phone = self._design[used], self._known[used], readings.phone[used]
        heard, mean, variance = (readings.heard / readings.scans)[used], readings.mean[used], readings.variance[used]
        missed = np.flatnonzero(heard < 1)
        missed_phone, missed_share = phone[missed], 1 - heard[missed]
        value_phone, values = self._distinct[:, 0].astype(int), self._distinct[:, 1]
        value_share = np.bincount(self._kind.ravel(), (used / readings.scans)[readings.owners])
        heard_by = np.bincount(phone, heard, phones)

        def cost(fit: Fit) -> tuple[float, Floats]:
            sigma, width, lost, signals = fit.sigma, fit.width, fit.lost, known + design @ fit.coefficients
            squares = heard @ ((mean - signals) ** 2 + variance) / sigma**2
            total = squares / 2 + heard.sum() * math.log(sigma) - heard_by @ np.log1p(-lost)
            by_signal, by_sigma, by_lost = heard * (signals - mean) / sigma**2, heard.sum() - squares, heard_by * lost

            above = (values - fit.thresholds[value_phone]) / width
            passed = log_ndtr(above)
            pull = value_share * np.exp(-(above**2) / 2 - passed) / _ROOT_OF_TWO_PI
            total -= value_share @ passed
            by_threshold, by_width = np.bincount(value_phone, pull, phones) / width, pull @ above

            both, own = math.hypot(sigma, width), lost[missed_phone]
            above = (signals[missed] - fit.thresholds[missed_phone]) / both
            chance = own + (1 - own) * (below := ndtr(-above))
            pull = missed_share * (1 - own) * np.exp(-(above**2) / 2) / _ROOT_OF_TWO_PI / chance
            total -= missed_share @ np.log(chance)
            by_signal[missed] += pull / both
            by_threshold -= np.bincount(missed_phone, pull, phones) / both
            by_spreads = np.array([by_sigma, by_width]) - pull @ above * np.array([sigma, width]) ** 2 / both**2
            by_lost -= np.bincount(missed_phone, missed_share * (1 - below) * own * (1 - own) / chance, phones)
            return total, np.r_[by_signal @ design, by_spreads, by_threshold, by_lost]

        return cost
