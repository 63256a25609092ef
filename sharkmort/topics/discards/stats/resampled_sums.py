"""Column sums of bootstrap resamples, drawn fast and whatever the order of the rows."""

import hashlib

import numpy as np
from numpy.typing import NDArray

from sharkmort.topics.discards.stats.intervals import Floats

# One binomial draw costs about as much as drawing this many rows one by one.
COMMON_ROW_COUNT = 24
# Sizes that stay in the processor's cache.
DRAWS_PER_BATCH = 1 << 16
MOST_TABULATED_SUMS = 1 << 18
MANTISSA_BITS_KEPT = 40


def generator(seed: int, label: str = "") -> np.random.Generator:
    """Each label has its own stream, so adding a stratum changes no other's draws."""
    digest = hashlib.sha256(label.encode()).digest()
    return np.random.default_rng([seed, int.from_bytes(digest[:8])])


def steady(values: Floats | float) -> Floats:
    """Without the last bits, which depend on the order in which a value was summed."""
    mantissa, exponent = np.frexp(values)
    kept = np.rint(np.ldexp(mantissa, MANTISSA_BITS_KEPT))
    return np.asarray(np.ldexp(kept, exponent - MANTISSA_BITS_KEPT))


def in_fixed_order(rows: Floats) -> Floats:
    rows = steady(rows)
    return np.asarray(rows[np.lexsort(rows.T)])


def resampled_sums(rows: Floats, size: int, resamples: int, rng: np.random.Generator) -> Floats:
    """The column sums of `resamples` draws of `size` rows each; `rows` are `in_fixed_order`.

    Rows that recur, such as zeros and small counts, are drawn as multinomial counts. Only the
    others are drawn one by one.
    """
    starts = np.flatnonzero(np.r_[True, (rows[1:] != rows[:-1]).any(axis=1)])
    copies = np.diff(np.r_[starts, len(rows)])
    is_common = copies >= COMMON_ROW_COUNT
    rare = rows[np.repeat(~is_common, copies)]
    counts = rng.multinomial(size, np.r_[len(rare), copies[is_common]] / len(rows), resamples)
    sums = np.zeros((resamples, rows.shape[1]))
    for column in range(rows.shape[1]):
        # Not a matrix product, whose last digits depend on the number of threads.
        sums[:, column] = np.einsum("ij,j->i", counts[:, 1:], rows[starts[is_common], column])
    if len(rare):
        varies = (rare != rare[0]).any(axis=0)
        sums[:, ~varies] += counts[:, :1] * rare[0, ~varies]
        if varies.any():
            sums[:, varies] += _sums_of_rare_rows(rare[:, varies].T, counts[:, 0], rng).T
    return sums


def _sums_of_rare_rows(
    columns: Floats, sizes: NDArray[np.int64], rng: np.random.Generator
) -> Floats:
    """One draw from the sums of all pairs of rows does the work of two; likewise triples."""
    table, at_once = columns, 1
    affordable = min(MOST_TABULATED_SUMS, int(sizes.sum()) // 4)
    while table.shape[1] * columns.shape[1] <= affordable:
        table = (table[:, :, None] + columns[:, None, :]).reshape(len(columns), -1)
        at_once += 1
    groups, singles = np.divmod(sizes, at_once)
    return _sums_of_draws(table, groups, rng) + _sums_of_draws(columns, singles, rng)


def _sums_of_draws(columns: Floats, sizes: NDArray[np.int64], rng: np.random.Generator) -> Floats:
    columns = np.ascontiguousarray(columns)
    sums = np.zeros((len(columns), len(sizes)))
    drawing = np.flatnonzero(sizes)
    per_batch = max(1, DRAWS_PER_BATCH // max(1, int(sizes.max())))
    for first in range(0, len(drawing), per_batch):
        batch = drawing[first : first + per_batch]
        ends = np.cumsum(sizes[batch])
        picks = rng.integers(columns.shape[1], size=ends[-1])
        for values, into in zip(columns, sums, strict=True):
            into[batch] = np.add.reduceat(values.take(picks, mode="clip"), ends - sizes[batch])
    return sums
