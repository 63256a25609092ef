-- Wilson's 95% limit for a proportion p of n; side is -1 for the lower and 1 for the upper.
create macro wilson_limit(p, n, side) as
case
    when p is null or not coalesce(n > 0, false) then null
    when 2 * p - 1 = side then p
    else
        (
            2 * n * p + z_95() * z_95()
            + side * z_95() * sqrt(z_95() * z_95() + 4 * n * p * (1 - p))
        ) / (2 * (n + z_95() * z_95()))
end;
