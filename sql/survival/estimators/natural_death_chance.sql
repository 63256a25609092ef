-- The binomial chance of at most that many deaths among n animals that each run this risk.
-- The closed form of the simulation of Bowlby et al. (2021): Σ C(n, k) r^k (1 − r)^(n − k), over k
-- from 0 to at_most.
create macro natural_death_chance(at_most, n, risk) as
case
    when at_most is null or n is null or risk is null then null
    when at_most < 0 then 0
    when at_most >= n or risk <= 0 then 1
    when risk >= 1 then 0
    else least(1, list_sum(list_transform(
            range(at_most + 1),
            lambda k: exp(
                lgamma(n + 1) - lgamma(k + 1) - lgamma(n - k + 1)
                + k * ln(risk) + (n - k) * ln(1 - risk)
            )
        )))
end;
