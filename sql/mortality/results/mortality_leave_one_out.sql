-- Each meta-analysis refitted without one estimate. One row is a rule and the estimate left out.
-- source [none]: The source of the estimate left out.
-- change [proportion]: This rate less that of all estimates.
create view mortality_leave_one_out as
select
    f.study,
    f.rule,
    i.estimate_number,
    i.source,
    i.species,
    i.gear,
    f.k,
    f.mu,
    f.se,
    f.tau2,
    f.i2,
    f.rate,
    f.ci_low,
    f.ci_high,
    f.rate - whole.rate as change,
    f.status,
    f.reason
from mortality_meta_fits as f
inner join mortality_inputs as i
    on f.study = i.study and f.rule = i.rule and i.term = 'rate' and f.left_out = i.estimate_number
inner join mortality_meta as whole on f.study = whole.study and f.rule = whole.rule;
