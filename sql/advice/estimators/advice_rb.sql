-- The rb rule, method 2.3 of ICES (2025), Advice rules for stocks in category 2 and 3. One row is a
-- rule.
--
-- advice = A × r × b × m, with m = 0.5, and then the stability clause
--
-- m [ratio]: The multiplier.
-- uncapped_t [t]: The advice before its change is capped.
-- advice_t [t]: The catch that is advised.
create view internal.advice_rb as
select
    study,
    rule,
    trigger_in_use,
    b,
    coalesce(multiplier, 0.5) as m,
    previous_t * trend * b * m as uncapped_t,
    internal.advice_stabilised(uncapped_t, previous_t, b) as advice_t,
    coalesce(why_no_r, why_no_b) as reason
from internal.advice_terms
where method = 'rb';
