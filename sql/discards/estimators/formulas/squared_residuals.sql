-- Σ(d - rk)², where r = Σd / Σk. Dividing last keeps whole numbers exact, where residuals all but
-- cancel. Discards in exact proportion to k leave only rounding error, which counts as 0.
create macro internal.squared_residuals(sum_d, sum_k, sum_dd, sum_dk, sum_kk) as
[
    case when squares <= 1e-14 * sum_dd then 0 else squares end
    for squares in [
        quotient(
            residual_products(
                sum_k * sum_k * sum_dd, sum_k * sum_dk, sum_k * sum_dk, sum_kk, sum_d, sum_d
            ),
            sum_k * sum_k
        )
    ]
][1];
