"""The error of anything that a model predicts: by the model, and from its clusters' residuals."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from sharkmort.topics.modelling.stats.families import Lognormal
from sharkmort.topics.modelling.stats.model import Model, Part, Prediction
from sharkmort.topics.modelling.stats.newton import Regression, solved
from sharkmort.topics.modelling.stats.sample import Floats, sum_by

MAX_LEVERAGE = 0.75
CHUNK = 20_000


@dataclass(frozen=True)
class _Block:
    """Parameters that are estimated independently of the others."""

    matrix: Floats  # for every row of the sample
    covariance: Floats  # C
    penalty: Floats  # the diagonal of P
    leverage: Floats  # of each cluster
    scores: Any  # sparse, clusters × rows of the sample: Σs / (1 - h)


class Errors:
    """A gradient has a column for each quantity, and a row for each parameter of the model."""

    def __init__(self, model: Model, clusters: int | None = None) -> None:
        self.model = model
        self.clusters = clusters or model.sample.clusters
        self._blocks = [self._block(part) for part in model.parts]
        if isinstance(model.family, Lognormal):
            self._blocks.append(self._sigma_block(model.family))
        self._ends = np.cumsum([0, *(len(block.penalty) for block in self._blocks)])
        self.size = int(self._ends[-1])

    @property
    def leverage(self) -> Floats:
        return self._blocks[0].leverage if self._blocks else np.zeros(self.clusters)

    def gradient(self, prediction: Prediction, efforts: Floats) -> Floats:
        """Of sums of predicted catches. `efforts` has a row for each row, and a column for each."""
        catches = efforts * prediction.rate[:, None]
        rows = [np.zeros((0, efforts.shape[1]))]
        for part, matrix in zip(self.model.parts, prediction.matrices, strict=True):
            absent = (1 - prediction.presence)[:, None]
            rows.append(matrix.T @ (catches * absent if part.name == "presence" else catches))
        if isinstance(self.model.family, Lognormal):
            rows.append(catches.sum(axis=0, keepdims=True) / 2)
        return np.vstack(rows)

    def model_variance(self, gradient: Floats) -> Floats:
        """g′Cg."""
        found = np.zeros(gradient.shape[1])
        for _, own, moved in self._moves(gradient):
            found += (own * moved).sum(axis=0)
        return found

    def influence(self, gradient: Floats) -> Floats:
        """g′d: a row for each cluster."""
        found = np.zeros((self.clusters, gradient.shape[1]))
        for block, _, moved in self._moves(gradient):
            found += block.scores @ (block.matrix @ moved)
        return found

    def shrinkage(self, gradient: Floats) -> Floats:
        """A row for each random level. Their squares sum to g′CPCg."""
        rows = [np.zeros((0, gradient.shape[1]))]
        for block, _, moved in self._moves(gradient):
            rows.append((np.sqrt(block.penalty)[:, None] * moved)[block.penalty > 0])
        return np.vstack(rows)

    def robust_variance(self, gradient: Floats) -> Floats:
        found = (self.shrinkage(gradient) ** 2).sum(axis=0)
        width = max(1, 500 * CHUNK // self.clusters)
        for start in range(0, len(found), width):
            some = slice(start, start + width)
            found[some] += (self.influence(gradient[:, some]) ** 2).sum(axis=0)
        return np.asarray(found)

    def effect_of_one_more(self, gradient: Floats) -> Floats:
        """What one more animal on each unit adds to a quantity. Not for delta models."""
        model = self.model
        [(block, _, moved)] = self._moves(gradient)
        variance = model.variance(model.presence, model.positive_mean)
        slope = np.divide(model.mean, variance, out=np.zeros(len(variance)), where=model.in_fit)
        return np.asarray((block.matrix @ moved[:, 0])[model.sample.row] * slope)

    def _moves(self, gradient: Floats) -> Iterator[tuple[_Block, Floats, Floats]]:
        for block, start, end in zip(self._blocks, self._ends, self._ends[1:], strict=False):
            yield block, gradient[start:end], block.covariance @ gradient[start:end]

    def _by_cluster(self, part: Part, values: Floats) -> Any:
        sample = self.model.sample
        places = sample.cluster[part.units], sample.row[part.units]
        return csr_array((values, places), shape=(self.clusters, sample.rows))

    def _block(self, part: Part) -> _Block:
        model, units = self.model, part.units
        assert model.family
        catch, cluster = model.catch[units], model.sample.cluster[units]
        if part.name == "presence":
            presence = model.presence[units]
            weights, scores = presence * (1 - presence), (catch > 0) - presence
        else:
            weights, scores = model.family.weights_and_scores(catch, model.positive_mean[units])
        penalty = np.zeros(len(part.coef))
        penalty[part.design.fixed :] = (model.random_sd or 1) ** -2
        information = Regression(part.matrix, model.sample.row[units], catch).information(weights)
        covariance = solved(information + np.diag(penalty), np.eye(len(penalty)))

        weighted, spread = self._by_cluster(part, weights), np.zeros(self.clusters)
        for start in range(0, self.clusters, CHUNK):
            sums = weighted[start : start + CHUNK] @ part.matrix
            spread[start : start + CHUNK] = ((sums @ covariance) * sums).sum(axis=1)
        total = sum_by(cluster, weights, self.clusters)
        leverage = np.minimum(spread / np.where(total > 0, total, 1), MAX_LEVERAGE)
        inflated = self._by_cluster(part, scores / (1 - leverage[cluster]))
        return _Block(part.matrix, covariance, penalty, leverage, inflated)

    def _sigma_block(self, family: Lognormal) -> _Block:
        """The lognormal mean depends on σ², which is estimated too."""
        model, part = self.model, self.model.parts[-1]
        squares = family.residuals(model.catch[part.units], model.positive_mean[part.units]) ** 2
        twice = 2 * family.sigma**4
        covariance = np.array([[twice / (len(squares) - part.design.fixed)]])
        scores = self._by_cluster(part, (squares - squares.mean()) / twice)
        ones = np.ones((model.sample.rows, 1))
        return _Block(ones, covariance, np.zeros(1), np.zeros(self.clusters), scores)
