"""The distributions of a unit's catch. Each fits its coefficients and its own parameters."""

from dataclasses import dataclass
from typing import ClassVar, Self

import numpy as np
from scipy.special import betainc, digamma, expit, gammainc, gammaincc, gammaln, ndtr, zeta

from sharkmort.topics.modelling.stats import tweedie
from sharkmort.topics.modelling.stats.newton import (
    MAX_STEPS,
    Likelihood,
    NotFittedError,
    Regression,
    least_within,
    maximise,
    not_converged,
)
from sharkmort.topics.modelling.stats.sample import Floats, tally

THETA_LIMITS = (1e-6, 1e5)
POWER_LIMITS = (1.05, 1.95)
# Coefficients need not be exact for a theta that is about to change.
ROUGH_STEP = 0.1
LEAST_SQUARED_CV = 1e-8  # of the positive catches of a delta model


@dataclass(frozen=True)
class Family:
    """A distribution whose mean is effort × exp(xβ). Its fields are its own parameters."""

    is_delta: ClassVar[bool] = False

    @classmethod
    def fit(cls, units: Regression, y: Floats) -> tuple[Self, Floats]:
        """The distribution and the coefficients of greatest likelihood."""
        raise NotImplementedError

    def variance(self, mean: Floats) -> Floats:
        raise NotImplementedError

    def loglik(self, y: Floats, mean: Floats) -> float:
        raise NotImplementedError

    def chance_of_zero(self, mean: Floats) -> Floats:
        return np.zeros(len(mean))

    def distribution(self, y: Floats, mean: Floats) -> tuple[Floats, Floats]:
        """P(Y < y) and P(Y ≤ y)."""
        raise NotImplementedError

    def at_limit(self) -> str | None:
        return None

    @property
    def log_correction(self) -> float:
        """What is added to xβ to give the log of the mean rate."""
        return 0.0

    def weights_and_scores(self, y: Floats, mean: Floats) -> tuple[Floats, Floats]:
        """Each unit's expected information, and its score, for its linear predictor."""
        slope = mean / self.variance(mean)
        return slope * mean, slope * (y - mean)


def _start(units: Regression, y: Floats) -> Floats:
    """One step of Fisher scoring, from means halfway between each catch and the overall rate."""
    effort = np.exp(units.offset)
    mean = (y + effort * y.sum() / effort.sum()) / 2
    return units.least_squares(np.log(mean) + y / mean - 1, mean)


def _with_power(y: Floats, power: float) -> Likelihood:
    """Where the variance is in proportion to a power of the mean, from 1 to 2."""

    def likelihood(predictor: Floats) -> tuple[float, Floats, Floats]:
        seen, expected = y * np.exp((1 - power) * predictor), np.exp((2 - power) * predictor)
        value = y @ predictor if power == 1 else seen.sum() / (1 - power)
        value -= predictor.sum() if power == 2 else expected.sum() / (2 - power)
        return float(value), seen - expected, (power - 1) * seen + (2 - power) * expected

    return likelihood


def fit_presence(units: Regression, is_present: Floats) -> Floats:
    """Logistic regression."""
    sign = 2 * is_present - 1

    def likelihood(predictor: Floats) -> tuple[float, Floats, Floats]:
        missed = expit(-sign * predictor)
        value = -np.logaddexp(0, -sign * predictor).sum()
        return float(value), sign * missed, missed * expit(sign * predictor)

    return maximise(units, likelihood, np.zeros(units.matrix.shape[1]))


@dataclass(frozen=True)
class Poisson(Family):
    @classmethod
    def fit(cls, units: Regression, y: Floats) -> tuple[Self, Floats]:
        return cls(), maximise(units, _with_power(y, 1), _start(units, y))

    def variance(self, mean: Floats) -> Floats:
        return mean

    def loglik(self, y: Floats, mean: Floats) -> float:
        return float(y @ np.log(mean) - mean.sum() - gammaln(y + 1).sum())

    def chance_of_zero(self, mean: Floats) -> Floats:
        return np.exp(-mean)

    def distribution(self, y: Floats, mean: Floats) -> tuple[Floats, Floats]:
        return np.where(y > 0, gammaincc(y, mean), 0), gammaincc(y + 1, mean)


