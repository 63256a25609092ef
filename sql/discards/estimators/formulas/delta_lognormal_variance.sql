-- The variance of delta_lognormal_mean. One value has none.
create macro delta_lognormal_variance(n, m, log_mean, log_variance) as
case
    when n > 1 and m = 0 then 0
    when n > 1 and m > 0
        then m / n * exp(2 * log_mean) * (
                m / n * pow(pennington_g(m, log_variance / 2), 2)
                - (m - 1) / (n - 1) * pennington_g(m, log_variance * (m - 2) / greatest(m - 1, 1))
            )
end;
