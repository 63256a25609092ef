-- A percentile of a sorted list, interpolated as by R's quantile and Excel's PERCENTILE.
--
-- Of n values, the p-th percentile lies at place 1 + (n - 1) p / 100: definition 7 of Hyndman and
-- Fan (1996), Sample quantiles in statistical packages.
-- quantile_cont cannot take its percentile from a row.
create macro harvest_percentile(ascending, percentile) as
list_sum([
    ascending[i] * greatest(0, 1 - abs(i - 1 - (len(ascending) - 1) * percentile / 100))
    for i in generate_series(1, len(ascending))
]);