@dataclass(frozen=True)
class NegativeBinomial(Family):
    theta: float

    @classmethod
    def fit(cls, units: Regression, y: Floats) -> tuple[Self, Floats]:
        """Theta and the coefficients are nearly independent, so they are fitted in turn."""
        family, coef = cls(1.0), _start(units, y)
        counts = tally(y)
        for _ in range(MAX_STEPS):
            coef = maximise(units, family.likelihood(y), coef, ROUGH_STEP)
            before, mean = family.theta, np.exp(units.predictor(coef))
            family = family._with_best_theta(y, mean, *counts)
            # As theta grows it matters less, and rounding blurs it.
            if abs(1 / before - 1 / family.theta) < 1e-7 / before + 1e-10:
                return family, maximise(units, family.likelihood(y), coef)
        raise not_converged()

    def _with_best_theta(self, y: Floats, mean: Floats, values: Floats, units: Floats) -> Self:
        """Newton's method on log theta, kept within the bracket that its slopes have shown."""
        low, high = -np.inf, np.inf
        at = np.log(self.theta)
        for _ in range(MAX_STEPS):
            theta = float(np.exp(at))
            slope = type(self)(theta).slope_in_theta(y, mean, values, units)
            # zeta(2, x) is the trigamma function.
            bend = units @ (zeta(2, values + theta) - zeta(2, theta))
            bend += (mean / (theta * (theta + mean)) + (y - mean) / (theta + mean) ** 2).sum()
            bend = slope + theta * bend
            low, high = (at, high) if slope > 0 else (low, at)
            step = np.clip(-slope / bend, -2, 2) if bend < 0 else 2 * np.sign(slope)
            after = at + step if low <= at + step <= high else (low + high) / 2
            at, before = np.clip(after, *np.log(THETA_LIMITS)), at
            if abs(at - before) < 1e-5:
                break
        return type(self)(float(np.exp(at)))

    def slope_in_theta(self, y: Floats, mean: Floats, values: Floats, units: Floats) -> float:
        """Of the log-likelihood. `units` had each of the distinct catches in `values`."""
        theta = self.theta
        slope = units @ (digamma(values + theta) - digamma(theta))
        return float(slope + ((mean - y) / (theta + mean) - np.log1p(mean / theta)).sum())

    def likelihood(self, y: Floats) -> Likelihood:
        theta = self.theta

        def of(predictor: Floats) -> tuple[float, Floats, Floats]:
            mean = np.exp(predictor)
            share = theta / (theta + mean)
            value = y @ predictor - (y + theta) @ np.log1p(mean / theta)
            return float(value), share * (y - mean), share * share * mean * (1 + y / theta)

        return of

    def variance(self, mean: Floats) -> Floats:
        return mean + mean * mean / self.theta

    def loglik(self, y: Floats, mean: Floats) -> float:
        theta, seen = self.theta, y[y > 0]
        ways = gammaln(seen + theta) - gammaln(theta) - gammaln(seen + 1)
        return float(ways.sum() + y @ np.log(mean / theta) - (y + theta) @ np.log1p(mean / theta))

    def chance_of_zero(self, mean: Floats) -> Floats:
        return np.exp(-self.theta * np.log1p(mean / self.theta))

    def distribution(self, y: Floats, mean: Floats) -> tuple[Floats, Floats]:
        share = self.theta / (self.theta + mean)
        return np.where(y > 0, betainc(self.theta, y, share), 0), np.asarray(
            betainc(self.theta, y + 1, share)
        )

    def at_limit(self) -> str | None:
        if self.theta > 0.99 * THETA_LIMITS[1]:
            return "theta is at its upper limit, as the counts vary no more than Poisson counts"
        return "theta is at its lower limit" if self.theta < 1.01 * THETA_LIMITS[0] else None


@dataclass(frozen=True)
class Tweedie(Family):
    power: float
    phi: float

    @classmethod
    def fit(cls, units: Regression, y: Floats) -> tuple[Self, Floats]:
        """Maximises the profile likelihood of the power and phi."""
        positives = tally(y[y > 0])
        coef = maximise(units, _with_power(y, 1.5), _start(units, y))
        mean = np.exp(units.predictor(coef))
        # With phi as a multiple of typical ** (2 - power), the search is the same in any unit.
        log_typical = np.log(y[y > 0].mean())

        def parameters(at: Floats) -> tuple[float, float]:
            return float(at[0]), float(np.exp(at[1] + (2 - at[0]) * log_typical))

        def loss(at: Floats) -> tuple[float, Floats]:
            nonlocal coef
            coef = maximise(units, _with_power(y, at[0]), coef)
            found = Tweedie(*parameters(at))._loglik_and_slopes(
                y, units.predictor(coef), *positives
            )
            found[1] -= log_typical * found[2]
            return -found[0] / len(y), -found[1:] / len(y)

        deviance = np.mean(4 * (np.sqrt(y) - np.sqrt(mean)) ** 2 / np.sqrt(mean))
        start = [1.5, np.clip(np.log(deviance + 1e-300) - log_typical / 2, -10, 10)]
        best = least_within(loss, np.array(start), np.array([POWER_LIMITS, (-12, 12)]), 1e-8)
        if best[1] < -11.9:
            raise NotFittedError("fits every catch exactly, so phi cannot be estimated")
        return cls(*parameters(best)), maximise(units, _with_power(y, best[0]), coef)

    def _loglik_and_slopes(
        self, y: Floats, predictor: Floats, values: Floats, units: Floats
    ) -> Floats:
        """The slopes are in the power and in log phi."""
        low, high = 1 - self.power, 2 - self.power
        seen, expected = y * np.exp(low * predictor) / low, np.exp(high * predictor) / high
        kernel = (seen - expected).sum()
        by_power = seen @ (1 / low - predictor) - expected @ (1 / high - predictor)
        series = tweedie.log_series(values, units, self.power, self.phi)
        return series + np.array([kernel, by_power, -kernel]) / self.phi

    def variance(self, mean: Floats) -> Floats:
        return np.asarray(self.phi * mean**self.power)

    def loglik(self, y: Floats, mean: Floats) -> float:
        positives = tally(y[y > 0])
        return float(self._loglik_and_slopes(y, np.log(mean), *positives)[0])

    def chance_of_zero(self, mean: Floats) -> Floats:
        return tweedie.chance_of_zero(mean, self.power, self.phi)

    def distribution(self, y: Floats, mean: Floats) -> tuple[Floats, Floats]:
        up_to = tweedie.distribution(y, mean, self.power, self.phi)
        return np.where(y > 0, up_to, 0), up_to

    def at_limit(self) -> str | None:
        ends = dict(zip(POWER_LIMITS, ("lower", "upper"), strict=True))
        end = ends.get(self.power)
        return end and f"the power is at its {end} limit of {self.power}"


