-- Pennington's mean of n values, of which m are positive, from the mean and variance of their logs.
create macro delta_lognormal_mean(n, m, log_mean, log_variance) as
case
    when m > 0 then m / n * exp(log_mean) * pennington_g(m, log_variance / 2)
    when m = 0 and n > 0 then 0
end;
