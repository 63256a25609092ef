-- Rates pooled on the logit scale. One row is a meta rule.
create view mortality_meta as
select
    study,
    rule,
    model,
    k,
    mu,
    se,
    tau2,
    i2,
    rate,
    ci_low,
    ci_high,
    prediction_low,
    prediction_high,
    q,
    loglik,
    status,
    reason
from mortality_meta_fits
where left_out is null;