def _spare_units(units: Regression) -> int:
    if (spare := len(units.row) - units.matrix.shape[1]) < 1:
        raise NotFittedError("has no more positive catches than coefficients")
    return int(spare)


@dataclass(frozen=True)
class Lognormal(Family):
    """The positive catches of a delta-lognormal model."""

    is_delta = True
    sigma: float

    @classmethod
    def fit(cls, units: Regression, y: Floats) -> tuple[Self, Floats]:
        spare, coef = _spare_units(units), units.least_squares(np.log(y), np.ones(len(y)))
        squares = ((np.log(y) - units.predictor(coef)) ** 2).sum()
        return cls(float(np.sqrt(max(squares / spare, LEAST_SQUARED_CV)))), coef

    @property
    def log_correction(self) -> float:
        return self.sigma**2 / 2

    def residuals(self, y: Floats, mean: Floats) -> Floats:
        return np.log(y / mean) + self.log_correction

    def weights_and_scores(self, y: Floats, mean: Floats) -> tuple[Floats, Floats]:
        return np.full(len(y), self.sigma**-2), self.residuals(y, mean) / self.sigma**2

    def variance(self, mean: Floats) -> Floats:
        return np.asarray(mean * mean * np.expm1(self.sigma**2))

    def loglik(self, y: Floats, mean: Floats) -> float:
        likeliest = max(float(np.mean(self.residuals(y, mean) ** 2)), LEAST_SQUARED_CV)
        return float(-len(y) * (np.log(2 * np.pi * likeliest) + 1) / 2 - np.log(y).sum())

    def distribution(self, y: Floats, mean: Floats) -> tuple[Floats, Floats]:
        return (up_to := ndtr(self.residuals(y, mean) / self.sigma)), up_to

    def at_limit(self) -> str | None:
        is_least = self.sigma**2 < 1.01 * LEAST_SQUARED_CV
        return "sigma is at its lower limit, as the positive rates do not vary" * is_least or None


@dataclass(frozen=True)
class Gamma(Family):
    """The positive catches of a delta-gamma model."""

    is_delta = True
    shape: float

    @classmethod
    def fit(cls, units: Regression, y: Floats) -> tuple[Self, Floats]:
        _spare_units(units)
        coef = maximise(units, _with_power(y, 2), units.least_squares(np.log(y), np.ones(len(y))))
        log_ratio = np.log(y) - units.predictor(coef)
        excess = max(float(np.mean(np.expm1(log_ratio) - log_ratio)), LEAST_SQUARED_CV / 2)
        # The shape solves log(a) - digamma(a) = excess. Newton's method on 1/a is nearly exact.
        shape = 1 / (2 * excess)
        for _ in range(8 if shape < 1e6 else 0):
            miss = np.log(shape) - digamma(shape) - excess
            shape = 1 / (1 / shape + miss / (shape - shape**2 * zeta(2, shape)))
        return cls(float(shape)), coef

    def variance(self, mean: Floats) -> Floats:
        return mean * mean / self.shape

    def loglik(self, y: Floats, mean: Floats) -> float:
        scaled = self.shape * y / mean
        return float((self.shape * np.log(scaled) - scaled - np.log(y) - gammaln(self.shape)).sum())

    def distribution(self, y: Floats, mean: Floats) -> tuple[Floats, Floats]:
        up_to = gammainc(self.shape, self.shape * y / mean).astype(np.float64)
        return up_to, up_to

    def at_limit(self) -> str | None:
        is_most = self.shape * LEAST_SQUARED_CV > 0.99
        return "shape is at its upper limit, as the positive rates do not vary" * is_most or None


FAMILIES: dict[str, type[Family]] = {
    "poisson": Poisson,
    "negative_binomial": NegativeBinomial,
    "tweedie": Tweedie,
    "delta_lognormal": Lognormal,
    "delta_gamma": Gamma,
}
