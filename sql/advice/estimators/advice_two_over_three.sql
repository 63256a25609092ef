-- The 2-over-3 rule, method 3.2 of ICES (2012), ICES CM 2012/ACOM:68. One row is a rule.
--
-- advice = A × min(1.2, max(0.8, r)) × p, where p is 0.8 with the precautionary buffer, and else 1
--
-- buffer [ratio]: The precautionary buffer p, which comes after the cap.
-- uncapped_t [t]: The advice before its change is capped, and before any buffer.
-- advice_t [t]: The catch that is advised.
create view internal.advice_two_over_three as
select
    study,
    rule,
    cast(case when has_buffer then 0.8 else 1 end as double) as buffer,
    previous_t * trend as uncapped_t,
    internal.advice_capped(uncapped_t, previous_t, 0.8, 1.2) * buffer as advice_t,
    why_no_r as reason
from internal.advice_terms
where method = 'two_over_three';
