-- The variance of sum(y) / sum(x) in a simple random sample with no finite-population factor,
-- as an aggregate. NULL for one row, or where x sums to 0.
--
-- V(r) = (s²_y - 2 r s_xy + r² s²_x) / (n x̄²) (Cochran 1977, Sampling Techniques, chapter 6).
create macro survey_ratio_variance(y, x) as
case
    when count(y) > 1 and sum(x) > 0
        then
            greatest(
                var_samp(y) - 2 * sum(y) / sum(x) * covar_samp(y, x)
                + power(sum(y) / sum(x), 2) * var_samp(x),
                0
            ) / count(y) / power(avg(x), 2)
end;
