"""The binomial-normal model: deaths ~ Binomial(n, expit(mu + tau z)), with z standard normal."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import expit, gammaln, logit

Floats = NDArray[np.float64]

_NODES = np.linspace(-1, 1, 161)
# The integrand falls from its mode at least as fast as the standard normal density does.
_REACH = 9.0


class BinomialNormalFit(NamedTuple):
    mu: float
    se: float
    tau2: float
    loglik: float


class _Surface(NamedTuple):
    """Minus the log-likelihood at (mu, tau), with its gradient and Hessian."""

    value: float
    gradient: Floats
    hessian: Floats


def fit_binomial_normal(
    deaths: Floats, n: Floats, start_mu: float, start_tau2: float
) -> BinomialNormalFit | None:
    """The maximum of the likelihood, or None if it has none."""
    if ((deaths == 0) | (deaths == n)).all():
        return None

    @lru_cache(maxsize=2)
    def at(mu: float, tau: float) -> _Surface:
        return _surface(deaths, n, mu, tau)

    found = minimize(  # type: ignore[call-overload]  # the stubs allow no 2-D Hessian
        lambda x: at(*x).value,
        np.array([start_mu, np.sqrt(max(start_tau2, 0.25))]),
        jac=lambda x: at(*x).gradient,
        hess=lambda x: at(*x).hessian,
        method="trust-exact",
        options={"gtol": 1e-7},
    )
    # With tau = 0 the model is one binomial, whose peak may be the higher.
    common = np.array([logit(deaths.sum() / n.sum()), 0.0])
    flat = at(*common)
    if flat.value <= found.fun + 1e-9 and flat.hessian[1, 1] > -1e-6 * flat.hessian[0, 0]:
        return BinomialNormalFit(float(common[0]), flat.hessian[0, 0] ** -0.5, 0.0, -flat.value)
    peak = at(*found.x)
    if np.linalg.eigvalsh(peak.hessian)[0] <= 0:
        return None
    covariance = np.linalg.inv(peak.hessian)
    last_step = covariance @ peak.gradient
    if np.abs(last_step).max() > 1e-3:
        return None
    mu, tau = found.x - last_step
    return BinomialNormalFit(float(mu), float(covariance[0, 0] ** 0.5), float(tau**2), -peak.value)


def _surface(deaths: Floats, n: Floats, mu: float, tau: float) -> _Surface:
    """Integrates over each estimate's z by the trapezoid rule, on nodes that spread from its mode.

    With no deaths the integrand has a cliff on one side, which Gauss-Hermite nodes follow badly.
    """
    mode, width = _modes(deaths, n, mu, tau)
    half_span = np.arcsinh(_REACH / width)[:, None]
    z = mode[:, None] + width[:, None] * np.sinh(half_span * _NODES)
    dz = width[:, None] * np.cosh(half_span * _NODES) * half_span * (_NODES[1] - _NODES[0])
    y, size, eta = deaths[:, None], n[:, None], mu + tau * z
    log_density = y * eta - size * np.logaddexp(0, eta) - z**2 / 2
    top = log_density.max(axis=1)
    mass = np.exp(log_density - top[:, None]) * dz
    total = mass.sum(axis=1)
    posterior = mass / total[:, None]
    choose = gammaln(n + 1) - gammaln(deaths + 1) - gammaln(n - deaths + 1)
    loglik = (choose + top + np.log(total / np.sqrt(2 * np.pi))).sum()

    p = expit(eta)
    design = np.stack([np.ones_like(z), z])
    scores = design * (y - size * p)
    mean_scores = (scores * posterior).sum(axis=2)
    centred = scores - mean_scores[:, :, None]
    information = np.einsum("aij,bij->ab", design * (size * p * (1 - p) * posterior), design)
    lost = np.einsum("aij,bij->ab", centred * posterior, centred)
    return _Surface(-float(loglik), -mean_scores.sum(axis=1), information - lost)


def _modes(deaths: Floats, n: Floats, mu: float, tau: float) -> tuple[Floats, Floats]:
    """Where each integrand peaks, and its width there. Its slope falls, so bisection works."""
    ends = tau * deaths, tau * (deaths - n)
    low, high = np.minimum(*ends), np.maximum(*ends)
    for _ in range(45):
        z = (low + high) / 2
        rising = tau * (deaths - n * expit(mu + tau * z)) > z
        low, high = np.where(rising, z, low), np.where(rising, high, z)
    p = expit(mu + tau * z)
    return z, (1 + tau**2 * n * p * (1 - p)) ** -0.5
